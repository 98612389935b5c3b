// Fixes the overrides of one entry point, and applies the rules that had to wait for their values.
#include <cmath>

#include "wgsl/compile.h"
#include "wgsl/evaluator.h"
#include "wgsl/limits.h"
#include "wgsl/override_values.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {
namespace {

std::string keyOf(const Override& reflected) { return reflected.id ? std::to_string(*reflected.id) : reflected.name; }

// Converts as WebIDL does. The result has no type when the number does not fit.
Value fromPipelineConstant(double number, const Type* type) {
  if (!std::isfinite(number)) return {};
  if (type->kind == TypeKind::Bool) return integerValue(type, number != 0);
  if (type->isFloat()) {
    const double rounded = roundTo(type->kind, number);
    return std::isfinite(rounded) ? realValue(type, rounded) : Value{};
  }
  const double whole = std::trunc(number);
  const bool fits =
      type->kind == TypeKind::I32 ? whole >= INT32_MIN && whole <= INT32_MAX : whole >= 0 && whole <= UINT32_MAX;
  return fits ? integerValue(type, static_cast<int64_t>(whole)) : Value{};
}

// The values that the caller gives, by override.
Result<std::vector<Value>> readConstants(const Module& module, std::span<const PipelineConstant> constants) {
  std::vector<Value> given(module.overrides.size());
  if (constants.empty()) return given;
  std::unordered_map<std::string, size_t> byKey;
  for (size_t i = 0; i < given.size(); ++i) byKey[keyOf(module.reflection.overrides[i])] = i;
  for (const PipelineConstant& constant : constants) {
    const auto found = byKey.find(std::string(constant.key));
    if (found == byKey.end()) {
      std::vector<std::string_view> names;
      for (const Override& reflected : module.reflection.overrides) {
        INVALID_IF(reflected.name == constant.key, "The override '{}' has an @id, so its key is \"{}\".",
                   reflected.name, keyOf(reflected));
        if (!reflected.id) names.push_back(reflected.name);
      }
      const std::string advice = suggestion(constant.key, names);
      return makeError(ErrorKind::Validation, "The shader has no override '{}'{}", constant.key,
                       advice.empty() ? "." : advice);
    }
    const Variable& variable = *module.overrides[found->second];
    Value& value = given[found->second];
    INVALID_IF(value.type, "The override '{}' is given a value twice.", variable.name);
    value = fromPipelineConstant(constant.value, variable.type);
    INVALID_IF(!value.type, "The override '{}' has the type {}, which cannot hold {}.", variable.name,
               nameOf(*variable.type), constant.value);
  }
  return given;
}

class Specializer {
 public:
  Specializer(const Module& module, std::vector<Value> given, OverrideValues& result)
      : budget_(module.source.size()),
        evaluator_(result.arena, budget_),
        overrides_(std::move(given)),
        result_(result) {}

  void run(const EntryFunction& entry, Specialization& specialization) {
    for (const Variable* variable : entry.overrides) settle(*variable);
    for (size_t i = 0; i < 3 && entry.workgroupSize[i]; ++i) {
      const Value size = visit(*entry.workgroupSize[i]);
      REJECT_IF(size.integer < 1, entry.workgroupSize[i]->span, "a workgroup's size must be at least 1, not {}", size);
      specialization.workgroupSize[i] = size.integer;
    }
    for (const Variable* global : entry.globals) {
      if (global->initializer) visit(*global->initializer);
      if (global->space != AddressSpace::Workgroup) continue;
      const Type& type = *global->type;
      specialization.workgroupStorageSize +=
          roundUp(type.overrideCount ? uint64_t{countOf(type)} * type.stride : type.size, 16);
    }
    for (const Function* function : entry.reached) {
      if (!function->usesOverrides) continue;
      for (const Variable* local : function->locals) {
        if (local->type->kind == TypeKind::Pointer) countOf(*local->type->element);
      }
      visit(function->body);
    }
  }

 private:
  // A value, or the failure of an override that it needs, which passes down a chain without being thrown again.
  struct Outcome {
    Value value;
    const Failure* failure = nullptr;
  };

  // Dependencies come first, so chains of overrides need no recursion. An error counts only if the value is used.
  void settle(const Variable& variable) {
    if (overrides_[variable.index].type) return;
    REJECT_IF(!variable.initializer, variable.span,
              "the override '{}' has no default, so the pipeline must give it a value", variable.name);
    try {
      const Outcome outcome = attempt(*variable.initializer);
      overrides_[variable.index] = outcome.value;
      if (outcome.failure) failureOf_[&variable] = outcome.failure;
    } catch (Failure& failure) {
      if (failure.isFatal) throw;
      budget_.spend(kWorkPerCaughtFailure, variable.span);
      failureOf_[&variable] = &failures_.emplace_front(std::move(failure));
    }
  }

  Outcome attempt(const Expr& expr) {
    if (expr.kind == ExprKind::Constant) return {expr.value};
    if (expr.kind == ExprKind::Variable) {
      const Value value = overrides_[expr.variable->index];
      return {value, value.type ? nullptr : failureOf_.at(expr.variable)};
    }
    const std::span<Value> operands = scratch_.array<Value>(expr.operands.size());
    for (size_t i = 0; i < operands.size(); ++i) {
      const Outcome operand = attempt(expr.operand(i));
      if (operand.failure || (isLogical(expr) && shortCircuits(expr.binary, operand.value))) return operand;
      operands[i] = operand.value;
    }
    return {evaluator_.evaluate(expr, operands)};
  }

