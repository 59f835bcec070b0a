// A range as people count it, which every renderer starts from.
#pragma once

#include "diagnostics/Diagnostic.h"

namespace lineup {

/// Lines and columns count from 1, columns in code points; 0 is unknown. The end is exclusive.
struct Region {
  std::string_view path;
  LineColumn begin;
  LineColumn end;

  /// "path:line:column", as far as these are known.
  std::string toString() const;
};

Region regionOf(SourceRange range, const SourceSet& sources);
Region regionOf(const Diagnostic& diagnostic, const SourceSet& sources);

/// A note without a place of its own stands where its diagnostic does.
Region regionOf(const Note& note, const Diagnostic& diagnostic, const SourceSet& sources);

} // namespace lineup
