#include "wgsl/type_table.h"

#include <algorithm>
#include <tuple>

#include "wgsl/failure.h"
#include "wgsl/limits.h"

namespace situ::wgsl {
namespace {

// Arrays sized by the same override's name are one type. Any other override expression makes a type of its own.
const void* countIdentity(const Type& type) {
  const Expr* count = type.overrideCount;
  return count && count->kind == ExprKind::Variable ? static_cast<const void*>(count->variable) : count;
}

uint32_t saturated(uint64_t count) { return std::min<uint64_t>(count, UINT32_MAX); }

// The abstract structures are the results of frexp and modf.
const Type* withFraction(const Type* result, const Type* fraction) {
  return result->members[1].name == "exp" ? frexpResultType(fraction) : modfResultType(fraction);
}

}  // namespace

bool convertsTo(const Type* from, const Type* to) {
  while (from != to) {
    if (!from->has(kAbstract)) return false;
    if (from->isScalar()) return convertsTo(from->kind, to->kind);
    if (from->kind != to->kind || from->count != to->count) return false;
    if (from->kind == TypeKind::Struct) {
      return convertsTo(from->part(0), to->part(0)) && withFraction(from, to->part(0)) == to;
    }
    from = from->element;
    to = to->element;
  }
  return true;
}

const Type* withScalar(const Type* type, TypeKind scalar) {
  return type->isMatrix() ? matrixType(scalar, type->count, type->element->count) : vectorType(scalar, widthOf(type));
}

void summarizeMembers(Type& structure) {
  constexpr uint8_t kOfAllMembers = kConstructible | kHostShareable;
  uint8_t all = kOfAllMembers;
  uint8_t any = 0;
  uint64_t scalars = 0;
  for (const Member& member : structure.members) {
    all &= member.type->flags;
    any |= member.type->flags;
    scalars += member.type->scalars;
    structure.depth = std::max<uint8_t>(structure.depth, member.type->depth + 1);
  }
  structure.flags = all | (any & ~kOfAllMembers);
  structure.scalars = saturated(scalars);
}

size_t TypeTable::Identity::operator()(const Type* type) const {
  constexpr uint64_t kMix = 0x9E3779B97F4A7C15;
  const uint64_t hash = (reinterpret_cast<uintptr_t>(type->element) + type->texelFormat) * kMix + type->count;
  return (hash + reinterpret_cast<uintptr_t>(countIdentity(*type))) * kMix >> 16;
}

bool TypeTable::Identity::operator()(const Type* a, const Type* b) const {
  const auto key = [](const Type* type) {
    return std::tuple(type->kind, type->element, type->count, countIdentity(*type), type->space, type->access,
                      type->textureClass, type->dimension, type->texelFormat);
  };
  return key(a) == key(b);
}

const Type* TypeTable::intern(const Type& type) {
  const auto found = types_.find(&type);
  return found != types_.end() ? *found : *types_.insert(arena_.make(type)).first;
}

const Type* TypeTable::array(const Type* element, uint32_t count, const Expr* overrideCount, Span span) {
  const uint64_t stride = roundUp(element->size, element->align);
  const uint64_t size = stride * std::max(count, 1u);
  REJECT_IF(element->depth >= kMaxTypeNesting, span, "this type passes the limit of {} levels of type nesting",
            kMaxTypeNesting);
  REJECT_IF(size > kMaxTypeBytes, span, "this array takes {} bytes, which passes the limit of {} bytes for a type",
            size, kMaxTypeBytes);
  uint8_t flags = element->flags | kHasArray;
  if (overrideCount) {
    flags = (flags & ~(kConstructible | kHostShareable)) | kOverrideSized;
  } else if (count == 0) {
    flags = (flags & ~kConstructible) | kRuntimeSized;
  }
  return intern({.kind = TypeKind::Array,
                 .flags = flags,
                 .depth = static_cast<uint8_t>(element->depth + 1),
                 .element = element,
                 .count = count,
                 .size = static_cast<uint32_t>(size),
                 .align = element->align,
                 .stride = static_cast<uint32_t>(stride),
                 .scalars = saturated(uint64_t{element->scalars} * std::max(count, 1u)),
                 .overrideCount = overrideCount});
}

const Type* TypeTable::atomic(const Type* integer) {
  return intern({.kind = TypeKind::Atomic,
                 .flags = kHostShareable | kHasAtomic,
                 .element = integer,
                 .size = 4,
                 .align = 4,
                 .scalars = 1});
}

const Type* TypeTable::pointer(AddressSpace space, const Type* store, Access access) {
  return intern({.kind = TypeKind::Pointer, .space = space, .access = access, .element = store});
}

const Type* TypeTable::concrete(const Type* type) {
  if (!type->has(kAbstract)) return type;
  if (type->kind == TypeKind::Array) return array(concrete(type->element), type->count, nullptr, {});
  if (type->kind == TypeKind::Struct) return withFraction(type, concrete(type->part(0)));
  return withScalar(type, type->scalar()->isFloat() ? TypeKind::F32 : TypeKind::I32);
}

}  // namespace situ::wgsl
