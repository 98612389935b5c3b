#include "core/bind_group.h"

namespace situ::core {

Result<> BindGroup::initialize(const WGPUBindGroupDescriptor& descriptor) {
  const auto* layout = static_cast<const BindGroupLayout*>(descriptor.layout);
  TRY(checkChain(descriptor.nextInChain, "BindGroupDescriptor"));
  TRY(checkUsable(layout, "layout"));
  TRY(checkArray(descriptor.entries, descriptor.entryCount, "entries"));
  shape_ = layout->shape();
  const size_t count = shape_->rules.size();
  INVALID_IF(descriptor.entryCount != count, "It has {} entries, and {} has {}.{}", descriptor.entryCount,
             layout->name(), count,
             shape_->exclusiveTo ? " An automatic layout has only the bindings that the entry point uses." : "");
  if (count > fewEntries_.size()) manyEntries_ = std::make_unique<Entry[]>(count);
  entries_ = {manyEntries_ ? manyEntries_.get() : fewEntries_.data(), count};
  for (const WGPUBindGroupEntry& entry : std::span(descriptor.entries, count)) {
    if (Result<> bound = bind(entry); !bound) {
      return makeError(ErrorKind::Validation, "Binding {}: {}", entry.binding, bound.error().message);
    }
  }
  // The filters have only said that two entries may have the same buffer.
  if (mayConflictWithItself_) mayConflictWithItself_ = findConflict();
  return {};
}

Result<> BindGroup::bind(const WGPUBindGroupEntry& given) {
  TRY(checkChain(given.nextInChain, "BindGroupEntry"));
  const size_t index = shape_->indexOf(given.binding);
  INVALID_IF(index == entries_.size(), "The layout has no such binding.");
  INVALID_IF(entries_[index].buffer, "It is given twice.");
  INVALID_IF(given.sampler || given.textureView, "Textures and samplers are not supported.");
  auto* buffer = static_cast<Buffer*>(given.buffer);
  TRY(checkUsable(buffer, "buffer"));

  const BindingRule& rule = shape_->rules[index];
  const WGPULimits& limits = device().limits();
  const uint64_t size =
      given.size == WGPU_WHOLE_SIZE ? buffer->getSize() - std::min(given.offset, buffer->getSize()) : given.size;
  TRY(rule.writes() ? buffer->checkWritableAs(WGPUBufferUsage_Storage)
                    : buffer->checkUsage(rule.isUniform() ? WGPUBufferUsage_Uniform : WGPUBufferUsage_Storage));
  TRY(buffer->checkRange(given.offset, size));
  INVALID_IF(size == 0, "The range of {} is empty.", buffer->name());
  INVALID_IF(size < rule.minSize, "The range of {} has {} bytes, below the layout's minBindingSize of {}.",
             buffer->name(), size, rule.minSize);
  const char* kind = rule.isUniform() ? "Uniform" : "Storage";
  INVALID_IF(given.offset & (rule.alignment(limits) - 1),
             "The offset {} into {} is not a multiple of min{}BufferOffsetAlignment, which is {}.", given.offset,
             buffer->name(), kind, rule.alignment(limits));
  const uint64_t largest = rule.isUniform() ? limits.maxUniformBufferBindingSize : limits.maxStorageBufferBindingSize;
  INVALID_IF(size > largest, "The range of {} has {} bytes, above the device's max{}BufferBindingSize of {}.",
             buffer->name(), size, kind, largest);
  INVALID_IF(!rule.isUniform() && size % 4 != 0, "The range of {} has {} bytes, and storage needs a multiple of 4.",
             buffer->name(), size);

  mayConflictWithItself_ |= (buffer->filterBit() & (rule.writes() ? readFilter_ | writeFilter_ : writeFilter_)) != 0;
  (rule.writes() ? writeFilter_ : readFilter_) |= buffer->filterBit();
  entries_[index] = {buffer, given.offset, size};
  return {};
}

bool BindGroup::findConflict() const {
  for (size_t i = 0; i < entries_.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      const Entry &a = entries_[i], &b = entries_[j];
      const BindingRule &ruleA = shape_->rules[i], &ruleB = shape_->rules[j];
      if (a.buffer.get() != b.buffer.get() || !(ruleA.writes() || ruleB.writes())) continue;
      if (ruleA.writes() != ruleB.writes() || ruleA.dynamic || ruleB.dynamic) return true;
      if (Range::at(a.offset, a.size).overlaps(Range::at(b.offset, b.size))) return true;
    }
  }
  return false;
}

}  // namespace situ::core
