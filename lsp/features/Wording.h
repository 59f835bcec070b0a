// The solver's answers in words, as lenses and hovers both show them.
#pragma once

#include "workspace/Questions.h"

namespace lineup::lsp {

/// "420 variants", or "about 1.7 × 10^1534 variants" when the digits would not fit a line.
std::string describeCount(const VariantCount& count);

/// "bill of materials: 7 parts", or why there is none.
std::string describeBill(const ProductSummary& summary);

} // namespace lineup::lsp
