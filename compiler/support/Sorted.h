// Sets kept as sorted vectors.
#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

namespace lineup {

template <typename T>
void sortUnique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <typename T>
bool sortedContains(const std::vector<T>& items, const T& item) {
  return std::binary_search(items.begin(), items.end(), item);
}

template <typename T>
std::vector<T> sortedDifference(const std::vector<T>& all, const std::vector<T>& some) {
  std::vector<T> rest;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(), std::back_inserter(rest));
  return rest;
}

} // namespace lineup
