// What stands between a C entry point and its object: a null handle and an exception each become a line in the log.
#pragma once

#include <webgpu/webgpu.h>

#include <exception>
#include <type_traits>

namespace situ::capi {

[[gnu::cold]] void logNullHandle(const char* call) noexcept;
[[gnu::cold]] void logException(const char* call, const std::exception& error) noexcept;

template <typename Return>
Return failedResult() {
  if constexpr (std::is_same_v<Return, WGPUStatus>) return WGPUStatus_Error;
  if constexpr (std::is_same_v<Return, WGPUWaitStatus>) return WGPUWaitStatus_Error;
  return Return();
}

template <typename Return, typename Body>
Return guarded(const char* call, bool hasHandle, Body body) {
  if (!hasHandle) {
    logNullHandle(call);
    return failedResult<Return>();
  }
  try {
    return body();
  } catch (const std::exception& error) {
    logException(call, error);
    return failedResult<Return>();
  }
}

}  // namespace situ::capi
