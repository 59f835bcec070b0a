// Fuzzes the Part 21 reader, and the STEP importer behind it.
#include "Support.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lineup::fuzz;
  importFile("step", scratchFile(asText(data, size)));
  return 0;
}
