#include "wgsl/number.h"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>

namespace situ::wgsl {

double largestFinite(TypeKind format) {
  return format == TypeKind::F16 ? 65504.0 : format == TypeKind::F32 ? FLT_MAX : DBL_MAX;
}

double roundTo(TypeKind format, double number) {
  if (format == TypeKind::AbstractFloat || number == 0 || !std::isfinite(number)) return number;
  const bool isHalf = format == TypeKind::F16;
  const int lastPlace = std::max(std::ilogb(number), isHalf ? -14 : -126) - (isHalf ? 10 : 23);
  const double rounded = std::ldexp(std::nearbyint(std::ldexp(number, -lastPlace)), lastPlace);
  return std::abs(rounded) > largestFinite(format) ? std::copysign(INFINITY, number) : rounded;
}

uint16_t halfBits(double number) {
  const int exponent = number == 0 ? -14 : std::max(std::ilogb(number), -14);
  // A normal number's leading bit carries into the exponent's field.
  const int significand = static_cast<int>(std::ldexp(std::abs(number), 10 - exponent));
  return (std::signbit(number) ? 0x8000 : 0) | (((exponent + 14) << 10) + significand);
}

double halfFromBits(uint16_t bits) {
  const int exponent = bits >> 10 & 31;
  const int fraction = bits & 1023;
  if (exponent == 31 && fraction) return NAN;
  const double magnitude = exponent == 31 ? INFINITY
                           : exponent     ? std::ldexp(fraction + 1024, exponent - 25)
                                          : std::ldexp(fraction, -24);
  return bits & 0x8000 ? -magnitude : magnitude;
}

uint32_t bitsOf(Value scalar) {
  if (scalar.type->kind == TypeKind::F32) return std::bit_cast<uint32_t>(static_cast<float>(scalar.real));
  return scalar.type->kind == TypeKind::F16 ? halfBits(scalar.real) : static_cast<uint32_t>(scalar.integer);
}

}  // namespace situ::wgsl
