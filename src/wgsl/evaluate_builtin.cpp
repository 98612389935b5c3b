// The const built-in functions. Those that WGSL defines by a formula follow it step by step in the argument's type, so
// an overflow on the way is an error too.
#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "wgsl/evaluator.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {
namespace {

// NaN stands for an argument outside the function's domain.
double realFunction(Builtin builtin, double a, double b, double c) {
  using enum Builtin;
  switch (builtin) {
    case Abs: return std::abs(a);
    case Acos: return std::acos(a);
    case Acosh: return std::acosh(a);
    case Asin: return std::asin(a);
    case Asinh: return std::asinh(a);
    case Atan: return std::atan(a);
    case Atanh: return std::atanh(a);
    case Atan2: return std::atan2(a, b);
    case Ceil: return std::ceil(a);
    case Clamp: return std::min(std::max(a, b), c);
    case Cos: return std::cos(a);
    case Cosh: return std::cosh(a);
    case Degrees: return a * (180 / std::numbers::pi);
    case Exp: return std::exp(a);
    case Exp2: return std::exp2(a);
    case Floor: return std::floor(a);
    case Fract: return a - std::floor(a);
    case InverseSqrt: return 1 / std::sqrt(a);
    case Ldexp: return std::ldexp(a, static_cast<int>(std::max(b, -5000.0)));
    case Log: return std::log(a);
    case Log2: return std::log2(a);
    case Max: return std::max(a, b);
    case Min: return std::min(a, b);
    case Pow: return a < 0 || (a == 0 && b <= 0) ? NAN : std::pow(a, b);
    case Radians: return a * (std::numbers::pi / 180);
    case Round: return std::nearbyint(a);
    case Saturate: return std::clamp(a, 0.0, 1.0);
    case Sign: return (a > 0) - (a < 0);
    case Sin: return std::sin(a);
    case Sinh: return std::sinh(a);
    case Sqrt: return std::sqrt(a);
    case Step: return a <= b;
    case Tan: return std::tan(a);
    case Tanh: return std::tanh(a);
    default: return std::trunc(a);
  }
}

uint32_t reversed(uint32_t bits) {
  uint32_t result = 0;
  for (int i = 0; i < 32; ++i) result |= (bits >> i & 1) << (31 - i);
  return result;
}

// `width` bits of `bits` from `offset` on.
int64_t bitField(uint32_t bits, int64_t offset, int64_t width, bool isSigned) {
  if (width == 0) return 0;
  const uint64_t top = uint64_t{bits} << (64 - offset - width);
  return isSigned ? static_cast<int64_t>(top) >> (64 - width) : static_cast<int64_t>(top >> (64 - width));
}

Value integerLane(Builtin builtin, const Type* type, int64_t a, int64_t b, int64_t c, int64_t d) {
  using enum Builtin;
  const auto bits = static_cast<uint32_t>(a);
  switch (builtin) {
    case Abs:
      if (type->has(kAbstract)) return integerValue(type, a == INT64_MIN ? a : std::abs(a));
      return wrappedValue(type, std::abs(a));
    case Clamp: return integerValue(type, std::min(std::max(a, b), c));
    case Max: return integerValue(type, std::max(a, b));
    case Min: return integerValue(type, std::min(a, b));
    case Sign: return integerValue(type, (a > 0) - (a < 0));
    case CountLeadingZeros: return integerValue(type, std::countl_zero(bits));
    case CountOneBits: return integerValue(type, std::popcount(bits));
    case CountTrailingZeros: return integerValue(type, std::countr_zero(bits));
    case FirstLeadingBit: return wrappedValue(type, 31 - std::countl_zero(a < 0 ? ~bits : bits));
    case FirstTrailingBit: return wrappedValue(type, bits ? std::countr_zero(bits) : -1);
    case ReverseBits: return wrappedValue(type, reversed(bits));
    case ExtractBits: return wrappedValue(type, bitField(bits, b, c, type->kind == TypeKind::I32));
    case InsertBits: {
      const uint64_t mask = ((uint64_t{1} << d) - 1) << c;
      return wrappedValue(type, (bits & ~mask) | (static_cast<uint64_t>(b) << c & mask));
    }
    default: {
      int64_t sum = 0;
      const bool isSigned = builtin == Dot4I8Packed;
      for (int i = 0; i < 32; i += 8) sum += bitField(bits, i, 8, isSigned) * bitField(b, i, 8, isSigned);
      return integerValue(type, sum);
    }
  }
}

}  // namespace

