// Writes classes and their products. The standard's classes inherit nothing, so each one gets all
// that is in effect for it.
#pragma once

#include "formats/step/write/Features.h"

namespace lineup::step {

struct WrittenClasses {
  Table<ClassId, Ref> classes;
  Table<ProductId, Ref> products;
};

WrittenClasses writeClasses(const Model& model, Output& out, FeatureWriter& features);

} // namespace lineup::step
