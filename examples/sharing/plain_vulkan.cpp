#include "plain_vulkan.h"

#include <fcntl.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

constexpr auto kMemoryHandle = VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT;
constexpr auto kSemaphoreHandle = VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT;
constexpr VkBufferUsageFlags kTransfers = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;

void check(VkResult result, const char* call) {
  if (result == VK_SUCCESS) return;
  std::fprintf(stderr, "%s gave %d.\n", call, result);
  std::_Exit(1);
}

#define CHECK(call) check(call, #call)
#define EXTENSION(name) reinterpret_cast<PFN_##name>(vkGetDeviceProcAddr(device_, #name))

VkPhysicalDevice findDevice(VkInstance instance, const uint8_t* deviceUUID, const uint8_t* driverUUID) {
  uint32_t count = 0;
  CHECK(vkEnumeratePhysicalDevices(instance, &count, nullptr));
  std::vector<VkPhysicalDevice> devices(count);
  CHECK(vkEnumeratePhysicalDevices(instance, &count, devices.data()));
  for (VkPhysicalDevice device : devices) {
    VkPhysicalDeviceIDProperties ids{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES};
    VkPhysicalDeviceProperties2 properties{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, &ids};
    vkGetPhysicalDeviceProperties2(device, &properties);
    if (std::memcmp(ids.deviceUUID, deviceUUID, VK_UUID_SIZE) == 0 &&
        std::memcmp(ids.driverUUID, driverUUID, VK_UUID_SIZE) == 0) {
      return device;
    }
  }
  check(VK_ERROR_INCOMPATIBLE_DRIVER, "Looking for the device by its UUIDs");
  return VK_NULL_HANDLE;
}

uint32_t findComputeFamily(VkPhysicalDevice device) {
  uint32_t count = 0;
  vkGetPhysicalDeviceQueueFamilyProperties(device, &count, nullptr);
  std::vector<VkQueueFamilyProperties> families(count);
  vkGetPhysicalDeviceQueueFamilyProperties(device, &count, families.data());
  const auto computes = [](const VkQueueFamilyProperties& family) { return family.queueFlags & VK_QUEUE_COMPUTE_BIT; };
  return static_cast<uint32_t>(std::find_if(families.begin(), families.end(), computes) - families.begin());
}

// Whoever shares a buffer acquires it from VK_QUEUE_FAMILY_EXTERNAL before use, and releases it there afterwards.
void transferOwnership(VkCommandBuffer commands, VkBuffer buffer, uint32_t from, uint32_t to) {
  const VkBufferMemoryBarrier barrier{.sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER,
                                      .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                      .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
                                      .srcQueueFamilyIndex = from,
                                      .dstQueueFamilyIndex = to,
                                      .buffer = buffer,
                                      .size = VK_WHOLE_SIZE};
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, nullptr,
                       1, &barrier, 0, nullptr);
}

}  // namespace

PlainVulkan::PlainVulkan(const uint8_t* deviceUUID, const uint8_t* driverUUID, bool withSemaphores,
                         uint64_t stagingSize)
    : withSemaphores_(withSemaphores) {
  const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_1};
  const VkInstanceCreateInfo instance{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                      .pApplicationInfo = &application};
  CHECK(vkCreateInstance(&instance, nullptr, &instance_));
  physicalDevice_ = findDevice(instance_, deviceUUID, driverUUID);
  family_ = findComputeFamily(physicalDevice_);

  const float priority = 1;
  const VkDeviceQueueCreateInfo queue{.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                      .queueFamilyIndex = family_,
                                      .queueCount = 1,
                                      .pQueuePriorities = &priority};
  const char* extensions[] = {VK_KHR_EXTERNAL_MEMORY_FD_EXTENSION_NAME, VK_KHR_EXTERNAL_SEMAPHORE_FD_EXTENSION_NAME};
  const VkDeviceCreateInfo device{.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                  .queueCreateInfoCount = 1,
                                  .pQueueCreateInfos = &queue,
                                  .enabledExtensionCount = withSemaphores ? 2U : 1U,
                                  .ppEnabledExtensionNames = extensions};
  CHECK(vkCreateDevice(physicalDevice_, &device, nullptr, &device_));
  vkGetDeviceQueue(device_, family_, 0, &queue_);
  const VkCommandPoolCreateInfo pool{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, .queueFamilyIndex = family_};
  CHECK(vkCreateCommandPool(device_, &pool, nullptr, &pool_));

  staging_ = createBuffer(stagingSize, kTransfers, false);
  chooseMemory(staging_, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
  allocate(staging_, nullptr);
  CHECK(vkMapMemory(device_, staging_.memory, 0, VK_WHOLE_SIZE, 0, reinterpret_cast<void**>(&stagedWords_)));
}

