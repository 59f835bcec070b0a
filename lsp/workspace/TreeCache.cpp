// Parses, reparses or reuses.
#include "workspace/TreeCache.h"

#include "syntax/Parser.h"

#include <utility>

namespace lineup::lsp {

std::shared_ptr<const syntax::Tree>
TreeCache::treeOf(const std::shared_ptr<const SourceFile>& file) {
  const Buffer* buffer = documents_.findBuffer(file->path());
  const bool isOpen = buffer && buffer->file == file;
  Entry& entry = (isOpen ? buffers_ : files_)[file->path()];
  if (entry.file == file) return entry.tree;

  // The entry is empty meanwhile, so that a fault leaves no half-updated tree behind.
  Entry old = std::exchange(entry, {});
  if (isOpen && old.tree)
    syntax::reparse(*old.tree, old.file->text(), file->text());
  else
    old.tree = std::make_shared<syntax::Tree>(syntax::parse(file->text()));
  entry = {file, std::move(old.tree)};
  return entry.tree;
}

void TreeCache::trim() {
  const auto isUnused = [](const auto& entry) { return entry.second.tree.use_count() <= 1; };
  std::erase_if(buffers_, isUnused);
  std::erase_if(files_, isUnused);
}

} // namespace lineup::lsp
