#include "logic/solver/Rotation.h"

#include <algorithm>

namespace lineup {
namespace {

constexpr int64_t kReadsPerLiteral = 32;

} // namespace

Rotation::Rotation(const Solver& solver, std::span<const SwitchedClauses> members)
    : solver_(solver), members_(members), states_(members.size()),
      isSwitch_(static_cast<size_t>(solver.cnf().variableCount()) + 1), flipped_(isSwitch_),
      allowance_(kReadsPerLiteral * static_cast<int64_t>(solver.cnf().literalCount())) {
  for (const SwitchedClauses& member : members) isSwitch_[member.enabled] = true;
}

void Rotation::startFrom(size_t member) {
  states_[member] = State::Necessary;
  Step start{0, {}};
  for (uint32_t clause = members_[member].firstClause; clause < members_[member].endClause;
       ++clause)
    if (!holds(clause)) start.clauses.push_back(clause);
  if (start.clauses.empty()) return;

  for (std::vector<Step> path{std::move(start)}; !path.empty();) {
    Step& step = path.back();
    const std::span<const Literal> literals = solver_.cnf().clause(step.clauses.front());
    if (step.nextLiteral == literals.size() || allowance_ <= 0) {
      flip(step.flipped);
      path.pop_back();
      continue;
    }
    const Literal literal = literals[step.nextLiteral++];
    if (isSwitch_[std::abs(literal)]) continue;
    flip(literal);
    if (std::optional<Step> next = tryAfterFlip(step, literal))
      path.push_back(std::move(*next));
    else
      flip(literal);
  }
}

/// Succeeds, and marks that member, if the flip leaves a single one violated that was still open.
std::optional<Rotation::Step> Rotation::tryAfterFlip(const Step& from, Literal literal) {
  for (uint32_t clause : from.clauses)
    if (!holds(clause)) return std::nullopt;
  Step next{literal, {}};
  std::optional<size_t> violated;
  for (uint32_t clause : solver_.occurrences().permanent(-literal)) {
    if (holds(clause)) continue;
    const std::optional<size_t> member = memberOf(clause);
    if (member && states_[*member] == State::Dropped) continue;
    if (!member || states_[*member] != State::Open || (violated && violated != member))
      return std::nullopt;
    violated = member;
    next.clauses.push_back(clause);
  }
  if (!violated) return std::nullopt;
  states_[*violated] = State::Necessary;
  return next;
}

/// A definition belongs to none, as other members may use its variable too.
std::optional<size_t> Rotation::memberOf(uint32_t clause) const {
  const auto member =
      std::partition_point(members_.begin(), members_.end(),
                           [&](const SwitchedClauses& each) { return each.endClause <= clause; });
  if (member == members_.end() || clause < member->firstClause ||
      solver_.cnf().origin(clause) == Cnf::kDefinition)
    return std::nullopt;
  return member - members_.begin();
}

/// With every member switched on.
bool Rotation::holds(uint32_t clause) {
  const std::span<const Literal> literals = solver_.cnf().clause(clause);
  allowance_ -= std::ssize(literals);
  return std::any_of(literals.begin(), literals.end(), [&](Literal literal) {
    const Literal variable = std::abs(literal);
    return isSwitch_[variable] ? literal > 0 : solver_.witnessHas(literal) != flipped_[variable];
  });
}

} // namespace lineup
