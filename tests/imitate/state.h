// The layer's records of the process, its instances and its devices.
#pragma once

#include <vulkan/vulkan_core.h>

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>

#include "imitate/control.h"
#include "imitate/imitation.h"
#include "imitate/next.h"
#include "imitate/worker.h"

namespace situ::imitate {

struct Instance {
  VkInstance handle;
  PFN_vkGetInstanceProcAddr getProcAddr;
  InstanceCalls next;
  Imitation imitation;
};

struct Allocation {
  VkDeviceSize size;
  uint32_t type;
  bool imported = false;
  // Why the next submit will fail to pin it, or null.
  const char* unpinnable = nullptr;
  // The bytes that the device uses, once they are known.
  char* bytes = nullptr;
  // What the host sees of memory that is not coherent.
  char* cache = nullptr;
  // `bytes` is the layer's own mapping of a dma-buf.
  bool ownsBytes = false;
};

struct Semaphore {
  bool timeline = false;
  // The driver never sees such a semaphore in a submit: the two payloads below stand for it.
  bool exportsSyncFD = false;
  std::optional<int> importedFD;
  std::optional<uint64_t> signallingSubmit;
  // Of a timeline: the highest values that submits wait for and signal.
  uint64_t awaited = 0;
  uint64_t promised = 0;
};

struct Device {
  VkDevice handle;
  PFN_vkGetDeviceProcAddr getProcAddr;
  DeviceCalls next;
  Imitation imitation;
  VkPhysicalDeviceProperties properties;
  std::atomic<bool> lost = false;

  // Under Process::mutex.
  std::map<VkDeviceMemory, Allocation> allocations;
  std::set<VkBuffer> externalBuffers;
  std::map<VkShaderModule, uint64_t> shaderHashes;
  std::map<VkPipelineCache, std::set<uint64_t>> cachedPipelines;

  // Guards the driver's queue and what follows. Taken before Process::mutex.
  std::mutex queueMutex;
  std::map<VkSemaphore, Semaphore> semaphores;
  // Two timelines: submits signal the first as they end, and wait for the second when a descriptor holds them back.
  VkSemaphore progress = VK_NULL_HANDLE;
  VkSemaphore gate = VK_NULL_HANDLE;
  uint64_t lastSubmit = 0;
  uint64_t lastGate = 0;
  Worker gateOpener;
  Worker exportSignaller;
};

struct Process {
  std::mutex mutex;
  // By dispatch key.
  std::map<void*, std::unique_ptr<Instance>> instances;
  std::map<void*, std::unique_ptr<Device>> devices;
  Holdings holdings;
  History history;
  uint64_t mistakeCount = 0;
  uint64_t callsUntilFailure = 0;
  Failure failure = Failure::OutOfMemory;
  std::array<std::optional<uint64_t>, kHeapCount> heapLimits;
  bool exhausted = false;
  // A sync fd that releaseQueues() signals, or -1.
  int hold = -1;
  uint32_t compiling = 0;
  uint32_t awaitedCompiles = 0;
  std::condition_variable compileStarted;
};

// Holds Process::mutex for as long as it lives, so `Locked()->history` is safe within one statement.
class Locked {
 public:
  Locked();
  Process* operator->() const { return process_; }
  std::unique_lock<std::mutex>& lock() { return lock_; }

 private:
  Process* process_;
  std::unique_lock<std::mutex> lock_;
};

// The loader puts the same pointer first in an instance and its physical devices, and in a device and its children.
inline void* dispatchKey(const void* handle) { return *static_cast<void* const*>(handle); }
Instance& instanceOf(const void* handle);
Device& deviceOf(const void* handle);

void noteMistake(const std::string& what);
void countObjects(const char* kind, int64_t change);
// Counts the call, and says whether it is the one to fail.
std::optional<Failure> noteCall(const char* name, bool mayRunOutOfMemory, bool mayLoseDevice);

// The struct of this type in a pNext chain, or null.
template <typename T>
T* findInChain(const void* chain, VkStructureType type) {
  auto* link = static_cast<VkBaseOutStructure*>(const_cast<void*>(chain));
  while (link && link->sType != type) link = link->pNext;
  return reinterpret_cast<T*>(link);
}

// What /proc says that a descriptor is, or empty if it is closed.
std::string describeDescriptor(int fd);

}  // namespace situ::imitate
