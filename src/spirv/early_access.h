// Watches workgroup memory between its zeroing and the shader's own first barrier.
// If until then each invocation touches only the elements that it zeroed itself, as in `tile[local_index] = x`, the
// zeroing needs no barrier. On a CPU driver that saves one pass over the workgroup.
#pragma once

#include "spirv/place.h"

namespace situ::spirv {

class EarlyAccess {
 public:
  EarlyAccess(const Types& types, const wgsl::Module& module, const wgsl::EntryFunction& entry);

  // Says that `variable[indices...]` is zeroed by the invocation that has these indices, if the innermost array has
  // `rowLength` elements. With one index, any length will do.
  void addOwnElement(Words indices, uint32_t rowLength = 0) { own_.push_back({std::move(indices), rowLength}); }

  void noteAccess(const Place& place);
  void noteCall(const wgsl::Function& callee, std::span<const Place> pointers);
  bool reachesOtherInvocations() const { return reachesOthers_; }

  // Whether the code being written can run before any barrier.
  bool isWatching = false;

 private:
  struct OwnElement {
    Words indices;
    uint32_t rowLength;
  };

  bool matches(const OwnElement& own, const Place& place) const;

  const Types& types_;
  std::vector<bool> usesWorkgroupMemory_;  // For each of Module::functions, with its callees.
  std::vector<OwnElement> own_;
  bool reachesOthers_ = false;
};

}  // namespace situ::spirv
