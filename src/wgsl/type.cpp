// The static types, and the names of all types.
#include "wgsl/type.h"

#include <algorithm>

#include "wgsl/failure.h"
#include "wgsl/type_table.h"
#include "wgsl/words.h"

namespace situ::wgsl {
namespace {

constexpr int kScalarKinds = static_cast<int>(TypeKind::F16) + 1;

struct NumericTypes {
  Type vectors[kScalarKinds][4];
  Type matrices[kScalarKinds][3][3];

  // `self` is the table's own address, which a constant expression may take before the table has a value.
  constexpr explicit NumericTypes(const NumericTypes* self) {
    for (int k = 0; k < kScalarKinds; ++k) {
      Type& scalar = vectors[k][0];
      scalar.kind = static_cast<TypeKind>(k);
      scalar.flags = kConstructible;
      if (isAbstract(scalar.kind)) scalar.flags |= kAbstract;
      if (scalar.kind >= TypeKind::I32) scalar.flags |= kHostShareable;
      if (scalar.kind == TypeKind::F16) scalar.flags |= kHasF16;
      scalar.size = scalar.align = scalar.kind == TypeKind::F16 ? 2 : 4;
      scalar.scalars = 1;
      for (uint32_t rows = 2; rows <= 4; ++rows) {
        Type& vector = vectors[k][rows - 1] = repeat(TypeKind::Vector, scalar, &self->vectors[k][0], rows);
        vector.align = scalar.size * (rows == 2 ? 2 : 4);
        for (uint32_t columns = 2; columns <= 4; ++columns) {
          matrices[k][columns - 2][rows - 2] = repeat(TypeKind::Matrix, vector, &self->vectors[k][rows - 1], columns);
        }
      }
    }
  }

  static constexpr Type repeat(TypeKind kind, const Type& part, const Type* address, uint32_t count) {
    return {.kind = kind,
            .flags = part.flags,
            .depth = static_cast<uint8_t>(part.depth + 1),
            .element = address,
            .count = count,
            .size = part.align * count,
            .align = part.align,
            .stride = part.align,
            .scalars = part.scalars * count};
  }
};

constexpr NumericTypes kNumericTypes(&kNumericTypes);
constexpr Type kVoidType;

struct ResultStruct {
  void define(std::string typeName, Member first, Member second) {
    name = std::move(typeName);
    second.offset = roundUp(first.type->size, second.type->align);
    members[0] = first;
    members[1] = second;
    type = {.kind = TypeKind::Struct, .count = 2, .name = name, .members = members};
    type.align = std::max(first.type->align, second.type->align);
    type.size = roundUp(second.offset + second.type->size, type.align);
    summarizeMembers(type);
  }

  std::string name;
  Member members[2];
  Type type;
};

struct ResultStructs {
  ResultStructs() {
    for (const TypeKind kind : {TypeKind::AbstractFloat, TypeKind::F32, TypeKind::F16}) {
      for (uint32_t width = 1; width <= 4; ++width) {
        const Type* fraction = vectorType(kind, width);
        const Type* exponent = vectorType(isAbstract(kind) ? TypeKind::AbstractInt : TypeKind::I32, width);
        const std::string suffix =
            (width > 1 ? describe("vec{}_", width) : "") + (isAbstract(kind) ? "abstract" : nameOf(*scalarType(kind)));
        const int k = static_cast<int>(kind);
        frexp[k][width - 1].define("__frexp_result_" + suffix, {"fract", {}, fraction}, {"exp", {}, exponent});
        modf[k][width - 1].define("__modf_result_" + suffix, {"fract", {}, fraction}, {"whole", {}, fraction});
      }
    }
    for (const TypeKind kind : {TypeKind::I32, TypeKind::U32}) {
      exchange[kind == TypeKind::U32].define(describe("__atomic_compare_exchange_result<{}>", scalarType(kind)),
                                             {"old_value", {}, scalarType(kind)},
                                             {"exchanged", {}, scalarType(TypeKind::Bool)});
    }
  }

