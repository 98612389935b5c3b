// Memory that something outside the device also uses. shared_memory.cpp imports and allocates it, and
// shared_access.cpp orders each access against the outside by fences.
//
// BeginAccess only notes its fences. They reach the queue, with the copy or the clear that the access may need, when a
// buffer is first used, so an access that uses nothing costs nothing.
#pragma once

#include "core/buffer.h"
#include "core/shared_fence.h"
#include "vulkan/external_memory.h"

namespace situ::core {

class SharedBufferMemory final : public Object, public WGPUSharedBufferMemoryImpl {
 public:
  SharedBufferMemory(Device& device, WGPUStringView label) : Object(device, "SharedBufferMemory", label) {}
  ~SharedBufferMemory() override;

  Result<> initialize(const WGPUSharedBufferMemoryDescriptor& descriptor);

  WGPUStatus getProperties(WGPUSharedBufferMemoryProperties* properties);
  WGPUBuffer createBuffer(const WGPUBufferDescriptor* descriptor);
  WGPUStatus beginAccess(WGPUBuffer buffer, const WGPUSharedBufferMemoryBeginAccessDescriptor* descriptor);
  WGPUStatus endAccess(WGPUBuffer buffer, WGPUSharedBufferMemoryEndAccessState* state);
  WGPUBool isDeviceLost() { return device().isLost(); }
  WGPUStatus situExportInfo(WGPUSituSharedBufferMemoryExportInfo* info);

  uint64_t size() const { return memory_.size; }
  const vulkan::Slice& slice() const { return memory_; }
  WGPUBufferUsage usage() const;
  bool isReadOnly() const { return readOnly_; }
  bool isCopied() const { return copied_; }

  // For a buffer that was mapped at creation: blocks until its contents are there. Without the device's lock.
  Result<> waitForFirstAccess(Buffer& buffer);

  // With the device's lock.
  Result<> checkHasAccess(const Buffer& buffer) const;
  // Puts on the queue all that must come before the first use of the buffer that has access.
  void acquire();
  void acquireForQueue() {
    acquire();
    access_.usedByQueue = true;
  }
  void endAccessOfReleased(Buffer& buffer);

 private:
  struct FenceValue {
    bool operator==(const FenceValue& other) const { return fence.get() == other.fence.get() && value == other.value; }

    Ref<SharedFence> fence;
    uint64_t value;
  };

  struct Access {
    Buffer* buffer = nullptr;
    std::vector<FenceValue> fences;  // Those not yet waited for.
    bool initialized = false;
    bool acquired = false;
    bool usedByQueue = false;
  };

  Result<> checkSize(uint64_t size) const;
  Result<> importHostFd(int fd, uint64_t offset, uint64_t size);
  Result<> importHostPointer(const WGPUSituSharedBufferMemoryHostPointerDescriptor& descriptor);
  Result<> importOpaqueFd(const WGPUSituSharedBufferMemoryOpaqueFDDescriptor& descriptor);
  Result<> importDmaBuf(const WGPUSituSharedBufferMemoryDmaBufDescriptor& descriptor);
  Result<> allocate(const WGPUSituSharedBufferMemoryAllocationDescriptor& descriptor);
  Result<> clearNewMemory();
  Result<> fillExportInfo(WGPUSituSharedBufferMemoryExportInfo* info) const;

  Result<> checkOwnBuffer(const Buffer* buffer) const;
  Result<> begin(Buffer* buffer, const WGPUSharedBufferMemoryBeginAccessDescriptor* descriptor);
  Result<> end(Buffer* buffer, WGPUSharedBufferMemoryEndAccessState* state);
  void handBack();
  Result<> exportFence(std::vector<FenceValue>& fences);

  WGPUSituSharedBufferMemoryType type_ = WGPUSituSharedBufferMemoryType_Undefined;
  vulkan::Slice memory_;
  std::shared_ptr<os::Fd> fd_;
  uint64_t fdOffset_ = 0;
  vulkan::OpaqueLayout opaque_;
  Dispose dispose_;
  bool readOnly_ = false;
  bool copied_ = false;  // memory_ stands in for the file, which the driver cannot import.

  Access access_;
  Serial lastUse_ = 0;  // Of the accesses that have ended.
};

}  // namespace situ::core
