// Reads and writes markers.
#include "formats/step/Marker.h"

namespace lineup::step {

Marker Marker::parse(std::string_view text) {
  const size_t open = text.find('(');
  if (open == std::string_view::npos || !text.ends_with(')')) return {std::string(text), {}};
  Marker marker{std::string(text.substr(0, open)), {""}};
  for (size_t at = open + 1; at + 1 < text.size(); ++at) {
    if (text[at] == ',')
      marker.arguments.emplace_back();
    else
      marker.arguments.back() += text[at] == '\\' ? text[++at] : text[at];
  }
  return marker;
}

std::string Marker::toString() const {
  std::string text = form;
  char before = '(';
  for (const std::string& argument : arguments) {
    text += before;
    before = ',';
    for (char character : argument) {
      if (character == ',' || character == '\\') text += '\\';
      text += character;
    }
  }
  if (!arguments.empty()) text += ')';
  return text;
}

} // namespace lineup::step
