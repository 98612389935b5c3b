// Threads that start when there is work for them and sleep when there is none.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

namespace situ::core {

class Workers {
 public:
  explicit Workers(unsigned maxThreads);
  Workers(const Workers&) = delete;
  ~Workers();

  // False, and the task is dropped, if the workers have stopped or the system has no thread to give.
  bool post(std::function<void()> task);

  // As memmove. One core cannot use all of the memory's bandwidth, so idle workers take parts of a large copy.
  void copy(std::byte* to, std::span<const std::byte> from);

  // Waits for all tasks. A task may call it, and is then not waited for.
  void stop();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace situ::core
