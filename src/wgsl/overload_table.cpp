// The signatures are text, which messages show as it stands. They are read once in a process.
// vecN?<T> is T or vecN<T>, I is i32 or u32, and E is an exponent's type.
#include <algorithm>
#include <map>
#include <vector>

#include "wgsl/overloads.h"
#include "wgsl/words.h"

namespace situ::wgsl {
namespace {

constexpr ScalarSet kBools = setOf(TypeKind::Bool);
constexpr ScalarSet kF32s = setOf(TypeKind::F32);
constexpr ScalarSet kConcreteInts = setOf(TypeKind::I32) | setOf(TypeKind::U32);
constexpr ScalarSet kInts = kConcreteInts | setOf(TypeKind::AbstractInt);
constexpr ScalarSet kFloats = kF32s | setOf(TypeKind::F16) | setOf(TypeKind::AbstractFloat);
constexpr ScalarSet kNumbers = kInts | kFloats;
constexpr ScalarSet kSignedNumbers = kNumbers & ~setOf(TypeKind::U32);
constexpr ScalarSet kConcreteNumbers = kConcreteInts | kF32s | setOf(TypeKind::F16);
constexpr ScalarSet kChannels = kConcreteInts | kF32s;

struct SignatureRow {
  std::string_view names;
  std::string_view signature;
  ScalarSet choicesOfT = 0;
  // The row is repeated for each of these textures, in place of `tex`. D is then the width of its coordinates, and S
  // that of its size. Only arrayed textures have `array_index`. `offset` is optional, for 2D and 3D textures.
  std::string_view textures;
};

constexpr std::string_view kUnaryShape = "(vecN?<T>) -> vecN?<T>";
constexpr std::string_view kBinaryShape = "(vecN?<T>, vecN?<T>) -> vecN?<T>";
constexpr std::string_view kTernaryShape = "(vecN?<T>, vecN?<T>, vecN?<T>) -> vecN?<T>";
constexpr std::string_view kFilterable = "2d 2d_array 3d cube cube_array";
constexpr std::string_view kDepths = "depth_2d depth_2d_array depth_cube depth_cube_array";
constexpr std::string_view kStorages = "storage_1d storage_2d storage_2d_array storage_3d";

// clang-format off
constexpr SignatureRow kSignatureRows[] = {
  {"unary-", kUnaryShape, kSignedNumbers},
  {"unary!", kUnaryShape, kBools},
  {"unary~", kUnaryShape, kInts},
  {"+ - * / %", kBinaryShape, kNumbers},
  {"+ - * / %", "(vecN<T>, T) -> vecN<T>", kNumbers},
  {"+ - * / %", "(T, vecN<T>) -> vecN<T>", kNumbers},
  {"+ -", "(matCxR<T>, matCxR<T>) -> matCxR<T>", kFloats},
  {"*", "(matCxR<T>, T) -> matCxR<T>", kFloats},
  {"*", "(T, matCxR<T>) -> matCxR<T>", kFloats},
  {"*", "(matCxR<T>, vecC<T>) -> vecR<T>", kFloats},
  {"*", "(vecR<T>, matCxR<T>) -> vecC<T>", kFloats},
  {"*", "(matKxR<T>, matCxK<T>) -> matCxR<T>", kFloats},
  {"& |", kBinaryShape, kInts | kBools},
  {"^", kBinaryShape, kInts},
  {"<< >>", "(vecN?<T>, vecN?<u32>) -> vecN?<T>", kInts},
  {"== !=", "(vecN?<T>, vecN?<T>) -> vecN?<bool>", kNumbers | kBools},
  {"< <= > >=", "(vecN?<T>, vecN?<T>) -> vecN?<bool>", kNumbers},
  {"&& ||", "(bool, bool) -> bool"},

  {"all any", "(vecN?<bool>) -> bool"},
  {"select", "(if_false: vecN?<T>, if_true: vecN?<T>, test: bool) -> vecN?<T>", kNumbers | kBools},
  {"select", "(if_false: vecN<T>, if_true: vecN<T>, test: vecN<bool>) -> vecN<T>", kNumbers | kBools},
  {"abs", kUnaryShape, kNumbers},
  {"sign", kUnaryShape, kSignedNumbers},
  {"acos acosh asin asinh atan atanh ceil cos cosh degrees exp exp2 floor fract inverseSqrt log log2 radians round "
   "saturate sin sinh sqrt tan tanh trunc", kUnaryShape, kFloats},
  {"countLeadingZeros countOneBits countTrailingZeros firstLeadingBit firstTrailingBit reverseBits",
   kUnaryShape, kConcreteInts},
  {"atan2 pow step", kBinaryShape, kFloats},
  {"max min", kBinaryShape, kNumbers},
  {"clamp", "(vecN?<T>, low: vecN?<T>, high: vecN?<T>) -> vecN?<T>", kNumbers},
  {"fma mix smoothstep", kTernaryShape, kFloats},
  {"mix", "(vecN<T>, vecN<T>, T) -> vecN<T>", kFloats},
  {"cross", "(vec3<T>, vec3<T>) -> vec3<T>", kFloats},
  {"determinant", "(matCxC<T>) -> T", kFloats},
  {"transpose", "(matCxR<T>) -> matRxC<T>", kFloats},
  {"distance", "(vecN?<T>, vecN?<T>) -> T", kFloats},
  {"length", "(vecN?<T>) -> T", kFloats},
  {"dot", "(vecN<T>, vecN<T>) -> T", kNumbers},
  {"normalize", "(vecN<T>) -> vecN<T>", kFloats},
  {"reflect", "(vecN<T>, vecN<T>) -> vecN<T>", kFloats},
  {"refract", "(vecN<T>, vecN<T>, T) -> vecN<T>", kFloats},
  {"faceForward", "(vecN<T>, vecN<T>, vecN<T>) -> vecN<T>", kFloats},
  {"frexp", "(vecN?<T>) -> __frexp_result", kFloats},
  {"modf", "(vecN?<T>) -> __modf_result", kFloats},
  {"ldexp", "(vecN?<T>, vecN?<E>) -> vecN?<T>", kFloats},
  {"extractBits", "(vecN?<T>, offset: u32, count: u32) -> vecN?<T>", kConcreteInts},
  {"insertBits", "(vecN?<T>, bits: vecN?<T>, offset: u32, count: u32) -> vecN?<T>", kConcreteInts},
  {"quantizeToF16 dpdx dpdxCoarse dpdxFine dpdy dpdyCoarse dpdyFine fwidth fwidthCoarse fwidthFine",
   "(vecN?<f32>) -> vecN?<f32>"},
  {"dot4U8Packed", "(u32, u32) -> u32"},
  {"dot4I8Packed", "(u32, u32) -> i32"},
  {"pack4x8snorm pack4x8unorm", "(vec4<f32>) -> u32"},
  {"pack4xI8 pack4xI8Clamp", "(vec4<i32>) -> u32"},
  {"pack4xU8 pack4xU8Clamp", "(vec4<u32>) -> u32"},
  {"pack2x16snorm pack2x16unorm pack2x16float", "(vec2<f32>) -> u32"},
  {"unpack4x8snorm unpack4x8unorm", "(u32) -> vec4<f32>"},
  {"unpack4xI8", "(u32) -> vec4<i32>"},
  {"unpack4xU8", "(u32) -> vec4<u32>"},
  {"unpack2x16snorm unpack2x16unorm unpack2x16float", "(u32) -> vec2<f32>"},

  {"arrayLength", "(ptr<storage,array<A>>) -> u32"},
  {"atomicLoad", "(ptr<S,atomic<T>>) -> T", kConcreteInts},
  {"atomicStore", "(ptr<S,atomic<T>>, T)", kConcreteInts},
  {"atomicAdd atomicSub atomicMax atomicMin atomicAnd atomicOr atomicXor atomicExchange",
   "(ptr<S,atomic<T>>, T) -> T", kConcreteInts},
  {"atomicCompareExchangeWeak", "(ptr<S,atomic<T>>, expected: T, T) -> __atomic_compare_exchange_result",
   kConcreteInts},
  {"storageBarrier textureBarrier workgroupBarrier", "()"},
  {"workgroupUniformLoad", "(ptr<workgroup,A>) -> A"},

  {"subgroupAdd subgroupExclusiveAdd subgroupInclusiveAdd subgroupMul subgroupExclusiveMul subgroupInclusiveMul "
   "subgroupMax subgroupMin subgroupBroadcastFirst quadSwapDiagonal quadSwapX quadSwapY",
   kUnaryShape, kConcreteNumbers},
  {"subgroupAnd subgroupOr subgroupXor", kUnaryShape, kConcreteInts},
  {"subgroupAll subgroupAny", "(bool) -> bool"},
  {"subgroupBallot", "(bool) -> vec4<u32>"},
  {"subgroupElect", "() -> bool"},
  {"subgroupBroadcast subgroupShuffle quadBroadcast", "(vecN?<T>, id: I) -> vecN?<T>", kConcreteNumbers},
  {"subgroupShuffleDown subgroupShuffleUp subgroupShuffleXor", "(vecN?<T>, u32) -> vecN?<T>", kConcreteNumbers},

  {"textureDimensions", "(tex) -> vecS<u32>", 0, "1d multisampled_2d depth_multisampled_2d external"},
  {"textureDimensions", "(tex) -> vecS<u32>", 0, kFilterable},
  {"textureDimensions", "(tex) -> vecS<u32>", 0, kDepths},
  {"textureDimensions", "(tex) -> vecS<u32>", 0, kStorages},
  {"textureDimensions", "(tex, level: I) -> vecS<u32>", 0, "1d 2d 2d_array 3d cube cube_array"},
  {"textureDimensions", "(tex, level: I) -> vecS<u32>", 0, kDepths},
  {"textureNumLayers", "(tex) -> u32", 0, "2d_array cube_array depth_2d_array depth_cube_array storage_2d_array"},
  {"textureNumLevels", "(tex) -> u32", 0, "1d 2d 2d_array 3d cube cube_array"},
  {"textureNumLevels", "(tex) -> u32", 0, kDepths},
  {"textureNumSamples", "(tex) -> u32", 0, "multisampled_2d depth_multisampled_2d"},
  {"textureLoad", "(tex<T>, coords: vecD<I>, array_index: I, level: I) -> vec4<T>", kChannels, "1d 2d 2d_array 3d"},
  {"textureLoad", "(tex<T>, coords: vecD<I>, sample_index: I) -> vec4<T>", kChannels, "multisampled_2d"},
  {"textureLoad", "(tex, coords: vecD<I>, array_index: I, level: I) -> f32", 0, "depth_2d depth_2d_array"},
  {"textureLoad", "(tex, coords: vecD<I>, sample_index: I) -> f32", 0, "depth_multisampled_2d"},
  {"textureLoad", "(tex, coords: vecD<I>) -> vec4<f32>", 0, "external"},
  {"textureLoad", "(tex<T,read>, coords: vecD<I>, array_index: I) -> vec4<T>", kChannels, kStorages},
  {"textureStore", "(tex<T,write>, coords: vecD<I>, array_index: I, value: vec4<T>)", kChannels, kStorages},
  {"textureGather", "(component: I, tex<T>, sampler, coords: vecD<f32>, array_index: I, offset: vecD<i32>) -> vec4<T>",
   kChannels, "2d 2d_array cube cube_array"},
  {"textureGather", "(tex, sampler, coords: vecD<f32>, array_index: I, offset: vecD<i32>) -> vec4<f32>", 0, kDepths},
  {"textureGatherCompare",
   "(tex, sampler_comparison, coords: vecD<f32>, array_index: I, depth_ref: f32, offset: vecD<i32>) -> vec4<f32>",
   0, kDepths},
  {"textureSample", "(tex<f32>, sampler, coords: vecD<f32>, array_index: I, offset: vecD<i32>) -> vec4<f32>",
   0, "1d 2d 2d_array 3d cube cube_array"},
  {"textureSample", "(tex, sampler, coords: vecD<f32>, array_index: I, offset: vecD<i32>) -> f32", 0, kDepths},
  {"textureSampleBias",
   "(tex<f32>, sampler, coords: vecD<f32>, array_index: I, bias: f32, offset: vecD<i32>) -> vec4<f32>", 0, kFilterable},
  {"textureSampleCompare textureSampleCompareLevel",
   "(tex, sampler_comparison, coords: vecD<f32>, array_index: I, depth_ref: f32, offset: vecD<i32>) -> f32",
   0, kDepths},
  {"textureSampleGrad",
   "(tex<f32>, sampler, coords: vecD<f32>, array_index: I, ddx: vecD<f32>, ddy: vecD<f32>, offset: vecD<i32>) "
   "-> vec4<f32>", 0, kFilterable},
  {"textureSampleLevel",
   "(tex<f32>, sampler, coords: vecD<f32>, array_index: I, level: f32, offset: vecD<i32>) -> vec4<f32>",
   0, "1d 2d 2d_array 3d cube cube_array"},
  {"textureSampleLevel", "(tex, sampler, coords: vecD<f32>, array_index: I, level: I, offset: vecD<i32>) -> f32",
   0, kDepths},
  {"textureSampleBaseClampToEdge", "(tex<f32>, sampler, coords: vec2<f32>) -> vec4<f32>", 0, "2d"},
  {"textureSampleBaseClampToEdge", "(tex, sampler, coords: vec2<f32>) -> vec4<f32>", 0, "external"},
};
// clang-format on

// Takes what comes before the first `separator` off the front of `text`.
std::string_view takeUntil(std::string_view& text, std::string_view separator) {
  const std::string_view front = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), front.size() + separator.size()));
  return front;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
  for (size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
}

