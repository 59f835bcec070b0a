// The overview of classes that `lineup analyze` gives.
#pragma once

#include "logic/Reasoner.h"

namespace lineup {

struct ClassAnalysis {
  ClassId id{};
  size_t offeredCount = 0;
  /// Unset if time ran out before this and the backbone were known.
  std::optional<bool> valid;
  Backbone backbone; ///< Empty unless the class is valid.
  /// In decimal digits. Unset unless it was asked for and found in time.
  std::optional<std::string> count;
  bool timedOut = false;
};

/// In the order of `ids`, which must be ascending. Only Cancelled is thrown.
std::vector<ClassAnalysis> analyzeClasses(Theory& theory, std::span<const ClassId> ids,
                                          bool withCounts, const WorkOptions& work);

} // namespace lineup
