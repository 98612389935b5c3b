// Brings the inputs in --each into the page cache on a thread, a bounded distance ahead of the device.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "run/job.h"

namespace situ::cli {

class ReadAhead {
 public:
  explicit ReadAhead(const Job& job);
  ~ReadAhead();

  // Blocks until the elements before `end` have been read. An error is left for their real reader to meet.
  void waitFor(uint64_t end);

 private:
  void readAll(uint64_t total, uint64_t step);

  std::vector<const Variable*> inputs_;
  // These four count elements.
  uint64_t lead_ = 0;
  uint64_t maxLead_ = 0;
  uint64_t needed_ = 0;
  uint64_t done_ = 0;
  bool stopping_ = false;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::thread thread_;
};

}  // namespace situ::cli
