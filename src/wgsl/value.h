// The value of a const or override expression. It is 16 bytes, passed by value, and its parts live in an arena.
#pragma once

#include <cstdint>

#include "wgsl/type.h"

namespace situ::wgsl {

struct Value {
  const Type* type = nullptr;
  union {
    int64_t integer = 0;  // A bool is 0 or 1, an i32 is sign-extended and a u32 is zero-extended.
    double real;          // Finite, and exactly representable in the type.
    // A composite's type->count parts, or null when it is the zero value. Values may share parts, and a value holds at
    // most kMaxConstantScalars scalars.
    const Value* parts;
  };

  // A part of a composite, the zero value included.
  Value operator[](uint32_t index) const { return parts ? parts[index] : Value{type->part(index)}; }
};

// The bits of a concrete scalar as it lies in memory. An f16 is in the low half.
uint32_t bitsOf(Value scalar);

}  // namespace situ::wgsl
