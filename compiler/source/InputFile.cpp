#include "source/InputFile.h"

#include "support/Errors.h"
#include "support/Limits.h"
#include "support/Strings.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace lineup {
namespace {

constexpr size_t kPieceBytes = size_t{1} << 16;

[[noreturn]] void failToRead(const std::string& name, int error) {
  throw FileError(cat("cannot read ", quote(name), ": ", std::strerror(error)));
}

} // namespace

InputFile::InputFile(const std::string& path)
    : name_(path == kStandardStream ? kStandardInputName : path),
      descriptor_(path == kStandardStream ? dup(STDIN_FILENO)
                                          : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) failToRead(name_, errno);
  struct stat status {};
  if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode))
    size_ = static_cast<uint64_t>(status.st_size);
  if (size_ > limits::kFileBytes) {
    close(descriptor_);
    throw FileTooLarge(name_);
  }
}

InputFile::~InputFile() { close(descriptor_); }

std::string_view InputFile::peek() {
  read();
  peeked_ = true;
  return piece_;
}

std::string_view InputFile::read() {
  if (std::exchange(peeked_, false)) return piece_;
  piece_.resize(kPieceBytes);
  size_t filled = 0;
  while (filled < piece_.size()) {
    const ssize_t count = ::read(descriptor_, piece_.data() + filled, piece_.size() - filled);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) failToRead(name_, errno);
    if (count > 0) filled += static_cast<size_t>(count);
  }
  piece_.resize(filled);
  bytesRead_ += filled;
  if (bytesRead_ > limits::kFileBytes) throw FileTooLarge(name_);
  return piece_;
}

std::string InputFile::readRest() {
  std::string bytes;
  bytes.reserve(size_);
  for (std::string_view piece = read(); !piece.empty(); piece = read()) bytes += piece;
  return bytes;
}

} // namespace lineup
