// Counting with "and" and "or" alone: Batcher's odd-even merge sort over truth values.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

namespace lineup {

/// Sorts wires, the true ones first, so that output `i` holds when more than `i` inputs do.
/// `compare(a, b)` makes the pair of wires "a or b" and "a and b".
template <typename Wire, typename Compare>
class SortingNetwork {
public:
  using Wires = std::vector<Wire>;

  explicit SortingNetwork(Compare compare) : compare_(std::move(compare)) {}

  /// The first `count` outputs. They take n log² count gates, log n log count deep.
  Wires firstOutputs(std::span<const Wire> inputs, size_t count) const {
    if (inputs.size() <= 1) return {inputs.begin(), inputs.end()};
    const Wires left = firstOutputs(inputs.first(inputs.size() / 2), count);
    const Wires right = firstOutputs(inputs.subspan(inputs.size() / 2), count);
    Wires sorted = merge(left, right);
    sorted.resize(std::min(count, sorted.size()));
    return sorted;
  }

private:
  static Wires everyOther(const Wires& wires, size_t first) {
    Wires chosen;
    for (size_t index = first; index < wires.size(); index += 2) chosen.push_back(wires[index]);
    return chosen;
  }

  Wires merge(const Wires& left, const Wires& right) const {
    if (left.empty() || right.empty()) return left.empty() ? right : left;
    if (left.size() + right.size() == 2) {
      const auto [either, both] = compare_(left[0], right[0]);
      return {either, both};
    }
    const Wires even = merge(everyOther(left, 0), everyOther(right, 0));
    const Wires odd = merge(everyOther(left, 1), everyOther(right, 1));
    Wires merged{even.front()};
    size_t next = 0;
    for (; next < odd.size() && next + 1 < even.size(); ++next) {
      const auto [either, both] = compare_(odd[next], even[next + 1]);
      merged.insert(merged.end(), {either, both});
    }
    if (next < odd.size()) merged.push_back(odd[next]);
    if (next + 1 < even.size()) merged.push_back(even[next + 1]);
    return merged;
  }

  Compare compare_;
};

template <typename Wire, typename Compare>
std::vector<Wire> firstSortedOutputs(std::span<const Wire> inputs, size_t count, Compare compare) {
  return SortingNetwork<Wire, Compare>(std::move(compare)).firstOutputs(inputs, count);
}

} // namespace lineup
