// Imports a caller's pages, for a buffer or for shared memory.
#pragma once

#include "core/device.h"

namespace situ::core {

struct HostPages {
  std::unique_ptr<vulkan::Block> block;
  bool writable = true;
};

Result<HostPages> importHostPages(Device& device, void* pointer, uint64_t size);

}  // namespace situ::core
