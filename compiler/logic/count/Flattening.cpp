#include "logic/count/Flattening.h"

#include <algorithm>

namespace lineup::counting {
namespace {

// Together these keep the clauses linear in the circuit, however much it shares.
constexpr uint8_t kMostCopiesOfGate = 3;
constexpr size_t kMostRepeatedLiterals = 2;

class Flattener {
public:
  explicit Flattener(const Circuit& circuit) : circuit_(circuit), copies_(circuit.nodeCount()) {}

  Clauses run(std::span<const Formula> asserted) {
    for (Formula formula : asserted) {
      waiting_.push_back({formula});
      while (!waiting_.empty()) {
        std::vector<Formula> clause = std::move(waiting_.back());
        waiting_.pop_back();
        spreadDisjunctions(clause);
        if (!distribute(clause)) add(clause);
      }
    }
    return std::move(clauses_);
  }

private:
  bool isCopyableAnd(Formula formula) const {
    return !isNegated(formula) && circuit_.isGate(formula) && circuit_.gate(formula).isAnd() &&
           copies_[nodeOf(formula)] < kMostCopiesOfGate;
  }

  std::span<const Formula> copyOperands(Formula gate) {
    ++copies_[nodeOf(gate)];
    return circuit_.gate(gate).operands;
  }

  /// `a or (b or c)` becomes `a or b or c`.
  void spreadDisjunctions(std::vector<Formula>& clause) {
    for (size_t index = 0; index < clause.size();) {
      const Formula literal = clause[index];
      if (!isCopyableAnd(~literal)) {
        ++index;
        continue;
      }
      clause[index] = clause.back();
      clause.pop_back();
      for (Formula operand : copyOperands(literal)) clause.push_back(~operand);
    }
  }

  /// `a or (b and c)` becomes `a or b` and `a or c`.
  bool distribute(std::vector<Formula>& clause) {
    const auto isAnd = [&](Formula literal) { return isCopyableAnd(literal); };
    if (clause.size() > kMostRepeatedLiterals + 1 ||
        std::count_if(clause.begin(), clause.end(), isAnd) != 1)
      return false;
    Formula& conjunction = *std::find_if(clause.begin(), clause.end(), isAnd);
    for (Formula operand : copyOperands(conjunction)) {
      conjunction = operand;
      waiting_.push_back(clause);
    }
    return true;
  }

  void add(const std::vector<Formula>& clause) {
    clauses_.literals.insert(clauses_.literals.end(), clause.begin(), clause.end());
    clauses_.ends.push_back(static_cast<uint32_t>(clauses_.literals.size()));
  }

  const Circuit& circuit_;
  std::vector<uint8_t> copies_; ///< By node.
  std::vector<std::vector<Formula>> waiting_;
  Clauses clauses_;
};

} // namespace

Clauses flatten(const Circuit& circuit, std::span<const Formula> asserted) {
  return Flattener(circuit).run(asserted);
}

} // namespace lineup::counting
