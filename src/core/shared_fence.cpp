#include "core/shared_fence.h"

#include "core/device.h"

namespace situ::core {

Result<os::FileInfo> checkDriverHandle(const Device& device, int fd, const char* what) {
  TRY_ASSIGN(const os::Fd open, os::duplicate(fd));
  TRY_ASSIGN(const os::FileInfo info, os::inspect(fd));
  // Software drivers export memfds, and GPU drivers objects of the kernel's.
  const bool plausible = info.kind == os::FileKind::InMemory
                             ? info.size != 0 && info.readable && info.writable
                             : !device.physical().software &&
                                   (info.kind == os::FileKind::Other || info.kind == os::FileKind::CharacterDevice);
  INVALID_IF(!plausible, "Descriptor {} is {}, not {}.", fd, os::describe(info.kind), what);
  return info;
}

Result<> SharedFence::initialize(const WGPUSharedFenceDescriptor& descriptor) {
  WGPUChainedStruct* link = descriptor.nextInChain;
  INVALID_IF(!link, "It has no kind. Chain the descriptor of a sync fd, an opaque semaphore or a host timeline.");
  TRY(checkChain(link, "SharedFenceDescriptor",
                 {WGPUSType_SharedFenceSyncFDDescriptor, WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor,
                  WGPUSType_SituSharedFenceHostTimelineDescriptor}));
  INVALID_IF(link->next, "It has more than one kind. Chain exactly one.");
  const Capabilities& enabled = device().capabilities;

  if (const auto* syncFd = findLink<WGPUSharedFenceSyncFDDescriptor>(link, WGPUSType_SharedFenceSyncFDDescriptor)) {
    TRY(enabled.require(WGPUFeatureName_SharedFenceSyncFD, "A sync fd"));
    type_ = WGPUSharedFenceType_SyncFD;
    return syncFd->handle == -1 ? Result<>() : importSemaphore(vulkan::SemaphoreKind::SyncFd, syncFd->handle);
  }
  if (const auto* opaque = findLink<WGPUSharedFenceVkSemaphoreOpaqueFDDescriptor>(
          link, WGPUSType_SharedFenceVkSemaphoreOpaqueFDDescriptor)) {
    TRY(enabled.require(WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD, "An opaque semaphore"));
    type_ = WGPUSharedFenceType_VkSemaphoreOpaqueFD;
    return importSemaphore(vulkan::SemaphoreKind::Opaque, opaque->handle);
  }
  TRY(enabled.require(WGPUFeatureName_SituSharedFenceHostTimeline, "A host timeline"));
  type_ = WGPUSharedFenceType_SituHostTimeline;
  TRY_ASSIGN(timeline_,
             os::HostTimeline::open(reinterpret_cast<WGPUSituSharedFenceHostTimelineDescriptor*>(link)->handle));
  return {};
}

Result<> SharedFence::importSemaphore(vulkan::SemaphoreKind kind, int fd) {
  TRY(checkDriverHandle(device(), fd, kind == vulkan::SemaphoreKind::SyncFd ? "a sync fd" : "a Vulkan semaphore"));
  TRY(device().checkAlive());
  TRY_ASSIGN(fd_, os::duplicate(fd));
  TRY_ASSIGN(semaphore_, vulkan::Semaphore::import(device().context, kind, fd));
  return {};
}

void SharedFence::initializeOwn(os::HostTimeline timeline, Serial serial) {
  type_ = WGPUSharedFenceType_SituHostTimeline;
  timeline_ = std::move(timeline);
  ownSerial_ = serial;
}

Result<> SharedFence::initializeOwn(vulkan::SemaphoreKind kind, std::shared_ptr<vulkan::Semaphore> semaphore,
                                    Serial serial) {
  const bool isSyncFd = kind == vulkan::SemaphoreKind::SyncFd;
  type_ = isSyncFd ? WGPUSharedFenceType_SyncFD : WGPUSharedFenceType_VkSemaphoreOpaqueFD;
  TRY_ASSIGN(fd_, semaphore->exportFd());
  // Exporting a sync fd takes the signal out of the semaphore.
  if (isSyncFd) {
    ownSerial_ = serial;
  } else {
    semaphore_ = std::move(semaphore);
  }
  return {};
}

Result<> SharedFence::checkValue(uint64_t value) const {
  INVALID_IF(!timeline_ && value != 1, "{} is a binary fence, so its value must be 1, not {}.", name(), value);
  return {};
}

Serial SharedFence::ownSerial(uint64_t value) const {
  if (!timeline_) return ownSerial_;
  return value <= ownSerial_ ? value : 0;
}

Result<> SharedFence::makeQueueWait(uint64_t value) {
  Scheduler& scheduler = device().scheduler;
  if (ownSerial(value) != 0) return {};
  if (timeline_) {
    scheduler.waitFor(*timeline_, value);
  } else if (type_ == WGPUSharedFenceType_VkSemaphoreOpaqueFD) {
    scheduler.waitFor(semaphore_);
  } else if (fd_) {
    // A wait uses up a sync fd's semaphore, so the next needs another.
    if (!semaphore_) {
      TRY_ASSIGN(semaphore_, vulkan::Semaphore::import(device().context, vulkan::SemaphoreKind::SyncFd, fd_.get()));
    }
    scheduler.waitFor(std::move(semaphore_));
  }
  return {};
}

Result<> SharedFence::fillExportInfo(WGPUSharedFenceExportInfo* info) const {
  INVALID_IF(!info, "The pointer to the SharedFenceExportInfo is null.");
  TRY(checkUsable(this, "fence"));
  info->type = type_;
  WGPUSType own = WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo;
  if (type_ == WGPUSharedFenceType_SyncFD) own = WGPUSType_SharedFenceSyncFDExportInfo;
  if (timeline_) own = WGPUSType_SituSharedFenceHostTimelineExportInfo;
  TRY(checkChain(info->nextInChain, "SharedFenceExportInfo",
                 {WGPUSType_SharedFenceVkSemaphoreOpaqueFDExportInfo, WGPUSType_SharedFenceSyncFDExportInfo,
                  WGPUSType_SituSharedFenceHostTimelineExportInfo}));
  // The three structs have one layout.
  auto* output = findLink<WGPUSharedFenceSyncFDExportInfo>(info->nextInChain, own);
  INVALID_IF(info->nextInChain && !output, "{} is of type {}, so its handle needs a {}, not a {}.", name(),
             nameOf(type_), nameOf(own), nameOf(info->nextInChain->sType));
  if (output) output->handle = timeline_ ? timeline_->fd() : fd_.get();
  return {};
}

void SharedFence::exportInfo(WGPUSharedFenceExportInfo* info) { device().report(fillExportInfo(info), "ExportInfo"); }

}  // namespace situ::core
