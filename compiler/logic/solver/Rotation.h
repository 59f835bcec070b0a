// Proves many members of a contradictory list necessary from one solution, without solving again.
//
// A solution that violates only one member shows that the contradiction needs it. Flipping a
// variable of that member often gives a solution that violates only another, and so on: recursive
// model rotation. Along a chain of rules that takes linear time, where solving takes quadratic.
#pragma once

#include "logic/solver/Solver.h"

#include <optional>
#include <vector>

namespace lineup {

/// A member of the list: the clauses from `firstClause` to `endClause` hold when `enabled` does.
struct SwitchedClauses {
  Literal enabled;
  uint32_t firstClause;
  uint32_t endClause;
};

class Rotation {
public:
  /// The members' clauses are the solver's, in ascending order. Both must outlive the rotation.
  Rotation(const Solver& solver, std::span<const SwitchedClauses> members);

  /// The solver's witness satisfies all members but this one and those that were dropped.
  void startFrom(size_t member);
  /// The member is no longer part of the list.
  void drop(size_t member) { states_[member] = State::Dropped; }

  bool isNecessary(size_t member) const { return states_[member] == State::Necessary; }

private:
  enum class State : uint8_t { Open, Necessary, Dropped };

  /// An assignment that violates `clauses`, which are all of one member.
  struct Step {
    Literal flipped;
    std::vector<uint32_t> clauses;
    size_t nextLiteral = 0;
  };

  std::optional<size_t> memberOf(uint32_t clause) const;
  bool holds(uint32_t clause);
  void flip(Literal literal) { flipped_[std::abs(literal)].flip(); }
  std::optional<Step> tryAfterFlip(const Step& from, Literal literal);

  const Solver& solver_;
  std::span<const SwitchedClauses> members_;
  std::vector<State> states_;
  std::vector<bool> isSwitch_; ///< By variable.
  std::vector<bool> flipped_;  ///< By variable, against the witness.
  /// How many more literals may be read, which keeps all rotations together linear.
  int64_t allowance_;
};

} // namespace lineup
