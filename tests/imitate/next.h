// The entry points of the layer or driver beneath this one.
#pragma once

#include <vulkan/vulkan_core.h>

// clang-format off
#define SITU_INSTANCE_CALLS(X) \
  X(DestroyInstance) X(EnumeratePhysicalDevices) X(EnumerateDeviceExtensionProperties) \
  X(GetPhysicalDeviceProperties) X(GetPhysicalDeviceProperties2) \
  X(GetPhysicalDeviceMemoryProperties) X(GetPhysicalDeviceMemoryProperties2) \
  X(GetPhysicalDeviceExternalBufferProperties) X(GetPhysicalDeviceExternalSemaphoreProperties)

#define SITU_DEVICE_CALLS(X) \
  X(DestroyDevice) X(DeviceWaitIdle) X(QueueSubmit) X(QueueWaitIdle) \
  X(AllocateMemory) X(FreeMemory) X(MapMemory) X(UnmapMemory) X(FlushMappedMemoryRanges) \
  X(InvalidateMappedMemoryRanges) X(GetMemoryFdKHR) X(GetMemoryFdPropertiesKHR) X(GetMemoryHostPointerPropertiesEXT) \
  X(CreateBuffer) X(DestroyBuffer) X(BindBufferMemory) X(BindBufferMemory2) X(GetBufferMemoryRequirements) \
  X(GetBufferMemoryRequirements2) X(GetDeviceBufferMemoryRequirementsKHR) \
  X(CreateSemaphore) X(DestroySemaphore) X(WaitSemaphores) X(SignalSemaphore) X(GetSemaphoreCounterValue) \
  X(ImportSemaphoreFdKHR) X(GetSemaphoreFdKHR) \
  X(CreateFence) X(DestroyFence) X(ResetFences) X(WaitForFences) X(GetFenceStatus) \
  X(CreateQueryPool) X(DestroyQueryPool) X(GetQueryPoolResults) \
  X(CreateShaderModule) X(DestroyShaderModule) X(CreateComputePipelines) X(DestroyPipeline) \
  X(CreatePipelineCache) X(DestroyPipelineCache) X(GetPipelineCacheData) X(MergePipelineCaches) \
  X(CreatePipelineLayout) X(DestroyPipelineLayout) X(CreateDescriptorSetLayout) X(DestroyDescriptorSetLayout) \
  X(CreateDescriptorPool) X(DestroyDescriptorPool) X(AllocateDescriptorSets) \
  X(CreateDescriptorUpdateTemplate) X(DestroyDescriptorUpdateTemplate) \
  X(CreateCommandPool) X(DestroyCommandPool) X(ResetCommandPool) X(AllocateCommandBuffers) X(BeginCommandBuffer) \
  X(EndCommandBuffer) X(ResetCommandBuffer) \
  X(CmdCopyBuffer) X(CmdUpdateBuffer) X(CmdFillBuffer) X(CmdPipelineBarrier) X(CmdDispatch) \
  X(SetDebugUtilsObjectNameEXT) X(CmdBeginDebugUtilsLabelEXT) X(CmdInsertDebugUtilsLabelEXT)
// clang-format on

namespace situ::imitate {

#define SITU_DECLARE_CALL(name) PFN_vk##name name;
struct InstanceCalls {
  SITU_INSTANCE_CALLS(SITU_DECLARE_CALL)
};
struct DeviceCalls {
  SITU_DEVICE_CALLS(SITU_DECLARE_CALL)
};
#undef SITU_DECLARE_CALL

}  // namespace situ::imitate
