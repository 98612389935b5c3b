// Statements, and the ways in which control leaves them.
#include <algorithm>

#include "wgsl/checker.h"

namespace situ::wgsl {

using syntax::StatementKind;

template <typename T>
T* Checker::makeStatement(StmtKind kind, const Statement& source, Behaviors behaviors) {
  T* result = new (arena_.allocate(sizeof(T))) T;
  result->kind = kind;
  result->behaviors = behaviors;
  result->span = source.span;
  return result;
}

Block Checker::block(const Statement& source, Enclosure* loop) {
  const Filters outer = filters_;
  statementAttributes(source.attributes);
  const Block result = statements(source.body, loop);
  filters_ = outer;
  return result;
}

// `loop` is given when these are the body of a `loop` statement.
Block Checker::statements(const Statement* first, Enclosure* loop) {
  const size_t start = openStatements_.size();
  for (const Statement* source = first; source; source = source->next) {
    addStatement(*source);
    if (loop && loop->firstContinue.length && source->kind == StatementKind::Declare) {
      source->declaration->entity->skippedIn = loop;
    }
  }
  return finishBlock(start);
}

// Makes a block of the open statements from `first` on.
Block Checker::finishBlock(size_t first) {
  const std::span<const Stmt* const> all = arena_.copy(std::span(openStatements_).subspan(first));
  openStatements_.resize(first);
  Block result;
  size_t reachable = 0;
  while (reachable < all.size() && (result.behaviors & kNext)) {
    result.behaviors = (result.behaviors & ~kNext) | all[reachable++]->behaviors;
  }
  result.statements = all.first(reachable);
  result.unreachable = all.subspan(reachable);
  return result;
}

void Checker::addStatement(const Statement& source) {
  const Filters outerFilters = filters_;
  Enclosure* const outerEnclosure = enclosure_;
  const size_t openCount = openStatements_.size();
  const Stmt* result = nullptr;
  try {
    statementAttributes(source.attributes);
    switch (source.kind) {
      case StatementKind::If: result = ifStatement(source); break;
      case StatementKind::Switch: result = switchStatement(source); break;
      case StatementKind::Loop: result = loopStatement(source); break;
      case StatementKind::For: result = forStatement(source); break;
      case StatementKind::Block: {
        auto* nested = makeStatement<BlockStmt>(StmtKind::Block, source);
        nested->block = statements(source.body, nullptr);
        nested->behaviors = nested->block.behaviors;
        result = nested;
        break;
      }
      default: result = simpleStatement(source);
    }
  } catch (Failure& failure) {
    openStatements_.resize(openCount);
    recover(source, failure);
  }
  filters_ = outerFilters;
  enclosure_ = outerEnclosure;
  if (result) openStatements_.push_back(result);
}

void Checker::recover(const Statement& source, Failure& failure) {
  hasFailedStatement_ = true;
  if (source.kind == StatementKind::Declare) source.declaration->entity->state = Entity::State::Failed;
  report(failure);
}

// Null for a statement that leaves nothing to run.
const Stmt* Checker::simpleStatement(const Statement& source) {
  switch (source.kind) {
    case StatementKind::Declare: {
      Entity& entity =
          *(source.declaration->entity = scratch_.make(Entity{source.declaration, Entity::State::Checked}));
      localEntities_.push_back(&entity);
      if (source.declaration->kind == DeclarationKind::Const) {
        constant(entity);
        return nullptr;
      }
      localVariable(entity);
      auto* result = makeStatement<DeclareStmt>(StmtKind::Declare, source);
      result->variable = entity.variable;
      return result;
    }
    case StatementKind::Assign:
    case StatementKind::Update:
      if (source.target) return assignment(source);
      [[fallthrough]];
    case StatementKind::Call: {
      auto* result = makeStatement<ValueStmt>(StmtKind::Evaluate, source);
      result->value = source.kind == StatementKind::Call ? call(*source.value, true) : value(*source.value);
      // A dropped constant keeps nothing of its value, so it need not fit a concrete type.
      return result->value->phase == Phase::Const ? nullptr : result;
    }
    case StatementKind::Assert: assertion(*source.value); return nullptr;
    case StatementKind::Discard:
      forbidIn({Stage::Compute, Stage::Vertex}, "discard", source.span);
      return makeStatement<Stmt>(StmtKind::Discard, source);
    default: return jump(source);
  }
}

const Stmt* Checker::jump(const Statement& source) {
  if (source.kind == StatementKind::Break) {
    REJECT_IF(!enclosure_, source.span, "'break' must be inside a loop or a switch");
    REJECT_IF(enclosure_->isInContinuing, source.span, "'break' cannot leave a 'continuing' block; use 'break if'");
    return makeStatement<Stmt>(StmtKind::Break, source, kBreak);
  }
  if (source.kind == StatementKind::Continue) {
    Enclosure* loop = enclosure_;
    while (loop && !loop->isLoop) loop = loop->outer;
    REJECT_IF(!loop, source.span, "'continue' must be inside a loop");
    REJECT_IF(loop->isInContinuing, source.span, "'continue' cannot be in its loop's 'continuing' block");
    if (!loop->firstContinue.length) loop->firstContinue = source.span;
    return makeStatement<Stmt>(StmtKind::Continue, source, kContinue);
  }
  for (const Enclosure* around = enclosure_; around; around = around->outer) {
    REJECT_IF(around->isInContinuing, source.span, "'return' cannot be in a 'continuing' block");
  }
  auto* result = makeStatement<ValueStmt>(StmtKind::Return, source, kReturn);
  const Type* expected = function_->result;
  REJECT_IF(!source.value && expected != voidType(), source.span, "'{}' must return a value of type {}",
            function_->name, expected);
  REJECT_IF(source.value && expected == voidType(), source.value->span,
            "'{}' declares no result, so it cannot return a value", function_->name);
  if (source.value) result->value = coerce(value(*source.value), expected, "the returned value");
  return result;
}

const Stmt* Checker::assignment(const Statement& source) {
  Expr* target = expression(*source.target);
  if (!target->isReference) {
    REJECT_IF(target->type->kind == TypeKind::Pointer, target->span,
              "cannot assign to a pointer; put '*' before it to assign to what it points at");
    REJECT_IF(target->kind == ExprKind::Swizzle, target->span,
              "cannot assign to a swizzle of several components; assign each, or the whole vector");
    const Node* base = source.target;
    while (base->kind == NodeKind::Member || base->kind == NodeKind::Index) base = base->first;
    REJECT_IF(base->kind != NodeKind::Name || resolve(*base)->declaration->kind == DeclarationKind::Var, target->span,
              "cannot assign to a value");
    failWithNote(target->span, describe("cannot assign to '{}', which is immutable", textOf(base->symbol)),
                 resolve(*base)->declaration->span, "it is declared here; only a 'var' can change");
  }
  if (target->access == Access::Read) {
    failWithNote(target->span, describe("cannot assign to '{}', which is read-only", target->root->name),
                 target->root->span,
                 target->space == AddressSpace::Storage ? "storage is read-only unless it is declared 'read_write'"
                                                        : "it is declared here");
  }
  REJECT_IF(target->type->kind == TypeKind::Atomic, target->span,
            "cannot assign to an atomic; use atomicStore or another atomic function");
  REJECT_IF(!target->type->has(kConstructible), target->span, "cannot assign to {}, which is not constructible",
            target->type);
  noteAccess(*target, true);

  const bool isUpdate = source.kind == StatementKind::Update;
  auto* result = makeStatement<AssignStmt>(isUpdate ? StmtKind::Update : StmtKind::Assign, source);
  result->target = target;
  result->op = source.op;
  if (!isUpdate) {
    result->value = coerce(value(*source.value), target->type, "the assigned value");
    return result;
  }

  noteAccess(*target, false);
  if (!source.value) {
    REJECT_IF(!target->type->isInteger(), target->span, "'++' and '--' need an i32 or a u32, not {}", target->type);
    result->value = makeConstant(integerValue(target->type, 1), source.span);
    return result;
  }
  Expr* operands[] = {target, value(*source.value)};
  const Match match = matchOverload(overloadsOf(source.op), operands, nameOf(source.op), source.span);
  REJECT_IF(match.result != target->type, source.span, "'{}=' gives {} here, which cannot be stored in {}",
            nameOf(source.op), match.result, target->type);
  const Expr* right = result->value = convert(operands[1], match.parameters[1]);
  if (right->phase == Phase::Const) checkKnownRightSide(source.op, target->type, right->value, right->span);
  return result;
}

Expr* Checker::condition(const Node& node) { return coerce(value(node), scalarType(TypeKind::Bool), "the condition"); }

const Stmt* Checker::ifStatement(const Statement& source) {
  size_t count = 0;
  for (const Statement* link = &source; link && link->kind == StatementKind::If; link = link->other) ++count;
  const std::span<IfStmt::Clause> clauses = arena_.array<IfStmt::Clause>(count);
  auto* result = makeStatement<IfStmt>(StmtKind::If, source, 0);
  result->clauses = clauses;
  const Statement* link = &source;
  for (IfStmt::Clause& clause : clauses) {
    clause.condition = condition(*link->value);
    clause.body = block(*link->body);
    result->behaviors |= clause.body.behaviors;
    link = link->other;
  }
  if (link) result->otherwise = block(*link);
  result->behaviors |= result->otherwise.behaviors;
  return result;
}

// Checks the selectors, and leaves the bodies.
std::span<SwitchStmt::Case> Checker::switchCases(const Statement& source, SwitchStmt& result) {
  Expr* selector = value(*source.value);
  REJECT_IF(!selector->type->isInteger(), selector->span, "a switch selects by i32 or u32, not {}", selector->type);
  const Type* common = selector->type;
  const Statement* defaultClause = nullptr;
  std::vector<Expr*> labels;
  for (const Statement* clause = source.body->body; clause; clause = clause->next) {
    if (clause->isDefault && defaultClause) {
      failWithNote(clause->span, "this switch has two defaults", defaultClause->span, "this is the first");
    }
    if (clause->isDefault) defaultClause = clause;
    for (const Node* node = clause->value; node; node = node->next) {
      Expr* label = labels.emplace_back(value(*node));
      REJECT_IF(labels.size() >= kMaxCaseSelectors, label->span, "this switch passes the limit of {} case selectors",
                kMaxCaseSelectors);
      requirePhase(label, Phase::Const, "a case selector");
      REJECT_IF(!label->type->isInteger() || !commonType(common, label->type), label->span,
                "this case has the type {}, and the switch selects by {}", label->type, types_.concrete(common));
      common = commonType(common, label->type);
    }
  }
  REJECT_IF(!defaultClause, (Span{source.span.offset, 6}), "a switch needs a 'default' case");
  common = types_.concrete(common);
  result.selector = convert(selector, common);

  const std::span<Value> values = arena_.array<Value>(labels.size());
  std::vector<std::pair<uint64_t, size_t>> sorted;
  for (size_t i = 0; i < labels.size(); ++i) {
    values[i] = convert(labels[i], common)->value;
    sorted.emplace_back(values[i].integer, i);
  }
  std::sort(sorted.begin(), sorted.end());
  for (size_t i = 1; i < sorted.size(); ++i) {
    if (sorted[i].first != sorted[i - 1].first) continue;
    failWithNote(labels[sorted[i].second]->span, describe("two cases select {}", values[sorted[i].second]),
                 labels[sorted[i - 1].second]->span, "this is the first");
  }

  const std::span<SwitchStmt::Case> cases = arena_.array<SwitchStmt::Case>(lengthOf(source.body->body));
  const Statement* clause = source.body->body;
  size_t taken = 0;
  for (SwitchStmt::Case& item : cases) {
    item.selectors = values.subspan(taken, lengthOf(clause->value));
    item.isDefault = clause->isDefault;
    taken += item.selectors.size();
    clause = clause->next;
  }
  return cases;
}

const Stmt* Checker::switchStatement(const Statement& source) {
  auto* result = makeStatement<SwitchStmt>(StmtKind::Switch, source, 0);
  const std::span<SwitchStmt::Case> cases = switchCases(source, *result);
  result->cases = cases;
  statementAttributes(source.body->attributes);
  Enclosure enclosure{enclosure_};
  enclosure_ = &enclosure;
  const Statement* clause = source.body->body;
  for (SwitchStmt::Case& item : cases) {
    item.body = block(*clause->body);
    result->behaviors |= item.body.behaviors;
    clause = clause->next;
  }
  enclosure_ = enclosure.outer;
  if (result->behaviors & kBreak) result->behaviors = (result->behaviors & ~kBreak) | kNext;
  return result;
}

// Also the loop of a `for` or `while` statement.
const Stmt* Checker::loopStatement(const Statement& source) {
  auto* result = makeStatement<LoopStmt>(StmtKind::Loop, source);
  Enclosure enclosure{enclosure_, true};
  enclosure_ = &enclosure;
  if (source.kind == StatementKind::For) {
    if (source.value) result->condition = condition(*source.value);
    result->continuing = statements(source.other, nullptr);
    result->body = block(*source.body);
  } else {
    statementAttributes(source.body->attributes);
    result->body = statements(source.body->body, &enclosure);
    if (const Statement* continuing = source.other) {
      enclosure.isInContinuing = true;
      statementAttributes(continuing->attributes);
      result->continuing = statements(continuing->body, nullptr);
      if (continuing->value) result->breakIf = condition(*continuing->value);
    }
  }
  enclosure_ = enclosure.outer;

  const Behaviors body = result->body.behaviors;
  const bool breaks = result->condition || (body & kBreak) || (result->breakIf && body != kReturn);
  result->behaviors = (body & kReturn) | (breaks ? kNext : 0);
  REJECT_IF(!result->behaviors && !hasFailedStatement_,
            (Span{source.span.offset, source.kind == StatementKind::For ? 3u : 4u}),
            "this loop never ends: it reaches no 'break' and no 'return'");
  return result;
}

const Stmt* Checker::forStatement(const Statement& source) {
  if (!source.initializer) return loopStatement(source);
  const size_t start = openStatements_.size();
  addStatement(*source.initializer);
  const Stmt* loop = loopStatement(source);
  openStatements_.push_back(loop);
  auto* result = makeStatement<BlockStmt>(StmtKind::Block, source, loop->behaviors);
  result->block = finishBlock(start);
  return result;
}

}  // namespace situ::wgsl
