#include "vulkan/context.h"

#include <string>

namespace situ::vulkan {

Context::Context(std::shared_ptr<const PhysicalDevice> physicalDevice, VkDevice handle)
    : physical(std::move(physicalDevice)), device(handle), vk(physical->instance->loadDeviceCalls(handle)) {}

Context::~Context() {
  if (!mustLeak()) {
    vk.DestroyDevice(device, nullptr);
  } else {
    physical->instance->keep = true;
  }
}

void Context::setName(VkObjectType type, const void* handle, std::string_view label) const {
  if (label.empty() || !physical->instance->debugUtils) return;
  const std::string name(label);
  const VkDebugUtilsObjectNameInfoEXT info{.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
                                           .objectType = type,
                                           .objectHandle = reinterpret_cast<uint64_t>(handle),
                                           .pObjectName = name.c_str()};
  // A name that does not arrive harms nothing.
  physical->instance->vk.SetDebugUtilsObjectNameEXT(device, &info);
}

Result<ContextPtr> openDevice(const AdapterPtr& adapter) {
  auto physical = std::static_pointer_cast<const PhysicalDevice>(adapter);
  VkPhysicalDeviceVulkan11Features features11{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES,
      .storageBuffer16BitAccess = physical->f16,
      .uniformAndStorageBuffer16BitAccess = physical->f16,
      .storagePushConstant16 = physical->f16 && physical->features11.storagePushConstant16};
  const VkPhysicalDeviceVulkan12Features features12{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
      .pNext = &features11,
      .shaderFloat16 = physical->f16,
      .uniformBufferStandardLayout = physical->features12.uniformBufferStandardLayout,
      .shaderSubgroupExtendedTypes = physical->features12.shaderSubgroupExtendedTypes,
      .timelineSemaphore = VK_TRUE};
  const float priority = 1;
  const VkDeviceQueueCreateInfo queue{.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                      .queueFamilyIndex = physical->queueFamily,
                                      .queueCount = 1,
                                      .pQueuePriorities = &priority};
  const VkDeviceCreateInfo info{.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                .pNext = &features12,
                                .queueCreateInfoCount = 1,
                                .pQueueCreateInfos = &queue,
                                .enabledExtensionCount = static_cast<uint32_t>(physical->extensions.size()),
                                .ppEnabledExtensionNames = physical->extensions.data()};
  VkDevice device = nullptr;
  VK_TRY(physical->instance->vk, CreateDevice, physical->handle, &info, nullptr, &device);
  return std::make_shared<Context>(std::move(physical), device);
}

}  // namespace situ::vulkan
