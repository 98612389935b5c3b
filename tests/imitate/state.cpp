#include "imitate/state.h"

#include <cstdio>
#include <filesystem>
#include <utility>

#include "imitate/handles.h"

namespace situ::imitate {
namespace {

// Never destroyed, because a program may exit with devices alive.
Process* theProcess() {
  static auto* const process = new Process;
  return process;
}

}  // namespace

Locked::Locked() : process_(theProcess()), lock_(process_->mutex) {}

Instance& instanceOf(const void* handle) { return *Locked()->instances.at(dispatchKey(handle)); }

Device& deviceOf(const void* handle) { return *Locked()->devices.at(dispatchKey(handle)); }

void noteMistake(const std::string& what) {
  std::fprintf(stderr, "VK_LAYER_SITU_imitate: %s\n", what.c_str());
  const Locked process;
  process->history.mistakes.push_back(what);
  ++process->mistakeCount;
}

void countObjects(const char* kind, int64_t change) {
  const Locked process;
  if ((process->holdings.objects[kind] += change) == 0) process->holdings.objects.erase(kind);
}

std::optional<Failure> noteCall(const char* name, bool mayRunOutOfMemory, bool mayLoseDevice) {
  const Locked process;
  ++process->history.calls[name];
  const bool counts = process->failure == Failure::OutOfMemory ? mayRunOutOfMemory : mayLoseDevice;
  if (!counts || process->callsUntilFailure == 0 || --process->callsUntilFailure != 0) return std::nullopt;
  process->history.failedCall = name;
  return process->failure;
}

std::string describeDescriptor(int fd) {
  std::error_code closed;
  return std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(fd), closed);
}

Holdings holdings() { return Locked()->holdings; }

History history() { return Locked()->history; }

void resetHistory() {
  const Locked process;
  process->history = {.peakHostVisibleBytes = process->holdings.hostVisibleBytes};
}

uint64_t mistakeCount() { return Locked()->mistakeCount; }

void failCall(uint64_t nth, Failure failure) {
  const Locked process;
  process->callsUntilFailure = nth;
  process->failure = failure;
}

void leaveRoom(Heap heap, uint64_t bytes) {
  const Locked process;
  process->heapLimits[heap] = process->holdings.heapBytes[heap] + bytes;
}

void exhaustMemory() { Locked()->exhausted = true; }

void liftHeapLimits() {
  const Locked process;
  process->heapLimits = {};
  process->exhausted = false;
}

void holdQueues() {
  const Locked process;
  if (process->hold < 0) process->hold = createSyncFD();
}

void releaseQueues() {
  const Locked process;
  if (process->hold < 0) return;
  signalSyncFD(process->hold);
  close(std::exchange(process->hold, -1));
}

void awaitConcurrentCompiles(uint32_t count) { Locked()->awaitedCompiles = count; }

}  // namespace situ::imitate
