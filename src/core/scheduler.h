// A device's one timeline. Work gathers in an open batch, which a flush gives the next serial; freeing, futures and
// fences all wait on serials.
//
// A wait for a host timeline, or a copy that the host must make, holds back all that follows it. The gate thread sees
// those steps through, so no caller blocks and the driver is never given work that might not be able to start. The
// watcher thread waits for the serials that something needs to hear of while the application is elsewhere.
//
// The caller holds the device's lock, unless a method says otherwise.
#pragma once

#include <condition_variable>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <variant>

#include "core/object.h"
#include "core/workers.h"
#include "os/descriptor.h"
#include "os/host_timeline.h"
#include "vulkan/queue.h"

namespace situ::core {

using vulkan::Serial;

struct Dispose {
  WGPUCallback callback = nullptr;
  void* userdata = nullptr;
};

// Moves bytes between a file and memory that stands in for it.
struct HostCopy {
  std::shared_ptr<os::Fd> file;
  uint64_t fileOffset = 0;
  vulkan::Slice memory;
  bool toFile = false;

  Result<> run() const;
};

class Scheduler {
 public:
  Scheduler(Device& device, std::unique_ptr<vulkan::Queue> queue) : device_(device), queue_(std::move(queue)) {}

  Serial openSerial() const { return lastSerial_ + 1; }
  bool isDone(Serial serial) const { return serial <= done_; }
  bool isIdle() const { return isDone(lastSerial_) && !hasOpenWork_; }
  bool hasOpenWork() const { return hasOpenWork_; }
  bool holdsWork() const { return !held_.empty(); }

  // The open batch. Null if the device is lost, as it is when no batch can be made.
  vulkan::Batch* batch() { return open_.batch ? open_.batch.get() : beginBatch(); }

  // These come after all work so far and before all that follows. Each makes openSerial() wait for it.
  void waitFor(const os::HostTimeline& timeline, uint64_t value);
  void waitFor(std::shared_ptr<vulkan::Semaphore> semaphore);
  void copyOnHost(HostCopy copy);

  // Closes the open batch, if it has work or if `through` is its serial. Returns the last serial given out.
  Serial flush(Serial through = 0);
  Serial flushAndSignal(std::shared_ptr<vulkan::Semaphore> semaphore);

  // Lets go of the lock while work is held.
  void waitUntilSubmittedLocked(Serial serial);

  // Learns what has finished: frees its memory, signals its fences and makes its futures ready.
  void update();

  // Whether block() is sure to return: no work waits for something outside the device.
  bool canBlock() const { return held_.empty() && isDone(lastForeignWait_); }
  void block(Serial serial);
  // A serial to wait for, or 0. Keeps a caller who never waits from piling up batches without end.
  Serial backlogToWaitFor() const;

  // Frees the memory once the serial is done, and then has the callback run.
  void retire(Serial serial, const vulkan::Slice& memory, Dispose dispose);
  // Waits for all that is retired, if that is safe.
  void collectGarbage();
  std::vector<Dispose> takeDisposals() { return std::exchange(disposals_, {}); }

  // Makes a future for the serial, which is ready early if the device is lost.
  WGPUFuture addFuture(Serial serial, WGPUCallbackMode mode, std::function<void(bool cancelled)> callback);
  void watch(Serial serial);

  // A host timeline that will reach `serial` when it is done, or be abandoned if it never will be.
  Result<os::HostTimeline> hostTimeline();
  void promiseOnHostTimeline(Serial serial);

  // Why the work up to `serial` did not or will not finish, or nothing.
  std::string failureOf(Serial serial) const { return serial > lastSuccess_ ? failure_ : std::string(); }

  // Drops all work that the driver does not have yet.
  void fail(const std::string& cause);

  // These run without the lock.
  // Waits until the serial is done or the device fails, and gives true; or for a short part of the timeout.
  bool waitBriefly(Serial serial, std::chrono::nanoseconds timeout);
  void waitUntilDone(Serial serial);
  void waitUntilSubmitted(Serial serial);
  // Lets the work that can finish do so, for a device that takes no more.
  void drain();
  void stopWatching() { watcher_.stop(); }

 private:
  struct TimelineWait {
    os::HostTimeline timeline;
    uint64_t value;
  };
  using Step = std::variant<vulkan::Submission, TimelineWait, HostCopy>;

  struct Garbage {
    vulkan::Slice memory;
    Dispose dispose;
  };

  vulkan::Batch* beginBatch();
  void submit(vulkan::Submission submission);
  void hold(Step step);
  void discard(const Garbage& garbage);
  void signalHostTimeline();
  void driverFailed(const Error& error);
  void startOn(Workers& workers, bool& running, void (Scheduler::*loop)());
  void runGate();
  void interruptGate();
  std::optional<Step> nextHostStep();
  Result<> runHostStep(const Step& step, Serial after);
  void runWatcher();

  Device& device_;
  const std::unique_ptr<vulkan::Queue> queue_;
  vulkan::Submission open_;
  bool hasOpenWork_ = false;
  Serial lastSerial_ = 0;
  Serial done_ = 0;  // Nothing runs for these any more. After a failure, that comes to be all of them.
  Serial lastSuccess_ = 0;
  Serial lastForeignWait_ = 0;
  std::string failure_;

  std::deque<Step> held_;
  std::condition_variable submittedOrFailed_;
  std::atomic<bool> stopWaiting_ = false;
  Workers gate_{1};
  bool gateRunning_ = false;
  bool gateCopying_ = false;

  std::set<Serial> watched_;
  Workers watcher_{1};
  bool watcherRunning_ = false;

  std::multimap<Serial, WGPUFuture> futures_;
  std::multimap<Serial, Garbage> garbage_;
  std::vector<Dispose> disposals_;

  std::optional<os::HostTimeline> hostTimeline_;
  Serial promised_ = 0;
  Serial signalled_ = 0;
};

}  // namespace situ::core
