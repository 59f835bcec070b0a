#include "diagnostics/Excerpt.h"

#include "support/Strings.h"
#include "support/Unicode.h"

#include <algorithm>

namespace lineup {
namespace {

/// In bytes: a line up to this long is shown whole.
constexpr size_t kLongestLine = 200;
/// In bytes: how much of a longer line is shown on each side of the range.
constexpr size_t kContext = 50;

std::string displayable(std::string_view text) {
  std::string out;
  for (const std::string_view piece : split(text, '\t')) {
    if (piece.data() != text.data()) out += "    ";
    out += printable(piece);
  }
  return out;
}

size_t characterStart(std::string_view line, size_t offset) {
  while (offset > 0 && offset < line.size() && isContinuationByte(line[offset])) --offset;
  return std::min(offset, line.size());
}

} // namespace

Excerpt excerptOf(const SourceFile& file, SourceRange range) {
  const uint32_t lineNumber = file.lineOf(range.begin);
  const std::string_view line = file.lineText(lineNumber);
  const size_t begin = characterStart(line, range.begin - file.lineStart(lineNumber));
  size_t end = characterStart(line, std::max(range.begin, range.end) - file.lineStart(lineNumber));
  size_t first = 0;
  size_t last = line.size();
  if (line.size() > kLongestLine) {
    first = characterStart(line, begin - std::min(begin, kContext));
    last = characterStart(line, std::min(end, begin + 2 * kContext) + kContext);
    end = std::min(end, last);
  }

  Excerpt excerpt;
  excerpt.text = cat(first > 0 ? "..." : "", displayable(line.substr(first, begin - first)));
  excerpt.begin = displayWidth(excerpt.text);
  excerpt.text += displayable(line.substr(begin, end - begin));
  excerpt.end = displayWidth(excerpt.text);
  append(excerpt.text, displayable(line.substr(end, last - end)), last < line.size() ? "..." : "");
  return excerpt;
}

} // namespace lineup
