// Blocks over memory that came from outside the device, or that goes there.
#pragma once

#include <memory>

#include "os/descriptor.h"
#include "vulkan/block.h"

namespace situ::vulkan {

// All that an importer must repeat of an opaque allocation.
struct OpaqueLayout {
  uint64_t size = 0;
  uint64_t allocationSize = 0;
  uint32_t memoryType = 0;
  bool dedicated = false;
};

struct OpaqueMemory {
  std::unique_ptr<Block> block;
  os::Fd fd;
  OpaqueLayout layout;
};

// The VkBufferUsageFlags of every block.
uint32_t bufferUsageFlags();

// The pointer is aligned for the adapter, the pages up to the next such boundary are mapped, and importRefusal has
// nothing against them.
Result<std::unique_ptr<Block>> importPages(const ContextPtr& context, void* pointer, uint64_t size);

// The caller keeps its descriptor.
Result<std::unique_ptr<Block>> importOpaqueMemory(const ContextPtr& context, int fd, const OpaqueLayout& layout);
Result<std::unique_ptr<Block>> importDmaBuf(const ContextPtr& context, int fd, uint64_t size, uint64_t totalSize);

Result<OpaqueMemory> allocateOpaqueMemory(const ContextPtr& context, uint64_t size);

}  // namespace situ::vulkan
