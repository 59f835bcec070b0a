// Spells a tree out, one statement to a line, for the layout to arrange.
#pragma once

#include "syntax/Tree.h"

namespace lineup::syntax {

struct Draft {
  std::string text;
  /// The offset of each statement and table row, rising.
  std::vector<uint32_t> starts;
};

Draft writeDraft(const Tree& tree);

void writeExpr(std::string& out, const Expr& expr);

/// Whether `parent.operands[index]` would be misread without brackets around it.
bool needsBrackets(const Expr& parent, size_t index);

} // namespace lineup::syntax
