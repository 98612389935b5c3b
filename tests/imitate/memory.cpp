// Imitated heaps and memory types, on top of the software driver's single type.
#include <algorithm>
#include <cstring>

#include "imitate/handles.h"
#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

// Vulkan does not promise zeroed memory. Spoiling only the two ends keeps large allocations cheap.
void spoil(char* bytes, VkDeviceSize size) {
  const VkDeviceSize head = std::min<VkDeviceSize>(size, 512 << 10);
  const VkDeviceSize tail = std::min<VkDeviceSize>(size, 64 << 10);
  std::memset(bytes, 0xCD, head);
  std::memset(bytes + size - tail, 0xCD, tail);
}

char* mapPages(VkDeviceSize size, int flags, int fd) {
  void* pages = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags, fd, 0);
  return pages == MAP_FAILED ? nullptr : static_cast<char*>(pages);
}

bool isDmaBuf(int fd) { return describeDescriptor(fd).starts_with(std::string("/memfd:") + kDmaBufName); }

// Gives false, and changes nothing, if the allocation does not fit.
bool addToHoldings(const Imitation& imitation, const Allocation& allocation) {
  const Locked process;
  Holdings& held = process->holdings;
  const VkMemoryType type = imitation.types[allocation.type];
  if (process->exhausted) return false;
  if (allocation.imported) {
    held.importedBytes += allocation.size;
  } else {
    const uint64_t size = imitation.identity ? imitation.heaps[type.heapIndex].size : UINT64_MAX;
    const uint64_t limit = std::min(size, process->heapLimits[type.heapIndex].value_or(size));
    if (held.heapBytes[type.heapIndex] + allocation.size > limit) return false;
    held.heapBytes[type.heapIndex] += allocation.size;
  }
  if (type.propertyFlags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) held.hostVisibleBytes += allocation.size;
  process->history.peakHostVisibleBytes = std::max(process->history.peakHostVisibleBytes, held.hostVisibleBytes);
  return true;
}

void forget(const Imitation& imitation, const Allocation& allocation) {
  if (allocation.cache) munmap(allocation.cache, allocation.size);
  if (allocation.ownsBytes) munmap(allocation.bytes, allocation.size);
  const Locked process;
  Holdings& held = process->holdings;
  const VkMemoryType type = imitation.types[allocation.type];
  (allocation.imported ? held.importedBytes : held.heapBytes[type.heapIndex]) -= allocation.size;
  if (type.propertyFlags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) held.hostVisibleBytes -= allocation.size;
}

Allocation& allocationOf(Device& device, VkDeviceMemory memory) {
  const Locked process;
  return device.allocations.at(memory);
}

// The driver gets a dma-buf as a host pointer.
VkResult importDmaBuf(Device& device, int fd, Allocation& allocation, VkDeviceMemory* memory) {
  if (!isDmaBuf(fd) || static_cast<VkDeviceSize>(lseek(fd, 0, SEEK_END)) < allocation.size) {
    return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  }
  allocation.bytes = mapPages(allocation.size, MAP_SHARED, fd);
  if (!allocation.bytes) return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  allocation.ownsBytes = true;
  const VkImportMemoryHostPointerInfoEXT pointer = {
      .sType = VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT,
      .handleType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT,
      .pHostPointer = allocation.bytes};
  const VkMemoryAllocateInfo info = {
      .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .pNext = &pointer, .allocationSize = allocation.size};
  const VkResult result = device.next.AllocateMemory(device.handle, &info, nullptr, memory);
  if (result == VK_SUCCESS) close(fd);
  return result;
}

VkResult allocateInDriver(Device& device, VkMemoryAllocateInfo info, Allocation& allocation, VkDeviceMemory* memory) {
  const Imitation& imitation = device.imitation;
  info.memoryTypeIndex = 0;
  if (const VkResult result = device.next.AllocateMemory(device.handle, &info, nullptr, memory)) return result;
  if (allocation.bytes) return VK_SUCCESS;

  // Both software drivers keep memory where it is when it is unmapped.
  void* bytes = nullptr;
  if (device.next.MapMemory(device.handle, *memory, 0, VK_WHOLE_SIZE, 0, &bytes) == VK_SUCCESS) {
    device.next.UnmapMemory(device.handle, *memory);
    allocation.bytes = static_cast<char*>(bytes);
    if (imitation.identity && !allocation.imported) spoil(allocation.bytes, allocation.size);
  }
  return VK_SUCCESS;
}

