// Flat tables behind typed ids. An id is an `enum class : uint32_t`, so passing one kind where
// another belongs does not compile.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace lineup {

template <typename Id>
concept TypedId = std::is_enum_v<Id>;

template <TypedId Id>
constexpr uint32_t toIndex(Id id) {
  return static_cast<uint32_t>(id);
}

/// The id that names nothing.
template <TypedId Id>
inline constexpr Id kNone = static_cast<Id>(UINT32_MAX);

template <TypedId Id>
constexpr bool isValid(Id id) {
  return id != kNone<Id>;
}

/// The ids from `first` up to but not including `last`, for a range-based loop.
template <TypedId Id>
class IdRange {
public:
  struct Iterator {
    uint32_t index;
    Id operator*() const { return static_cast<Id>(index); }
    Iterator& operator++() { return ++index, *this; }
    bool operator==(const Iterator&) const = default;
  };

  IdRange() = default;
  IdRange(uint32_t first, uint32_t last) : first_(first), last_(last) {}

  Iterator begin() const { return {first_}; }
  Iterator end() const { return {last_}; }
  uint32_t size() const { return last_ - first_; }
  bool empty() const { return first_ == last_; }

private:
  uint32_t first_ = 0;
  uint32_t last_ = 0;
};

template <TypedId Id, typename T>
class Table {
public:
  Table() = default;
  explicit Table(size_t size, const T& value = T()) : rows_(size, value) {}

  Id add(T row) {
    rows_.push_back(std::move(row));
    return static_cast<Id>(rows_.size() - 1);
  }

  decltype(auto) operator[](Id id) {
    assert(toIndex(id) < rows_.size());
    return rows_[toIndex(id)];
  }
  decltype(auto) operator[](Id id) const {
    assert(toIndex(id) < rows_.size());
    return rows_[toIndex(id)];
  }

  uint32_t size() const { return static_cast<uint32_t>(rows_.size()); }
  bool empty() const { return rows_.empty(); }
  IdRange<Id> ids() const { return {0, size()}; }
  void reserve(size_t size) { rows_.reserve(size); }
  void resize(size_t size, const T& value = T()) { rows_.resize(size, value); }

  auto begin() { return rows_.begin(); }
  auto end() { return rows_.end(); }
  auto begin() const { return rows_.begin(); }
  auto end() const { return rows_.end(); }

private:
  std::vector<T> rows_;
};

} // namespace lineup
