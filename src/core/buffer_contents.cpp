// How a buffer's bytes get their values. Where the host can reach memory that no work is using, it writes there itself,
// which needs no staging, no copy command and no barrier.
#include <cstring>

#include "core/buffer.h"
#include "core/shared_memory.h"

namespace situ::core {

bool Buffer::hostCanTouch(Range range) const {
  if (!memory_.block->coherent || shared_) return false;
  // Another buffer may lie over the same foreign pages.
  return memory_.block->foreign ? device().scheduler.isIdle() : isIdle(range);
}

void Buffer::zeroFill(Range range) {
  constexpr uint64_t kLargestHostFill = 64 * kKiB;
  uninitialized_.take({alignDown(range.begin, 4), alignUp(range.end, 4)}, [&](Range part) {
    // No work has touched these bytes, so they are idle whatever the rest of the buffer is.
    if (memory_.block->coherent && part.size() <= kLargestHostFill) {
      std::memset(memory_.host() + part.begin, 0, part.size());
    } else if (vulkan::Batch* batch = device().scheduler.batch()) {
      batch->fillWithZeros(use(part, true));
    }
  });
}

const std::byte* Buffer::peek(Range range) {
  if (!uninitialized_.empty()) zeroFill(range);
  return hostCanTouch(range) && !memory_.block->foreign ? memory_.host() + range.begin : nullptr;
}

Result<> Buffer::write(uint64_t offset, std::span<const std::byte> bytes) {
  Scheduler& scheduler = device().scheduler;
  const Range range = Range::at(offset, bytes.size());
  bool direct = hostCanTouch(range);
  if (!direct && memory_.block->coherent && !shared_) {
    // Asking the driver costs more than staging a small write, so ask once for each batch.
    if (!scheduler.hasOpenWork() || bytes.size() >= 64 * kKiB) scheduler.update();
    // A write that overflows staging would wait for this work anyway.
    if (bytes.size() > Staging::kTotalSize && !hostCanTouch(range) && scheduler.canBlock()) {
      scheduler.block(memory_.block->foreign ? scheduler.flush() : lastUse_);
    }
    TRY(device().checkAlive());
    direct = hostCanTouch(range);
  }
  if (direct) {
    device().workers.copy(memory_.host() + offset, bytes);
    if (!uninitialized_.empty()) uninitialized_.remove(range);
    noteWritten(range);
    return {};
  }

  if (shared_) shared_->acquireForQueue();
  const vulkan::Batch* batch = scheduler.batch();
  if (!batch) return device().checkAlive();
  if (std::byte* staged = batch->stagedBytesFor(memory_.part(range))) {
    std::memcpy(staged, bytes.data(), bytes.size());
    useOverwritten(range);
    return {};
  }
  return stage(range, [&](uint64_t done, std::span<std::byte> part) {
    std::memcpy(part.data(), bytes.data() + done, part.size());
    return Result<>();
  });
}

}  // namespace situ::core
