// Lets this layer's classes hold Vulkan handles without showing Vulkan to the layers above.
#pragma once

#include <memory>

static_assert(sizeof(void*) == 8, "Situ needs a 64-bit system.");

using VkBuffer = struct VkBuffer_T*;
using VkCommandBuffer = struct VkCommandBuffer_T*;
using VkCommandPool = struct VkCommandPool_T*;
using VkDescriptorPool = struct VkDescriptorPool_T*;
using VkDescriptorSet = struct VkDescriptorSet_T*;
using VkDescriptorSetLayout = struct VkDescriptorSetLayout_T*;
using VkDescriptorUpdateTemplate = struct VkDescriptorUpdateTemplate_T*;
using VkDeviceMemory = struct VkDeviceMemory_T*;
using VkPipeline = struct VkPipeline_T*;
using VkPipelineLayout = struct VkPipelineLayout_T*;
using VkQueryPool = struct VkQueryPool_T*;
using VkQueue = struct VkQueue_T*;
using VkSemaphore = struct VkSemaphore_T*;

namespace situ::vulkan {

// An open device. All that is made on it shares in it, so it closes last.
struct Context;
using ContextPtr = std::shared_ptr<Context>;

}  // namespace situ::vulkan
