// The text in an expression's `name` slot that says how it was written: `atmost(1,comfort)`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lineup::step {

struct Marker {
  std::string form;
  std::vector<std::string> arguments;

  /// Any text parses; one that is no marker has a form that nothing knows.
  static Marker parse(std::string_view text);

  /// A backslash precedes each comma and backslash in an argument.
  std::string toString() const;
};

} // namespace lineup::step
