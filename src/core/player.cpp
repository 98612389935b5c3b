#include "core/player.h"

#include <cstring>

namespace situ::core {
namespace {

// Nothing here flushes, so the batch stays open and each buffer's use gets its serial.
class Player {
 public:
  Player(Device& device, vulkan::Batch& batch, const CommandList& list)
      : device_(device),
        batch_(batch),
        list_(list),
        bindings_(list.bindings.data()),
        immediates_(list.immediates.data()) {}

  Result<> operator()(const command::Dispatch& dispatch) {
    const vulkan::PipelinePtr& pipeline = dispatch.pipeline->compiled();
    const size_t count = dispatch.pipeline->resources().size();
    const BoundRange* bindings = std::exchange(bindings_, bindings_ + count);
    const vulkan::Kernel kernel{
        pipeline, {resources_.data(), count}, std::exchange(immediates_, immediates_ + pipeline->immediateSize)};

    std::array<uint32_t, 3> workgroups = dispatch.workgroups;
    vulkan::Slice indirect;
    if (dispatch.indirect) {
      const Range range = Range::at(dispatch.indirectOffset, sizeof workgroups);
      if (const std::byte* known = dispatch.indirect->peek(range)) {
        // Counts that no pending work writes need no kernel to check them.
        std::memcpy(workgroups.data(), known, sizeof workgroups);
        if (std::ranges::max(workgroups) > device_.limits().maxComputeWorkgroupsPerDimension) return {};
        if (!dispatch.pipeline->canIndex(workgroups)) return {};
      } else {
        TRY_ASSIGN(indirect, device_.helperKernels.checkWorkgroupCounts(batch_, dispatch.indirect->use(range, false),
                                                                        dispatch.pipeline->maxWorkgroups()));
      }
    }
    if (!indirect.block && std::ranges::min(workgroups) == 0) return {};

    for (size_t i = 0; i < count; ++i) {
      const BoundRange& bound = bindings[i];
      resources_[i] = {bound.buffer->useInitialized(Range::at(bound.offset, bound.size), bound.writes), bound.writes};
    }
    if (indirect.block) {
      batch_.dispatchIndirect(kernel, indirect);
    } else {
      batch_.dispatch(kernel, workgroups);
    }
    return {};
  }

  Result<> operator()(const command::Copy& copy) {
    const vulkan::Slice from = copy.source->useInitialized(Range::at(copy.sourceOffset, copy.size), false);
    batch_.copy(from, copy.destination->useOverwritten(Range::at(copy.destinationOffset, copy.size)));
    return {};
  }

  Result<> operator()(const command::Clear& clear) {
    batch_.fillWithZeros(clear.buffer->useOverwritten(clear.range));
    return {};
  }

  Result<> operator()(const command::Timestamp& timestamp) {
    timestamp.set->writeTimestamp(batch_, timestamp.index);
    return {};
  }

  Result<> operator()(const command::Resolve& resolve) {
    const vulkan::Slice results = resolve.destination->useOverwritten(resolve.range);
    resolve.set->copyResults(batch_, resolve.first, results);
    if (resolve.set->getType() != WGPUQueryType_Timestamp) return {};
    return device_.helperKernels.convertTicksToNanoseconds(batch_, results);
  }

  Result<> operator()(const command::Label& label) {
    switch (label.kind) {
      case command::Label::Kind::Begin: batch_.beginLabel(list_.labels[label.text]); break;
      case command::Label::Kind::End: batch_.endLabel(); break;
      case command::Label::Kind::Insert: batch_.insertLabel(list_.labels[label.text]); break;
    }
    return {};
  }

 private:
  Device& device_;
  vulkan::Batch& batch_;
  const CommandList& list_;
  const BoundRange* bindings_;
  const std::byte* immediates_;
  std::array<vulkan::Access, vulkan::kMaxResources> resources_;
};

}  // namespace

Result<> play(Device& device, const CommandList& list) {
  if (list.commands.empty()) return {};
  vulkan::Batch* batch = device.scheduler.batch();
  if (!batch) return device.checkAlive();
  Player player(device, *batch, list);
  for (const CommandList::Command& command : list.commands) TRY(std::visit(player, command));
  return {};
}

}  // namespace situ::core
