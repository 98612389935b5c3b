// Conversions, constructors and operators.
#include <algorithm>
#include <cmath>

#include "wgsl/evaluator.h"
#include "wgsl/limits.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {
namespace {

template <typename T>
bool compare(BinaryOp op, T a, T b) {
  switch (op) {
    case BinaryOp::Equal: return a == b;
    case BinaryOp::NotEqual: return a != b;
    case BinaryOp::Less: return a < b;
    case BinaryOp::LessEqual: return a <= b;
    case BinaryOp::Greater: return a > b;
    default: return a >= b;
  }
}

// Clamps to the integers that both types can hold.
int64_t truncateToInteger(Value value, TypeKind target) {
  const bool isSigned = target == TypeKind::I32;
  double largest = isSigned ? INT32_MAX : UINT32_MAX;
  if (value.type->kind == TypeKind::F32) largest = isSigned ? 0x7FFFFF80 : 0xFFFFFF00;
  return static_cast<int64_t>(std::clamp<double>(value.real, isSigned ? INT32_MIN : 0, largest));
}

}  // namespace

Value Evaluator::evaluate(const Expr& expr, std::span<const Value> operands) {
  span_ = expr.span;
  checkKnownOperands(expr, operands);
  switch (expr.kind) {
    case ExprKind::Member: return operands[0][expr.member];
    case ExprKind::Index: return operands[0][operands[1].integer];
    case ExprKind::Swizzle: return build(expr.type, [&](uint32_t i) { return operands[0][expr.swizzle[i]]; });
    case ExprKind::Unary: return unary(expr.unary, operands[0]);
    case ExprKind::Binary: return binary(expr.binary, operands[0], operands[1], expr.type);
    case ExprKind::Construct: return construct(expr.type, operands);
    case ExprKind::Convert: return converted(operands[0], expr.type);
    default: return call(expr.builtin, operands, expr.type);
  }
}

Value Evaluator::convert(Value value, const Type* type, Span span) {
  span_ = span;
  return converted(value, type);
}

Value Evaluator::converted(Value value, const Type* type) {
  if (value.type == type) return value;
  if (type->isScalar()) return convertedScalar(value, type);
  if (!value.parts) return Value{type};
  const auto convertPart = [&](uint32_t i) { return converted(value[i], type->part(i)); };
  if (type->kind != TypeKind::Array) return build(type, convertPart);
  Value& known = convertedArrays_[{value.parts, type}];
  if (!known.type) known = build(type, convertPart);
  return known;
}

Value Evaluator::convertedScalar(Value value, const Type* type) const {
  const bool isFromFloat = value.type->isFloat();
  if (type->kind == TypeKind::Bool) return integerValue(type, isFromFloat ? value.real != 0 : value.integer != 0);
  if (type->isFloat()) {
    const double number = isFromFloat ? value.real : static_cast<double>(value.integer);
    REJECT_IF(std::abs(number) > largestFinite(type->kind), span_, "{} does not fit in {}", value, type);
    return realValue(type, roundTo(type->kind, number));
  }
  if (isFromFloat) return integerValue(type, truncateToInteger(value, type->kind));
  const Value result = wrappedValue(type, value.integer);
  REJECT_IF(value.type->has(kAbstract) && result.integer != value.integer, span_, "{} does not fit in {}", value, type);
  return result;
}

Value Evaluator::construct(const Type* type, std::span<const Value> operands) {
  if (type->isVector()) {
    if (operands.size() == 1) return build(type, [&](uint32_t i) { return laneOf(operands[0], i); });
    Value lanes[4];
    uint32_t count = 0;
    for (const Value operand : operands) {
      for (uint32_t i = 0; i < widthOf(operand.type); ++i) lanes[count++] = laneOf(operand, i);
    }
    return build(type, [&](uint32_t i) { return lanes[i]; });
  }
  if (type->isMatrix() && operands[0].type->isScalar()) {
    const uint32_t rows = type->element->count;
    return build(type, [&](uint32_t i) { return construct(type->element, operands.subspan(i * rows, rows)); });
  }
  return build(type, [&](uint32_t i) { return operands[i]; });
}

Value Evaluator::unary(UnaryOp op, Value operand) {
  const Type* scalar = operand.type->scalar();
  return build(operand.type, [&](uint32_t i) {
    const Value lane = laneOf(operand, i);
    if (scalar->isFloat()) return realValue(scalar, -lane.real);
    if (op == UnaryOp::Not) return integerValue(scalar, !lane.integer);
    const auto bits = static_cast<uint64_t>(lane.integer);
    const uint64_t result = op == UnaryOp::Negate ? 0 - bits : ~bits;
    return scalar->has(kAbstract) ? integerValue(scalar, result) : wrappedValue(scalar, result);
  });
}