VkResult synchronise(VkDevice handle, uint32_t count, const VkMappedMemoryRange* ranges, bool toDevice) {
  Device& device = deviceOf(handle);
  for (const VkMappedMemoryRange* range = ranges; range != ranges + count; ++range) {
    const Allocation& allocation = allocationOf(device, range->memory);
    if (!allocation.cache) continue;
    const VkDeviceSize end = range->size == VK_WHOLE_SIZE ? allocation.size : range->offset + range->size;
    if (range->offset % kAtomSize != 0 || end > allocation.size || (end % kAtomSize != 0 && end != allocation.size)) {
      noteMistake("A flushed or invalidated range is not made of whole atoms of its memory.");
      continue;
    }
    char* const cached = allocation.cache + range->offset;
    char* const stored = allocation.bytes + range->offset;
    std::memcpy(toDevice ? stored : cached, toDevice ? cached : stored, end - range->offset);
  }
  return VK_SUCCESS;
}

void widenTypes(const Imitation& imitation, bool external, VkMemoryRequirements& requirements) {
  if (!imitation.identity) return;
  requirements.memoryTypeBits = imitation.ordinaryTypes | (external ? imitation.importTypes : 0);
}

bool isExternal(const Device& device, VkBuffer buffer) {
  const Locked process;
  return device.externalBuffers.contains(buffer);
}

VkExternalMemoryHandleTypeFlags handleTypesOf(const VkBufferCreateInfo& info) {
  const auto* external =
      findInChain<VkExternalMemoryBufferCreateInfo>(info.pNext, VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO);
  return external ? external->handleTypes : 0;
}

}  // namespace

VkResult AllocateMemory(VkDevice handle, const VkMemoryAllocateInfo* info, const VkAllocationCallbacks*,
                        VkDeviceMemory* memory) {
  Device& device = deviceOf(handle);
  const Imitation& imitation = device.imitation;
  const auto* pointer =
      findInChain<VkImportMemoryHostPointerInfoEXT>(info->pNext, VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT);
  const auto* file = findInChain<VkImportMemoryFdInfoKHR>(info->pNext, VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR);
  const bool dmaBuf = imitation.dmaBuf && file && file->handleType == VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT;
  Allocation allocation = {.size = info->allocationSize, .type = info->memoryTypeIndex, .imported = pointer || file};

  if ((pointer || dmaBuf) && !(imitation.importTypes >> allocation.type & 1)) {
    noteMistake("Memory was imported as a type that the driver did not offer for it.");
    return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  }
  if (const Locked process; imitation.discrete && device.allocations.size() >= kDiscreteAllocationCap) {
    return VK_ERROR_TOO_MANY_OBJECTS;
  }
  if (pointer) {
    allocation.bytes = static_cast<char*>(pointer->pHostPointer);
    if (const VkResult result = pinPages(device, allocation)) return result;
  }
  if (!addToHoldings(imitation, allocation)) return VK_ERROR_OUT_OF_DEVICE_MEMORY;
  if (const VkResult result = dmaBuf ? importDmaBuf(device, file->fd, allocation, memory)
                                     : allocateInDriver(device, *info, allocation, memory)) {
    forget(imitation, allocation);
    return result;
  }
  const Locked process;
  device.allocations[*memory] = allocation;
  return VK_SUCCESS;
}

void FreeMemory(VkDevice handle, VkDeviceMemory memory, const VkAllocationCallbacks*) {
  if (!memory) return;
  Device& device = deviceOf(handle);
  const Allocation allocation = [&] {
    const Locked process;
    return device.allocations.extract(memory).mapped();
  }();
  device.next.FreeMemory(handle, memory, nullptr);
  forget(device.imitation, allocation);
}

VkResult MapMemory(VkDevice handle, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size,
                   VkMemoryMapFlags flags, void** data) {
  Device& device = deviceOf(handle);
  Allocation& allocation = allocationOf(device, memory);
  const VkMemoryPropertyFlags properties = device.imitation.propertiesOf(allocation.type);
  if (!(properties & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)) {
    noteMistake("Memory that is not host-visible cannot be mapped.");
    return VK_ERROR_MEMORY_MAP_FAILED;
  }
  if (const VkResult result = device.next.MapMemory(handle, memory, offset, size, flags, data)) return result;
  if (properties & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) return VK_SUCCESS;

  const Locked process;
  if (!allocation.cache) {
    allocation.cache = mapPages(allocation.size, MAP_PRIVATE | MAP_ANONYMOUS, -1);
    if (!allocation.cache) return VK_ERROR_MEMORY_MAP_FAILED;
    spoil(allocation.cache, allocation.size);
  }
  *data = allocation.cache + offset;
  return VK_SUCCESS;
}

