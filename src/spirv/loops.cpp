#include "spirv/loops.h"

#include <bit>

namespace situ::spirv {
namespace {

using wgsl::BinaryOp;
using wgsl::Expr;
using wgsl::ExprKind;
using wgsl::StmtKind;

struct WriteCounter {
  void write(const Expr& target) {
    if (!target.root->isGlobal) ++writes[target.root->index];
  }

  void visit(const Expr* expr) {
    if (!expr || !expr->hasCall) return;
    for (const Expr* operand : expr->operands) {
      if (expr->kind == ExprKind::Call && operand->type->kind == TypeKind::Pointer) write(*operand);
      visit(operand);
    }
  }

  void visit(const wgsl::Block& block) {
    for (const wgsl::Stmt* statement : block.statements) visit(*statement);
  }

  void visit(const wgsl::Stmt& statement) {
    switch (statement.kind) {
      case StmtKind::Block: return visit(statement.as<wgsl::BlockStmt>().block);
      case StmtKind::Declare: return visit(statement.as<wgsl::DeclareStmt>().variable->initializer);
      case StmtKind::Assign:
      case StmtKind::Update:
        write(*statement.as<wgsl::AssignStmt>().target);
        visit(statement.as<wgsl::AssignStmt>().target);
        return visit(statement.as<wgsl::AssignStmt>().value);
      case StmtKind::Evaluate:
      case StmtKind::Return: return visit(statement.as<wgsl::ValueStmt>().value);
      case StmtKind::If:
        for (const auto& clause : statement.as<wgsl::IfStmt>().clauses) {
          visit(clause.condition);
          visit(clause.body);
        }
        return visit(statement.as<wgsl::IfStmt>().otherwise);
      case StmtKind::Switch:
        for (const auto& clause : statement.as<wgsl::SwitchStmt>().cases) visit(clause.body);
        return visit(statement.as<wgsl::SwitchStmt>().selector);
      case StmtKind::Loop: {
        const auto& loop = statement.as<wgsl::LoopStmt>();
        visit(loop.condition);
        visit(loop.body);
        visit(loop.continuing);
        return visit(loop.breakIf);
      }
      default: return;
    }
  }

  std::vector<uint32_t> writes;
};

bool isBinaryAtRunTime(const Expr& expr) { return expr.kind == ExprKind::Binary && expr.phase == wgsl::Phase::Runtime; }

const wgsl::Variable* loadedVariable(const Expr& expr) {
  bool isNamed = expr.kind == ExprKind::Load && expr.operand(0).kind == ExprKind::Variable;
  return isNamed ? expr.operand(0).variable : nullptr;
}

bool readsByLane(const Expr& expr) {
  if (expr.phase != wgsl::Phase::Runtime) return false;
  if (expr.kind == ExprKind::Builtin && expr.builtin == wgsl::Builtin::ArrayLength) return false;
  if (expr.kind == ExprKind::Call || (expr.kind == ExprKind::Builtin && !wgsl::isConstFunction(expr.builtin)))
    return true;
  if (expr.kind == ExprKind::Deref) return true;
  if (expr.kind == ExprKind::Index && expr.operand(1).phase == wgsl::Phase::Runtime) return true;
  return std::any_of(expr.operands.begin(), expr.operands.end(), [](const Expr* part) { return readsByLane(*part); });
}

}  // namespace

bool beginsWithExit(const wgsl::LoopStmt& loop) {
  return loop.condition && loop.condition->phase == wgsl::Phase::Runtime && !readsByLane(*loop.condition);
}

std::vector<uint32_t> countWrites(const wgsl::Function& function) {
  WriteCounter counter{std::vector<uint32_t>(function.locals.size())};
  counter.visit(function.body);
  return std::move(counter.writes);
}

std::optional<Counter> findCounter(const wgsl::LoopStmt& loop, std::span<const uint32_t> writes,
                                   const wgsl::OverrideValues& overrides) {
  const Expr* test = loop.condition;
  if (!test || !isBinaryAtRunTime(*test) || test->binary < BinaryOp::Less || test->binary > BinaryOp::GreaterEqual) {
    return std::nullopt;
  }
  const wgsl::Variable* variable = loadedVariable(test->operand(0));
  if (!variable || variable->isGlobal || !variable->type->isInteger() || writes[variable->index] != 1) {
    return std::nullopt;
  }
  for (const wgsl::Stmt* statement : loop.continuing.statements) {
    if (statement->kind != StmtKind::Assign && statement->kind != StmtKind::Update) continue;
    const auto& assignment = statement->as<wgsl::AssignStmt>();
    if (assignment.target->root != variable) continue;
    Counter counter{variable, test->binary, assignment.op};
    const Expr* step = assignment.value;
    if (statement->kind == StmtKind::Assign) {
      if (!isBinaryAtRunTime(*step) || loadedVariable(step->operand(0)) != variable) return counter;
      counter.op = step->binary;
      step = &step->operand(1);
    }
    if (step->phase != wgsl::Phase::Runtime) counter.step = overrides.valueOf(*step).integer;
    return counter;
  }
  return std::nullopt;
}

bool alwaysWaits(const wgsl::Block& block) {
  for (const wgsl::Stmt* statement : block.statements) {
    if (statement->behaviors & (wgsl::kBreak | wgsl::kContinue)) return false;
    if (statement->kind != StmtKind::Evaluate) continue;
    const Expr& call = *statement->as<wgsl::ValueStmt>().value;
    if (call.kind == ExprKind::Builtin && call.builtin == wgsl::Builtin::WorkgroupBarrier) return true;
  }
  return false;
}

LoopFacts factsOf(const Counter& counter, Term start, Term limit) {
  bool isStrict = counter.comparison == BinaryOp::Less || counter.comparison == BinaryOp::Greater;
  bool hasSign = isSigned(limit.type);
  bool rises = counter.comparison == BinaryOp::Less || counter.comparison == BinaryOp::LessEqual;
  LoopFacts facts{.counter = counter.variable};
  Range lower = (rises ? start : limit).range, upper = (rises ? limit : start).range;
  facts.starts = !start.mayBeNegative() && !limit.mayBeNegative() && uint64_t{lower.high} + isStrict <= upper.low;
  if (rises) {
    uint32_t most = hasSign ? kMaxI32 : kMaxU32;
    uint32_t last = std::min(limit.range.high, most);
    if (isStrict && last > 0) --last;
    facts.ends = counter.op == BinaryOp::Add && counter.step > 0 && last + counter.step <= most;
    if (!hasSign || (facts.ends && !start.mayBeNegative())) facts.counterInBody = {0, last};
    if (facts.ends) facts.maxTurns = (last - std::min(start.range.low, last)) / counter.step + 1;
    return facts;
  }
  bool staysNatural = !limit.mayBeNegative();
  int64_t least = staysNatural ? int64_t{limit.range.low} + isStrict : 0;
  bool shrinks =
      (counter.op == BinaryOp::ShiftRight && counter.step > 0) || (counter.op == BinaryOp::Divide && counter.step > 1);
  bool cannotWrap = (isStrict && counter.step == 1) || counter.step <= least || (hasSign && staysNatural);
  facts.ends = shrinks ? least > 0 : counter.op == BinaryOp::Subtract && counter.step > 0 && cannotWrap;
  if (facts.ends && staysNatural && !start.mayBeNegative()) facts.counterInBody = {0, start.range.high};
  if (facts.ends) facts.maxTurns = shrinks ? std::bit_width(start.range.high) : start.range.high / counter.step;
  return facts;
}

}  // namespace situ::spirv
