// The house style. It changes only what lies between tokens, so it cannot change a meaning.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace lineup::syntax {

/// `text` must be grammatical. `starts` holds the offset of each statement and table row, rising.
std::string layOut(std::string_view text, std::span<const uint32_t> starts);

} // namespace lineup::syntax
