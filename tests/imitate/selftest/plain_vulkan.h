// As little Vulkan as it takes to make each mistake, with no part of Situ involved.
#pragma once

#include <vulkan/vulkan.h>

#include <functional>
#include <string>
#include <vector>

namespace situ::test {

struct PlainBuffer {
  // Of the allocation. The handles are set only on success.
  VkResult result;
  VkBuffer buffer;
  VkDeviceMemory memory;
};

// An instance and a device under the given value of SITU_IMITATE. Frees what was made through it.
class PlainVulkan {
 public:
  explicit PlainVulkan(const std::string& imitation, const std::vector<const char*>& moreExtensions = {});
  PlainVulkan(const PlainVulkan&) = delete;
  PlainVulkan& operator=(const PlainVulkan&) = delete;
  ~PlainVulkan();

  bool hasExtension(std::string_view name) const;
  // The first memory type with exactly these properties.
  uint32_t typeWith(VkMemoryPropertyFlags properties) const;

  PlainBuffer allocate(VkDeviceSize size, uint32_t type, const void* import = nullptr,
                       VkExternalMemoryHandleTypeFlags handleTypes = 0);
  PlainBuffer importPointer(void* pointer, VkDeviceSize size);
  uint32_t* map(const PlainBuffer& buffer) const;
  VkSemaphore createSyncFDSemaphore();

  // Submits a copy of one word. Does not wait.
  VkResult copyWord(const PlainBuffer& from, const PlainBuffer& to, VkSemaphore wait = VK_NULL_HANDLE,
                    VkSemaphore signal = VK_NULL_HANDLE);
  VkResult compileEmptyKernel(VkPipelineCache cache) const;

  template <typename Function>
  Function function(const char* name) const {
    return reinterpret_cast<Function>(vkGetDeviceProcAddr(device, name));
  }

  VkInstance instance = VK_NULL_HANDLE;
  VkPhysicalDevice physical = VK_NULL_HANDLE;
  VkDevice device = VK_NULL_HANDLE;

 private:
  VkQueue queue_ = VK_NULL_HANDLE;
  VkCommandPool pool_ = VK_NULL_HANDLE;
  std::vector<std::function<void()>> cleanUps_;
};

}  // namespace situ::test
