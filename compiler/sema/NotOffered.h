// The advice that ends a `not-offered` error.
#pragma once

#include "sema/Context.h"

namespace lineup::sema {

/// Adds the cause, if that is a `withdraw`, and the fix of associating the specification.
void explainNotOffered(const Context& context, Diagnostic& error, ClassId productClass,
                       SpecificationId specification);

} // namespace lineup::sema
