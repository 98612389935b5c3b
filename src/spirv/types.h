// WGSL's types and constants as SPIR-V's.
// Vulkan wants offsets and strides on what lies in a buffer and forbids them elsewhere, so a composite has two forms.
#pragma once

#include <map>
#include <unordered_map>

#include "spirv/builder.h"
#include "wgsl/override_values.h"

namespace situ::spirv {

using wgsl::Type;
using wgsl::TypeKind;

inline uint32_t widthOf(const Type* type) { return type->isVector() ? type->count : 1; }
inline bool isSigned(const Type* type) { return type->scalar()->kind == TypeKind::I32; }
inline bool isFloat(const Type* type) { return type->scalar()->isFloat(); }
inline const Type* u32Type() { return wgsl::scalarType(TypeKind::U32); }
inline const Type* boolType() { return wgsl::scalarType(TypeKind::Bool); }
// A scalar or vector as wide as `shape`.
inline const Type* shapedLike(const Type* shape, TypeKind scalar) { return wgsl::vectorType(scalar, widthOf(shape)); }
// Whether it is the same in both forms, and is read and written by one instruction.
inline bool isLeaf(const Type* type) { return type->isScalar() || type->isVector() || type->kind == TypeKind::Atomic; }

class Types {
 public:
  Types(Builder& builder, const wgsl::OverrideValues& overrides) : builder_(builder), overrides_(overrides) {}

  // For values, and for function, private and workgroup memory.
  Id plain(const Type* type);
  // For buffers. A matrix is an array of its columns.
  Id laidOut(const Type* type);
  // The type of a buffer's variable: a structure around `type`, or `type` itself if it ends in a runtime-sized array.
  Id block(const Type* type);
  Id wrapInBlock(Id contents);
  Id stridedArray(Id element, uint32_t count, uint32_t stride);
  static bool isOwnBlock(const Type* type) { return type->kind == TypeKind::Struct && type->has(wgsl::kRuntimeSized); }
  // Whether its layout meets the extended alignment that Vulkan asks of uniform buffers.
  bool suitsUniformBuffer(const Type* type);

  // Components, columns, elements or members; 0 for a runtime-sized array.
  uint32_t countOf(const Type* type) const { return overrides_.countOf(*type); }

  Id constant(wgsl::Value value);
  Id word(uint32_t value) { return builder_.constant(spv::OpConstant, plain(u32Type()), {value}); }

 private:
  Id declarePlain(const Type* type);
  Id declareLaidOut(const Type* type);

  Builder& builder_;
  const wgsl::OverrideValues& overrides_;
  std::unordered_map<const Type*, Id> plain_, laidOut_;
  std::unordered_map<const Type*, bool> suitsUniform_;
  std::map<std::pair<const Type*, const wgsl::Value*>, Id> composites_;
};

}  // namespace situ::spirv
