// A variant table as a formula, and the way back.
//
// A table is the 'or' of its rows. A row is a balanced tree of 'and' over its cells other than `*`,
// so rows that agree in a half or a quarter of their columns share that part.
#pragma once

#include "formats/step/Forms.h"
#include "model/Classes.h"

namespace lineup::step {

/// Repeated rows are dropped.
FormulaId lowerTable(Forms& forms, const VariantTable& table);

/// The columns and rows of a formula that is marked as a table and really is that table.
std::optional<VariantTable> restoreTable(Forms& forms, FormulaId id);

} // namespace lineup::step
