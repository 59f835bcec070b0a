// What is left of a counting problem under a partial assignment: unit propagation and its undoing.
//
// Settled constraints and assigned operands are unlinked, not skipped, so that every step costs in
// proportion to what is left. Five rows into a table of 225,000, only those five are touched.
#pragma once

#include "logic/count/CountingProblem.h"

namespace lineup::counting {

using ConstraintIndex = uint32_t;
constexpr ConstraintIndex kNoConstraint = UINT32_MAX;

/// `Unneeded` is a gate that no remaining constraint reads: whatever it computes is acceptable.
enum class Value : uint8_t { Open, True, False, Unneeded };

class Residual {
public:
  /// One end of the link between a constraint and one of its operands.
  struct Operand {
    Literal literal;
    uint32_t occurrenceSlot;
  };
  struct Occurrence {
    ConstraintIndex constraint;
    uint32_t operandSlot;
  };

  /// A constraint whose `size`, `low` and `high` speak of the operands that are still open.
  struct Remainder : Constraint {
    uint32_t originalSize = 0;
    bool settled = false;
  };

  explicit Residual(const CountingProblem& problem);

  /// Draws the consequences of the problem as given. False if it is contradictory.
  bool propagateInitially();

  /// Makes the literals false and draws the consequences. False on a contradiction, after which
  /// only `undo` may be called.
  bool exclude(std::span<const Literal> literals);

  /// Demands one of a constraint's open operands. Must be followed by `exclude` of some of them.
  void demandOne(ConstraintIndex index);

  size_t checkpoint() const { return trail_.size(); }
  void undo(size_t checkpoint);

  uint32_t variableCount() const { return static_cast<uint32_t>(variables_.size()); }
  uint32_t constraintCount() const { return static_cast<uint32_t>(constraints_.size()); }

  Value value(Literal literal) const { return values_[literal]; }
  bool isOpen(Variable variable) const { return value(positive(variable)) == Value::Open; }

  /// The constraint whose output is `variable`, or kNoConstraint.
  ConstraintIndex definition(Variable variable) const { return variables_[variable].definition; }

  /// Where an open variable is an operand of a constraint that is not settled.
  std::span<const Occurrence> occurrences(Variable variable) const {
    const VariableState& state = variables_[variable];
    return {occurrences_.data() + state.firstOccurrence, state.size};
  }

  Literal literalAt(const Occurrence& occurrence) const {
    return operands_[occurrence.operandSlot].literal;
  }

  const Remainder& constraint(ConstraintIndex index) const { return constraints_[index]; }

  std::span<const Operand> openOperands(ConstraintIndex index) const {
    const Remainder& remainder = constraints_[index];
    return {operands_.data() + remainder.firstOperand, remainder.size};
  }

private:
  struct VariableState {
    uint32_t firstOccurrence = 0;
    uint32_t size = 0;
    ConstraintIndex definition = kNoConstraint;
  };

  struct Step {
    enum class Kind : uint8_t { Assigned, Unlinked, Settled, Demanded };
    Kind kind;
    uint32_t index;
  };

  bool assign(Literal literal);
  void markIfUnneeded(Variable variable);
  bool propagate();
  void unlink(Variable variable);
  void relink(Variable variable);
  bool examine(ConstraintIndex index);
  bool forceOperands(ConstraintIndex index, bool value);
  void settle(ConstraintIndex index);
  void unsettle(ConstraintIndex index);

  // Each variable's occurrences and each constraint's operands are a sparse set: what is removed is
  // swapped behind the live prefix, so growing the prefix in reverse order restores it.
  std::vector<VariableState> variables_;
  std::vector<Occurrence> occurrences_;
  std::vector<Remainder> constraints_;
  std::vector<Operand> operands_;

  std::vector<Value> values_; ///< By literal.
  std::vector<Step> trail_;
  std::vector<int32_t> lowsBeforeDemand_;
  std::vector<Variable> pending_; ///< Have a value that their constraints have not yet seen.
};

} // namespace lineup::counting
