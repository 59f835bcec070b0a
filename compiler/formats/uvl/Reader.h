// Reads feature models in the Universal Variability Language.
#pragma once

#include "formats/features/FeatureModel.h"
#include "source/FileSystem.h"

namespace lineup::uvl {

/// Where the reader finds the files that a model imports, and where it reports.
struct ReadContext {
  const FileSystem& files;
  const std::string& encoding;
  SourceSet& sources;
  Diagnostics& diagnostics;
};

/// Reads `file` and grafts on what it imports. What Lineup cannot express is reported; a mistake
/// in the text throws ReadFailure.
features::FeatureModel read(FileId file, const ReadContext& context);

} // namespace lineup::uvl
