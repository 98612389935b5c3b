#include "spirv/code.h"

namespace situ::spirv {
namespace {

// Copies of nested structures, and functions written once for each shape of their pointer arguments, can be
// exponential in the source. This budget keeps time and memory in step with it.
constexpr size_t kBaseWords = size_t{1} << 22;
constexpr size_t kWordsPerSourceByte = 16;
constexpr Id kMaxIdBound = 0x3fffff;

Range rangeOf(wgsl::Value value) {
  if (value.type->isInteger()) return {wgsl::bitsOf(value), wgsl::bitsOf(value)};
  if (!value.type->isVector()) return {};
  Range range = rangeOf(value[0]);
  for (uint32_t i = 1; i < value.type->count; ++i) range = range.join(rangeOf(value[i]));
  return range;
}

}  // namespace

Code::Code(const wgsl::Specialization& specialization, const Options& options)
    : options(options),
      overrides(*specialization.overrides),
      types(builder, overrides),
      maxWords_(kBaseWords + kWordsPerSourceByte * specialization.module->source.size()) {}

Term Code::op(spv::Op op, const Type* type, Operands operands) {
  return {builder.value(op, types.plain(type), operands), type};
}

Term Code::glsl(GLSLstd450 op, const Type* type, Operands operands) {
  return {builder.extended(op, types.plain(type), operands), type};
}

Term Code::constant(wgsl::Value value) { return {types.constant(value), value.type, rangeOf(value)}; }

Term Code::fill(const Type* type, Term scalar) {
  if (type->isScalar()) return scalar;
  return {builder.constant(spv::OpConstantComposite, types.plain(type), Words(type->count, scalar)), type,
          scalar.range};
}

Term Code::integer(const Type* type, uint32_t bits) {
  return fill(type, {builder.constant(spv::OpConstant, types.plain(type->scalar()), {bits}), type, {bits, bits}});
}

Term Code::real(const Type* type, double value) {
  wgsl::Value scalar{type->scalar()};
  scalar.real = value;
  return fill(type, constant(scalar));
}

Term Code::splat(Term value, const Type* shape) {
  if (!value.type->isScalar() || !shape->isVector()) return value;
  const Type* type = shapedLike(shape, value.type->kind);
  return op(spv::OpCompositeConstruct, type, Words(type->count, value)).within(value.range);
}

Term Code::compose(const Type* type, std::span<const Term> parts) {
  Term whole = op(spv::OpCompositeConstruct, type, Words(parts.begin(), parts.end()));
  if (!type->isVector()) return whole;
  whole.range = parts[0].range;
  for (const Term& part : parts) whole.range = whole.range.join(part.range);
  return whole;
}

Term Code::composeAndRemember(const Type* type, std::vector<Term> parts) {
  Term whole = compose(type, parts);
  remembered_[whole] = std::move(parts);
  return whole;
}

Term Code::extract(Term composite, uint32_t index) {
  if (auto known = remembered_.find(composite); known != remembered_.end()) return known->second[index];
  return op(spv::OpCompositeExtract, composite.type->part(index), {composite, index}).within(composite.range);
}

Term Code::reinterpret(Term value, const Type* type) {
  if (value.type == type) return value;
  if (isFloat(value.type) || isFloat(type)) return op(spv::OpBitcast, type, {value});
  if (value.range.low == value.range.high) return integer(type, value.range.low);
  return op(spv::OpBitcast, type, {value}).within(value.range);
}

Term Code::select(Term condition, Term ifTrue, Term ifFalse) {
  return op(spv::OpSelect, ifTrue.type, {splat(condition, ifTrue.type), ifTrue, ifFalse})
      .within(ifTrue.range.join(ifFalse.range));
}

Term Code::atMost(Term value, Term limit) {
  if (value.range.high <= limit.range.low) return value;
  return glsl(GLSLstd450UMin, value.type, {value, limit}).within({0, std::min(value.range.high, limit.range.high)});
}

void Code::when(Term condition, const std::function<void()>& body) {
  Id then = builder.newId(), merge = builder.newId();
  builder.branchIf(condition, then, merge, merge);
  builder.beginBlock(then);
  body();
  builder.continueAt(merge);
}

void Code::repeat(Term first, uint32_t end, uint32_t step, const std::function<void(Term)>& body) {
  Id before = builder.block(), header = builder.newId(), inside = builder.newId(), again = builder.newId();
  Id merge = builder.newId(), next = builder.newId();
  builder.continueAt(header);
  Term index = op(spv::OpPhi, u32Type(), {first, before, next, again});
  Term goesOn = op(spv::OpULessThan, boolType(), {index, word(end)});
  builder.effect(spv::OpLoopMerge, {merge, again, spv::LoopControlMaskNone});
  builder.endBlock(spv::OpBranchConditional, {goesOn, inside, merge});
  builder.beginBlock(inside);
  body(index.within({0, end - 1}));
  builder.continueAt(again);
  builder.effect(spv::OpIAdd, {types.plain(u32Type()), next, index, word(step)});
  builder.endBlock(spv::OpBranch, {header});
  builder.beginBlock(merge);
}

void Code::refuse(std::string reason) {
  if (failure_.empty()) failure_ = std::move(reason);
}

bool Code::hasFailed() {
  if (!failure_.empty()) return true;
  if (builder.wordCount() > maxWords_ || builder.idBound() >= kMaxIdBound) {
    refuse(
        "it expands to too much SPIR-V. Copy fewer large structures whole, and pass pointers to fewer different "
        "parts of variables");
  } else if (builder.hasOverlongInstruction()) {
    refuse("one of its values has more parts than a SPIR-V instruction can hold. Put the data in a buffer");
  }
  return !failure_.empty();
}

}  // namespace situ::spirv
