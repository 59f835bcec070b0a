#include "logic/solver/Irredundant.h"

#include "logic/solver/Solver.h"

namespace lineup {

std::vector<bool> keepIrredundant(Encoder encoder, std::span<const Formula> candidates,
                                  Consistency consistency, const Budget& budget) {
  // `allFrom[i]` switches on candidate `i` and those after it. So each question is one literal,
  // and its witness is a small change to that of the question before.
  const size_t count = candidates.size();
  std::vector<Literal> switches(count);
  std::vector<Literal> allFrom(count + 1, kTrueLiteral);
  Cnf& cnf = encoder.cnf();
  const auto addImplication = [&cnf](Literal premise, Literal conclusion) {
    const Literal clause[] = {-premise, conclusion};
    if (conclusion != kTrueLiteral) cnf.addClause(clause, 0);
  };
  for (size_t i = count; i-- > 0;) {
    switches[i] = cnf.addVariable();
    allFrom[i] = cnf.addVariable();
    addImplication(allFrom[i], switches[i]);
    addImplication(allFrom[i], allFrom[i + 1]);
    encoder.require(candidates[i], 0, switches[i]);
  }

  Solver solver(std::move(encoder), budget);
  std::vector<bool> kept(count);
  for (size_t i = 0; i < count; ++i) {
    // In a contradictory list, whatever satisfies the others violates this one anyway.
    const Formula violated =
        consistency == Consistency::Satisfiable ? ~candidates[i] : Formula::True;
    kept[i] = solver.solve({&violated, 1}, {&allFrom[i + 1], 1});
    // Once those kept contradict each other, the rest follow from them.
    if (kept[i] && !solver.assume({&switches[i], 1})) break;
  }
  return kept;
}

} // namespace lineup
