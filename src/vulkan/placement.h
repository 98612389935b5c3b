// Which memory serves each purpose, best first.
#pragma once

#include <cstdint>
#include <vector>

#include "vulkan/block.h"

namespace situ::vulkan {

enum class Purpose {
  Device,        // Kernels use it, and the host need not reach it.
  Loaded,        // Kernels use it at full speed and the host can fill it, or else nothing.
  MappedDevice,  // Kernels use it, and the host must be able to write it.
  Upload,        // The host writes it, and the device reads it once.
  Readback,      // The host reads it.
  Imported,      // The host's own pages.
};
constexpr int kPurposeCount = 6;

// Those of `allowedTypes` that serve, best first.
std::vector<uint32_t> memoryTypesFor(const Context& context, Purpose purpose, uint32_t allowedTypes);

// Gives a block that has its buffer the best memory that has room.
Result<> allocateFor(Block& block, Purpose purpose, Block::Requirements requirements, const void* extensions);

}  // namespace situ::vulkan
