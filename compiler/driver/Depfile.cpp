#include "driver/Depfile.h"

#include "support/Errors.h"
#include "support/Strings.h"

namespace lineup {
namespace {

/// Only the escapes that Make and Ninja read alike.
std::string escapePath(const std::string& path) {
  if (path.find_first_of("\t\r\n") != std::string::npos)
    throw UsageError(cat("a depfile cannot name ", quote(path), ", which has a tab or line break"));
  std::string out;
  size_t backslashes = 0;
  for (const char character : path) {
    if (character == ' ') out.append(backslashes + 1, '\\');
    if (character == '#' || character == ':') out += '\\';
    if (character == '$') out += '$';
    out += character;
    backslashes = character == '\\' ? backslashes + 1 : 0;
  }
  return out;
}

} // namespace

std::string depfileText(const std::string& target, std::span<const std::string> inputs) {
  std::string text = escapePath(target) + ':';
  for (const std::string& input : inputs) append(text, " \\\n  ", escapePath(input));
  text += '\n';
  for (const std::string& input : inputs) append(text, '\n', escapePath(input), ":\n");
  return text;
}

} // namespace lineup
