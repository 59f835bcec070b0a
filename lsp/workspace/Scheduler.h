// Which thread runs what. All of the server's state belongs to the main thread: the reader and the
// background lanes work on immutable data, and hand their results back with `post`.
#pragma once

#include <array>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace lineup::lsp {

using Task = std::function<void()>;

/// Each lane has its own threads, so that a count which takes a minute delays no other answer.
enum class Lane { Checks, Counts, Products, Choices };
inline constexpr size_t kLaneCount = 4;

class Scheduler {
public:
  /// A synchronous scheduler has no threads and no delays, so its order of events is repeatable.
  explicit Scheduler(bool synchronous) : synchronous_(synchronous) {}
  /// Drops the jobs that have not started, and waits for those that have.
  ~Scheduler();

  /// Queues a task for the main thread. Any thread may call it.
  void post(Task task, std::chrono::milliseconds delay = {});

  /// Queues a job, which must not throw, behind the others of its lane.
  void runInBackground(Lane lane, Task job);

  /// The next task that is due, or an empty one.
  Task takeDueTask();

  /// Sleeps until a task is due.
  void waitForTask();

private:
  using Clock = std::chrono::steady_clock;

  struct Queue {
    std::deque<Task> jobs;
    std::condition_variable wake;
    std::vector<std::thread> threads;
    size_t idleThreads = 0;
  };

  void serve(Queue& queue);

  const bool synchronous_;
  std::mutex mutex_; ///< Guards all below.
  std::condition_variable posted_;
  std::multimap<Clock::time_point, Task> tasks_;
  std::array<Queue, kLaneCount> lanes_;
  bool stopping_ = false;
};

} // namespace lineup::lsp
