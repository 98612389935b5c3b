#include "core/compute_pipeline.h"

#include "core/device.h"
#include "core/shader_module.h"

namespace situ::core {
namespace {

Result<size_t> findEntryPoint(const ShaderModule& module, WGPUStringView wanted) {
  const std::vector<wgsl::EntryPoint>& all = wgsl::reflect(*module.module()).entryPoints;
  const auto matches = [&](const wgsl::EntryPoint& each) {
    return each.stage == wgsl::Stage::Compute && (!wanted.data || each.name == viewOf(wanted));
  };
  const size_t count = std::ranges::count_if(all, matches);
  if (count == 1) return static_cast<size_t>(std::ranges::find_if(all, matches) - all.begin());

  std::string names;
  for (const wgsl::EntryPoint& each : all) {
    if (each.stage == wgsl::Stage::Compute) names += (names.empty() ? "" : ", ") + each.name;
  }
  INVALID_IF(names.empty(), "{} has no @compute entry point.", module.name());
  INVALID_IF(count == 0, "{} has no @compute entry point named \"{}\". It has: {}.", module.name(), viewOf(wanted),
             names);
  return makeError(ErrorKind::Validation, "{} has several @compute entry points, so entryPoint must name one of: {}.",
                   module.name(), names);
}

WGPUBufferBindingType bindingTypeOf(wgsl::ResourceKind kind) {
  if (kind == wgsl::ResourceKind::Uniform) return WGPUBufferBindingType_Uniform;
  return kind == wgsl::ResourceKind::Storage ? WGPUBufferBindingType_Storage : WGPUBufferBindingType_ReadOnlyStorage;
}

uint32_t wordsOf(const wgsl::TypeLayout& type, uint32_t offset) {
  uint32_t words = type.kind == wgsl::TypeLayout::Kind::Scalar ? 1U << offset / 4 : 0;
  for (uint32_t i = 0; type.element && i < type.count; ++i) words |= wordsOf(*type.element, offset + i * type.stride);
  for (const wgsl::TypeLayout::Member& member : type.members) words |= wordsOf(*member.type, offset + member.offset);
  return words;
}

std::string describeResource(const wgsl::Resource& resource) {
  return fmt::format("`{}` at @group({}) @binding({})", resource.name, resource.group, resource.binding);
}

}  // namespace

Result<> ComputePipeline::specialize(const WGPUComputeState& state) {
  const auto* module = static_cast<const ShaderModule*>(state.module);
  TRY(checkChain(state.nextInChain, "ComputeState"));
  TRY(checkUsable(module, "compute.module"));
  TRY_ASSIGN(const size_t entryPoint, findEntryPoint(*module, state.entryPoint));
  TRY(checkArray(state.constants, state.constantCount, "constants"));
  std::vector<wgsl::PipelineConstant> constants;
  for (const WGPUConstantEntry& constant : std::span(state.constants, state.constantCount)) {
    TRY(checkChain(constant.nextInChain, "ConstantEntry"));
    constants.push_back({viewOf(constant.key), constant.value});
  }
  TRY_ASSIGN(kernel_, wgsl::specialize(module->module(), entryPoint, constants));
  return {};
}

Result<> ComputePipeline::checkWorkgroup(const wgsl::EntryPoint& entryPoint) {
  const WGPULimits& limits = device().limits();
  const uint32_t largest[] = {limits.maxComputeWorkgroupSizeX, limits.maxComputeWorkgroupSizeY,
                              limits.maxComputeWorkgroupSizeZ};
  uint64_t invocations = 1;
  for (int axis = 0; axis < 3; ++axis) {
    INVALID_IF(kernel_.workgroupSize[axis] > largest[axis],
               "The workgroup size {} is above the device's maxComputeWorkgroupSize{} of {}.",
               kernel_.workgroupSize[axis], "XYZ"[axis], largest[axis]);
    invocations *= kernel_.workgroupSize[axis];
  }
  INVALID_IF(invocations > limits.maxComputeInvocationsPerWorkgroup,
             "A workgroup has {} invocations, above the device's maxComputeInvocationsPerWorkgroup of {}.", invocations,
             limits.maxComputeInvocationsPerWorkgroup);
  INVALID_IF(kernel_.workgroupStorageSize > limits.maxComputeWorkgroupStorageSize,
             "A workgroup uses {} bytes of memory, above the device's maxComputeWorkgroupStorageSize of {}.",
             kernel_.workgroupStorageSize, limits.maxComputeWorkgroupStorageSize);
  if (entryPoint.usesWorkgroupIndex) maxWorkgroups_ = UINT32_MAX;
  if (entryPoint.usesGlobalInvocationIndex) maxWorkgroups_ = UINT32_MAX / invocations;
  return {};
}

Result<> ComputePipeline::deriveLayout(const wgsl::EntryPoint& entryPoint) {
  static std::atomic<uint64_t> lastOwner = 0;
  const uint64_t owner = ++lastOwner;
  const WGPULimits& limits = device().limits();
  std::array<GroupShape, kMaxBindGroups> shapes;
  for (const wgsl::Resource& resource : entryPoint.resources) {
    INVALID_IF(resource.binding >= limits.maxBindingsPerBindGroup,
               "{} is not below maxBindingsPerBindGroup, which is {}.", describeResource(resource),
               limits.maxBindingsPerBindGroup);
    shapes[resource.group].exclusiveTo = owner;
    shapes[resource.group].rules.push_back(
        {resource.binding, bindingTypeOf(resource.kind), WGPUShaderStage_Compute, resource.type->size});
  }
  for (size_t i = 0; i < shapes.size(); ++i) {
    if (!shapes[i].rules.empty()) groups_[i] = std::make_shared<GroupShape>(std::move(shapes[i]));
  }
  return checkBindingCounts(groups_, limits);
}

Result<> ComputePipeline::findResource(const wgsl::Resource& resource) {
  const GroupShape* shape = groups_[resource.group].get();
  const size_t index = shape ? shape->indexOf(resource.binding) : 0;
  INVALID_IF(!shape || index == shape->rules.size(), "The shader uses {}, which the layout does not have.",
             describeResource(resource));
  const BindingRule& rule = shape->rules[index];
  INVALID_IF(!(rule.visibility & WGPUShaderStage_Compute), "The layout does not make {} visible to the compute stage.",
             describeResource(resource));
  INVALID_IF(rule.type != bindingTypeOf(resource.kind), "{} needs the buffer type {}, and the layout has {}.",
             describeResource(resource), nameOf(bindingTypeOf(resource.kind)), nameOf(rule.type));
  INVALID_IF(rule.minSize != 0 && rule.minSize < resource.type->size,
             "{} needs {} bytes, above the layout's minBindingSize of {}.", describeResource(resource),
             resource.type->size, rule.minSize);
  resources_.push_back({resource.group, static_cast<uint32_t>(index), resource.type->size});
  return {};
}

Result<> ComputePipeline::check(const WGPUComputePipelineDescriptor& descriptor) {
  const auto* layout = static_cast<const PipelineLayout*>(descriptor.layout);
  TRY(checkChain(descriptor.nextInChain, "ComputePipelineDescriptor"));
  if (layout) TRY(checkUsable(layout, "layout"));
  TRY(specialize(descriptor.compute));
  const wgsl::EntryPoint& entryPoint = wgsl::reflect(*kernel_.module).entryPoints[kernel_.entryPoint];
  TRY(checkWorkgroup(entryPoint));

  const WGPULimits& limits = device().limits();
  for (const wgsl::Resource& resource : entryPoint.resources) {
    INVALID_IF(!resource.type, "{} is a texture or a sampler, which are not supported: Situ is for compute on buffers.",
               describeResource(resource));
    INVALID_IF(resource.group >= limits.maxBindGroups, "The group of {} is not below maxBindGroups, which is {}.",
               describeResource(resource), limits.maxBindGroups);
  }
  if (layout) {
    groups_ = layout->groups();
  } else {
    TRY(deriveLayout(entryPoint));
  }
  for (size_t i = 0; i < groups_.size(); ++i) {
    if (groups_[i]) groupCount_ = i + 1;
  }
  for (const wgsl::Resource& resource : entryPoint.resources) TRY(findResource(resource));

  const uint32_t room = layout ? layout->immediateSize() : limits.maxImmediateSize;
  INVALID_IF(entryPoint.immediateSize > room, "The shader has {} bytes of immediates, above the {} of {}.",
             entryPoint.immediateSize, layout ? "layout's immediateSize" : "device's maxImmediateSize", room);
  if (entryPoint.immediateType) immediateWords_ = wordsOf(*entryPoint.immediateType, 0);
  return {};
}

Result<> ComputePipeline::compile() {
  const wgsl::Specialization kernel = std::move(kernel_);
  TRY(device().checkAlive());
  TRY_ASSIGN(compiled_, vulkan::Pipeline::create(device().context, kernel, device().checks, label()));
  return {};
}

void ComputePipeline::labelChanged(std::string_view label) {
  const DeviceLock lock(device());
  if (compiled_) compiled_->setName(label);
}

WGPUBindGroupLayout ComputePipeline::getBindGroupLayout(uint32_t groupIndex) {
  const auto find = [&]() -> Result<GroupShapePtr> {
    TRY(checkUsable(this, "pipeline"));
    INVALID_IF(groupIndex >= device().limits().maxBindGroups, "The group {} is not below maxBindGroups, which is {}.",
               groupIndex, device().limits().maxBindGroups);
    return groups_[groupIndex] ? groups_[groupIndex] : std::make_shared<GroupShape>();
  };
  Result<GroupShapePtr> shape = find();
  auto* layout = new BindGroupLayout(device(), {}, shape ? std::move(*shape) : nullptr);
  if (!shape) device().finishCreating(*layout, shape.takeError());
  return layout;
}

}  // namespace situ::core
