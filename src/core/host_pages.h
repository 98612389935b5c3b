// Imports a caller's pages or a file's, for a buffer or for shared memory.
#pragma once

#include "core/device.h"

namespace situ::core {

struct HostPages {
  std::unique_ptr<vulkan::Block> block;
  bool writable = true;
};

Result<HostPages> importHostPages(Device& device, void* pointer, uint64_t size);

struct FilePages {
  int fd;
  os::FileInfo info;
  uint64_t offset;
  uint64_t size;
  bool writable;
};

// Why buffers of this usage cannot lie over the pages themselves, or nothing.
std::string whyNotInPlace(const Device& device, const FilePages& file, WGPUBufferUsage usage);

// The block starts on the page that holds the offset. Null if the file system or the driver refuses, and `mayRefuse`.
Result<std::unique_ptr<vulkan::Block>> importFilePages(Device& device, const FilePages& file, bool mayRefuse);

}  // namespace situ::core
