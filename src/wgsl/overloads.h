// The overloads of every operator and built-in function, as one table read by one matcher.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "wgsl/module.h"

namespace situ::wgsl {

constexpr size_t kMaxOverloadParameters = 7;

// A set of scalar kinds, a bit for each.
using ScalarSet = uint8_t;

constexpr ScalarSet setOf(TypeKind scalar) { return 1 << static_cast<int>(scalar); }

// What a parameter accepts, or what a result is.
struct Pattern {
  // clang-format off
  enum class Form : uint8_t {
    Nothing, Scalar, Vector, ScalarOrVector, Matrix, Texture, Sampler, ComparisonSampler,
    AtomicPointer, RuntimeArrayPointer, WorkgroupPointer,
    // Results that follow from the first argument.
    FrexpResult, ModfResult, ExchangeResult, Pointee,
  };
  // clang-format on
  enum class Element : uint8_t {
    Fixed,     // `scalar`.
    T,         // The overload's type parameter.
    Index,     // i32 or u32, chosen for this parameter alone.
    Exponent,  // i32, or abstract if T is. As the conformance suite has it, a constant i32 leaves T abstract.
  };
  // A count of 2 to 4 stands for itself. These stand for any, the same wherever they appear.
  enum Count : uint8_t { kN = 5, kC, kR, kK, kCounts };

  Form form = Form::Nothing;
  Element element = Element::Fixed;
  TypeKind scalar = TypeKind::Void;
  uint8_t count = 0;  // Components or columns. For a Texture, an index into kTextureShapes.
  uint8_t rows = 0;
  bool reads = false;  // What a storage texture must allow.
  bool writes = false;
};

struct Overload {
  ScalarSet choicesOfT = 0;
  uint8_t parameterCount = 0;
  std::array<Pattern, kMaxOverloadParameters> parameters;
  Pattern result;
  std::string signature;
};

std::span<const Overload> overloadsOf(UnaryOp op);
std::span<const Overload> overloadsOf(BinaryOp op);
std::span<const Overload> overloadsOf(Builtin builtin);

struct Match {
  std::array<const Type*, kMaxOverloadParameters> parameters;
  const Type* result;
};

// Chooses the overload for these arguments, which are values. When none fits, the error lists the candidates.
Match matchOverload(std::span<const Overload> overloads, std::span<Expr* const> arguments, std::string_view name,
                    Span span);

}  // namespace situ::wgsl
