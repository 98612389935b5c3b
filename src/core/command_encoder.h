// Command encoders, and the command buffers that they become. An encoder belongs to one thread at a time, and keeps
// its first error until Finish.
#pragma once

#include "core/commands.h"

namespace situ::core {

class CommandBuffer final : public Object, public WGPUCommandBufferImpl {
 public:
  CommandBuffer(Device& device, WGPUStringView label, CommandList list)
      : Object(device, "CommandBuffer", label), list_(std::move(list)) {}

  // Works once. With the device's lock.
  Result<> takeCommands(std::vector<CommandList>& lists);

 private:
  CommandList list_;
  bool submitted_ = false;
};

class CommandEncoder final : public Object, public WGPUCommandEncoderImpl {
 public:
  CommandEncoder(Device& device, WGPUStringView label) : Object(device, "CommandEncoder", label) {}

  Result<> initialize(const WGPUCommandEncoderDescriptor& descriptor);

  WGPUComputePassEncoder beginComputePass(const WGPUComputePassDescriptor* descriptor);
  void copyBufferToBuffer(WGPUBuffer source, uint64_t sourceOffset, WGPUBuffer destination, uint64_t destinationOffset,
                          uint64_t size);
  void clearBuffer(WGPUBuffer buffer, uint64_t offset, uint64_t size);
  void resolveQuerySet(WGPUQuerySet querySet, uint32_t firstQuery, uint32_t queryCount, WGPUBuffer destination,
                       uint64_t destinationOffset);
  void writeTimestamp(WGPUQuerySet querySet, uint32_t queryIndex);
  void pushDebugGroup(WGPUStringView groupLabel);
  void popDebugGroup();
  void insertDebugMarker(WGPUStringView markerLabel);
  WGPUCommandBuffer finish(const WGPUCommandBufferDescriptor* descriptor);

  // Makes Finish fail, unless an earlier error already will.
  void keepError(const Error& error, std::string_view call);

 private:
  friend class ComputePassEncoder;

  Result<> checkNotFinished() const;
  template <typename Encode>
  void encode(const char* call, Encode body);
  Result<> checkComplete(const WGPUCommandBufferDescriptor* descriptor);

  CommandList list_;
  Result<> outcome_;
  uint64_t passCount_ = 0;
  uint64_t openPass_ = 0;  // The number of the pass that locks it, or 0.
  uint64_t debugGroups_ = 0;
  bool finished_ = false;
};

}  // namespace situ::core
