// Submission: device loss, held queues, and semaphores with sync fds, which the software drivers lack.
//
// A wait for a descriptor becomes a wait for the timeline `gate`, which a thread raises once the descriptor is
// readable. An exported descriptor is signalled by another thread once the timeline `progress` passes its submit.
#include <fcntl.h>

#include <algorithm>
#include <utility>

#include "imitate/handles.h"
#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

// Waits are cut into slices of this length, so that they notice a loss.
constexpr int kSliceMilliseconds = 100;

VkResult awaitTimeline(const Device& device, VkSemaphore timeline, uint64_t value) {
  const VkSemaphoreWaitInfo info = {
      .sType = VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, .semaphoreCount = 1, .pSemaphores = &timeline, .pValues = &value};
  return device.next.WaitSemaphores(device.handle, &info, UINT64_MAX);
}

uint64_t timelineValue(const Device& device, VkSemaphore timeline) {
  uint64_t value = 0;
  device.next.GetSemaphoreCounterValue(device.handle, timeline, &value);
  return value;
}

void raiseTimeline(const Device& device, VkSemaphore timeline, uint64_t value) {
  const VkSemaphoreSignalInfo info = {
      .sType = VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, .semaphore = timeline, .value = value};
  device.next.SignalSemaphore(device.handle, &info);
}

// One VkSubmitInfo as the driver gets it.
class Batch {
 public:
  Batch(Device& device, const VkSubmitInfo& given) : device_(device), given_(given) {
    const auto* values =
        findInChain<VkTimelineSemaphoreSubmitInfo>(given.pNext, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
    ++device.lastSubmit;
    for (uint32_t i = 0; i < given.waitSemaphoreCount; ++i) {
      addWait(given.pWaitSemaphores[i],
              values && i < values->waitSemaphoreValueCount ? values->pWaitSemaphoreValues[i] : 0);
    }
    for (uint32_t i = 0; i < given.signalSemaphoreCount; ++i) {
      addSignal(given.pSignalSemaphores[i],
                values && i < values->signalSemaphoreValueCount ? values->pSignalSemaphoreValues[i] : 0);
    }
    if (const Locked process; process->hold >= 0) descriptors_.push_back(fcntl(process->hold, F_DUPFD_CLOEXEC, 0));
    if (!descriptors_.empty()) waitForDescriptors();
    signals_.push_back(device.progress);
    signalValues_.push_back(device.lastSubmit);
  }

  VkResult submit(VkQueue queue) const {
    const std::vector<VkPipelineStageFlags> stages(waits_.size(), VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
    const VkTimelineSemaphoreSubmitInfo values = {.sType = VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO,
                                                  .waitSemaphoreValueCount = static_cast<uint32_t>(waits_.size()),
                                                  .pWaitSemaphoreValues = waitValues_.data(),
                                                  .signalSemaphoreValueCount = static_cast<uint32_t>(signals_.size()),
                                                  .pSignalSemaphoreValues = signalValues_.data()};
    VkSubmitInfo info = given_;
    info.pNext = &values;
    info.waitSemaphoreCount = values.waitSemaphoreValueCount;
    info.pWaitSemaphores = waits_.data();
    info.pWaitDstStageMask = stages.data();
    info.signalSemaphoreCount = values.signalSemaphoreValueCount;
    info.pSignalSemaphores = signals_.data();
    return device_.next.QueueSubmit(queue, 1, &info, VK_NULL_HANDLE);
  }

 private:
  void addWait(VkSemaphore handle, uint64_t value) {
    Semaphore& semaphore = device_.semaphores.at(handle);
    if (const std::optional<int> fd = std::exchange(semaphore.importedFD, std::nullopt)) {
      if (*fd >= 0) descriptors_.push_back(*fd);
    } else if (const std::optional<uint64_t> submit = std::exchange(semaphore.signallingSubmit, std::nullopt)) {
      waits_.push_back(device_.progress);
      waitValues_.push_back(*submit);
    } else if (semaphore.exportsSyncFD) {
      noteMistake("A submit waits for a binary semaphore that nothing will signal.");
    } else {
      if (semaphore.timeline) semaphore.awaited = std::max(semaphore.awaited, value);
      waits_.push_back(handle);
      waitValues_.push_back(value);
    }
  }

  void addSignal(VkSemaphore handle, uint64_t value) {
    Semaphore& semaphore = device_.semaphores.at(handle);
    if (semaphore.exportsSyncFD) {
      semaphore.signallingSubmit = device_.lastSubmit;
    } else {
      semaphore.promised = std::max(semaphore.promised, value);
      signals_.push_back(handle);
      signalValues_.push_back(value);
    }
  }

  void waitForDescriptors() {
    waits_.push_back(device_.gate);
    waitValues_.push_back(++device_.lastGate);
    device_.gateOpener.post([&device = device_, descriptors = descriptors_, value = device_.lastGate] {
      for (const int fd : descriptors) {
        while (!device.lost && !waitForSyncFD(fd, kSliceMilliseconds)) continue;
        close(fd);
      }
      raiseTimeline(device, device.gate, value);
    });
  }

  Device& device_;
  const VkSubmitInfo& given_;
  std::vector<VkSemaphore> waits_, signals_;
  std::vector<uint64_t> waitValues_, signalValues_;
  std::vector<int> descriptors_;
};

const char* findUnpinnable(const Device& device) {
  const Locked process;
  for (const auto& [memory, allocation] : device.allocations) {
    if (allocation.unpinnable) return allocation.unpinnable;
  }
  return nullptr;
}

void dropImport(Semaphore& semaphore) {
  const int fd = std::exchange(semaphore.importedFD, std::nullopt).value_or(-1);
  if (fd >= 0) close(fd);
}

VkResult misusedSyncFD(const char* how) {
  noteMistake(how);
  return VK_ERROR_INVALID_EXTERNAL_HANDLE;
}

}  // namespace

VkResult startQueue(Device& device) {
  const VkSemaphoreTypeCreateInfo type = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
                                          .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
  const VkSemaphoreCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &type};
  if (const VkResult result = device.next.CreateSemaphore(device.handle, &info, nullptr, &device.progress)) {
    return result;
  }
  return device.next.CreateSemaphore(device.handle, &info, nullptr, &device.gate);
}

