// A tree decomposition of a graph, by greedy vertex elimination.
#pragma once

#include "support/Budget.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace lineup::counting {

using Vertex = uint32_t;

struct Graph {
  uint32_t vertexCount = 0;
  /// Repeats and loops are ignored.
  std::vector<std::pair<Vertex, Vertex>> edges;
};

/// For a connected graph, a tree of vertex sets. Removing one bag's vertices from the graph
/// separates the vertices that lie in different directions from that bag.
struct TreeDecomposition {
  std::vector<std::vector<Vertex>> bags;
  /// Each bag but the last, which is the root, has a later bag as its parent.
  std::vector<uint32_t> parents;
};

struct EliminationOptions {
  /// Eliminate the vertex that adds the fewest edges, not the one with the fewest neighbours.
  /// Slower, and usually narrower.
  bool minimizeFill = false;
  /// Breaks ties.
  uint32_t seed = 0;
};

/// Takes time about linear in the graph: a core that is too dense to eliminate becomes the root
/// bag.
TreeDecomposition decompose(const Graph& graph, EliminationOptions options, const Budget& budget);

} // namespace lineup::counting
