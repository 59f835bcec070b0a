#include "logic/count/Count.h"

#include "logic/Reasoner.h"
#include "logic/count/Flattening.h"
#include "logic/count/Search.h"

namespace lineup {
namespace {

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
  const counting::Clauses clauses = counting::flatten(circuit, asserted);
  for (Formula node : circuit.cone(clauses.literals)) {
    if (!circuit.isGate(node)) continue;
    const Circuit::Gate gate = circuit.gate(node);
    literals[nodeOf(node)] = counting::positive(problem.variableCount++);
    problem.add(literals[nodeOf(node)], static_cast<int32_t>(gate.low),
                static_cast<int32_t>(gate.high), translate(gate.operands));
  }
  uint32_t begin = 0;
  for (uint32_t end : clauses.ends) {
    problem.add(counting::kTrue, 1, static_cast<int32_t>(end - begin),
                translate(std::span(clauses.literals).subspan(begin, end - begin)));
    begin = end;
  }
  return problem;
}

} // namespace

std::string countConfigurations(const Theory& theory, const ClassTheory& productClass,
                                const Budget& budget, std::span<const Formula> given) {
  std::vector<Formula> asserted(given.begin(), given.end());
  for (const Statement& statement : productClass.statements) asserted.push_back(statement.formula);
  budget.check();
  counting::SearchOptions options;
  options.hasSolution = [&] { return Reasoner(theory, productClass, budget).possible(given); };
  return counting::countSolutions(makeProblem(theory, productClass, asserted), budget, options)
      .get_str();
}

} // namespace lineup
