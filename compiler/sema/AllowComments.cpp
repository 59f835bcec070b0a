// `// allow: CODE, …` silences warnings on its own line or, when it stands alone, on the next.
#include "sema/AllowComments.h"

#include "sema/Compilation.h"
#include "support/Strings.h"
#include "syntax/Tree.h"

#include <map>
#include <set>

namespace lineup {
namespace {

/// Pairs of a line and a code that is allowed there.
using Allowances = std::set<std::pair<uint32_t, Code>>;

Allowances allowancesIn(const SourceFile& file, const syntax::Tree& tree) {
  Allowances allowances;
  for (syntax::Span span : tree.comments) {
    for (Code code : sema::allowedBy(file.text().substr(span.begin, span.end - span.begin))) {
      const uint32_t line = file.lineOf(span.begin);
      const uint32_t start = file.lineStart(line);
      const bool alone = trim(file.text().substr(start, span.begin - start)).empty();
      allowances.emplace(line, code);
      if (alone) allowances.emplace(line + 1, code);
    }
  }
  return allowances;
}

} // namespace

std::vector<Code> sema::allowedBy(std::string_view comment) {
  constexpr std::string_view kMarker = "allow:";
  if (!comment.starts_with("//")) return {};
  comment = trim(comment.substr(2));
  if (!comment.starts_with(kMarker)) return {};

  std::vector<Code> codes;
  for (std::string_view item : split(comment.substr(kMarker.size()), ',')) {
    item = trim(item);
    item = item.substr(0, item.find_first_not_of("abcdefghijklmnopqrstuvwxyz-"));
    if (std::optional<Code> code = findCode(item)) codes.push_back(*code);
  }
  return codes;
}

void Compilation::dropAllowed(Diagnostics& findings) const {
  std::map<FileId, Allowances> byFile;
  findings.removeIf([&](const Diagnostic& finding) {
    if (finding.severity == Severity::Error || !finding.range.isValid()) return false;
    const FileId file = finding.range.file;
    if (!byFile.contains(file)) byFile[file] = allowancesIn(sources[file], *trees[file]);
    const Allowances& allowances = byFile[file];
    return !allowances.empty() &&
           allowances.contains({sources[file].lineOf(finding.range.begin), finding.code});
  });
}

} // namespace lineup
