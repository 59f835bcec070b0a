// Shows what formatting would change.
#pragma once

#include <string>
#include <string_view>

namespace lineup::syntax {

/// A unified diff from `before` to `after`, which `patch` can apply. It is empty if they are equal,
/// and it is small if they differ only in blanks and line breaks.
std::string layoutDiff(std::string_view path, std::string_view before, std::string_view after);

} // namespace lineup::syntax
