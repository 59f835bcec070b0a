// `lineup import` for spreadsheets.
#pragma once

#include "formats/Import.h"

namespace lineup::sheet {

bool looksLikeMatrix(std::string_view head);

/// The option matrix of a price list: a row for each specification, a column for each class.
syntax::Tree importMatrix(const ImportContext& context);

/// A variant table: a column for each category, a row for each allowed combination.
syntax::Tree importTable(const ImportContext& context);

} // namespace lineup::sheet
