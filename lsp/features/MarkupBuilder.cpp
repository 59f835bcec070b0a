// Escapes users' text for CommonMark.
#include "features/MarkupBuilder.h"

#include "support/Strings.h"
#include "support/Unicode.h"

#include <algorithm>
#include <utility>

namespace lineup::lsp {
namespace {

bool isAlphanumeric(char c) {
  return c != '_' && c > 0 && isNameCharacter(static_cast<char32_t>(c));
}

/// Only what could take effect is escaped, as some editors show the backslashes.
bool needsEscape(std::string_view line, size_t at) {
  const char c = line[at];
  const std::string_view before = line.substr(0, at);
  const std::string_view after = line.substr(at + 1);
  switch (c) {
  case '_':
    return before.empty() || after.empty() || !isAlphanumeric(before.back()) ||
           !isAlphanumeric(after.front());
  case '#':
  case '+':
  case '-':
  case '=':
  case '>': return at == 0;
  case ':': return after.starts_with("//");
  case '.':
  case ')':
    return before.ends_with("www") ||
           (at > 0 && before.find_first_not_of("0123456789") == before.npos &&
            after.starts_with(' '));
  default: return std::string_view("\\`*[]<&|~$@").find(c) != std::string_view::npos;
  }
}

} // namespace

void MarkupBuilder::startBlock() {
  if (!markup_.value.empty()) markup_.value += "\n\n";
}

void MarkupBuilder::text(std::string_view text) {
  bool isFirst = true;
  for (const std::string_view rawLine : split(text, '\n')) {
    if (!std::exchange(isFirst, false)) markup_.value += markup_.isMarkdown ? "  \n" : "\n";
    const std::string line = printable(trim(rawLine));
    for (size_t at = 0; at < line.size(); ++at) {
      if (markup_.isMarkdown && needsEscape(line, at)) markup_.value += '\\';
      markup_.value += line[at];
    }
  }
}

void MarkupBuilder::code(std::string_view source) {
  startBlock();
  if (!markup_.isMarkdown) return append(markup_.value, source);
  std::string fence = "```";
  while (source.find(fence) != std::string_view::npos) fence += '`';
  append(markup_.value, fence, "lineup\n", source, '\n', fence);
}

void MarkupBuilder::paragraph(std::string_view content) {
  if (content.empty()) return;
  startBlock();
  text(content);
}

void MarkupBuilder::list(std::string_view heading, std::span<const std::string> items,
                         size_t total) {
  if (items.empty()) return;
  paragraph(heading);
  const size_t shown = std::min(items.size(), kMostItems);
  for (const std::string& item : items.first(shown)) {
    markup_.value += "\n- ";
    text(item);
  }
  total = std::max(total, items.size());
  if (total > shown) append(markup_.value, "\n- and ", total - shown, " more");
}

} // namespace lineup::lsp
