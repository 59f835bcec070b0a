#include "logic/count/Elimination.h"

#include <algorithm>
#include <llvm/ADT/DenseSet.h>
#include <queue>
#include <random>
#include <tuple>

namespace lineup::counting {
namespace {

/// A bag this wide guides no search any more.
constexpr uint32_t kWidestBag = 200;
/// Beyond this degree the fill is taken to be that of unconnected neighbours.
constexpr uint32_t kWidestExactFill = 48;
constexpr uint64_t kBaseWork = 20'000'000;
constexpr uint64_t kWorkPerEdge = 10;

class Eliminator {
public:
  Eliminator(const Graph& graph, EliminationOptions options)
      : options_(options), random_(options.seed), neighbours_(graph.vertexCount),
        degrees_(graph.vertexCount), costs_(graph.vertexCount), bagOf_(graph.vertexCount, kNoBag),
        workLimit_(kBaseWork + kWorkPerEdge * graph.edges.size()) {
    edges_.reserve(graph.edges.size());
    for (auto [first, second] : graph.edges)
      if (first != second) connect(first, second);
    for (Vertex vertex = 0; vertex < graph.vertexCount; ++vertex) enqueue(vertex);
  }

  TreeDecomposition run(const Budget& budget) {
    while (!queue_.empty() && work_ < workLimit_) {
      const auto [cost, tieBreak, vertex] = queue_.top();
      queue_.pop();
      if (bagOf_[vertex] != kNoBag || cost != costs_[vertex]) continue;
      if (degrees_[vertex] > kWidestBag) break;
      if (result_.bags.size() % 256 == 0) budget.check();
      eliminate(vertex);
    }
    addRootBag();
    linkBags();
    return std::move(result_);
  }

private:
  static constexpr uint32_t kNoBag = UINT32_MAX;
  using Candidate = std::tuple<uint64_t, uint32_t, Vertex>;

  static std::pair<Vertex, Vertex> edge(Vertex first, Vertex second) {
    return std::minmax(first, second);
  }

  void connect(Vertex first, Vertex second) {
    ++work_;
    if (!edges_.insert(edge(first, second)).second) return;
    neighbours_[first].push_back(second);
    neighbours_[second].push_back(first);
    ++degrees_[first];
    ++degrees_[second];
  }

  std::vector<Vertex>& liveNeighbours(Vertex vertex) {
    std::erase_if(neighbours_[vertex], [&](Vertex other) { return bagOf_[other] != kNoBag; });
    return neighbours_[vertex];
  }

  uint64_t fill(Vertex vertex) {
    const uint64_t degree = degrees_[vertex];
    uint64_t missing = degree * (degree - 1) / 2;
    if (degree > kWidestExactFill) return missing;
    work_ += missing;
    const std::vector<Vertex>& around = liveNeighbours(vertex);
    for (size_t first = 0; first < around.size(); ++first)
      for (size_t second = 0; second < first; ++second)
        missing -= edges_.count(edge(around[first], around[second]));
    return missing;
  }

  void enqueue(Vertex vertex) {
    costs_[vertex] = options_.minimizeFill ? fill(vertex) : degrees_[vertex];
    if (degrees_[vertex] <= kWidestBag)
      queue_.emplace(costs_[vertex], static_cast<uint32_t>(random_()), vertex);
  }

  void eliminate(Vertex vertex) {
    std::vector<Vertex> bag = std::move(liveNeighbours(vertex));
    bagOf_[vertex] = static_cast<uint32_t>(result_.bags.size());
    for (size_t first = 0; first < bag.size(); ++first) {
      --degrees_[bag[first]];
      for (size_t second = 0; second < first; ++second) connect(bag[first], bag[second]);
    }
    for (Vertex neighbour : bag) enqueue(neighbour);
    bag.push_back(vertex);
    result_.bags.push_back(std::move(bag));
  }

  void addRootBag() {
    std::vector<Vertex> rest;
    for (Vertex vertex = 0; vertex < bagOf_.size(); ++vertex) {
      if (bagOf_[vertex] != kNoBag) continue;
      bagOf_[vertex] = static_cast<uint32_t>(result_.bags.size());
      rest.push_back(vertex);
    }
    result_.bags.push_back(std::move(rest));
  }

  /// A bag hangs from that of its first neighbour to go, which holds all the others.
  void linkBags() {
    const auto root = static_cast<uint32_t>(result_.bags.size() - 1);
    result_.parents.assign(root, root);
    for (uint32_t bag = 0; bag < root; ++bag)
      for (Vertex vertex : result_.bags[bag])
        if (bagOf_[vertex] != bag)
          result_.parents[bag] = std::min(result_.parents[bag], bagOf_[vertex]);
  }

  EliminationOptions options_;
  std::mt19937 random_;
  llvm::DenseSet<std::pair<Vertex, Vertex>> edges_;
  std::vector<std::vector<Vertex>> neighbours_; ///< May still list eliminated vertices.
  std::vector<uint32_t> degrees_;
  std::vector<uint64_t> costs_; ///< Queue entries with another cost are out of date.
  std::vector<uint32_t> bagOf_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
  uint64_t work_ = 0;
  uint64_t workLimit_;
  TreeDecomposition result_;
};

} // namespace

TreeDecomposition decompose(const Graph& graph, EliminationOptions options, const Budget& budget) {
  return Eliminator(graph, options).run(budget);
}

} // namespace lineup::counting
