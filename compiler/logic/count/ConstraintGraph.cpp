#include "logic/count/ConstraintGraph.h"

#include <algorithm>
#include <llvm/ADT/DenseMap.h>
#include <map>

namespace lineup::counting {
namespace {

/// With this many variables for each one that is no gate, a component is mostly tables.
constexpr size_t kTableRatio = 20;
constexpr size_t kLargestClique = 1000;

using Vertices = llvm::DenseMap<Variable, Vertex>;

/// All that passes through a constraint is a sum, so it is a star and not a clique. The star's
/// centre is the gate, or else a vertex of its own.
void addStars(const Residual& residual, const Vertices& vertices, ConstraintGraph& graph) {
  for (Variable variable : graph.variables) {
    for (const Residual::Occurrence& occurrence : residual.occurrences(variable)) {
      const Constraint& constraint = residual.constraint(occurrence.constraint);
      if (occurrence.operandSlot != constraint.firstOperand) continue; // Once for each constraint.
      const Variable gate = variableOf(constraint.output);
      const Vertex centre = residual.isOpen(gate)  ? vertices.lookup(gate)
                            : constraint.size <= 2 ? vertices.lookup(variable)
                                                   : graph.vertexCount++;
      for (const Residual::Operand& operand : residual.openOperands(occurrence.constraint))
        graph.edges.emplace_back(centre, vertices.lookup(variableOf(operand.literal)));
    }
  }
}

/// The inputs beneath each asserted constraint. A shared gate counts for one of them
/// only, which keeps this linear.
std::map<ConstraintIndex, std::vector<Variable>> scopesOf(const Residual& residual,
                                                          std::span<const Variable> component) {
  std::map<ConstraintIndex, std::vector<Variable>> scopes;
  llvm::DenseMap<Variable, ConstraintIndex> owners;
  for (auto variable = component.rbegin(); variable != component.rend(); ++variable) {
    for (const Residual::Occurrence& occurrence : residual.occurrences(*variable)) {
      const Variable reader = variableOf(residual.constraint(occurrence.constraint).output);
      const ConstraintIndex owner =
          residual.isOpen(reader) ? owners.lookup(reader) : occurrence.constraint;
      if (residual.definition(*variable) != kNoConstraint) {
        owners[*variable] = owner;
        break;
      }
      std::vector<Variable>& scope = scopes[owner];
      if (scope.empty() || scope.back() != *variable) scope.push_back(*variable);
    }
  }
  return scopes;
}

/// A table ties each of its specifications to each other one. A huge scope makes do with a star.
void addClique(std::span<const Variable> scope, const Vertices& vertices, ConstraintGraph& graph) {
  const size_t centres = scope.size() <= kLargestClique ? scope.size() : 1;
  for (size_t first = 0; first < centres; ++first)
    for (size_t second = first + 1; second < scope.size(); ++second)
      graph.edges.emplace_back(vertices.lookup(scope[first]), vertices.lookup(scope[second]));
}

} // namespace

ConstraintGraph graphOf(const Residual& residual, std::span<const Variable> component) {
  ConstraintGraph graph;
  for (Variable variable : component)
    if (residual.definition(variable) == kNoConstraint) graph.variables.push_back(variable);
  graph.ofTables = component.size() > kTableRatio * graph.variables.size();
  if (!graph.ofTables) graph.variables.assign(component.begin(), component.end());

  Vertices vertices;
  for (Variable variable : graph.variables) vertices[variable] = graph.vertexCount++;
  if (graph.ofTables)
    for (const auto& entry : scopesOf(residual, component))
      addClique(entry.second, vertices, graph);
  else
    addStars(residual, vertices, graph);
  return graph;
}

} // namespace lineup::counting
