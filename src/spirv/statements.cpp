#include "spirv/function_writer.h"
#include "spirv/operators.h"

namespace situ::spirv {

void FunctionWriter::block(const wgsl::Block& block) {
  for (const wgsl::Stmt* next : block.statements) {
    if (!builder_.block()) return;
    statement(*next);
  }
}

// A barrier in it says nothing of the code that follows.
void FunctionWriter::blockThatMayNotRun(const wgsl::Block& block) {
  bool wasEarly = memory_.early.isWatching;
  this->block(block);
  memory_.early.isWatching = wasEarly;
}

void FunctionWriter::statement(const wgsl::Stmt& statement) {
  using wgsl::StmtKind;
  switch (statement.kind) {
    case StmtKind::Block: return block(statement.as<wgsl::BlockStmt>().block);
    case StmtKind::Declare: return declare(*statement.as<wgsl::DeclareStmt>().variable);
    case StmtKind::Assign:
    case StmtKind::Update: return assignment(statement.as<wgsl::AssignStmt>());
    case StmtKind::Evaluate: return evaluate(*statement.as<wgsl::ValueStmt>().value);
    case StmtKind::If: return branch(statement.as<wgsl::IfStmt>());
    case StmtKind::Switch: return select(statement.as<wgsl::SwitchStmt>());
    case StmtKind::Loop: return loop(statement.as<wgsl::LoopStmt>());
    case StmtKind::Break: return jump(*breakTarget_);
    case StmtKind::Continue: return jump(*continueTarget_);
    case StmtKind::Return: return leave(statement.as<wgsl::ValueStmt>().value);
    case StmtKind::Discard: return;
  }
}

void FunctionWriter::declare(const wgsl::Variable& variable) {
  Local& local = locals_[variable.index];
  if (variable.kind == wgsl::VariableKind::Let) {
    if (isPassedByPlace(variable.type)) return locate(*variable.initializer, local.place);
    return bind(variable, value(*variable.initializer));
  }
  local.place = memory_.local(variable.type);
  if (variable.initializer && isLarge(variable.type)) {
    build(local.place, *variable.initializer);
  } else if (variable.initializer) {
    local.value = assign(local.place, *variable.initializer);
  } else {
    memory_.clear(local.place);
    if (variable.type->isInteger()) local.value = code_.zero(variable.type);
  }
  if (!variable.isWritten) local.loaded = local.value.range;
}

// Gives the value, unless that is large.
Term FunctionWriter::assign(const Place& target, const wgsl::Expr& source) {
  if (isLarge(source.type)) {
    if (source.phase != wgsl::Phase::Runtime) {
      memory_.fill(target, code_.overrides.valueOf(source));
    } else {
      memory_.copy(target, placeOf(source.kind == wgsl::ExprKind::Load ? source.operand(0) : source));
    }
    return {};
  }
  Term stored = value(source);
  memory_.store(target, stored);
  return stored;
}

void FunctionWriter::assignment(const wgsl::AssignStmt& assignment) {
  Place target = placeOf(*assignment.target);
  if (assignment.kind == wgsl::StmtKind::Assign) {
    assign(target, *assignment.value);
    return;
  }
  Term old = memory_.load(target);
  memory_.store(target, binary(code_, assignment.op, target.type, old, value(*assignment.value)));
}

void FunctionWriter::evaluate(const wgsl::Expr& expr) {
  if (!expr.hasCall) return;
  if (isPassedByPlace(expr.type)) {
    placeOf(expr);
  } else {
    value(expr);
  }
}

// With no `result`, a function that has one gives zero.
void FunctionWriter::leave(const wgsl::Expr* result) {
  if (result && isLarge(result->type)) build(result_, *result);
  if (returnType()->kind == TypeKind::Void) return builder_.endBlock(spv::OpReturn);
  builder_.endBlock(spv::OpReturnValue, {result ? value(*result) : code_.zero(function_.result)});
}

void FunctionWriter::jump(Target& target) {
  if (!builder_.block()) return;
  builder_.endBlock(spv::OpBranch, {target.label});
  target.isReached = true;
}

void FunctionWriter::arriveAt(const Target& merge) {
  builder_.beginBlock(merge.label);
  if (!merge.isReached) builder_.endBlock(spv::OpUnreachable);
}

void FunctionWriter::branch(const wgsl::IfStmt& branch) {
  std::vector<Target> merges;
  bool hasElse = !branch.otherwise.statements.empty();
  for (const wgsl::IfStmt::Clause& clause : branch.clauses) {
    Id condition = value(*clause.condition);
    Target& merge = merges.emplace_back(newTarget());
    merge.isReached = !hasElse && &clause == &branch.clauses.back();
    Id then = builder_.newId(), otherwise = merge.isReached ? merge.label : builder_.newId();
    builder_.branchIf(condition, then, otherwise, merge.label);
    builder_.beginBlock(then);
    blockThatMayNotRun(clause.body);
    jump(merge);
    if (otherwise != merge.label) builder_.beginBlock(otherwise);
  }
  blockThatMayNotRun(branch.otherwise);
  for (; !merges.empty(); merges.pop_back()) {
    jump(merges.back());
    arriveAt(merges.back());
  }
}

void FunctionWriter::select(const wgsl::SwitchStmt& selection) {
  Words operands{value(*selection.selector), 0}, labels;
  for (const wgsl::SwitchStmt::Case& clause : selection.cases) {
    Id label = labels.emplace_back(builder_.newId());
    if (clause.isDefault) {
      operands[1] = label;
      continue;
    }
    for (wgsl::Value selector : clause.selectors) operands.insert(operands.end(), {wgsl::bitsOf(selector), label});
  }
  Target merge = newTarget();
  builder_.effect(spv::OpSelectionMerge, {merge.label, spv::SelectionControlMaskNone});
  builder_.endBlock(spv::OpSwitch, operands);
  Target* outer = std::exchange(breakTarget_, &merge);
  for (size_t i = 0; i < labels.size(); ++i) {
    builder_.beginBlock(labels[i]);
    blockThatMayNotRun(selection.cases[i].body);
    jump(merge);
  }
  breakTarget_ = outer;
  arriveAt(merge);
}

// A driver may assume that every loop ends, and drop bounds checks on the strength of that. So a loop that is not
// known to end is left after about 2^64 turns. This gives whether it may go on.
Term FunctionWriter::countTurn(Builder::Mark before) {
  Place low = memory_.local(u32Type()), high = memory_.local(u32Type());
  builder_.insertAt(before, [&] {
    memory_.clear(low);
    memory_.clear(high);
  });
  Term turns = code_.op(spv::OpIAdd, u32Type(), {memory_.load(low), code_.word(1)});
  Term carry = convert(code_, code_.op(spv::OpIEqual, boolType(), {turns, code_.word(0)}), u32Type());
  Term laps = code_.op(spv::OpIAdd, u32Type(), {memory_.load(high), carry});
  memory_.store(low, turns);
  memory_.store(high, laps);
  return code_.op(spv::OpINotEqual, boolType(), {laps, code_.word(kMaxU32)});
}

void FunctionWriter::exitUnless(Term goesOn, const Target& exit) {
  Id onward = builder_.newId();
  builder_.endBlock(spv::OpBranchConditional, {goesOn, onward, exit.label});
  builder_.beginBlock(onward);
}

// Writes the test at the top of a turn, and gives the counter the range that holds for the body.
LoopFacts FunctionWriter::enterLoop(const wgsl::LoopStmt& loop, Builder::Mark before, Target& exit) {
  if (writes_.empty()) writes_ = countWrites(function_);
  std::optional<Counter> counter = findCounter(loop, writes_, code_.overrides);
  bool repeats = loop.body.behaviors & (wgsl::kNext | wgsl::kContinue);
  bool countsFirst = repeats && !beginsWithExit(loop);
  if (countsFirst) exitUnless(countTurn(before), exit);
  LoopFacts facts{.starts = true};
  if (!loop.condition) return facts;
  Term goesOn;
  if (counter) {
    Term current = value(loop.condition->operand(0)), limit = value(loop.condition->operand(1));
    goesOn = binary(code_, counter->comparison, boolType(), current, limit);
    Local& local = locals_[counter->variable->index];
    facts = factsOf(*counter, local.value, limit);
    local.loaded = facts.counterInBody;
  } else {
    goesOn = value(*loop.condition);
    facts.starts = false;
  }
  if (repeats && !countsFirst && !facts.ends && code_.options.boundsChecks) {
    goesOn = code_.op(spv::OpLogicalAnd, boolType(), {goesOn, countTurn(before)});
  }
  exit.isReached = true;
  exitUnless(goesOn, exit);
  return facts;
}

void FunctionWriter::loop(const wgsl::LoopStmt& loop) {
  Builder::Mark before = builder_.mark();
  Id header = builder_.newId();
  Target exit = newTarget(), again = newTarget();
  builder_.continueAt(header);
  Builder::Mark inHeader = builder_.mark();
  Unrolling::Tally outside = memory_.unrolling.beginLoop();
  builder_.continueAt(builder_.newId());
  LoopFacts facts = enterLoop(loop, before, exit);

  Target* outerBreak = std::exchange(breakTarget_, &exit);
  Target* outerContinue = std::exchange(continueTarget_, &again);
  blockThatMayNotRun(loop.body);
  jump(again);
  breakTarget_ = outerBreak;
  continueTarget_ = outerContinue;
  if (facts.counter) locals_[facts.counter->index].loaded = {};
  if (facts.starts && alwaysWaits(loop.body)) memory_.early.isWatching = false;

  builder_.beginBlock(again.label);
  if (again.isReached) blockThatMayNotRun(loop.continuing);
  if (again.isReached && loop.breakIf) {
    builder_.endBlock(spv::OpBranchConditional, {value(*loop.breakIf), exit.label, header});
    exit.isReached = true;
  } else {
    builder_.endBlock(spv::OpBranch, {header});
  }
  bool staysRolled = memory_.unrolling.endLoop(outside, facts.maxTurns) && code_.options.limitUnrolling;
  uint32_t control = staysRolled ? spv::LoopControlDontUnrollMask : spv::LoopControlMaskNone;
  builder_.insertAt(inHeader, [&] { builder_.effect(spv::OpLoopMerge, {exit.label, again.label, control}); });
  builder_.beginBlock(exit.label);
  // Only the limit on turns can lead here, and nothing follows the loop.
  if (!exit.isReached) leave(nullptr);
}

}  // namespace situ::spirv
