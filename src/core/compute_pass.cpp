#include "core/compute_pass.h"

#include <bit>
#include <cstring>

namespace situ::core {
namespace {

const char* explainMismatch(const GroupShape& given, const GroupShape& wanted) {
  if (given.exclusiveTo == wanted.exclusiveTo) return "Their entries differ.";
  return "An automatic layout goes only with its own pipeline: use that pipeline's GetBindGroupLayout.";
}

}  // namespace

Result<> ComputePassEncoder::begin(const WGPUComputePassDescriptor& descriptor) {
  TRY(checkChain(descriptor.nextInChain, "ComputePassDescriptor"));
  labelled_ = !viewOf(descriptor.label).empty();
  if (labelled_) list().addLabel(command::Label::Kind::Begin, viewOf(descriptor.label));
  const WGPUPassTimestampWrites* writes = descriptor.timestampWrites;
  if (!writes) return {};

  auto* set = static_cast<QuerySet*>(writes->querySet);
  const uint32_t first = writes->beginningOfPassWriteIndex, last = writes->endOfPassWriteIndex;
  TRY(checkChain(writes->nextInChain, "PassTimestampWrites"));
  TRY(device().capabilities.require(WGPUFeatureName_TimestampQuery, "timestampWrites"));
  TRY(checkUsable(set, "timestampWrites.querySet"));
  INVALID_IF(first == last, "The two indices of timestampWrites must differ, and at least one must be given.");
  list().querySets.emplace_back(set);
  if (first != WGPU_QUERY_SET_INDEX_UNDEFINED) {
    TRY(set->checkTimestamp(first));
    list().commands.emplace_back(command::Timestamp{set, first});
  }
  if (last != WGPU_QUERY_SET_INDEX_UNDEFINED) {
    TRY(set->checkTimestamp(last));
    endTimestamp_ = {set, last};
  }
  return {};
}

template <typename Encode>
void ComputePassEncoder::encode(const char* call, Encode body) {
  if (ended_) return device().raise({ErrorKind::Validation, name() + " has already ended."}, call);
  // Otherwise the pass never began, or its encoder was finished under it. Both have their error already.
  if (encoder_->openPass_ != number_) return;
  if (const Result<> encoded = body(); !encoded) encoder_->keepError(encoded.error(), call);
}

void ComputePassEncoder::setPipeline(WGPUComputePipeline handle) {
  auto* pipeline = static_cast<ComputePipeline*>(handle);
  encode("SetPipeline", [&]() -> Result<> {
    TRY(checkUsable(pipeline, "pipeline"));
    if (pipeline != pipeline_) list().pipelines.emplace_back(pipeline);
    pipeline_ = pipeline;
    return {};
  });
}

Result<> ComputePassEncoder::checkDynamicOffsets(const BindGroup& group, std::span<const uint32_t> offsets) const {
  INVALID_IF(offsets.size() != group.shape().dynamicCount, "{} dynamic offsets are given, and {} needs {}.",
             offsets.size(), group.name(), group.shape().dynamicCount);
  if (offsets.empty()) return {};
  TRY(checkArray(offsets.data(), offsets.size(), "dynamicOffsets"));
  for (size_t i = 0; i < group.entries().size(); ++i) {
    const BindingRule& rule = group.shape().rules[i];
    if (!rule.dynamic) continue;
    const BindGroup::Entry& entry = group.entries()[i];
    const uint32_t offset = offsets[rule.dynamicIndex];
    INVALID_IF(offset & (rule.alignment(device().limits()) - 1),
               "The dynamic offset {} for binding {} is not a multiple of {}.", offset, rule.binding,
               rule.alignment(device().limits()));
    INVALID_IF(!fits(entry.offset + offset, entry.size, entry.buffer->getSize()),
               "The dynamic offset {} moves the {} bytes of binding {} past the end of {}, whose size is {}.", offset,
               entry.size, rule.binding, entry.buffer->name(), entry.buffer->getSize());
  }
  return {};
}

void ComputePassEncoder::setBindGroup(uint32_t groupIndex, WGPUBindGroup handle, size_t dynamicOffsetCount,
                                      const uint32_t* dynamicOffsets) {
  auto* group = static_cast<BindGroup*>(handle);
  encode("SetBindGroup", [&]() -> Result<> {
    INVALID_IF(groupIndex >= device().limits().maxBindGroups,
               "The group index {} is not below maxBindGroups, which is {}.", groupIndex,
               device().limits().maxBindGroups);
    INVALID_IF(!group && dynamicOffsetCount != 0, "Dynamic offsets are given with no bind group.");
    Slot& slot = slots_[groupIndex];
    if (group) {
      TRY(checkUsable(group, "group"));
      TRY(checkDynamicOffsets(*group, {dynamicOffsets, dynamicOffsetCount}));
      std::copy_n(dynamicOffsets, dynamicOffsetCount, slot.dynamicOffsets.begin());
      if (group != slot.group) list().bindGroups.emplace_back(group);
    }
    slot.group = group;
    return {};
  });
}

void ComputePassEncoder::setImmediates(uint32_t offset, const void* data, size_t size) {
  encode("SetImmediates", [&]() -> Result<> {
    INVALID_IF(offset % 4 != 0 || size % 4 != 0, "The offset {} and the size {} must be multiples of 4.", offset, size);
    INVALID_IF(!fits(offset, size, device().limits().maxImmediateSize),
               "{} bytes at offset {} pass the device's maxImmediateSize of {}.", size, offset,
               device().limits().maxImmediateSize);
    TRY(checkArray(data, size, "data"));
    if (size != 0) std::memcpy(&immediates_[offset], data, size);
    immediateWords_ |= ((uint64_t{1} << size / 4) - 1) << offset / 4;
    return {};
  });
}

Result<> ComputePassEncoder::checkGroups(const Buffer* indirect) const {
  uint64_t reads = indirect ? indirect->filterBit() : 0;
  uint64_t writes = 0;
  bool suspect = false;
  for (size_t i = 0; i < pipeline_->groups().size(); ++i) {
    const GroupShape* wanted = pipeline_->groups()[i].get();
    if (!wanted) continue;
    const BindGroup* group = slots_[i].group;
    INVALID_IF(!group, "{} needs a bind group at index {}, and none is set.", pipeline_->name(), i);
    INVALID_IF(&group->shape() != wanted && group->shape() != *wanted,
               "The layout of {} at index {} does not match that of {}. {}", group->name(), i, pipeline_->name(),
               explainMismatch(group->shape(), *wanted));
    suspect |=
        group->mayConflictWithItself() || (group->writeFilter() & (reads | writes)) || (group->readFilter() & writes);
    reads |= group->readFilter();
    writes |= group->writeFilter();
  }
  return suspect ? checkConflicts(indirect) : Result<>();
}

// The exact rules, for when the filters could not rule a conflict out.
Result<> ComputePassEncoder::checkConflicts(const Buffer* indirect) const {
  const auto forEachEntry = [&](auto visit) -> Result<> {
    for (size_t i = 0; i < pipeline_->groups().size(); ++i) {
      if (!pipeline_->groups()[i]) continue;
      const BindGroup& group = *slots_[i].group;
      for (size_t j = 0; j < group.entries().size(); ++j) {
        const BindGroup::Entry& entry = group.entries()[j];
        TRY(visit(i, group.shape().rules[j], entry.buffer.get(), Range::at(slots_[i].offsetOf(j), entry.size)));
      }
    }
    return {};
  };
  return forEachEntry([&](size_t group, const BindingRule& rule, const Buffer* buffer, Range range) -> Result<> {
    if (!rule.writes()) return {};
    INVALID_IF(buffer == indirect, "{} is both the indirect buffer and writable storage at group {} binding {}.",
               buffer->name(), group, rule.binding);
    return forEachEntry(
        [&](size_t otherGroup, const BindingRule& other, const Buffer* otherBuffer, Range otherRange) -> Result<> {
          if (otherBuffer != buffer || (otherGroup == group && &other == &rule)) return {};
          INVALID_IF(
              !other.writes(),
              "{} is writable storage at group {} binding {} and read-only at group {} binding {}. One dispatch cannot "
              "use a buffer in both ways: bind both ranges as read_write storage.",
              buffer->name(), group, rule.binding, otherGroup, other.binding);
          INVALID_IF((rule.visibility & other.visibility) && range.overlaps(otherRange),
                     "Group {} binding {} and group {} binding {} are both writable and overlap (alias) in {}.", group,
                     rule.binding, otherGroup, other.binding, buffer->name());
          return {};
        });
  });
}

Result<> ComputePassEncoder::addDispatch(const command::Dispatch& dispatch) {
  INVALID_IF(!pipeline_, "No pipeline is set. Call SetPipeline first.");
  TRY(checkGroups(dispatch.indirect));
  const uint32_t missing = pipeline_->immediateWords() & ~immediateWords_;
  INVALID_IF(missing != 0, "{} reads immediates at offset {}, which SetImmediates has not set.", pipeline_->name(),
             4 * std::countr_zero(missing));

  CommandList& to = list();
  for (const ComputePipeline::Resource& resource : pipeline_->resources()) {
    const Slot& slot = slots_[resource.group];
    const BindGroup::Entry& entry = slot.group->entries()[resource.entry];
    const BindingRule& rule = slot.group->shape().rules[resource.entry];
    INVALID_IF(entry.size < resource.minSize, "Group {} binding {} has {} bytes of {}, and the shader of {} needs {}.",
               resource.group, rule.binding, entry.size, entry.buffer->name(), pipeline_->name(), resource.minSize);
    to.bindings.push_back(
        {entry.buffer.get(), slot.offsetOf(resource.entry), static_cast<uint32_t>(entry.size), rule.writes()});
  }
  if (const uint32_t size = pipeline_->compiled()->immediateSize; size != 0) {
    to.immediates.insert(to.immediates.end(), immediates_.begin(), immediates_.begin() + size);
  }
  to.commands.emplace_back(dispatch);
  return {};
}

void ComputePassEncoder::dispatchWorkgroups(uint32_t x, uint32_t y, uint32_t z) {
  encode("DispatchWorkgroups", [&]() -> Result<> {
    const uint32_t limit = device().limits().maxComputeWorkgroupsPerDimension;
    INVALID_IF(std::max({x, y, z}) > limit,
               "The workgroup counts ({}, {}, {}) pass the device's maxComputeWorkgroupsPerDimension of {}.", x, y, z,
               limit);
    INVALID_IF(pipeline_ && !pipeline_->canIndex({x, y, z}),
               "With ({}, {}, {}) workgroups, the linear index that {} uses does not fit a u32.", x, y, z,
               pipeline_->name());
    return addDispatch({pipeline_, {x, y, z}});
  });
}

void ComputePassEncoder::dispatchWorkgroupsIndirect(WGPUBuffer indirectBuffer, uint64_t indirectOffset) {
  auto* buffer = static_cast<Buffer*>(indirectBuffer);
  encode("DispatchWorkgroupsIndirect", [&]() -> Result<> {
    TRY(checkUsable(buffer, "indirectBuffer"));
    TRY(buffer->checkUsage(WGPUBufferUsage_Indirect));
    TRY(buffer->checkCopyRange(indirectOffset, sizeof(command::Dispatch::workgroups)));
    if (list().buffers.empty() || list().buffers.back().get() != buffer) list().buffers.emplace_back(buffer);
    return addDispatch({pipeline_, {}, buffer, indirectOffset});
  });
}

void ComputePassEncoder::pushDebugGroup(WGPUStringView groupLabel) {
  encode("PushDebugGroup", [&] { return list().pushDebugGroup(debugGroups_, viewOf(groupLabel)); });
}

void ComputePassEncoder::popDebugGroup() {
  encode("PopDebugGroup", [&] { return list().popDebugGroup(debugGroups_); });
}

void ComputePassEncoder::insertDebugMarker(WGPUStringView markerLabel) {
  encode("InsertDebugMarker", [&] { return list().insertDebugMarker(viewOf(markerLabel)); });
}

void ComputePassEncoder::end() {
  if (!ended_ && encoder_->openPass_ != number_) {
    return device().raise(
        {ErrorKind::Validation, fmt::format("{} is not the open pass of {}.", name(), encoder_->name())}, "End");
  }
  encode("End", [&]() -> Result<> {
    ended_ = true;
    encoder_->openPass_ = 0;
    INVALID_IF(debugGroups_ != 0, "{} debug groups of {} were pushed and not popped.", debugGroups_, name());
    if (endTimestamp_.set) list().commands.emplace_back(endTimestamp_);
    if (labelled_) list().addLabel(command::Label::Kind::End);
    return {};
  });
}

}  // namespace situ::core
