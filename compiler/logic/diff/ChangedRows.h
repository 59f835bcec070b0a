// Compares two versions of a long table row by row.
//
// Asked whether one table allows what the other forbids, a solver refutes every row that they share
// on its own. But each configuration lies in some row of its own version's table. A row that the
// other has too needs no question, and within any other row little is left of the other table.
#pragma once

#include "logic/Reasoner.h"

namespace lineup::diff {

/// The table of the reasoner's class by whose rows `other`, a table of `guest`, is best compared.
/// None if `other` is short enough to be asked about whole, or has no column in common with any.
std::optional<VariantTableId> findCounterpart(const Reasoner& reasoner, const Theory& guest,
                                              VariantTableId other);

/// A small formula that contradicts `other`, and that the reasoner's witness now satisfies together
/// with `given`. None if every valid configuration that satisfies `given` obeys `other`.
std::optional<Formula> findForbiddenRow(Reasoner& reasoner, Theory& theory, VariantTableId own,
                                        Theory& guest, VariantTableId other, Formula given);

} // namespace lineup::diff
