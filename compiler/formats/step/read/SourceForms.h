// Turns formulas into the expressions and tables of the source.
//
// A file's expressions are a graph, and the source has trees. Where a tree would be much larger
// than its graph, or nest past the limit, parts of it become named conditions.
#pragma once

#include "formats/step/read/Specifications.h"

namespace lineup::step {

class SourceForms {
public:
  SourceForms(Input& in, Specifications& specifications, Forms& forms, NamePool& conditionNames);

  syntax::Expr expression(FormulaId id);

  /// The same as the target of an association.
  syntax::Expr target(FormulaId id);

  /// Nothing unless the formula is a table.
  std::optional<syntax::Table> table(FormulaId id);

  /// A condition that never holds, for solutions among which the file does not decide. Nothing if
  /// there is no specification to make it from.
  std::optional<syntax::Expr> undecided();

  /// The conditions that were made up. Call last.
  std::vector<syntax::Condition> declareNewConditions();

private:
  struct Analysis {
    Form form;
    double size = 1;    ///< Of the tree, which no integer may hold.
    unsigned depth = 0; ///< Of brackets.
    unsigned users = 0; ///< So far.
    bool isTooDeep = false;
    std::string name; ///< Once it has been made a condition.
  };

  void analyze(FormulaId root);
  void measure(FormulaId id);
  syntax::Expr operand(FormulaId id);
  syntax::Expr spelledOut(FormulaId id);
  syntax::Expr implication(const Form& form);
  std::vector<syntax::Expr> counted(const Form& form);
  bool needsName(FormulaId id) const;
  syntax::Expr named(FormulaId id);

  Input& in_;
  Specifications& specifications_;
  Forms& forms_;
  NamePool& conditionNames_;
  std::unordered_map<FormulaId, Analysis> analyses_;
  double spelledSize_ = 0;
  bool namesSharedParts_ = false;
  FormulaList newConditions_;
  std::string undecidedName_;
};

} // namespace lineup::step
