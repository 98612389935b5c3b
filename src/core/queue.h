// The device's queue. It is a part of the device, and shares its reference count.
#pragma once

#include <vector>

#include "core/object.h"

namespace situ::core {

struct CommandList;

class Queue final : public Labelled, public WGPUQueueImpl {
 public:
  Queue(Device& device, WGPUStringView label) : Labelled("Queue", label), device_(device) {}

  void addExternalRef();
  void releaseExternalRef();

  void submit(size_t commandCount, const WGPUCommandBuffer* commands);
  void writeBuffer(WGPUBuffer buffer, uint64_t bufferOffset, const void* data, size_t size);
  WGPUFuture onSubmittedWorkDone(WGPUQueueWorkDoneCallbackInfo info);

  Device& device() const { return device_; }

 private:
  Result<> takeCommands(std::span<const WGPUCommandBuffer> buffers, std::vector<CommandList>& lists);
  Result<> run(std::span<const CommandList> lists);
  Result<> write(Buffer* buffer, uint64_t offset, const void* data, size_t size);

  Device& device_;
};

}  // namespace situ::core
