// Small string helpers, mostly for composing messages.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace lineup {

/// Appends strings, characters and integers.
template <typename... Parts>
void append(std::string& out, const Parts&... parts) {
  const auto appendOne = [&out]<typename Part>(const Part& part) {
    if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>)
      out += std::to_string(part);
    else
      out += part;
  };
  (appendOne(parts), ...);
}

/// Concatenates strings, characters and integers.
template <typename... Parts>
std::string cat(const Parts&... parts) {
  std::string out;
  append(out, parts...);
  return out;
}

/// Users' text inside a message: in apostrophes, on one line, and cut short if very long.
std::string quote(std::string_view text);

/// Shows control characters as escapes, so that users' text cannot steer a terminal.
std::string printable(std::string_view text);

/// "1,234,567", from plain digits.
std::string groupDigits(std::string_view digits);

/// "1 rule" or "2,048 rules". `plural` defaults to `singular` with an "s".
std::string counted(uint64_t count, std::string_view singular, std::string_view plural = {});

std::string join(std::span<const std::string> parts, std::string_view separator);

/// "a", "a and b", "a, b and c"; past `most` items, "a, b and 7 more".
std::string listed(std::span<const std::string> items, std::string_view conjunction = "and",
                   size_t most = SIZE_MAX);

std::vector<std::string_view> split(std::string_view text, char separator);

/// Drops blanks at both ends: any Unicode space, no-break ones included, and line ends.
std::string_view trim(std::string_view text);

std::string asciiLower(std::string_view text);
std::string asciiUpper(std::string_view text);

/// The kind of line end that ends the first line; `\n` if there is only one line.
std::string_view lineEndOf(std::string_view text);

/// Lets an unordered container of `std::string` be searched with a view (with `std::equal_to<>`).
struct StringHash {
  using is_transparent = void;
  size_t operator()(std::string_view text) const { return std::hash<std::string_view>{}(text); }
};

} // namespace lineup
