// WGSL's types, with their memory layout. Types are unique: two are the same exactly when their addresses are.
// Aliases are gone, and a reference is a property of an expression (Expr::isReference) and not a type.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "wgsl/diagnostic.h"

namespace situ::wgsl {

struct Expr;
struct Type;

// clang-format off
enum class TypeKind : uint8_t {
  // The scalars come first.
  Bool, AbstractInt, AbstractFloat, I32, U32, F32, F16,
  Vector, Matrix, Array, Struct, Atomic, Pointer, Texture, Sampler, ComparisonSampler, Void,
};

enum class AddressSpace : uint8_t { Function, Private, Workgroup, Uniform, Storage, Immediate, Handle };

enum class Access : uint8_t { Read, Write, ReadWrite };

enum class TextureClass : uint8_t { Sampled, Multisampled, Depth, DepthMultisampled, Storage, External };

enum class TextureDimension : uint8_t { D1, D2, D2Array, D3, Cube, CubeArray };

enum class BuiltinValue : uint8_t {
  None,
  LocalInvocationId, LocalInvocationIndex, GlobalInvocationId, GlobalInvocationIndex,
  WorkgroupId, WorkgroupIndex, NumWorkgroups,
  SubgroupInvocationId, SubgroupSize, SubgroupId, NumSubgroups,
  VertexIndex, InstanceIndex, ClipDistances, Position,
  FrontFacing, FragDepth, PrimitiveIndex, SampleIndex, SampleMask,
};
// clang-format on

// The attributes of an entry point's input or output. A compute entry point's inputs are all built-in values.
struct Io {
  BuiltinValue builtin = BuiltinValue::None;
  bool hasLocation = false;
  bool hasBlendSource = false;
  bool isFlat = false;
  uint32_t location = 0;
  uint32_t blendSource = 0;
};

struct Member {
  std::string_view name;
  Span span;
  const Type* type = nullptr;
  uint32_t offset = 0;  // After @align and @size.
  Io io;
};

// What holds of a type and everything inside it.
enum TypeFlag : uint8_t {
  kAbstract = 1 << 0,
  kConstructible = 1 << 1,
  kHostShareable = 1 << 2,
  kHasAtomic = 1 << 3,
  kRuntimeSized = 1 << 4,   // A runtime-sized array, or a structure that ends in one.
  kOverrideSized = 1 << 5,  // Only ever the whole type of a workgroup variable, or what a pointer to one points at.
  kHasF16 = 1 << 6,
  kHasArray = 1 << 7,
};

struct Type {
  TypeKind kind = TypeKind::Void;
  uint8_t flags = 0;
  uint8_t depth = 0;                            // Of composites inside one another; a scalar's is 0.
  AddressSpace space = AddressSpace::Function;  // Pointer.
  Access access = Access::ReadWrite;            // Pointer and storage texture.
  TextureClass textureClass = TextureClass::Sampled;
  TextureDimension dimension = TextureDimension::D1;
  uint8_t texelFormat = 0;

  // A vector's scalar, a matrix's column, an array's element, an atomic's integer, a pointer's store type or a
  // texture's channel type.
  const Type* element = nullptr;
  // Components, columns, elements or members. It is 0 for scalars, and for runtime-sized and override-sized arrays.
  uint32_t count = 0;
  // The specification's SizeOf and AlignOf, the same in every address space. A bool takes 4 bytes. A runtime-sized or
  // override-sized array counts as one element.
  uint32_t size = 0;
  uint32_t align = 0;
  uint32_t stride = 0;   // Between the components, columns or elements.
  uint32_t scalars = 0;  // How many a value holds; it saturates.

  const Expr* overrideCount = nullptr;  // See OverrideValues::countOf.
  std::string_view name;                // Struct. Those that built-in functions return have names that begin with "__".
  std::span<const Member> members;

  constexpr bool has(TypeFlag flag) const { return flags & flag; }
  constexpr bool isScalar() const { return kind <= TypeKind::F16; }
  constexpr bool isVector() const { return kind == TypeKind::Vector; }
  constexpr bool isMatrix() const { return kind == TypeKind::Matrix; }
  constexpr bool isHandle() const { return kind >= TypeKind::Texture && kind <= TypeKind::ComparisonSampler; }
  // These two ask about the type itself, so they are false for vectors.
  constexpr bool isInteger() const {
    return kind == TypeKind::I32 || kind == TypeKind::U32 || kind == TypeKind::AbstractInt;
  }
  constexpr bool isFloat() const {
    return kind == TypeKind::F32 || kind == TypeKind::F16 || kind == TypeKind::AbstractFloat;
  }
  // The scalar that a scalar, vector, matrix, atomic or array of those is made of.
  constexpr const Type* scalar() const {
    const Type* type = this;
    while (type->element) type = type->element;
    return type;
  }
  constexpr const Type* part(uint32_t index) const { return kind == TypeKind::Struct ? members[index].type : element; }
};

// These types are static and shared by all modules. vectorType(scalar, 1) is the scalar.
const Type* voidType();
const Type* scalarType(TypeKind scalar);
const Type* vectorType(TypeKind scalar, uint32_t width);
const Type* matrixType(TypeKind scalar, uint32_t columns, uint32_t rows);

// As WGSL writes it.
std::string nameOf(const Type& type);

}  // namespace situ::wgsl
