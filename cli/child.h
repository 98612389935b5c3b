// Runs work that a driver may crash or hang in a child process. The caller must not have used Vulkan.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>

namespace situ::cli {

struct ChildOutcome {
  enum class End { Returned, Threw, Crashed, TimedOut };

  End end = End::Crashed;
  // What the work returned, the message of what it threw, or how it crashed.
  std::string text;
  int signal = 0;
  bool isUsageError = false;
};

// The child dies with this process.
ChildOutcome runInChild(const std::function<std::string()>& work,
                        std::optional<std::chrono::milliseconds> patience = std::nullopt);

}  // namespace situ::cli
