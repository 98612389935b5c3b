// Instructions on values that know their WGSL type and, for integers, the range they lie in.
// A range is what lets a bounds check, a division guard or a shift mask be left out.
#pragma once

#include <algorithm>
#include <functional>
#include <string>

#include "spirv/emit.h"
#include "spirv/types.h"

namespace situ::spirv {

constexpr uint32_t kMaxU32 = 0xffffffff;
constexpr uint32_t kMaxI32 = 0x7fffffff;

// Bounds on the bits of every component, read as a u32 whatever the type.
struct Range {
  uint32_t low = 0;
  uint32_t high = kMaxU32;

  Range join(Range other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
};

struct Term {
  Id id = 0;
  const Type* type = nullptr;
  Range range;

  operator Id() const { return id; }
  Term within(Range known) const { return {id, type, known}; }
  bool mayBeNegative() const { return range.high > kMaxI32 && isSigned(type); }
};

class Code {
 public:
  Code(const wgsl::Specialization& specialization, const Options& options);

  Term op(spv::Op op, const Type* type, Operands operands);
  Term glsl(GLSLstd450 op, const Type* type, Operands operands);

  Term constant(wgsl::Value value);
  Term zero(const Type* type) { return constant({type}); }
  Term word(uint32_t value) { return {types.word(value), u32Type(), {value, value}}; }
  // These fill every component of a vector.
  Term integer(const Type* type, uint32_t bits);
  Term real(const Type* type, double value);

  // Widens a scalar to the shape of a vector, and leaves anything else alone.
  Term splat(Term value, const Type* shape);
  Term compose(const Type* type, std::span<const Term> parts);
  // As compose, and extract will give back these very parts, each with its own range.
  Term composeAndRemember(const Type* type, std::vector<Term> parts);
  Term extract(Term composite, uint32_t index);
  // Between types of one size. The range holds between integers.
  Term reinterpret(Term value, const Type* type);
  Term select(Term condition, Term ifTrue, Term ifFalse);
  // The lesser of two unsigned values.
  Term atMost(Term value, Term limit);

  void when(Term condition, const std::function<void()>& body);
  // For `first`, `first + step` and so on below `end`.
  void repeat(Term first, uint32_t end, uint32_t step, const std::function<void(Term)>& body);

  // Counts work that leaves no words behind against the same budget as words.
  void spend(size_t steps) { maxWords_ -= std::min(steps, maxWords_); }
  // Keeps the first reason. Writing goes on, but its result is dropped.
  void refuse(std::string reason);
  // Work that can grow faster than the source asks this as it goes.
  bool hasFailed();
  const std::string& failure() const { return failure_; }

  const Options options;
  const wgsl::OverrideValues& overrides;
  Builder builder;
  Types types;

 private:
  Term fill(const Type* type, Term scalar);

  size_t maxWords_;
  std::string failure_;
  std::unordered_map<Id, std::vector<Term>> remembered_;
};

}  // namespace situ::spirv
