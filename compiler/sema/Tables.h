// Binds the columns and rows of a `table`.
#pragma once

#include "sema/Binder.h"

namespace lineup::sema {

/// Returns false if the head could not be bound, which leaves nothing to keep.
bool bindTable(Binder& binder, const syntax::Table& statement, VariantTable& table);

} // namespace lineup::sema
