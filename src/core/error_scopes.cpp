#include "core/error_scopes.h"

#include <algorithm>
#include <atomic>

namespace situ::core {
namespace {

// Unlike a std::thread::id it is never used again, so no thread inherits the scopes that another left open.
uint64_t threadNumber() {
  static std::atomic<uint64_t> next = 0;
  thread_local const uint64_t number = next++;
  return number;
}

}  // namespace

void ErrorScopes::push(WGPUErrorType catches) {
  const std::lock_guard lock(mutex_);
  stacks_[threadNumber()].push_back({catches});
}

std::optional<ErrorScopes::Scope> ErrorScopes::pop() {
  const std::lock_guard lock(mutex_);
  const auto stack = stacks_.find(threadNumber());
  if (stack == stacks_.end()) return std::nullopt;
  Scope scope = std::move(stack->second.back());
  stack->second.pop_back();
  if (stack->second.empty()) stacks_.erase(stack);
  return scope;
}

bool ErrorScopes::capture(WGPUErrorType type, const std::string& message) {
  const std::lock_guard lock(mutex_);
  const auto stack = stacks_.find(threadNumber());
  if (stack == stacks_.end()) return false;
  const auto scope = std::find_if(stack->second.rbegin(), stack->second.rend(),
                                  [&](const Scope& each) { return each.catches == type; });
  if (scope == stack->second.rend()) return false;
  if (scope->caught == WGPUErrorType_NoError) *scope = {type, type, message};
  return true;
}

}  // namespace situ::core
