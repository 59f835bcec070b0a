// Keeps syntax trees between compilations, so that an edit parses only what it touches.
#pragma once

#include "source/SourceFile.h"
#include "syntax/Tree.h"
#include "workspace/Documents.h"

namespace lineup::lsp {

/// The tree of an open document is updated in place, as a copy would cost more than the parse. So
/// only the main thread may read a compilation's trees, and only while that compilation is current.
class TreeCache {
public:
  explicit TreeCache(const Documents& documents) : documents_(documents) {}

  std::shared_ptr<const syntax::Tree> treeOf(const std::shared_ptr<const SourceFile>& file);

  /// Drops the trees that no compilation holds.
  void trim();

private:
  struct Entry {
    std::shared_ptr<const SourceFile> file;
    std::shared_ptr<syntax::Tree> tree;
  };

  const Documents& documents_;
  /// An open document has an entry of its own, since another model may still hold its disk text.
  std::unordered_map<std::string, Entry> buffers_;
  std::unordered_map<std::string, Entry> files_;
};

} // namespace lineup::lsp
