// Runs another program, without a shell, and talks to it through pipes.
#pragma once

#include <sys/types.h>

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace lineup {

/// The program's standard error is discarded. Failures throw FileError.
class Subprocess {
public:
  /// The first argument names the program, which is looked for on the PATH.
  explicit Subprocess(std::vector<std::string> arguments);
  Subprocess(const Subprocess&) = delete;
  Subprocess& operator=(const Subprocess&) = delete;
  ~Subprocess() { finish(); }

  void write(std::string_view bytes);
  /// Without its line end.
  std::string readLine();
  std::string read(size_t count);
  std::string readRest();

  /// Closes the pipes and waits. Returns whether the program succeeded.
  bool finish();

private:
  [[noreturn]] void failEarlyEnd() const;

  std::string program_;
  pid_t process_ = -1;
  std::FILE* input_ = nullptr;
  std::FILE* output_ = nullptr;
};

} // namespace lineup
