// Reads how many of an order there are, however the user's locale writes numbers.
#pragma once

#include "formats/sheet/Row.h"
#include "support/Decimal.h"

namespace lineup::orders {

struct Quantity {
  Decimal value;
  /// Why there is no value, naming the cell; empty if there is one.
  std::string problem;
};

/// A number without grouped digits, whose decimal mark is a point or a comma.
std::optional<Decimal> numberOf(std::string_view text);

/// `1.000` is a thousand in Berlin and one in Boston, so it is refused rather than guessed.
Quantity readQuantity(const sheet::Row& row, uint32_t column);

} // namespace lineup::orders
