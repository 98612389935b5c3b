// WGSL's floating-point formats, held in doubles.
#pragma once

#include <cstdint>

#include "wgsl/value.h"

namespace situ::wgsl {

double largestFinite(TypeKind format);

// The nearest value of the format, with ties to even, or an infinity.
double roundTo(TypeKind format, double number);

// `number` must be a finite f16.
uint16_t halfBits(double number);
double halfFromBits(uint16_t bits);

inline Value integerValue(const Type* type, int64_t integer) {
  Value value{type};
  value.integer = integer;
  return value;
}

inline Value realValue(const Type* type, double real) {
  Value value{type};
  value.real = real;
  return value;
}

inline Value compositeValue(const Type* type, const Value* parts) {
  Value value{type};
  value.parts = parts;
  return value;
}

// The low 32 bits as an i32 or a u32.
inline Value wrappedValue(const Type* type, uint64_t bits) {
  const auto low = static_cast<uint32_t>(bits);
  return integerValue(type, type->kind == TypeKind::I32 ? int64_t{static_cast<int32_t>(low)} : int64_t{low});
}

// A vector's component, or a scalar as any component.
inline Value laneOf(Value value, uint32_t lane) { return value.type->isScalar() ? value : value[lane]; }

}  // namespace situ::wgsl
