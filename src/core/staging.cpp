#include "core/staging.h"

#include "core/device.h"

namespace situ::core {

Result<vulkan::Slice> Staging::reserve(uint64_t size) {
  if (!chunks_.empty() && device_.scheduler.isDone(chunks_.back().lastUse)) used_ = 0;
  if (chunks_.empty() || (used_ != 0 && used_ + size > chunks_.back().memory.size)) TRY(nextChunk());
  Chunk& chunk = chunks_.back();
  size = std::min(size, chunk.memory.size);
  chunk.lastUse = device_.scheduler.openSerial();
  used_ += size;
  return chunk.memory.part({used_ - size, used_});
}

Result<> Staging::nextChunk() {
  Scheduler& scheduler = device_.scheduler;
  // The device copies one chunk while the host fills the next.
  if (!chunks_.empty()) scheduler.flush();
  scheduler.update();
  while (chunks_.size() * kChunkSize > kTotalSize && scheduler.isDone(chunks_.front().lastUse)) {
    device_.allocator.free(chunks_.front().memory);
    chunks_.pop_front();
  }

  const bool oldestIsFree = !chunks_.empty() && scheduler.isDone(chunks_.front().lastUse);
  if (!oldestIsFree && (chunks_.size() * kChunkSize < kTotalSize || !scheduler.canBlock())) {
    Result<vulkan::Allocation> fresh = device_.allocate(kChunkSize, vulkan::Purpose::Upload);
    // When memory is nearly full, a slow write is better than none.
    constexpr uint64_t kLastResort = 64 * kKiB;
    if (!fresh && chunks_.empty()) fresh = device_.allocate(kLastResort, vulkan::Purpose::Upload);
    if (fresh) {
      chunks_.push_back({fresh->slice});
      used_ = 0;
      return {};
    }
    if (chunks_.empty() || !scheduler.canBlock()) return fresh.takeError();
  }
  scheduler.block(chunks_.front().lastUse);
  TRY(device_.checkAlive());
  chunks_.push_back(chunks_.front());
  chunks_.pop_front();
  used_ = 0;
  return {};
}

void Staging::releaseAll() {
  for (const Chunk& chunk : std::exchange(chunks_, {})) device_.scheduler.retire(chunk.lastUse, chunk.memory, {});
}

}  // namespace situ::core
