#include "logic/Reasoner.h"

#include "logic/encoding/ClassCnf.h"
#include "logic/solver/Causes.h"
#include "logic/solver/Irredundant.h"

#include <algorithm>

namespace lineup {

/// Each is built when first needed. Proofs have their own, which learns nothing that they would
/// have to take on trust.
struct Reasoner::Solvers {
  explicit Solvers(const Reasoner& reasoner) : owner(reasoner) {}

  Solver& forAnswers() { return built(answers); }
  Solver& forProofs() { return built(proofs); }

  Solver& built(std::optional<Solver>& solver) const {
    if (!solver) solver.emplace(encoderOf(owner.theory_, owner.class_), owner.budget_);
    return *solver;
  }

  const Reasoner& owner;
  std::optional<Solver> answers;
  std::optional<Solver> proofs;
};

Reasoner::Reasoner(Theory& theory, ClassId id, const Budget& budget)
    : Reasoner(theory, theory.describe(id), budget) {}

Reasoner::Reasoner(const Theory& theory, ClassTheory productClass, const Budget& budget)
    : theory_(theory), class_(std::move(productClass)), budget_(budget),
      solvers_(std::make_unique<Solvers>(*this)) {}

Reasoner::~Reasoner() = default;

bool Reasoner::offers(SpecificationId id) const {
  return std::binary_search(class_.offered.begin(), class_.offered.end(), id);
}

bool Reasoner::possible(std::span<const Formula> formulas) {
  return solvers_->forAnswers().solve(formulas);
}

std::vector<SpecificationId> Reasoner::witness() const {
  std::vector<SpecificationId> present;
  for (SpecificationId id : class_.offered)
    if (witnessHas(id)) present.push_back(id);
  return present;
}

bool Reasoner::witnessHas(SpecificationId id) const {
  const Solver& solver = solvers_->forAnswers();
  return solver.witnessHas(solver.inputLiteral(theory_.has(id)));
}

bool Reasoner::witnessSatisfies(Formula formula) {
  return solvers_->forAnswers().witnessSatisfies(formula);
}

Reasoner::Scope::Scope(Reasoner& reasoner) : reasoner_(reasoner) {
  reasoner_.solvers_->forAnswers().openScope();
}

Reasoner::Scope::~Scope() { reasoner_.solvers_->answers->closeScope(); }

bool Reasoner::assume(std::span<const SpecificationId> ids) {
  Solver& solver = solvers_->forAnswers();
  std::vector<Literal> literals;
  literals.reserve(ids.size());
  for (SpecificationId id : ids) literals.push_back(solver.inputLiteral(theory_.has(id)));
  return solver.assume(literals);
}

bool Reasoner::assumeAbsent(SpecificationId id) {
  Solver& solver = solvers_->forAnswers();
  const Literal absent = -solver.inputLiteral(theory_.has(id));
  return solver.assume({&absent, 1});
}

Backbone Reasoner::backbone() {
  Solver& solver = solvers_->forAnswers();
  Backbone result;
  for (size_t i = 0; i < class_.offered.size(); ++i) {
    if (i % 1024 == 1023) budget_.report("analysing", i, class_.offered.size());
    const SpecificationId id = class_.offered[i];
    const Literal literal = solver.inputLiteral(theory_.has(id));
    if (!solver.allows(literal))
      result.never.push_back(id);
    else if (!solver.allows(-literal))
      result.always.push_back(id);
  }
  return result;
}

Conflict Reasoner::conflict(std::span<const Formula> assumptions, std::span<const Formula> given) {
  std::vector<Formula> formulas(assumptions.begin(), assumptions.end());
  formulas.insert(formulas.end(), given.begin(), given.end());
  std::vector<Statement> suspects;
  for (uint32_t origin : solvers_->forProofs().refute(formulas).origins) {
    suspects.push_back(class_.statements[origin]);
    formulas.push_back(suspects.back().formula);
  }

  // The proof's statements are thinned out on their own, away from the rest of the class. There a
  // specification that is not offered is a variable, and its absence one more statement.
  Encoder encoder(theory_.circuit(), Encoder::Auxiliaries::Loose);
  for (Formula node : theory_.circuit().cone(formulas)) {
    if (const std::optional<ClassId> scope = theory_.classOf(node)) {
      if (theory_.model().isAtOrBelow(class_.id, *scope)) encoder.bind(node, kTrueLiteral);
    } else if (const std::optional<SpecificationId> id = theory_.specificationOf(node)) {
      encoder.bind(node, encoder.cnf().addVariable());
      if (!offers(*id)) suspects.push_back({Statement::Kind::NotOffered, toIndex(*id), ~node});
    }
  }
  for (Formula formula : given) encoder.require(formula, 0);
  formulas.resize(assumptions.size());
  for (const Statement& suspect : suspects) formulas.push_back(suspect.formula);
  const std::vector<bool> kept =
      keepIrredundant(std::move(encoder), formulas, Consistency::Contradictory, budget_);

  Conflict result;
  for (size_t i = 0; i < assumptions.size(); ++i)
    if (kept[i]) result.assumptions.push_back(i);
  for (size_t i = 0; i < suspects.size(); ++i)
    if (kept[assumptions.size() + i]) result.statements.push_back(suspects[i]);
  return result;
}

std::vector<size_t> Reasoner::rootCauses(std::span<const Formula> impossible, size_t settled) {
  return findRootCauses(solvers_->forProofs(), theory_.circuit(), impossible, settled);
}

} // namespace lineup
