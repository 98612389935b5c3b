// A compute pipeline. It works out where in the bind groups each resource of its kernel is found.
#pragma once

#include "core/layouts.h"
#include "vulkan/pipeline.h"

namespace situ::core {

class ComputePipeline final : public Object, public WGPUComputePipelineImpl {
 public:
  struct Resource {
    uint32_t group;
    uint32_t entry;  // An index into the group's rules and entries.
    uint64_t minSize;
  };

  ComputePipeline(Device& device, WGPUStringView label) : Object(device, "ComputePipeline", label) {}

  Result<> initialize(const WGPUComputePipelineDescriptor& descriptor) {
    TRY(check(descriptor));
    return compile();
  }
  // Its two halves. The second is the slow one, and may run on another thread.
  Result<> check(const WGPUComputePipelineDescriptor& descriptor);
  Result<> compile();

  WGPUBindGroupLayout getBindGroupLayout(uint32_t groupIndex);

  std::span<const GroupShapePtr> groups() const { return {groups_.data(), groupCount_}; }
  std::span<const Resource> resources() const { return resources_; }
  const vulkan::PipelinePtr& compiled() const { return compiled_; }
  // One bit for each 4 bytes of immediates that are not padding.
  uint32_t immediateWords() const { return immediateWords_; }
  // How many workgroups one dispatch may have before a linear index overflows, or 0 for any number.
  uint32_t maxWorkgroups() const { return maxWorkgroups_; }
  bool canIndex(std::array<uint32_t, 3> workgroups) const {
    return maxWorkgroups_ == 0 || uint64_t{workgroups[0]} * workgroups[1] * workgroups[2] <= maxWorkgroups_;
  }

 private:
  void labelChanged(std::string_view label) override;
  Result<> specialize(const WGPUComputeState& state);
  Result<> checkWorkgroup(const wgsl::EntryPoint& entryPoint);
  Result<> deriveLayout(const wgsl::EntryPoint& entryPoint);
  Result<> findResource(const wgsl::Resource& resource);

  wgsl::Specialization kernel_;  // Until it is compiled.
  vulkan::PipelinePtr compiled_;
  GroupShapes groups_;
  size_t groupCount_ = 0;
  std::vector<Resource> resources_;
  uint32_t immediateWords_ = 0;
  uint32_t maxWorkgroups_ = 0;
};

}  // namespace situ::core
