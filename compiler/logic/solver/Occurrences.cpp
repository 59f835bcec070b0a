#include "logic/solver/Occurrences.h"

#include <numeric>

namespace lineup {

Occurrences::Occurrences(const Cnf& cnf)
    : starts_(2 * static_cast<size_t>(cnf.variableCount()) + 3), clauses_(cnf.literalCount()) {
  for (uint32_t index = 0; index < cnf.clauseCount(); ++index)
    for (Literal literal : cnf.clause(index)) ++starts_[slotOf(literal)];
  // Each list is filled from its end, which leaves its start behind.
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (uint32_t index = cnf.clauseCount(); index-- > 0;)
    for (Literal literal : cnf.clause(index)) clauses_[--starts_[slotOf(literal)]] = index;
}

void Occurrences::addTemporary(uint32_t index, std::span<const Literal> clause) {
  for (Literal literal : clause) {
    const uint32_t slot = slotOf(literal);
    if (slot >= heads_.size()) heads_.resize(slot + 1, kEnd);
    links_.push_back({index, heads_[slot], slot});
    heads_[slot] = static_cast<uint32_t>(links_.size() - 1);
  }
}

void Occurrences::clearTemporary() {
  for (const Link& link : links_) heads_[link.slot] = kEnd;
  links_.clear();
}

} // namespace lineup
