// Searches in the sorted list of references.
#include "model/References.h"

#include <algorithm>
#include <numeric>

namespace lineup {
namespace {

/// A stable radix sort, since a large table brings millions of references on each keystroke.
template <typename Key>
void sortBy(std::vector<Reference>& references, std::vector<Reference>& scratch, Key key) {
  constexpr unsigned kDigitBits = 12;
  constexpr uint64_t kDigitMask = (1U << kDigitBits) - 1;
  uint64_t usedBits = 0;
  for (const Reference& reference : references) usedBits |= key(reference);
  for (unsigned shift = 0; usedBits >> shift != 0; shift += kDigitBits) {
    auto digitOf = [&](const Reference& reference) { return key(reference) >> shift & kDigitMask; };
    std::vector<size_t> next(kDigitMask + 1);
    for (const Reference& reference : references) ++next[digitOf(reference)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), size_t{0});
    for (const Reference& reference : references) scratch[next[digitOf(reference)]++] = reference;
    references.swap(scratch);
  }
}

} // namespace

ReferenceIndex::ReferenceIndex(std::vector<Reference> references)
    : references_(std::move(references)) {
  std::vector<Reference> scratch(references_.size());
  // Of two references at one place the Plain one comes last, which is the one that `at` finds.
  sortBy(references_, scratch, [](const Reference& r) {
    return uint64_t{r.range.begin} << 1 | (r.role == ReferenceRole::Plain ? 1U : 0U);
  });
  sortBy(references_, scratch, [](const Reference& r) { return uint64_t{toIndex(r.range.file)}; });
}

std::span<const Reference> ReferenceIndex::in(FileId file) const {
  const auto first = std::partition_point(references_.begin(), references_.end(),
                                          [&](const Reference& r) { return r.range.file < file; });
  return {first, std::partition_point(first, references_.end(),
                                      [&](const Reference& r) { return r.range.file == file; })};
}

const Reference* ReferenceIndex::at(FileId file, uint32_t offset) const {
  const std::span<const Reference> candidates = in(file);
  const auto after =
      std::partition_point(candidates.begin(), candidates.end(),
                           [&](const Reference& r) { return r.range.begin <= offset; });
  if (after == candidates.begin() || std::prev(after)->range.end < offset) return nullptr;
  return &*std::prev(after);
}

std::vector<Reference> ReferenceIndex::to(Symbol symbol) const {
  std::vector<Reference> found;
  for (const Reference& reference : references_)
    if (reference.symbol == symbol) found.push_back(reference);
  return found;
}

} // namespace lineup
