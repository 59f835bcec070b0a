// Searches in the sorted list of references.
#include "model/References.h"

#include <algorithm>
#include <tuple>

namespace lineup {

ReferenceIndex::ReferenceIndex(std::vector<Reference> references)
    : references_(std::move(references)) {
  // Of two references at one place the Plain one comes last, which is the one that `at` finds.
  // The references arrive in long sorted runs, on which a merge sort is quickest.
  std::stable_sort(references_.begin(), references_.end(), [](const auto& a, const auto& b) {
    return std::tie(a.range.file, a.range.begin, a.role) <
           std::tie(b.range.file, b.range.begin, b.role);
  });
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
