// How names and strings are written in Lineup source.
#pragma once

#include <string>
#include <string_view>

namespace lineup {

/// One of `and or not oneof atleast atmost`.
bool isReservedWord(std::string_view word);

/// Whether the name can stand without backticks.
bool isBareName(std::string_view name);

/// The name as source has it, in backticks only where needed.
std::string spellName(std::string_view name);

/// A string literal, with its quotes and escapes.
std::string spellString(std::string_view text);

} // namespace lineup
