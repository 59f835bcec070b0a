// A piece of reasoning on a background lane, owned by the main thread.
#pragma once

#include "support/Budget.h"
#include "support/Confinement.h"
#include "workspace/Scheduler.h"

#include <memory>
#include <optional>
#include <utility>

namespace lineup::lsp {

/// Destroying a job cancels it. Its work must hold all that it reads, and read nothing that
/// changes.
template <typename Result>
class Job {
public:
  using Work = std::function<Result(const WorkOptions&)>;

  /// `onDone` runs later on the main thread, unless the job is gone by then. If the work threw, the
  /// exception follows there too, where it is logged as a fault.
  Job(Scheduler& scheduler, Lane lane, double timeLimit, Work work, Task onDone) {
    state_->work = std::move(work);
    // The queue's hold is weak, so a job that is dropped while it waits frees its model at once.
    scheduler.runInBackground(
        lane, [&scheduler, timeLimit, onDone = std::move(onDone), weak = std::weak_ptr(state_)] {
          const std::shared_ptr<State> state = weak.lock();
          if (!state) return;
          scheduler.post([state, onDone, fault = state->run(timeLimit)] {
            if (state->cancelled) return;
            onDone();
            if (fault) std::rethrow_exception(fault);
          });
        });
  }

  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() { state_->cancelled = true; }

  /// Whether the work has ended, or does so before `deadline`.
  bool finishesBy(std::chrono::steady_clock::time_point deadline = {}) const {
    std::unique_lock lock(state_->mutex);
    return state_->ending.wait_until(lock, deadline, [this] { return state_->ended; });
  }

  /// Null while the work runs, and if it failed.
  const Result* result() const {
    return finishesBy() && state_->result ? &*state_->result : nullptr;
  }

private:
  struct State {
    /// Returns what the work threw.
    std::exception_ptr run(double timeLimit) {
      std::exception_ptr fault;
      try {
        const Work own = std::exchange(work, {});
        confined([&] { result = own({timeLimit, 1, &cancelled}); });
      } catch (const Cancelled&) {
        // Nobody is waiting for the result.
      } catch (...) {
        fault = std::current_exception();
      }
      const std::lock_guard lock(mutex);
      ended = true;
      ending.notify_one();
      return fault;
    }

    Work work;
    std::atomic<bool> cancelled = false;
    std::optional<Result> result; ///< The worker's until `ended`, then the main thread's.
    std::mutex mutex;
    std::condition_variable ending;
    bool ended = false;
  };

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace lineup::lsp
