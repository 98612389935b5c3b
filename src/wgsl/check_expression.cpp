// Expressions other than calls. Each is folded as soon as it is made, if all its operands are constants.
#include <algorithm>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

void inheritView(Expr* view, const Expr* from) {
  view->space = from->space;
  view->access = from->access;
  view->root = from->root;
  view->isPartial = from->isPartial;
}

// A part of a reference is a reference.
Expr* asPartOf(Expr* part, const Expr* whole) {
  if (!whole->isReference) return part;
  inheritView(part, whole);
  part->isReference = part->isPartial = true;
  return part;
}

[[noreturn, gnu::cold, gnu::noinline]] void failMember(const Type* type, std::string_view name, Span span) {
  std::vector<std::string_view> names;
  for (const Member& member : type->members) names.push_back(member.name);
  fail(span, "{} has no member '{}'{}", type, name, suggestion(name, names));
}

}  // namespace

// The functions that this calls are kept out of line, so that each level of an expression takes little stack.
Expr* Checker::expression(const Node& node) {
  if (node.kind == NodeKind::Literal) {
    if (node.value.type->has(kHasF16)) requireExtension(enabled_.f16, "f16", "the suffix 'h'", node.span);
    return makeConstant(node.value, node.span);
  }
  if (node.kind == NodeKind::Name) return named(node);
  if (node.kind == NodeKind::Call) return call(node, false);
  Expr* first = expression(*node.first);
  switch (node.kind) {
    case NodeKind::Unary: return unary(node, first);
    case NodeKind::Binary: return binary(node, first);
    case NodeKind::AddressOf: return addressOf(node.span, first);
    case NodeKind::Deref: return dereference(node.span, first);
    case NodeKind::Member: return member(node, first);
    default: return index(node, first);
  }
}

Expr* Checker::makeConstant(Value value, Span span) {
  Expr* expr = new (arena_.allocate(sizeof(Expr))) Expr{.phase = Phase::Const, .span = span, .type = value.type};
  expr->value = value;
  return expr;
}

// `operands` must be in the module's arena.
Expr* Checker::makeExpr(ExprKind kind, const Type* type, Span span, Arguments operands) {
  Expr* expr = new (arena_.allocate(sizeof(Expr))) Expr{
      .kind = kind, .phase = Phase::Const, .span = span, .type = type, .operands = {operands.data(), operands.size()}};
  for (const Expr* operand : operands) {
    expr->phase = std::max(expr->phase, operand->phase);
    expr->hasCall |= operand->hasCall;
  }
  return expr;
}

Expr* Checker::makeExpr(ExprKind kind, const Type* type, Span span, Expr* first, Expr* second) {
  const Arguments operands = arena_.array<Expr*>(second ? 2 : 1);
  operands[0] = first;
  if (second) operands[1] = second;
  return makeExpr(kind, type, span, operands);
}

Expr* Checker::fold(Expr* expr) {
  if (!isUnevaluated_) {
    foldOrCheck(expr);
    return expr;
  }
  try {
    foldOrCheck(expr);
  } catch (const Failure& failure) {
    if (failure.isFatal) throw;
    // The error does not count. The value is never used, but back ends must be able to write code for it.
    budget_.spend(kWorkPerCaughtFailure, expr->span);
    if (expr->phase == Phase::Const) return makeConstant(Value{expr->type}, expr->span);
    if (expr->kind == ExprKind::Index) const_cast<Expr&>(expr->operand(1)).value.integer = 0;
  }
  return expr;
}

void Checker::foldOrCheck(Expr* expr) {
  const size_t count = expr->operands.size();
  Value few[4];
  if (expr->phase != Phase::Const) {
    bool hasConstant = false;
    for (size_t i = 0; i < std::min(count, std::size(few)); ++i) {
      if (expr->operand(i).phase != Phase::Const) continue;
      few[i] = expr->operand(i).value;
      hasConstant = true;
    }
    if (hasConstant) checkKnownOperands(*expr, few);
    return;
  }
  const std::span<Value> values = count <= std::size(few) ? std::span(few, count) : scratch_.array<Value>(count);
  for (size_t i = 0; i < count; ++i) values[i] = expr->operand(i).value;
  expr->value = evaluator_.evaluate(*expr, values);
  expr->kind = ExprKind::Constant;
  expr->operands = {};
}

// Only a constant can be abstract, and so only a constant converts by itself.
Expr* Checker::convertConstant(Expr* expr, const Type* type) {
  if (isUnevaluated_) return fold(makeExpr(ExprKind::Convert, type, expr->span, expr));
  expr->value = evaluator_.convert(expr->value, type, expr->span);
  expr->type = type;
  return expr;
}