void stopQueue(Device& device) {
  loseDevice(device);
  device.gateOpener.finish();
  device.exportSignaller.finish();
  device.next.DestroySemaphore(device.handle, device.progress, nullptr);
  device.next.DestroySemaphore(device.handle, device.gate, nullptr);
}

void loseDevice(Device& device) {
  const std::lock_guard lock(device.queueMutex);
  device.lost = true;
  for (const auto& [handle, semaphore] : device.semaphores) {
    // The program need not signal these any more.
    if (semaphore.awaited > semaphore.promised && timelineValue(device, handle) < semaphore.awaited) {
      raiseTimeline(device, handle, semaphore.awaited);
    }
  }
  device.next.DeviceWaitIdle(device.handle);
}

VkResult QueueSubmit(VkQueue queue, uint32_t count, const VkSubmitInfo* submits, VkFence fence) {
  Device& device = deviceOf(queue);
  if (device.imitation.importRule == ImportRule::PinAtSubmit) {
    if (const char* why = findUnpinnable(device)) {
      noteMistake(std::string("A submit has lost the device: ") + why + ".");
      loseDevice(device);
    }
  }
  const std::lock_guard lock(device.queueMutex);
  if (device.lost) return VK_ERROR_DEVICE_LOST;
  for (uint32_t i = 0; i < count; ++i) {
    if (const VkResult result = Batch(device, submits[i]).submit(queue)) return result;
  }
  return fence ? device.next.QueueSubmit(queue, 0, nullptr, fence) : VK_SUCCESS;
}

VkResult DeviceWaitIdle(VkDevice handle) {
  Device& device = deviceOf(handle);
  std::unique_lock lock(device.queueMutex);
  const uint64_t last = device.lastSubmit;
  // Another thread may have to lose the device before the work can end.
  lock.unlock();
  awaitTimeline(device, device.progress, last);
  lock.lock();
  return device.next.DeviceWaitIdle(handle);
}

VkResult QueueWaitIdle(VkQueue queue) { return DeviceWaitIdle(deviceOf(queue).handle); }

