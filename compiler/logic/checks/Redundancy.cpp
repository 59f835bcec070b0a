#include "logic/checks/Redundancy.h"

#include "logic/Reasoner.h"
#include "logic/encoding/ClassCnf.h"
#include "logic/solver/Irredundant.h"
#include "support/Strings.h"

#include <algorithm>

namespace lineup {
namespace {

class RedundancyFinder {
public:
  RedundancyFinder(Theory& theory, const WorkOptions& work)
      : model_(theory.model()), theory_(theory), work_(work),
        verdicts_(model_.rules.size() + model_.tables.size()) {}

  std::vector<ClassId> run(Diagnostics& diagnostics) {
    std::vector<ClassId> timedOut;
    for (ClassId id : model_.classes.ids()) {
      const Budget budget(work_);
      budget.report("looking for redundant rules", toIndex(id), model_.classes.size());
      const ClassTheory productClass = theory_.describe(id);
      try {
        judge(productClass, budget);
      } catch (const TimeLimitReached&) {
        keep(productClass.statements);
        timedOut.push_back(id);
      }
    }
    for (ClassId id : model_.classes.ids()) report(id, diagnostics);
    return timedOut;
  }

private:
  /// One class that needs a rule overrules all that do not.
  enum class Verdict : uint8_t { Open, Implied, Needed };

  Verdict& verdictOn(const Statement& statement) {
    const bool isTable = statement.kind == Statement::Kind::Table;
    return verdicts_[statement.subject + (isTable ? model_.rules.size() : 0)];
  }

  void keep(std::span<const Statement> statements) {
    for (const Statement& statement : statements)
      if (statement.isConstraint()) verdictOn(statement) = Verdict::Needed;
  }

  void judge(ClassTheory productClass, const Budget& budget) {
    const bool valid = Reasoner(theory_, productClass, budget).possible();

    std::vector<Statement> candidates;
    std::erase_if(productClass.statements, [&](const Statement& statement) {
      if (!statement.isConstraint() || verdictOn(statement) == Verdict::Needed) return false;
      candidates.push_back(statement);
      return true;
    });
    if (candidates.empty()) return;
    // A subclass's statement goes before its parent's, and a later one before an earlier one.
    std::sort(candidates.begin(), candidates.end(), [&](const Statement& a, const Statement& b) {
      const Constraint &left = *constraintOf(model_, a), &right = *constraintOf(model_, b);
      return std::pair(left.owner, left.range) > std::pair(right.owner, right.range);
    });
    // A void class must only stay void, and preferably by rules that nobody calls redundant.
    if (!valid)
      std::stable_partition(candidates.begin(), candidates.end(), [&](const Statement& each) {
        return verdictOn(each) == Verdict::Implied;
      });

    const std::vector<bool> kept =
        keepIrredundant(encoderOf(theory_, productClass), formulasOf(candidates),
                        valid ? Consistency::Satisfiable : Consistency::Contradictory, budget);
    for (size_t i = 0; i < candidates.size(); ++i)
      if (kept[i] || valid) verdictOn(candidates[i]) = kept[i] ? Verdict::Needed : Verdict::Implied;
  }

  void report(ClassId id, Diagnostics& diagnostics) {
    if (model_.classes[id].rules.empty() && model_.classes[id].tables.empty()) return;
    ClassTheory rest = theory_.describe(id);
    std::vector<Statement> redundant;
    std::erase_if(rest.statements, [&](const Statement& statement) {
      if (!statement.isConstraint() || verdictOn(statement) != Verdict::Implied) return false;
      if (constraintOf(model_, statement)->owner == id) redundant.push_back(statement);
      return true;
    });

    Reasoner reasoner(theory_, std::move(rest), Budget(work_));
    for (const Statement& statement : redundant) {
      const Constraint& constraint = *constraintOf(model_, statement);
      const bool isRule = statement.kind == Statement::Kind::Rule;
      Diagnostic& diagnostic =
          diagnostics.report(Code::RedundantRule, constraint.labelRange,
                             cat("the rest of class ", quote(model_.classes[id].id),
                                 " implies this ", isRule ? "rule" : "table"));
      diagnostic.subject = constraint.label;
      const Formula violated = ~statement.formula;
      try {
        diagnostic.notes = reasoner.notes(reasoner.conflict({}, {&violated, 1}));
        if (diagnostic.notes.empty()) diagnostic.note({}, "it holds whatever is chosen");
      } catch (const TimeLimitReached&) {
        diagnostic.note({}, kUnexplained);
      }
    }
  }

  const Model& model_;
  Theory& theory_;
  const WorkOptions& work_;
  std::vector<Verdict> verdicts_; ///< The rules, then the tables.
};

} // namespace

std::vector<ClassId> findRedundantRules(Theory& theory, const WorkOptions& work,
                                        Diagnostics& diagnostics) {
  return RedundancyFinder(theory, work).run(diagnostics);
}

} // namespace lineup
