// The files of a working tree as they were in some commit. Nothing is checked out.
#pragma once

#include "driver/git/Subprocess.h"
#include "source/FileSystem.h"

#include <optional>

namespace lineup {

/// Takes the same paths as the disk does. What lies outside the repository is read from the disk.
class GitFileSystem final : public FileSystem {
public:
  /// Uses the repository that holds `folder`. Throws UsageError if there is none or if it has no
  /// such commit, and FileError if git cannot be run.
  GitFileSystem(const std::string& folder, const std::string& reference);

  PathKind kind(const std::string& path) const override;
  std::string identity(const std::string& path) const override;
  std::shared_ptr<const SourceFile> load(const std::string& path,
                                         const std::string& encoding) const override;
  std::vector<std::string> sourcesBeneath(const std::string& folder) const override;

private:
  struct Entry {
    enum class Type : uint8_t { File, Link, Submodule };
    Type type;
    std::string object;
  };

  /// The absolute path that `path` leads to, through the symbolic links of the commit.
  std::string resolve(const std::string& path) const;
  bool isInRepository(const std::string& resolved) const;
  std::string contentOf(const std::string& path, const Entry& entry) const;
  void readEntries(const std::string& commit);

  std::string reference_;
  std::string root_;
  std::map<std::string, Entry> entries_; ///< By absolute path.
  DiskFileSystem disk_;
  mutable std::optional<Subprocess> objects_; ///< `git cat-file --batch`
};

} // namespace lineup
