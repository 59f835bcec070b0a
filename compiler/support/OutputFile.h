// Writing to the operating system: a file whole or not at all, or an open descriptor.
#pragma once

#include "support/OutputStream.h"

#include <functional>
#include <string>

namespace lineup {

/// Writes to a descriptor that someone else owns. `name` appears in errors.
class DescriptorOutput : public OutputStream {
public:
  DescriptorOutput(int descriptor, std::string name)
      : descriptor_(descriptor), name_(std::move(name)) {}

protected:
  void write(std::string_view bytes) override;

  /// Throws a FileError that gives `errno` as the cause.
  [[noreturn]] void fail() const;

  int descriptor_;
  std::string name_;
};

/// Writes beside `path`, and takes its place only on `commit`. An existing file keeps its
/// permissions, and a symbolic link stays a link. A device or pipe is written directly.
/// Every failure throws FileError and leaves the old file as it was.
class OutputFile final : public DescriptorOutput {
public:
  explicit OutputFile(const std::string& path);
  ~OutputFile() override;

  void commit();

private:
  /// `create` makes a file of the given name, or sets `errno`.
  void claimTemporaryName(const std::function<bool(const char*)>& create);

  std::string target_;
  /// Then not even a kill leaves a part of it behind.
  bool isNameless_ = false;
  /// Empty when writing directly, while it is nameless, and once committed.
  std::string temporary_;
};

void writeWholeFile(const std::string& path, std::string_view bytes);

} // namespace lineup