  Value evaluate(const Expr& expr) {
    const Outcome outcome = attempt(expr);
    if (outcome.failure) throw Failure(*outcome.failure);
    return outcome.value;
  }

  uint32_t countOf(const Type& type) {
    if (!type.overrideCount) return type.count;
    const auto known = result_.values.find(type.overrideCount);
    if (known != result_.values.end()) return known->second.integer;
    const Value count = evaluate(*type.overrideCount);
    const Span span = type.overrideCount->span;
    REJECT_IF(count.integer < 1, span, "an array's count must be at least 1, not {}", count);
    REJECT_IF(static_cast<uint64_t>(count.integer) * type.stride > kMaxTypeBytes, span,
              "an array of {} elements passes the limit of {} bytes for a type", count, kMaxTypeBytes);
    result_.values[type.overrideCount] = count;
    return count.integer;
  }

  // Runs `check`, and tells whether it passed. In code that `&&` or `||` skips, its error does not count.
  template <typename Check>
  bool passes(Span span, Check check) {
    try {
      check();
      return true;
    } catch (const Failure& failure) {
      if (!isUnevaluated_ || failure.isFatal) throw;
      budget_.spend(kWorkPerCaughtFailure, span);
      return false;
    }
  }

  // The value has no type if it is known only at run time.
  Value visit(const Expr& expr) {
    if (expr.phase == Phase::Const) return expr.value;
    if (expr.phase == Phase::Override) return record(expr);
    Value known[4];
    const bool wasUnevaluated = isUnevaluated_;
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      const Value value = visit(expr.operand(i));
      if (i < std::size(known)) known[i] = value;
      isUnevaluated_ |= isLogical(expr) && value.type && shortCircuits(expr.binary, value);
    }
    isUnevaluated_ = wasUnevaluated;
    checkOperands(expr, known);
    return {};
  }

  [[gnu::noinline]] Value record(const Expr& expr) {
    Value value{expr.type};
    passes(expr.span, [&] { value = evaluate(expr); });
    return result_.values[&expr] = value;
  }

  [[gnu::noinline]] void checkOperands(const Expr& expr, std::span<const Value> known) {
    const bool hasKnownIndex = expr.kind == ExprKind::Index && known[1].type;
    const bool isValid = passes(expr.span, [&] {
      if (!hasKnownIndex) return checkKnownOperands(expr, known);
      checkIndex(known[1], expr.operand(0).type, countOf(*expr.operand(0).type), expr.operand(1).span);
    });
    if (!isValid && hasKnownIndex) result_.values[&expr.operand(1)] = Value{known[1].type};
  }

  void visit(const Expr* expr) {
    if (expr) visit(*expr);
  }

  void visit(const Block& block) {
    for (const Stmt* statement : block.statements) visit(*statement);
    for (const Stmt* statement : block.unreachable) visit(*statement);
  }

  void visit(const Stmt& statement) {
    switch (statement.kind) {
      case StmtKind::Block: return visit(statement.as<BlockStmt>().block);
      case StmtKind::Declare: return visit(statement.as<DeclareStmt>().variable->initializer);
      case StmtKind::Evaluate:
      case StmtKind::Return: return visit(statement.as<ValueStmt>().value);
      case StmtKind::Assign:
      case StmtKind::Update: {
        const auto& assign = statement.as<AssignStmt>();
        visit(assign.target);
        return checkKnownRightSide(assign.op, assign.target->type, visit(*assign.value), assign.value->span);
      }
      case StmtKind::If:
        for (const IfStmt::Clause& clause : statement.as<IfStmt>().clauses) {
          visit(clause.condition);
          visit(clause.body);
        }
        return visit(statement.as<IfStmt>().otherwise);
      case StmtKind::Switch:
        visit(statement.as<SwitchStmt>().selector);
        for (const SwitchStmt::Case& item : statement.as<SwitchStmt>().cases) visit(item.body);
        return;
      case StmtKind::Loop: {
        const auto& loop = statement.as<LoopStmt>();
        visit(loop.condition);
        visit(loop.body);
        visit(loop.continuing);
        return visit(loop.breakIf);
      }
      default: return;
    }
  }

  Arena scratch_;
  Budget budget_;
  Evaluator evaluator_;
  std::vector<Value> overrides_;
  std::forward_list<Failure> failures_;
  std::unordered_map<const Variable*, const Failure*> failureOf_;
  OverrideValues& result_;
  bool isUnevaluated_ = false;
};

}  // namespace

Result<Specialization> specialize(std::shared_ptr<const Module> module, size_t entryPoint,
                                  std::span<const PipelineConstant> constants) {
  INVALID_IF(entryPoint >= module->entryPoints.size(), "The shader has no entry point number {}.", entryPoint);
  TRY_ASSIGN(std::vector<Value> given, readConstants(*module, constants));
  auto values = std::make_shared<OverrideValues>();
  Specialization result{.entryPoint = entryPoint, .overrides = values};
  try {
    Specializer(*module, std::move(given), *values).run(module->entryPoints[entryPoint], result);
  } catch (const Failure& failure) {
    std::string text = render(failure.diagnostics, module->source, "");
    text.pop_back();
    return makeError(ErrorKind::Validation, "{}", text);
  }
  result.module = std::move(module);
  return result;
}

}  // namespace situ::wgsl
