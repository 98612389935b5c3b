// A variable's type seen as a run of elements, which is how it lies in a file.
#pragma once

#include <cstdint>
#include <optional>

#include "wgsl/reflection.h"

namespace situ::cli {

struct Elements {
  explicit Elements(const wgsl::TypeLayout& declared) : whole(&declared), element(&declared), stride(declared.size) {
    using Kind = wgsl::TypeLayout::Kind;
    const wgsl::TypeLayout* array = &declared;
    if (declared.kind == Kind::Struct) {
      const wgsl::TypeLayout::Member& last = declared.members.back();
      if (last.type->kind == Kind::Array && (last.type->count == 0 || last.type->size == declared.size)) {
        array = last.type;
        prefix = last.offset;
        if (prefix == 0) whole = array;
      }
    }
    if (array->kind != Kind::Array) return;
    element = array->element;
    stride = array->stride;
    fixedCount = array->count == 0 ? std::nullopt : std::optional<uint64_t>(array->count);
  }

  bool isArray() const { return whole->kind == wgsl::TypeLayout::Kind::Array; }
  uint64_t bytes(uint64_t count) const { return prefix + count * stride; }

  // A structure that only wraps an array counts as that array.
  const wgsl::TypeLayout* whole;
  // What is not an array is one element.
  const wgsl::TypeLayout* element;
  uint64_t stride;
  // The bytes of a structure before its runtime-sized array.
  uint64_t prefix = 0;
  std::optional<uint64_t> fixedCount = 1;
};

}  // namespace situ::cli
