// Declarations of values, variables and functions.
#include "wgsl/checker.h"

namespace situ::wgsl {

// Gives the declaration's type in `type`, and its initializer, if any, converted to that.
Expr* Checker::initializer(const Declaration& declaration, const Type*& type, Phase latest, const char* what) {
  type = declaration.type ? this->type(*declaration.type) : nullptr;
  if (!declaration.value) return nullptr;
  Expr* initial = value(*declaration.value);
  requirePhase(initial, latest, what);
  if (!type) type = declaration.kind == DeclarationKind::Const ? initial->type : types_.concrete(initial->type);
  return coerce(initial, type, what);
}

VariableFacts* Checker::makeVariable(Entity& entity, VariableKind kind, const Type* type) {
  VariableFacts* variable = entity.variable = arena_.make<VariableFacts>();
  std::vector<const Variable*>& list = function_ ? locals_ : kind == VariableKind::Override ? overrides_ : globals_;
  variable->kind = kind;
  variable->isGlobal = !function_;
  variable->index = list.size();
  variable->name = textOf(entity.declaration->symbol);
  variable->span = entity.declaration->span;
  variable->type = type;
  list.push_back(variable);
  return variable;
}

void Checker::constant(Entity& entity) {
  const Type* type = nullptr;
  entity.value = initializer(*entity.declaration, type, Phase::Const, "the initializer of a 'const'")->value;
}

void Checker::overrideDeclaration(Entity& entity) {
  const Declaration& declaration = *entity.declaration;
  const Attributes found = attributes(declaration.attributes, {AttributeKind::Id}, "an override");
  const Type* type = nullptr;
  const Expr* initial = initializer(declaration, type, Phase::Override, "the initializer of an 'override'");
  REJECT_IF(!type->isScalar(), declaration.span, "an override must be a scalar, not {}", type);
  VariableFacts* variable = makeVariable(entity, VariableKind::Override, type);
  variable->initializer = initial;

  Override& reflected = module_.reflection.overrides.emplace_back();
  if (const Attribute* id = found[AttributeKind::Id]) {
    reflected.id = attributeNumber(*id, 0, UINT16_MAX);
    if (const Variable* other = std::exchange(overrideIds_[*reflected.id], variable)) {
      failWithNote(id->span, describe("two overrides have the id {}", *reflected.id), other->span, "this is the other");
    }
  }
}

void Checker::globalVariable(Entity& entity) {
  const Declaration& declaration = *entity.declaration;
  const Type* type = nullptr;
  const Expr* initial = initializer(declaration, type, Phase::Override, "the initializer of a module-scope 'var'");
  VariableFacts& variable = *makeVariable(entity, VariableKind::Var, type);
  variable.initializer = initial;
  if (const Node* space = declaration.space) {
    REJECT_IF(type->isHandle(), space->span, "a texture or sampler takes no address space");
    variable.space = AddressSpace{enumerant(*space, WordKind::AddressSpace, "an address space")};
    variable.access = accessMode(variable.space, space->next);
    REJECT_IF(variable.space == AddressSpace::Function, space->span,
              "the function address space is for variables inside functions; use var<private>");
    checkStoreType(type, variable.space, variable.access, declaration.type ? declaration.type->span : declaration.span);
  } else {
    REJECT_IF(!type->isHandle(), declaration.span,
              "a module-scope variable needs an address space, such as var<private> or var<storage>");
    variable.space = AddressSpace::Handle;
    variable.access = Access::Read;
  }
  REJECT_IF(initial && variable.space != AddressSpace::Private, initial->span,
            "a variable in the {} address space cannot have an initializer", nameOf(variable.space));
  bindResource(variable, declaration);
}

void Checker::bindResource(VariableFacts& variable, const Declaration& declaration) {
  if (variable.space != AddressSpace::Uniform && variable.space != AddressSpace::Storage &&
      variable.space != AddressSpace::Handle) {
    attributes(declaration.attributes, {}, "a variable that is not a buffer, texture or sampler");
    return;
  }
  const Attributes found =
      attributes(declaration.attributes, {AttributeKind::Group, AttributeKind::Binding}, "a variable");
  REJECT_IF(!found[AttributeKind::Group] || !found[AttributeKind::Binding], declaration.span,
            "'{}' is a resource, so it needs both @group and @binding", variable.name);
  variable.group = attributeNumber(*found[AttributeKind::Group], 0);
  variable.binding = attributeNumber(*found[AttributeKind::Binding], 0);
}

void Checker::localVariable(Entity& entity) {
  const Declaration& declaration = *entity.declaration;
  const bool isLet = declaration.kind == DeclarationKind::Let;
  const Type* type = nullptr;
  const Expr* initial = initializer(declaration, type, Phase::Runtime, "the initializer");
  if (const Node* space = declaration.space) {
    REJECT_IF(AddressSpace{enumerant(*space, WordKind::AddressSpace, "an address space")} != AddressSpace::Function,
              space->span, "a variable in the {} address space belongs at module scope", textOf(space->symbol));
    accessMode(AddressSpace::Function, space->next);
  }
  if (!isLet) checkStoreType(type, AddressSpace::Function, Access::ReadWrite, declaration.span);
  makeVariable(entity, isLet ? VariableKind::Let : VariableKind::Var, type)->initializer = initial;
}

void Checker::assertion(const Node& condition) {
  const Expr* asserted = this->condition(condition);
  requirePhase(asserted, Phase::Const, "the condition of 'const_assert'");
  REJECT_IF(!asserted->value.integer, asserted->span, "this assertion is false");
}

void Checker::parameters(FunctionFacts& function, const Declaration& declaration) {
  using enum syntax::AttributeKind;
  for (Declaration* parameter = declaration.members; parameter; parameter = parameter->next) {
    const Type* type = this->type(*parameter->type);
    REJECT_IF(!type->has(kConstructible) && type->kind != TypeKind::Pointer && !type->isHandle(), parameter->type->span,
              "a parameter cannot have the type {}, which is not constructible; pass a pointer", type);
    parameter->entity = scratch_.make(Entity{parameter, Entity::State::Checked});
    localEntities_.push_back(parameter->entity);
    VariableFacts* variable = makeVariable(*parameter->entity, VariableKind::Parameter, type);
    if (function.isEntryPoint) {
      variable->io =
          io(attributes(parameter->attributes, {Builtin, Location, Interpolate, Invariant}, "a parameter"), type);
    } else {
      attributes(parameter->attributes, {}, "a parameter of a function that is not an entry point");
    }
  }
  function.parameters = keep(locals_);
}

void Checker::function(Entity& entity) {
  using enum syntax::AttributeKind;
  const Declaration& declaration = *entity.declaration;
  FunctionFacts& function = *(entity.function = function_ = arena_.make<FunctionFacts>());
  function.name = textOf(declaration.symbol);
  function.span = declaration.span;
  function.index = functions_.size();
  functions_.push_back(&function);
  locals_.clear();
  accesses_.clear();
  localWrites_.clear();
  hasFailedStatement_ = false;

  const Attributes found =
      attributes(declaration.attributes, {Compute, Vertex, Fragment, WorkgroupSize, MustUse, Diagnostic}, "a function");
  applyFilters(declaration.attributes);
  stageAttributes(function, found);
  parameters(function, declaration);
  function.result = declaration.type ? type(*declaration.type) : voidType();
  REJECT_IF(declaration.type && !function.result->has(kConstructible), declaration.type->span,
            "a function cannot return {}, which is not constructible", function.result);
  function.mustUse = found[MustUse];
  REJECT_IF(function.mustUse && !declaration.type, found[MustUse]->span, "@must_use needs a function with a result");
  if (function.isEntryPoint) {
    const Attributes ofResult =
        attributes(declaration.resultAttributes, {Builtin, Location, Interpolate, Invariant}, "a result");
    checkSignature(function, {"the result", declaration.type ? declaration.type->span : function.span, function.result,
                              0, io(ofResult, function.result)});
  } else {
    attributes(declaration.resultAttributes, {}, "the result of a function that is not an entry point");
  }

  function.body = block(*declaration.body);
  const Span end{declaration.body->span.offset + declaration.body->span.length - 1, 1};
  REJECT_IF(declaration.type && (function.body.behaviors & kNext) && !hasFailedStatement_, end,
            "'{}' can reach its end without returning a value of type {}", function.name, function.result);

  function.locals = keep(locals_);
  function.accesses = arena_.copy(std::span(accesses_));
  function.localWrites = arena_.copy(std::span(localWrites_));
  const auto callees = arena_.array<const Function*>(entity.uses.size());
  const auto globals = arena_.array<const Variable*>(entity.uses.size());
  size_t calleeCount = 0;
  size_t globalCount = 0;
  for (const Entity* used : entity.uses) {
    const DeclarationKind kind = used->declaration->kind;
    if (kind == DeclarationKind::Var) globals[globalCount++] = used->variable;
    if (kind == DeclarationKind::Function) {
      callees[calleeCount++] = used->function;
    } else {
      function.usesOverrides |= kind == DeclarationKind::Override || !used->uses.empty();
    }
  }
  function.callees = callees.first(calleeCount);
  function.globals = globals.first(globalCount);
}

}  // namespace situ::wgsl
