#include "vulkan/block.h"

#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

VkMappedMemoryRange atomsOf(const Slice& slice) {
  const uint64_t atom = slice.block->context->physical->properties.limits.nonCoherentAtomSize;
  const uint64_t begin = alignDown(slice.offset, atom);
  const uint64_t end = std::min(alignUp(slice.offset + slice.size, atom), slice.block->memorySize);
  return {.sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE,
          .memory = slice.block->memory,
          .offset = begin,
          .size = end - begin};
}

std::atomic<uint64_t>& heapUsageOf(const Block& block) {
  return block.context->heapUsage[block.context->physical->memory.memoryTypes[block.memoryType].heapIndex];
}

}  // namespace

Block::~Block() {
  context->destroy(context->vk.DestroyBuffer, buffer);
  context->destroy(context->vk.FreeMemory, memory);
  heapUsageOf(*this) -= memorySize;
  if (context->mustLeak()) pages.leak();
}

Result<Block::Requirements> Block::createBuffer(uint32_t externalHandleType) {
  const VkExternalMemoryBufferCreateInfo external{.sType = VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO,
                                                  .handleTypes = externalHandleType};
  const VkBufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                .pNext = externalHandleType != 0 ? &external : nullptr,
                                .size = size,
                                .usage = kBufferUsage};
  VK_CREATE(*context, CreateBuffer, info, buffer);
  VkMemoryRequirements requirements;
  context->vk.GetBufferMemoryRequirements(context->device, buffer, &requirements);
  return Requirements{requirements.size, requirements.memoryTypeBits};
}

Result<> Block::allocateMemory(uint32_t type, uint64_t allocationSize, const void* extensions) {
  const VkMemoryAllocateInfo info{.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
                                  .pNext = extensions,
                                  .allocationSize = allocationSize,
                                  .memoryTypeIndex = type};
  VK_CREATE(*context, AllocateMemory, info, memory);
  memoryType = type;
  memorySize = allocationSize;
  heapUsageOf(*this) += memorySize;
  return {};
}

Result<> Block::bindMemory() {
  VK_TRY(context->vk, BindBufferMemory, context->device, buffer, memory, 0);
  const VkMemoryPropertyFlags flags = context->physical->memory.memoryTypes[memoryType].propertyFlags;
  if (!(flags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)) return {};
  coherent = flags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  cached = flags & VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
  // Imported pages have their address already, but only mapped memory can be flushed.
  if (host && coherent) return {};
  void* mapped = nullptr;
  VK_TRY(context->vk, MapMemory, context->device, memory, 0, VK_WHOLE_SIZE, 0, &mapped);
  if (!host) host = static_cast<std::byte*>(mapped);
  return {};
}

void Block::setName(std::string_view label) const { context->setName(VK_OBJECT_TYPE_BUFFER, buffer, label); }

Result<> Slice::flush() const {
  if (block->coherent || size == 0) return {};
  const VkMappedMemoryRange atoms = atomsOf(*this);
  VK_TRY(block->context->vk, FlushMappedMemoryRanges, block->context->device, 1, &atoms);
  return {};
}

Result<> Slice::invalidate() const {
  if (block->coherent || size == 0) return {};
  const VkMappedMemoryRange atoms = atomsOf(*this);
  VK_TRY(block->context->vk, InvalidateMappedMemoryRanges, block->context->device, 1, &atoms);
  return {};
}

}  // namespace situ::vulkan
