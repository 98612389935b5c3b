// Failures as values. Success costs one null pointer, and a message is formatted only on failure.
#pragma once

#include <fmt/core.h>

#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace situ {

enum class ErrorKind { Validation, OutOfMemory, Internal, DeviceLost };

struct Error {
  ErrorKind kind;
  std::string message;
};

using ErrorPtr = std::unique_ptr<Error>;

[[gnu::cold]] ErrorPtr formatError(ErrorKind kind, fmt::string_view format, fmt::format_args args);

template <typename... Args>
[[gnu::cold]] ErrorPtr makeError(ErrorKind kind, fmt::format_string<const Args&...> format, const Args&... args) {
  return formatError(kind, format, fmt::make_format_args(args...));
}

template <typename T = void>
class Result;

template <>
class [[nodiscard]] Result<void> {
 public:
  Result() = default;
  Result(ErrorPtr error) : error_(std::move(error)) {}

  explicit operator bool() const { return !error_; }
  const Error& error() const { return *error_; }
  ErrorPtr takeError() { return std::move(error_); }

 private:
  ErrorPtr error_;
};

template <typename T>
class [[nodiscard]] Result : public Result<void> {
 public:
  Result(ErrorPtr error) : Result<void>(std::move(error)) {}
  template <typename U = T>
  Result(U&& value) requires std::is_convertible_v<U, T> : value_(std::forward<U>(value)) {}

  T& operator*() { return *value_; }
  const T& operator*() const { return *value_; }
  T* operator->() { return &*value_; }
  const T* operator->() const { return &*value_; }

 private:
  std::optional<T> value_;
};

}  // namespace situ

#define FAIL_IF(condition, kind, ...)                                                                       \
  do {                                                                                                      \
    if (__builtin_expect(!!(condition), 0)) return ::situ::makeError(::situ::ErrorKind::kind, __VA_ARGS__); \
  } while (false)

#define INVALID_IF(condition, ...) FAIL_IF(condition, Validation, __VA_ARGS__)

// Returns the error of a failed Result to the caller.
#define TRY(...)                                                      \
  do {                                                                \
    if (auto tried = (__VA_ARGS__); !tried) return tried.takeError(); \
  } while (false)

#define SITU_JOIN_TOKENS(a, b) a##b
#define SITU_JOIN(a, b) SITU_JOIN_TOKENS(a, b)

// As TRY, and moves the value into `target`, which may be a declaration.
#define TRY_ASSIGN(target, ...)                                                   \
  auto SITU_JOIN(tried, __LINE__) = (__VA_ARGS__);                                \
  if (!SITU_JOIN(tried, __LINE__)) return SITU_JOIN(tried, __LINE__).takeError(); \
  target = std::move(*SITU_JOIN(tried, __LINE__))