size_t shapeNamed(std::string_view name) {
  size_t shape = 0;
  while (kTextureShapes[shape].name != name) ++shape;
  return shape;
}

uint8_t readCount(char c) { return c <= '4' ? c - '0' : Pattern::kN + std::string_view("NCRK").find(c); }

Pattern readPattern(std::string_view text) {
  using enum Pattern::Form;
  constexpr std::pair<std::string_view, Pattern::Form> kWholeForms[] = {
      {"", Nothing},
      {"sampler", Sampler},
      {"sampler_comparison", ComparisonSampler},
      {"ptr<S,atomic<T>>", AtomicPointer},
      {"ptr<storage,array<A>>", RuntimeArrayPointer},
      {"ptr<workgroup,A>", WorkgroupPointer},
      {"A", Pointee},
      {"__frexp_result", FrexpResult},
      {"__modf_result", ModfResult},
      {"__atomic_compare_exchange_result", ExchangeResult},
  };
  if (text.find(": ") != std::string_view::npos) takeUntil(text, ": ");
  for (const auto& [spelling, form] : kWholeForms) {
    if (text == spelling) return {form};
  }

  Pattern pattern{Scalar};
  const std::string_view head = takeUntil(text, "<");
  std::string_view element = text.substr(0, text.find_first_of(",>"));
  if (head.starts_with("texture")) {
    pattern = {.form = Texture, .count = static_cast<uint8_t>(shapeNamed(head))};
    pattern.reads = text.ends_with("read>");
    pattern.writes = text.ends_with("write>");
  } else if (head.starts_with("vec")) {
    pattern = {.form = head.ends_with('?') ? ScalarOrVector : Vector, .count = readCount(head[3])};
  } else if (head.starts_with("mat")) {
    pattern = {.form = Matrix, .count = readCount(head[3]), .rows = readCount(head[5])};
  } else {
    element = head;
  }
  if (element == "T") pattern.element = Pattern::Element::T;
  if (element == "I") pattern.element = Pattern::Element::Index;
  if (element == "E") pattern.element = Pattern::Element::Exponent;
  if (element == "bool") pattern.scalar = TypeKind::Bool;
  if (element == "i32") pattern.scalar = TypeKind::I32;
  if (element == "u32") pattern.scalar = TypeKind::U32;
  if (element == "f32") pattern.scalar = TypeKind::F32;
  return pattern;
}

