// Folds flat classes back into a hierarchy, in which each declares only what it changes.
#pragma once

#include "formats/step/read/FlatClasses.h"
#include "formats/step/read/SourceForms.h"

namespace lineup::step {

/// The classes must have been reconciled.
std::vector<syntax::Class> foldClasses(const FlatClasses& flat, Input& in,
                                       Specifications& specifications, SourceForms& source);

} // namespace lineup::step
