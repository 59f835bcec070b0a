#include "logic/solver/Irredundant.h"

#include "logic/solver/Rotation.h"

#include <utility>

namespace lineup {

std::vector<bool> keepIrredundant(Encoder encoder, std::span<const Formula> candidates,
                                  Consistency consistency, const Budget& budget) {
  // `allFrom[i]` switches on candidate `i` and those after it. So each question is one literal,
  // and its witness is a small change to that of the question before.
  const size_t count = candidates.size();
  std::vector<Literal> allFrom(count + 1, kTrueLiteral);
  std::vector<SwitchedClauses> members; // The last candidate first.
  Cnf& cnf = encoder.cnf();
  const auto addImplication = [&cnf](Literal premise, Literal conclusion) {
    const Literal clause[] = {-premise, conclusion};
    if (conclusion != kTrueLiteral) cnf.addClause(clause, 0);
  };
  for (size_t i = count; i-- > 0;) {
    const Literal enabled = cnf.addVariable();
    allFrom[i] = cnf.addVariable();
    addImplication(allFrom[i], enabled);
    addImplication(allFrom[i], allFrom[i + 1]);
    const uint32_t firstClause = cnf.clauseCount();
    encoder.require(candidates[i], 0, enabled);
    members.push_back({enabled, firstClause, cnf.clauseCount()});
  }

  Solver solver(std::move(encoder), budget);
  Rotation rotation(solver, members);
  const bool contradictory = consistency == Consistency::Contradictory;
  std::vector<bool> kept(count);
  std::vector<Literal> newlyKept;
  for (size_t i = 0; i < count; ++i) {
    const size_t member = count - 1 - i;
    kept[i] = rotation.isNecessary(member);
    if (!kept[i]) {
      // Once those kept contradict each other, the rest follow from them.
      if (!newlyKept.empty() && !solver.assume(std::exchange(newlyKept, {}))) break;
      // In a contradictory list, whatever satisfies the others violates this one anyway.
      const Formula violated = contradictory ? Formula::True : ~candidates[i];
      kept[i] = solver.solve({&violated, 1}, {&allFrom[i + 1], 1});
      if (!kept[i])
        rotation.drop(member);
      else if (contradictory)
        rotation.startFrom(member);
    }
    if (kept[i]) newlyKept.push_back(members[member].enabled);
  }
  return kept;
}

} // namespace lineup
