#include "logic/encoding/ClauseWriter.h"

#include "support/SortingNetwork.h"

#include <algorithm>
#include <cstdlib>

namespace lineup {
namespace {

/// Up to this many operands, at-most-one is a clause for each pair.
constexpr size_t kMostPairwise = 6;

/// Replaces `literals` by one literal for each run of `width`.
template <typename Summarize>
void summarizeRuns(std::vector<Literal>& literals, size_t width, const Summarize& summarize) {
  const std::vector<Literal> all = std::move(literals);
  std::vector<Literal> summaries;
  for (size_t first = 0; first < all.size(); first += width)
    summaries.push_back(
        summarize(std::span(all).subspan(first, std::min(width, all.size() - first))));
  literals = std::move(summaries);
}

} // namespace

Literal ClauseWriter::allOf(std::span<const Literal> operands) {
  clause_.clear();
  for (Literal operand : operands) clause_.push_back(-operand);
  return -defineAnyOfClause();
}

Literal ClauseWriter::anyOf(std::span<const Literal> operands) {
  clause_.assign(operands.begin(), operands.end());
  return defineAnyOfClause();
}

Literal ClauseWriter::both(Literal left, Literal right) {
  const Literal operands[] = {left, right};
  return allOf(operands);
}

/// Drops constants and repeats from `clause_` and narrows it. Returns false if it always holds.
bool ClauseWriter::prepareClause() {
  std::erase(clause_, -kTrueLiteral);
  std::sort(clause_.begin(), clause_.end(),
            [](Literal left, Literal right) { return std::abs(left) < std::abs(right); });
  clause_.erase(std::unique(clause_.begin(), clause_.end()), clause_.end());
  const auto opposite = [](Literal left, Literal right) { return left == -right; };
  if ((!clause_.empty() && clause_.back() == kTrueLiteral) ||
      std::adjacent_find(clause_.begin(), clause_.end(), opposite) != clause_.end())
    return false;
  while (clause_.size() > kWidestClause)
    summarizeRuns(clause_, kWidestClause, [&](std::span<const Literal> run) { return anyOf(run); });
  return true;
}

Literal ClauseWriter::defineAnyOfClause() {
  if (!prepareClause()) return kTrueLiteral;
  if (clause_.empty()) return -kTrueLiteral;
  if (clause_.size() == 1) return clause_.front();
  const Literal output = cnf_.addVariable();
  for (Literal operand : clause_) {
    const Literal implication[] = {output, -operand};
    cnf_.addClause(implication, Cnf::kDefinition);
  }
  clause_.insert(clause_.begin(), -output);
  cnf_.addClause(clause_, Cnf::kDefinition);
  return output;
}

void ClauseWriter::requireAny(std::span<const Literal> operands, std::span<const Literal> unless,
                              uint32_t origin) {
  clause_.assign(operands.begin(), operands.end());
  clause_.insert(clause_.end(), unless.begin(), unless.end());
  if (prepareClause()) cnf_.addClause(clause_, origin);
}

void ClauseWriter::requireBetween(uint32_t low, uint32_t high, std::vector<Literal> operands,
                                  std::span<const Literal> unless, uint32_t origin) {
  if (high != 1) {
    const Literal holds = between(low, high, std::move(operands));
    requireAny({&holds, 1}, unless, origin);
    return;
  }
  if (low == 1) requireAny(operands, unless, origin);
  requireAtMostOne(std::move(operands), unless, origin);
}

/// A tree: at most one in each run, and at most one run that has any.
void ClauseWriter::requireAtMostOne(std::vector<Literal> operands, std::span<const Literal> unless,
                                    uint32_t origin) {
  const auto excludePairs = [&](std::span<const Literal> run) {
    for (size_t second = 1; second < run.size(); ++second) {
      for (size_t first = 0; first < second; ++first) {
        const Literal pair[] = {-run[first], -run[second]};
        requireAny(pair, unless, origin);
      }
    }
  };
  std::erase(operands, -kTrueLiteral);
  while (operands.size() > kMostPairwise) {
    summarizeRuns(operands, kMostPairwise - 2, [&](std::span<const Literal> run) {
      excludePairs(run);
      return anyOf(run);
    });
  }
  excludePairs(operands);
}

Literal ClauseWriter::between(uint32_t low, uint32_t high, std::vector<Literal> operands) {
  const auto count = static_cast<uint32_t>(operands.size());
  const auto capOf = [count](uint32_t from, uint32_t to) { return to < count ? to + 1 : from; };
  if (capOf(count - high, count - low) < capOf(low, high)) {
    for (Literal& operand : operands) operand = -operand;
    return between(count - high, count - low, std::move(operands));
  }

  // Unit propagation sees all that follows from a bound on a sorting network.
  const std::vector<Literal> sorted =
      firstSortedOutputs<Literal>(operands, capOf(low, high), [this](Literal left, Literal right) {
        return std::pair{either(left, right), both(left, right)};
      });
  const Literal enough = low == 0 ? kTrueLiteral : sorted[low - 1];
  return both(enough, high < count ? -sorted[high] : kTrueLiteral);
}

} // namespace lineup
