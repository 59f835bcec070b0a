// Where two versions of a text differ.
#pragma once

#include <cstdint>
#include <string_view>

namespace lineup {

/// The smallest replacement that turns one text into the other. It cuts no character and no `\r\n`.
struct TextChange {
  TextChange(std::string_view before, std::string_view after);

  uint32_t begin;
  std::string_view removed;  ///< Points into `before`.
  std::string_view inserted; ///< Points into `after`.

  bool empty() const { return removed.empty() && inserted.empty(); }
  uint32_t oldEnd() const { return begin + static_cast<uint32_t>(removed.size()); }
  uint32_t newEnd() const { return begin + static_cast<uint32_t>(inserted.size()); }
};

} // namespace lineup
