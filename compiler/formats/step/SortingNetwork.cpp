// Batcher's odd-even merge sort over truth values, true ones first. Output i of a sorted list
// holds when more than i inputs do.
#include "formats/step/SortingNetwork.h"

namespace lineup::step {
namespace {

void appendSortedPair(Formulas& formulas, FormulaList& out, FormulaId left, FormulaId right) {
  for (Operator op : {Operator::Or, Operator::And})
    out.push_back(left == right ? left : formulas.intern(op, {left, right}));
}

FormulaList everyOther(const FormulaList& list, size_t first) {
  FormulaList picked;
  for (size_t index = first; index < list.size(); index += 2) picked.push_back(list[index]);
  return picked;
}

FormulaList merged(Formulas& formulas, const FormulaList& left, const FormulaList& right) {
  if (left.empty() || right.empty()) return left.empty() ? right : left;
  FormulaList result;
  if (left.size() == 1 && right.size() == 1) {
    appendSortedPair(formulas, result, left[0], right[0]);
    return result;
  }
  const FormulaList even = merged(formulas, everyOther(left, 0), everyOther(right, 0));
  const FormulaList odd = merged(formulas, everyOther(left, 1), everyOther(right, 1));
  result.push_back(even[0]);
  size_t index = 0;
  for (; index < odd.size() && index + 1 < even.size(); ++index)
    appendSortedPair(formulas, result, odd[index], even[index + 1]);
  if (index < odd.size()) result.push_back(odd[index]);
  if (index + 1 < even.size()) result.push_back(even[index + 1]);
  return result;
}

/// The first `count` outputs, which are all that later merges need.
FormulaList sorted(Formulas& formulas, std::span<const FormulaId> inputs, size_t count) {
  if (inputs.size() == 1) return {inputs[0]};
  const size_t half = inputs.size() / 2;
  const FormulaList left = sorted(formulas, inputs.first(half), count);
  const FormulaList right = sorted(formulas, inputs.subspan(half), count);
  FormulaList result = merged(formulas, left, right);
  if (result.size() > count) result.resize(count);
  return result;
}

} // namespace

FormulaId threshold(Formulas& formulas, std::span<const FormulaId> inputs, size_t count) {
  return sorted(formulas, inputs, count).back();
}

} // namespace lineup::step
