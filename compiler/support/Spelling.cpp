#include "support/Spelling.h"

#include "support/Unicode.h"

namespace lineup {
namespace {

std::string enclose(std::string_view text, char delimiter) {
  std::string out(1, delimiter);
  for (size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    if (isControl(codePoint)) {
      out += escapeCodePoint(codePoint);
      continue;
    }
    if (codePoint == '\\' || codePoint == static_cast<char32_t>(delimiter)) out += '\\';
    appendCodePoint(out, codePoint);
  }
  return out += delimiter;
}

} // namespace

bool isReservedWord(std::string_view word) {
  return word == "and" || word == "or" || word == "not" || word == "oneof" || word == "atleast" ||
         word == "atmost";
}

bool isBareName(std::string_view name) {
  for (size_t offset = 0; offset < name.size();)
    if (!isNameCharacter(nextCodePoint(name, offset))) return false;
  return !name.empty() && !isReservedWord(name);
}

std::string spellName(std::string_view name) {
  return isBareName(name) ? std::string(name) : enclose(name, '`');
}

std::string spellString(std::string_view text) { return enclose(text, '"'); }

} // namespace lineup