PlainVulkan::~PlainVulkan() {
  vkDeviceWaitIdle(device_);
  for (VkSemaphore semaphore : semaphores_) vkDestroySemaphore(device_, semaphore, nullptr);
  for (const Buffer& buffer : buffers_) {
    vkDestroyBuffer(device_, buffer.buffer, nullptr);
    vkFreeMemory(device_, buffer.memory, nullptr);
  }
  vkDestroyCommandPool(device_, pool_, nullptr);
  vkDestroyDevice(device_, nullptr);
  vkDestroyInstance(instance_, nullptr);
}

PlainVulkan::Buffer PlainVulkan::createExportable(uint64_t size) {
  Buffer buffer = createBuffer(size, kTransfers | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, true);
  chooseMemory(buffer, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  const VkExportMemoryAllocateInfo exportable{VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO, nullptr, kMemoryHandle};
  allocate(buffer, &exportable);
  return buffer;
}

int PlainVulkan::exportMemory(const Buffer& buffer) const {
  const VkMemoryGetFdInfoKHR info{VK_STRUCTURE_TYPE_MEMORY_GET_FD_INFO_KHR, nullptr, buffer.memory, kMemoryHandle};
  int fd = -1;
  CHECK(EXTENSION(vkGetMemoryFdKHR)(device_, &info, &fd));
  return fd;
}

PlainVulkan::Buffer PlainVulkan::importMemory(int fd, const Allocation& allocation) {
  Buffer buffer = createBuffer(allocation.size, allocation.usage, true);
  buffer.allocation = allocation;
  // Vulkan takes over the descriptor that it is given.
  const VkImportMemoryFdInfoKHR imported{VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR, nullptr, kMemoryHandle,
                                         fcntl(fd, F_DUPFD_CLOEXEC, 0)};
  allocate(buffer, &imported);
  return buffer;
}

int PlainVulkan::write(const Buffer& buffer, std::span<const uint32_t> words) {
  std::copy(words.begin(), words.end(), stagedWords_);
  VkCommandBuffer commands = beginCommands();
  const VkBufferCopy all{.size = words.size_bytes()};
  vkCmdCopyBuffer(commands, staging_.buffer, buffer.buffer, 1, &all);
  transferOwnership(commands, buffer.buffer, family_, VK_QUEUE_FAMILY_EXTERNAL);
  if (!withSemaphores_) {
    submit(commands, {}, VK_NULL_HANDLE);
    CHECK(vkQueueWaitIdle(queue_));
    return -1;
  }

  const VkExportSemaphoreCreateInfo exportable{VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO, nullptr,
                                               kSemaphoreHandle};
  VkSemaphore written = createSemaphore(&exportable);
  submit(commands, {}, written);
  const VkSemaphoreGetFdInfoKHR info{VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR, nullptr, written, kSemaphoreHandle};
  int fd = -1;
  CHECK(EXTENSION(vkGetSemaphoreFdKHR)(device_, &info, &fd));
  return fd;
}

std::span<const uint32_t> PlainVulkan::read(const Buffer& buffer, std::span<const int> semaphoreFDs) {
  std::vector<VkSemaphore> waits;
  for (const int fd : semaphoreFDs) {
    const VkImportSemaphoreFdInfoKHR imported{.sType = VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR,
                                              .semaphore = waits.emplace_back(createSemaphore(nullptr)),
                                              .handleType = kSemaphoreHandle,
                                              .fd = fcntl(fd, F_DUPFD_CLOEXEC, 0)};
    CHECK(EXTENSION(vkImportSemaphoreFdKHR)(device_, &imported));
  }

  VkCommandBuffer commands = beginCommands();
  transferOwnership(commands, buffer.buffer, VK_QUEUE_FAMILY_EXTERNAL, family_);
  const VkBufferCopy all{.size = buffer.allocation.size};
  vkCmdCopyBuffer(commands, buffer.buffer, staging_.buffer, 1, &all);
  const VkMemoryBarrier toHost{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_TRANSFER_WRITE_BIT,
                               VK_ACCESS_HOST_READ_BIT};
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &toHost, 0, nullptr,
                       0, nullptr);
  submit(commands, waits, VK_NULL_HANDLE);
  CHECK(vkQueueWaitIdle(queue_));
  return {stagedWords_, buffer.allocation.size / sizeof(uint32_t)};
}

