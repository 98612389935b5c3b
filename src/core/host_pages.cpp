#include "core/host_pages.h"

#include "os/address_space.h"
#include "vulkan/external_memory.h"

namespace situ::core {
namespace {

os::PageKind pageKindOf(const Device& device, const FilePages& file) {
  // Drivers that pin for writing take shared memory if it is mapped writable, even for a buffer that only reads.
  if (file.info.kind == os::FileKind::InMemory && file.info.writable &&
      (file.writable || !device.physical().software)) {
    return os::PageKind::SharedMemory;
  }
  return file.writable ? os::PageKind::WritableFile : os::PageKind::ReadOnlyFile;
}

}  // namespace

Result<HostPages> importHostPages(Device& device, void* pointer, uint64_t size) {
  const uint32_t alignment = device.capabilities.hostPointerAlignment;
  INVALID_IF(!pointer, "The host pointer is null.");
  INVALID_IF(size == 0, "The size of the host memory is zero.");
  INVALID_IF(
      reinterpret_cast<uintptr_t>(pointer) % alignment != 0,
      "The host pointer {} is not aligned: it must be a multiple of {} (hostMappedPointerAlignment). Allocate it "
      "with mmap or aligned_alloc.",
      pointer, alignment);
  INVALID_IF(size % alignment != 0,
             "It wraps {} bytes of host memory, which is not a multiple of {} (hostMappedPointerAlignment). Round the "
             "size up, or import the file by its descriptor.",
             size, alignment);

  HostPages pages;
  TRY_ASSIGN(const std::vector<os::PageKind> kinds, os::classifyPages(pointer, size));
  for (const os::PageKind kind : kinds) {
    const std::string_view refusal = vulkan::importRefusal(device.physical(), kind);
    INVALID_IF(!refusal.empty(),
               "The host pointer is to {}, which {} cannot use in place: {}. Use private anonymous memory, or import "
               "the file by its descriptor, which copies where it must.",
               os::describe(kind), device.physical().name, refusal);
    pages.writable &= os::isWritable(kind);
  }
  TRY(device.checkAlive());
  TRY_ASSIGN(pages.block, vulkan::importPages(device.context, pointer, size));
  return pages;
}

std::string whyNotInPlace(const Device& device, const FilePages& file, WGPUBufferUsage usage) {
  const vulkan::Adapter& adapter = device.physical();
  if (const std::string_view refusal = vulkan::importRefusal(adapter, pageKindOf(device, file)); !refusal.empty())
    return std::string(refusal);
  if (adapter.hostImportAlignment != os::pageSize()) return "the driver imports only in units larger than a page";
  uint64_t alignment = 4;
  if (usage & WGPUBufferUsage_Storage) alignment = std::max<uint64_t>(alignment, adapter.limits.storageAlignment);
  if (usage & (WGPUBufferUsage_Uniform | WGPUBufferUsage_Indirect | WGPUBufferUsage_QueryResolve)) {
    alignment = std::max<uint64_t>({8, adapter.limits.storageAlignment, adapter.limits.uniformAlignment});
  }
  if (file.offset % alignment != 0) return fmt::format("the offset {} is not a multiple of {}", file.offset, alignment);
  if (file.offset % os::pageSize() + file.size > adapter.limits.bufferSize)
    return "its pages are more than one allocation holds";
  return {};
}

Result<std::unique_ptr<vulkan::Block>> importFilePages(Device& device, const FilePages& file, bool mayRefuse) {
  const uint64_t lead = file.offset % os::pageSize();
  if (file.writable && file.info.sparse) TRY(os::reserveSpace(file.fd, file.offset, file.size));
  Result<os::Mapping> pages =
      os::Mapping::ofFile(file.fd, file.offset - lead, lead + file.size, os::isWritable(pageKindOf(device, file)));
  if (!pages && mayRefuse) return std::unique_ptr<vulkan::Block>();
  if (!pages) return pages.takeError();

  Result<std::unique_ptr<vulkan::Block>> block = vulkan::importPages(device.context, pages->data(), pages->size());
  if (!block && mayRefuse && block.error().kind != ErrorKind::DeviceLost) return std::unique_ptr<vulkan::Block>();
  if (block) (*block)->pages = std::move(*pages);
  return block;
}

}  // namespace situ::core
