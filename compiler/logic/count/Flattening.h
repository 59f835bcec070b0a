// Turns asserted formulas into clauses where that needs no more space.
//
// A gate ties its operands together, and is one more variable to decide. `a.* -> p` is better put
// as one implication for each member: a parent then separates its children as it does in the model.
#pragma once

#include "logic/encoding/Circuit.h"

namespace lineup::counting {

struct Clauses {
  std::vector<Formula> literals;
  std::vector<uint32_t> ends; ///< Of each clause in `literals`.
};

/// Clauses that say what `asserted` says. Their literals may still be gates.
Clauses flatten(const Circuit& circuit, std::span<const Formula> asserted);

} // namespace lineup::counting
