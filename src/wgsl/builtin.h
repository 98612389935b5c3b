// WGSL's operators and built-in functions. Each function's enumerator is its WGSL name with a capital.
#pragma once

#include <cstdint>
#include <string_view>

namespace situ::wgsl {

// clang-format off
enum class UnaryOp : uint8_t { Negate, Not, Complement };

enum class BinaryOp : uint8_t {
  Add, Subtract, Multiply, Divide, Remainder,
  And, Or, Xor,  // And and Or also take bools, and evaluate both sides.
  ShiftLeft, ShiftRight,
  Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual,
  LogicalAnd, LogicalOr,  // These evaluate their right side only when it decides the result.
};

enum class Builtin : uint8_t {
  // Const functions: these are folded when every argument is constant.
  Bitcast, All, Any, Select, Abs, Acos, Acosh, Asin, Asinh, Atan, Atanh, Atan2, Ceil, Clamp, Cos, Cosh,
  CountLeadingZeros, CountOneBits, CountTrailingZeros, Cross, Degrees, Determinant, Distance, Dot, Dot4U8Packed,
  Dot4I8Packed, Exp, Exp2, ExtractBits, FaceForward, FirstLeadingBit, FirstTrailingBit, Floor, Fma, Fract, Frexp,
  InsertBits, InverseSqrt, Ldexp, Length, Log, Log2, Max, Min, Mix, Modf, Normalize, Pow, QuantizeToF16, Radians,
  Reflect, Refract, ReverseBits, Round, Saturate, Sign, Sin, Sinh, Smoothstep, Sqrt, Step, Tan, Tanh, Transpose, Trunc,
  Pack4x8snorm, Pack4x8unorm, Pack4xI8, Pack4xU8, Pack4xI8Clamp, Pack4xU8Clamp, Pack2x16snorm, Pack2x16unorm,
  Pack2x16float, Unpack4x8snorm, Unpack4x8unorm, Unpack4xI8, Unpack4xU8, Unpack2x16snorm, Unpack2x16unorm,
  Unpack2x16float,
  // Memory and synchronisation.
  ArrayLength, AtomicLoad, AtomicStore, AtomicAdd, AtomicSub, AtomicMax, AtomicMin, AtomicAnd, AtomicOr, AtomicXor,
  AtomicExchange, AtomicCompareExchangeWeak, StorageBarrier, TextureBarrier, WorkgroupBarrier, WorkgroupUniformLoad,
  // Subgroups and quads.
  SubgroupAdd, SubgroupExclusiveAdd, SubgroupInclusiveAdd, SubgroupAll, SubgroupAnd, SubgroupAny, SubgroupBallot,
  SubgroupBroadcast, SubgroupBroadcastFirst, SubgroupElect, SubgroupMax, SubgroupMin, SubgroupMul, SubgroupExclusiveMul,
  SubgroupInclusiveMul, SubgroupOr, SubgroupShuffle, SubgroupShuffleDown, SubgroupShuffleUp, SubgroupShuffleXor,
  SubgroupXor, QuadBroadcast, QuadSwapDiagonal, QuadSwapX, QuadSwapY,
  // Derivatives, which no compute entry point reaches.
  Dpdx, DpdxCoarse, DpdxFine, Dpdy, DpdyCoarse, DpdyFine, Fwidth, FwidthCoarse, FwidthFine,
  // Textures.
  TextureDimensions, TextureGather, TextureGatherCompare, TextureLoad, TextureNumLayers, TextureNumLevels,
  TextureNumSamples, TextureSample, TextureSampleBias, TextureSampleCompare, TextureSampleCompareLevel,
  TextureSampleGrad, TextureSampleLevel, TextureSampleBaseClampToEdge, TextureStore,
};
// clang-format on

constexpr bool inRange(Builtin builtin, Builtin first, Builtin last) { return builtin >= first && builtin <= last; }
constexpr bool isConstFunction(Builtin builtin) { return builtin <= Builtin::Unpack2x16float; }
constexpr bool isAtomic(Builtin builtin) {
  return inRange(builtin, Builtin::AtomicLoad, Builtin::AtomicCompareExchangeWeak);
}
constexpr bool isSubgroupFunction(Builtin builtin) {
  return inRange(builtin, Builtin::SubgroupAdd, Builtin::QuadSwapY);
}
constexpr bool isTextureFunction(Builtin builtin) { return builtin >= Builtin::TextureDimensions; }

std::string_view nameOf(UnaryOp op);
std::string_view nameOf(BinaryOp op);
std::string_view nameOf(Builtin builtin);

}  // namespace situ::wgsl
