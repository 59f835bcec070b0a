# Copies the numbers of the tokens and rules from FOLDER/LineupParser.h into a header of their own,
# so that code can name them without including the ANTLR runtime.

file(READ ${FOLDER}/LineupParser.h header)
string(REGEX MATCHALL " [A-Z_]+ = [0-9]+" tokens "${header}")
string(REGEX MATCHALL " Rule[A-Z][A-Za-z]* = [0-9]+" rules "${header}")
list(JOIN tokens ",\n " tokens)
list(JOIN rules ",\n " rules)
string(REPLACE " Rule" " " rules "${rules}")

file(WRITE ${FOLDER}/LineupSymbols.h "// Generated from the grammar by Symbols.cmake.
#pragma once

#include <cstdint>

namespace lineup::syntax {

enum class Tok : uint8_t {
  END = 0,
 ${tokens}
};

enum class GrammarRule : uint8_t {
 ${rules}
};

} // namespace lineup::syntax
")
