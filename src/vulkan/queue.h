// The device's one queue, and the timeline semaphore on which each submission has a serial. The caller locks, except
// for wait().
#pragma once

#include <atomic>
#include <chrono>
#include <deque>
#include <memory>
#include <vector>

#include "vulkan/batch.h"
#include "vulkan/semaphore.h"

namespace situ::vulkan {

using Serial = uint64_t;

struct Submission {
  Serial serial = 0;
  std::unique_ptr<Batch> batch;  // Null when it only waits and signals.
  std::vector<std::shared_ptr<Semaphore>> waits;
  std::shared_ptr<Semaphore> signal;
};

class Queue {
 public:
  static Result<std::unique_ptr<Queue>> create(const ContextPtr& context);

  explicit Queue(ContextPtr context);
  Queue(const Queue&) = delete;
  ~Queue();

  Result<std::unique_ptr<Batch>> beginBatch();
  Result<> submit(Submission submission);

  Serial submitted() const { return submitted_; }

  // The last serial that has finished. Recycles its batches.
  Result<Serial> poll();

  // Whether a serial that has been submitted finished in time. Safe on any thread.
  Result<bool> wait(Serial serial, std::chrono::nanoseconds timeout) const;

  // After a failure of the driver: returns once the device is no longer running anything.
  void settle();

  // Gives up on work that may never start. All that it might use is leaked.
  void abandon();
  bool abandoned() const;

 private:
  static void finishAllAtExit();

  const ContextPtr context_;
  VkQueue queue_ = nullptr;
  VkSemaphore timeline_ = nullptr;
  const int process_;
  std::atomic<Serial> submitted_ = 0;
  std::atomic<Serial> finished_ = 0;
  mutable std::atomic<bool> pollsNextWait_ = false;
  std::deque<Submission> running_;
  std::vector<std::unique_ptr<Batch>> spareBatches_;
};

}  // namespace situ::vulkan
