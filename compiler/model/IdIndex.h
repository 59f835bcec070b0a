// A hash index over ids whose keys live elsewhere, usually in a Table. It stores no key and
// allocates nothing per entry, so that rebuilding a model on each keystroke stays cheap.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace lineup {

/// Folds `value` into a running hash.
constexpr uint64_t mixHash(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
  return hash ^ (hash >> 32);
}

template <typename Id>
class IdIndex {
public:
  /// The id stored under `hash` for which `matches(id)` holds. Keys must be unique.
  template <typename Matches>
  std::optional<Id> find(uint64_t hash, Matches matches) const {
    if (slots_.empty()) return std::nullopt;
    const auto tag = static_cast<uint32_t>(hash);
    for (size_t at = tag & mask(); slots_[at].id != kFree; at = (at + 1) & mask())
      if (slots_[at].tag == tag && matches(Id{slots_[at].id})) return Id{slots_[at].id};
    return std::nullopt;
  }

  void insert(uint64_t hash, Id id) {
    reserve(++size_);
    place({static_cast<uint32_t>(hash), static_cast<uint32_t>(id)});
  }

  /// Makes room for `count` ids. The slots stay at most half full.
  void reserve(size_t count) {
    if (2 * count <= slots_.size()) return;
    size_t capacity = std::max<size_t>(8, slots_.size());
    while (capacity < 2 * count) capacity *= 2;
    for (Slot slot : std::exchange(slots_, std::vector<Slot>(capacity)))
      if (slot.id != kFree) place(slot);
  }

private:
  static constexpr uint32_t kFree = UINT32_MAX;
  struct Slot {
    uint32_t tag = 0;
    uint32_t id = kFree;
  };

  size_t mask() const { return slots_.size() - 1; }

  void place(Slot slot) {
    size_t at = slot.tag & mask();
    while (slots_[at].id != kFree) at = (at + 1) & mask();
    slots_[at] = slot;
  }

  std::vector<Slot> slots_;
  size_t size_ = 0;
};

} // namespace lineup
