// Spreads independent tasks over threads.
#pragma once

#include <cstddef>
#include <functional>

namespace lineup {

/// Calls `task(0)` to `task(count - 1)`, starting them in that order on at most `jobs` threads. If
/// tasks throw, no more are started and the exception of the lowest index is rethrown.
void parallelFor(size_t count, unsigned jobs, const std::function<void(size_t)>& task);

} // namespace lineup
