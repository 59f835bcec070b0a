// Failures that end a command. Mistakes inside users' files are diagnostics instead.
#pragma once

#include <stdexcept>
#include <string_view>

namespace lineup {

/// The call itself is wrong: an unknown class in a flag, say. The message starts in lower case.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A file cannot be read or written. The message names the file and the cause.
struct FileError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A file is past `limits::kFileBytes`. Its reader turns this into a `limit` diagnostic.
struct FileTooLarge : FileError {
  explicit FileTooLarge(std::string_view path);
};

} // namespace lineup
