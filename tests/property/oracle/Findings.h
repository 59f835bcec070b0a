// Every logic error and warning of a sketch, from the list of every configuration.
#pragma once

#include "property/oracle/Sketch.h"

#include <set>

namespace oracle {

/// Each is "code at label", with the label that `toSource` gives the line. A dead or forced
/// specification follows in brackets. An overlap is placed at the component, or at the use that the
/// finals are of. `redundant-rule` is left out, as more than one answer is right.
std::set<std::string> findingsOf(const Sketch& sketch);

} // namespace oracle
