// Reads the escapes of Part 21 strings. support/Part21String.h writes them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lineup::step {

/// Resolves the backslash escapes in a token's contents; empty if a hexadecimal one is malformed.
/// A backslash that starts no escape stands for itself, as in the Windows paths of real files.
std::optional<std::string> decodeEscapes(std::string_view contents);

} // namespace lineup::step
