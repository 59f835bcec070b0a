// Stands in for libFuzzer in an ordinary build: gives a target each file of a folder once.
#include "Support.h"

#include "source/InputFile.h"

#include <cstdio>
#include <filesystem>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size);

int main(int argc, char** argv) {
  lineup::fuzz::require(argc == 2 && !std::filesystem::is_empty(argv[1]),
                        "a folder of inputs is named");
  for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
    std::fprintf(stderr, "%s\n", entry.path().c_str());
    const std::string bytes = lineup::InputFile(entry.path()).readRest();
    LLVMFuzzerTestOneInput(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
  }
}