  ResultStruct frexp[kScalarKinds][4];
  ResultStruct modf[kScalarKinds][4];
  ResultStruct exchange[2];
};

// Never destroyed, because other threads may still be compiling while the process exits.
const ResultStructs& resultStructs() {
  static const auto* structs = new ResultStructs;
  return *structs;
}

std::string nameOfTexture(const Type& type) {
  std::string name(kTextureShapes[shapeOf(type)].name);
  if (type.textureClass == TextureClass::Storage) {
    return describe("{}<{}, {}>", name, texelFormatName(type.texelFormat), nameOf(type.access));
  }
  return type.element ? describe("{}<{}>", name, type.element) : name;
}

std::string nameOfCount(const Type& array) {
  if (!array.overrideCount) return array.count ? ", " + std::to_string(array.count) : "";
  if (array.overrideCount->kind != ExprKind::Variable) return ", (an override expression)";
  return ", " + std::string(array.overrideCount->variable->name);
}

}  // namespace

const Type* voidType() { return &kVoidType; }

const Type* scalarType(TypeKind scalar) { return vectorType(scalar, 1); }

const Type* vectorType(TypeKind scalar, uint32_t width) {
  return &kNumericTypes.vectors[static_cast<int>(scalar)][width - 1];
}

const Type* matrixType(TypeKind scalar, uint32_t columns, uint32_t rows) {
  return &kNumericTypes.matrices[static_cast<int>(scalar)][columns - 2][rows - 2];
}

const Type* frexpResultType(const Type* fraction) {
  return &resultStructs().frexp[static_cast<int>(fraction->scalar()->kind)][widthOf(fraction) - 1].type;
}

const Type* modfResultType(const Type* fraction) {
  return &resultStructs().modf[static_cast<int>(fraction->scalar()->kind)][widthOf(fraction) - 1].type;
}

const Type* exchangeResultType(const Type* integer) {
  return &resultStructs().exchange[integer->kind == TypeKind::U32].type;
}

std::string_view nameOf(AddressSpace space) {
  constexpr std::string_view kNames[] = {"function", "private",   "workgroup", "uniform",
                                         "storage",  "immediate", "handle"};
  return kNames[static_cast<int>(space)];
}

std::string_view nameOf(Access access) {
  constexpr std::string_view kNames[] = {"read", "write", "read_write"};
  return kNames[static_cast<int>(access)];
}

std::string nameOf(const Type& type) {
  switch (type.kind) {
    case TypeKind::Bool: return "bool";
    case TypeKind::AbstractInt: return "abstract-int";
    case TypeKind::AbstractFloat: return "abstract-float";
    case TypeKind::I32: return "i32";
    case TypeKind::U32: return "u32";
    case TypeKind::F32: return "f32";
    case TypeKind::F16: return "f16";
    case TypeKind::Vector: return "vec" + std::to_string(type.count) + '<' + nameOf(*type.element) + '>';
    case TypeKind::Matrix: return describe("mat{}x{}<{}>", type.count, type.element->count, type.scalar());
    case TypeKind::Array: return "array<" + nameOf(*type.element) + nameOfCount(type) + '>';
    case TypeKind::Struct: return std::string(type.name);
    case TypeKind::Atomic: return "atomic<" + nameOf(*type.element) + '>';
    case TypeKind::Pointer:
      if (type.space != AddressSpace::Storage) return describe("ptr<{}, {}>", nameOf(type.space), type.element);
      return describe("ptr<storage, {}, {}>", type.element, nameOf(type.access));
    case TypeKind::Texture: return nameOfTexture(type);
    case TypeKind::Sampler: return "sampler";
    case TypeKind::ComparisonSampler: return "sampler_comparison";
    case TypeKind::Void: break;
  }
  return "void";
}

}  // namespace situ::wgsl
