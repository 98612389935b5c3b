#include "vulkan/external_memory.h"

#include "vulkan/context.h"
#include "vulkan/placement.h"

namespace situ::vulkan {
namespace {

VkMemoryDedicatedAllocateInfo dedicatedTo(const Block& block) {
  return {.sType = VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO, .buffer = block.buffer};
}

std::unique_ptr<Block> foreignBlock(const ContextPtr& context, uint64_t size, uint32_t otherQueueFamily) {
  auto block = std::make_unique<Block>(context, size);
  block->foreign = true;
  block->otherQueueFamily = otherQueueFamily;
  return block;
}

Result<> importDescriptor(Block& block, VkExternalMemoryHandleTypeFlagBits type, int fd, const OpaqueLayout& layout) {
  TRY_ASSIGN(os::Fd copy, os::duplicate(fd));
  const VkMemoryDedicatedAllocateInfo dedicated = dedicatedTo(block);
  const VkImportMemoryFdInfoKHR info{.sType = VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR,
                                     .pNext = layout.dedicated ? &dedicated : nullptr,
                                     .handleType = type,
                                     .fd = copy.get()};
  Result<> imported = block.allocateMemory(layout.memoryType, layout.allocationSize, &info);
  // The driver takes the descriptor on success. Lavapipe closes it on failure too.
  if (imported || !os::isSameFile(copy.get(), fd)) copy.release();
  return imported ? block.bindMemory() : std::move(imported);
}

}  // namespace

uint32_t bufferUsageFlags() { return kBufferUsage; }

Result<std::unique_ptr<Block>> importPages(const ContextPtr& context, void* pointer, uint64_t size) {
  constexpr auto kType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;
  std::unique_ptr<Block> block = foreignBlock(context, size, 0);
  block->host = static_cast<std::byte*>(pointer);
  TRY_ASSIGN(const Block::Requirements requirements, block->createBuffer(kType));
  const uint64_t allocationSize = alignUp(size, context->physical->hostImportAlignment);
  INVALID_IF(requirements.size > allocationSize, "The driver needs {} bytes for a buffer of {}.", requirements.size,
             size);

  VkMemoryHostPointerPropertiesEXT properties{.sType = VK_STRUCTURE_TYPE_MEMORY_HOST_POINTER_PROPERTIES_EXT};
  VK_TRY(context->vk, GetMemoryHostPointerPropertiesEXT, context->device, kType, pointer, &properties);
  // SwiftShader reports property flags where it should report types.
  const bool trusted = context->physical->driverId != VK_DRIVER_ID_GOOGLE_SWIFTSHADER;
  const std::vector<uint32_t> types =
      memoryTypesFor(*context, Purpose::Imported, requirements.types & (trusted ? properties.memoryTypeBits : ~0U));
  INVALID_IF(types.empty(), "The driver has no host-visible memory type for these pages.");

  const VkImportMemoryHostPointerInfoEXT info{
      .sType = VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT, .handleType = kType, .pHostPointer = pointer};
  TRY(block->allocateMemory(types.front(), allocationSize, &info));
  TRY(block->bindMemory());
  return block;
}

Result<std::unique_ptr<Block>> importOpaqueMemory(const ContextPtr& context, int fd, const OpaqueLayout& layout) {
  constexpr auto kType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT;
  INVALID_IF(context->physical->opaqueMemoryIsDedicated && !layout.dedicated,
             "This driver shares only dedicated allocations, and `dedicated` is false.");
  std::unique_ptr<Block> block = foreignBlock(context, layout.size, VK_QUEUE_FAMILY_EXTERNAL);
  TRY_ASSIGN(const Block::Requirements requirements, block->createBuffer(kType));
  INVALID_IF(layout.memoryType >= context->physical->memory.memoryTypeCount ||
                 memoryTypesFor(*context, Purpose::Device, requirements.types & 1U << layout.memoryType).empty(),
             "memoryTypeIndex {} is not a memory type that this device's buffers can use.", layout.memoryType);
  INVALID_IF(requirements.size > layout.allocationSize,
             "A buffer of size {} needs {} bytes on this device, which is past the allocationSize of {}.", layout.size,
             requirements.size, layout.allocationSize);
  TRY(importDescriptor(*block, kType, fd, layout));
  return block;
}

Result<std::unique_ptr<Block>> importDmaBuf(const ContextPtr& context, int fd, uint64_t size, uint64_t totalSize) {
  constexpr auto kType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT;
  const PhysicalDevice& device = *context->physical;
  VkMemoryFdPropertiesKHR properties{.sType = VK_STRUCTURE_TYPE_MEMORY_FD_PROPERTIES_KHR};
  const VkResult result = context->vk.GetMemoryFdPropertiesKHR(context->device, kType, fd, &properties);
  INVALID_IF(result == VK_ERROR_INVALID_EXTERNAL_HANDLE, "Descriptor {} is not a dma-buf that the driver can use.", fd);
  TRY(check(result, "vkGetMemoryFdPropertiesKHR"));

  std::unique_ptr<Block> block =
      foreignBlock(context, size, device.foreignQueueFamily ? VK_QUEUE_FAMILY_FOREIGN_EXT : VK_QUEUE_FAMILY_EXTERNAL);
  TRY_ASSIGN(const Block::Requirements requirements, block->createBuffer(kType));
  INVALID_IF(requirements.size > totalSize,
             "A buffer of size {} needs {} bytes on this device, and the dma-buf has {}.", size, requirements.size,
             totalSize);
  const auto types = memoryTypesFor(*context, Purpose::Device, requirements.types & properties.memoryTypeBits);
  INVALID_IF(types.empty(), "The driver has no memory type for this dma-buf.");
  TRY(importDescriptor(*block, kType, fd, {size, requirements.size, types.front(), device.dmaBufIsDedicated}));
  return block;
}

Result<OpaqueMemory> allocateOpaqueMemory(const ContextPtr& context, uint64_t size) {
  constexpr auto kType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT;
  std::unique_ptr<Block> block = foreignBlock(context, size, VK_QUEUE_FAMILY_EXTERNAL);
  TRY_ASSIGN(const Block::Requirements requirements, block->createBuffer(kType));
  const bool isDedicated = context->physical->opaqueMemoryIsDedicated;
  const VkMemoryDedicatedAllocateInfo dedicated = dedicatedTo(*block);
  const VkExportMemoryAllocateInfo exportable{.sType = VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO,
                                              .pNext = isDedicated ? &dedicated : nullptr,
                                              .handleTypes = kType};
  TRY(allocateFor(*block, Purpose::Device, requirements, &exportable));

  const VkMemoryGetFdInfoKHR info{
      .sType = VK_STRUCTURE_TYPE_MEMORY_GET_FD_INFO_KHR, .memory = block->memory, .handleType = kType};
  int fd = -1;
  VK_TRY(context->vk, GetMemoryFdKHR, context->device, &info, &fd);
  const OpaqueLayout layout{size, block->memorySize, block->memoryType, isDedicated};
  return OpaqueMemory{std::move(block), os::adoptClosingOnExec(fd), layout};
}

}  // namespace situ::vulkan
