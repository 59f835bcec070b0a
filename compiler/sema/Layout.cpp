// Finds the place and the layout for an added statement.
#include "sema/Layout.h"

#include "source/StandardLibrary.h"
#include "support/Strings.h"

namespace lineup::sema {
namespace {

constexpr std::string_view kIndent = "  ";

TextEdit insertion(FileId file, size_t offset, std::string text) {
  const auto at = static_cast<uint32_t>(offset);
  return {{file, at, at}, std::move(text)};
}

/// Where a file's first statement goes: after an opening comment that a blank line sets apart.
uint32_t startOfStatements(const SourceFile& file, const syntax::Tree& tree) {
  uint32_t end = 0;
  for (syntax::Span comment : tree.comments) {
    if (!trim(file.text().substr(end, comment.begin - end)).empty()) break;
    end = comment.end;
    const uint32_t line = file.lineOf(end);
    const bool endsLine = file.lineStart(line) + file.lineText(line).size() == end;
    if (endsLine && line + 2 < file.lineCount() && trim(file.lineText(line + 1)).empty())
      return file.lineStart(line + 2);
  }
  return 0;
}

} // namespace

std::string_view indentationAt(const SourceFile& file, uint32_t offset) {
  const std::string_view line = file.text().substr(file.lineStart(file.lineOf(offset)));
  return line.substr(0, line.find_first_not_of(" \t"));
}

std::vector<TextEdit> addToBody(const SourceFile& source, FileId file, const syntax::Block& block,
                                std::string_view statement) {
  if (block.broken || block.incomplete || isStandardModulePath(source.path())) return {};
  if (block.body.empty()) return {insertion(file, block.span.end, cat(" { ", statement, " }"))};

  const uint32_t brace = block.body.end - 1;
  if (source.text()[brace] != '}') return {};
  const uint32_t lineStart = source.lineStart(source.lineOf(brace));
  const std::string_view indentation = indentationAt(source, brace);
  if (lineStart + indentation.size() == brace)
    return {
        insertion(file, lineStart, cat(indentation, kIndent, statement, lineEndOf(source.text())))};
  return {insertion(file, brace, cat(source.text()[brace - 1] == ' ' ? "" : " ", statement, ' '))};
}

TextEdit addToFile(const SourceFile& source, FileId file, std::string_view statement) {
  const std::string_view lineEnd = lineEndOf(source.text());
  return insertion(
      file, source.text().size(),
      cat(source.text().ends_with(lineEnd.back()) ? "" : lineEnd, lineEnd, statement, lineEnd));
}

TextEdit addImport(const SourceFile& source, const syntax::Tree& tree, FileId file,
                   std::string_view target) {
  const std::string statement = cat("import ", target, lineEndOf(source.text()));
  if (!tree.imports.empty()) return insertion(file, tree.imports.back().span.begin, statement);
  return insertion(file, startOfStatements(source, tree), cat(statement, lineEndOf(source.text())));
}

} // namespace lineup::sema