VkResult FlushMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange* ranges) {
  return synchronise(device, count, ranges, true);
}

VkResult InvalidateMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange* ranges) {
  return synchronise(device, count, ranges, false);
}

VkResult GetMemoryFdPropertiesKHR(VkDevice handle, VkExternalMemoryHandleTypeFlagBits type, int fd,
                                  VkMemoryFdPropertiesKHR* properties) {
  const Device& device = deviceOf(handle);
  if (!device.imitation.dmaBuf || type != VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT) {
    return device.next.GetMemoryFdPropertiesKHR(handle, type, fd, properties);
  }
  if (!isDmaBuf(fd)) return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  properties->memoryTypeBits = device.imitation.importTypes;
  return VK_SUCCESS;
}

VkResult GetMemoryHostPointerPropertiesEXT(VkDevice handle, VkExternalMemoryHandleTypeFlagBits type,
                                           const void* pointer, VkMemoryHostPointerPropertiesEXT* properties) {
  const Device& device = deviceOf(handle);
  const VkResult result = device.next.GetMemoryHostPointerPropertiesEXT(handle, type, pointer, properties);
  if (device.imitation.identity) properties->memoryTypeBits = device.imitation.importTypes;
  return result;
}

VkResult CreateBuffer(VkDevice handle, const VkBufferCreateInfo* given, const VkAllocationCallbacks* allocator,
                      VkBuffer* buffer) {
  Device& device = deviceOf(handle);
  VkBufferCreateInfo info = *given;
  const VkExternalMemoryHandleTypeFlags handleTypes = handleTypesOf(info);
  if (device.imitation.dmaBuf && (handleTypes & VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT)) info.pNext = nullptr;
  const VkResult result = device.next.CreateBuffer(handle, &info, allocator, buffer);
  const Locked process;
  if (result == VK_SUCCESS && handleTypes) device.externalBuffers.insert(*buffer);
  return result;
}

void DestroyBuffer(VkDevice handle, VkBuffer buffer, const VkAllocationCallbacks* allocator) {
  Device& device = deviceOf(handle);
  const Locked process;
  device.externalBuffers.erase(buffer);
  device.next.DestroyBuffer(handle, buffer, allocator);
}

void GetBufferMemoryRequirements(VkDevice handle, VkBuffer buffer, VkMemoryRequirements* requirements) {
  const Device& device = deviceOf(handle);
  device.next.GetBufferMemoryRequirements(handle, buffer, requirements);
  widenTypes(device.imitation, isExternal(device, buffer), *requirements);
}

void GetBufferMemoryRequirements2(VkDevice handle, const VkBufferMemoryRequirementsInfo2* info,
                                  VkMemoryRequirements2* requirements) {
  const Device& device = deviceOf(handle);
  device.next.GetBufferMemoryRequirements2(handle, info, requirements);
  widenTypes(device.imitation, isExternal(device, info->buffer), requirements->memoryRequirements);
}

void GetDeviceBufferMemoryRequirementsKHR(VkDevice handle, const VkDeviceBufferMemoryRequirements* info,
                                          VkMemoryRequirements2* requirements) {
  const Device& device = deviceOf(handle);
  device.next.GetDeviceBufferMemoryRequirementsKHR(handle, info, requirements);
  widenTypes(device.imitation, handleTypesOf(*info->pCreateInfo) != 0, requirements->memoryRequirements);
}

std::optional<uint32_t> memoryPropertiesAt(const void* address) {
  const Locked process;
  for (const auto& [key, device] : process->devices) {
    for (const auto& [memory, allocation] : device->allocations) {
      const char* start = allocation.cache ? allocation.cache : allocation.bytes;
      if (reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(start) < allocation.size) {
        return device->imitation.propertiesOf(allocation.type);
      }
    }
  }
  return std::nullopt;
}

}  // namespace situ::imitate
