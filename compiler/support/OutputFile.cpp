#include "support/OutputFile.h"

#include "support/Errors.h"
#include "support/Strings.h"

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Signals.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <utility>

namespace lineup {
namespace {

constexpr mode_t kDefaultMode = 0666;
constexpr mode_t kPermissionBits = 07777;

/// The path up to and including its last slash.
std::string folderPrefix(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

/// Follows symbolic links to the file that they name, which need not exist yet.
std::string followLinks(std::string path) {
  constexpr int kMostLinks = 40;
  char target[PATH_MAX];
  for (int step = 0; step < kMostLinks; ++step) {
    const ssize_t length = readlink(path.c_str(), target, sizeof target);
    if (length <= 0) break;
    path = (target[0] == '/' ? "" : folderPrefix(path)).append(target, static_cast<size_t>(length));
  }
  return path;
}

} // namespace

void DescriptorOutput::fail() const {
  const char* cause = std::strerror(errno);
  throw FileError(cat("cannot write ", name_, ": ", cause));
}

void DescriptorOutput::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<size_t>(written));
  }
}

OutputFile::OutputFile(const std::string& path)
    : DescriptorOutput(-1, quote(path)), target_(followLinks(path)) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) fail();
  if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  // Renaming would replace a read-only file too, which its owner did not want.
  if (exists && access(path.c_str(), W_OK) != 0) fail();

  std::string temporary;
  for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
    temporary = cat(folderPrefix(target_), ".lineup-", getpid(), '-', attempt, ".tmp");
    descriptor_ = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kDefaultMode);
    if (descriptor_ < 0 && errno != EEXIST) fail();
  }
  temporary_ = std::move(temporary);
  llvm::sys::RemoveFileOnSignal(temporary_);
  if (exists) {
    // Only a privileged user may keep another's ownership; for others the file becomes theirs.
    [[maybe_unused]] const int kept = fchown(descriptor_, old.st_uid, old.st_gid);
    fchmod(descriptor_, old.st_mode & kPermissionBits);
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::commit() {
  flush();
  // Some file systems report a full disk only here.
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  llvm::sys::DontRemoveFileOnSignal(std::exchange(temporary_, {}));
}

void writeWholeFile(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file << bytes;
  file.commit();
}

} // namespace lineup
