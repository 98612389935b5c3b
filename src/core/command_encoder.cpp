#include "core/command_encoder.h"

#include "core/compute_pass.h"

namespace situ::core {

Result<> CommandBuffer::takeCommands(std::vector<CommandList>& lists) {
  INVALID_IF(submitted_, "{} was already submitted. A command buffer can be submitted only once.", name());
  submitted_ = true;
  lists.push_back(std::move(list_));
  return {};
}

Result<> CommandEncoder::initialize(const WGPUCommandEncoderDescriptor& descriptor) {
  return checkChain(descriptor.nextInChain, "CommandEncoderDescriptor");
}

void CommandEncoder::keepError(const Error& error, std::string_view call) {
  if (outcome_) outcome_ = makeError(ErrorKind::Validation, "{}: {}", call, error.message);
}

Result<> CommandEncoder::checkNotFinished() const {
  INVALID_IF(finished_, "{} is already finished.", name());
  return {};
}

template <typename Encode>
void CommandEncoder::encode(const char* call, Encode body) {
  if (!device().report(checkNotFinished(), call)) return;
  const Result<> encoded =
      openPass_ != 0 ? makeError(ErrorKind::Validation, "{} is locked by a pass. End the pass first.", name()) : body();
  if (!encoded) keepError(encoded.error(), call);
}

WGPUComputePassEncoder CommandEncoder::beginComputePass(const WGPUComputePassDescriptor* descriptor) {
  Ref<ComputePassEncoder> pass = makeRef<ComputePassEncoder>(*this, labelIn(descriptor), ++passCount_);
  encode("BeginComputePass", [&] {
    openPass_ = passCount_;
    return pass->begin(descriptor ? *descriptor : WGPUComputePassDescriptor{});
  });
  return pass.detach();
}

void CommandEncoder::copyBufferToBuffer(WGPUBuffer from, uint64_t sourceOffset, WGPUBuffer to,
                                        uint64_t destinationOffset, uint64_t size) {
  auto* source = static_cast<Buffer*>(from);
  auto* destination = static_cast<Buffer*>(to);
  encode("CopyBufferToBuffer", [&]() -> Result<> {
    TRY(checkUsable(source, "source"));
    TRY(checkUsable(destination, "destination"));
    if (size == WGPU_WHOLE_SIZE) size = source->getSize() - std::min(sourceOffset, source->getSize());
    TRY(source->checkUsage(WGPUBufferUsage_CopySrc));
    TRY(destination->checkWritableAs(WGPUBufferUsage_CopyDst));
    TRY(source->checkCopyRange(sourceOffset, size));
    TRY(destination->checkCopyRange(destinationOffset, size));
    INVALID_IF(source == destination, "The source and the destination are the same buffer, {}.", source->name());
    list_.buffers.emplace_back(source);
    list_.buffers.emplace_back(destination);
    if (size != 0)
      list_.commands.emplace_back(command::Copy{source, sourceOffset, destination, destinationOffset, size});
    return {};
  });
}

void CommandEncoder::clearBuffer(WGPUBuffer handle, uint64_t offset, uint64_t size) {
  auto* buffer = static_cast<Buffer*>(handle);
  encode("ClearBuffer", [&]() -> Result<> {
    TRY(checkUsable(buffer, "buffer"));
    if (size == WGPU_WHOLE_SIZE) size = buffer->getSize() - std::min(offset, buffer->getSize());
    TRY(buffer->checkWritableAs(WGPUBufferUsage_CopyDst));
    TRY(buffer->checkCopyRange(offset, size));
    list_.buffers.emplace_back(buffer);
    if (size != 0) list_.commands.emplace_back(command::Clear{buffer, Range::at(offset, size)});
    return {};
  });
}

void CommandEncoder::resolveQuerySet(WGPUQuerySet querySet, uint32_t firstQuery, uint32_t queryCount, WGPUBuffer to,
                                     uint64_t destinationOffset) {
  auto* set = static_cast<QuerySet*>(querySet);
  auto* destination = static_cast<Buffer*>(to);
  encode("ResolveQuerySet", [&]() -> Result<> {
    TRY(checkUsable(set, "querySet"));
    TRY(checkUsable(destination, "destination"));
    TRY(destination->checkWritableAs(WGPUBufferUsage_QueryResolve));
    INVALID_IF(firstQuery >= set->getCount() || !fits(firstQuery, queryCount, set->getCount()),
               "{} queries from index {} do not fit in {}, whose count is {}.", queryCount, firstQuery, set->name(),
               set->getCount());
    INVALID_IF(destinationOffset % 256 != 0, "The destination offset {} is not a multiple of 256.", destinationOffset);
    const uint64_t size = queryCount * sizeof(uint64_t);
    TRY(destination->checkRange(destinationOffset, size));
    list_.querySets.emplace_back(set);
    list_.buffers.emplace_back(destination);
    if (size != 0) {
      list_.commands.emplace_back(command::Resolve{set, firstQuery, destination, Range::at(destinationOffset, size)});
    }
    return {};
  });
}

void CommandEncoder::writeTimestamp(WGPUQuerySet querySet, uint32_t queryIndex) {
  auto* set = static_cast<QuerySet*>(querySet);
  encode("WriteTimestamp", [&]() -> Result<> {
    TRY(checkUsable(set, "querySet"));
    TRY(set->checkTimestamp(queryIndex));
    list_.querySets.emplace_back(set);
    list_.commands.emplace_back(command::Timestamp{set, queryIndex});
    return {};
  });
}

void CommandEncoder::pushDebugGroup(WGPUStringView groupLabel) {
  encode("PushDebugGroup", [&] { return list_.pushDebugGroup(debugGroups_, viewOf(groupLabel)); });
}

void CommandEncoder::popDebugGroup() {
  encode("PopDebugGroup", [&] { return list_.popDebugGroup(debugGroups_); });
}

void CommandEncoder::insertDebugMarker(WGPUStringView markerLabel) {
  encode("InsertDebugMarker", [&] { return list_.insertDebugMarker(viewOf(markerLabel)); });
}

Result<> CommandEncoder::checkComplete(const WGPUCommandBufferDescriptor* descriptor) {
  TRY(checkNotFinished());
  finished_ = true;
  const bool locked = std::exchange(openPass_, 0) != 0;
  TRY(checkUsable(this, "encoder"));
  TRY(std::move(outcome_));
  INVALID_IF(locked, "A pass of {} was not ended. Call End on it before Finish.", name());
  INVALID_IF(debugGroups_ != 0, "{} debug groups of {} were pushed and not popped.", debugGroups_, name());
  return descriptor ? checkChain(descriptor->nextInChain, "CommandBufferDescriptor") : Result<>();
}

WGPUCommandBuffer CommandEncoder::finish(const WGPUCommandBufferDescriptor* descriptor) {
  Result<> complete = checkComplete(descriptor);
  CommandList list = std::move(list_);
  auto* buffer = new CommandBuffer(device(), labelIn(descriptor), complete ? std::move(list) : CommandList());
  if (!complete) {
    buffer->invalidate(complete.error().message);
    device().raise(complete.error(), "Cannot finish " + name());
  }
  return buffer;
}

}  // namespace situ::core
