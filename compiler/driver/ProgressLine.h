// One line at the foot of a terminal that says what long work is doing.
#pragma once

#include "support/Budget.h"

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace lineup {

/// Draws on standard error from its own thread, so the clock moves even while a solver is silent.
/// Quick work never shows it.
class ProgressLine final : public Progress {
public:
  ProgressLine();
  ~ProgressLine() override;

  void update(std::string_view activity, uint64_t done, uint64_t total) override;

  /// Erases the line. It stays away until the next update.
  void clear();

private:
  void run();
  void draw(std::chrono::seconds elapsed);

  std::mutex mutex_;
  std::condition_variable wake_;
  /// Empty while there is nothing to show.
  std::string activity_;
  uint64_t done_ = 0;
  uint64_t total_ = 0;
  bool visible_ = false;
  bool stopping_ = false;
  std::thread thread_;
};

} // namespace lineup
