// Bind group layouts and pipeline layouts. Neither has a Vulkan object: they are rules to check against.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "core/capabilities.h"
#include "core/object.h"

namespace situ::core {

constexpr std::array<WGPUShaderStage, 3> kShaderStages = {WGPUShaderStage_Vertex, WGPUShaderStage_Fragment,
                                                          WGPUShaderStage_Compute};

struct BindingRule {
  uint32_t binding = 0;
  WGPUBufferBindingType type = WGPUBufferBindingType_Uniform;
  WGPUShaderStage visibility = 0;
  uint64_t minSize = 0;
  bool dynamic = false;
  uint32_t dynamicIndex = 0;  // Which of its group's dynamic offsets it takes.

  bool writes() const { return type == WGPUBufferBindingType_Storage; }
  bool isUniform() const { return type == WGPUBufferBindingType_Uniform; }
  uint32_t alignment(const WGPULimits& limits) const {
    return isUniform() ? limits.minUniformBufferOffsetAlignment : limits.minStorageBufferOffsetAlignment;
  }
  bool operator==(const BindingRule&) const = default;
};

// What a layout says. Two layouts are equivalent when their shapes are equal.
struct GroupShape {
  uint64_t exclusiveTo = 0;        // For a layout derived from a shader, a number that only its pipeline has.
  std::vector<BindingRule> rules;  // In the order of their bindings.
  uint32_t dynamicCount = 0;

  // The index of the rule, or the number of rules.
  size_t indexOf(uint32_t binding) const;
  bool operator==(const GroupShape&) const = default;
};

using GroupShapePtr = std::shared_ptr<const GroupShape>;
using GroupShapes = std::array<GroupShapePtr, kMaxBindGroups>;  // Null where a group is empty.

// Checks the number of bindings of each kind against the limits.
Result<> checkBindingCounts(std::span<const GroupShapePtr> shapes, const WGPULimits& limits);

class BindGroupLayout final : public Object, public WGPUBindGroupLayoutImpl {
 public:
  BindGroupLayout(Device& device, WGPUStringView label, GroupShapePtr shape = nullptr)
      : Object(device, "BindGroupLayout", label), shape_(std::move(shape)) {}

  Result<> initialize(const WGPUBindGroupLayoutDescriptor& descriptor);
  const GroupShapePtr& shape() const { return shape_; }

 private:
  GroupShapePtr shape_;
};

class PipelineLayout final : public Object, public WGPUPipelineLayoutImpl {
 public:
  PipelineLayout(Device& device, WGPUStringView label) : Object(device, "PipelineLayout", label) {}

  Result<> initialize(const WGPUPipelineLayoutDescriptor& descriptor);
  const GroupShapes& groups() const { return groups_; }
  uint32_t immediateSize() const { return immediateSize_; }

 private:
  GroupShapes groups_;
  uint32_t immediateSize_ = 0;
};

}  // namespace situ::core
