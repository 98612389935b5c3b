#include "core/host_pages.h"

#include "os/address_space.h"
#include "vulkan/external_memory.h"

namespace situ::core {

Result<HostPages> importHostPages(Device& device, void* pointer, uint64_t size) {
  const uint32_t alignment = device.capabilities.hostPointerAlignment;
  INVALID_IF(!pointer, "The host pointer is null.");
  INVALID_IF(size == 0, "The size of the host memory is zero.");
  INVALID_IF(reinterpret_cast<uintptr_t>(pointer) % alignment != 0,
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

}  // namespace situ::core
