// Memory through which the host fills buffers that it cannot write: a ring of chunks, reused as their copies finish.
// The caller holds the device's lock.
#pragma once

#include <deque>

#include "core/scheduler.h"

namespace situ::core {

class Staging {
 public:
  static constexpr uint64_t kChunkSize = 4 * kMiB;
  static constexpr uint64_t kTotalSize = 8 * kChunkSize;

  explicit Staging(Device& device) : device_(device) {}

  // Up to `size` bytes, for an upload in the open batch. With the ring full it waits for the device, unless the device
  // is itself waiting for a fence: then the ring grows.
  Result<vulkan::Slice> reserve(uint64_t size);

  void releaseAll();

 private:
  struct Chunk {
    vulkan::Slice memory;
    Serial lastUse = 0;
  };

  Result<> nextChunk();

  Device& device_;
  std::deque<Chunk> chunks_;  // Oldest first. The last is being filled.
  uint64_t used_ = 0;
};

}  // namespace situ::core
