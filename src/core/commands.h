// Commands as an encoder stores them: checked, with their bindings resolved. They become Vulkan's only at submit, when
// it is known what must be zeroed and which barriers are needed.
#pragma once

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "core/bind_group.h"
#include "core/compute_pipeline.h"
#include "core/query_set.h"

namespace situ::core {

struct BoundRange {
  Buffer* buffer;
  uint64_t offset;
  uint32_t size;
  bool writes;
};

namespace command {

struct Copy {
  Buffer* source;
  uint64_t sourceOffset;
  Buffer* destination;
  uint64_t destinationOffset;
  uint64_t size;
};

struct Clear {
  Buffer* buffer;
  Range range;
};

// Takes its pipeline's share of the list's bindings and immediates, which lie in the order of the dispatches.
struct Dispatch {
  const ComputePipeline* pipeline;
  std::array<uint32_t, 3> workgroups;
  Buffer* indirect = nullptr;
  uint64_t indirectOffset = 0;
};

struct Timestamp {
  QuerySet* set;
  uint32_t index;
};

struct Resolve {
  QuerySet* set;
  uint32_t first;
  Buffer* destination;
  Range range;
};

struct Label {
  enum class Kind { Begin, End, Insert } kind;
  size_t text = 0;  // An index into the list's labels.
};

}  // namespace command

struct CommandList {
  using Command = std::variant<command::Dispatch, command::Copy, command::Clear, command::Timestamp, command::Resolve,
                               command::Label>;

  void addLabel(command::Label::Kind kind, std::string_view text = {}) {
    commands.emplace_back(command::Label{kind, labels.size()});
    labels.emplace_back(text);
  }

  // `depth` counts the open groups of the encoder or pass.
  Result<> pushDebugGroup(uint64_t& depth, std::string_view text) {
    ++depth;
    addLabel(command::Label::Kind::Begin, text);
    return {};
  }
  Result<> popDebugGroup(uint64_t& depth) {
    INVALID_IF(depth == 0, "There is no debug group to pop.");
    --depth;
    addLabel(command::Label::Kind::End);
    return {};
  }
  Result<> insertDebugMarker(std::string_view text) {
    addLabel(command::Label::Kind::Insert, text);
    return {};
  }

  std::vector<Command> commands;
  std::vector<BoundRange> bindings;
  std::vector<std::byte> immediates;
  std::vector<std::string> labels;

  // These keep alive all that the commands point to.
  std::vector<Ref<Buffer>> buffers;
  std::vector<Ref<BindGroup>> bindGroups;
  std::vector<Ref<ComputePipeline>> pipelines;
  std::vector<Ref<QuerySet>> querySets;
};

}  // namespace situ::core
