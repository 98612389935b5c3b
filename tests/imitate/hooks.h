// The calls to which the layer gives a behaviour of its own. Each is declared by Vulkan's type for it.
#pragma once

#include <type_traits>

#include "imitate/state.h"

namespace situ::imitate {

#define SITU_HOOK(name) std::remove_pointer_t<PFN_vk##name> name

// physical_device.cpp
SITU_HOOK(EnumerateDeviceExtensionProperties);
SITU_HOOK(GetPhysicalDeviceProperties);
SITU_HOOK(GetPhysicalDeviceProperties2);
SITU_HOOK(GetPhysicalDeviceMemoryProperties);
SITU_HOOK(GetPhysicalDeviceMemoryProperties2);
SITU_HOOK(GetPhysicalDeviceExternalBufferProperties);
SITU_HOOK(GetPhysicalDeviceExternalSemaphoreProperties);

// memory.cpp
SITU_HOOK(AllocateMemory);
SITU_HOOK(FreeMemory);
SITU_HOOK(MapMemory);
SITU_HOOK(FlushMappedMemoryRanges);
SITU_HOOK(InvalidateMappedMemoryRanges);
SITU_HOOK(GetMemoryFdPropertiesKHR);
SITU_HOOK(GetMemoryHostPointerPropertiesEXT);
SITU_HOOK(CreateBuffer);
SITU_HOOK(DestroyBuffer);
SITU_HOOK(GetBufferMemoryRequirements);
SITU_HOOK(GetBufferMemoryRequirements2);
SITU_HOOK(GetDeviceBufferMemoryRequirementsKHR);

// pinning.cpp: applies the imitation's rule to pages that are being imported.
VkResult pinPages(Device& device, Allocation& allocation);

// queue.cpp
SITU_HOOK(QueueSubmit);
SITU_HOOK(QueueWaitIdle);
SITU_HOOK(DeviceWaitIdle);
SITU_HOOK(CreateSemaphore);
SITU_HOOK(DestroySemaphore);
SITU_HOOK(WaitSemaphores);
SITU_HOOK(ImportSemaphoreFdKHR);
SITU_HOOK(GetSemaphoreFdKHR);
VkResult startQueue(Device& device);
void stopQueue(Device& device);
// Returns once the driver has stopped using the program's objects, as a lost device has.
void loseDevice(Device& device);

// pipelines.cpp
SITU_HOOK(CreateShaderModule);
SITU_HOOK(DestroyShaderModule);
SITU_HOOK(CreateComputePipelines);
SITU_HOOK(CreatePipelineCache);
SITU_HOOK(DestroyPipelineCache);
SITU_HOOK(GetPipelineCacheData);
SITU_HOOK(MergePipelineCaches);

// commands.cpp
SITU_HOOK(CmdCopyBuffer);
SITU_HOOK(CmdUpdateBuffer);
SITU_HOOK(CmdFillBuffer);
SITU_HOOK(SetDebugUtilsObjectNameEXT);
SITU_HOOK(CmdBeginDebugUtilsLabelEXT);
SITU_HOOK(CmdInsertDebugUtilsLabelEXT);

#undef SITU_HOOK

}  // namespace situ::imitate
