#include "logic/checks/Explanations.h"

#include "logic/checks/Examples.h"
#include "logic/resolve/Mend.h"
#include "support/Strings.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace lineup {
namespace {

/// In a long chain of consequences each explanation repeats the last. Once derived findings have
/// had this many notes in all, the rest only point at their cause.
constexpr size_t kMostDerivedNotes = 100'000;

constexpr size_t kMostNamedInCause = 3;

/// Gives equal causes equal names, and different ones different names.
class CauseNames {
public:
  struct Cause {
    std::string name;
    bool isNew;
  };

  /// A cause is its rules and tables, if it has any: the rest says how they come to bite.
  Cause of(const Model& model, ClassId id, std::vector<Statement> statements, Severity severity) {
    const auto isRule = [](const Statement& each) { return each.isConstraint(); };
    if (severity != Severity::Error && std::any_of(statements.begin(), statements.end(), isRule))
      std::erase_if(statements, std::not_fn(isRule));
    Key key{severity, {}};
    for (const Statement& each : statements) key.second.emplace_back(each.kind, each.subject);
    const auto [entry, isNew] = names_.try_emplace(std::move(key));
    if (isNew) {
      std::stable_partition(statements.begin(), statements.end(), isRule);
      std::vector<std::string> parts(statements.size());
      for (size_t i = 0; i < std::min(parts.size(), kMostNamedInCause + 1); ++i)
        parts[i] = nameStatement(model, id, statements[i]);
      entry->second = unique(listed(parts, "and", kMostNamedInCause));
    }
    return {entry->second, isNew};
  }

private:
  std::string unique(const std::string& name) {
    const size_t uses = ++uses_[name];
    return uses == 1 ? name : cat(name, " (", uses, ')');
  }

  using Key = std::pair<Severity, std::vector<std::pair<Statement::Kind, uint32_t>>>;

  std::map<Key, std::string> names_;
  std::map<std::string, size_t> uses_;
};

const Impossibility* impossibilityOf(const Finding& finding) {
  return std::get_if<Impossibility>(&finding.evidence);
}

/// Whether a subclass may be free of the statement.
bool isOverridable(const Statement& statement) {
  return statement.kind == Statement::Kind::NotOffered ||
         statement.kind == Statement::Kind::Standard || statement.kind == Statement::Kind::Package;
}

/// Tells whether what was said of another class is true of this one.
class StatementTest {
public:
  explicit StatementTest(const Reasoner& reasoner) : reasoner_(reasoner) {
    for (const Statement& each : reasoner.productClass().statements) demanded_.insert(keyOf(each));
  }

  bool operator()(const Statement& statement) const {
    if (statement.kind == Statement::Kind::Exclusive || demanded_.contains(keyOf(statement)))
      return true;
    if (statement.kind == Statement::Kind::NotOffered)
      return !reasoner_.offers(SpecificationId{statement.subject});
    if (statement.kind != Statement::Kind::Package) return false;
    const Model& model = reasoner_.theory().model();
    return !reasoner_.offers(
        model.packageContents[PackageContentsId{statement.subject}].package.id);
  }

private:
  using Key = std::tuple<Statement::Kind, uint32_t, Formula>;

  static Key keyOf(const Statement& each) { return {each.kind, each.subject, each.formula}; }

  const Reasoner& reasoner_;
  std::set<Key> demanded_;
};

class Explainer {
public:
  Explainer(Theory& theory, Selection& selection, const CheckOptions& options)
      : model_(theory.model()), theory_(theory), selection_(selection), options_(options),
        scoped_(model_.classes.size()), provisional_(model_.classes.size()) {}

  void run(std::span<Finding> findings) {
    Table<ClassId, std::vector<Finding*>> byHome(model_.classes.size());
    for (Finding& finding : findings)
      if (!std::holds_alternative<std::monostate>(finding.evidence))
        byHome[finding.home].push_back(&finding);
    total_ = findings.size();
    for (ClassId id : model_.classes.ids()) explainClass(id, byHome[id]);
  }

private:
  /// A finding about several classes whose explanations so far may not hold in all of them.
  struct Provisional {
    Finding* finding;
    std::vector<std::vector<Statement>> explanations;
  };

  void explainClass(ClassId id, std::span<Finding* const> findings) {
    std::vector<Provisional*> inherited;
    for (ClassId ancestor : model_.lineage(id))
      for (Provisional& each : provisional_[ancestor]) inherited.push_back(&each);
    if (findings.empty() && inherited.empty()) return;

    reasoner_.emplace(theory_, id, Budget(options_.work));
    conflicts_.clear();
    std::vector<Finding*> scoped;
    try {
      if (!inherited.empty()) extendExplanations(inherited);
      for (Finding* finding : findings) {
        const Impossibility* impossibility = impossibilityOf(*finding);
        if (impossibility == nullptr)
          showByExample(*finding);
        else if (impossibility->scope)
          scoped.push_back(finding);
        else
          explainAsCause(*finding);
      }
      if (!scoped.empty()) explainInGroups(id, scoped);
    } catch (const TimeLimitReached&) {
      for (Finding* finding : findings)
        if (finding->diagnostic.notes.empty() && !finding->diagnostic.derived)
          finding->diagnostic.note({}, kUnexplained);
    }
  }

