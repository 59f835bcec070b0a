// Parent links that form no cycle.
#pragma once

#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace lineup::step {

class Forest {
public:
  explicit Forest(size_t size) : parents_(size), shortcuts_(size) {
    std::iota(shortcuts_.begin(), shortcuts_.end(), 0);
  }

  std::optional<uint32_t> parent(uint32_t node) const { return parents_[node]; }

  /// Fails if `child` has a parent already, or is `parent` or above it.
  bool attach(uint32_t child, uint32_t parent) {
    if (parents_[child] || root(parent) == child) return false;
    parents_[child] = shortcuts_[child] = parent;
    return true;
  }

  uint32_t root(uint32_t node) {
    for (; shortcuts_[node] != node; node = shortcuts_[node])
      shortcuts_[node] = shortcuts_[shortcuts_[node]];
    return node;
  }

private:
  std::vector<std::optional<uint32_t>> parents_;
  std::vector<uint32_t> shortcuts_; ///< Some ancestor, or the node itself for a root.
};

} // namespace lineup::step
