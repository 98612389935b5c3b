// Device memory. A block is one allocation with one VkBuffer over all of it, and WebGPU's buffers are slices of blocks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>

#include "base/range.h"
#include "base/result.h"
#include "os/mapping.h"
#include "vulkan/handles.h"

namespace situ::vulkan {

struct Slab;

struct Block {
  Block(ContextPtr owner, uint64_t bytes) : context(std::move(owner)), size(bytes) {}
  Block(const Block&) = delete;
  ~Block();

  // The two steps of making one. The first gives what the buffer requires of its memory.
  struct Requirements {
    uint64_t size;
    uint32_t types;
  };
  Result<Requirements> createBuffer(uint32_t externalHandleType);
  Result<> allocateMemory(uint32_t type, uint64_t allocationSize, const void* extensions);
  Result<> bindMemory();

  void setName(std::string_view label) const;

  const ContextPtr context;
  const uint64_t size;
  VkBuffer buffer = nullptr;
  VkDeviceMemory memory = nullptr;
  uint64_t memorySize = 0;
  uint32_t memoryType = 0;

  std::byte* host = nullptr;      // Null unless the host can reach it.
  bool coherent = false;          // The host can reach it, and needs no flush or invalidate.
  bool cached = false;            // The host can read it at full speed.
  bool foreign = false;           // Not Situ's alone: others may write it, and another block may hold the same pages.
  uint32_t otherQueueFamily = 0;  // Where not 0, it owns the memory between accesses.
  os::Mapping pages;              // What it imports, when Situ made the mapping.
  Slab* slab = nullptr;           // Null unless it holds many slices.
};

struct Slice {
  Block* block = nullptr;
  uint64_t offset = 0;
  uint64_t size = 0;

  Slice part(Range range) const { return {block, offset + range.begin, range.size()}; }
  Range range() const { return Range::at(offset, size); }
  std::byte* host() const { return block->host ? block->host + offset : nullptr; }
  bool operator==(const Slice&) const = default;

  // Shows the host's writes to the device, and the device's to the host.
  Result<> flush() const;
  Result<> invalidate() const;
};

}  // namespace situ::vulkan
