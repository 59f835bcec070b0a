// The manual's entry for each code. docs/diagnostics.md is built into the program, so the manual,
// `lineup explain` and SARIF's rule help cannot differ.
#pragma once

#include "diagnostics/Codes.h"

#include <string>
#include <string_view>

namespace lineup {

struct ManualEntry {
  /// What stands under the code's heading.
  std::string_view markdown;

  /// The first sentence, on one line.
  std::string summary() const;
  /// The first paragraph, on one line.
  std::string description() const;
  /// All of it, with the examples indented instead of fenced.
  std::string plainText() const;
};

ManualEntry manualEntry(Code code);

} // namespace lineup
