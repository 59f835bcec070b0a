// What one folder holds that an import could name.
#pragma once

#include <string>
#include <vector>

namespace lineup::lsp {

struct FolderEntry {
  std::string name;
  bool isFolder = false;
};

/// Sorted by name, without hidden entries. A folder that cannot be read is empty.
std::vector<FolderEntry> listSourcesAndFolders(const std::string& folder);

} // namespace lineup::lsp
