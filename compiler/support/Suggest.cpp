#include "support/Suggest.h"

#include "support/Strings.h"
#include "support/Unicode.h"

#include <algorithm>

namespace lineup {
namespace {

constexpr size_t kMostEdits = 3;

/// The number of insertions, deletions, replacements and swaps between two texts, or any number
/// above `most` if it takes more than that.
size_t editDistance(std::string_view left, std::string_view right, size_t most) {
  // Generated codes share long prefixes, which cost nothing this way.
  while (!left.empty() && !right.empty() && left.front() == right.front()) {
    left.remove_prefix(1);
    right.remove_prefix(1);
  }
  if (left.empty() || right.empty()) return left.size() + right.size();
  const size_t gap = std::max(left.size(), right.size()) - std::min(left.size(), right.size());
  if (most == 0 || gap > most) return most + 1;

  size_t fewest = most + 1;
  const auto tryDropping = [&](size_t fromLeft, size_t fromRight) {
    if (fewest > 1)
      fewest = std::min(
          fewest, 1 + editDistance(left.substr(fromLeft), right.substr(fromRight), fewest - 2));
  };
  tryDropping(1, 1);
  tryDropping(1, 0);
  tryDropping(0, 1);
  if (left.size() > 1 && right.size() > 1 && left[0] == right[1] && left[1] == right[0])
    tryDropping(2, 2);
  return fewest;
}

} // namespace

Suggester::Suggester(std::string_view typed)
    : typed_(foldCase(typed)),
      allowedEdits_(std::min(kMostEdits, (countCodePoints(typed) + 1) / 3)) {}

bool Suggester::consider(std::string_view candidate) {
  const bool mayWinTie = !best_ || candidate < *best_;
  if (!mayWinTie && allowedEdits_ == 0) return false;
  const size_t most = mayWinTie ? allowedEdits_ : allowedEdits_ - 1;
  if (typed_.size() > candidate.size() + most && isAscii(candidate)) return false;
  const size_t edits = editDistance(typed_, foldCase(candidate), most);
  if (edits > most) return false;
  allowedEdits_ = edits;
  best_ = std::string(candidate);
  return true;
}

std::string Suggester::hint() const {
  return best_ ? cat("; did you mean ", quote(*best_), '?') : std::string();
}

} // namespace lineup
