// Boolean formulas as one shared graph, in which equal formulas are one node.
//
// There is one kind of gate: it holds when between `low` and `high` of its operands do. A gate's
// operands are always older nodes than the gate. Graphs may be very deep, so never recurse on one.
#pragma once

#include "model/IdIndex.h"

#include <initializer_list>
#include <span>
#include <vector>

namespace lineup {

/// Twice a node's number, plus one if it is negated. Node 0 is the constant; the inputs follow.
enum class Formula : uint32_t { True = 0, False = 1 };

constexpr Formula operator~(Formula formula) { return Formula{static_cast<uint32_t>(formula) ^ 1}; }
constexpr uint32_t nodeOf(Formula formula) { return static_cast<uint32_t>(formula) >> 1; }
constexpr bool isNegated(Formula formula) { return (static_cast<uint32_t>(formula) & 1) != 0; }

class Circuit {
public:
  /// No operand is a constant, and a repeated one counts each time. An `or` is a negated `and`.
  struct Gate {
    uint32_t low;
    uint32_t high;
    std::span<const Formula> operands; ///< Valid until the circuit grows.

    bool isAnd() const { return low == operands.size(); }
  };

  explicit Circuit(uint32_t inputCount) : inputCount_(inputCount) {}

  static Formula input(uint32_t index) { return Formula{(index + 1) << 1}; }
  /// The inverse of `input`, whatever the sign.
  static uint32_t inputIndex(Formula formula) { return nodeOf(formula) - 1; }

  Formula allOf(std::span<const Formula> operands);
  Formula anyOf(std::span<const Formula> operands);
  Formula allOf(std::initializer_list<Formula> list) { return allOf({list.begin(), list.size()}); }
  Formula anyOf(std::initializer_list<Formula> list) { return anyOf({list.begin(), list.size()}); }
  Formula implies(Formula premise, Formula conclusion) { return anyOf({~premise, conclusion}); }
  Formula equivalent(Formula left, Formula right);
  /// Between `low` and `high` of the operands hold. Either bound may exceed their number.
  Formula between(uint64_t low, uint64_t high, std::span<const Formula> operands);

  uint32_t nodeCount() const { return 1 + inputCount_ + static_cast<uint32_t>(gates_.size()); }
  bool isInput(Formula formula) const { return inputIndex(formula) < inputCount_; }
  bool isGate(Formula formula) const { return nodeOf(formula) > inputCount_; }
  /// The gate of a formula, whatever its sign.
  Gate gate(Formula formula) const { return gateAt(nodeOf(formula) - inputCount_ - 1); }

  /// The inputs and gates in and beneath `roots`, not negated, each once, oldest first.
  std::vector<Formula> cone(std::span<const Formula> roots) const;

private:
  struct StoredGate {
    uint32_t low;
    uint32_t high;
    uint32_t firstOperand;
    uint32_t operandCount;
  };

  Gate gateAt(uint32_t index) const {
    const StoredGate& stored = gates_[index];
    return {stored.low, stored.high, {operands_.data() + stored.firstOperand, stored.operandCount}};
  }
  Formula conjoinScratch();
  Formula internScratch(uint32_t low, uint32_t high);

  uint32_t inputCount_;
  std::vector<StoredGate> gates_;
  std::vector<Formula> operands_;
  IdIndex<uint32_t> index_;
  std::vector<Formula> scratch_; ///< The operands of the gate that is being built.
};

} // namespace lineup
