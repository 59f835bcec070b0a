// Evaluates expressions and tables on 64 configurations at once.
#include "model/Evaluator.h"

#include <algorithm>
#include <array>
#include <bit>

namespace lineup {
namespace {

constexpr Lanes kAllLanes = ~Lanes{0};

/// Counts in each lane. Word `i` holds bit `i` of all 64 counts.
class LaneCounter {
public:
  void add(Lanes lanes) {
    for (size_t bit = 0; lanes != 0; ++bit) {
      if (bit == width_) bits_[width_++] = 0;
      const Lanes carry = bits_[bit] & lanes;
      bits_[bit] ^= lanes;
      lanes = carry;
    }
  }

  Lanes atLeast(uint64_t bound) const {
    if (static_cast<size_t>(std::bit_width(bound)) > width_) return 0;
    Lanes result = kAllLanes;
    for (size_t bit = 0; bit < width_; ++bit)
      result = (bound >> bit & 1) != 0 ? result & bits_[bit] : result | bits_[bit];
    return result;
  }

private:
  std::array<Lanes, 64> bits_;
  size_t width_ = 0;
};

LaneSource inEveryLane(const Membership& has) {
  return [&has](SpecificationId id) { return has(id) ? kAllLanes : Lanes{0}; };
}

/// Where each distinct cell of a column matches.
std::vector<Lanes> evaluateCells(const Model& model, const Column& column, const LaneSource& has) {
  std::optional<Lanes> occupied;
  std::vector<Lanes> matches;
  for (const Cell& cell : column.cells) {
    Lanes lanes = cell.any ? kAllLanes : 0;
    for (SpecificationId id : cell.specifications) lanes |= has(id);
    if (cell.none && !occupied) {
      occupied = 0;
      for (SpecificationId id : model.categories[column.category].specifications)
        *occupied |= has(id);
    }
    matches.push_back(cell.none ? lanes | ~*occupied : lanes);
  }
  return matches;
}

} // namespace

Evaluator::Evaluator(const Expressions& expressions, std::span<const ExprId> roots) {
  const std::vector<ExprId> nodes = expressions.reachableFrom(roots);
  auto stepOf = [&](ExprId id) {
    return static_cast<uint32_t>(std::lower_bound(nodes.begin(), nodes.end(), id) - nodes.begin());
  };
  for (ExprId id : nodes) {
    const ExprKind kind = expressions.kind(id);
    const auto firstInput = static_cast<uint32_t>(inputs_.size());
    for (ExprId operand : expressions.countedOperands(id)) inputs_.push_back(stepOf(operand));
    const auto value = kind == ExprKind::Specification
                           ? static_cast<uint32_t>(expressions.specification(id))
                           : expressions.bound(id);
    steps_.push_back({kind, value, firstInput, static_cast<uint32_t>(inputs_.size()) - firstInput});
  }
  for (ExprId root : roots) rootSteps_.push_back(stepOf(root));
  values_.resize(steps_.size());
}

void Evaluator::run(const LaneSource& has) {
  for (size_t index = 0; index < steps_.size(); ++index)
    values_[index] = evaluate(steps_[index], has);
}

void Evaluator::runOne(const Membership& has) { run(inEveryLane(has)); }

Lanes Evaluator::evaluate(const Step& step, const LaneSource& has) const {
  const std::span<const uint32_t> inputs(inputs_.data() + step.firstInput, step.inputCount);
  switch (step.kind) {
  case ExprKind::Invalid: break;
  case ExprKind::Specification: return has(SpecificationId{step.value});
  case ExprKind::Condition: return values_[inputs[0]];
  case ExprKind::Not: return ~values_[inputs[0]];
  case ExprKind::Implies: return ~values_[inputs[0]] | values_[inputs[1]];
  case ExprKind::Equivalent: return ~(values_[inputs[0]] ^ values_[inputs[1]]);
  case ExprKind::And: {
    Lanes all = kAllLanes;
    for (uint32_t input : inputs) all &= values_[input];
    return all;
  }
  case ExprKind::AnyOf:
  case ExprKind::EachOf:
  case ExprKind::Or: {
    Lanes any = 0;
    for (uint32_t input : inputs) any |= values_[input];
    return any;
  }
  case ExprKind::OneOf:
  case ExprKind::AtLeast:
  case ExprKind::AtMost: {
    LaneCounter count;
    for (uint32_t input : inputs) count.add(values_[input]);
    if (step.kind == ExprKind::OneOf) return count.atLeast(1) & ~count.atLeast(2);
    if (step.kind == ExprKind::AtLeast) return count.atLeast(step.value);
    return ~count.atLeast(uint64_t{step.value} + 1);
  }
  }
  return 0;
}

bool holds(const Model& model, ExprId expression, const Membership& has) {
  Evaluator evaluator(model.expressions, {&expression, 1});
  evaluator.runOne(has);
  return evaluator.holds(0);
}

Lanes evaluateTable(const Model& model, const VariantTable& table, const LaneSource& has) {
  std::vector<std::vector<Lanes>> matches;
  for (const Column& column : table.columns) matches.push_back(evaluateCells(model, column, has));

  Lanes matched = 0;
  for (size_t index = 0; index < table.rowCount() && matched != kAllLanes; ++index) {
    const std::span<const uint32_t> row = table.row(index);
    Lanes lanes = ~matched;
    for (size_t column = 0; column < row.size() && lanes != 0; ++column)
      lanes &= matches[column][row[column]];
    matched |= lanes;
  }
  return matched;
}

bool holds(const Model& model, const VariantTable& table, const Membership& has) {
  return evaluateTable(model, table, inEveryLane(has)) != 0;
}

} // namespace lineup
