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

std::string pathOfDescriptor(int descriptor) { return cat("/proc/self/fd/", descriptor); }

/// A file in `folder` that vanishes with the process unless it is given a name. Negative where the
/// system or the file system has no such files.
int openNameless([[maybe_unused]] const std::string& folder) {
#ifdef O_TMPFILE
  const int descriptor = open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, kDefaultMode);
  if (descriptor < 0 || access(pathOfDescriptor(descriptor).c_str(), F_OK) == 0) return descriptor;
  close(descriptor);
#endif
  return -1;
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

  descriptor_ = openNameless(folderPrefix(target_) + '.');
  isNameless_ = descriptor_ >= 0;
  if (!isNameless_)
    claimTemporaryName([this](const char* name) {
      descriptor_ = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kDefaultMode);
      return descriptor_ >= 0;
    });
  if (exists) {
    // Only a privileged user may keep another's ownership; for others the file becomes theirs.
    [[maybe_unused]] const int kept = fchown(descriptor_, old.st_uid, old.st_gid);
    fchmod(descriptor_, old.st_mode & kPermissionBits);
  }
}

void OutputFile::claimTemporaryName(const std::function<bool(const char*)>& create) {
  for (unsigned attempt = 0; temporary_.empty(); ++attempt) {
    std::string name = cat(folderPrefix(target_), ".lineup-", getpid(), '-', attempt, ".tmp");
    if (create(name.c_str()))
      temporary_ = std::move(name);
    else if (errno != EEXIST)
      fail();
  }
  llvm::sys::RemoveFileOnSignal(temporary_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::commit() {
  flush();
  // A link cannot replace a file, so the new one still comes in by a rename.
  if (isNameless_)
    claimTemporaryName([this](const char* name) {
      return linkat(AT_FDCWD, pathOfDescriptor(descriptor_).c_str(), AT_FDCWD, name,
                    AT_SYMLINK_FOLLOW) == 0;
    });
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
