// Counting with 'and' and 'or' alone.
#pragma once

#include "formats/step/Formulas.h"

namespace lineup::step {

/// A formula that holds when at least `count` of the inputs do, for `count` from 1 to their number.
/// It has O(n log² count) nodes, and its depth is O(log n log count).
FormulaId threshold(Formulas& formulas, std::span<const FormulaId> inputs, size_t count);

} // namespace lineup::step