PlainVulkan::Buffer PlainVulkan::createBuffer(uint64_t size, VkBufferUsageFlags usage, bool external) {
  const VkExternalMemoryBufferCreateInfo handles{VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO, nullptr,
                                                 kMemoryHandle};
  const VkBufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                .pNext = external ? &handles : nullptr,
                                .size = size,
                                .usage = usage};
  Buffer buffer{.allocation = {.size = size, .usage = usage}};
  CHECK(vkCreateBuffer(device_, &info, nullptr, &buffer.buffer));
  return buffer;
}

void PlainVulkan::chooseMemory(Buffer& buffer, VkMemoryPropertyFlags properties) const {
  const VkBufferMemoryRequirementsInfo2 info{VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2, nullptr,
                                             buffer.buffer};
  VkMemoryDedicatedRequirements dedicated{VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS};
  VkMemoryRequirements2 needs{VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2, &dedicated};
  vkGetBufferMemoryRequirements2(device_, &info, &needs);
  buffer.allocation.allocationSize = needs.memoryRequirements.size;
  buffer.allocation.dedicated = dedicated.requiresDedicatedAllocation;

  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(physicalDevice_, &memory);
  for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
    if ((needs.memoryRequirements.memoryTypeBits >> type & 1) &&
        (memory.memoryTypes[type].propertyFlags & properties) == properties) {
      buffer.allocation.memoryTypeIndex = type;
      return;
    }
  }
  check(VK_ERROR_FEATURE_NOT_PRESENT, "Looking for a memory type");
}

void PlainVulkan::allocate(Buffer& buffer, const void* next) {
  const VkMemoryDedicatedAllocateInfo dedicated{VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO, next, VK_NULL_HANDLE,
                                                buffer.buffer};
  const VkMemoryAllocateInfo info{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
                                  buffer.allocation.dedicated ? &dedicated : next, buffer.allocation.allocationSize,
                                  buffer.allocation.memoryTypeIndex};
  CHECK(vkAllocateMemory(device_, &info, nullptr, &buffer.memory));
  CHECK(vkBindBufferMemory(device_, buffer.buffer, buffer.memory, 0));
  buffers_.push_back(buffer);
}

VkSemaphore PlainVulkan::createSemaphore(const void* next) {
  const VkSemaphoreCreateInfo info{VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, next};
  CHECK(vkCreateSemaphore(device_, &info, nullptr, &semaphores_.emplace_back()));
  return semaphores_.back();
}

VkCommandBuffer PlainVulkan::beginCommands() const {
  const VkCommandBufferAllocateInfo info{VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, nullptr, pool_,
                                         VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
  VkCommandBuffer commands = VK_NULL_HANDLE;
  CHECK(vkAllocateCommandBuffers(device_, &info, &commands));
  const VkCommandBufferBeginInfo begin{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
  CHECK(vkBeginCommandBuffer(commands, &begin));
  return commands;
}

void PlainVulkan::submit(VkCommandBuffer commands, std::span<const VkSemaphore> waits, VkSemaphore signal) const {
  CHECK(vkEndCommandBuffer(commands));
  const std::vector<VkPipelineStageFlags> stages(waits.size(), VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
  const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                          .waitSemaphoreCount = static_cast<uint32_t>(waits.size()),
                          .pWaitSemaphores = waits.data(),
                          .pWaitDstStageMask = stages.data(),
                          .commandBufferCount = 1,
                          .pCommandBuffers = &commands,
                          .signalSemaphoreCount = signal ? 1U : 0U,
                          .pSignalSemaphores = &signal};
  CHECK(vkQueueSubmit(queue_, 1, &info, VK_NULL_HANDLE));
}
