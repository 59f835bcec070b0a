// Reads amounts into the units of the language, exactly.
#pragma once

#include "formats/step/part21/Population.h"
#include "support/Decimal.h"
#include "syntax/Tree.h"

namespace lineup::step {

struct Amount {
  Decimal value{1};
  std::string_view unit; ///< As the language spells it; empty for pieces.

  /// Nothing for one piece.
  std::optional<syntax::Quantity> spell() const;
};

/// Nothing unless the MEASURE_WITH_UNIT is a count, a mass, a length or a volume above zero.
std::optional<Amount> readAmount(Instance measure);

} // namespace lineup::step
