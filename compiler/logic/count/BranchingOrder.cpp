#include "logic/count/BranchingOrder.h"

#include <algorithm>

namespace lineup::counting {
namespace {

constexpr uint32_t kSmallestHalvedGroup = 4;
constexpr uint32_t kWideGroup = 32;

/// Walks a tree decomposition from its centre and numbers the vertices by the bag in which they are
/// first met. The walk is depth first: where one wide constraint keeps the branches connected, the
/// search then finishes one before it opens the next, and meets its cached states again.
class BagWalk {
public:
  explicit BagWalk(const TreeDecomposition& tree)
      : bags_(tree.bags), adjacent_(bags_.size()), visited_(bags_.size()), parents_(bags_.size()),
        sizes_(bags_.size()), widths_(bags_.size()) {
    for (uint32_t bag = 0; bag < tree.parents.size(); ++bag) {
      adjacent_[bag].push_back(tree.parents[bag]);
      adjacent_[tree.parents[bag]].push_back(bag);
    }
  }

  std::vector<uint32_t> rankVertices(uint32_t vertexCount) {
    std::vector<uint32_t> ranks(vertexCount, UINT32_MAX);
    std::vector<uint32_t> stack{centreOfPiece(0)};
    for (uint32_t rank = 0; !stack.empty(); ++rank) {
      uint32_t bag = stack.back();
      stack.pop_back();
      // Halving a long, thin piece keeps the search shallow. In a wide one it would multiply the
      // states of two separators.
      if (widths_[bag] <= kThinBag && sizes_[bag] > kLongPiece) bag = centreOfPiece(bag);
      visited_[bag] = true;
      for (Vertex vertex : bags_[bag]) ranks[vertex] = std::min(ranks[vertex], rank);
      const auto firstChild = static_cast<std::ptrdiff_t>(stack.size());
      for (uint32_t next : adjacent_[bag])
        if (!visited_[next]) stack.push_back(next);
      std::sort(stack.begin() + firstChild, stack.end(), [&](uint32_t left, uint32_t right) {
        return std::pair(sizes_[left], left) < std::pair(sizes_[right], right);
      });
    }
    return ranks;
  }

private:
  static constexpr uint32_t kThinBag = 12;
  static constexpr uint32_t kLongPiece = 200;

  /// Roots the unvisited piece around `root` there and measures its subtrees. Returns its bags,
  /// parents first.
  std::vector<uint32_t> measurePiece(uint32_t root) {
    std::vector<uint32_t> piece{root};
    parents_[root] = root;
    for (size_t index = 0; index < piece.size(); ++index) {
      const uint32_t bag = piece[index];
      sizes_[bag] = 1;
      widths_[bag] = static_cast<uint32_t>(bags_[bag].size());
      for (uint32_t next : adjacent_[bag]) {
        if (visited_[next] || next == parents_[bag]) continue;
        parents_[next] = bag;
        piece.push_back(next);
      }
    }
    for (size_t index = piece.size() - 1; index > 0; --index) {
      const uint32_t bag = piece[index];
      sizes_[parents_[bag]] += sizes_[bag];
      widths_[parents_[bag]] = std::max(widths_[parents_[bag]], widths_[bag]);
    }
    return piece;
  }

  uint32_t centreOfPiece(uint32_t entry) {
    const std::vector<uint32_t> piece = measurePiece(entry);
    const uint32_t centre = *std::find_if(piece.rbegin(), piece.rend(), [&](uint32_t bag) {
      return 2 * size_t{sizes_[bag]} > piece.size();
    });
    measurePiece(centre);
    return centre;
  }

