// The Vulkan calls that Situ makes, loaded at run time so that a machine with no loader gets a message.
#pragma once

#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

#include <atomic>
#include <memory>

#include "base/result.h"

// clang-format off
#define SITU_VULKAN_INSTANCE_CALLS(X) \
  X(CreateDevice) X(DestroyInstance) X(EnumerateDeviceExtensionProperties) X(EnumeratePhysicalDevices) \
  X(GetDeviceProcAddr) X(GetPhysicalDeviceExternalBufferProperties) X(GetPhysicalDeviceExternalSemaphoreProperties) \
  X(GetPhysicalDeviceFeatures2) X(GetPhysicalDeviceMemoryProperties) X(GetPhysicalDeviceMemoryProperties2) \
  X(GetPhysicalDeviceProperties) X(GetPhysicalDeviceProperties2) X(GetPhysicalDeviceQueueFamilyProperties) \
  X(CmdBeginDebugUtilsLabelEXT) X(CmdEndDebugUtilsLabelEXT) X(CmdInsertDebugUtilsLabelEXT) \
  X(SetDebugUtilsObjectNameEXT)

#define SITU_VULKAN_DEVICE_CALLS(X) \
  X(AllocateCommandBuffers) X(AllocateDescriptorSets) X(AllocateMemory) X(BeginCommandBuffer) X(BindBufferMemory) \
  X(CmdBindDescriptorSets) X(CmdBindPipeline) X(CmdCopyBuffer) X(CmdCopyQueryPoolResults) X(CmdDispatch) \
  X(CmdDispatchIndirect) X(CmdFillBuffer) X(CmdPipelineBarrier) X(CmdPushConstants) \
  X(CmdPushDescriptorSetWithTemplateKHR) X(CmdResetQueryPool) X(CmdWriteTimestamp) X(CreateBuffer) \
  X(CreateCommandPool) X(CreateComputePipelines) X(CreateDescriptorPool) X(CreateDescriptorSetLayout) \
  X(CreateDescriptorUpdateTemplate) X(CreatePipelineCache) X(CreatePipelineLayout) X(CreateQueryPool) \
  X(CreateSemaphore) X(CreateShaderModule) X(DestroyBuffer) X(DestroyCommandPool) X(DestroyDescriptorPool) \
  X(DestroyDescriptorSetLayout) X(DestroyDescriptorUpdateTemplate) X(DestroyDevice) X(DestroyPipeline) \
  X(DestroyPipelineCache) X(DestroyPipelineLayout) X(DestroyQueryPool) X(DestroySemaphore) X(DestroyShaderModule) \
  X(EndCommandBuffer) X(FlushMappedMemoryRanges) X(FreeMemory) X(GetBufferMemoryRequirements) X(GetDeviceQueue) \
  X(GetMemoryFdKHR) X(GetMemoryFdPropertiesKHR) X(GetMemoryHostPointerPropertiesEXT) X(GetPipelineCacheData) \
  X(GetSemaphoreCounterValue) X(GetSemaphoreFdKHR) X(ImportSemaphoreFdKHR) X(InvalidateMappedMemoryRanges) \
  X(MapMemory) X(QueueSubmit) X(QueueWaitIdle) X(ResetCommandPool) \
  X(UpdateDescriptorSetWithTemplate) X(WaitSemaphores)
// clang-format on

#define SITU_VULKAN_DECLARE(name) PFN_vk##name name = nullptr;

// Returns the error of a failed call to the caller.
#define VK_TRY(calls, name, ...) TRY(::situ::vulkan::check((calls).name(__VA_ARGS__), "vk" #name))

namespace situ::vulkan {

struct InstanceCalls {
  SITU_VULKAN_INSTANCE_CALLS(SITU_VULKAN_DECLARE)
};

struct DeviceCalls {
  SITU_VULKAN_DEVICE_CALLS(SITU_VULKAN_DECLARE)
};

struct Instance {
  static Result<std::shared_ptr<Instance>> create();

  Instance() = default;
  Instance(const Instance&) = delete;
  ~Instance();

  DeviceCalls loadDeviceCalls(VkDevice device) const;

  VkInstance handle = nullptr;
  InstanceCalls vk;
  bool debugUtils = false;
  std::atomic<bool> keep = false;  // One of its devices could not be destroyed.
};

ErrorPtr failure(VkResult result, const char* call);

inline Result<> check(VkResult result, const char* call) {
  if (result >= VK_SUCCESS) return {};
  return failure(result, call);
}

// Drivers and layers take themselves apart at exit, before the static objects of a program that loaded them. From
// then on nothing is destroyed.
bool processIsExiting();
void markProcessExiting();

}  // namespace situ::vulkan
