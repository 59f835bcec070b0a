#include "logic/count/Count.h"

#include "logic/Reasoner.h"
#include "logic/count/Search.h"

#include <algorithm>

namespace lineup {
namespace {

/// Nearly every class is counted within this time, or this share of a shorter limit.
constexpr double kFirstTrySeconds = 3;
constexpr double kFirstTryShare = 0.25;

/// Copies the part of the circuit beneath `asserted`, with dense numbers.
counting::CountingProblem makeProblem(const Theory& theory, const ClassTheory& productClass,
                                      std::span<const Formula> asserted) {
  const Circuit& circuit = theory.circuit();
  counting::CountingProblem problem;
  // An input that is given no variable is false: the class does not offer it.
  std::vector<counting::Literal> literals(circuit.nodeCount(), counting::negate(counting::kTrue));
  literals[nodeOf(Formula::True)] = counting::kTrue;
  for (SpecificationId id : productClass.offered)
    literals[nodeOf(theory.has(id))] = counting::positive(problem.variableCount++);

  std::vector<counting::Literal> operands;
  const auto translate = [&](std::span<const Formula> formulas) {
    operands.clear();
    for (Formula formula : formulas) {
      const counting::Literal literal = literals[nodeOf(formula)];
      operands.push_back(isNegated(formula) ? counting::negate(literal) : literal);
    }
    return std::span(operands);
  };
  for (Formula node : circuit.cone(asserted)) {
    if (!circuit.isGate(node)) continue;
    const Circuit::Gate gate = circuit.gate(node);
    literals[nodeOf(node)] = counting::positive(problem.variableCount++);
    problem.add(literals[nodeOf(node)], static_cast<int32_t>(gate.low),
                static_cast<int32_t>(gate.high), translate(gate.operands));
  }
  const auto all = static_cast<int32_t>(asserted.size());
  problem.add(counting::kTrue, all, all, translate(asserted));
  return problem;
}

} // namespace

std::string countConfigurations(const Theory& theory, const ClassTheory& productClass,
                                const Budget& budget, std::span<const Formula> given) {
  std::vector<Formula> asserted(given.begin(), given.end());
  for (const Statement& statement : productClass.statements) asserted.push_back(statement.formula);
  const auto count = [&](const Budget& within) {
    return counting::countSolutions(makeProblem(theory, productClass, asserted), within).get_str();
  };

  budget.check();
  WorkOptions firstTry = budget.options();
  firstTry.timeLimit = std::min(kFirstTrySeconds, firstTry.timeLimit * kFirstTryShare);
  try {
    return count(Budget(firstTry));
  } catch (const TimeLimitReached&) {
    budget.check();
  }

  // The counter learns nothing from contradictions, so in a hard class the solver finds them first.
  Reasoner reasoner(theory, productClass, budget);
  if (!reasoner.possible(given)) return "0";
  const Backbone backbone = reasoner.backbone();
  for (SpecificationId id : backbone.always) asserted.push_back(theory.has(id));
  for (SpecificationId id : backbone.never) asserted.push_back(~theory.has(id));
  return count(budget);
}

} // namespace lineup