Value Evaluator::binary(BinaryOp op, Value left, Value right, const Type* result) {
  if (result->isScalar()) return scalarBinary(op, left, right);
  if (op == BinaryOp::Multiply && (left.type->isMatrix() || right.type->isMatrix()) && !left.type->isScalar() &&
      !right.type->isScalar()) {
    return matrixProduct(left, right, result);
  }
  return build(result, [&](uint32_t i) { return binary(op, laneOf(left, i), laneOf(right, i), result->element); });
}

Value Evaluator::matrixProduct(Value left, Value right, const Type* result) {
  return build(result, [&](uint32_t i) {
    if (left.type->isVector()) return dot(left, right[i]);
    if (right.type->isMatrix()) return matrixProduct(left, right[i], result->element);
    return dot(build(right.type, [&](uint32_t column) { return left[column][i]; }), right);
  });
}

Value Evaluator::dot(Value a, Value b) {
  Value sum = multiply(a[0], b[0]);
  for (uint32_t i = 1; i < a.type->count; ++i) sum = add(sum, multiply(a[i], b[i]));
  return sum;
}

Value Evaluator::scalarBinary(BinaryOp op, Value left, Value right) const {
  const Type* type = left.type;
  if (op >= BinaryOp::Equal && op <= BinaryOp::GreaterEqual) {
    return integerValue(scalarType(TypeKind::Bool), type->isFloat() ? compare(op, left.real, right.real)
                                                                    : compare(op, left.integer, right.integer));
  }
  if (!type->isFloat()) return integerBinary(op, left, right);

  REJECT_IF(op >= BinaryOp::Divide && right.real == 0, span_, "{} {} {} divides by zero", left, nameOf(op), right);
  const double exact = op == BinaryOp::Add        ? left.real + right.real
                       : op == BinaryOp::Subtract ? left.real - right.real
                       : op == BinaryOp::Multiply ? left.real * right.real
                       : op == BinaryOp::Divide   ? left.real / right.real
                                                  : std::fmod(left.real, right.real);
  const double rounded = roundTo(type->kind, exact);
  REJECT_IF(!std::isfinite(rounded), span_, "{} {} {} overflows {}", left, nameOf(op), right, type);
  return realValue(type, rounded);
}

Value Evaluator::integerBinary(BinaryOp op, Value left, Value right) const {
  const Type* type = left.type;
  const int64_t a = left.integer;
  const int64_t b = right.integer;
  int64_t result = 0;
  bool overflows = false;
  switch (op) {
    case BinaryOp::Add: overflows = __builtin_add_overflow(a, b, &result); break;
    case BinaryOp::Subtract: overflows = __builtin_sub_overflow(a, b, &result); break;
    case BinaryOp::Multiply: overflows = __builtin_mul_overflow(a, b, &result); break;
    case BinaryOp::Divide:
    case BinaryOp::Remainder:
      REJECT_IF(b == -1 && a == (type->has(kAbstract) ? INT64_MIN : INT32_MIN), span_, "{} {} {} overflows {}", left,
                nameOf(op), right, type);
      result = op == BinaryOp::Divide ? a / b : a % b;
      break;
    case BinaryOp::And:
    case BinaryOp::LogicalAnd: result = a & b; break;
    case BinaryOp::Or:
    case BinaryOp::LogicalOr: result = a | b; break;
    case BinaryOp::Xor: result = a ^ b; break;
    default: return shift(op, left, right);
  }
  if (!type->has(kAbstract)) return wrappedValue(type, result);
  REJECT_IF(overflows, span_, "{} {} {} overflows {}", left, nameOf(op), right, type);
  return integerValue(type, result);
}

Value Evaluator::shift(BinaryOp op, Value left, Value right) const {
  const Type* type = left.type;
  const int count = std::min<int64_t>(right.integer, 63);
  if (op == BinaryOp::ShiftRight) return integerValue(type, left.integer >> count);
  const uint64_t bits = static_cast<uint64_t>(left.integer) << count;
  const Value result = type->has(kAbstract) ? integerValue(type, bits) : wrappedValue(type, bits);
  REJECT_IF(result.integer >> count != left.integer || (right.integer > count && left.integer != 0), span_,
            "{} << {} overflows {}", left, right, type);
  return result;
}

}  // namespace situ::wgsl
