// POSIX process handling. LLVM's has no pipes, and one process for each file would be slow.
#include "driver/git/Subprocess.h"

#include "support/Errors.h"
#include "support/Strings.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

extern char** environ; // NOLINT(readability-redundant-declaration): POSIX has it in no header.

namespace lineup {
namespace {

[[noreturn]] void failToRun(const std::string& program, int error) {
  throw FileError(cat("cannot run ", quote(program), ": ", std::generic_category().message(error)));
}

/// The end to read from, then the end to write to. No child inherits either.
std::array<int, 2> openPipe(const std::string& program) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) failToRun(program, errno);
  for (int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return ends;
}

} // namespace

Subprocess::Subprocess(std::vector<std::string> arguments) : program_(arguments.front()) {
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) argv.push_back(argument.data());
  argv.push_back(nullptr);

  const std::array<int, 2> toChild = openPipe(program_);
  const std::array<int, 2> fromChild = openPipe(program_);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, toChild[0], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fromChild[1], STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  const int error = posix_spawnp(&process_, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);

  close(toChild[0]);
  close(fromChild[1]);
  if (error != 0) {
    close(toChild[1]);
    close(fromChild[0]);
    failToRun(program_, error);
  }
  input_ = fdopen(toChild[1], "w");
  output_ = fdopen(fromChild[0], "r");
}

void Subprocess::failEarlyEnd() const {
  throw FileError(cat(quote(program_), " ended unexpectedly"));
}

void Subprocess::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), input_) != bytes.size() ||
      std::fflush(input_) != 0)
    failEarlyEnd();
}

std::string Subprocess::readLine() {
  std::string line;
  for (int byte = std::fgetc(output_); byte != '\n'; byte = std::fgetc(output_)) {
    if (byte == EOF) failEarlyEnd();
    line += static_cast<char>(byte);
  }
  return line;
}

std::string Subprocess::read(size_t count) {
  std::string bytes(count, '\0');
  if (std::fread(bytes.data(), 1, count, output_) != count) failEarlyEnd();
  return bytes;
}

std::string Subprocess::readRest() {
  std::string bytes;
  std::array<char, 4096> piece{};
  while (std::feof(output_) == 0 && std::ferror(output_) == 0)
    bytes.append(piece.data(), std::fread(piece.data(), 1, piece.size(), output_));
  return bytes;
}

bool Subprocess::finish() {
  if (process_ < 0) return false;
  std::fclose(input_);
  std::fclose(output_);
  int status = 0;
  const pid_t process = std::exchange(process_, -1);
  while (waitpid(process, &status, 0) < 0)
    if (errno != EINTR) return false;
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

} // namespace lineup
