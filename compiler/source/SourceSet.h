// The files of one compilation, which give its ranges their meaning.
#pragma once

#include "source/SourceFile.h"
#include "source/SourceRange.h"

#include <memory>

namespace lineup {

class SourceSet {
public:
  FileId add(std::shared_ptr<const SourceFile> file) { return files_.add(std::move(file)); }

  const SourceFile& operator[](FileId id) const { return *files_[id]; }
  const std::shared_ptr<const SourceFile>& share(FileId id) const { return files_[id]; }
  IdRange<FileId> ids() const { return files_.ids(); }
  uint32_t size() const { return files_.size(); }

  std::string_view text(SourceRange range) const {
    return files_[range.file]->text().substr(range.begin, range.end - range.begin);
  }

  /// Reading order: by path, then position. Ranges without a file come first.
  bool before(SourceRange left, SourceRange right) const {
    if (left.file == right.file) return left < right;
    if (!left.isValid() || !right.isValid()) return !left.isValid();
    return files_[left.file]->path() < files_[right.file]->path();
  }

private:
  Table<FileId, std::shared_ptr<const SourceFile>> files_;
};

} // namespace lineup
