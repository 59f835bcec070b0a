// Files built into the programs. The CMake function `lineup_embed` defines, in namespace `lineup`,
// a function `std::span<const EmbeddedFile> NAME()` for a set of them.
#pragma once

#include <span>
#include <string_view>

namespace lineup {

struct EmbeddedFile {
  /// Without its folder.
  std::string_view name;
  std::string_view content;
};

/// Null if there is none of that name.
inline const EmbeddedFile* findEmbedded(std::span<const EmbeddedFile> files,
                                        std::string_view name) {
  for (const EmbeddedFile& file : files)
    if (file.name == name) return &file;
  return nullptr;
}

} // namespace lineup
