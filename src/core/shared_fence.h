// A fence that is traded with others as a file descriptor.
#pragma once

#include "core/scheduler.h"

namespace situ::core {

class SharedFence final : public Object, public WGPUSharedFenceImpl {
 public:
  SharedFence(Device& device, WGPUStringView label) : Object(device, "SharedFence", label) {}

  Result<> initialize(const WGPUSharedFenceDescriptor& descriptor);
  void exportInfo(WGPUSharedFenceExportInfo* info);

  // The two ways in which EndAccess makes one, for a serial. The second takes a semaphore whose signal is submitted.
  void initializeOwn(os::HostTimeline timeline, Serial serial);
  Result<> initializeOwn(vulkan::SemaphoreKind kind, std::shared_ptr<vulkan::Semaphore> semaphore, Serial serial);

  Result<> checkValue(uint64_t value) const;
  // Has the queue wait for it. With the device's lock.
  Result<> makeQueueWait(uint64_t value);
  // The serial that this value stands for if the fence is this device's own, and otherwise 0. The queue is in order
  // without a wait for such a fence, and the host is not.
  Serial ownSerial(uint64_t value) const;

 private:
  Result<> importSemaphore(vulkan::SemaphoreKind kind, int fd);
  Result<> fillExportInfo(WGPUSharedFenceExportInfo* info) const;

  WGPUSharedFenceType type_{};
  os::Fd fd_;
  std::shared_ptr<vulkan::Semaphore> semaphore_;
  std::optional<os::HostTimeline> timeline_;
  Serial ownSerial_ = 0;
};

// Where a descriptor cannot be one that a driver exported, says what it is. Drivers have crashed on such input.
Result<os::FileInfo> checkDriverHandle(const Device& device, int fd, const char* what);

}  // namespace situ::core
