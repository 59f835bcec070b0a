// How long work may run, and how it tells the user that it is still running.
#pragma once

#include "support/Limits.h"

#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <string_view>

namespace lineup {

/// Thrown by `Budget::check` when the caller no longer wants the answer.
struct Cancelled : std::exception {};

/// Thrown by `Budget::check` at the deadline. The answer is undecided.
struct TimeLimitReached : std::exception {};

/// Called from any thread, as often as is convenient: the receiver throttles.
class Progress {
public:
  virtual ~Progress() = default;
  /// `total` is 0 when it is not known.
  virtual void update(std::string_view activity, uint64_t done, uint64_t total) = 0;
};

/// What the caller allows a piece of reasoning. The pointers may be null.
struct WorkOptions {
  /// Seconds per class.
  double timeLimit = limits::kSolveSeconds;
  unsigned jobs = 1;
  const std::atomic<bool>* cancel = nullptr;
  Progress* progress = nullptr;
};

/// One running time limit, which starts at construction. Cheap to copy and safe to share.
class Budget {
public:
  explicit Budget(const WorkOptions& options = {}) : options_(options), start_(Clock::now()) {}

  const WorkOptions& options() const { return options_; }

  bool cancelled() const {
    return options_.cancel != nullptr && options_.cancel->load(std::memory_order_relaxed);
  }
  bool expired() const {
    return std::chrono::duration<double>(Clock::now() - start_).count() >= options_.timeLimit;
  }
  bool exhausted() const { return cancelled() || expired(); }

  void check() const {
    if (cancelled()) throw Cancelled();
    if (expired()) throw TimeLimitReached();
  }

  void report(std::string_view activity, uint64_t done, uint64_t total) const {
    if (options_.progress != nullptr) options_.progress->update(activity, done, total);
  }

private:
  using Clock = std::chrono::steady_clock;

  WorkOptions options_;
  Clock::time_point start_;
};

} // namespace lineup
