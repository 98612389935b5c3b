// BeginAccess, EndAccess, and what the queue does between them.
#include "core/shared_memory.h"

namespace situ::core {
namespace {

std::optional<vulkan::SemaphoreKind> exportedSemaphoreKind(const Capabilities& enabled) {
  if (enabled.has(WGPUFeatureName_SharedFenceSyncFD)) return vulkan::SemaphoreKind::SyncFd;
  if (enabled.has(WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD)) return vulkan::SemaphoreKind::Opaque;
  return std::nullopt;
}

}  // namespace

Result<> SharedBufferMemory::checkOwnBuffer(const Buffer* buffer) const {
  TRY(checkUsable(this, "memory"));
  TRY(checkUsable(buffer, "buffer"));
  INVALID_IF(buffer->sharedMemory() != this, "{} was not created from {}.", buffer->name(), name());
  return {};
}

Result<> SharedBufferMemory::checkHasAccess(const Buffer& buffer) const {
  INVALID_IF(access_.buffer != &buffer, "{} has no access to {}. Call BeginAccess first.", buffer.name(), name());
  return {};
}

Result<> SharedBufferMemory::begin(Buffer* buffer, const WGPUSharedBufferMemoryBeginAccessDescriptor* descriptor) {
  TRY(checkOwnBuffer(buffer));
  INVALID_IF(!descriptor, "The descriptor is null.");
  TRY(checkChain(descriptor->nextInChain, "SharedBufferMemoryBeginAccessDescriptor"));
  INVALID_IF(descriptor->fenceCount != descriptor->signaledValueCount,
             "There are {} fences and {} signaled values. Each fence needs one value.", descriptor->fenceCount,
             descriptor->signaledValueCount);
  TRY(checkArray(descriptor->fences, descriptor->fenceCount, "fences"));
  TRY(checkArray(descriptor->signaledValues, descriptor->signaledValueCount, "signaledValues"));
  INVALID_IF(readOnly_ && !descriptor->initialized, "{} is read-only, so it cannot be zeroed. Set `initialized`.",
             name());
  Access access{.buffer = buffer, .initialized = descriptor->initialized != 0};
  for (size_t i = 0; i < descriptor->fenceCount; ++i) {
    auto* fence = static_cast<SharedFence*>(descriptor->fences[i]);
    TRY(checkUsable(fence, "fences"));
    TRY(fence->checkValue(descriptor->signaledValues[i]));
    access.fences.push_back({fence, descriptor->signaledValues[i]});
  }

  const DeviceLock lock(device());
  TRY(device().checkAlive());
  INVALID_IF(buffer->state_ == Buffer::State::Destroyed, "{} is destroyed.", buffer->name());
  INVALID_IF(access_.buffer, "{} already has access to {}. Call EndAccess on it first.", access_.buffer->name(),
             name());
  access_ = std::move(access);
  buffer->lastUse_ = lastUse_;
  if (std::exchange(buffer->mapAtFirstAccess_, false)) {
    buffer->map_ =
        std::make_shared<Buffer::Map>(Buffer::Map{.writable = true, .range = {0, buffer->size_}, .awaitsFences = true});
    buffer->state_ = Buffer::State::Mapped;
  }
  return {};
}

WGPUStatus SharedBufferMemory::beginAccess(WGPUBuffer buffer,
                                           const WGPUSharedBufferMemoryBeginAccessDescriptor* descriptor) {
  return device().report(begin(static_cast<Buffer*>(buffer), descriptor), "BeginAccess") ? WGPUStatus_Success
                                                                                         : WGPUStatus_Error;
}

void SharedBufferMemory::acquire() {
  if (std::exchange(access_.acquired, true)) return;
  Scheduler& scheduler = device().scheduler;
  Buffer& buffer = *access_.buffer;
  const std::vector<FenceValue> fences = std::exchange(access_.fences, {});
  for (auto each = fences.begin(); each != fences.end(); ++each) {
    // A second wait for a binary semaphore would never end.
    if (std::find(fences.begin(), each, *each) != each) continue;
    buffer.lastUse_ = std::max(buffer.lastUse_, each->fence->ownSerial(each->value));
    const Result<> queued = each->fence->makeQueueWait(each->value);
    if (!queued) device().lose(WGPUDeviceLostReason_Unknown, queued.error().message);
  }
  if (copied_ && access_.initialized) scheduler.copyOnHost({fd_, fdOffset_, memory_.part({0, buffer.size_}), false});
  if (memory_.block->otherQueueFamily != 0) {
    if (vulkan::Batch* batch = scheduler.batch()) batch->acquire(*memory_.block);
  }
  // No command can reach the bytes after the last multiple of 4.
  const Range all{0, alignDown(size(), 4)};
  if (!std::exchange(access_.initialized, true) && !all.empty()) {
    if (vulkan::Batch* batch = scheduler.batch()) batch->fillWithZeros(memory_.part(all));
    buffer.noteWritten(all);
  }
  if (scheduler.hasOpenWork() || device().isLost()) buffer.lastUse_ = scheduler.openSerial();
}

Result<> SharedBufferMemory::waitForFirstAccess(Buffer& buffer) {
  Serial serial = 0;
  {
    const DeviceLock lock(device());
    if (buffer.state_ != Buffer::State::Mapped || !buffer.map_->awaitsFences) return {};
    acquire();
    device().scheduler.flush(serial = buffer.lastUse_);
  }
  device().scheduler.waitUntilDone(serial);
  const DeviceLock lock(device());
  FAIL_IF(device().isLost(), DeviceLost, "The device is lost. {}", device().lossMessage());
  if (buffer.state_ != Buffer::State::Mapped || !std::exchange(buffer.map_->awaitsFences, false)) return {};
  return memory_.invalidate();
}

// Puts on the queue all that must follow the last use.
void SharedBufferMemory::handBack() {
  Scheduler& scheduler = device().scheduler;
  Buffer& buffer = *access_.buffer;
  const std::vector<Range> written = buffer.takeWritten();
  const bool releases = access_.acquired && memory_.block->otherQueueFamily != 0;
  if (releases) {
    if (vulkan::Batch* batch = scheduler.batch()) batch->release(*memory_.block);
  }
  for (const Range& range : written) scheduler.copyOnHost({fd_, fdOffset_ + range.begin, memory_.part(range), true});
  lastUse_ = releases || !written.empty() ? scheduler.openSerial() : buffer.lastUse_;
}

void SharedBufferMemory::endAccessOfReleased(Buffer& buffer) {
  if (access_.buffer != &buffer) return;
  buffer.dropSharedMap();
  handBack();
  access_ = {};
}

// Leaves in lastUse_ the serial that the fence stands for.
Result<> SharedBufferMemory::exportFence(std::vector<FenceValue>& fences) {
  Scheduler& scheduler = device().scheduler;
  const bool hasTimeline = device().capabilities.has(WGPUFeatureName_SituSharedFenceHostTimeline);
  const std::optional<vulkan::SemaphoreKind> kind = exportedSemaphoreKind(device().capabilities);
  Ref<SharedFence> fence = makeRef<SharedFence>(device(), WGPUStringView{});

  // A semaphore cannot be exported before the driver has its signal, and cannot tell of a loss.
  if (hasTimeline && (!kind || scheduler.holdsWork() || device().isLost())) {
    TRY_ASSIGN(os::HostTimeline timeline, scheduler.hostTimeline());
    scheduler.promiseOnHostTimeline(lastUse_);
    fence->initializeOwn(std::move(timeline), lastUse_);
    fences.push_back({std::move(fence), lastUse_});
  } else if (kind && !device().isLost()) {
    TRY_ASSIGN(auto semaphore, vulkan::Semaphore::createExportable(device().context, *kind));
    lastUse_ = scheduler.flushAndSignal(semaphore);
    scheduler.waitUntilSubmittedLocked(lastUse_);
    if (device().isLost()) return {};
    TRY(fence->initializeOwn(*kind, std::move(semaphore), lastUse_));
    fences.push_back({std::move(fence), 1});
  }
  return {};
}

Result<> SharedBufferMemory::end(Buffer* buffer, WGPUSharedBufferMemoryEndAccessState* state) {
  TRY(checkOwnBuffer(buffer));
  TRY(checkOutput(state, "SharedBufferMemoryEndAccessState"));
  const DeviceLock lock(device());
  TRY(checkHasAccess(*buffer));
  INVALID_IF(buffer->state_ == Buffer::State::Mapped, "{} is mapped. Unmap it first.", buffer->name());
  INVALID_IF(buffer->state_ == Buffer::State::Pending, "{} has a map pending. Unmap it first.", buffer->name());

  Scheduler& scheduler = device().scheduler;
  handBack();
  Access access = std::exchange(access_, {});
  // A lost device drops calls without a word, and any of them may have been part of this access's work. No fence
  // reaches the open serial now, so the next user does not take what is there for the result.
  if (device().refusedCallsSinceLoss()) {
    access.acquired = access.usedByQueue = true;
    lastUse_ = scheduler.openSerial();
  }
  if (access.usedByQueue || (access.acquired && (!scheduler.isDone(lastUse_) || device().hasFailed()))) {
    // The access cannot be taken up again, and with no fence its user would race with the device.
    if (const Result<> exported = exportFence(access.fences); !exported) {
      device().lose(WGPUDeviceLostReason_Unknown, "EndAccess could not make its fence. " + exported.error().message);
    }
  }
  scheduler.flush(lastUse_);

  std::vector<WGPUSharedFence> fences;
  std::vector<uint64_t> values;
  for (FenceValue& each : access.fences) {
    fences.push_back(each.fence.detach());
    values.push_back(each.value);
  }
  *state = {.initialized = access.initialized && (!access.acquired || scheduler.failureOf(lastUse_).empty()),
            .fenceCount = fences.size(),
            .fences = giveArray<WGPUSharedFence>(fences),
            .signaledValueCount = values.size(),
            .signaledValues = giveArray<uint64_t>(values)};
  return {};
}

WGPUStatus SharedBufferMemory::endAccess(WGPUBuffer buffer, WGPUSharedBufferMemoryEndAccessState* state) {
  return device().report(end(static_cast<Buffer*>(buffer), state), "EndAccess") ? WGPUStatus_Success : WGPUStatus_Error;
}

}  // namespace situ::core
