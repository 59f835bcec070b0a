// Writes one class as a UVL feature model.
#pragma once

#include "formats/Emit.h"

namespace lineup::uvl {

/// Each specification on offer is a feature. All other features are abstract and follow from
/// those, so the model has exactly as many configurations as the class.
void write(const Model& model, const EmitOptions& options, OutputStream& out);

} // namespace lineup::uvl
