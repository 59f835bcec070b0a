// `lineup import` for feature models.
#pragma once

#include "formats/Import.h"

namespace lineup::features {

bool looksLikeUvl(std::string_view head);
syntax::Tree importUvl(const ImportContext& context);

bool looksLikeFeatureIde(std::string_view head);
syntax::Tree importFeatureIde(const ImportContext& context);

} // namespace lineup::features
