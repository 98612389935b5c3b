#include "spirv/builtins.h"
#include "spirv/operators.h"

namespace situ::spirv {
namespace {

using wgsl::BinaryOp;
using wgsl::Builtin;

constexpr uint32_t kWordBits = 32;

// The instruction of GLSL.std.450 that means the same as a function, if there is one. `type` is its first argument's.
GLSLstd450 extendedInstruction(Builtin builtin, const Type* type) {
  switch (builtin) {
    case Builtin::Abs: return isFloat(type) ? GLSLstd450FAbs : GLSLstd450SAbs;
    case Builtin::Acos: return GLSLstd450Acos;
    case Builtin::Acosh: return GLSLstd450Acosh;
    case Builtin::Asin: return GLSLstd450Asin;
    case Builtin::Asinh: return GLSLstd450Asinh;
    case Builtin::Atan: return GLSLstd450Atan;
    case Builtin::Atanh: return GLSLstd450Atanh;
    case Builtin::Atan2: return GLSLstd450Atan2;
    case Builtin::Ceil: return GLSLstd450Ceil;
    case Builtin::Cos: return GLSLstd450Cos;
    case Builtin::Cosh: return GLSLstd450Cosh;
    case Builtin::Cross: return GLSLstd450Cross;
    case Builtin::Degrees: return GLSLstd450Degrees;
    case Builtin::Determinant: return GLSLstd450Determinant;
    case Builtin::Distance: return GLSLstd450Distance;
    case Builtin::Exp: return GLSLstd450Exp;
    case Builtin::Exp2: return GLSLstd450Exp2;
    case Builtin::FaceForward: return GLSLstd450FaceForward;
    case Builtin::FirstLeadingBit: return isSigned(type) ? GLSLstd450FindSMsb : GLSLstd450FindUMsb;
    case Builtin::FirstTrailingBit: return GLSLstd450FindILsb;
    case Builtin::Floor: return GLSLstd450Floor;
    case Builtin::Fma: return GLSLstd450Fma;
    case Builtin::Fract: return GLSLstd450Fract;
    case Builtin::Frexp: return GLSLstd450FrexpStruct;
    case Builtin::InverseSqrt: return GLSLstd450InverseSqrt;
    case Builtin::Ldexp: return GLSLstd450Ldexp;
    case Builtin::Length: return GLSLstd450Length;
    case Builtin::Log: return GLSLstd450Log;
    case Builtin::Log2: return GLSLstd450Log2;
    case Builtin::Modf: return GLSLstd450ModfStruct;
    case Builtin::Normalize: return GLSLstd450Normalize;
    case Builtin::Pow: return GLSLstd450Pow;
    case Builtin::Radians: return GLSLstd450Radians;
    case Builtin::Reflect: return GLSLstd450Reflect;
    case Builtin::Refract: return GLSLstd450Refract;
    case Builtin::Round: return GLSLstd450RoundEven;
    case Builtin::Sign: return isFloat(type) ? GLSLstd450FSign : GLSLstd450SSign;
    case Builtin::Sin: return GLSLstd450Sin;
    case Builtin::Sinh: return GLSLstd450Sinh;
    case Builtin::Sqrt: return GLSLstd450Sqrt;
    case Builtin::Step: return GLSLstd450Step;
    case Builtin::Tan: return GLSLstd450Tan;
    case Builtin::Tanh: return GLSLstd450Tanh;
    case Builtin::Trunc: return GLSLstd450Trunc;
    case Builtin::Pack2x16float: return GLSLstd450PackHalf2x16;
    case Builtin::Unpack4x8snorm: return GLSLstd450UnpackSnorm4x8;
    case Builtin::Unpack4x8unorm: return GLSLstd450UnpackUnorm4x8;
    case Builtin::Unpack2x16snorm: return GLSLstd450UnpackSnorm2x16;
    case Builtin::Unpack2x16unorm: return GLSLstd450UnpackUnorm2x16;
    case Builtin::Unpack2x16float: return GLSLstd450UnpackHalf2x16;
    default: return GLSLstd450Bad;
  }
}

Term minimum(Code& code, Term a, Term b) {
  Term least = code.glsl(byScalar(a.type, GLSLstd450FMin, GLSLstd450SMin, GLSLstd450UMin), a.type, {a, b});
  if (a.mayBeNegative() || b.mayBeNegative()) return least;
  return least.within({std::min(a.range.low, b.range.low), std::min(a.range.high, b.range.high)});
}

Term maximum(Code& code, Term a, Term b) {
  Term most = code.glsl(byScalar(a.type, GLSLstd450FMax, GLSLstd450SMax, GLSLstd450UMax), a.type, {a, b});
  if (a.mayBeNegative() && b.mayBeNegative()) return most;
  if (a.mayBeNegative() || b.mayBeNegative()) return most.within({0, kMaxI32});
  return most.within({std::max(a.range.low, b.range.low), std::max(a.range.high, b.range.high)});
}

// GLSL's own clamp is undefined when low > high.
Term clampBetween(Code& code, Term value, Term low, Term high) {
  return minimum(code, maximum(code, value, low), high);
}

Term clampToUnit(Code& code, Term value, double low = 0) {
  return code.glsl(GLSLstd450FClamp, value.type, {value, code.real(value.type, low), code.real(value.type, 1)});
}

// GLSL's own is undefined when the edges fall.
Term smoothstep(Code& code, Term from, Term to, Term x) {
  const Type* type = x.type;
  Term t = clampToUnit(code, code.op(spv::OpFDiv, type,
                                     {code.op(spv::OpFSub, type, {x, from}), code.op(spv::OpFSub, type, {to, from})}));
  Term slope = code.op(spv::OpFSub, type, {code.real(type, 3), code.op(spv::OpFAdd, type, {t, t})});
  return code.op(spv::OpFMul, type, {code.op(spv::OpFMul, type, {t, t}), slope});
}

Term sumOfProducts(Code& code, Term a, Term b) {
  const Type* scalar = a.type->element;
  if (isFloat(scalar)) return code.op(spv::OpDot, scalar, {a, b});
  Term products = binary(code, BinaryOp::Multiply, a.type, a, b);
  Term sum = code.extract(products, 0);
  for (uint32_t i = 1; i < a.type->count; ++i)
    sum = binary(code, BinaryOp::Add, scalar, sum, code.extract(products, i));
  return sum;
}

// SPIR-V leaves a field that passes the end of the word undefined.
Term bitField(Code& code, spv::Op op, std::span<const Term> arguments) {
  Term offset = code.atMost(arguments[arguments.size() - 2], code.word(kWordBits));
  Term count = arguments.back();
  if (uint64_t{offset.range.high} + count.range.high > kWordBits) {
    count = code.atMost(count, binary(code, BinaryOp::Subtract, u32Type(), code.word(kWordBits), offset));
  }
  Term base = arguments[0];
  if (op == spv::OpBitFieldInsert) return code.op(op, base.type, {base, arguments[1], offset, count});
  return code.op(op, base.type, {base, offset, count});
}

Term unpackBytes(Code& code, Term packed, TypeKind scalar) {
  const Type* type = wgsl::scalarType(scalar);
  Term source = code.reinterpret(packed, type);
  std::array<Term, 4> bytes;
  for (uint32_t i = 0; i < bytes.size(); ++i) {
    bytes[i] = isSigned(type)
                   ? binary(code, BinaryOp::ShiftRight, type,
                            binary(code, BinaryOp::ShiftLeft, type, source, code.word(24 - 8 * i)), code.word(24))
                   : binary(code, BinaryOp::And, type,
                            binary(code, BinaryOp::ShiftRight, type, source, code.word(8 * i)), code.word(0xff));
  }
  return code.compose(wgsl::vectorType(scalar, 4), bytes);
}

Term dotOfBytes(Code& code, Term a, Term b, TypeKind scalar) {
  Term left = unpackBytes(code, a, scalar);
  return sumOfProducts(code, left, unpackBytes(code, b, scalar));
}

// The low bits of each component, side by side in one word.
Term packIntegers(Code& code, Term fields) {
  const Type* type = shapedLike(fields.type, TypeKind::U32);
  uint32_t bits = kWordBits / type->count;
  Term masked = binary(code, BinaryOp::And, type, code.reinterpret(fields, type), code.integer(type, (1u << bits) - 1));
  Term packed = code.extract(masked, 0);
  for (uint32_t i = 1; i < type->count; ++i) {
    Term field = binary(code, BinaryOp::ShiftLeft, u32Type(), code.extract(masked, i), code.word(i * bits));
    packed = binary(code, BinaryOp::Or, u32Type(), packed, field);
  }
  return packed;
}

// WGSL rounds halves up, where GLSL's packing may round them either way.
Term packNormalized(Code& code, Term value, double low, double scale) {
  const Type* type = value.type;
  Term scaled = code.op(spv::OpFMul, type, {clampToUnit(code, value, low), code.real(type, scale)});
  Term rounded = code.glsl(GLSLstd450Floor, type, {code.op(spv::OpFAdd, type, {scaled, code.real(type, 0.5)})});
  return packIntegers(code, code.op(spv::OpConvertFToS, shapedLike(type, TypeKind::I32), {rounded}));
}

}  // namespace

Term pureBuiltin(Code& code, Builtin builtin, const Type* result, std::span<const Term> arguments) {
  Term a = arguments[0];
  switch (builtin) {
    case Builtin::Bitcast: return code.reinterpret(a, result);
    case Builtin::All: return a.type->isScalar() ? a : code.op(spv::OpAll, result, {a});
    case Builtin::Any: return a.type->isScalar() ? a : code.op(spv::OpAny, result, {a});
    case Builtin::Select: return code.select(arguments[2], arguments[1], a);
    case Builtin::Abs:
      if (!isFloat(result) && !a.mayBeNegative()) return a;
      break;
    case Builtin::Min: return minimum(code, a, arguments[1]);
    case Builtin::Max: return maximum(code, a, arguments[1]);
    case Builtin::Clamp: return clampBetween(code, a, arguments[1], arguments[2]);
    case Builtin::Saturate: return clampToUnit(code, a);
    case Builtin::Smoothstep: return smoothstep(code, a, arguments[1], arguments[2]);
    case Builtin::Mix: return code.glsl(GLSLstd450FMix, result, {a, arguments[1], code.splat(arguments[2], result)});
    case Builtin::Dot: return sumOfProducts(code, a, arguments[1]);
    case Builtin::Transpose: return code.op(spv::OpTranspose, result, {a});
    case Builtin::QuantizeToF16: return code.op(spv::OpQuantizeToF16, result, {a});

    case Builtin::CountOneBits: return code.op(spv::OpBitCount, result, {a}).within({0, kWordBits});
    case Builtin::ReverseBits: return code.op(spv::OpBitReverse, result, {a});
    // Both searches give -1 when no bit is set.
    case Builtin::CountLeadingZeros:
      return code.op(spv::OpISub, result, {code.integer(result, 31), code.glsl(GLSLstd450FindUMsb, result, {a})});
    case Builtin::CountTrailingZeros:
      return code.atMost(code.glsl(GLSLstd450FindILsb, result, {a}), code.integer(result, kWordBits));
    case Builtin::ExtractBits:
      return bitField(code, isSigned(result) ? spv::OpBitFieldSExtract : spv::OpBitFieldUExtract, arguments);
    case Builtin::InsertBits: return bitField(code, spv::OpBitFieldInsert, arguments);

    case Builtin::Dot4U8Packed:
    case Builtin::Dot4I8Packed: return dotOfBytes(code, a, arguments[1], result->kind);
    case Builtin::Unpack4xI8:
    case Builtin::Unpack4xU8: return unpackBytes(code, a, result->element->kind);
    case Builtin::Pack4xI8:
    case Builtin::Pack4xU8: return packIntegers(code, a);
    case Builtin::Pack4xI8Clamp:
      return packIntegers(code, clampBetween(code, a, code.integer(a.type, -128), code.integer(a.type, 127)));
    case Builtin::Pack4xU8Clamp: return packIntegers(code, code.atMost(a, code.integer(a.type, 255)));
    case Builtin::Pack4x8snorm: return packNormalized(code, a, -1, 127);
    case Builtin::Pack4x8unorm: return packNormalized(code, a, 0, 255);
    case Builtin::Pack2x16snorm: return packNormalized(code, a, -1, 32767);
    case Builtin::Pack2x16unorm: return packNormalized(code, a, 0, 65535);
    default: break;
  }
  return code.glsl(extendedInstruction(builtin, a.type), result, Words(arguments.begin(), arguments.end()));
}

}  // namespace situ::spirv