Value Evaluator::call(Builtin builtin, std::span<const Value> arguments, const Type* result) {
  using enum Builtin;
  const Value first = arguments[0];
  if (builtin >= Unpack4x8snorm) return unpack(builtin, first.integer, result);
  if (builtin >= Pack4x8snorm) return pack(builtin, first);
  switch (builtin) {
    case Bitcast: return bitcast(first, result);
    case All:
    case Any: {
      uint32_t count = 0;
      for (uint32_t i = 0; i < widthOf(first.type); ++i) count += laneOf(first, i).integer;
      return integerValue(result, builtin == Any ? count > 0 : count == widthOf(first.type));
    }
    case Select:
      return build(result, [&](uint32_t i) { return laneOf(arguments[laneOf(arguments[2], i).integer], i); });
    case Frexp:
    case Modf: return split(builtin, first, result);
    case Cross:
    case Determinant:
    case Distance:
    case Dot:
    case FaceForward:
    case Length:
    case Normalize:
    case Reflect:
    case Refract:
    case Transpose: return geometric(builtin, arguments, result);
    default: break;
  }
  return build(result, [&](uint32_t i) {
    const auto lane = [&](size_t argument) {
      return argument < arguments.size() ? laneOf(arguments[argument], i) : Value{};
    };
    if (result->scalar()->isFloat()) return floatLane(builtin, lane(0), lane(1), lane(2));
    return integerLane(builtin, result->scalar(), lane(0).integer, lane(1).integer, lane(2).integer, lane(3).integer);
  });
}

Value Evaluator::floatLane(Builtin builtin, Value a, Value b, Value c) {
  const Type* type = a.type;
  const auto number = [&](double real) { return realValue(type, real); };
  switch (builtin) {
    case Builtin::Fma: return add(multiply(a, b), c);
    case Builtin::Mix: return add(multiply(a, subtract(number(1), c)), multiply(b, c));
    case Builtin::QuantizeToF16: return number(convertedScalar(a, scalarType(TypeKind::F16)).real);
    case Builtin::Smoothstep: {
      const Value t = number(std::clamp(divide(subtract(c, a), subtract(b, a)).real, 0.0, 1.0));
      return multiply(multiply(t, t), subtract(number(3), multiply(number(2), t)));
    }
    default: break;
  }
  const double second = builtin == Builtin::Ldexp ? static_cast<double>(b.integer) : b.real;
  const double rounded = roundTo(type->kind, realFunction(builtin, a.real, second, c.real));
  if (!std::isfinite(rounded)) {
    const std::string call =
        b.type ? describe("{}({}, {})", nameOf(builtin), a, b) : describe("{}({})", nameOf(builtin), a);
    REJECT_IF(std::isnan(rounded), span_, "{} is outside the function's domain", call);
    fail(span_, "{} has no finite value in {}", call, type);
  }
  return number(rounded);
}

Value Evaluator::length(Value vector) {
  if (vector.type->isScalar()) return realValue(vector.type, std::abs(vector.real));
  return floatLane(Builtin::Sqrt, dot(vector, vector), {}, {});
}

// Of the columns from `column` on, without the rows whose bits are set.
Value Evaluator::determinant(Value matrix, uint32_t column, uint32_t usedRows) {
  const uint32_t size = matrix.type->count;
  Value sum = realValue(matrix.type->scalar(), 0);
  bool subtracts = false;
  for (uint32_t row = 0; row < size; ++row) {
    if (usedRows >> row & 1) continue;
    if (column + 1 == size) return matrix[column][row];
    const Value term = multiply(matrix[column][row], determinant(matrix, column + 1, usedRows | 1 << row));
    sum = std::exchange(subtracts, !subtracts) ? subtract(sum, term) : add(sum, term);
  }
  return sum;
}

Value Evaluator::geometric(Builtin builtin, std::span<const Value> arguments, const Type* result) {
  using enum Builtin;
  const Value a = arguments[0];
  const Value b = arguments.size() > 1 ? arguments[1] : a;
  const auto number = [&](double real) { return realValue(result->scalar(), real); };
  switch (builtin) {
    case Cross:
      return build(result, [&](uint32_t i) {
        return subtract(multiply(a[(i + 1) % 3], b[(i + 2) % 3]), multiply(a[(i + 2) % 3], b[(i + 1) % 3]));
      });
    case Determinant: return determinant(a, 0, 0);
    case Distance: return length(subtract(a, b));
    case Dot: return dot(a, b);
    case FaceForward: return dot(b, arguments[2]).real < 0 ? a : unary(UnaryOp::Negate, a);
    case Length: return length(a);
    case Normalize: {
      const Value size = length(a);
      REJECT_IF(size.real == 0, span_, "normalize({}) has a vector of length zero", a);
      return divide(a, size);
    }
    case Reflect: return subtract(a, multiply(multiply(number(2), dot(b, a)), b));
    case Refract: {
      const Value ratio = arguments[2];
      const Value cosine = dot(b, a);
      const Value k =
          subtract(number(1), multiply(multiply(ratio, ratio), subtract(number(1), multiply(cosine, cosine))));
      if (k.real < 0) return Value{result};
      return subtract(multiply(ratio, a), multiply(add(multiply(ratio, cosine), floatLane(Sqrt, k, {}, {})), b));
    }
    default:
      return build(result, [&](uint32_t column) {
        return build(result->element, [&](uint32_t row) { return a[row][column]; });
      });
  }
}

