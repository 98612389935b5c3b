// Calls of the module's functions, of built-in functions and of value constructors.
#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

void checkConstantRange(const Expr& argument, const char* what, int least, int most) {
  REJECT_IF(argument.phase != Phase::Const, argument.span, "{} must be a const expression", what);
  for (uint32_t i = 0; i < widthOf(argument.type); ++i) {
    const int64_t lane = laneOf(argument.value, i).integer;
    REJECT_IF(lane < least || lane > most, argument.span, "{} must be from {} to {}, not {}", what, least, most, lane);
  }
}

// The arguments that must be constants.
void checkConstantArguments(const Expr& call) {
  using enum Builtin;
  if (call.builtin == SubgroupBroadcast || call.builtin == QuadBroadcast) {
    checkConstantRange(call.operand(1), "the invocation's id", 0, call.builtin == QuadBroadcast ? 3 : 127);
  }
  if (call.builtin == TextureGather && call.operand(0).type->isScalar()) {
    checkConstantRange(call.operand(0), "the component", 0, 3);
  }
  if (inRange(call.builtin, TextureGather, TextureGatherCompare) ||
      inRange(call.builtin, TextureSample, TextureSampleLevel)) {
    const Expr& last = *call.operands.back();
    if (last.type->isVector() && last.type->element->isInteger()) checkConstantRange(last, "the offset", -8, 7);
  }
}

}  // namespace

[[gnu::noinline]] Expr* Checker::call(const Node& node, bool isStatement) {
  const Node* argument = node.first->next;
  const Arguments arguments = arena_.array<Expr*>(lengthOf(argument));
  for (Expr*& checked : arguments) {
    checked = value(*argument);
    argument = argument->next;
  }
  Expr* result = dispatchCall(node, arguments, isStatement);
  REJECT_IF(!isStatement && result->type == voidType(), node.span, "'{}' gives no value", textOf(node.first->symbol));
  return result;
}

[[gnu::noinline]] Expr* Checker::dispatchCall(const Node& node, Arguments arguments, bool isStatement) {
  const Node& callee = *node.first;
  const Entity* entity = resolve(callee);
  const Word& word = names_.word(entity ? 0 : callee.symbol);
  Expr* result = nullptr;
  bool mustUse = true;
  if (entity && entity->function) {
    expectTemplateArguments(callee, 0, 0);
    result = userCall(*entity->function, arguments, node.span);
    mustUse = entity->function->mustUse;
  } else if (word.kind == WordKind::Function) {
    const Builtin builtin{word.code};
    const uint32_t templateArguments = builtin == Builtin::Bitcast;
    expectTemplateArguments(callee, templateArguments, templateArguments);
    result = builtin == Builtin::Bitcast ? bitcast(node, arguments) : builtinCall(builtin, arguments, node.span);
    mustUse = result->type != voidType() && !isAtomic(builtin);
  } else if (!callee.first && (word.kind == WordKind::Shape || word.kind == WordKind::Array)) {
    result = construct(inferredType(word, arguments, node.span), arguments, node.span);
  } else {
    if (entity ? !entity->type : word.kind < WordKind::Type) failName(callee, "a function or a type");
    result = construct(type(callee), arguments, node.span);
  }
  REJECT_IF(isStatement && mustUse, node.span, "the result of '{}' must be used; write '_ = ' before it to drop it",
            textOf(callee.symbol));
  return result;
}

