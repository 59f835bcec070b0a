// Brings classes that other software wrote within the language's rules of inheritance, without
// changing which products are valid. Classes that Lineup wrote pass through unchanged.
#pragma once

#include "formats/step/read/FlatClasses.h"

namespace lineup::step {

/// Also moves the contents of packages out of the rules.
void reconcile(FlatClasses& flat, Input& in, Specifications& specifications, Forms& forms);

} // namespace lineup::step
