// Code points, their classes and normal forms. All text in the compiler is UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lineup {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

/// Reads the code point at `offset`, which must be inside `text`, and moves past it. A byte that
/// starts no valid sequence reads as one replacement character.
char32_t nextCodePoint(std::string_view text, size_t& offset);

void appendCodePoint(std::string& out, char32_t codePoint);

/// The length of the longest prefix that is valid UTF-8.
size_t validUtf8Prefix(std::string_view bytes);

inline bool isContinuationByte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

bool isAscii(std::string_view text);
size_t countCodePoints(std::string_view text);
/// The start of the text, up to that many code points long.
std::string_view firstCodePoints(std::string_view text, size_t count);

/// Terminal columns: two for a wide character, none for a combining mark.
size_t displayWidth(std::string_view text);

/// A letter, mark, digit or `_`.
bool isNameCharacter(char32_t codePoint);

/// Any space or line end, including the no-break and zero-width ones that word processors leave.
bool isBlank(char32_t codePoint);

/// A control character, a line separator, or one that reorders the text around it.
bool isControl(char32_t codePoint);

/// `\n`, `\t` or `\u{…}`, as in a Lineup string.
std::string escapeCodePoint(char32_t codePoint);

std::string toNfc(std::string_view text);

/// Case folded and in NFC, for comparing without regard to letter case.
std::string foldCase(std::string_view text);

} // namespace lineup
