#include "core/scheduler.h"

#include "core/device.h"

namespace situ::core {

vulkan::Batch* Scheduler::beginBatch() {
  if (device_.isLost()) return nullptr;
  Result<std::unique_ptr<vulkan::Batch>> batch = queue_->beginBatch();
  if (!batch) {
    driverFailed(batch.error());
    return nullptr;
  }
  open_.batch = std::move(*batch);
  hasOpenWork_ = true;
  return open_.batch.get();
}

void Scheduler::waitFor(const os::HostTimeline& timeline, uint64_t value) {
  if (timeline.value() < value) hold(TimelineWait{timeline, value});
}

void Scheduler::waitFor(std::shared_ptr<vulkan::Semaphore> semaphore) {
  if (open_.batch) flush();
  if (device_.isLost()) return;
  open_.waits.push_back(std::move(semaphore));
  hasOpenWork_ = true;
  lastForeignWait_ = openSerial();
}

void Scheduler::copyOnHost(HostCopy copy) { hold(std::move(copy)); }

void Scheduler::hold(Step step) {
  flush();
  if (device_.isLost()) return;
  held_.push_back(std::move(step));
  hasOpenWork_ = true;
  startOn(gate_, gateRunning_, &Scheduler::runGate);
}

Serial Scheduler::flush(Serial through) {
  if (device_.isLost() || (!hasOpenWork_ && through <= lastSerial_)) return lastSerial_;
  hasOpenWork_ = false;
  open_.serial = ++lastSerial_;
  if (held_.empty()) {
    submit(std::exchange(open_, {}));
  } else {
    held_.emplace_back(std::exchange(open_, {}));
  }
  return lastSerial_;
}

Serial Scheduler::flushAndSignal(std::shared_ptr<vulkan::Semaphore> semaphore) {
  open_.signal = std::move(semaphore);
  return flush(openSerial());
}

void Scheduler::submit(vulkan::Submission submission) {
  if (const Result<> submitted = queue_->submit(std::move(submission)); !submitted) driverFailed(submitted.error());
}

void Scheduler::update() {
  if (const Result<Serial> finished = queue_->poll(); finished) {
    done_ = std::max(done_, *finished);
  } else {
    driverFailed(finished.error());
  }
  if (failure_.empty()) {
    lastSuccess_ = done_;
    signalHostTimeline();
  } else if (!gateCopying_ && done_ >= queue_->submitted()) {
    done_ = UINT64_MAX;
  }
  while (!futures_.empty() && isDone(futures_.begin()->first)) {
    device_.events().markReady(futures_.extract(futures_.begin()).mapped());
  }
  while (!garbage_.empty() && isDone(garbage_.begin()->first)) discard(garbage_.extract(garbage_.begin()).mapped());
}

void Scheduler::block(Serial serial) {
  flush(serial);
  while (!isDone(serial) && failure_.empty()) {
    if (const Result<bool> waited = queue_->wait(serial, std::chrono::seconds(1)); !waited)
      driverFailed(waited.error());
    update();
  }
}

void Scheduler::retire(Serial serial, const vulkan::Slice& memory, Dispose dispose) {
  if (isDone(serial)) {
    discard({memory, dispose});
  } else {
    garbage_.emplace(serial, Garbage{memory, dispose});
  }
}

void Scheduler::collectGarbage() {
  update();
  if (!garbage_.empty() && canBlock()) block(garbage_.rbegin()->first);
}

void Scheduler::discard(const Garbage& garbage) {
  device_.allocator.free(garbage.memory);
  // Work that was given up on may yet start, so the caller must not be told that its pages are free.
  if (garbage.dispose.callback && !queue_->abandoned()) disposals_.push_back(garbage.dispose);
}

WGPUFuture Scheduler::addFuture(Serial serial, WGPUCallbackMode mode, std::function<void(bool)> callback) {
  flush(serial);
  const WGPUFuture future = device_.events().add(mode, std::move(callback), {&device_, serial});
  device_.deliverAfterUnlock();
  if (isDone(serial) || !failure_.empty()) {
    device_.events().markReady(future);
  } else {
    futures_.emplace(serial, future);
    if (mode == WGPUCallbackMode_AllowSpontaneous) watch(serial);
  }
  return future;
}

void Scheduler::watch(Serial serial) {
  if (isDone(serial) || device_.isLost()) return;
  watched_.insert(serial);
  startOn(watcher_, watcherRunning_, &Scheduler::runWatcher);
}

Result<os::HostTimeline> Scheduler::hostTimeline() {
  if (!hostTimeline_) {
    TRY_ASSIGN(os::HostTimeline timeline, os::HostTimeline::create());
    TRY(timeline.signal(lastSuccess_));
    if (!failure_.empty()) timeline.fail();
    signalled_ = lastSuccess_;
    hostTimeline_ = std::move(timeline);
  }
  return *hostTimeline_;
}

void Scheduler::promiseOnHostTimeline(Serial serial) {
  flush(serial);
  promised_ = std::max(promised_, serial);
  if (failure_.empty()) signalHostTimeline();
  watch(serial);
}

void Scheduler::signalHostTimeline() {
  if (!hostTimeline_ || signalled_ >= std::min(promised_, lastSuccess_)) return;
  signalled_ = lastSuccess_;
  // Only a peer's misuse makes this fail. Abandoning the timeline then keeps the other peers from hanging.
  if (!hostTimeline_->signal(signalled_)) hostTimeline_->fail();
}

void Scheduler::driverFailed(const Error& error) {
  device_.lose(WGPUDeviceLostReason_Unknown, error.message);
  // Work that waits for a foreign semaphore may never end, and a driver that is not lost would wait for it.
  if (error.kind != ErrorKind::DeviceLost && lastForeignWait_ > done_) return;
  queue_->settle();
}

void Scheduler::fail(const std::string& cause) {
  if (!failure_.empty()) return;
  failure_ = cause;
  promised_ = lastSuccess_;
  signalHostTimeline();
  if (hostTimeline_) hostTimeline_->fail();

  interruptGate();
  held_.clear();
  open_ = {};
  hasOpenWork_ = false;
  submittedOrFailed_.notify_all();
  for (const auto& [serial, future] : std::exchange(futures_, {})) device_.events().markReady(future);
  device_.deliverAfterUnlock();
}

Serial Scheduler::backlogToWaitFor() const {
  constexpr Serial kBacklog = 512;
  return failure_.empty() && canBlock() && lastSerial_ - done_ > kBacklog ? lastSerial_ - kBacklog / 2 : 0;
}

}  // namespace situ::core
