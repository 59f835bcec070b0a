// The only way in to the ANTLR runtime and the generated code, for the few files that need them.
#pragma once

// The runtime undefines EOF for good.
#include <cstdio>
#pragma push_macro("EOF")

#include "LineupLexer.h"
#include "LineupParser.h"

namespace lineup::syntax {
inline constexpr size_t kAntlrEndOfFile = antlr4::Token::EOF;
}

#pragma pop_macro("EOF")
