#include "core/workers.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "base/log.h"

namespace situ::core {

struct Workers::State {
  unsigned maxThreads = 1;
  std::mutex mutex;
  std::condition_variable wake;
  std::deque<std::function<void()>> tasks;
  std::vector<std::thread> threads;
  size_t sleeping = 0;
  bool stopped = false;

  std::function<void()> next() {
    std::unique_lock lock(mutex);
    ++sleeping;
    wake.wait(lock, [&] { return stopped || !tasks.empty(); });
    --sleeping;
    if (tasks.empty()) return nullptr;
    std::function<void()> task = std::move(tasks.front());
    tasks.pop_front();
    return task;
  }

  void work() {
    while (const std::function<void()> task = next()) {
      try {
        task();
      } catch (const std::exception& error) {
        log(error.what());
      }
    }
  }
};

Workers::Workers(unsigned maxThreads) : state_(std::make_shared<State>()) {
  state_->maxThreads = std::max(maxThreads, 1U);
}

Workers::~Workers() { stop(); }

bool Workers::post(std::function<void()> task) {
  const std::lock_guard lock(state_->mutex);
  if (state_->stopped) return false;
  if (state_->tasks.size() >= state_->sleeping && state_->threads.size() < state_->maxThreads) {
    try {
      state_->threads.emplace_back([state = state_] { state->work(); });
    } catch (const std::system_error&) {
      if (state_->threads.empty()) return false;
    }
  }
  state_->tasks.push_back(std::move(task));
  state_->wake.notify_one();
  return true;
}

void Workers::stop() {
  std::vector<std::thread> threads;
  {
    const std::lock_guard lock(state_->mutex);
    state_->stopped = true;
    threads.swap(state_->threads);
  }
  state_->wake.notify_all();
  for (std::thread& thread : threads) {
    if (thread.get_id() == std::this_thread::get_id()) {
      thread.detach();
    } else {
      thread.join();
    }
  }
}

}  // namespace situ::core
