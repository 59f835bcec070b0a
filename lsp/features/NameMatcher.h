// How well a name fits what the user has typed, for lists that are too long to send whole.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lineup::lsp {

/// The best comes first.
enum class Fit : uint8_t { Whole, Start, Inside, Scattered };

class NameMatcher {
public:
  explicit NameMatcher(std::string_view typed);

  /// Nothing unless the name has the typed letters in order. Letter case is ignored.
  std::optional<Fit> fit(std::string_view name) const;

private:
  std::string typed_;
};

} // namespace lineup::lsp
