// One line on a terminal that says how far a long run has come. It is erased at the end.
#pragma once

#include <chrono>
#include <cstdint>

namespace situ::cli {

class Progress {
 public:
  static constexpr std::chrono::milliseconds kInterval{200};

  // With no total, it shows only the time.
  Progress(bool wanted, uint64_t totalBytes);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(uint64_t bytes);

 private:
  using Clock = std::chrono::steady_clock;

  bool enabled_;
  bool shown_ = false;
  uint64_t totalBytes_;
  uint64_t doneBytes_ = 0;
  Clock::time_point start_ = Clock::now();
  Clock::time_point due_;
};

}  // namespace situ::cli
