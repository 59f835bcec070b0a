#include "support/Parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace lineup {

void parallelFor(size_t count, unsigned jobs, const std::function<void(size_t)>& task) {
  std::atomic<size_t> next = 0;
  std::mutex failureMutex;
  std::exception_ptr failure;
  size_t failedIndex = count;

  const auto work = [&] {
    for (size_t index = next++; index < count; index = next++) {
      try {
        task(index);
      } catch (...) {
        next = count;
        const std::lock_guard lock(failureMutex);
        if (index < failedIndex) {
          failedIndex = index;
          failure = std::current_exception();
        }
      }
    }
  };

  {
    std::vector<std::jthread> threads;
    for (size_t running = 1; running < std::min<size_t>(jobs, count); ++running)
      threads.emplace_back(work);
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

} // namespace lineup
