// Names for the features of a written UVL model, which all share one namespace.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace lineup::uvl {

class FeatureNames {
public:
  /// A new name as close to `wanted` as UVL allows, in quotes where it needs them.
  std::string claim(std::string_view wanted);

private:
  std::unordered_set<std::string> taken_;
  /// The last number given to each name that was wanted more than once.
  std::unordered_map<std::string, size_t> clashes_;
};

} // namespace lineup::uvl
