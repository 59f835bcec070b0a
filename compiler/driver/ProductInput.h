// The product that `resolve` and `bom` are asked about.
#pragma once

#include "driver/Invocation.h"
#include "logic/resolve/ProductAnswer.h"

namespace lineup {

/// From `--product` or `--class`, and `--with`. Throws UsageError.
ProductRequest chosenProduct(const Invocation& invocation, const Model& model);

} // namespace lineup
