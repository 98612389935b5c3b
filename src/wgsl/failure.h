// How the front end gives up on a construct. A Failure is thrown, and caught before it leaves compile() or
// specialize(). Messages are formatted out of line, so a rule that holds costs one branch and no stack.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wgsl/diagnostic.h"
#include "wgsl/value.h"

namespace situ::wgsl {

struct Failure {
  // An error and its notes. It is empty when the cause has been reported already.
  std::vector<Diagnostic> diagnostics;
  bool isFatal = false;  // Nothing more can be checked.
};

// Something that a message can show.
class Shown {
 public:
  Shown(std::string_view name);  // Cut short if it is very long.
  Shown(const char* text);
  Shown(const std::string& text);
  Shown(const Type* type);
  Shown(Value value);
  Shown(double number);
  Shown(int number);
  Shown(uint32_t number);
  Shown(int64_t number);
  Shown(uint64_t number);
  ~Shown();

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

std::string formatShown(const char* format, std::initializer_list<Shown> arguments);

template <typename... Args>
[[gnu::cold, gnu::noinline]] std::string describe(const char* format, Args... arguments) {
  return formatShown(format, {Shown(arguments)...});
}

[[noreturn, gnu::cold]] void failWith(Span span, const std::string& message);
[[noreturn, gnu::cold]] void failWithNote(Span span, const std::string& message, Span noteSpan,
                                          const std::string& note);

template <typename... Args>
[[noreturn, gnu::cold, gnu::noinline]] void fail(Span span, const char* format, Args... arguments) {
  failWith(span, formatShown(format, {Shown(arguments)...}));
}

#define REJECT_IF(condition, span, ...)                                            \
  do {                                                                             \
    if (__builtin_expect(!!(condition), 0)) ::situ::wgsl::fail(span, __VA_ARGS__); \
  } while (false)

// "; did you mean 'x'?" for the candidate nearest to `name`, or nothing when none is near.
std::string suggestion(std::string_view name, std::span<const std::string_view> candidates);

// The position of `name` in `choices`. Its absence is an error that suggests or lists them.
size_t choose(std::string_view name, Span span, std::span<const std::string_view> choices, const char* what);

constexpr uint64_t kWorkPerCaughtFailure = 256;

// The work that is left for whatever could otherwise grow faster than the source.
class Budget {
 public:
  explicit Budget(size_t sourceBytes);

  void spend(uint64_t steps, Span span) {
    spent_ += steps;
    if (spent_ > limit_) exhausted(span);
  }

 private:
  [[noreturn, gnu::cold]] void exhausted(Span span) const;

  uint64_t limit_;
  uint64_t spent_ = 0;
};

}  // namespace situ::wgsl