VkResult WaitSemaphores(VkDevice handle, const VkSemaphoreWaitInfo* info, uint64_t timeout) {
  const Device& device = deviceOf(handle);
  for (;;) {
    const uint64_t slice = std::min<uint64_t>(timeout, kSliceMilliseconds * 1'000'000);
    const VkResult result = device.next.WaitSemaphores(handle, info, slice);
    timeout -= slice;
    if (result != VK_TIMEOUT || timeout == 0 || device.lost) return result;
  }
}

VkResult CreateSemaphore(VkDevice handle, const VkSemaphoreCreateInfo* given, const VkAllocationCallbacks* allocator,
                         VkSemaphore* made) {
  Device& device = deviceOf(handle);
  VkSemaphoreCreateInfo info = *given;
  const auto* type = findInChain<VkSemaphoreTypeCreateInfo>(info.pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
  const auto* exports =
      findInChain<VkExportSemaphoreCreateInfo>(info.pNext, VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO);
  const Semaphore semaphore = {.timeline = type && type->semaphoreType == VK_SEMAPHORE_TYPE_TIMELINE,
                               .exportsSyncFD = device.imitation.syncFD && exports &&
                                                (exports->handleTypes & VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT)};
  if (semaphore.exportsSyncFD) info.pNext = nullptr;
  const VkResult result = device.next.CreateSemaphore(handle, &info, allocator, made);
  const std::lock_guard lock(device.queueMutex);
  if (result == VK_SUCCESS) device.semaphores[*made] = semaphore;
  return result;
}

void DestroySemaphore(VkDevice handle, VkSemaphore semaphore, const VkAllocationCallbacks* allocator) {
  Device& device = deviceOf(handle);
  const std::lock_guard lock(device.queueMutex);
  if (auto entry = device.semaphores.extract(semaphore)) dropImport(entry.mapped());
  device.next.DestroySemaphore(handle, semaphore, allocator);
}

VkResult ImportSemaphoreFdKHR(VkDevice handle, const VkImportSemaphoreFdInfoKHR* info) {
  Device& device = deviceOf(handle);
  if (!device.imitation.syncFD || info->handleType != VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) {
    const auto import = device.next.ImportSemaphoreFdKHR;
    return import ? import(handle, info) : VK_ERROR_INVALID_EXTERNAL_HANDLE;
  }
  if (!(info->flags & VK_SEMAPHORE_IMPORT_TEMPORARY_BIT)) return misusedSyncFD("A sync fd was imported for good.");
  if (info->fd != -1 && describeDescriptor(info->fd) != "anon_inode:[eventfd]") return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  const std::lock_guard lock(device.queueMutex);
  Semaphore& semaphore = device.semaphores.at(info->semaphore);
  dropImport(semaphore);
  semaphore.importedFD = info->fd;
  return VK_SUCCESS;
}

VkResult GetSemaphoreFdKHR(VkDevice handle, const VkSemaphoreGetFdInfoKHR* info, int* fd) {
  Device& device = deviceOf(handle);
  if (!device.imitation.syncFD || info->handleType != VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) {
    const auto get = device.next.GetSemaphoreFdKHR;
    return get ? get(handle, info, fd) : VK_ERROR_INVALID_EXTERNAL_HANDLE;
  }
  const std::lock_guard lock(device.queueMutex);
  Semaphore& semaphore = device.semaphores.at(info->semaphore);
  if (const std::optional<int> imported = std::exchange(semaphore.importedFD, std::nullopt)) {
    *fd = *imported;
    return VK_SUCCESS;
  }
  const std::optional<uint64_t> submit = std::exchange(semaphore.signallingSubmit, std::nullopt);
  if (!submit) return misusedSyncFD("A sync fd was exported from a semaphore that no submit signals.");
  if (timelineValue(device, device.progress) >= *submit) {
    *fd = -1;
    return VK_SUCCESS;
  }
  *fd = createSyncFD();
  if (*fd < 0) return VK_ERROR_TOO_MANY_OBJECTS;
  device.exportSignaller.post([&device, value = *submit, own = fcntl(*fd, F_DUPFD_CLOEXEC, 0)] {
    awaitTimeline(device, device.progress, value);
    signalSyncFD(own);
    close(own);
  });
  return VK_SUCCESS;
}

}  // namespace situ::imitate
