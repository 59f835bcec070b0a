// Binds final solutions.
#pragma once

#include "sema/Context.h"

namespace lineup::sema {

/// Adds the finals of a solution to the model, once its own uses are there.
void bindFinals(Context& context, SolutionId solution);

} // namespace lineup::sema
