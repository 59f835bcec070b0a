// The truth of expressions and tables in given configurations.
#pragma once

#include "model/Model.h"

#include <functional>

namespace lineup {

/// A truth value in each of 64 configurations, one to a bit.
using Lanes = uint64_t;

/// Says which of the 64 configurations have a specification.
using LaneSource = std::function<Lanes(SpecificationId)>;

/// Says whether one configuration has a specification.
using Membership = std::function<bool(SpecificationId)>;

/// Evaluates a fixed list of expressions, again and again. Shared operands are evaluated once,
/// and a run takes time in proportion to the nodes beneath the roots, without recursion.
class Evaluator {
public:
  Evaluator(const Expressions& expressions, std::span<const ExprId> roots);

  void run(const LaneSource& has);
  /// Evaluates a single configuration; read the results with `holds`.
  void runOne(const Membership& has);

  /// The value of `roots[index]` in the last run.
  Lanes lanes(size_t index) const { return values_[rootSteps_[index]]; }
  bool holds(size_t index) const { return (lanes(index) & 1) != 0; }

private:
  struct Step {
    ExprKind kind;
    uint32_t value; ///< The specification or the bound.
    uint32_t firstInput;
    uint32_t inputCount;
  };

  Lanes evaluate(const Step& step, const LaneSource& has) const;

  std::vector<Step> steps_;
  std::vector<uint32_t> inputs_; ///< Indices of earlier steps.
  std::vector<uint32_t> rootSteps_;
  std::vector<Lanes> values_;
};

/// Whether one expression holds in one configuration. For many, keep an Evaluator.
bool holds(const Model& model, ExprId expression, const Membership& has);

/// In which of 64 configurations some row of a table matches.
Lanes evaluateTable(const Model& model, const VariantTable& table, const LaneSource& has);

/// Whether some row of a table matches one configuration.
bool holds(const Model& model, const VariantTable& table, const Membership& has);

} // namespace lineup
