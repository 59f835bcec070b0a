// Reads `// allow:` comments. `Compilation::dropAllowed` applies them.
#pragma once

#include "diagnostics/Codes.h"

#include <vector>

namespace lineup::sema {

/// The codes that a comment, with its slashes, allows. A reason may follow them.
std::vector<Code> allowedBy(std::string_view comment);

} // namespace lineup::sema
