// The piece of a source line that is shown under a diagnostic.
#pragma once

#include "source/SourceFile.h"
#include "source/SourceRange.h"

namespace lineup {

struct Excerpt {
  /// Safe for a terminal, without tabs, and cut down around the range if the line is long.
  std::string text;
  /// The range within `text`, in terminal columns.
  size_t begin = 0;
  size_t end = 0;
};

/// Of a range over several lines, only the first is shown.
Excerpt excerptOf(const SourceFile& file, SourceRange range);

} // namespace lineup
