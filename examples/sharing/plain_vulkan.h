// A small Vulkan program's own device, which knows nothing of Situ. It stands for a renderer, a decoder or CUDA.
#pragma once

#include <vulkan/vulkan.h>

#include <cstdint>
#include <span>
#include <vector>

class PlainVulkan {
 public:
  // What the two sides of an opaque fd must agree on.
  struct Allocation {
    uint64_t size = 0;
    uint64_t allocationSize = 0;
    uint32_t memoryTypeIndex = 0;
    bool dedicated = false;
    VkBufferUsageFlags usage = 0;
  };
  struct Buffer {
    VkBuffer buffer = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    Allocation allocation;
  };

  // Opens the device with these UUIDs. No transfer may be larger than `stagingSize`.
  PlainVulkan(const uint8_t* deviceUUID, const uint8_t* driverUUID, bool withSemaphores, uint64_t stagingSize);
  PlainVulkan(const PlainVulkan&) = delete;
  PlainVulkan& operator=(const PlainVulkan&) = delete;
  ~PlainVulkan();

  Buffer createExportable(uint64_t size);
  // The caller closes the descriptor.
  int exportMemory(const Buffer& buffer) const;
  // The caller keeps the descriptor.
  Buffer importMemory(int fd, const Allocation& allocation);

  // Copies the words into the buffer. Gives a semaphore's descriptor at once, or without semaphores -1 when done.
  int write(const Buffer& buffer, std::span<const uint32_t> words);
  // Waits for the semaphores, whose descriptors the caller keeps, and copies the buffer out.
  std::span<const uint32_t> read(const Buffer& buffer, std::span<const int> semaphoreFDs);

 private:
  Buffer createBuffer(uint64_t size, VkBufferUsageFlags usage, bool external);
  void chooseMemory(Buffer& buffer, VkMemoryPropertyFlags properties) const;
  void allocate(Buffer& buffer, const void* next);
  VkSemaphore createSemaphore(const void* next);
  VkCommandBuffer beginCommands() const;
  void submit(VkCommandBuffer commands, std::span<const VkSemaphore> waits, VkSemaphore signal) const;

  VkInstance instance_ = VK_NULL_HANDLE;
  VkPhysicalDevice physicalDevice_ = VK_NULL_HANDLE;
  VkDevice device_ = VK_NULL_HANDLE;
  uint32_t family_ = 0;
  VkQueue queue_ = VK_NULL_HANDLE;
  VkCommandPool pool_ = VK_NULL_HANDLE;
  bool withSemaphores_;
  Buffer staging_;
  uint32_t* stagedWords_ = nullptr;
  std::vector<Buffer> buffers_;
  std::vector<VkSemaphore> semaphores_;
};
