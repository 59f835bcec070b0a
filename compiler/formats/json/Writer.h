// Writes a whole model as JSON. docs/schema/model.schema.json describes the document.
#pragma once

#include "formats/Emit.h"

namespace lineup::json {

void write(const Model& model, const EmitOptions& options, OutputStream& out);

} // namespace lineup::json