Expr* Checker::userCall(const FunctionFacts& callee, Arguments arguments, Span span) {
  REJECT_IF(!function_, span, "'{}' can only be called inside a function", callee.name);
  REJECT_IF(callee.isEntryPoint, span, "'{}' is an entry point, so it cannot be called", callee.name);
  if (arguments.size() != callee.parameters.size()) {
    failWithNote(span,
                 describe("'{}' takes {} argument{}, not {}", callee.name, callee.parameters.size(),
                          callee.parameters.size() == 1 ? "" : "s", arguments.size()),
                 callee.span, "it is declared here");
  }
  for (size_t i = 0; i < arguments.size(); ++i) {
    arguments[i] = coerce(arguments[i], callee.parameters[i]->type, "this argument");
  }
  Expr* expr = makeExpr(ExprKind::Call, callee.result, span, arguments);
  expr->phase = Phase::Runtime;
  expr->hasCall = true;
  expr->function = &callee;

  for (uint32_t i = 0; i < arguments.size(); ++i) {
    const Expr& argument = *arguments[i];
    if (argument.type->kind != TypeKind::Pointer) continue;
    const VariableFacts& parameter = factsOf(callee.parameters[i]);
    if (parameter.isRead) noteAccess(argument, false);
    if (parameter.isWritten) noteAccess(argument, true);
    // For uniformity, passing a pointer counts as a write whatever the callee does.
    if (argument.space == AddressSpace::Function) localWrites_.push_back({argument.span.offset, argument.root->index});
    if (argument.root->isGlobal && argument.access == Access::ReadWrite && (parameter.isRead || parameter.isWritten)) {
      globalArguments_.push_back({expr, i});
    }
  }
  checkArgumentAliases(*expr, budget_);
  return expr;
}

Expr* Checker::builtinCall(Builtin builtin, Arguments arguments, Span span) {
  const std::string_view name = nameOf(builtin);
  if (isSubgroupFunction(builtin)) requireExtension(enabled_.subgroups, "subgroups", name, span);
  const Match match = matchOverload(overloadsOf(builtin), arguments, name, span);
  for (size_t i = 0; i < arguments.size(); ++i) arguments[i] = convert(arguments[i], match.parameters[i]);
  Expr* expr = makeExpr(ExprKind::Builtin, match.result, span, arguments);
  expr->builtin = builtin;
  if (!isConstFunction(builtin)) {
    REJECT_IF(!function_, span, "'{}' is not a const function, so it can only be called inside a function", name);
    expr->phase = Phase::Runtime;
    expr->hasCall = true;
    checkConstantArguments(*expr);
    noteBuiltin(*expr);
  }
  return fold(expr);
}

// Records what the analyses of stages, aliases and uniformity need.
void Checker::noteBuiltin(Expr& call) {
  const Builtin builtin = call.builtin;
  const std::string_view name = nameOf(builtin);
  if (isAtomic(builtin)) {
    forbidIn({Stage::Vertex}, name, call.span);
    if (builtin != Builtin::AtomicStore) noteAccess(call.operand(0), false);
    if (builtin != Builtin::AtomicLoad) noteAccess(call.operand(0), true);
    return;
  }
  if (isBarrier(builtin)) {
    forbidIn({Stage::Vertex, Stage::Fragment}, name, call.span);
    if (builtin == Builtin::WorkgroupUniformLoad) noteAccess(call.operand(0), false);
  } else if (takesDerivative(builtin)) {
    forbidIn({Stage::Vertex, Stage::Compute}, name, call.span);
    call.severity = filters_.derivative;
  } else if (isSubgroupFunction(builtin)) {
    forbidIn({Stage::Vertex}, name, call.span);
    call.severity = filters_.subgroup;
  } else {
    return;
  }
  const UniformityScope scope = isSubgroupFunction(builtin) ? UniformityScope::Subgroup : UniformityScope::Workgroup;
  needsUniformity_[static_cast<int>(scope)] |= call.severity != Severity::Note;
}

void Checker::forbidIn(std::initializer_list<Stage> stages, std::string_view what, Span span) {
  for (const Stage stage : stages) {
    StageUse& use = function_->forbiddenIn[static_cast<int>(stage)];
    if (use.what.empty()) use = {span, what};
  }
}