  const std::vector<std::vector<Vertex>>& bags_;
  std::vector<std::vector<uint32_t>> adjacent_;
  std::vector<bool> visited_;
  std::vector<uint32_t> parents_;
  std::vector<uint32_t> sizes_;  ///< Bags in the subtree.
  std::vector<uint32_t> widths_; ///< Of the widest bag in the subtree.
};

} // namespace

BranchingOrder::BranchingOrder(const Residual& residual, const Budget& budget)
    : residual_(residual), budget_(budget), ranks_(residual.variableCount()),
      depths_(residual.variableCount()) {}

void BranchingOrder::plan(std::span<const Variable> component) {
  graph_ = graphOf(residual_, component);
  // What the graph leaves out is decided last, and so by propagation.
  for (Variable variable : component) ranks_[variable] = UINT32_MAX;
  if (graph_.ofTables) measureDepths(component);
  width_ = SIZE_MAX;
  attempts_ = 0;
  adoptIfNarrower({});
}

bool BranchingOrder::improve() {
  return adoptIfNarrower({.minimizeFill = true, .seed = ++attempts_});
}

Decision BranchingOrder::choose(std::span<const Variable> component) const {
  const Variable best =
      *std::min_element(component.begin(), component.end(), [&](Variable left, Variable right) {
        if (ranks_[left] != ranks_[right]) return ranks_[left] < ranks_[right];
        if (depths_[left] != depths_[right]) return depths_[left] < depths_[right];
        return residual_.occurrences(left).size() > residual_.occurrences(right).size();
      });
  const ConstraintIndex group = groupToHalve(best);
  if (group == kNoConstraint) return {{negate(positive(best)), positive(best)}};

  std::vector<Literal> members;
  for (const Residual::Operand& operand : residual_.openOperands(group))
    members.push_back(operand.literal);
  std::sort(members.begin(), members.end(), [&](Literal left, Literal right) {
    return std::pair(ranks_[variableOf(left)], left) < std::pair(ranks_[variableOf(right)], right);
  });
  const size_t half = members.size() / 2;
  return {std::move(members), half, group};
}

/// Trying the n members of a category in turn goes over the component n times, and halving them
/// only log n times. But halving settles the whole category at once, so it must either be due as a
/// whole or be so wide that this is the lesser cost.
ConstraintIndex BranchingOrder::groupToHalve(Variable variable) const {
  for (const Residual::Occurrence& occurrence : residual_.occurrences(variable)) {
    const Constraint& constraint = residual_.constraint(occurrence.constraint);
    if (constraint.high != 1 || constraint.size < kSmallestHalvedGroup ||
        residual_.value(constraint.output) != Value::True)
      continue;
    const auto members = residual_.openOperands(occurrence.constraint);
    const auto isDue = [&](const Residual::Operand& member) {
      return ranks_[variableOf(member.literal)] == ranks_[variable];
    };
    if (members.size() >= kWideGroup || std::all_of(members.begin(), members.end(), isDue))
      return occurrence.constraint;
  }
  return kNoConstraint;
}

/// A table is a tree of its rows. Taking its columns from the top cuts off whole branches and
/// leaves the others untouched, so that keys stay short and equal branches meet in the cache.
void BranchingOrder::measureDepths(std::span<const Variable> component) {
  for (auto variable = component.rbegin(); variable != component.rend(); ++variable)
    for (const Residual::Occurrence& occurrence : residual_.occurrences(*variable)) {
      const Variable reader = variableOf(residual_.constraint(occurrence.constraint).output);
      depths_[*variable] = std::max(depths_[*variable], depths_[reader] + 1);
    }
}

bool BranchingOrder::adoptIfNarrower(EliminationOptions options) {
  const TreeDecomposition tree = decompose(graph_, options, budget_);
  size_t width = 0;
  for (const std::vector<Vertex>& bag : tree.bags) width = std::max(width, bag.size());
  if (width >= width_) return false;
  width_ = width;
  const std::vector<uint32_t> ranks = BagWalk(tree).rankVertices(graph_.vertexCount);
  for (size_t index = 0; index < graph_.variables.size(); ++index)
    ranks_[graph_.variables[index]] = ranks[index];
  if (graph_.ofTables) rankGroupsAsOne();
  return true;
}

/// To a table a category is one column. Half deciding several would multiply their states.
void BranchingOrder::rankGroupsAsOne() {
  for (Variable variable : graph_.variables) {
    for (const Residual::Occurrence& occurrence : residual_.occurrences(variable)) {
      const Constraint& constraint = residual_.constraint(occurrence.constraint);
      if (occurrence.operandSlot != constraint.firstOperand || constraint.high != 1 ||
          constraint.output != kTrue)
        continue;
      const auto members = residual_.openOperands(occurrence.constraint);
      uint32_t first = UINT32_MAX;
      for (const Residual::Operand& member : members)
        first = std::min(first, ranks_[variableOf(member.literal)]);
      for (const Residual::Operand& member : members) ranks_[variableOf(member.literal)] = first;
    }
  }
}

} // namespace lineup::counting
