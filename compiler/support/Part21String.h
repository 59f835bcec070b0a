// Strings as a Part 21 file has them. The limit on a source string is set in these terms.
#pragma once

#include <string>
#include <string_view>

namespace lineup {

/// Appends UTF-8 text in apostrophes, with escapes for all but printable ASCII.
void appendPart21String(std::string& out, std::string_view text);

/// The number of bytes that `appendPart21String` would append.
size_t part21Size(std::string_view text);

} // namespace lineup