Expr* Checker::bitcast(const Node& node, Arguments arguments) {
  const auto isNumeric = [](const Type* type) {
    return type->kind <= TypeKind::Vector && type->scalar()->kind != TypeKind::Bool;
  };
  const Type* target = type(*node.first->first);
  REJECT_IF(arguments.size() != 1, node.span, "bitcast takes 1 argument, not {}", arguments.size());
  const Type* source = arguments[0]->type;
  REJECT_IF(!isNumeric(target) || !isNumeric(source), node.span,
            "bitcast works on numbers and vectors of numbers, so it cannot turn {} into {}", source, target);
  if (source->has(kAbstract)) {
    const Type* halves = withScalar(source, TypeKind::F16);
    if (target->scalar()->kind == TypeKind::U32 && convertsTo(source, target)) {
      source = target;
    } else {
      source = enabled_.f16 && halves->size == target->size ? halves : types_.concrete(source);
    }
  }
  REJECT_IF(source->size != target->size, node.span, "bitcast cannot turn the {} bits of {} into the {} bits of {}",
            source->size * 8, source, target->size * 8, target);
  Expr* expr = makeExpr(ExprKind::Builtin, target, node.span, convert(arguments[0], source));
  expr->builtin = Builtin::Bitcast;
  return fold(expr);
}

// The type that `vec3(...)`, `mat2x2(...)` or `array(...)` makes.
const Type* Checker::inferredType(const Word& word, Arguments arguments, Span span) {
  const bool isArray = word.kind == WordKind::Array;
  if (arguments.empty()) {
    REJECT_IF(isArray || word.type->isMatrix(), span, "{}() has no arguments to take its type from", word.text);
    return withScalar(word.type, TypeKind::AbstractInt);
  }
  const Type* common = !isArray && word.type->isMatrix() ? scalarType(TypeKind::AbstractFloat) : nullptr;
  for (const Expr* argument : arguments) {
    const Type* part = argument->type;
    REJECT_IF(isArray ? !part->has(kConstructible) : part->kind > TypeKind::Matrix, argument->span,
              "{}(...) cannot take {}", word.text, part);
    if (!isArray) part = part->scalar();
    REJECT_IF(common && !commonType(common, part), argument->span,
              "the parts of {}(...) need one type, and {} does not go with {}", word.text, part, common);
    common = common ? commonType(common, part) : part;
  }
  return isArray ? types_.array(common, arguments.size(), nullptr, span) : withScalar(word.type, common->kind);
}

Expr* Checker::construct(const Type* type, Arguments arguments, Span span) {
  REJECT_IF(!type->has(kConstructible), span, "{} is not constructible", type);
  const Type* first = arguments.empty() ? nullptr : arguments[0]->type;
  if (arguments.size() == 1 && type->kind <= TypeKind::Matrix && first->kind <= TypeKind::Matrix &&
      withScalar(first, type->scalar()->kind) == type) {
    return first == type ? arguments[0] : fold(makeExpr(ExprKind::Convert, type, span, arguments));
  }
  REJECT_IF(first && type->isScalar(), span, "{}(...) converts one scalar", type);

  if (first && type->isVector()) {
    uint32_t components = 0;
    for (Expr*& argument : arguments) {
      components += widthOf(argument->type);
      argument = coerce(argument, vectorType(type->element->kind, widthOf(argument->type)), "this part of the vector");
    }
    REJECT_IF(components != 1 && components != type->count, span, "{} takes {} components, or 1 for all, not {}", type,
              type->count, components);
  } else if (first) {
    const bool takesScalars = type->isMatrix() && first->isScalar();
    const uint32_t expected = takesScalars ? type->scalars : type->count;
    REJECT_IF(arguments.size() != expected, span, "{} takes {} argument{}, not {}", type, expected,
              expected == 1 ? "" : "s", arguments.size());
    for (uint32_t i = 0; i < expected; ++i) {
      arguments[i] = coerce(arguments[i], takesScalars ? type->scalar() : type->part(i), "this argument");
    }
  }

  Expr* expr = first ? makeExpr(ExprKind::Construct, type, span, arguments) : makeConstant(Value{type}, span);
  REJECT_IF(expr->phase != Phase::Runtime && type->scalars > kMaxConstantScalars, span,
            "this value passes the limit of {} scalars in a constant", kMaxConstantScalars);
  return first ? fold(expr) : expr;
}

}  // namespace situ::wgsl
