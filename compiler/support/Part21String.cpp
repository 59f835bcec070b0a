// The escapes of Part 21 strings.
#include "support/Part21String.h"

#include "support/Unicode.h"

namespace lineup {
namespace {

void appendHex(std::string& out, char32_t value, unsigned digits) {
  while (digits-- > 0) out += "0123456789ABCDEF"[(value >> (4 * digits)) & 0xFU];
}

/// The digits that a character takes in a `\X2\` or `\X4\` run; none for one that stands alone.
unsigned runDigits(char32_t codePoint) {
  if (codePoint < 0x80) return 0;
  return codePoint <= 0xFFFF ? 4 : 8;
}

void appendAscii(std::string& out, char character) {
  if (character < ' ' || character == '\x7F') {
    out += "\\X\\";
    appendHex(out, static_cast<char32_t>(character), 2);
    return;
  }
  if (character == '\'' || character == '\\') out += character;
  out += character;
}

} // namespace

void appendPart21String(std::string& out, std::string_view text) {
  out += '\'';
  unsigned openRun = 0;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    const unsigned digits = runDigits(codePoint);
    if (digits != openRun && openRun != 0) out += "\\X0\\";
    if (digits != openRun && digits != 0) out += digits == 4 ? "\\X2\\" : "\\X4\\";
    openRun = digits;
    if (digits == 0)
      appendAscii(out, static_cast<char>(codePoint));
    else
      appendHex(out, codePoint, digits);
  }
  out += openRun != 0 ? "\\X0\\'" : "'";
}

size_t part21Size(std::string_view text) {
  std::string encoded;
  appendPart21String(encoded, text);
  return encoded.size();
}

} // namespace lineup
