// An instance's futures. Each is pending, then ready, then runs its callback once and is forgotten. Ready callbacks run
// in the order their futures were made, with no lock held. add and markReady run nothing, so they may be called under
// a device's lock.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <thread>
#include <vector>

#include "core/object.h"

namespace situ::core {

constexpr std::string_view kCancelledMessage = "The instance was released before the callback could run.";

// Calls the callback of a WGPU...CallbackInfo, if it has one.
template <typename Info, typename... Args>
void notify(const Info& info, Args... args) {
  if (info.callback) info.callback(args..., info.userdata1, info.userdata2);
}

// A reference for the callback to own, unless there is no callback.
template <typename Info, typename T>
T* give(const Info& info, Ref<T> object) {
  return info.callback ? object.detach() : nullptr;
}

// Runs the application's code, which must not unwind through Situ's.
void runGuarded(const std::function<void()>& callback);

class Events {
 public:
  using Callback = std::function<void(bool cancelled)>;

  // The queue work that a future waits for, if it does.
  struct Source {
    Device* device = nullptr;  // The callback keeps it alive.
    uint64_t serial = 0;
  };

  struct Progress {
    bool anyCompleted = false;
    bool onlyQueueWork = true;
    std::vector<std::pair<Ref<Device>, uint64_t>> serials;  // For each device, the first that is waited for.
    uint64_t generation = 0;
  };

  // Gives a mode that is valid.
  template <typename Info>
  static WGPUCallbackMode modeOf(const Info& info) {
    return checkedMode(info.mode, info.callback != nullptr);
  }

  WGPUFuture add(WGPUCallbackMode mode, Callback callback, Source source);
  void markReady(WGPUFuture future);
  // Does nothing if the callback has started.
  void replaceCallback(WGPUFuture future, Callback callback);
  // For an operation that is already over. Not under a lock.
  WGPUFuture complete(WGPUCallbackMode mode, Callback callback);

  void runSpontaneous();
  void runProcessable();

  // While the application has no reference to the instance, it cannot ask for callbacks, so they are cancelled.
  void close();
  void reopen();

  // The two halves of WaitAny.
  Result<Progress> runReady(std::span<WGPUFutureWaitInfo> futures);
  void waitForChange(uint64_t generation, std::chrono::nanoseconds timeout);

 private:
  enum class State { Pending, Ready, Running };

  struct Event {
    WGPUCallbackMode mode;
    Callback callback;
    Source source;
    State state = State::Pending;
    bool cancelled = false;
    std::thread::id runner;
  };

  static WGPUCallbackMode checkedMode(WGPUCallbackMode mode, bool hasCallback);
  void makeReady(uint64_t id, Event& event);
  void cancel(uint64_t id, Event& event);
  void run(uint64_t id, std::unique_lock<std::mutex>& lock);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<uint64_t, Event> events_;
  std::set<uint64_t> spontaneous_;  // Those that are ready and may run anywhere.
  std::set<uint64_t> processable_;  // Those that are ready and may run in ProcessEvents.
  uint64_t nextId_ = 1;
  uint64_t generation_ = 0;
  bool closed_ = false;
};

}  // namespace situ::core
