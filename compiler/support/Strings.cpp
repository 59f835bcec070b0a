#include "support/Strings.h"

#include "support/Unicode.h"

namespace lineup {

std::string quote(std::string_view text) {
  constexpr size_t kMostCodePoints = 200;
  const std::string_view shown = firstCodePoints(text, kMostCodePoints);
  return cat('\'', printable(shown), shown.size() < text.size() ? "…'" : "'");
}

std::string printable(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    if (isControl(codePoint))
      out += escapeCodePoint(codePoint);
    else
      appendCodePoint(out, codePoint);
  }
  return out;
}

std::string groupDigits(std::string_view digits) {
  std::string out;
  for (size_t index = 0; index < digits.size(); ++index) {
    if (index > 0 && (digits.size() - index) % 3 == 0) out += ',';
    out += digits[index];
  }
  return out;
}

std::string counted(uint64_t count, std::string_view singular, std::string_view plural) {
  const std::string number = groupDigits(std::to_string(count));
  if (count == 1) return cat(number, ' ', singular);
  return plural.empty() ? cat(number, ' ', singular, 's') : cat(number, ' ', plural);
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string out;
  for (size_t index = 0; index < parts.size(); ++index) {
    if (index > 0) out += separator;
    out += parts[index];
  }
  return out;
}

std::string listed(std::span<const std::string> items, std::string_view conjunction, size_t most) {
  if (items.size() > most)
    return cat(join(items.first(most), ", "), ' ', conjunction, ' ',
               counted(items.size() - most, "more", "more"));
  if (items.size() < 2) return join(items, "");
  return cat(join(items.first(items.size() - 1), ", "), ' ', conjunction, ' ', items.back());
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view trim(std::string_view text) {
  while (!text.empty()) {
    size_t next = 0;
    if (!isBlank(nextCodePoint(text, next))) break;
    text.remove_prefix(next);
  }
  while (!text.empty()) {
    size_t last = text.size() - 1;
    while (last > 0 && isContinuationByte(text[last])) --last;
    size_t next = last;
    if (!isBlank(nextCodePoint(text, next)) || next != text.size()) break;
    text.remove_suffix(text.size() - last);
  }
  return text;
}

std::string asciiLower(std::string_view text) {
  std::string out(text);
  for (char& character : out)
    if (character >= 'A' && character <= 'Z') character += 'a' - 'A';
  return out;
}

std::string asciiUpper(std::string_view text) {
  std::string out(text);
  for (char& character : out)
    if (character >= 'a' && character <= 'z') character -= 'a' - 'A';
  return out;
}

std::string_view lineEndOf(std::string_view text) {
  const size_t first = text.find_first_of("\r\n");
  if (first == std::string_view::npos || text[first] == '\n') return "\n";
  return text.substr(first, 2) == "\r\n" ? "\r\n" : "\r";
}

} // namespace lineup
