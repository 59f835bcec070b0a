// Parses a long file on several threads.
#pragma once

#include "syntax/Tree.h"

namespace lineup::syntax {

/// A shorter piece is parsed in the time that a thread takes to learn the grammar.
inline constexpr size_t kLeastPieceBytes = size_t{128} << 10;

/// The tree that one BodyParser gives for the whole text, going by braces alone.
Tree parseInPieces(std::string_view text, unsigned jobs, size_t leastPieceBytes = kLeastPieceBytes);

} // namespace lineup::syntax
