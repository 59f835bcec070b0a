// Fuzzes the FeatureIDE XML importer.
#include "Support.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lineup::fuzz;
  importFile("featureide", scratchFile(asText(data, size)));
  return 0;
}
