// Builds an entry point from another with the same signature: counted, failing on request, or counting objects.
#pragma once

#include <algorithm>

#include "imitate/hooks.h"

namespace situ::imitate {

template <size_t N>
struct Name {
  constexpr Name(const char (&given)[N]) { std::copy_n(given, N, text); }

  char text[N];
};

// The failures that the specification allows a call.
enum Fails { kNever = 0, kHostMemory = 1, kDeviceMemory = 2, kLoss = 4 };

template <auto Member>
struct Forward;

template <typename Result, typename Handle, typename... Rest, Result (*DeviceCalls::*Member)(Handle, Rest...)>
struct Forward<Member> {
  static Result call(Handle handle, Rest... rest) { return (deviceOf(handle).next.*Member)(handle, rest...); }
};

// Vulkan has three calls set their outputs to null when they fail. The outputs of all others are undefined.
inline void clearOutputs(auto...) {}
inline void clearOutputs(VkPipelineCache, uint32_t count, const VkComputePipelineCreateInfo*,
                         const VkAllocationCallbacks*, VkPipeline* made) {
  std::fill_n(made, count, nullptr);
}
inline void clearOutputs(const VkCommandBufferAllocateInfo* info, VkCommandBuffer* made) {
  std::fill_n(made, info->commandBufferCount, nullptr);
}
inline void clearOutputs(const VkDescriptorSetAllocateInfo* info, VkDescriptorSet* made) {
  std::fill_n(made, info->descriptorSetCount, nullptr);
}

template <Name Call, int Failures, auto Function>
struct Counted;

template <Name Call, typename... Arguments, void (*Function)(Arguments...)>
struct Counted<Call, kNever, Function> {
  static void call(Arguments... arguments) {
    noteCall(Call.text, false, false);
    Function(arguments...);
  }
};

template <Name Call, int Failures, typename Handle, typename... Rest, VkResult (*Function)(Handle, Rest...)>
struct Counted<Call, Failures, Function> {
  static VkResult call(Handle handle, Rest... rest) {
    Device& device = deviceOf(handle);
    constexpr bool kIdleWait = sizeof...(Rest) == 0 && (Failures & kLoss);
    const bool mayBeLost = (Failures & kLoss) && !(kIdleWait && device.imitation.idleWaitsSucceed);
    const std::optional<Failure> failure = noteCall(Call.text, true, mayBeLost);
    if (failure == Failure::OutOfMemory) {
      // A program whose last resort fails can only go on to free what the work uses, so the work must have ended.
      if constexpr (kIdleWait) Function(handle);
      clearOutputs(rest...);
      return Failures & kDeviceMemory ? VK_ERROR_OUT_OF_DEVICE_MEMORY : VK_ERROR_OUT_OF_HOST_MEMORY;
    }
    const auto reportsLoss = [&] { return mayBeLost && device.lost; };
    if (!failure && !reportsLoss()) {
      const VkResult result = Function(handle, rest...);
      // A submit that the driver took before the loss has succeeded.
      if (!reportsLoss() || std::string_view(Call.text) == "vkQueueSubmit") return result;
    }
    loseDevice(device);
    return VK_ERROR_DEVICE_LOST;
  }
};

template <Name Kind, auto Function>
struct Creating;

template <Name Kind, typename... Arguments, VkResult (*Function)(Arguments...)>
struct Creating<Kind, Function> {
  static VkResult call(Arguments... arguments) {
    const VkResult result = Function(arguments...);
    countObjects(Kind.text, result == VK_SUCCESS);
    return result;
  }
};

template <Name Kind, auto Function>
struct Destroying;

template <Name Kind, typename Object, void (*Function)(VkDevice, Object, const VkAllocationCallbacks*)>
struct Destroying<Kind, Function> {
  static void call(VkDevice device, Object object, const VkAllocationCallbacks* allocator) {
    countObjects(Kind.text, object ? -1 : 0);
    Function(device, object, allocator);
  }
};

}  // namespace situ::imitate
