#include "vulkan/allocator.h"

#include <bit>

#include "vulkan/context.h"
#include "vulkan/external_memory.h"

namespace situ::vulkan {

struct Slab {
  std::unique_ptr<Block> block;
  Allocator::SlotClass* slots;
  uint64_t slotSize;
  uint64_t untouched = 0;  // Where the slots that were never handed out begin.
  uint64_t used = 0;
  std::vector<uint32_t> freeOffsets;

  bool full() const { return used == block->size; }
};

namespace {

constexpr uint64_t kLargestSlot = 16 * kMiB;
constexpr uint64_t kSmallestSlab = 128 * kKiB;
constexpr uint64_t kLargestSlab = 64 * kMiB;

struct SlotSize {
  int index;
  uint64_t bytes;
};

constexpr SlotSize slotSizeFor(uint64_t size) {
  const uint64_t last = (std::max<uint64_t>(size, 1) - 1) / Allocator::kAlignment;
  const int shift = std::max(static_cast<int>(std::bit_width(last)) - 3, 0);
  return {shift * 4 + static_cast<int>(last >> shift), (((last >> shift) + 1) << shift) * Allocator::kAlignment};
}

// New pages from the kernel read as zero. What a driver allocates may hold anything.
bool startsZeroed(const Block& block) { return block.pages.data() != nullptr; }

}  // namespace

Result<Allocation> Allocator::allocate(uint64_t size, Purpose purpose) {
  static_assert(slotSizeFor(kLargestSlot).index == kClassCount - 1);
  if (size > kLargestSlot) {
    TRY_ASSIGN(std::unique_ptr<Block> block, createBlock(alignUp(size, kAlignment), purpose));
    const bool zeroed = startsZeroed(*block);
    return Allocation{{block.release(), 0, size}, zeroed};
  }

  const SlotSize slotSize = slotSizeFor(size);
  SlotClass& slots = classes_[static_cast<int>(purpose)][slotSize.index];
  if (slots.withRoom.empty()) TRY(addSlab(slots, slotSize.bytes, purpose));
  Slab& slab = *slots.withRoom.back();
  Allocation allocation{{slab.block.get(), slab.untouched, size}};
  if (slab.freeOffsets.empty()) {
    allocation.zeroed = startsZeroed(*slab.block);
    slab.untouched += slab.slotSize;
  } else {
    allocation.slice.offset = slab.freeOffsets.back();
    slab.freeOffsets.pop_back();
  }
  if (slab.used == 0) emptySlabBytes_ -= slab.block->size;
  slab.used += slab.slotSize;
  if (slab.full()) slots.withRoom.pop_back();
  return allocation;
}

void Allocator::free(const Slice& slice) {
  Slab* slab = slice.block->slab;
  if (!slab) {
    delete slice.block;
    return;
  }
  if (slab->full()) slab->slots->withRoom.push_back(slab);
  slab->freeOffsets.push_back(slice.offset);
  slab->used -= slab->slotSize;
  if (slab->used != 0) return;
  // Keeping a few empty slabs spares the driver when buffers come and go.
  emptySlabBytes_ += slab->block->size;
  if (emptySlabBytes_ > kLargestSlab) removeSlab(slab);
}

void Allocator::trim() {
  for (auto& classes : classes_) {
    for (SlotClass& slots : classes) {
      for (size_t i = slots.withRoom.size(); i-- > 0;) {
        if (slots.withRoom[i]->used == 0) removeSlab(slots.withRoom[i]);
      }
    }
  }
}

Result<> Allocator::addSlab(SlotClass& slots, uint64_t slotSize, Purpose purpose) {
  // Each slab doubles its class, so a small program stays small and a large one makes few allocations.
  const uint64_t count = std::max<uint64_t>(std::clamp(slots.bytes, kSmallestSlab, kLargestSlab) / slotSize, 1);
  TRY_ASSIGN(std::unique_ptr<Block> block, createBlock(count * slotSize, purpose));
  auto* slab = new Slab{std::move(block), &slots, slotSize};
  slab->block->slab = slab;
  slots.withRoom.push_back(slab);
  slots.bytes += slab->block->size;
  emptySlabBytes_ += slab->block->size;
  return {};
}

void Allocator::removeSlab(Slab* slab) {
  std::erase(slab->slots->withRoom, slab);
  slab->slots->bytes -= slab->block->size;
  emptySlabBytes_ -= slab->block->size;
  delete slab;
}

Result<std::unique_ptr<Block>> Allocator::createBlock(uint64_t size, Purpose purpose) {
  const PhysicalDevice& device = *context_->physical;
  // A software driver would take small pages from malloc. Huge ones fault far less, and are known to be zero.
  if (device.software && device.hostImport && device.hostImportAlignment == os::pageSize()) {
    TRY_ASSIGN(os::Mapping pages, os::Mapping::anonymous(size));
    TRY_ASSIGN(std::unique_ptr<Block> block, importPages(context_, pages.data(), size));
    block->pages = std::move(pages);
    block->foreign = false;
    return block;
  }

  auto block = std::make_unique<Block>(context_, size);
  TRY_ASSIGN(const Block::Requirements requirements, block->createBuffer(0));
  TRY(allocateFor(*block, purpose, requirements, nullptr));
  return block;
}

}  // namespace situ::vulkan
