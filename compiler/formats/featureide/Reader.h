// Reads feature models in FeatureIDE's XML format.
#pragma once

#include "formats/features/FeatureModel.h"

namespace lineup::featureide {

/// What Lineup cannot express is reported; a mistake in the XML throws ReadFailure.
features::FeatureModel read(const SourceFile& file, FileId id, Diagnostics& diagnostics);

} // namespace lineup::featureide
