// Finds which impossibilities merely follow from others.
#pragma once

#include "logic/solver/Solver.h"

namespace lineup {

/// As `Reasoner::rootCauses`. One formula follows from another, which is a single input, if its
/// refutation passes through that one. Each refuted input is assumed for the rest, so a chain of
/// any length takes linear time. The solver must give complete proofs, and still does afterwards.
std::vector<size_t> findRootCauses(Solver& solver, const Circuit& circuit,
                                   std::span<const Formula> impossible, size_t settled);

} // namespace lineup
