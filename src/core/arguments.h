// Reading what callers pass in, and making what they take out: strings, arrays, chains and flags.
#pragma once

#include <webgpu/webgpu.h>

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "base/result.h"
#include "core/enum_names.h"

namespace situ::core {

inline std::string_view viewOf(WGPUStringView text) {
  if (!text.data) return {};
  return text.length == WGPU_STRLEN ? std::string_view(text.data) : std::string_view(text.data, text.length);
}

inline WGPUStringView lend(std::string_view text) { return {text.empty() ? nullptr : text.data(), text.size()}; }

// For a FreeMembers call to delete[].
template <typename T>
T* giveArray(std::span<const T> items) {
  if (items.empty()) return nullptr;
  T* copy = new T[items.size()];
  std::ranges::copy(items, copy);
  return copy;
}

// With a zero byte after it, as Dawn's have.
WGPUStringView giveString(std::string_view text);

inline Result<> checkArray(const void* items, size_t count, const char* name) {
  INVALID_IF(!items && count != 0, "`{}` is null, but its count is {}.", name, count);
  return {};
}

Result<> checkLinks(const WGPUChainedStruct* chain, const char* owner, std::initializer_list<WGPUSType> allowed);

// Each link must be of an allowed type, and none may repeat.
inline Result<> checkChain(const WGPUChainedStruct* chain, const char* owner,
                           std::initializer_list<WGPUSType> allowed = {}) {
  return chain ? checkLinks(chain, owner, allowed) : Result<>();
}

// For a chain that has been checked.
template <typename Link>
Link* findLink(WGPUChainedStruct* chain, WGPUSType type) {
  while (chain && chain->sType != type) chain = chain->next;
  return reinterpret_cast<Link*>(chain);
}

// An output struct must be there and have a valid chain.
template <typename Output>
Result<> checkOutput(const Output* output, const char* name, std::initializer_list<WGPUSType> allowed = {}) {
  INVALID_IF(!output, "The pointer to the {} is null.", name);
  return checkChain(output->nextInChain, name, allowed);
}

// For calls that have no device to report to: logs a failure, with the name of the call.
WGPUStatus statusOf(const Result<>& result, const char* call);

// The name of an enum value, or its number if it has none.
template <typename Enum>
std::string nameOf(Enum value) {
  const std::string_view name = enumName(value);
  return name.empty() ? fmt::format("{:#x}", static_cast<uint32_t>(value)) : std::string(name);
}

// As "CopySrc|Storage".
std::string usageNames(WGPUBufferUsage usage);

}  // namespace situ::core
