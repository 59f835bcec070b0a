// The valid configurations of a class as clauses.
#pragma once

#include "logic/encoding/Encoder.h"
#include "logic/encoding/Theory.h"

namespace lineup {

/// Variable `i + 1` is `productClass.offered[i]`, and a clause's origin is an index into
/// `productClass.statements`. Every higher variable is fully defined by the lower ones, so the
/// solutions correspond one to one to the valid configurations.
Cnf encodeClass(const Theory& theory, const ClassTheory& productClass);

/// An encoder that holds such clauses, and can go on to questions about them.
Encoder encoderOf(const Theory& theory, const ClassTheory& productClass,
                  Encoder::Auxiliaries auxiliaries = Encoder::Auxiliaries::Loose);

} // namespace lineup
