// Judges a stream of orders as products of one class, and sums their demand for parts.
#pragma once

#include "logic/bill/BillMaker.h"
#include "logic/bill/Demand.h"
#include "logic/orders/Refusals.h"

#include <unordered_map>

namespace lineup {

struct Verdict {
  bool valid = false;
  /// For an invalid order: what is wrong, and what to change. One line.
  std::string reason;
  /// Some of its parts hang on a choice that it leaves open, and are in no total.
  bool hasOpenLines = false;
};

struct OrderTerms {
  ClassId productClass{};
  /// Added to every order. Unlike an order's own choices, these may be `part usage`.
  std::vector<SpecificationId> shared;
  bool sumDemand = false;
  /// Of the finals that stand in for their neutral uses; may be empty.
  std::string status;
};

/// Real orders repeat, so verdicts are remembered, within a fixed amount of memory.
class OrderJudge {
public:
  /// The time limit holds for each order. Throws UsageError if the shared choices alone conflict.
  OrderJudge(const Model& model, OrderTerms terms, const WorkOptions& work);

  /// The result is valid until the next call. A valid order adds to the demand `quantity` times.
  const Verdict& judge(std::span<const SpecificationId> choices, const Decimal& quantity);

  /// The demand of the valid orders so far.
  std::vector<PartTotal> totals();

private:
  using Choices = std::vector<SpecificationId>; ///< In id order, each once.

  struct ChoicesHash {
    size_t operator()(const Choices& choices) const;
  };
  struct Case {
    Verdict verdict;
    Bill bill;
    /// How often it was ordered since the last `settleDemand`.
    Decimal quantity;
  };

  Case examine(const Choices& choices);
  std::string whyNotOrderable(const Choices& choices) const;
  void settleDemand();

  const Model& model_;
  OrderTerms terms_;
  WorkOptions work_;
  Theory theory_;
  Reasoner reasoner_;
  Resolver resolver_;
  Refusals refusals_;
  ClassView view_;
  std::optional<BillMaker> billMaker_;
  Demand demand_;
  std::unordered_map<Choices, Case, ChoicesHash> cases_;
  size_t rememberedBytes_ = 0;
  Choices scratch_;
};

} // namespace lineup
