#include "core/workers.h"

#include <atomic>
#include <condition_variable>
#include <cstring>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "base/log.h"
#include "base/range.h"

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

void Workers::copy(std::byte* to, std::span<const std::byte> from) {
  // Smaller parts would have memcpy write through the cache.
  constexpr uint64_t kSmallestPart = 32 * kMiB;
  const size_t parts = std::min<size_t>({from.size() / kSmallestPart, state_->maxThreads, 4});
  const auto rangeAt = [&](const std::byte* start) {
    return Range::at(reinterpret_cast<uintptr_t>(start), from.size());
  };
  if (parts < 2 || rangeAt(to).overlaps(rangeAt(from.data()))) {
    std::memmove(to, from.data(), from.size());
    return;
  }
  struct Progress {
    std::atomic<size_t> taken = 0;
    std::atomic<size_t> done = 0;
  };
  const auto progress = std::make_shared<Progress>();
  const auto copyParts = [=] {
    for (size_t part = progress->taken++; part < parts; part = progress->taken++) {
      const size_t begin = from.size() * part / parts, end = from.size() * (part + 1) / parts;
      std::memcpy(to + begin, from.data() + begin, end - begin);
      ++progress->done;
      progress->done.notify_one();
    }
  };
  for (size_t i = 1; i < parts; ++i) post(copyParts);
  copyParts();
  for (size_t done = progress->done; done < parts; done = progress->done) progress->done.wait(done);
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
