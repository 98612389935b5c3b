// A 64-bit counter that processes share through one descriptor: a sealed memfd, with a futex to sleep on.
//
// One process at a time is the signaller. It shows that it is alive by holding a lock on one byte of the file, which
// the kernel drops when the process ends, so no process id is involved. docs/sharing.md gives the layout and protocol.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <memory>

#include "base/result.h"

namespace situ::os {

// A handle to a timeline. Thread-safe, and usable on both sides of a fork. The handles that a process has to one
// timeline share a descriptor, a mapping and the signaller's role, all of which end with the last of them.
class HostTimeline {
 public:
  enum class Wait { Reached, TimedOut, Abandoned };

  // Starts at 0, with this process as the signaller.
  static Result<HostTimeline> create();
  // The caller keeps `fd`.
  static Result<HostTimeline> open(int fd);

  int fd() const;
  uint64_t value() const;

  // Takes the role from whichever process has it. Fails once the timeline is abandoned.
  Result<> becomeSignaller();
  // Raises the counter. A process that has never been the signaller becomes it; one that lost the role is refused.
  Result<> signal(uint64_t value);
  // Abandons the timeline for good: values not yet reached will never come.
  void fail();

  // A timeout of zero polls, and nanoseconds::max() never ends. Gives TimedOut once `cancel` is set.
  Wait wait(uint64_t value, std::chrono::nanoseconds timeout, const std::atomic<bool>* cancel = nullptr) const;
  // Makes waiters look at their `cancel` now.
  void wake() const;

 private:
  class Attachment;

  explicit HostTimeline(std::shared_ptr<Attachment> attachment) : attachment_(std::move(attachment)) {}

  std::shared_ptr<Attachment> attachment_;
};

}  // namespace situ::os
