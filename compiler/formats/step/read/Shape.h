// Reshapes a file's product structure into what the language has: components hold solutions and
// components, and solutions hold uses, finals and components.
#pragma once

#include "formats/step/read/Elements.h"
#include "formats/step/read/Instances.h"

namespace lineup::step {

/// Afterwards the `solutions` of a solution are its finals. Throws a ReadError past the limit on
/// nesting, so the result may be walked by recursion.
void shapeStructure(Elements& elements, Input& in, Forms& forms, const PartReader& parts,
                    const InstanceReader& instances);

} // namespace lineup::step
