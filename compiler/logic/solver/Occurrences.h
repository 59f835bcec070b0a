// For each literal, the clauses that contain it.
#pragma once

#include "logic/encoding/Cnf.h"

namespace lineup {

class Occurrences {
public:
  /// Indexes the clauses that are in `cnf` now, for good.
  explicit Occurrences(const Cnf& cnf);

  std::span<const uint32_t> permanent(Literal literal) const {
    const size_t slot = slotOf(literal);
    if (slot + 1 >= starts_.size()) return {};
    return {clauses_.data() + starts_[slot], clauses_.data() + starts_[slot + 1]};
  }

  /// Indexes a later clause, until `clearTemporary`.
  void addTemporary(uint32_t index, std::span<const Literal> clause);
  void clearTemporary();

  /// Calls `visit(index)` for each later clause until it returns false, and says whether none did.
  template <typename Visit>
  bool allTemporary(Literal literal, const Visit& visit) const {
    const size_t slot = slotOf(literal);
    for (uint32_t link = slot < heads_.size() ? heads_[slot] : kEnd; link != kEnd;
         link = links_[link].next)
      if (!visit(links_[link].clause)) return false;
    return true;
  }

private:
  static constexpr uint32_t kEnd = UINT32_MAX;
  struct Link {
    uint32_t clause;
    uint32_t next;
    uint32_t slot;
  };

  static uint32_t slotOf(Literal literal) {
    return static_cast<uint32_t>(literal > 0 ? 2 * literal : 1 - 2 * literal);
  }

  std::vector<uint32_t> starts_;
  std::vector<uint32_t> clauses_;
  std::vector<uint32_t> heads_;
  std::vector<Link> links_;
};

} // namespace lineup
