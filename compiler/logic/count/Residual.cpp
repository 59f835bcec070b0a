#include "logic/count/Residual.h"

#include <utility>

namespace lineup::counting {

Residual::Residual(const CountingProblem& problem)
    : variables_(problem.variableCount), occurrences_(problem.operands.size()),
      operands_(problem.operands.size()), values_(2 * size_t{problem.variableCount}, Value::Open) {
  for (Literal literal : problem.operands) ++variables_[variableOf(literal)].size;
  uint32_t slots = 0;
  for (VariableState& state : variables_) {
    state.firstOccurrence = slots;
    slots += std::exchange(state.size, 0);
  }

  constraints_.reserve(problem.constraints.size());
  for (const Constraint& constraint : problem.constraints) {
    const ConstraintIndex index = constraintCount();
    constraints_.push_back({constraint, constraint.size});
    if (Variable gate = variableOf(constraint.output); gate != variableOf(kTrue))
      variables_[gate].definition = index;
    uint32_t operandSlot = constraint.firstOperand;
    for (Literal literal : problem.operandsOf(constraint)) {
      VariableState& state = variables_[variableOf(literal)];
      const uint32_t occurrenceSlot = state.firstOccurrence + state.size++;
      occurrences_[occurrenceSlot] = {index, operandSlot};
      operands_[operandSlot++] = {literal, occurrenceSlot};
    }
  }
}

bool Residual::propagateInitially() {
  assign(kTrue);
  for (Variable variable = 0; variable < variableCount(); ++variable) markIfUnneeded(variable);
  for (ConstraintIndex index = 0; index < constraintCount(); ++index)
    if (!examine(index)) return false;
  if (!propagate()) return false;

  // This is never undone, so it becomes the state that later changes are measured from.
  trail_.clear();
  for (Remainder& remainder : constraints_) {
    remainder.originalSize = remainder.size;
    if (value(remainder.output) == Value::True) remainder.output = kTrue;
    if (value(remainder.output) == Value::False) remainder.output = negate(kTrue);
  }
  return true;
}

bool Residual::exclude(std::span<const Literal> literals) {
  for (Literal literal : literals)
    if (!assign(negate(literal))) return false;
  return propagate();
}

void Residual::demandOne(ConstraintIndex index) {
  lowsBeforeDemand_.push_back(std::exchange(constraints_[index].low, 1));
  trail_.push_back({Step::Kind::Demanded, index});
}

void Residual::undo(size_t checkpoint) {
  pending_.clear();
  for (; trail_.size() > checkpoint; trail_.pop_back()) {
    const Step step = trail_.back();
    switch (step.kind) {
    case Step::Kind::Assigned:
      values_[step.index] = values_[negate(step.index)] = Value::Open;
      break;
    case Step::Kind::Unlinked: relink(step.index); break;
    case Step::Kind::Settled: unsettle(step.index); break;
    case Step::Kind::Demanded:
      constraints_[step.index].low = lowsBeforeDemand_.back();
      lowsBeforeDemand_.pop_back();
      break;
    }
  }
}

bool Residual::assign(Literal literal) {
  if (value(literal) != Value::Open) return value(literal) != Value::False;
  values_[literal] = Value::True;
  values_[negate(literal)] = Value::False;
  trail_.push_back({Step::Kind::Assigned, literal});
  pending_.push_back(variableOf(literal));
  return true;
}

void Residual::markIfUnneeded(Variable variable) {
  const VariableState& state = variables_[variable];
  if (state.size != 0 || state.definition == kNoConstraint || !isOpen(variable)) return;
  values_[positive(variable)] = values_[negate(positive(variable))] = Value::Unneeded;
  trail_.push_back({Step::Kind::Assigned, positive(variable)});
  pending_.push_back(variable);
}

bool Residual::propagate() {
  while (!pending_.empty()) {
    const Variable variable = pending_.back();
    pending_.pop_back();
    unlink(variable);
    // Settling a constraint leaves this list alone, as the variable is no longer an open operand.
    for (const Occurrence& occurrence : occurrences(variable))
      if (!examine(occurrence.constraint)) return false;
    if (definition(variable) != kNoConstraint && !examine(definition(variable))) return false;
  }
  return true;
}

void Residual::unlink(Variable variable) {
  trail_.push_back({Step::Kind::Unlinked, variable});
  for (const Occurrence& occurrence : occurrences(variable)) {
    Remainder& remainder = constraints_[occurrence.constraint];
    const uint32_t slot = occurrence.operandSlot;
    const uint32_t last = remainder.firstOperand + --remainder.size;
    const int32_t holds = value(operands_[slot].literal) == Value::True;
    remainder.low -= holds;
    remainder.high -= holds;
    std::swap(operands_[slot], operands_[last]);
    occurrences_[operands_[slot].occurrenceSlot].operandSlot = slot;
    occurrences_[operands_[last].occurrenceSlot].operandSlot = last;
  }
}

void Residual::relink(Variable variable) {
  for (const Occurrence& occurrence : occurrences(variable)) {
    Remainder& remainder = constraints_[occurrence.constraint];
    const int32_t holds = value(operands_[occurrence.operandSlot].literal) == Value::True;
    remainder.low += holds;
    remainder.high += holds;
    ++remainder.size;
  }
}

bool Residual::examine(ConstraintIndex index) {
  const Remainder& remainder = constraints_[index];
  if (remainder.settled) return true;
  const auto size = static_cast<int32_t>(remainder.size);
  const bool lowIsMet = remainder.low <= 0;
  const bool highIsMet = remainder.high >= size;
  const bool impossible =
      remainder.high < 0 || remainder.low > size || remainder.low > remainder.high;
  if (impossible || (lowIsMet && highIsMet)) {
    settle(index);
    return assign(impossible ? negate(remainder.output) : remainder.output);
  }
  switch (value(remainder.output)) {
  case Value::Open: break;
  case Value::Unneeded: settle(index); break;
  case Value::True:
    if (remainder.high == 0) return forceOperands(index, false);
    if (remainder.low == size) return forceOperands(index, true);
    break;
  case Value::False:
    if (highIsMet && remainder.low == 1) return forceOperands(index, false);
    if (lowIsMet && remainder.high == size - 1) return forceOperands(index, true);
    break;
  }
  return true;
}

bool Residual::forceOperands(ConstraintIndex index, bool value) {
  for (const Operand& operand : openOperands(index))
    if (!assign(value ? operand.literal : negate(operand.literal))) return false;
  settle(index);
  return true;
}

void Residual::settle(ConstraintIndex index) {
  constraints_[index].settled = true;
  trail_.push_back({Step::Kind::Settled, index});
  for (const Operand& operand : openOperands(index)) {
    const Variable variable = variableOf(operand.literal);
    VariableState& state = variables_[variable];
    const uint32_t slot = operand.occurrenceSlot;
    const uint32_t last = state.firstOccurrence + --state.size;
    std::swap(occurrences_[slot], occurrences_[last]);
    operands_[occurrences_[slot].operandSlot].occurrenceSlot = slot;
    operands_[occurrences_[last].operandSlot].occurrenceSlot = last;
    markIfUnneeded(variable);
  }
}

void Residual::unsettle(ConstraintIndex index) {
  constraints_[index].settled = false;
  for (const Operand& operand : openOperands(index)) ++variables_[variableOf(operand.literal)].size;
}

} // namespace lineup::counting
