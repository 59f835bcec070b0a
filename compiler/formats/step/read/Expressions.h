// Reads expressions and inclusions into formulas.
#pragma once

#include "formats/step/read/Specifications.h"

namespace lineup::step {

class ExpressionReader {
public:
  /// Claims the names of conditions from `names`.
  ExpressionReader(Input& in, const Specifications& specifications, Forms& forms, NamePool& names);

  /// What a specification, an expression or an inclusion says. Faults throw a ReadError that
  /// points at `user` if the feature is of an unknown entity.
  FormulaId read(Instance feature, Instance user);

  /// An expression with an id is a named condition, unless it serves only as a rule: then the id is
  /// that rule's label.
  bool isCondition(Instance feature) const { return entryFor(conditionNames_, feature) != nullptr; }
  const std::vector<Instance>& conditions() const { return conditions_; }

private:
  /// How an instance is referred to. The counts stop at 2.
  struct Users {
    uint8_t rules = 0;
    uint8_t others = 0;
  };

  void countUsers();
  std::vector<Instance> operandsOf(Instance expression);
  bool continues(Instance operand, Instance op);
  void define(Instance expression, const std::vector<Instance>& operands);
  FormulaId combine(Instance expression, FormulaList operands);

  Input& in_;
  Forms& forms_;
  std::vector<Users> users_;
  std::vector<FormulaId> formulas_;
  std::vector<uint32_t> lastOperandOf_;
  ByInstance<std::string> conditionNames_;
  std::vector<Instance> conditions_;
};

/// Whether the association makes its feature a rule of its class.
bool isRule(Instance association);

} // namespace lineup::step
