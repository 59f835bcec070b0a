// Writes one class as DIMACS CNF, for SAT solvers and model counters.
#pragma once

#include "formats/Emit.h"

namespace lineup::dimacs {

/// The solutions correspond one to one to the valid configurations. Comment lines of the form
/// `c 7 engine.v6` name the specifications; every higher variable is defined by them.
void write(const Model& model, const EmitOptions& options, OutputStream& out);

} // namespace lineup::dimacs
