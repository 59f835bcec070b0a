// LLVM's crash recovery, with what it lacks to survive a stack overflow and to pass exceptions on.
#include "support/Confinement.h"

#include <llvm/Support/CrashRecoveryContext.h>

#include <csignal>
#include <cstdlib>
#include <exception>
#include <memory>
#include <stdexcept>
#include <unistd.h>

namespace lineup {
namespace {

/// Where a thread handles a signal, since its own stack may be what has run out.
class SignalStack {
public:
  SignalStack() {
    stack_t stack{};
    if (sigaltstack(nullptr, &stack) != 0 || (stack.ss_flags & SS_DISABLE) == 0) return;
    memory_.reset(new char[kBytes]);
    stack = {.ss_sp = memory_.get(), .ss_size = kBytes};
    sigaltstack(&stack, nullptr);
  }

  ~SignalStack() {
    const stack_t none{.ss_flags = SS_DISABLE};
    if (memory_) sigaltstack(&none, nullptr);
  }

private:
  static constexpr size_t kBytes = size_t{1} << 16;
  std::unique_ptr<char[]> memory_;
};

/// A crash inside the allocator leaves it locked. To end is then better than to hang.
void requireWorkingAllocator() {
  constexpr unsigned kSeconds = 5;
  constexpr size_t kPastThreadCaches = 4096;
  alarm(kSeconds);
  void* volatile block = std::malloc(kPastThreadCaches);
  std::free(block);
  alarm(0);
}

} // namespace

void catchCrashes() {
  llvm::CrashRecoveryContext::Enable();
  for (const int signal : {SIGSEGV, SIGBUS}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    action.sa_flags |= SA_ONSTACK;
    sigaction(signal, &action, nullptr);
  }
}

void confined(const std::function<void()>& work) {
  thread_local const SignalStack kStack;
  // LLVM is built without exceptions, so none may pass through it.
  std::exception_ptr thrown;
  const bool survived = llvm::CrashRecoveryContext().RunSafely([&] {
    try {
      work();
    } catch (...) {
      thrown = std::current_exception();
    }
  });
  if (thrown) std::rethrow_exception(thrown);
  if (survived) return;
  requireWorkingAllocator();
  throw std::runtime_error("the work crashed");
}

} // namespace lineup
