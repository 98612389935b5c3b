// Makes the types that are not static, each once, and holds the rules that relate types to one another.
#pragma once

#include <unordered_set>

#include "wgsl/arena.h"
#include "wgsl/module.h"

namespace situ::wgsl {

constexpr uint64_t roundUp(uint64_t size, uint64_t alignment) { return (size + alignment - 1) / alignment * alignment; }

constexpr bool isAbstract(TypeKind scalar) {
  return scalar == TypeKind::AbstractInt || scalar == TypeKind::AbstractFloat;
}

// Whether a scalar becomes another without being asked to.
constexpr bool convertsTo(TypeKind from, TypeKind to) {
  if (from == TypeKind::AbstractInt) return to >= TypeKind::AbstractInt && to <= TypeKind::F16;
  return from == to || (from == TypeKind::AbstractFloat && (to == TypeKind::F32 || to == TypeKind::F16));
}

bool convertsTo(const Type* from, const Type* to);

// The one of the two that the other converts to, or null.
inline const Type* commonType(const Type* a, const Type* b) {
  return convertsTo(a, b) ? b : convertsTo(b, a) ? a : nullptr;
}

// Components of a vector, and 1 for a scalar.
constexpr uint32_t widthOf(const Type* type) { return type->isVector() ? type->count : 1; }

// A scalar, vector or matrix of the same shape as `type`.
const Type* withScalar(const Type* type, TypeKind scalar);

// The structures that built-in functions return, by the type of their first member.
const Type* frexpResultType(const Type* fraction);
const Type* modfResultType(const Type* fraction);
const Type* exchangeResultType(const Type* integer);

// Works out a structure's flags, depth and count of scalars from its members.
void summarizeMembers(Type& structure);

std::string_view nameOf(AddressSpace space);
std::string_view nameOf(Access access);

class TypeTable {
 public:
  explicit TypeTable(Arena& arena) : arena_(arena) {}

  // With a count of 0 and no `overrideCount` it is runtime-sized. Passing a limit is an error at `span`.
  const Type* array(const Type* element, uint32_t count, const Expr* overrideCount, Span span);
  const Type* atomic(const Type* integer);
  const Type* pointer(AddressSpace space, const Type* store, Access access);
  const Type* intern(const Type& type);

  // What an abstract type becomes when nothing asks for another.
  const Type* concrete(const Type* type);

 private:
  struct Identity {
    size_t operator()(const Type* type) const;
    bool operator()(const Type* a, const Type* b) const;
  };

  Arena& arena_;
  std::unordered_set<const Type*, Identity, Identity> types_;
};

}  // namespace situ::wgsl