Expr* Checker::coerce(Expr* expr, const Type* type, const char* what) {
  if (expr->type == type) return expr;
  if (!convertsTo(expr->type, type)) {
    const Type* found = expr->type;
    std::string advice;
    if (type->kind <= TypeKind::Vector && found->kind <= TypeKind::Vector && widthOf(type) == widthOf(found)) {
      advice = describe("; convert it with {}(...)", type);
    } else if (type->kind == TypeKind::Pointer && type->element == found) {
      advice = "; take a variable's address with '&'";
    } else if (found->kind == TypeKind::Pointer && found->element == type) {
      advice = "; read through the pointer with '*'";
    }
    fail(expr->span, "{} must have the type {}, not {}{}", what, type, found, advice);
  }
  return convertConstant(expr, type);
}

void Checker::requirePhase(const Expr* expr, Phase latest, const char* what) const {
  if (expr->phase <= latest) return;
  const char* wanted = latest == Phase::Const ? "a const expression" : "a const or override expression";
  const auto isLate = [&](const Expr* operand) { return operand->phase > latest; };
  while (expr->kind != ExprKind::Call && std::any_of(expr->operands.begin(), expr->operands.end(), isLate)) {
    expr = *std::find_if(expr->operands.begin(), expr->operands.end(), isLate);
  }
  fail(expr->span, "{} must be {}, but this is not known until {}", what, wanted,
       expr->phase == Phase::Override ? "a pipeline is made" : "the shader runs");
}

void Checker::noteAccess(const Expr& view, bool isWrite) {
  VariableFacts& root = factsOf(view.root);
  (isWrite ? root.isWritten : root.isRead) = true;
  if (view.space == AddressSpace::Function) {
    if (isWrite) localWrites_.push_back({view.span.offset, root.index});
  } else if (root.isGlobal && root.access == Access::ReadWrite &&
             std::exchange(isWrite ? root.lastWriter : root.lastReader, function_) != function_) {
    accesses_.push_back({&root, isWrite});
  }
}

Expr* Checker::load(Expr* expr) {
  if (!expr->isReference) return expr;
  if (!expr->type->has(kConstructible) && !expr->type->isHandle()) {
    REJECT_IF(expr->type->kind == TypeKind::Atomic, expr->span,
              "an atomic cannot be read directly; pass its address to atomicLoad or another atomic function");
    fail(expr->span, "{} cannot be read as a whole; use a part of it, or take its address with '&'", expr->type);
  }
  noteAccess(*expr, false);
  return makeExpr(ExprKind::Load, expr->type, expr->span, expr);
}

[[gnu::noinline]] Expr* Checker::named(const Node& node) {
  const Entity* entity = resolve(node);
  if (!entity || (!entity->variable && !entity->value.type)) failName(node, "a value");
  if (node.first) expectTemplateArguments(node, 0, 0);
  const Variable* variable = entity->variable;
  if (!variable) return makeConstant(entity->value, node.span);

  Expr* expr = makeExpr(ExprKind::Variable, variable->type, node.span, Arguments{});
  expr->phase = variable->kind == VariableKind::Override ? Phase::Override : Phase::Runtime;
  expr->variable = variable;
  if (variable->kind == VariableKind::Var) {
    REJECT_IF(!function_, node.span, "the variable '{}' can only be used inside a function", variable->name);
    expr->isReference = true;
    expr->space = variable->space;
    expr->access = variable->access;
    expr->root = variable;
  } else if (variable->type->kind == TypeKind::Pointer && variable->initializer) {
    inheritView(expr, variable->initializer);
  } else if (variable->type->kind == TypeKind::Pointer) {
    expr->space = variable->type->space;
    expr->access = variable->type->access;
    expr->root = variable;
  }
  return expr;
}

[[gnu::noinline]] Expr* Checker::unary(const Node& node, Expr* operand) {
  const UnaryOp op{node.op};
  operand = load(operand);
  const Match match = matchOverload(overloadsOf(op), {&operand, 1}, nameOf(op), node.span);
  Expr* expr = makeExpr(ExprKind::Unary, match.result, node.span, convert(operand, match.parameters[0]));
  expr->unary = op;
  return fold(expr);
}

