#include "core/layouts.h"

#include "core/device.h"

namespace situ::core {
namespace {

Result<BindingRule> ruleFor(const WGPUBindGroupLayoutEntry& entry, const WGPULimits& limits) {
  TRY(checkChain(entry.nextInChain, "BindGroupLayoutEntry"));
  TRY(checkChain(entry.buffer.nextInChain, "BufferBindingLayout"));
  INVALID_IF(entry.sampler.type != WGPUSamplerBindingType_BindingNotUsed ||
                 entry.texture.sampleType != WGPUTextureSampleType_BindingNotUsed ||
                 entry.storageTexture.access != WGPUStorageTextureAccess_BindingNotUsed,
             "Binding {} is a texture or a sampler, which are not supported: Situ is for compute on buffers.",
             entry.binding);
  INVALID_IF(entry.buffer.type == WGPUBufferBindingType_BindingNotUsed, "Binding {} has no type. Set its buffer.type.",
             entry.binding);
  INVALID_IF(enumName(entry.buffer.type).empty(), "Binding {} has the unknown buffer type {}.", entry.binding,
             nameOf(entry.buffer.type));
  INVALID_IF(entry.binding >= limits.maxBindingsPerBindGroup,
             "Binding {} is not below maxBindingsPerBindGroup, which is {}.", entry.binding,
             limits.maxBindingsPerBindGroup);
  INVALID_IF(entry.visibility & ~(WGPUShaderStage_Vertex | WGPUShaderStage_Fragment | WGPUShaderStage_Compute),
             "The visibility {:#x} of binding {} has bits that are not shader stages.", entry.visibility,
             entry.binding);
  INVALID_IF(entry.bindingArraySize > 1, "Binding {} has a bindingArraySize of {}, and buffers cannot form arrays.",
             entry.binding, entry.bindingArraySize);
  const BindingRule rule{
      .binding = entry.binding,
      .type = entry.buffer.type == WGPUBufferBindingType_Undefined ? WGPUBufferBindingType_Uniform : entry.buffer.type,
      .visibility = entry.visibility,
      .minSize = entry.buffer.minBindingSize,
      .dynamic = entry.buffer.hasDynamicOffset != 0};
  INVALID_IF(rule.writes() && (rule.visibility & WGPUShaderStage_Vertex),
             "Binding {} is writable storage, which cannot be visible to the vertex stage.", entry.binding);
  return rule;
}

template <typename Matches>
Result<> checkCount(std::span<const GroupShapePtr> shapes, const char* what, const char* limitName, uint32_t limit,
                    Matches matches) {
  size_t count = 0;
  for (const GroupShapePtr& shape : shapes) count += shape ? std::ranges::count_if(shape->rules, matches) : 0;
  INVALID_IF(count > limit, "There are {} {}, above the device's {} of {}.", count, what, limitName, limit);
  return {};
}

}  // namespace

size_t GroupShape::indexOf(uint32_t binding) const {
  if (binding < rules.size() && rules[binding].binding == binding) return binding;
  const auto found = std::ranges::lower_bound(rules, binding, {}, &BindingRule::binding);
  return found != rules.end() && found->binding == binding ? found - rules.begin() : rules.size();
}

Result<> checkBindingCounts(std::span<const GroupShapePtr> shapes, const WGPULimits& limits) {
  for (const WGPUShaderStage stage : kShaderStages) {
    TRY(checkCount(shapes, "storage buffers in one stage", "maxStorageBuffersPerShaderStage",
                   limits.maxStorageBuffersPerShaderStage,
                   [=](const BindingRule& rule) { return !rule.isUniform() && (rule.visibility & stage); }));
    TRY(checkCount(shapes, "uniform buffers in one stage", "maxUniformBuffersPerShaderStage",
                   limits.maxUniformBuffersPerShaderStage,
                   [=](const BindingRule& rule) { return rule.isUniform() && (rule.visibility & stage); }));
  }
  TRY(checkCount(shapes, "dynamic storage buffers", "maxDynamicStorageBuffersPerPipelineLayout",
                 limits.maxDynamicStorageBuffersPerPipelineLayout,
                 [](const BindingRule& rule) { return !rule.isUniform() && rule.dynamic; }));
  return checkCount(shapes, "dynamic uniform buffers", "maxDynamicUniformBuffersPerPipelineLayout",
                    limits.maxDynamicUniformBuffersPerPipelineLayout,
                    [](const BindingRule& rule) { return rule.isUniform() && rule.dynamic; });
}

Result<> BindGroupLayout::initialize(const WGPUBindGroupLayoutDescriptor& descriptor) {
  TRY(checkChain(descriptor.nextInChain, "BindGroupLayoutDescriptor"));
  TRY(checkArray(descriptor.entries, descriptor.entryCount, "entries"));
  auto shape = std::make_shared<GroupShape>();
  for (const WGPUBindGroupLayoutEntry& entry : std::span(descriptor.entries, descriptor.entryCount)) {
    TRY_ASSIGN(const BindingRule rule, ruleFor(entry, device().limits()));
    const auto place = std::ranges::lower_bound(shape->rules, rule.binding, {}, &BindingRule::binding);
    INVALID_IF(place != shape->rules.end() && place->binding == rule.binding, "Binding {} is given twice.",
               rule.binding);
    shape->rules.insert(place, rule);
  }
  for (BindingRule& rule : shape->rules) {
    if (rule.dynamic) rule.dynamicIndex = shape->dynamicCount++;
  }
  shape_ = std::move(shape);
  return checkBindingCounts({&shape_, 1}, device().limits());
}

Result<> PipelineLayout::initialize(const WGPUPipelineLayoutDescriptor& descriptor) {
  const WGPULimits& limits = device().limits();
  TRY(checkChain(descriptor.nextInChain, "PipelineLayoutDescriptor"));
  TRY(checkArray(descriptor.bindGroupLayouts, descriptor.bindGroupLayoutCount, "bindGroupLayouts"));
  INVALID_IF(descriptor.bindGroupLayoutCount > limits.maxBindGroups,
             "There are {} bind group layouts, above the device's maxBindGroups of {}.",
             descriptor.bindGroupLayoutCount, limits.maxBindGroups);
  immediateSize_ = descriptor.immediateSize;
  INVALID_IF(immediateSize_ % 4 != 0, "The immediateSize {} is not a multiple of 4.", immediateSize_);
  INVALID_IF(immediateSize_ > limits.maxImmediateSize,
             "The immediateSize {} is above the device's maxImmediateSize of {}.", immediateSize_,
             limits.maxImmediateSize);
  for (size_t i = 0; i < descriptor.bindGroupLayoutCount; ++i) {
    const auto* layout = static_cast<const BindGroupLayout*>(descriptor.bindGroupLayouts[i]);
    if (!layout) continue;
    TRY(checkUsable(layout, "bindGroupLayouts"));
    INVALID_IF(layout->shape()->exclusiveTo != 0,
               "{} came from a pipeline's automatic layout, and serves only that pipeline. Create a layout instead.",
               layout->name());
    if (!layout->shape()->rules.empty()) groups_[i] = layout->shape();
  }
  return checkBindingCounts(groups_, limits);
}

}  // namespace situ::core
