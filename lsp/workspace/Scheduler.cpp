// The main thread's task queue and the background lanes.
#include "workspace/Scheduler.h"

namespace lineup::lsp {

Scheduler::~Scheduler() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  for (Worker& worker : workers_) {
    worker.wake.notify_one();
    if (worker.thread.joinable()) worker.thread.join();
  }
}

void Scheduler::post(Task task, std::chrono::milliseconds delay) {
  const std::lock_guard lock(mutex_);
  tasks_.emplace(synchronous_ ? Clock::time_point() : Clock::now() + delay, std::move(task));
  posted_.notify_one();
}

void Scheduler::runInBackground(Lane lane, Task job) {
  if (synchronous_) return job();
  Worker& worker = workers_.at(static_cast<size_t>(lane));
  const std::lock_guard lock(mutex_);
  worker.jobs.push_back(std::move(job));
  if (!worker.thread.joinable()) worker.thread = std::thread([this, &worker] { serve(worker); });
  worker.wake.notify_one();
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

void Scheduler::serve(Worker& worker) {
  for (;;) {
    std::unique_lock lock(mutex_);
    worker.wake.wait(lock, [&] { return stopping_ || !worker.jobs.empty(); });
    if (stopping_) return;
    const Task job = std::move(worker.jobs.front());
    worker.jobs.pop_front();
    lock.unlock();
    job();
  }
}

} // namespace lineup::lsp
