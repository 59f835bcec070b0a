// The release that these programs belong to.
#pragma once

#include <string_view>

namespace lineup {

/// Such as "0.1.0".
std::string_view version();

} // namespace lineup
