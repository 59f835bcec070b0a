#include "logic/encoding/PartialEvaluation.h"

namespace lineup {

PartialEvaluation::PartialEvaluation(const Circuit& circuit, std::span<const Formula> roots)
    : circuit_(circuit), values_(circuit.nodeCount(), Truth::Unknown) {
  values_[nodeOf(Formula::True)] = Truth::True;
  for (Formula node : circuit.cone(roots))
    (circuit.isGate(node) ? gates_ : inputs_).push_back(node);
}

void PartialEvaluation::evaluateGates() {
  for (Formula node : gates_) {
    const Circuit::Gate gate = circuit_.gate(node);
    uint32_t least = 0;
    uint32_t most = 0;
    for (Formula operand : gate.operands) {
      const Truth truth = (*this)[operand];
      least += truth == Truth::True;
      most += truth != Truth::False;
    }
    values_[nodeOf(node)] = most < gate.low || least > gate.high     ? Truth::False
                            : least >= gate.low && most <= gate.high ? Truth::True
                                                                     : Truth::Unknown;
  }
}

} // namespace lineup
