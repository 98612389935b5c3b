#include "spirv/early_access.h"

namespace situ::spirv {

EarlyAccess::EarlyAccess(const Types& types, const wgsl::Module& module, const wgsl::EntryFunction& entry)
    : types_(types), usesWorkgroupMemory_(module.functions.size()) {
  for (const wgsl::Function* function : entry.reached) {
    bool uses = false;
    for (const wgsl::Variable* global : function->globals) uses |= global->space == wgsl::AddressSpace::Workgroup;
    for (const wgsl::Function* callee : function->callees) uses |= usesWorkgroupMemory_[callee->index];
    usesWorkgroupMemory_[function->index] = uses;
  }
}

bool EarlyAccess::matches(const OwnElement& own, const Place& place) const {
  if (place.path.size() < own.indices.size()) return false;
  const Type* type = place.variableType;
  for (size_t i = 0; i < own.indices.size(); ++i, type = type->element) {
    if (type->kind != TypeKind::Array || place.path[i].index != own.indices[i]) return false;
    if (i > 0 && types_.countOf(type) != own.rowLength) return false;
  }
  return isLeaf(type);
}

void EarlyAccess::noteAccess(const Place& place) {
  if (!isWatching || place.storage != spv::StorageClassWorkgroup) return;
  reachesOthers_ |= std::none_of(own_.begin(), own_.end(), [&](const OwnElement& own) { return matches(own, place); });
}

void EarlyAccess::noteCall(const wgsl::Function& callee, std::span<const Place> pointers) {
  reachesOthers_ |= isWatching && usesWorkgroupMemory_[callee.index];
  for (const Place& pointer : pointers) noteAccess(pointer);
}

}  // namespace situ::spirv
