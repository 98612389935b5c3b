#include "spirv/operators.h"

#include <bit>

namespace situ::spirv {
namespace {

using wgsl::BinaryOp;

constexpr uint32_t kMinI32 = 0x80000000;
constexpr uint32_t kShiftMask = 31;

Range unlessItWraps(uint64_t low, uint64_t high) {
  return high > kMaxU32 ? Range{} : Range{static_cast<uint32_t>(low), static_cast<uint32_t>(high)};
}

Range resultRange(BinaryOp op, Term left, Term right) {
  Range a = left.range, b = right.range;
  switch (op) {
    case BinaryOp::Add: return unlessItWraps(uint64_t{a.low} + b.low, uint64_t{a.high} + b.high);
    case BinaryOp::Subtract: return a.low >= b.high ? Range{a.low - b.high, a.high - b.low} : Range{};
    case BinaryOp::Multiply: return unlessItWraps(uint64_t{a.low} * b.low, uint64_t{a.high} * b.high);
    case BinaryOp::And: return {0, std::min(a.high, b.high)};
    case BinaryOp::Or:
    case BinaryOp::Xor: return unlessItWraps(0, std::bit_ceil(uint64_t{a.high | b.high} + 1) - 1);
    case BinaryOp::ShiftLeft: return unlessItWraps(uint64_t{a.low} << b.low, uint64_t{a.high} << b.high);
    case BinaryOp::ShiftRight: return left.mayBeNegative() ? Range{} : Range{a.low >> b.high, a.high >> b.low};
    default: return {};
  }
}

// WGSL defines x / 0 and INT_MIN / -1 as x, and their remainders as 0: just what a divisor of 1 gives.
Term safeDivisor(Code& code, Term left, Term right) {
  const Type* type = right.type;
  bool mayBeZero = right.range.low == 0;
  bool mayOverflow = left.mayBeNegative() && right.range.high == kMaxU32;
  if (!code.options.guardIntegerDivision || (!mayBeZero && !mayOverflow)) return right;
  Term one = code.integer(type, 1);
  Range range{1, std::max(right.range.high, 1u)};
  Term divisor = mayBeZero ? code.glsl(GLSLstd450UMax, type, {right, one}) : right;
  if (!mayOverflow) return divisor.within(range);
  const Type* mask = shapedLike(type, TypeKind::Bool);
  Term overflows = code.op(spv::OpLogicalAnd, mask,
                           {code.op(spv::OpIEqual, mask, {left, code.integer(type, kMinI32)}),
                            code.op(spv::OpIEqual, mask, {right, code.integer(type, kMaxU32)})});
  return code.select(overflows, one, divisor).within(range);
}

Term divideIntegers(Code& code, BinaryOp op, Term left, Term right) {
  const Type* type = left.type;
  Term divisor = safeDivisor(code, left, right);
  if (left.mayBeNegative() || divisor.mayBeNegative()) {
    Term quotient = code.op(spv::OpSDiv, type, {left, divisor});
    if (op == BinaryOp::Divide) return quotient;
    // Vulkan leaves OpSRem undefined when an operand is negative.
    return code.op(spv::OpISub, type, {left, code.op(spv::OpIMul, type, {quotient, divisor})});
  }
  Range a = left.range, b = divisor.range;
  if (op == BinaryOp::Divide) {
    Term quotient = code.op(isSigned(type) ? spv::OpSDiv : spv::OpUDiv, type, {left, divisor});
    return b.low ? quotient.within({a.low / b.high, a.high / b.low}) : quotient;
  }
  Term remainder = code.op(isSigned(type) ? spv::OpSRem : spv::OpUMod, type, {left, divisor});
  return b.low ? remainder.within({0, std::min(a.high, b.high - 1)}) : remainder;
}

spv::Op instructionFor(BinaryOp op, const Type* type) {
  using namespace spv;
  bool isBool = type->scalar()->kind == TypeKind::Bool;
  switch (op) {
    case BinaryOp::Add: return isFloat(type) ? OpFAdd : OpIAdd;
    case BinaryOp::Subtract: return isFloat(type) ? OpFSub : OpISub;
    case BinaryOp::Multiply: return isFloat(type) ? OpFMul : OpIMul;
    case BinaryOp::Divide: return OpFDiv;
    case BinaryOp::Remainder: return OpFRem;
    case BinaryOp::And:
    case BinaryOp::LogicalAnd: return isBool ? OpLogicalAnd : OpBitwiseAnd;
    case BinaryOp::Or:
    case BinaryOp::LogicalOr: return isBool ? OpLogicalOr : OpBitwiseOr;
    case BinaryOp::Xor: return OpBitwiseXor;
    case BinaryOp::ShiftLeft: return OpShiftLeftLogical;
    case BinaryOp::ShiftRight: return isSigned(type) ? OpShiftRightArithmetic : OpShiftRightLogical;
    case BinaryOp::Equal: return isBool ? OpLogicalEqual : isFloat(type) ? OpFOrdEqual : OpIEqual;
    case BinaryOp::NotEqual: return isBool ? OpLogicalNotEqual : isFloat(type) ? OpFUnordNotEqual : OpINotEqual;
    case BinaryOp::Less: return byScalar(type, OpFOrdLessThan, OpSLessThan, OpULessThan);
    case BinaryOp::LessEqual: return byScalar(type, OpFOrdLessThanEqual, OpSLessThanEqual, OpULessThanEqual);
    case BinaryOp::Greater: return byScalar(type, OpFOrdGreaterThan, OpSGreaterThan, OpUGreaterThan);
    case BinaryOp::GreaterEqual:
      return byScalar(type, OpFOrdGreaterThanEqual, OpSGreaterThanEqual, OpUGreaterThanEqual);
  }
  return OpNop;
}

template <typename Column>
Term byColumns(Code& code, const Type* matrix, Column column) {
  std::array<Term, 4> columns;
  for (uint32_t i = 0; i < matrix->count; ++i) columns[i] = column(i);
  return code.compose(matrix, std::span(columns).first(matrix->count));
}

Term matrixArithmetic(Code& code, BinaryOp op, const Type* result, Term left, Term right) {
  if (op != BinaryOp::Multiply) {
    return byColumns(code, result, [&](uint32_t i) {
      return code.op(instructionFor(op, result), result->element, {code.extract(left, i), code.extract(right, i)});
    });
  }
  if (left.type->isScalar()) std::swap(left, right);
  spv::Op product = right.type->isScalar()   ? spv::OpMatrixTimesScalar
                    : right.type->isVector() ? spv::OpMatrixTimesVector
                    : left.type->isVector()  ? spv::OpVectorTimesMatrix
                                             : spv::OpMatrixTimesMatrix;
  return code.op(product, result, {left, right});
}

// SPIR-V leaves a conversion that does not fit undefined. WGSL gives the nearest integer that the float can hold.
Term truncateToInteger(Code& code, Term value, const Type* result) {
  constexpr double kMaxF16 = 65504, kLastF32InI32 = 2147483520, kLastF32InU32 = 4294967040;
  bool isHalf = value.type->scalar()->kind == TypeKind::F16;
  double low = !isSigned(result) ? 0 : isHalf ? -kMaxF16 : -double{kMinI32};
  double high = isHalf ? kMaxF16 : isSigned(result) ? kLastF32InI32 : kLastF32InU32;
  Term fitting =
      code.glsl(GLSLstd450NClamp, value.type, {value, code.real(value.type, low), code.real(value.type, high)});
  return code.op(isSigned(result) ? spv::OpConvertFToS : spv::OpConvertFToU, result, {fitting});
}

}  // namespace

Term unary(Code& code, wgsl::UnaryOp op, Term operand) {
  spv::Op instruction = op == wgsl::UnaryOp::Not          ? spv::OpLogicalNot
                        : op == wgsl::UnaryOp::Complement ? spv::OpNot
                        : isFloat(operand.type)           ? spv::OpFNegate
                                                          : spv::OpSNegate;
  return code.op(instruction, operand.type, {operand});
}

Term binary(Code& code, BinaryOp op, const Type* result, Term left, Term right) {
  if (left.type->isMatrix() || right.type->isMatrix()) return matrixArithmetic(code, op, result, left, right);
  if (op == BinaryOp::Multiply && isFloat(result) && left.type != right.type) {
    if (left.type->isScalar()) std::swap(left, right);
    return code.op(spv::OpVectorTimesScalar, result, {left, right});
  }
  left = code.splat(left, result);
  right = code.splat(right, result);
  bool onIntegers = result->scalar()->isInteger();
  if (onIntegers && (op == BinaryOp::Divide || op == BinaryOp::Remainder)) return divideIntegers(code, op, left, right);
  if ((op == BinaryOp::ShiftLeft || op == BinaryOp::ShiftRight) && right.range.high > kShiftMask) {
    right = binary(code, BinaryOp::And, right.type, right, code.integer(right.type, kShiftMask));
  }
  Term term = code.op(instructionFor(op, left.type), result, {left, right});
  return onIntegers ? term.within(resultRange(op, left, right)) : term;
}

Term convert(Code& code, Term value, const Type* result) {
  const Type* source = value.type;
  if (source == result) return value;
  if (result->isMatrix()) {
    return byColumns(code, result, [&](uint32_t i) { return convert(code, code.extract(value, i), result->element); });
  }
  if (result->scalar()->kind == TypeKind::Bool) {
    return binary(code, BinaryOp::NotEqual, result, value, code.zero(source));
  }
  if (source->scalar()->kind == TypeKind::Bool) {
    Term one = isFloat(result) ? code.real(result, 1) : code.integer(result, 1);
    return code.select(value, one, code.zero(result));
  }
  if (isFloat(result)) {
    return code.op(byScalar(source, spv::OpFConvert, spv::OpConvertSToF, spv::OpConvertUToF), result, {value});
  }
  return isFloat(source) ? truncateToInteger(code, value, result) : code.reinterpret(value, result);
}

Term construct(Code& code, const Type* result, std::span<const Term> parts) {
  if (result->isVector() && parts.size() == 1) return code.splat(parts[0], result);
  if (!result->isMatrix() || !parts[0].type->isScalar()) return code.compose(result, parts);
  size_t rows = result->element->count;
  return byColumns(code, result,
                   [&](uint32_t i) { return code.compose(result->element, parts.subspan(i * rows, rows)); });
}

}  // namespace situ::spirv
