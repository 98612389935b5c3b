#include "core/queue.h"

#include "core/command_encoder.h"
#include "core/device.h"
#include "core/player.h"
#include "core/shared_memory.h"

namespace situ::core {
namespace {

// Checks that the queue may use all that a list names, and notes the buffers whose memory is shared.
Result<> checkAvailable(const CommandList& list, std::vector<Buffer*>& shared) {
  const auto check = [&](Buffer& buffer) {
    if (buffer.sharedMemory() && std::ranges::count(shared, &buffer) == 0) shared.push_back(&buffer);
    return buffer.checkAvailable();
  };
  for (const Ref<Buffer>& buffer : list.buffers) TRY(check(*buffer));
  for (const Ref<BindGroup>& group : list.bindGroups) {
    for (const BindGroup::Entry& entry : group->entries()) TRY(check(*entry.buffer));
  }
  for (const Ref<QuerySet>& set : list.querySets) INVALID_IF(set->isDestroyed(), "{} is destroyed.", set->name());
  return {};
}

}  // namespace

void Queue::addExternalRef() { device_.addRef(); }
void Queue::releaseExternalRef() { device_.release(); }

// Each command buffer is spent, even if the submit fails.
Result<> Queue::takeCommands(std::span<const WGPUCommandBuffer> buffers, std::vector<CommandList>& lists) {
  TRY(checkArray(buffers.data(), buffers.size(), "commands"));
  Result<> outcome;
  for (WGPUCommandBuffer handle : buffers) {
    auto* buffer = static_cast<CommandBuffer*>(handle);
    Result<> taken = Object::checkUsableOn(device_, buffer, "commands");
    if (taken) taken = buffer->takeCommands(lists);
    if (outcome) outcome = std::move(taken);
  }
  return outcome;
}

Result<> Queue::run(std::span<const CommandList> lists) {
  std::vector<Buffer*> shared;
  for (const CommandList& list : lists) TRY(checkAvailable(list, shared));
  TRY(device_.checkAlive());
  for (Buffer* buffer : shared) buffer->sharedMemory()->acquireForQueue();
  for (const CommandList& list : lists) {
    // Part of the work is recorded by now, and cannot be taken back.
    if (const Result<> played = play(device_, list); !played) {
      device_.lose(WGPUDeviceLostReason_Unknown, played.error().message);
    }
  }
  device_.scheduler.flush();
  return {};
}

void Queue::submit(size_t commandCount, const WGPUCommandBuffer* commands) {
  std::vector<CommandList> lists;  // Outlives the lock, which the objects in it take as they go.
  Result<> outcome;
  Serial backlog = 0;
  {
    const DeviceLock lock(device_);
    device_.scheduler.update();
    outcome = takeCommands({commands, commandCount}, lists);
    if (outcome) outcome = run(lists);
    backlog = device_.scheduler.backlogToWaitFor();
  }
  if (backlog != 0) device_.scheduler.waitUntilDone(backlog);
  device_.report(std::move(outcome), "Submit");
}

Result<> Queue::write(Buffer* buffer, uint64_t offset, const void* data, size_t size) {
  TRY(Object::checkUsableOn(device_, buffer, "buffer"));
  TRY(buffer->checkWritableAs(WGPUBufferUsage_CopyDst));
  TRY(buffer->checkCopyRange(offset, size));
  INVALID_IF(!data && size != 0, "`data` is null, but `size` is {}.", size);

  const DeviceLock lock(device_);
  TRY(buffer->checkAvailable());
  TRY(device_.checkAlive());
  return size == 0 ? Result<>() : buffer->write(offset, {static_cast<const std::byte*>(data), size});
}

void Queue::writeBuffer(WGPUBuffer buffer, uint64_t bufferOffset, const void* data, size_t size) {
  device_.report(write(static_cast<Buffer*>(buffer), bufferOffset, data, size), "WriteBuffer");
}

WGPUFuture Queue::onSubmittedWorkDone(WGPUQueueWorkDoneCallbackInfo info) {
  const Ref<Device> device(&device_);
  const DeviceLock lock(device_);
  // After a loss, even an empty queue must not pass for a success: the work submitted since was dropped.
  const Serial serial = device_.hasFailed() ? device_.scheduler.openSerial() : device_.scheduler.flush();
  return device_.scheduler.addFuture(serial, Events::modeOf(info), [=](bool cancelled) {
    if (cancelled) return notify(info, WGPUQueueWorkDoneStatus_CallbackCancelled, lend(kCancelledMessage));
    std::string failure;
    {
      const DeviceLock inner(*device);
      failure = device->scheduler.failureOf(serial);
    }
    notify(info, failure.empty() ? WGPUQueueWorkDoneStatus_Success : WGPUQueueWorkDoneStatus_Error, lend(failure));
  });
}

}  // namespace situ::core
