// Says once, with `language`, what a STEP file says of every text.
#pragma once

#include "syntax/Tree.h"

namespace lineup::step {

/// If every text has a language, makes the commonest the file's, and its texts plain strings.
void declareFileLanguage(syntax::Tree& tree);

} // namespace lineup::step
