#include "core/events.h"

#include "base/log.h"
#include "core/device.h"

namespace situ::core {

void runGuarded(const std::function<void()>& callback) {
  try {
    callback();
  } catch (...) {
    log("A callback threw an exception, which cannot pass through the C API and was dropped.");
  }
}

WGPUCallbackMode Events::checkedMode(WGPUCallbackMode mode, bool hasCallback) {
  if (!enumName(mode).empty()) return mode;
  if (hasCallback) log(fmt::format("{} is not a callback mode. AllowSpontaneous is used in its place.", nameOf(mode)));
  return WGPUCallbackMode_AllowSpontaneous;
}

WGPUFuture Events::add(WGPUCallbackMode mode, Callback callback, Source source) {
  const std::lock_guard lock(mutex_);
  const uint64_t id = nextId_++;
  Event& event = events_.emplace_hint(events_.end(), id, Event{mode, std::move(callback), source})->second;
  if (closed_ && mode != WGPUCallbackMode_AllowSpontaneous) cancel(id, event);
  return {id};
}

void Events::markReady(WGPUFuture future) {
  const std::lock_guard lock(mutex_);
  const auto event = events_.find(future.id);
  if (event != events_.end() && event->second.state == State::Pending) makeReady(future.id, event->second);
}

void Events::replaceCallback(WGPUFuture future, Callback callback) {
  const std::lock_guard lock(mutex_);
  const auto event = events_.find(future.id);
  if (event != events_.end() && event->second.state != State::Running) event->second.callback.swap(callback);
}

WGPUFuture Events::complete(WGPUCallbackMode mode, Callback callback) {
  const WGPUFuture future = add(mode, std::move(callback), {});
  markReady(future);
  runSpontaneous();
  return future;
}

void Events::makeReady(uint64_t id, Event& event) {
  event.state = State::Ready;
  if (event.mode == WGPUCallbackMode_AllowSpontaneous) spontaneous_.insert(id);
  if (event.mode != WGPUCallbackMode_WaitAnyOnly) processable_.insert(id);
  ++generation_;
  changed_.notify_all();
}

void Events::cancel(uint64_t id, Event& event) {
  event.cancelled = true;
  event.mode = WGPUCallbackMode_AllowSpontaneous;
  makeReady(id, event);
}

void Events::run(uint64_t id, std::unique_lock<std::mutex>& lock) {
  Event& event = events_.at(id);
  event.state = State::Running;
  event.runner = std::this_thread::get_id();
  spontaneous_.erase(id);
  processable_.erase(id);
  Callback callback = std::move(event.callback);
  const bool cancelled = event.cancelled;
  lock.unlock();
  runGuarded([&] { callback(cancelled); });
  callback = nullptr;
  lock.lock();
  events_.erase(id);
  ++generation_;
  changed_.notify_all();
}

void Events::runSpontaneous() {
  // Callbacks that each start an operation which ends at once would otherwise nest without end.
  constexpr int kMaxDepth = 16;
  thread_local int depth = 0;
  if (depth == kMaxDepth) return;
  std::unique_lock lock(mutex_);
  ++depth;
  while (!spontaneous_.empty()) run(*spontaneous_.begin(), lock);
  --depth;
}

void Events::runProcessable() {
  std::unique_lock lock(mutex_);
  // Futures that these callbacks make wait for the next call, so that this one ends.
  const uint64_t end = nextId_;
  while (!processable_.empty() && *processable_.begin() < end) run(*processable_.begin(), lock);
}

void Events::close() {
  std::unique_lock lock(mutex_);
  closed_ = true;
  for (auto& [id, event] : events_) {
    if (event.state != State::Running) cancel(id, event);
  }
  while (!spontaneous_.empty()) run(*spontaneous_.begin(), lock);
}

void Events::reopen() {
  const std::lock_guard lock(mutex_);
  closed_ = false;
}

Result<Events::Progress> Events::runReady(std::span<WGPUFutureWaitInfo> futures) {
  std::unique_lock lock(mutex_);
  std::vector<uint64_t> ready;
  for (const WGPUFutureWaitInfo& info : futures) {
    INVALID_IF(info.future.id == 0 || info.future.id >= nextId_, "{} is not the id of a future of this instance.",
               info.future.id);
    const auto event = events_.find(info.future.id);
    if (event != events_.end() && event->second.state == State::Ready) ready.push_back(info.future.id);
  }
  std::ranges::sort(ready);
  for (const uint64_t id : ready) {
    const auto event = events_.find(id);
    if (event != events_.end() && event->second.state == State::Ready) run(id, lock);
  }

  Progress progress{.generation = generation_};
  for (WGPUFutureWaitInfo& info : futures) {
    const auto found = events_.find(info.future.id);
    // A callback that runs on another thread is waited for, as its effects are what the caller wants.
    info.completed = found == events_.end() || found->second.runner == std::this_thread::get_id();
    progress.anyCompleted |= info.completed != 0;
    if (info.completed) continue;
    const Event& event = found->second;
    if (event.state == State::Ready) --progress.generation;  // It became so meanwhile: do not sleep.
    if (event.state != State::Pending || !event.source.device) {
      progress.onlyQueueWork = false;
      continue;
    }
    const auto known =
        std::ranges::find(progress.serials, event.source.device, [](auto& each) { return each.first.get(); });
    if (known == progress.serials.end()) {
      progress.serials.emplace_back(event.source.device, event.source.serial);
    } else {
      known->second = std::min(known->second, event.source.serial);
    }
  }
  return progress;
}

void Events::waitForChange(uint64_t generation, std::chrono::nanoseconds timeout) {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, timeout, [&] { return generation_ != generation; });
}

}  // namespace situ::core
