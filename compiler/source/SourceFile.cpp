#include "source/SourceFile.h"

#include "support/Unicode.h"

#include <algorithm>

namespace lineup {
namespace {

/// How many column units the character that starts with `byte` takes; none for a later byte.
uint32_t unitsStartedBy(char byte, ColumnUnit unit) {
  if (unit == ColumnUnit::Bytes) return 1;
  if (isContinuationByte(byte)) return 0;
  const bool needsSurrogates = static_cast<unsigned char>(byte) >= 0xF0;
  return unit == ColumnUnit::Utf16 && needsSurrogates ? 2 : 1;
}

} // namespace

SourceFile::SourceFile(std::string path, DecodedText content)
    : path_(std::move(path)), content_(std::move(content)) {}

SourceFile::SourceFile(std::string path, std::string text)
    : SourceFile(std::move(path), DecodedText{std::move(text), {}, std::nullopt}) {}

const std::vector<uint32_t>& SourceFile::lineStarts() const {
  std::call_once(linesBuilt_, [this] {
    const std::string& text = content_.text;
    lineStarts_.push_back(0);
    const bool hasReturns = text.find('\r') != std::string::npos;
    for (size_t end = 0;; ++end) {
      end = hasReturns ? text.find_first_of("\r\n", end) : text.find('\n', end);
      if (end == std::string::npos) break;
      if (text[end] == '\r' && text[end + 1] == '\n') ++end;
      lineStarts_.push_back(static_cast<uint32_t>(end + 1));
    }
  });
  return lineStarts_;
}

uint32_t SourceFile::lineCount() const { return static_cast<uint32_t>(lineStarts().size()); }

uint32_t SourceFile::lineOf(uint32_t offset) const {
  const std::vector<uint32_t>& starts = lineStarts();
  return static_cast<uint32_t>(std::upper_bound(starts.begin(), starts.end(), offset) -
                               starts.begin() - 1);
}

uint32_t SourceFile::lineStart(uint32_t line) const {
  return line < lineCount() ? lineStarts()[line] : static_cast<uint32_t>(text().size());
}

std::string_view SourceFile::lineText(uint32_t line) const {
  if (line >= lineCount()) return {};
  std::string_view content = text().substr(lineStart(line), lineStart(line + 1) - lineStart(line));
  if (content.ends_with('\n')) content.remove_suffix(1);
  if (content.ends_with('\r')) content.remove_suffix(1);
  return content;
}

LineColumn SourceFile::position(uint32_t offset, ColumnUnit unit) const {
  LineColumn result{lineOf(offset), 0};
  for (const char byte : lineText(result.line).substr(0, offset - lineStart(result.line)))
    result.column += unitsStartedBy(byte, unit);
  return result;
}

uint32_t SourceFile::offset(LineColumn position, ColumnUnit unit) const {
  const std::string_view line = lineText(position.line);
  uint32_t index = 0;
  for (uint32_t column = 0; index < line.size(); ++index) {
    column += unitsStartedBy(line[index], unit);
    if (column > position.column) break;
  }
  // A column inside a character means that character.
  while (index < line.size() && index > 0 && isContinuationByte(line[index])) --index;
  return lineStart(position.line) + index;
}

} // namespace lineup
