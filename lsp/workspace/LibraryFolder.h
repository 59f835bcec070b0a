// The standard library is built into the program, but an editor can only open a real file.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lineup::lsp {

class LibraryFolder {
public:
  /// `program` is the path of this executable.
  explicit LibraryFolder(const std::string& program);

  /// A file with the text of the module at `modulePath`: the installed one if it is there and
  /// unchanged, else a read-only copy in the user's cache folder.
  std::string fileOf(const std::string& modulePath) const;

  /// The inverse: the path by which the compiler knows the module in `file`, if it holds one.
  std::optional<std::string> moduleIn(const std::string& file) const;

private:
  std::string installed_;
  std::string cache_;
};

} // namespace lineup::lsp
