// A piece of reasoning on a background lane, owned by the main thread.
#pragma once

#include "support/Budget.h"
#include "workspace/Scheduler.h"

#include <future>
#include <memory>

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
    scheduler.runInBackground(lane, [&scheduler, timeLimit, work = std::move(work),
                                     onDone = std::move(onDone), state = state_] {
      std::exception_ptr fault;
      try {
        if (!state->cancelled) state->result = work({timeLimit, 1, &state->cancelled});
      } catch (...) {
        fault = std::current_exception();
      }
      state->finish.set_value();
      scheduler.post([state, onDone, fault] {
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
    return state_->finished.wait_until(deadline) == std::future_status::ready;
  }

  /// Null while the work runs, and if it failed.
  const Result* result() const {
    return finishesBy() && state_->result ? &*state_->result : nullptr;
  }

private:
  struct State {
    std::atomic<bool> cancelled = false;
    std::optional<Result> result;
    std::promise<void> finish;
    std::future<void> finished = finish.get_future();
  };

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace lineup::lsp
