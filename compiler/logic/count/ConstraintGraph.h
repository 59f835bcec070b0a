// Which variables of a component depend on each other directly, as a graph to decompose.
#pragma once

#include "logic/count/Elimination.h"
#include "logic/count/Residual.h"

namespace lineup::counting {

struct ConstraintGraph : Graph {
  /// The first vertices stand for these. The others stand for constraints.
  std::vector<Variable> variables;
  /// The component is mostly the gates of long tables, and the graph leaves all gates out.
  bool ofTables = false;
};

/// `component` ascends.
ConstraintGraph graphOf(const Residual& residual, std::span<const Variable> component);

} // namespace lineup::counting