  /// Adds this class's own reasons to findings that it has for other reasons than the classes
  /// before.
  void extendExplanations(std::span<Provisional* const> inherited) {
    const StatementTest holdsHere(*reasoner_);
    const auto appliesHere = [&](const std::vector<Statement>& statements) {
      return std::all_of(statements.begin(), statements.end(), std::cref(holdsHere));
    };
    for (Provisional* each : inherited) {
      if (std::any_of(each->explanations.begin(), each->explanations.end(), appliesHere)) continue;
      if (!reasoner_->possible()) return;
      const Conflict& conflict = conflictOf(*impossibilityOf(*each->finding));
      each->explanations.push_back(conflict.statements);

      std::vector<Note>& notes = each->finding->diagnostic.notes;
      for (Note& note : reasoner_->notes(conflict)) notes.push_back(std::move(note));
      sortIntoReadingOrder(notes);
      const auto same = [](const Note& a, const Note& b) {
        return a.range == b.range && a.message == b.message;
      };
      notes.erase(std::unique(notes.begin(), notes.end(), same), notes.end());
    }
  }

  void showByExample(Finding& finding) {
    reportProgress();
    addExample(finding.diagnostic, *std::get<const Hazard*>(finding.evidence), *reasoner_, theory_,
               selection_);
  }

  void explainInGroups(ClassId id, std::span<Finding* const> findings) {
    // What was found of an ancestor holds here too, and may be the cause.
    std::vector<Finding*> all;
    for (ClassId ancestor : model_.lineage(id))
      all.insert(all.end(), scoped_[ancestor].begin(), scoped_[ancestor].end());
    const size_t settled = all.size();
    all.insert(all.end(), findings.begin(), findings.end());
    std::vector<Formula> formulas;
    for (const Finding* finding : all) formulas.push_back(impossibilityOf(*finding)->given);
    const std::vector<size_t> roots = reasoner_->rootCauses(formulas, settled);

    for (size_t i = settled; i < all.size(); ++i)
      if (roots[i] == i) explainAsCause(*all[i]);
    for (size_t i = settled; i < all.size(); ++i) {
      if (roots[i] != i) explainAsConsequence(*all[i], all[roots[i]]->diagnostic);
      if (theory_.circuit().isInput(formulas[i]))
        scoped_[*impossibilityOf(*all[i])->scope].push_back(all[i]);
    }
  }

  void explainAsCause(Finding& finding) {
    Diagnostic& diagnostic = finding.diagnostic;
    const Conflict& conflict = addNotes(finding);
    if (diagnostic.code == Code::InvalidProduct) suggestMends(finding);
    // Two products that break one rule are still two mistakes.
    if (conflict.statements.empty() || !conflict.assumptions.empty()) return;
    const CauseNames::Cause cause =
        causeNames_.of(model_, finding.home, conflict.statements, diagnostic.severity);
    diagnostic.cause = cause.name;
    diagnostic.derived = !cause.isNew;
  }

  void suggestMends(Finding& finding) {
    std::vector<SpecificationId> choices;
    for (const Supposition& choice : impossibilityOf(finding)->suppositions)
      choices.push_back(*theory_.specificationOf(choice.formula));
    for (const Mend& mend : findMends(*reasoner_, choices))
      finding.diagnostic.help(describeMend(model_, mend));
  }

  void explainAsConsequence(Finding& finding, const Diagnostic& root) {
    Diagnostic& diagnostic = finding.diagnostic;
    diagnostic.cause = root.cause;
    diagnostic.derived = true;
    if (options_.explainDerived && derivedNotes_ < kMostDerivedNotes) {
      addNotes(finding);
      derivedNotes_ += diagnostic.notes.size();
    } else {
      diagnostic.note(root.range, cat("this follows from the finding on ", quote(root.subject)));
    }
  }

  const Conflict& addNotes(Finding& finding) {
    reportProgress();
    const Impossibility& evidence = *impossibilityOf(finding);
    const Conflict& conflict = conflictOf(evidence);
    std::vector<Note>& notes = finding.diagnostic.notes;
    for (size_t position : conflict.assumptions)
      notes.push_back(evidence.suppositions[position].note);
    for (Note& note : reasoner_->notes(conflict)) notes.push_back(std::move(note));
    sortIntoReadingOrder(notes);
    if (notes.empty())
      notes.push_back({{}, "its condition contradicts itself, or that of what encloses it"});

    const std::vector<Statement>& statements = conflict.statements;
    if (evidence.scope && (finding.home != *evidence.scope ||
                           std::any_of(statements.begin(), statements.end(), isOverridable)))
      provisional_[*evidence.scope].push_back({&finding, {statements}});
    return conflict;
  }

  /// Many instances and many solutions ask the very same question.
  const Conflict& conflictOf(const Impossibility& evidence) {
    std::vector<Formula> key{evidence.given};
    for (const Supposition& each : evidence.suppositions) key.push_back(each.formula);
    if (const auto known = conflicts_.find(key); known != conflicts_.end()) return known->second;
    Conflict conflict = reasoner_->conflict(std::span(key).subspan(1), std::span(key).first(1));
    return conflicts_.emplace(std::move(key), std::move(conflict)).first->second;
  }

  void reportProgress() {
    if (options_.work.progress != nullptr)
      options_.work.progress->update("explaining findings", done_++, total_);
  }

  const Model& model_;
  Theory& theory_;
  Selection& selection_;
  const CheckOptions& options_;
  /// The explained findings about single specifications, by the class for which they hold.
  Table<ClassId, std::vector<Finding*>> scoped_;
  Table<ClassId, std::vector<Provisional>> provisional_; ///< By the same class.
  CauseNames causeNames_;
  size_t derivedNotes_ = 0;
  size_t done_ = 0;
  size_t total_ = 0;

  // For the class at hand.
  std::optional<Reasoner> reasoner_;
  std::map<std::vector<Formula>, Conflict> conflicts_;
};

} // namespace

void explainFindings(std::span<Finding> findings, Theory& theory, Selection& selection,
                     const CheckOptions& options) {
  Explainer(theory, selection, options).run(findings);
}

} // namespace lineup
