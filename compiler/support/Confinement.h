// Keeps a crash to the piece of work in which it happens, for a process that must go on.
#pragma once

#include <functional>

namespace lineup {

/// From here on `confined` catches crashes. One outside it goes to the handlers installed before.
void catchCrashes();

/// Runs `work` on this thread, and passes on what it throws. A bad memory access, a stack overflow
/// or an abort in it becomes a `std::runtime_error`. No destructor runs for what it held then, so
/// the caller should drop whatever `work` was changing.
void confined(const std::function<void()>& work);

} // namespace lineup
