// What a test can ask of VK_LAYER_SITU_imitate, and learn from it. Link `situ_imitate`: the Vulkan loader then finds
// the library already loaded. All of it is process-wide and thread-safe. docs/drivers.md describes the imitations.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#pragma GCC visibility push(default)
namespace situ::imitate {

// A unified imitation has only the first.
enum Heap : uint32_t { kDeviceHeap, kHostHeap, kMappableDeviceHeap, kHeapCount };

// What exists now.
struct Holdings {
  // By kind, such as "Buffer". A kind with none is absent.
  std::map<std::string, int64_t> objects;
  // Imported memory is in no heap.
  std::array<uint64_t, kHeapCount> heapBytes = {};
  uint64_t importedBytes = 0;
  // Mappable or imported.
  uint64_t hostVisibleBytes = 0;
};

// What has happened since resetHistory().
struct History {
  uint64_t count(const std::string& call) const { return calls.count(call) ? calls.at(call) : 0; }

  // By name, such as "vkCmdPipelineBarrier", for the calls that the layer intercepts.
  std::map<std::string, uint64_t> calls;
  uint64_t peakHostVisibleBytes = 0;
  uint64_t bytesCopiedByCommands = 0;
  uint64_t bytesFilledByCommands = 0;
  // Of private file mappings, copied when they were pinned.
  uint64_t bytesCopiedByPinning = 0;
  uint64_t lastShaderBytes = 0;
  uint64_t pipelineCacheHits = 0;
  uint32_t peakConcurrentCompiles = 0;
  // Names of objects and labels of commands.
  std::set<std::string> labels;
  // What the imitated driver would not have forgiven. Each is also printed.
  std::vector<std::string> mistakes;
  // The call that failCall() hit, or empty.
  std::string failedCall;
};

Holdings holdings();
History history();
void resetHistory();
// In the whole life of the process.
uint64_t mistakeCount();

// The VkMemoryPropertyFlags of the mapped or imported memory at this address.
std::optional<uint32_t> memoryPropertiesAt(const void* address);

enum class Failure { OutOfMemory, DeviceLost };

// Fails the Nth call from now, counted from 1 among those that Vulkan lets fail in this way. 0 fails none.
void failCall(uint64_t nth, Failure failure);

// Lets a heap grow by only this much more, as if other programs held the rest.
void leaveRoom(Heap heap, uint64_t bytes);
// Refuses every allocation, imports too.
void exhaustMemory();
// Undoes both.
void liftHeapLimits();

// Work submitted between these two calls does not start before the second.
void holdQueues();
void releaseQueues();

// Each pipeline compilation waits, for some seconds at most, until History::peakConcurrentCompiles is this high.
void awaitConcurrentCompiles(uint32_t count);

}  // namespace situ::imitate
#pragma GCC visibility pop
