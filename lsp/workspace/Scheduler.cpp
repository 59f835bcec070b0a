// The main thread's task queue and the background lanes.
#include "workspace/Scheduler.h"

namespace lineup::lsp {
namespace {

/// One model's hard check must not hold up another's. Counts take turns, as each has a large cache.
size_t mostThreadsOf(Lane lane) { return lane == Lane::Checks ? 3 : 1; }

} // namespace

Scheduler::~Scheduler() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  for (Queue& queue : lanes_) {
    queue.wake.notify_all();
    for (std::thread& thread : queue.threads) thread.join();
  }
}

void Scheduler::post(Task task, std::chrono::milliseconds delay) {
  const std::lock_guard lock(mutex_);
  tasks_.emplace(synchronous_ ? Clock::time_point() : Clock::now() + delay, std::move(task));
  posted_.notify_one();
}

void Scheduler::runInBackground(Lane lane, Task job) {
  if (synchronous_) return job();
  Queue& queue = lanes_.at(static_cast<size_t>(lane));
  const std::lock_guard lock(mutex_);
  queue.jobs.push_back(std::move(job));
  if (queue.jobs.size() > queue.idleThreads && queue.threads.size() < mostThreadsOf(lane))
    queue.threads.emplace_back([this, &queue] { serve(queue); });
  queue.wake.notify_one();
}

Task Scheduler::takeDueTask() {
  const std::lock_guard lock(mutex_);
  if (tasks_.empty() || tasks_.begin()->first > Clock::now()) return {};
  return std::move(tasks_.extract(tasks_.begin()).mapped());
}

void Scheduler::waitForTask() {
  std::unique_lock lock(mutex_);
  posted_.wait(lock, [this] { return !tasks_.empty(); });
  while (tasks_.begin()->first > Clock::now()) posted_.wait_until(lock, tasks_.begin()->first);
}

void Scheduler::serve(Queue& queue) {
  for (;;) {
    std::unique_lock lock(mutex_);
    ++queue.idleThreads;
    queue.wake.wait(lock, [&] { return stopping_ || !queue.jobs.empty(); });
    --queue.idleThreads;
    if (stopping_) return;
    const Task job = std::move(queue.jobs.front());
    queue.jobs.pop_front();
    lock.unlock();
    job();
  }
}

} // namespace lineup::lsp
