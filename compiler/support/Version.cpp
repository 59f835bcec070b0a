#include "support/Version.h"

namespace lineup {

std::string_view version() { return LINEUP_VERSION; }

} // namespace lineup
