// Orders things that are defined in terms of each other, and finds cycles and excessive depth.
#pragma once

#include "diagnostics/Diagnostic.h"

#include <functional>
#include <optional>
#include <span>

namespace lineup::sema {

/// Node `from` names node `to` at `range`.
struct Dependency {
  uint32_t from;
  uint32_t to;
  SourceRange range;
  bool nests = true; ///< Whether it counts towards the nesting limit.
};

struct DependencyOrder {
  /// Every node, after all that it names through dependencies that are not cut.
  std::vector<uint32_t> nodes;
  /// For each dependency: leaving it out is needed to end a cycle or to keep within the limit.
  std::vector<bool> cut;
  /// Cycles that share no node, each as its dependencies in order.
  std::vector<std::vector<size_t>> cycles;
  /// The first dependency that passed the nesting limit, other than through a cycle.
  std::optional<size_t> tooDeep;
};

/// Takes linear time and does not recurse.
DependencyOrder orderDependencies(size_t nodeCount, std::span<const Dependency> dependencies);

/// How messages speak of one kind of dependency.
struct DependencyWording {
  std::string_view noun;    ///< "class"
  std::string_view verb;    ///< "inherits from"
  std::string_view nesting; ///< What the limit is on: "classes".
  std::function<std::string(uint32_t)> nameOf;
};

/// Reports each cycle at its last dependency in reading order, and the nesting limit.
void reportProblems(const DependencyOrder& order, std::span<const Dependency> dependencies,
                    const DependencyWording& wording, Diagnostics& diagnostics);

} // namespace lineup::sema
