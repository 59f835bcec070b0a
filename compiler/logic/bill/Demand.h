// How much of each part one or many bills need, through all levels of their assemblies.
#pragma once

#include "logic/bill/Bill.h"

namespace lineup {

struct PartTotal {
  PartId part{};
  Unit unit{};
  Decimal quantity;

  bool operator==(const PartTotal&) const = default;
};

class Demand {
public:
  explicit Demand(const Model& model) : model_(model), timesUsed_(model.uses.size()) {}

  /// Adds the lines that are not open, `times` over.
  void add(const Bill& bill, const Decimal& times = Decimal(1));

  /// By part, then unit; an assembly is listed as well as its contents. No assembly is expanded,
  /// so this takes time in proportion to the model however long the bills are.
  std::vector<PartTotal> totals() const;

private:
  const Model& model_;
  Table<UseId, Decimal> timesUsed_;
};

/// The totals of a single bill.
std::vector<PartTotal> totalsOf(const Model& model, const Bill& bill);

} // namespace lineup
