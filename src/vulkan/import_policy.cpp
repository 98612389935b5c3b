// Which pages each driver may be given. A refused import has lost devices and broken later allocations, and a bad one
// may fail only at submit, so this is decided beforehand and never by trying.
#include "vulkan/adapter.h"

namespace situ::vulkan {

std::string_view importRefusal(const Adapter& adapter, os::PageKind kind) {
  constexpr uint32_t kAmd = 0x1002;
  if (!adapter.hostImport) return "the driver lacks VK_EXT_external_memory_host";
  if (adapter.software || kind == os::PageKind::PrivateAnonymous) return {};
  if (adapter.vendorId == kAmd) return "AMD's drivers import only writable, private, anonymous memory";
  switch (kind) {
    case os::PageKind::SharedMemory: return {};
    case os::PageKind::WritableFile: return "GPU drivers pin pages for writing, which files on disk do not allow";
    case os::PageKind::PrivateFile: return "GPU drivers pin pages for writing, which copies every page of the mapping";
    default: return "GPU drivers pin pages for writing, which read-only pages do not allow";
  }
}

}  // namespace situ::vulkan
