// A walk over a graph that may be too deep for recursion.
#pragma once

#include <utility>
#include <vector>

namespace lineup::step {

/// Calls `visit(node, children)` for `root` and all beneath it, children first and from left to
/// right. It passes over the nodes for which `isDone` holds, which `visit` must bring about.
/// `childrenOf` is called once for each visit, before those of the children.
template <typename Node, typename IsDone, typename ChildrenOf, typename Visit>
void visitPostOrder(Node root, IsDone isDone, ChildrenOf childrenOf, Visit visit) {
  if (isDone(root)) return;
  struct Frame {
    Node node;
    decltype(childrenOf(root)) children;
    size_t next = 0;
  };
  std::vector<Frame> stack;
  stack.push_back({root, childrenOf(root)});
  while (!stack.empty()) {
    Frame& top = stack.back();
    if (top.next == top.children.size()) {
      visit(top.node, top.children);
      stack.pop_back();
    } else if (const Node child = top.children[top.next++]; !isDone(child)) {
      stack.push_back({child, childrenOf(child)});
    }
  }
}

} // namespace lineup::step
