// Declares components with all that is in them.
#pragma once

#include "formats/step/read/Elements.h"
#include "formats/step/read/Instances.h"
#include "formats/step/read/SourceForms.h"

namespace lineup::step {

struct ComponentSources {
  Input& in;
  const FlatClasses& classes;
  Forms& forms;
  SourceForms& source;
  PartReader& parts;
  const InstanceReader& instances;
};

/// The elements must have been shaped.
std::vector<syntax::Component> declareComponents(const Elements& elements,
                                                 const ComponentSources& from);

} // namespace lineup::step