[[gnu::noinline]] Expr* Checker::binary(const Node& node, Expr* left) {
  const BinaryOp op{node.op};
  const Arguments operands = arena_.array<Expr*>(2);
  operands[0] = left = load(left);
  const bool wasUnevaluated = isUnevaluated_;
  isUnevaluated_ |= op >= BinaryOp::LogicalAnd && left->phase == Phase::Const && left->type->kind == TypeKind::Bool &&
                    shortCircuits(op, left->value);
  operands[1] = value(*node.first->next);
  isUnevaluated_ = wasUnevaluated;

  const Match match = matchOverload(overloadsOf(op), operands, nameOf(op), node.span);
  for (int i = 0; i < 2; ++i) operands[i] = convert(operands[i], match.parameters[i]);
  Expr* expr = makeExpr(ExprKind::Binary, match.result, node.span, operands);
  expr->binary = op;
  return fold(expr);
}

[[gnu::noinline]] Expr* Checker::addressOf(Span span, Expr* reference) {
  REJECT_IF(!reference->isReference, reference->span, "'&' needs a variable or a part of one, and this is a value");
  REJECT_IF(reference->space == AddressSpace::Handle, span, "a texture or sampler has no address");
  REJECT_IF((reference->kind == ExprKind::Member || reference->kind == ExprKind::Index) &&
                reference->operand(0).type->isVector(),
            span, "a vector's component has no address");
  Expr* pointer = makeExpr(ExprKind::AddressOf, types_.pointer(reference->space, reference->type, reference->access),
                           span, reference);
  inheritView(pointer, reference);
  return pointer;
}

[[gnu::noinline]] Expr* Checker::dereference(Span span, Expr* pointer) {
  REJECT_IF(pointer->type->kind != TypeKind::Pointer, pointer->span, "'*' needs a pointer, not {}", pointer->type);
  Expr* reference = makeExpr(ExprKind::Deref, pointer->type->element, span, pointer);
  inheritView(reference, pointer);
  reference->isReference = true;
  return reference;
}

[[gnu::noinline]] Expr* Checker::index(const Node& node, Expr* base) {
  if (base->type->kind == TypeKind::Pointer) base = dereference(base->span, base);
  REJECT_IF(base->type->kind < TypeKind::Vector || base->type->kind > TypeKind::Array, base->span,
            "only an array, matrix or vector can be indexed, not {}", base->type);
  Expr* position = value(*node.first->next);
  REJECT_IF(!position->type->isInteger(), position->span, "an index must be i32 or u32, not {}", position->type);
  if (position->phase != Phase::Const) base = concretize(base);
  return fold(asPartOf(makeExpr(ExprKind::Index, base->type->element, node.span, base, concretize(position)), base));
}

[[gnu::noinline]] Expr* Checker::member(const Node& node, Expr* base) {
  if (base->type->kind == TypeKind::Pointer) base = dereference(base->span, base);
  const std::string_view name = textOf(node.symbol);
  const auto length = static_cast<uint32_t>(name.size());
  const Span nameSpan{node.span.offset + node.span.length - length, length};
  const Type* type = base->type;
  if (type->isVector()) return swizzle(node, base, nameSpan);
  if (type->kind != TypeKind::Struct) failMember(type, name, nameSpan);

  uint32_t position = 0;
  if (type->name.starts_with("__")) {
    position = name == type->members[1].name;
  } else {
    const std::span<const uint64_t> byName = static_cast<const StructType*>(type)->membersByName;
    position = *std::lower_bound(byName.begin(), byName.end() - 1, uint64_t{node.symbol} << 32);
  }
  if (type->members[position].name != name) failMember(type, name, nameSpan);
  Expr* expr = asPartOf(makeExpr(ExprKind::Member, type->part(position), node.span, base), base);
  expr->member = position;
  return fold(expr);
}

Expr* Checker::swizzle(const Node& node, Expr* base, Span nameSpan) {
  const std::string_view name = textOf(node.symbol);
  const std::string_view letters = name[0] >= 'w' ? "xyzw" : "rgba";
  const Type* type = base->type;
  std::array<uint8_t, 4> components{};
  for (size_t i = 0; i < name.size(); ++i) {
    const size_t component = letters.find(name[i]);
    REJECT_IF(i == 4 || component == std::string_view::npos, nameSpan,
              "{} has no member '{}'; a swizzle is one to four letters, all from xyzw or all from rgba", type, name);
    REJECT_IF(component >= type->count, nameSpan, "{} has no component '{}'", type, name.substr(i, 1));
    components[i] = component;
  }
  if (name.size() == 1) {
    Expr* expr = asPartOf(makeExpr(ExprKind::Member, type->element, node.span, base), base);
    expr->member = components[0];
    return fold(expr);
  }
  Expr* expr = makeExpr(ExprKind::Swizzle, vectorType(type->element->kind, name.size()), node.span, load(base));
  expr->swizzle = components;
  return fold(expr);
}

}  // namespace situ::wgsl
