// Mapping. Memory that the host can reach stays mapped in Vulkan, so a map only waits for the device and hands out
// pointers into it.
#include <cstring>

#include "core/buffer.h"
#include "core/shared_memory.h"

namespace situ::core {

Result<> Buffer::mapAtCreation() {
  auto map = std::make_shared<Map>(Map{.writable = true, .range = {0, size_}});
  vulkan::Slice toClear;
  {
    const DeviceLock lock(device());
    if (memory_.block && memory_.host()) {
      if (!uninitialized_.empty()) toClear = memory_;
      uninitialized_.remove({0, memory_.size});
    } else {
      TRY_ASSIGN(map->shadow, os::Mapping::anonymous(size_));
    }
    map_ = std::move(map);
    state_ = State::Mapped;
  }
  if (toClear.block) std::memset(toClear.host(), 0, toClear.size);
  return {};
}

Result<> Buffer::checkMappable() const {
  INVALID_IF(backing_ == WGPUSituBufferBacking_HostPointer,
             "{} lies over a host pointer, so it is never mapped or unmapped. Use the pointer.", name());
  INVALID_IF(backing_ != WGPUSituBufferBacking_Device && !shared_,
             "{} lies over a file, so it is never mapped or unmapped. Copy it to a MapRead buffer.", name());
  return shared_ && state_ != State::Destroyed ? shared_->checkHasAccess(*this) : Result<>();
}

Result<> Buffer::checkMapRequest(WGPUMapMode mode, uint64_t offset, uint64_t size) const {
  TRY(checkUsable(this, "buffer"));
  TRY(checkMappable());
  INVALID_IF(state_ == State::Mapped, "{} is already mapped.", name());
  INVALID_IF(state_ == State::Pending, "{} already has a map pending.", name());
  INVALID_IF(state_ == State::Destroyed, "{} is destroyed.", name());
  INVALID_IF(mode != WGPUMapMode_Read && mode != WGPUMapMode_Write, "The mode is {:#x}, and must be Read or Write.",
             mode);
  TRY(mode == WGPUMapMode_Read ? checkUsage(WGPUBufferUsage_MapRead) : checkWritableAs(WGPUBufferUsage_MapWrite));
  INVALID_IF(offset % 8 != 0, "The offset {} into {} is not a multiple of 8.", offset, name());
  return checkCopyRange(offset, size);
}

WGPUFuture Buffer::mapAsync(WGPUMapMode mode, size_t offset, size_t size, WGPUBufferMapCallbackInfo info) {
  const Ref<Buffer> self(this);
  if (size == WGPU_WHOLE_MAP_SIZE) size = size_ - std::min<uint64_t>(offset, size_);
  Result<> checked;
  {
    const DeviceLock lock(device());
    checked = device().isLost() ? makeError(ErrorKind::DeviceLost, "{}", device().lossMessage())
                                : checkMapRequest(mode, offset, size);
    if (checked) {
      const auto map =
          std::make_shared<Map>(Map{.writable = mode == WGPUMapMode_Write, .range = Range::at(offset, size)});
      if (shared_) shared_->acquire();
      zeroFill(map->range);
      map_ = map;
      state_ = State::Pending;
      map->future = device().scheduler.addFuture(lastUse_, Events::modeOf(info), [=](bool cancelled) {
        const std::string failure = self->finishMap(map.get(), cancelled);
        if (cancelled) return notify(info, WGPUMapAsyncStatus_CallbackCancelled, lend(kCancelledMessage));
        notify(info, failure.empty() ? WGPUMapAsyncStatus_Success : WGPUMapAsyncStatus_Aborted, lend(failure));
      });
      return map->future;
    }
  }
  const Error error = checked.error();
  device().raise(error, "MapAsync");
  return device().events().complete(Events::modeOf(info), [=](bool cancelled) {
    if (cancelled) return notify(info, WGPUMapAsyncStatus_CallbackCancelled, lend(kCancelledMessage));
    notify(info, error.kind == ErrorKind::DeviceLost ? WGPUMapAsyncStatus_Aborted : WGPUMapAsyncStatus_Error,
           lend(error.message));
  });
}

// Says why the buffer is not mapped, or nothing if it now is.
std::string Buffer::finishMap(const Map* request, bool cancelled) {
  const DeviceLock lock(device());
  const bool current = map_.get() == request && state_ == State::Pending;
  if (current && !cancelled && !device().isLost()) {
    const Result<> visible = memory_.part(request->range).invalidate();
    if (visible) {
      state_ = State::Mapped;
      return {};
    }
    device().lose(WGPUDeviceLostReason_Unknown, visible.error().message);
  }
  if (current) {
    state_ = State::Unmapped;
    map_.reset();
  }
  if (device().isLost()) return "The device is lost. " + device().lossMessage();
  return fmt::format("{} was {} before the map finished.", name(),
                     state_ == State::Destroyed ? "destroyed" : "unmapped");
}

void Buffer::abortMap() {
  if (state_ != State::Pending) return;
  device().events().markReady(map_->future);
  device().deliverAfterUnlock();
  map_.reset();
  state_ = State::Unmapped;
}

Result<std::byte*> Buffer::reach(uint64_t offset, uint64_t size, bool writes, Reach how) {
  if (shared_) TRY(shared_->waitForFirstAccess(*this));
  const DeviceLock lock(device());
  INVALID_IF(state_ != State::Mapped, "{} is not mapped.", name());
  if (size == WGPU_WHOLE_MAP_SIZE && how != Reach::Copy) size = size_ - std::min(offset, size_);
  INVALID_IF(writes && !map_->writable, "{} is mapped for reading. Use GetConstMappedRange.", name());
  INVALID_IF(offset % 8 != 0, "The offset {} is not a multiple of 8.", offset);
  INVALID_IF(size % 4 != 0, "The size {} is not a multiple of 4.", size);
  const Range range = Range::at(offset, size);
  INVALID_IF(!fits(offset, size, size_) || !map_->range.contains(range),
             "{} bytes at offset {} are outside the mapped range of {}, which is {} bytes at offset {}.", size, offset,
             name(), map_->range.size(), map_->range.begin);
  if (how != Reach::Copy) {
    const std::pair request(range, how);
    for (const auto& [lent, lentAs] : map_->lent) {
      INVALID_IF(lent.overlaps(range) && (how == Reach::Pointer || lentAs == Reach::Pointer),
                 "{} bytes at offset {} of {} overlap a range that was already handed out. Keep the first pointer.",
                 size, offset, name());
    }
    if (std::ranges::count(map_->lent, request) == 0) map_->lent.push_back(request);
  }
  return (map_->shadow.data() ? map_->shadow.data() : memory_.host()) + offset;
}

void* Buffer::getMappedRange(size_t offset, size_t size) {
  const Result<std::byte*> bytes = reach(offset, size, true, Reach::Pointer);
  return statusOf(bytes, "GetMappedRange") == WGPUStatus_Success ? *bytes : nullptr;
}

const void* Buffer::getConstMappedRange(size_t offset, size_t size) {
  const Result<std::byte*> bytes = reach(offset, size, false, Reach::ConstPointer);
  return statusOf(bytes, "GetConstMappedRange") == WGPUStatus_Success ? *bytes : nullptr;
}

WGPUStatus Buffer::readMappedRange(size_t offset, void* data, size_t size) {
  const auto copy = [&]() -> Result<> {
    TRY(checkArray(data, size, "data"));
    TRY_ASSIGN(const std::byte* bytes, reach(offset, size, false, Reach::Copy));
    if (size != 0) std::memmove(data, bytes, size);
    return {};
  };
  return statusOf(copy(), "ReadMappedRange");
}

WGPUStatus Buffer::writeMappedRange(size_t offset, const void* data, size_t size) {
  const auto copy = [&]() -> Result<> {
    TRY(checkArray(data, size, "data"));
    TRY_ASSIGN(std::byte * bytes, reach(offset, size, true, Reach::Copy));
    if (size != 0) std::memmove(bytes, data, size);
    return {};
  };
  return statusOf(copy(), "WriteMappedRange");
}

WGPUBufferMapState Buffer::getMapState() {
  const DeviceLock lock(device());
  if (state_ == State::Mapped) return WGPUBufferMapState_Mapped;
  return state_ == State::Pending ? WGPUBufferMapState_Pending : WGPUBufferMapState_Unmapped;
}

Result<> Buffer::unmapLocked() {
  if (valid()) TRY(checkMappable());
  abortMap();
  if (state_ != State::Mapped) return {};
  state_ = State::Unmapped;
  const std::shared_ptr<Map> map = std::move(map_);
  if (!map->writable || map->awaitsFences || !memory_.block || device().isLost()) return {};
  if (map->shadow.data()) return size_ == 0 ? Result<>() : write(0, {map->shadow.data(), size_});
  noteWritten(map->range);
  return memory_.part(map->range).flush();
}

void Buffer::unmap() {
  Result<> outcome;
  {
    const DeviceLock lock(device());
    outcome = unmapLocked();
  }
  device().report(std::move(outcome), "Unmap");
}

}  // namespace situ::core
