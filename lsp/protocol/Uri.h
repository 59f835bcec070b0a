// Between document URIs and the paths that the compiler knows files by.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lineup::lsp {

/// The path of a `file:` URI. All spellings of one file give one path: escapes are decoded, `.` and
/// `..` are removed, and a drive letter is in lower case. Other schemes have no path.
std::optional<std::string> pathFromUri(std::string_view uri);

/// The `file:` URI of an absolute path.
std::string uriFromPath(std::string_view path);

} // namespace lineup::lsp