Overload readOverload(std::string_view signature, ScalarSet choicesOfT) {
  Overload overload{.choicesOfT = choicesOfT, .signature = std::string(signature)};
  signature.remove_prefix(1);
  for (std::string_view parameters = takeUntil(signature, ")"); !parameters.empty();) {
    overload.parameters[overload.parameterCount++] = readPattern(takeUntil(parameters, ", "));
  }
  takeUntil(signature, " -> ");
  overload.result = readPattern(signature);
  replaceAll(overload.signature, ",", ", ");
  replaceAll(overload.signature, ",  ", ", ");
  return overload;
}

void addTextureOverloads(std::vector<Overload>& overloads, const SignatureRow& row, const TextureShape& shape) {
  using enum TextureDimension;
  const bool isCube = shape.dimension == Cube || shape.dimension == CubeArray;
  const bool isArrayed = shape.dimension == D2Array || shape.dimension == CubeArray;
  std::string text(row.signature);
  replaceAll(text, "tex", shape.name);
  if (!isArrayed) replaceAll(text, ", array_index: I", "");
  std::string withoutOffset = text;
  replaceAll(withoutOffset, ", offset: vecD<i32>", "");

  const auto add = [&](std::string signature) {
    if (shape.dimension == D1) {
      replaceAll(signature, "vecS<u32>", "u32");
      replaceAll(signature, "vecD<f32>", "f32");
      replaceAll(signature, "vecD<I>", "I");
    }
    replaceAll(signature, "vecS", shape.dimension == D3 ? "vec3" : "vec2");
    replaceAll(signature, "vecD", shape.dimension == D3 || isCube ? "vec3" : "vec2");
    overloads.push_back(readOverload(signature, row.choicesOfT));
  };
  add(withoutOffset);
  if (text != withoutOffset && !isCube && shape.dimension != D1) add(text);
}

