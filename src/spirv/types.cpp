#include "spirv/types.h"

namespace situ::spirv {

Id Types::plain(const Type* type) {
  Id& id = plain_[type];
  if (!id) id = declarePlain(type);
  return id;
}

Id Types::declarePlain(const Type* type) {
  switch (type->kind) {
    case TypeKind::Bool: return builder_.type(spv::OpTypeBool);
    case TypeKind::I32: return builder_.type(spv::OpTypeInt, {32, 1});
    case TypeKind::U32: return builder_.type(spv::OpTypeInt, {32, 0});
    case TypeKind::F32: return builder_.type(spv::OpTypeFloat, {32});
    case TypeKind::F16: builder_.require(spv::CapabilityFloat16); return builder_.type(spv::OpTypeFloat, {16});
    case TypeKind::Atomic: return plain(type->element);
    case TypeKind::Vector: return builder_.type(spv::OpTypeVector, {plain(type->element), type->count});
    case TypeKind::Matrix: return builder_.type(spv::OpTypeMatrix, {plain(type->element), type->count});
    case TypeKind::Array: return builder_.type(spv::OpTypeArray, {plain(type->element), word(countOf(type))});
    case TypeKind::Struct: {
      Words members;
      for (const wgsl::Member& member : type->members) members.push_back(plain(member.type));
      return builder_.type(spv::OpTypeStruct, members);
    }
    default: return builder_.type(spv::OpTypeVoid);
  }
}

Id Types::laidOut(const Type* type) {
  if (isLeaf(type)) return plain(type);
  Id& id = laidOut_[type];
  if (!id) id = declareLaidOut(type);
  return id;
}

Id Types::declareLaidOut(const Type* type) {
  if (type->kind != TypeKind::Struct) return stridedArray(laidOut(type->element), type->count, type->stride);
  Words members;
  for (const wgsl::Member& member : type->members) members.push_back(laidOut(member.type));
  Id id = builder_.distinctType(spv::OpTypeStruct, members);
  for (uint32_t i = 0; i < type->count; ++i) {
    builder_.decorateMember(id, i, spv::DecorationOffset, {type->members[i].offset});
  }
  if (isOwnBlock(type)) builder_.decorate(id, spv::DecorationBlock);
  return id;
}

Id Types::stridedArray(Id element, uint32_t count, uint32_t stride) {
  Id id = count ? builder_.distinctType(spv::OpTypeArray, {element, word(count)})
                : builder_.distinctType(spv::OpTypeRuntimeArray, {element});
  builder_.decorate(id, spv::DecorationArrayStride, {stride});
  return id;
}

Id Types::block(const Type* type) { return isOwnBlock(type) ? laidOut(type) : wrapInBlock(laidOut(type)); }

Id Types::wrapInBlock(Id contents) {
  Id id = builder_.distinctType(spv::OpTypeStruct, {contents});
  builder_.decorate(id, spv::DecorationBlock);
  builder_.decorateMember(id, 0, spv::DecorationOffset, {0});
  return id;
}

bool Types::suitsUniformBuffer(const Type* type) {
  constexpr uint64_t kAlignment = 16;
  if (isLeaf(type)) return true;
  if (auto known = suitsUniform_.find(type); known != suitsUniform_.end()) return known->second;
  bool suits = type->kind == TypeKind::Struct || (type->stride % kAlignment == 0 && suitsUniformBuffer(type->element));
  uint64_t free = 0;
  for (const wgsl::Member& member : type->members) {
    suits = suits && member.offset >= free;
    if (isLeaf(member.type)) continue;
    suits = suits && member.offset % kAlignment == 0 && suitsUniformBuffer(member.type);
    free = (uint64_t{member.offset} + member.type->size + kAlignment - 1) / kAlignment * kAlignment;
  }
  return suitsUniform_[type] = suits;
}

Id Types::constant(wgsl::Value value) {
  Id type = plain(value.type);
  if (value.type->kind == TypeKind::Bool) {
    return builder_.constant(value.integer ? spv::OpConstantTrue : spv::OpConstantFalse, type);
  }
  if (value.type->isScalar()) return builder_.constant(spv::OpConstant, type, {wgsl::bitsOf(value)});
  if (!value.parts) return builder_.constant(spv::OpConstantNull, type);
  Id& id = composites_[{value.type, value.parts}];
  if (id) return id;
  Words parts;
  for (uint32_t i = 0; i < value.type->count; ++i) parts.push_back(constant(value[i]));
  return id = builder_.constant(spv::OpConstantComposite, type, parts);
}

}  // namespace situ::spirv
