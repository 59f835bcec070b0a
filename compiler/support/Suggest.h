// "Did you mean": finds the candidate closest to a misspelt name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lineup {

/// Letter case is ignored and swapping two neighbours is one edit. Of equally close candidates the
/// bytewise first wins, so the answer does not depend on their order.
class Suggester {
public:
  explicit Suggester(std::string_view typed);

  /// Returns whether `candidate` is the new best.
  bool consider(std::string_view candidate);

  /// Empty when nothing was close enough to be a likely slip.
  const std::optional<std::string>& best() const { return best_; }

  /// "; did you mean 'x'?" or nothing, to end a one-line message.
  std::string hint() const;

private:
  std::string typed_;
  size_t allowedEdits_;
  std::optional<std::string> best_;
};

/// `Suggester::hint` over a container of names.
template <typename Names>
std::string didYouMean(std::string_view typed, const Names& candidates) {
  Suggester suggester(typed);
  for (const auto& candidate : candidates) suggester.consider(candidate);
  return suggester.hint();
}

} // namespace lineup
