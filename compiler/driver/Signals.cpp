#include "driver/Signals.h"

#include "driver/Command.h"
#include "support/Version.h"

#include <llvm/Support/Signals.h>

#include <unistd.h>

#include <csignal>

namespace lineup {
namespace {

void put(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void eraseProgressLine() {
  if (isatty(STDERR_FILENO) != 0) put("\r\x1B[K");
}

void onInterrupt() {
  eraseProgressLine();
  put("lineup: interrupted; unfinished output was discarded\n");
  _exit(static_cast<int>(ExitStatus::Interrupted));
}

void onCrash(void* /*cookie*/) {
  reportInternalFault("the program crashed");
  _exit(static_cast<int>(ExitStatus::InternalFault));
}

} // namespace

void handleSignals() {
  // LLVM runs these after it has removed the files that OutputFile registered.
  llvm::sys::SetInterruptFunction(onInterrupt);
  llvm::sys::AddSignalHandler(onCrash, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void reportInternalFault(std::string_view what) {
  eraseProgressLine();
  put("lineup: internal fault: ");
  put(what);
  put("\nThis is a mistake in Lineup, not in your model. Please report it with the version (");
  put(version());
  put("),\nthe command line and, if you may share them, the input files.\n");
}

} // namespace lineup
