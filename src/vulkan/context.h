// What this layer's files know of a physical device and of an open one.
#pragma once

#include <atomic>
#include <string_view>
#include <vector>

#include "vulkan/adapter.h"
#include "vulkan/api.h"

namespace situ::vulkan {

// Every VkBuffer has all of these, since one holds many of WebGPU's buffers.
constexpr VkBufferUsageFlags kBufferUsage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT |
                                            VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
                                            VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;

struct PhysicalDevice : Adapter {
  std::shared_ptr<Instance> instance;
  VkPhysicalDevice handle = nullptr;
  VkPhysicalDeviceProperties properties{};
  VkPhysicalDeviceMemoryProperties memory{};
  VkPhysicalDeviceVulkan11Features features11{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES};
  VkPhysicalDeviceVulkan12Features features12{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES};
  VkDriverId driverId{};
  std::vector<const char*> extensions;  // Those that Situ uses and the driver has.
  uint32_t queueFamily = 0;
  uint32_t maxPushDescriptors = 0;
  bool descriptorBuffers = false;
  bool pollingPays = false;
  bool memoryBudget = false;
  bool foreignQueueFamily = false;
  bool opaqueMemoryIsDedicated = false;
  bool dmaBufIsDedicated = false;
};

struct Context {
  Context(std::shared_ptr<const PhysicalDevice> physical, VkDevice device);
  Context(const Context&) = delete;
  ~Context();

  // True once the driver is going away, or may still be running work that Situ has given up on.
  bool mustLeak() const { return abandoned.load(std::memory_order_relaxed) || processIsExiting(); }

  // Leaves `handle` alone on failure, which Vulkan does not promise.
  template <typename Create, typename Info, typename Handle>
  Result<> create(Create call, const char* name, const Info& info, Handle& handle) const {
    Handle made = nullptr;
    TRY(check(call(device, &info, nullptr, &made), name));
    handle = made;
    return {};
  }

  template <typename Destroy, typename Handle>
  void destroy(Destroy call, Handle handle) const {
    if (handle && !mustLeak()) call(device, handle, nullptr);
  }

  void setName(VkObjectType type, const void* handle, std::string_view label) const;

  const std::shared_ptr<const PhysicalDevice> physical;
  VkDevice device;
  const DeviceCalls vk;
  std::array<std::atomic<uint64_t>, VK_MAX_MEMORY_HEAPS> heapUsage{};
  std::atomic<bool> abandoned = false;
};

}  // namespace situ::vulkan

#define VK_CREATE(context, name, info, handle) TRY((context).create((context).vk.name, "vk" #name, info, handle))
