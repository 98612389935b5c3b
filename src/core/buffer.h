// A buffer: a slice of device memory, of the caller's pages, of a file or of shared memory.
//
// buffer.cpp has its life, buffer_mapping.cpp its map calls, buffer_contents.cpp the ways the queue fills it, and
// buffer_file.cpp all that concerns files.
#pragma once

#include <memory>
#include <vector>

#include "core/device.h"
#include "core/uninitialized_ranges.h"
#include "core/written_ranges.h"

namespace situ::core {

constexpr WGPUBufferUsage kMapUsages = WGPUBufferUsage_MapRead | WGPUBufferUsage_MapWrite;

class Buffer final : public Object, public WGPUBufferImpl {
 public:
  Buffer(Device& device, WGPUStringView label);
  ~Buffer() override;

  Result<> initialize(const WGPUBufferDescriptor& descriptor);
  Result<> initializeShared(SharedBufferMemory& memory, const WGPUBufferDescriptor& descriptor);
  // Whether the descriptor brings its own memory, which is never mapped.
  static bool wrapsMemory(const WGPUBufferDescriptor& descriptor);
  Result<> mapAtCreation();
  void logBacking() const;

  WGPUFuture mapAsync(WGPUMapMode mode, size_t offset, size_t size, WGPUBufferMapCallbackInfo info);
  void* getMappedRange(size_t offset, size_t size);
  const void* getConstMappedRange(size_t offset, size_t size);
  WGPUStatus readMappedRange(size_t offset, void* data, size_t size);
  WGPUStatus writeMappedRange(size_t offset, const void* data, size_t size);
  WGPUBufferUsage getUsage() const { return usage_; }
  uint64_t getSize() const { return size_; }
  WGPUBufferMapState getMapState();
  void unmap();
  void destroy();
  WGPUSituBufferBacking situGetBacking() const { return valid() ? backing_ : WGPUSituBufferBacking_Invalid; }
  WGPUStatus situFlush();

  Result<> checkUsage(WGPUBufferUsage usage) const {
    INVALID_IF(!(usage_ & usage), "{} needs the usage {} for this, and has only {}.", name(), usageNames(usage),
               usageNames(usage_));
    return {};
  }
  Result<> checkWritableAs(WGPUBufferUsage usage) const {
    INVALID_IF(readOnly_,
               "{} lies over read-only memory, so it can be neither a copy destination nor writable storage. Give it "
               "writable pages, or a file with the access ReadWrite.",
               name());
    return checkUsage(usage);
  }
  Result<> checkRange(uint64_t offset, uint64_t size) const {
    INVALID_IF(!fits(offset, size, size_), "{} bytes at offset {} do not fit in {}, whose size is {}.", size, offset,
               name(), size_);
    return {};
  }
  Result<> checkCopyRange(uint64_t offset, uint64_t size) const {
    INVALID_IF(offset % 4 != 0, "The offset {} into {} is not a multiple of 4.", offset, name());
    INVALID_IF(size % 4 != 0, "The size {} is not a multiple of 4.", size);
    return checkRange(offset, size);
  }

  // One of 64 bits, by which sets of buffers that cannot meet are told apart at a glance.
  uint64_t filterBit() const { return filterBit_; }
  SharedBufferMemory* sharedMemory() const { return shared_.get(); }

  // The rest needs the device's lock.
  Result<> checkAvailable() const { return state_ == State::Unmapped && !shared_ ? Result<>() : explainAvailability(); }

  // Notes that the open batch uses the range, and gives its memory.
  vulkan::Slice use(Range range, bool writes) {
    const Scheduler& scheduler = device().scheduler;
    busy_ = scheduler.isDone(lastUse_) ? range : busy_.joined(range);
    lastUse_ = scheduler.openSerial();
    if (writes) noteWritten(range);
    return memory_.part(range);
  }
  // As use(), for a command that may read the range, and for one that writes all of it.
  vulkan::Slice useInitialized(Range range, bool writes) {
    if (!uninitialized_.empty()) zeroFill(range);
    return use(range, writes);
  }
  vulkan::Slice useOverwritten(Range range) {
    if (!uninitialized_.empty()) uninitialized_.remove(range);
    return use(range, true);
  }