struct OverloadTable {
  explicit OverloadTable(bool ofTextures) {
    for (const SignatureRow& row : kSignatureRows) {
      if (row.textures.empty() == ofTextures) continue;
      std::vector<Overload> overloads;
      if (row.textures.empty()) overloads.push_back(readOverload(row.signature, row.choicesOfT));
      for (std::string_view rest = row.textures; !rest.empty();) {
        addTextureOverloads(overloads, row, kTextureShapes[shapeNamed("texture_" + std::string(takeUntil(rest, " ")))]);
      }
      for (std::string_view rest = row.names; !rest.empty();) {
        std::vector<Overload>& list = byName[takeUntil(rest, " ")];
        for (const Overload& overload : overloads) list.push_back(overload);
      }
    }
    for (size_t i = 0; i < unary.size() && !ofTextures; ++i) {
      unary[i] = byName.at("unary" + std::string(nameOf(static_cast<UnaryOp>(i))));
    }
    for (size_t i = 0; i < binary.size(); ++i) binary[i] = byName[nameOf(static_cast<BinaryOp>(i))];
    for (size_t i = 0; i < builtins.size(); ++i) builtins[i] = byName[nameOf(static_cast<Builtin>(i))];
  }

  std::map<std::string_view, std::vector<Overload>> byName;
  std::array<std::span<const Overload>, static_cast<size_t>(UnaryOp::Complement) + 1> unary;
  std::array<std::span<const Overload>, static_cast<size_t>(BinaryOp::LogicalOr) + 1> binary;
  std::array<std::span<const Overload>, static_cast<size_t>(Builtin::TextureStore) + 1> builtins;
};

// Never destroyed, because other threads may still be compiling while the process exits. The texture functions are
// most of the reading, and most processes never call one.
template <bool kOfTextures = false>
const OverloadTable& overloadTable() {
  static const auto* table = new OverloadTable(kOfTextures);
  return *table;
}

}  // namespace

std::span<const Overload> overloadsOf(UnaryOp op) { return overloadTable().unary[static_cast<int>(op)]; }

std::span<const Overload> overloadsOf(BinaryOp op) { return overloadTable().binary[static_cast<int>(op)]; }

std::span<const Overload> overloadsOf(Builtin builtin) {
  return (isTextureFunction(builtin) ? overloadTable<true>() : overloadTable()).builtins[static_cast<int>(builtin)];
}

}  // namespace situ::wgsl
