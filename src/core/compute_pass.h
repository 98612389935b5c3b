// A compute pass. It writes straight into its encoder's list, and a dispatch neither allocates nor hashes.
#pragma once

#include "core/command_encoder.h"

namespace situ::core {

class ComputePassEncoder final : public Object, public WGPUComputePassEncoderImpl {
 public:
  ComputePassEncoder(CommandEncoder& encoder, WGPUStringView label, uint64_t number)
      : Object(encoder.device(), "ComputePassEncoder", label), encoder_(&encoder), number_(number) {}

  Result<> begin(const WGPUComputePassDescriptor& descriptor);

  void setPipeline(WGPUComputePipeline pipeline);
  void setBindGroup(uint32_t groupIndex, WGPUBindGroup group, size_t dynamicOffsetCount,
                    const uint32_t* dynamicOffsets);
  void setImmediates(uint32_t offset, const void* data, size_t size);
  void dispatchWorkgroups(uint32_t x, uint32_t y, uint32_t z);
  void dispatchWorkgroupsIndirect(WGPUBuffer indirectBuffer, uint64_t indirectOffset);
  void pushDebugGroup(WGPUStringView groupLabel);
  void popDebugGroup();
  void insertDebugMarker(WGPUStringView markerLabel);
  void end();

 private:
  struct Slot {
    const BindGroup* group = nullptr;
    std::array<uint32_t, kMaxDynamicOffsets> dynamicOffsets;

    uint64_t offsetOf(size_t entry) const {
      const BindingRule& rule = group->shape().rules[entry];
      return group->entries()[entry].offset + (rule.dynamic ? dynamicOffsets[rule.dynamicIndex] : 0);
    }
  };

  template <typename Encode>
  void encode(const char* call, Encode body);
  Result<> checkDynamicOffsets(const BindGroup& group, std::span<const uint32_t> offsets) const;
  Result<> checkGroups(const Buffer* indirect) const;
  Result<> checkConflicts(const Buffer* indirect) const;
  Result<> addDispatch(const command::Dispatch& dispatch);
  CommandList& list() const { return encoder_->list_; }

  const Ref<CommandEncoder> encoder_;
  const uint64_t number_;
  bool ended_ = false;
  bool labelled_ = false;
  uint64_t debugGroups_ = 0;
  command::Timestamp endTimestamp_{};

  const ComputePipeline* pipeline_ = nullptr;
  std::array<Slot, kMaxBindGroups> slots_;
  std::array<std::byte, kMaxImmediateSize> immediates_{};
  uint32_t immediateWords_ = 0;  // One bit for each 4 bytes that are set.
};

}  // namespace situ::core
