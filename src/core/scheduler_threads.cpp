// The parts of the scheduler that wait, and so run without the device's lock.
#include "base/log.h"
#include "core/device.h"
#include "core/scheduler.h"

namespace situ::core {
namespace {

// A wait in the driver cannot be interrupted, so it is cut into parts to notice a loss or an aborted map.
constexpr std::chrono::nanoseconds kWaitSlice = std::chrono::milliseconds(50);

// How long a device that is being destroyed waits for a foreign semaphore, whose signaller may be dead.
constexpr std::chrono::seconds kForeignWaitPatience{2};

}  // namespace

Result<> HostCopy::run() const {
  const std::span bytes(memory.host(), memory.size);
  if (toFile) {
    TRY(memory.invalidate());
    return os::writeAt(file->get(), fileOffset, bytes);
  }
  TRY(os::readAt(file->get(), fileOffset, bytes));
  return memory.flush();
}

bool Scheduler::waitBriefly(Serial serial, std::chrono::nanoseconds timeout) {
  timeout = std::min(timeout, kWaitSlice);
  {
    std::unique_lock lock(device_.mutex);
    const auto over = [&] { return !failure_.empty() || queue_->submitted() >= serial; };
    if (!over()) {
      submittedOrFailed_.wait_for(lock, timeout, over);
      return false;
    }
    if (!failure_.empty()) return true;
  }
  const Result<bool> finished = queue_->wait(serial, timeout);
  if (finished) return *finished;
  const DeviceLock lock(device_);
  driverFailed(finished.error());
  return true;
}

void Scheduler::waitUntilSubmittedLocked(Serial serial) {
  std::unique_lock lock(device_.mutex, std::adopt_lock);
  submittedOrFailed_.wait(lock, [&] { return !failure_.empty() || queue_->submitted() >= serial; });
  lock.release();
}

void Scheduler::waitUntilSubmitted(Serial serial) {
  const std::lock_guard lock(device_.mutex);
  waitUntilSubmittedLocked(serial);
}

void Scheduler::waitUntilDone(Serial serial) {
  waitUntilSubmitted(serial);
  while (!waitBriefly(serial, kWaitSlice)) {
  }
  const DeviceLock lock(device_);
  update();
}

void Scheduler::startOn(Workers& workers, bool& running, void (Scheduler::*loop)()) {
  if (running) return;
  running = workers.post([device = Ref<Device>(&device_), loop] { (device->scheduler.*loop)(); });
  if (!running) device_.lose(WGPUDeviceLostReason_Unknown, "The system cannot start another thread.");
}

std::optional<Scheduler::Step> Scheduler::nextHostStep() {
  while (!held_.empty()) {
    if (const auto* wait = std::get_if<TimelineWait>(&held_.front())) return *wait;
    if (const auto* copy = std::get_if<HostCopy>(&held_.front())) return *copy;
    vulkan::Submission submission = std::get<vulkan::Submission>(std::move(held_.front()));
    held_.pop_front();
    submit(std::move(submission));
    submittedOrFailed_.notify_all();
  }
  return std::nullopt;
}

Result<> Scheduler::runHostStep(const Step& step, Serial after) {
  if (const auto* wait = std::get_if<TimelineWait>(&step)) {
    const auto outcome = wait->timeline.wait(wait->value, std::chrono::nanoseconds::max(), &stopWaiting_);
    FAIL_IF(
        outcome == os::HostTimeline::Wait::Abandoned, DeviceLost,
        "The signaller of a host timeline died, released it or failed before it reached {}, so the work that waited "
        "for that fence did not run.",
        wait->value);
    FAIL_IF(outcome == os::HostTimeline::Wait::TimedOut, DeviceLost,
            "The device was destroyed while work still waited for a fence, so that work did not run.");
    return {};
  }
  waitUntilDone(after);
  {
    const DeviceLock lock(device_);
    if (!failure_.empty()) return {};
    gateCopying_ = true;
  }
  const Result<> copied = std::get<HostCopy>(step).run();
  FAIL_IF(!copied, DeviceLost, "Shared memory could not be copied. {}", copied.error().message);
  return {};
}

void Scheduler::runGate() {
  for (;;) {
    std::optional<Step> step;
    Serial after = 0;
    {
      const DeviceLock lock(device_);
      step = nextHostStep();
      after = queue_->submitted();
      gateRunning_ = step.has_value();
      if (!step) return submittedOrFailed_.notify_all();
    }
    const Result<> outcome = runHostStep(*step, after);
    const DeviceLock lock(device_);
    gateCopying_ = false;
    if (!outcome) {
      update();
      device_.lose(WGPUDeviceLostReason_Unknown, outcome.error().message);
    }
    if (failure_.empty()) held_.pop_front();
  }
}

// From now on, a wait for a host timeline that has not been reached fails at once.
void Scheduler::interruptGate() {
  stopWaiting_ = true;
  if (const auto* wait = held_.empty() ? nullptr : std::get_if<TimelineWait>(&held_.front())) wait->timeline.wake();
}

void Scheduler::runWatcher() {
  for (;;) {
    Serial serial = 0;
    {
      const DeviceLock lock(device_);
      if (!failure_.empty()) watched_.clear();
      watcherRunning_ = !watched_.empty();
      if (!watcherRunning_) return;
      serial = *watched_.begin();
    }
    waitUntilSubmitted(serial);
    // An earlier serial may be asked for meanwhile, so look again after each part of the wait.
    waitBriefly(serial, kWaitSlice);
    const DeviceLock lock(device_);
    update();
    watched_.erase(watched_.begin(), watched_.upper_bound(done_));
    device_.deliverAfterUnlock();
  }
}

void Scheduler::drain() {
  const auto patienceEnds = std::chrono::steady_clock::now() + kForeignWaitPatience;
  for (;;) {
    Serial submitted = 0;
    {
      std::unique_lock lock(device_.mutex);
      interruptGate();
      update();
      submitted = queue_->submitted();
      if (isDone(submitted)) {
        if (held_.empty() && !gateCopying_) break;
        submittedOrFailed_.wait_for(lock, kWaitSlice);
        continue;
      }
      if (!isDone(lastForeignWait_) && std::chrono::steady_clock::now() > patienceEnds) {
        log("A device was destroyed while its work waited for a semaphore that nobody signalled. Its memory is "
            "leaked.");
        fail("The device was destroyed while work still waited for a fence.");
        queue_->abandon();
        break;
      }
    }
    if (const Result<bool> waited = queue_->wait(submitted, kWaitSlice); !waited) {
      const std::lock_guard lock(device_.mutex);
      driverFailed(waited.error());
    }
  }
  gate_.stop();
}

}  // namespace situ::core