  Result<> write(uint64_t offset, std::span<const std::byte> bytes);
  // The bytes as the next command would see them, if the host can read them now. Otherwise null.
  const std::byte* peek(Range range);

  static void destroyAll(Device& device);

 private:
  friend class SharedBufferMemory;

  enum class State : uint8_t { Unmapped, Pending, Mapped, Destroyed };
  enum class Reach : uint8_t { Copy, ConstPointer, Pointer };

  struct Map {
    bool writable = false;
    Range range;
    WGPUFuture future{};
    bool awaitsFences = false;  // Shared memory that was mapped at creation, and has not been reached yet.
    os::Mapping shadow;         // Stands in for memory that the host cannot reach, until Unmap.
    std::vector<std::pair<Range, Reach>> lent;
  };

  // A file that was copied, and that SituFlush writes to.
  struct CopiedFile {
    os::Fd fd;
    uint64_t offset = 0;
    uint64_t size = 0;
    std::mutex flushing;
  };

  void labelChanged(std::string_view label) override;
  Result<> checkDescriptor(const WGPUBufferDescriptor& descriptor) const;
  Result<> checkMapUsages() const;
  Result<> checkSizeLimit() const;
  Result<> allocate(vulkan::Purpose purpose);
  Result<> adopt(std::unique_ptr<vulkan::Block> block, uint64_t offset, Dispose dispose = {});
  void attach(const vulkan::Slice& memory);
  void freeMemory();
  Result<> explainAvailability() const;
  Result<> wrapHostPointer(const WGPUBufferHostMappedPointer& pointer);

  Result<> checkMappable() const;
  Result<> checkMapRequest(WGPUMapMode mode, uint64_t offset, uint64_t size) const;
  std::string finishMap(const Map* request, bool cancelled);
  Result<std::byte*> reach(uint64_t offset, uint64_t size, bool writes, Reach how);
  Result<> unmapLocked();
  void abortMap();
  void dropSharedMap();

  bool isIdle(Range range) const { return device().scheduler.isDone(lastUse_) || !busy_.overlaps(range); }
  bool hostCanTouch(Range range) const;
  void zeroFill(Range range);
  void noteWritten(Range range) {
    if (written_) written_->add(range);
  }
  std::vector<Range> takeWritten() { return written_ ? written_->takeAll() : std::vector<Range>(); }
  template <typename Fill>
  Result<> stage(Range range, Fill fill);

  Result<> wrapFile(const WGPUSituBufferFileDescriptor& file);
  Result<> copyFile(const WGPUSituBufferFileDescriptor& file, uint64_t bytes);
  Result<> flushToFile();
  Result<> writeBack(Range range);

  uint64_t size_ = 0;
  WGPUBufferUsage usage_ = 0;
  const uint64_t filterBit_;
  WGPUSituBufferBacking backing_ = WGPUSituBufferBacking_Device;
  bool readOnly_ = false;
  State state_ = State::Unmapped;
  bool mapAtFirstAccess_ = false;

  vulkan::Slice memory_;  // Rounded up to a multiple of 4.
  Serial lastUse_ = 0;
  Range busy_;                              // Covers all that work up to lastUse_ uses.
  std::unique_ptr<WrittenRanges> written_;  // Only for a copy that goes back to a file.
  UninitializedRanges uninitialized_;

  std::shared_ptr<Map> map_;
  std::unique_ptr<CopiedFile> copiedFile_;
  Ref<SharedBufferMemory> shared_;
  Dispose dispose_;
  Buffer* previous_ = nullptr;
  Buffer* next_ = nullptr;
};

// Has `fill(offset in the range, bytes)` write each part of the range into staging, and uploads it.
template <typename Fill>
Result<> Buffer::stage(Range range, Fill fill) {
  for (uint64_t done = 0; done < range.size();) {
    TRY_ASSIGN(const vulkan::Slice staged, device().staging.reserve(range.size() - done));
    TRY(fill(done, std::span(staged.host(), staged.size)));
    vulkan::Batch* batch = device().scheduler.batch();
    if (!batch) return device().checkAlive();
    batch->upload(staged, useOverwritten(Range::at(range.begin + done, staged.size)));
    done += staged.size;
  }
  return {};
}

}  // namespace situ::core
