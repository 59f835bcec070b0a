// Writes components, solutions, finals and physical instances.
#pragma once

#include "formats/step/write/Classes.h"
#include "formats/step/write/Parts.h"

namespace lineup::step {

void writeStructure(const Model& model, Output& out, FeatureWriter& features, PartWriter& parts,
                    const WrittenClasses& classes);

} // namespace lineup::step