Value Evaluator::split(Builtin builtin, Value value, const Type* result) {
  return build(result, [&](uint32_t member) {
    const Type* scalar = result->part(member)->scalar();
    return build(result->part(member), [&](uint32_t i) {
      const double real = laneOf(value, i).real;
      if (builtin == Builtin::Modf) return realValue(scalar, member ? std::trunc(real) : real - std::trunc(real));
      int exponent = 0;
      const double fraction = std::frexp(real, &exponent);
      return member ? integerValue(scalar, exponent) : realValue(scalar, fraction);
    });
  });
}

Value Evaluator::bitcast(Value value, const Type* result) {
  uint16_t halves[8] = {};
  const uint32_t step = value.type->scalar()->size / 2;
  for (uint32_t i = 0; i < widthOf(value.type); ++i) {
    const uint32_t bits = bitsOf(laneOf(value, i));
    halves[i * step] = bits;
    if (step == 2) halves[i * step + 1] = bits >> 16;
  }
  const Type* scalar = result->scalar();
  return build(result, [&](uint32_t i) {
    const uint32_t bits = scalar->size == 2 ? halves[i] : halves[2 * i] | uint32_t{halves[2 * i + 1]} << 16;
    if (scalar->isInteger()) return wrappedValue(scalar, bits);
    const double real = scalar->size == 2 ? halfFromBits(bits) : std::bit_cast<float>(bits);
    REJECT_IF(!std::isfinite(real), span_, "these bits are {} as {}, which only a run-time value can be",
              std::isnan(real) ? "NaN" : "infinity", scalar);
    return realValue(scalar, real);
  });
}

Value Evaluator::pack(Builtin builtin, Value vector) const {
  using enum Builtin;
  const uint32_t width = 32 / vector.type->count;
  const int64_t mask = (1 << width) - 1;
  const int64_t half = mask >> 1;
  uint32_t bits = 0;
  for (uint32_t i = 0; i < vector.type->count; ++i) {
    const Value lane = vector[i];
    const auto scaled = [&](double least, int64_t scale) {
      return static_cast<int64_t>(std::floor(0.5 + static_cast<double>(scale) * std::clamp(lane.real, least, 1.0)));
    };
    int64_t field = 0;
    switch (builtin) {
      case Pack4x8snorm:
      case Pack2x16snorm: field = scaled(-1, half); break;
      case Pack4x8unorm:
      case Pack2x16unorm: field = scaled(0, mask); break;
      case Pack4xI8Clamp: field = std::clamp(lane.integer, -half - 1, half); break;
      case Pack4xU8Clamp: field = std::min(lane.integer, mask); break;
      case Pack2x16float: field = bitsOf(convertedScalar(lane, scalarType(TypeKind::F16))); break;
      default: field = lane.integer;
    }
    bits |= (field & mask) << (i * width);
  }
  return integerValue(scalarType(TypeKind::U32), bits);
}

Value Evaluator::unpack(Builtin builtin, uint32_t bits, const Type* result) {
  using enum Builtin;
  if (builtin == Unpack2x16float) {
    return converted(bitcast(integerValue(scalarType(TypeKind::U32), bits), vectorType(TypeKind::F16, 2)), result);
  }
  const uint32_t width = 32 / result->count;
  const bool isSigned = builtin == Unpack4x8snorm || builtin == Unpack2x16snorm || builtin == Unpack4xI8;
  const double largest = (1 << (width - isSigned)) - 1;
  return build(result, [&](uint32_t i) {
    const int64_t field = bitField(bits, i * width, width, isSigned);
    if (result->element->isInteger()) return integerValue(result->element, field);
    return realValue(result->element, roundTo(TypeKind::F32, std::max(static_cast<double>(field) / largest, -1.0)));
  });
}

}  // namespace situ::wgsl
