// The two ways in which a command fails. main() prints the message and picks the exit code.
#pragma once

#include <fmt/core.h>

#include <stdexcept>

namespace situ::cli {

// The work could not be done: exit code 1.
class Failure : public std::runtime_error {
 public:
  template <typename... Args>
  explicit Failure(fmt::format_string<const Args&...> format, const Args&... args)
      : std::runtime_error(fmt::vformat(format, fmt::make_format_args(args...))) {}
};

// The command line is wrong: exit code 2.
class UsageError : public Failure {
 public:
  using Failure::Failure;
};

}  // namespace situ::cli
