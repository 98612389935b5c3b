#include "spirv/builtins.h"
#include "spirv/function_writer.h"
#include "spirv/operators.h"

namespace situ::spirv {
namespace {

using wgsl::Builtin;
using wgsl::Expr;
using wgsl::ExprKind;

bool isKnown(const Expr& expr) { return expr.phase != wgsl::Phase::Runtime; }

bool mayRace(const Expr& reference) {
  return reference.access != wgsl::Access::Read && reference.space != wgsl::AddressSpace::Function &&
         reference.space != wgsl::AddressSpace::Private;
}

// Whether evaluating it needlessly costs less than a branch, and can neither fault nor race.
bool isHarmless(const Expr& expr, int& budget) {
  if (isKnown(expr)) return true;
  if (!expr.isReference && isLarge(expr.type)) return false;
  switch (expr.kind) {
    case ExprKind::Index:
    case ExprKind::Deref:
    case ExprKind::Builtin:
    case ExprKind::Call: return false;
    case ExprKind::Load:
      if (mayRace(expr.operand(0))) return false;
      break;
    case ExprKind::Binary:
      if (expr.binary == wgsl::BinaryOp::Divide || expr.binary == wgsl::BinaryOp::Remainder) return false;
      break;
    default: break;
  }
  return --budget >= 0 && std::all_of(expr.operands.begin(), expr.operands.end(),
                                      [&](const Expr* operand) { return isHarmless(*operand, budget); });
}

bool needsBranch(const Expr& expr) {
  int budget = 12;
  return expr.binary >= wgsl::BinaryOp::LogicalAnd && !isHarmless(expr.operand(1), budget);
}

}  // namespace

Term FunctionWriter::value(const Expr& expr) {
  if (isKnown(expr)) return code_.constant(code_.overrides.valueOf(expr));
  switch (expr.kind) {
    case ExprKind::Variable: return locals_[expr.variable->index].value;
    case ExprKind::Load: return load(expr.operand(0));
    case ExprKind::Member:
    case ExprKind::Index: return part(expr);
    case ExprKind::Call: return call(expr, nullptr);
    case ExprKind::Binary: return needsBranch(expr) ? shortCircuit(expr) : operation(expr);
    case ExprKind::Builtin:
      return wgsl::inRange(expr.builtin, Builtin::ArrayLength, Builtin::WorkgroupUniformLoad) ? builtinOnMemory(expr)
                                                                                              : operation(expr);
    default: return operation(expr);
  }
}

[[gnu::noinline]] Term FunctionWriter::load(const Expr& reference) {
  Term loaded = memory_.load(placeOf(reference));
  bool isLocal = reference.kind == ExprKind::Variable && !reference.variable->isGlobal;
  return isLocal ? loaded.within(locals_[reference.variable->index].loaded) : loaded;
}

[[gnu::noinline]] Term FunctionWriter::part(const Expr& expr) {
  const Expr& whole = expr.operand(0);
  if (isLarge(whole.type)) return load(expr);
  if (expr.kind == ExprKind::Member) return code_.extract(value(whole), expr.member);
  const Expr& index = expr.operand(1);
  if (isKnown(index)) return code_.extract(value(whole), code_.overrides.valueOf(index).integer);
  if (!whole.type->isVector()) return load(expr);
  Term vector = value(whole);
  Term component = memory_.checkedIndex(value(index), whole.type->count);
  return code_.op(spv::OpVectorExtractDynamic, expr.type, {vector, component}).within(vector.range);
}

// Apart from combine, whose frame would otherwise be on the stack at every level of an expression.
[[gnu::noinline]] Term FunctionWriter::operation(const Expr& expr) {
  std::vector<Term> operands(expr.operands.size());
  for (size_t i = 0; i < operands.size(); ++i) operands[i] = value(expr.operand(i));
  return combine(expr, operands);
}

[[gnu::noinline]] Term FunctionWriter::combine(const Expr& expr, std::span<const Term> operands) {
  switch (expr.kind) {
    case ExprKind::Unary: return unary(code_, expr.unary, operands[0]);
    case ExprKind::Binary: return binary(code_, expr.binary, expr.type, operands[0], operands[1]);
    case ExprKind::Construct: return construct(code_, expr.type, operands);
    case ExprKind::Convert: return convert(code_, operands[0], expr.type);
    case ExprKind::Swizzle: {
      Words shuffle{operands[0], operands[0]};
      for (uint32_t i = 0; i < expr.type->count; ++i) shuffle.push_back(expr.swizzle[i]);
      return code_.op(spv::OpVectorShuffle, expr.type, shuffle).within(operands[0].range);
    }
    default:
      return wgsl::isConstFunction(expr.builtin) ? pureBuiltin(code_, expr.builtin, expr.type, operands)
                                                 : subgroupBuiltin(code_, expr.builtin, expr.type, operands);
  }
}

[[gnu::noinline]] Term FunctionWriter::shortCircuit(const Expr& expr) {
  Id left = value(expr.operand(0));
  Id decided = builder_.block(), undecided = builder_.newId(), merge = builder_.newId();
  bool isAnd = expr.binary == wgsl::BinaryOp::LogicalAnd;
  builder_.branchIf(left, isAnd ? undecided : merge, isAnd ? merge : undecided, merge);
  builder_.beginBlock(undecided);
  Id right = value(expr.operand(1));
  Id evaluated = builder_.block();
  builder_.continueAt(merge);
  return code_.op(spv::OpPhi, expr.type, {left, decided, right, evaluated});
}

[[gnu::noinline]] Term FunctionWriter::builtinOnMemory(const Expr& expr) {
  switch (expr.builtin) {
    case Builtin::WorkgroupBarrier:
      memory_.early.isWatching = false;
      barrier(code_, spv::MemorySemanticsWorkgroupMemoryMask);
      return {};
    case Builtin::TextureBarrier: barrier(code_, spv::MemorySemanticsImageMemoryMask); return {};
    case Builtin::StorageBarrier:
      memory_.makeBuffersCoherent();
      barrier(code_, spv::MemorySemanticsUniformMemoryMask);
      return {};
    default: break;
  }
  Place target = placeOf(expr.operand(0));
  if (expr.builtin == Builtin::ArrayLength) return memory_.arrayLength(target);
  if (expr.builtin == Builtin::WorkgroupUniformLoad) return workgroupUniformLoad(code_, memory_, target);
  std::vector<Term> arguments;
  for (const Expr* operand : expr.operands.subspan(1)) arguments.push_back(value(*operand));
  return atomicBuiltin(code_, memory_, expr.builtin, expr.type, target, arguments);
}

[[gnu::noinline]] Term FunctionWriter::call(const Expr& expr, const Place* result) {
  Words operands{0};
  std::vector<Place> pointers;
  auto pass = [&](const Place& place) {
    if (place.storage == spv::StorageClassFunction) operands.push_back(place.variable);
    for (const Place::Step& step : place.path) {
      if (step.member == Place::Step::kElement) operands.push_back(step.index);
    }
  };
  for (const Expr* argument : expr.operands) {
    if (isPassedByPlace(argument->type)) {
      locate(*argument, pointers.emplace_back());
      pass(pointers.back());
    } else {
      operands.push_back(value(*argument));
    }
  }
  if (result) pass(pointers.emplace_back(*result));
  footprint_.calls.push_back(expr.function->index);
  memory_.early.noteCall(*expr.function, pointers);
  operands[0] = instances_.request(builder_, *expr.function, std::move(pointers));
  return code_.op(spv::OpFunctionCall, result ? wgsl::voidType() : expr.type, operands);
}

Place FunctionWriter::placeOf(const Expr& expr) {
  Place place;
  locate(expr, place);
  return place;
}

void FunctionWriter::locate(const Expr& expr, Place& place) {
  if (isKnown(expr)) return locateValue(expr, place);
  switch (expr.kind) {
    case ExprKind::AddressOf:
    case ExprKind::Deref: return locate(expr.operand(0), place);
    case ExprKind::Member: locate(expr.operand(0), place); return memory_.narrowToPart(place, expr.member);
    case ExprKind::Index: locate(expr.operand(0), place); return memory_.narrowToElement(place, value(expr.operand(1)));
    default: return locateValue(expr, place);
  }
}

[[gnu::noinline]] void FunctionWriter::locateValue(const Expr& expr, Place& place) {
  if (isKnown(expr)) {
    wgsl::Value constant = code_.overrides.valueOf(expr);
    place = constant.parts ? memory_.table(value(expr)) : memory_.local(expr.type);
    if (!constant.parts) memory_.clear(place);
  } else if (expr.kind == ExprKind::Load && expr.operand(0).access == wgsl::Access::Read) {
    locate(expr.operand(0), place);
  } else if (expr.kind != ExprKind::Variable) {
    place = memory_.local(expr.type);
    build(place, expr);
  } else if (expr.variable->isGlobal) {
    place = memory_.global(*expr.variable);
  } else {
    Local& local = locals_[expr.variable->index];
    if (!local.place.variable) {
      // The copy is made where the value is defined, so that all uses share it and no loop repeats it.
      local.place = memory_.local(expr.type);
      builder_.insertAt(local.definedAt, [&] { memory_.store(local.place, local.value); });
    }
    place = local.place;
  }
}

// No part of the expression can see the place, so it may be written piece by piece.
[[gnu::noinline]] void FunctionWriter::build(const Place& fresh, const Expr& expr) {
  if (isKnown(expr) || !isLarge(expr.type)) {
    assign(fresh, expr);
  } else if (expr.kind == ExprKind::Construct) {
    for (uint32_t i = 0; i < expr.operands.size(); ++i) build(memory_.partOf(fresh, i), expr.operand(i));
  } else if (expr.kind == ExprKind::Call) {
    call(expr, &fresh);
  } else if (expr.kind == ExprKind::Builtin) {
    Place source = placeOf(expr.operand(0));
    betweenWorkgroupBarriers(code_, [&] { memory_.copy(fresh, source); });
  } else {
    assign(fresh, expr);
  }
}

}  // namespace situ::spirv
