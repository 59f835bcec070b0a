// Matches by prefix, substring and subsequence.
#include "features/NameMatcher.h"

#include "support/Unicode.h"

namespace lineup::lsp {

NameMatcher::NameMatcher(std::string_view typed) : typed_(foldCase(typed)) {}

std::optional<Fit> NameMatcher::fit(std::string_view name) const {
  if (typed_.empty()) return Fit::Start;
  const std::string folded = foldCase(name);
  size_t matched = 0;
  for (const char byte : folded)
    if (matched < typed_.size() && byte == typed_[matched]) ++matched;
  if (matched < typed_.size()) return std::nullopt;
  if (folded.size() == typed_.size()) return Fit::Whole;
  const size_t position = folded.find(typed_);
  return position == 0 ? Fit::Start : position != std::string::npos ? Fit::Inside : Fit::Scattered;
}

} // namespace lineup::lsp
