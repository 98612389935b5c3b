#include "vulkan/placement.h"

#include "base/range.h"
#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

constexpr VkMemoryPropertyFlags kLocal = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags kVisible = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
constexpr VkMemoryPropertyFlags kCoherent = kVisible | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
constexpr VkMemoryPropertyFlags kCached = kVisible | VK_MEMORY_PROPERTY_HOST_CACHED_BIT;

enum class On { Any, Unified, Discrete };

struct Choice {
  Purpose purpose;
  On memory;
  VkMemoryPropertyFlags with;
  VkMemoryPropertyFlags without = 0;
};

// For each purpose, later rows are what to fall back to when the earlier heaps are missing or full.
constexpr Choice kChoices[] = {
    // Where the host can write the device's memory, nothing needs staging.
    {Purpose::Device, On::Unified, kLocal | kCoherent | kCached},
    {Purpose::Device, On::Unified, kLocal | kCoherent},
    {Purpose::Device, On::Unified, kLocal | kVisible},
    // The part of a discrete GPU's memory that the host can see may be small, so it comes second.
    {Purpose::Device, On::Discrete, kLocal, kVisible},
    {Purpose::Device, On::Any, kLocal},
    {Purpose::Device, On::Any, kCoherent},
    {Purpose::Device, On::Any, 0},

    {Purpose::Loaded, On::Unified, kLocal | kCoherent | kCached},
    {Purpose::Loaded, On::Any, kLocal | kVisible},
    {Purpose::Loaded, On::Unified, kVisible},

    {Purpose::MappedDevice, On::Any, kLocal | kCoherent},
    {Purpose::MappedDevice, On::Any, kLocal | kVisible},
    {Purpose::MappedDevice, On::Any, kVisible},

    {Purpose::Upload, On::Discrete, kCoherent, kLocal},
    {Purpose::Upload, On::Discrete, kVisible, kLocal},
    {Purpose::Upload, On::Any, kCoherent},
    {Purpose::Upload, On::Any, kVisible},

    // Reading uncached memory is tens of times slower, which outweighs the invalidates.
    {Purpose::Readback, On::Any, kCached | kCoherent},
    {Purpose::Readback, On::Any, kCached},
    {Purpose::Readback, On::Any, kVisible, kLocal},
    {Purpose::Readback, On::Any, kVisible},

    {Purpose::Imported, On::Any, kCached | kCoherent},
    {Purpose::Imported, On::Any, kCoherent},
    {Purpose::Imported, On::Any, kVisible},
};

// Whether the type's heap can take `size` more bytes without the driver evicting something.
bool hasRoom(const Context& context, uint32_t type, uint64_t size) {
  const PhysicalDevice& device = *context.physical;
  // A software driver's heap size is nominal: it uses the process's memory.
  if (device.software) return true;
  const uint32_t heap = device.memory.memoryTypes[type].heapIndex;
  if (!device.memoryBudget) return fits(context.heapUsage[heap], size, device.memory.memoryHeaps[heap].size);

  VkPhysicalDeviceMemoryBudgetPropertiesEXT budget{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT};
  VkPhysicalDeviceMemoryProperties2 properties{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PROPERTIES_2, &budget};
  device.instance->vk.GetPhysicalDeviceMemoryProperties2(device.handle, &properties);
  return fits(budget.heapUsage[heap], size, budget.heapBudget[heap]);
}

}  // namespace

std::vector<uint32_t> memoryTypesFor(const Context& context, Purpose purpose, uint32_t allowedTypes) {
  const PhysicalDevice& device = *context.physical;
  // Protected, lazy and vendors' types need features that Situ leaves off.
  constexpr VkMemoryPropertyFlags kKnown = kLocal | kCoherent | kCached;
  std::vector<uint32_t> types;
  for (const Choice& choice : kChoices) {
    if (choice.purpose != purpose || choice.memory == (device.unifiedMemory ? On::Discrete : On::Unified)) continue;
    for (uint32_t type = 0; type < device.memory.memoryTypeCount; ++type) {
      const VkMemoryPropertyFlags flags = device.memory.memoryTypes[type].propertyFlags;
      if (!(allowedTypes >> type & 1) || (flags & choice.with) != choice.with || (flags & (choice.without | ~kKnown))) {
        continue;
      }
      types.push_back(type);
      allowedTypes &= ~(1U << type);
    }
  }
  return types;
}

Result<> allocateFor(Block& block, Purpose purpose, Block::Requirements requirements, const void* extensions) {
  std::string cause = "Every heap that could hold them is full.";
  for (const uint32_t type : memoryTypesFor(*block.context, purpose, requirements.types)) {
    if (!hasRoom(*block.context, type, requirements.size)) continue;
    Result<> allocated = block.allocateMemory(type, requirements.size, extensions);
    if (allocated) return block.bindMemory();
    if (allocated.error().kind != ErrorKind::OutOfMemory) return allocated;
    cause = allocated.error().message;
  }
  return makeError(ErrorKind::OutOfMemory, "The device is out of memory for {} more bytes. {}", block.size, cause);
}

}  // namespace situ::vulkan
