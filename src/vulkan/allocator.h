// Hands out slices. Drivers allow as few as 4,096 allocations and are slow to make one, so all but large buffers are
// slots in slabs: blocks cut into equal parts, with four slot sizes for each doubling. The caller locks.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "vulkan/block.h"
#include "vulkan/placement.h"

namespace situ::vulkan {

struct Allocation {
  Slice slice;
  bool zeroed = false;
};

class Allocator {
 public:
  // Every slice starts on a multiple of this, which satisfies any binding and any flush.
  static constexpr uint64_t kAlignment = 256;

  explicit Allocator(ContextPtr context) : context_(std::move(context)) {}
  Allocator(const Allocator&) = delete;
  ~Allocator() { trim(); }

  Result<Allocation> allocate(uint64_t size, Purpose purpose);

  // Takes a slice from allocate(), or any slice of a block that was made elsewhere and released to it.
  void free(const Slice& slice);

  // Gives empty slabs back to the driver.
  void trim();

  struct SlotClass {
    std::vector<Slab*> withRoom;
    uint64_t bytes = 0;
  };

 private:
  static constexpr int kClassCount = 60;

  Result<std::unique_ptr<Block>> createBlock(uint64_t size, Purpose purpose);
  Result<> addSlab(SlotClass& slots, uint64_t slotSize, Purpose purpose);
  void removeSlab(Slab* slab);

  const ContextPtr context_;
  std::array<std::array<SlotClass, kClassCount>, kPurposeCount> classes_;
  uint64_t emptySlabBytes_ = 0;
};

}  // namespace situ::vulkan
