// Uniformity analysis: builds each function's graph by the specification's rules, callees first.
// A value's node leaves out the control flow that it was computed in. That is added where the value is stored,
// returned, demanded or branched on, which gives the same paths with far fewer nodes.
#include <algorithm>

#include "wgsl/limits.h"
#include "wgsl/uniformity_graph.h"

namespace situ::wgsl::uniformity {
namespace {

// The value of a constant: it has no node.
constexpr NodeId kUniform = UINT32_MAX;

bool isUniformInSubgroup(Builtin builtin) {
  using enum Builtin;
  return builtin == SubgroupAdd || inRange(builtin, SubgroupAll, SubgroupBroadcastFirst) ||
         inRange(builtin, SubgroupMax, SubgroupMul) || builtin == SubgroupOr || builtin == SubgroupXor;
}

class Analysis {
 public:
  Analysis(const Module& module, UniformityScope scope, Budget& budget, std::vector<Diagnostic>& diagnostics)
      : scope_(scope), budget_(budget), diagnostics_(diagnostics), graph_(budget) {
    summaries_ = arena_.array<Summary>(module.functions.size());
  }

  void analyze(const FunctionFacts& function) {
    function_ = &function;
    graph_.reset(function);
    demands_.clear();
    values_.assign(function.locals.size(), kUniform);
    marks_.assign(function.locals.size(), 0);
    returned_ = graph_.add();
    pointees_.clear();
    for (const Variable* parameter : function.parameters) {
      const bool isLocalPointer =
          parameter->type->kind == TypeKind::Pointer && parameter->type->space == AddressSpace::Function;
      values_[parameter->index] = function.isEntryPoint ? input(*parameter)
                                  : isLocalPointer      ? contentsNode(parameter->index)
                                                        : argumentNode(parameter->index);
      if (isLocalPointer) pointees_.push_back({parameter->index, 0, graph_.add()});
    }
    block(function.body, kCallSite);
    if (function.body.behaviors & kNext) joinInto(pointees_, &Tracked::after);
    summarize(summaries_[function.index]);
  }

 private:
  // A variable that a statement may write, and the nodes for its value at the places where paths meet.
  struct Tracked {
    uint32_t local = 0;
    NodeId before = 0;
    NodeId after = 0;
    NodeId continuing = 0;
  };

  NodeId input(const Variable& parameter) {
    using enum BuiltinValue;
    bool isUniform = true;
    forEachIo(asMember(parameter), [&](const Member& item) {
      const BuiltinValue value = item.io.builtin;
      isUniform &= value == WorkgroupId || value == NumWorkgroups || value == NumSubgroups ||
                   (value == SubgroupSize && function_->stage == Stage::Compute) ||
                   (value == SubgroupId && scope_ == UniformityScope::Subgroup);
    });
    return isUniform ? kUniform : graph_.add(Role::Input, nullptr, &parameter);
  }

  void connect(NodeId from, NodeId to) {
    if (to != kUniform) graph_.connect(from, to);
  }

  NodeId dependent(NodeId node, NodeId a, NodeId b) {
    connect(node, a);
    connect(node, b);
    return node;
  }

  NodeId join(NodeId a, NodeId b) {
    if (a == kUniform || a == b) return b;
    return b == kUniform ? a : dependent(graph_.add(), a, b);
  }

  // Expressions. For a reference or pointer, the node says whether its address is uniform.

  NodeId expression(const Expr& expr, NodeId flow) {
    if (expr.phase != Phase::Runtime) return kUniform;
    switch (expr.kind) {
      case ExprKind::Variable:
        if (expr.isReference) return kUniform;
        return expr.root == expr.variable ? argumentNode(expr.variable->index) : values_[expr.variable->index];
      case ExprKind::Load: {
        const NodeId address = expression(expr.operand(0), flow);
        return join(address, contents(expr.operand(0)));
      }
      case ExprKind::Call: return call(expr, flow);
      case ExprKind::Builtin:
        if (!isConstFunction(expr.builtin)) return builtinCall(expr, flow);
        break;
      case ExprKind::Binary:
        if (expr.binary >= BinaryOp::LogicalAnd) return logical(expr, flow);
        break;
      default: break;
    }
    NodeId result = kUniform;
    for (const Expr* operand : expr.operands) result = join(result, expression(*operand, flow));
    return result;
  }

  NodeId contents(const Expr& view) {
    if (view.space == AddressSpace::Function) return values_[view.root->index];
    return view.access == Access::Read ? kUniform : graph_.add(Role::SharedMemory, &view);
  }

  NodeId logical(const Expr& expr, NodeId flow) {
    const NodeId left = expression(expr.operand(0), flow);
    const Expr& right = expr.operand(1);
    if (!right.hasCall) return join(left, expression(right, flow));
    const bool wasConditional = std::exchange(isConditional_, true);
    const NodeId result = join(left, expression(right, branch(expr.operand(0), left, flow)));
    isConditional_ = wasConditional;
    return result;
  }

  NodeId branch(const Expr& condition, NodeId value, NodeId flow) {
    return value == kUniform ? flow : join(flow, dependent(graph_.add(Role::Branch, &condition), value, kUniform));
  }

  NodeId branch(const Expr& condition, NodeId flow) { return branch(condition, expression(condition, flow), flow); }

  void store(const Expr& view, NodeId value, bool keepsOldValue) {
    NodeId& variable = values_[view.root->index];
    variable = keepsOldValue || view.isPartial ? join(value, variable) : value;
  }

  [[gnu::noinline]] NodeId builtinCall(const Expr& expr, NodeId flow) {
    using enum Builtin;
    const Builtin builtin = expr.builtin;
    const bool isSubgroupScope = scope_ == UniformityScope::Subgroup;
    const bool isDemanding =
        expr.severity != Severity::Note &&
        (isSubgroupScope ? isSubgroupFunction(builtin) : isBarrier(builtin) || takesDerivative(builtin));
    if (isDemanding) demands_.push_back({&expr, kCallSite, flow, expr.severity});
    NodeId result = kUniform;
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      const NodeId argument = expression(expr.operand(i), flow);
      if (isDemanding && argument != kUniform &&
          (builtin == WorkgroupUniformLoad || (i == 1 && inRange(builtin, SubgroupShuffleDown, SubgroupShuffleXor)))) {
        demands_.push_back({&expr, argumentNode(i), argument, expr.severity});
      }
      result = join(result, argument);
    }
    const Type* first = expr.operands.empty() ? voidType() : expr.operand(0).type;
    const bool varies =
        isAtomic(builtin) || takesDerivative(builtin) ||
        (isSubgroupFunction(builtin) && !(isSubgroupScope && isUniformInSubgroup(builtin))) ||
        (builtin == TextureLoad && first->textureClass == TextureClass::Storage && first->access == Access::ReadWrite);
    return varies ? graph_.add(Role::CallResult, &expr) : result;
  }

  [[gnu::noinline]] NodeId call(const Expr& expr, NodeId flow) {
    const Summary& summary = summaries_[expr.function->index];
    const std::span<NodeId> inputs = arena_.array<NodeId>(argumentNode(expr.operands.size()));
    inputs[kCallSite] = flow;
    for (size_t i = 0; i < expr.operands.size(); ++i) inputs[argumentNode(i)] = expression(expr.operand(i), flow);
    const auto isLocalPointer = [](const Expr& argument) {
      return argument.type->kind == TypeKind::Pointer && argument.space == AddressSpace::Function;
    };
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      const Expr& argument = expr.operand(i);
      inputs[contentsNode(i)] = isLocalPointer(argument) ? join(inputs[argumentNode(i)], contents(argument)) : kUniform;
    }

    for (NodeId input = 0; input < inputs.size(); ++input) {
      const Demand& demand = summary.demands[input];
      if (demand.call) demands_.push_back({&expr, input, join(inputs[input], flow), demand.severity});
    }
    const auto apply = [&](const Outcome& outcome, Role role, const Expr* subject) {
      const NodeId node = outcome.mayBeNonUniform ? graph_.add(role, subject) : graph_.add();
      for (const NodeId input : outcome.inputs) connect(node, inputs[input]);
      return node;
    };
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      const Expr& argument = expr.operand(i);
      if (!isLocalPointer(argument)) continue;
      const NodeId written = apply(summary.contents[i], Role::WrittenByCall, &argument);
      store(argument, dependent(written, flow, inputs[argumentNode(i)]), isConditional_);
    }
    return apply(summary.result, Role::CallResult, &expr);
  }

  // Statements. Each takes the node of control flow before it, and gives the one after it.

  std::span<Tracked> track(const Stmt& statement) {
    const auto firstFrom = [&](uint32_t offset) {
      return std::partition_point(function_->localWrites.begin(), function_->localWrites.end(),
                                  [&](const LocalWrite& write) { return write.offset < offset; });
    };
    const std::span writes(firstFrom(statement.span.offset), firstFrom(statement.span.offset + statement.span.length));
    budget_.spend(writes.size() / 4, statement.span);
    tracked_.clear();
    ++mark_;
    for (const LocalWrite& write : writes) {
      if (std::exchange(marks_[write.local], mark_) != mark_) tracked_.push_back({write.local, 0, graph_.add()});
    }
    return arena_.copy(std::span(tracked_));
  }

  void joinInto(std::span<const Tracked> variables, NodeId Tracked::*place) {
    for (const Tracked& variable : variables) connect(variable.*place, values_[variable.local]);
  }

  void resumeFrom(std::span<const Tracked> variables, NodeId Tracked::*place) {
    budget_.spend(variables.size() / 4, function_->span);
    for (const Tracked& variable : variables) values_[variable.local] = variable.*place;
  }

  // Runs one of several alternatives, and leaves the variables as they were before it.
  NodeId alternative(const Block& body, std::span<Tracked> variables, NodeId flow) {
    for (Tracked& variable : variables) variable.before = values_[variable.local];
    flow = block(body, flow);
    if (body.behaviors & kNext) joinInto(variables, &Tracked::after);
    resumeFrom(variables, &Tracked::before);
    return flow;
  }

  NodeId block(const Block& body, NodeId flow) {
    for (const Stmt* item : body.statements) {
      switch (item->kind) {
        case StmtKind::Block: flow = block(item->as<BlockStmt>().block, flow); break;
        case StmtKind::If: flow = ifStatement(item->as<IfStmt>(), flow); break;
        case StmtKind::Switch: flow = switchStatement(item->as<SwitchStmt>(), flow); break;
        case StmtKind::Loop: flow = loop(item->as<LoopStmt>(), flow); break;
        default: simpleStatement(*item, flow);
      }
    }
    return flow;
  }

  [[gnu::noinline]] void simpleStatement(const Stmt& statement, NodeId flow) {
    switch (statement.kind) {
      case StmtKind::Declare: {
        const Variable* variable = statement.as<DeclareStmt>().variable;
        const NodeId value = variable->initializer ? expression(*variable->initializer, flow) : kUniform;
        values_[variable->index] =
            value == kUniform ? flow : dependent(graph_.add(Role::Definition, nullptr, variable), flow, value);
        return;
      }
      case StmtKind::Assign:
      case StmtKind::Update: {
        const Expr& target = *statement.as<AssignStmt>().target;
        const bool isLocal = target.space == AddressSpace::Function;
        NodeId value = expression(target, flow);
        if (isLocal && statement.kind == StmtKind::Update) value = join(value, contents(target));
        value = join(value, expression(*statement.as<AssignStmt>().value, flow));
        if (isLocal) store(target, dependent(graph_.add(Role::Assignment, &target), flow, value), false);
        return;
      }
      case StmtKind::Evaluate: expression(*statement.as<ValueStmt>().value, flow); return;
      case StmtKind::Return:
        if (const Expr* value = statement.as<ValueStmt>().value) dependent(returned_, flow, expression(*value, flow));
        return joinInto(pointees_, &Tracked::after);
      case StmtKind::Break: return joinInto(breakTarget_, &Tracked::after);
      case StmtKind::Continue: return joinInto(continueTarget_, &Tracked::continuing);
      default: return;
    }
  }

  NodeId ifStatement(const IfStmt& statement, NodeId flow) {
    const std::span<Tracked> variables = track(statement);
    // Control flow joins again after the clauses from which it can only go on.
    NodeId end = flow;
    for (const IfStmt::Clause& clause : statement.clauses) {
      flow = branch(*clause.condition, flow);
      const NodeId after = alternative(clause.body, variables, flow);
      if (clause.body.behaviors != kNext) end = join(end, after);
    }
    const NodeId after = alternative(statement.otherwise, variables, flow);
    resumeFrom(variables, &Tracked::after);
    return statement.otherwise.behaviors == kNext ? end : join(end, after);
  }

  NodeId switchStatement(const SwitchStmt& statement, NodeId flow) {
    const std::span<Tracked> variables = track(statement);
    const NodeId selected = branch(*statement.selector, flow);
    const std::span<Tracked> outer = std::exchange(breakTarget_, variables);
    NodeId end = flow;
    for (const SwitchStmt::Case& item : statement.cases) {
      const NodeId after = alternative(item.body, variables, selected);
      if (statement.behaviors != kNext) end = join(end, after);
    }
    breakTarget_ = outer;
    resumeFrom(variables, &Tracked::after);
    return end;
  }

  NodeId loop(const LoopStmt& statement, NodeId flow) {
    const std::span<Tracked> variables = track(statement);
    for (Tracked& variable : variables) {
      variable.before = graph_.add();
      variable.continuing = graph_.add();
    }
    joinInto(variables, &Tracked::before);
    resumeFrom(variables, &Tracked::before);
    const std::span<Tracked> outerBreak = std::exchange(breakTarget_, variables);
    const std::span<Tracked> outerContinue = std::exchange(continueTarget_, variables);

    const NodeId start = dependent(graph_.add(), flow, kUniform);
    NodeId end = start;
    const auto mayLeave = [&](const Expr* condition) {
      if (!condition) return;
      end = branch(*condition, end);
      joinInto(variables, &Tracked::after);
    };
    mayLeave(statement.condition);
    end = block(statement.body, end);
    if (statement.body.behaviors & (kNext | kContinue)) {
      if (statement.body.behaviors & kNext) joinInto(variables, &Tracked::continuing);
      resumeFrom(variables, &Tracked::continuing);
      end = block(statement.continuing, end);
      mayLeave(statement.breakIf);
      joinInto(variables, &Tracked::before);
      connect(start, end);
    }
    breakTarget_ = outerBreak;
    continueTarget_ = outerContinue;
    resumeFrom(variables, &Tracked::after);
    return statement.behaviors & kReturn ? end : flow;
  }

  // Searching the graph.

  void summarize(Summary& summary) {
    summary.demands = arena_.array<Demand>(argumentNode(function_->parameters.size()));
    graph_.forgetVisits();
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Info}) {
      for (const Demand& demand : demands_) {
        if (demand.severity != severity) continue;
        inputs_.clear();
        if (const NodeId source = graph_.search(demand.node, inputs_)) report(demand, source);
        for (const NodeId input : inputs_) summary.demands[input] = demand;
      }
    }
    if (function_->isEntryPoint) return;
    summary.result = outcomeOf(returned_);
    summary.contents = arena_.array<Outcome>(function_->parameters.size());
    for (const Tracked& parameter : pointees_) summary.contents[parameter.local] = outcomeOf(parameter.after);
  }

  Outcome outcomeOf(NodeId node) {
    graph_.forgetVisits();
    inputs_.clear();
    const bool mayBeNonUniform = graph_.search(node, inputs_);
    return {mayBeNonUniform, arena_.copy(std::span(inputs_))};
  }

  [[gnu::cold]] void report(const Demand& demand, NodeId source) {
    if (demand.severity != Severity::Error && diagnostics_.size() >= kMaxWarnings) return;
    std::vector<Diagnostic> found = explain(demand, summaries_);
    graph_.trace(source, found);
    if (demand.severity == Severity::Error) throw Failure{std::move(found)};
    for (Diagnostic& diagnostic : found) diagnostics_.push_back(std::move(diagnostic));
  }

  UniformityScope scope_;
  Budget& budget_;
  std::vector<Diagnostic>& diagnostics_;
  Arena arena_;
  std::span<Summary> summaries_;

  // The function being analysed.
  const FunctionFacts* function_ = nullptr;
  Graph graph_;
  std::vector<Demand> demands_;
  std::vector<NodeId> values_;  // By local: its value here. For a pointer parameter, what it points at.
  NodeId returned_ = 0;
  std::vector<Tracked> pointees_;  // What its pointer parameters point at.
  std::span<Tracked> breakTarget_;
  std::span<Tracked> continueTarget_;
  bool isConditional_ = false;  // On the right of `&&` or `||`.

  std::vector<Tracked> tracked_;
  std::vector<uint32_t> marks_;
  uint32_t mark_ = 0;
  std::vector<NodeId> inputs_;
};

}  // namespace
}  // namespace situ::wgsl::uniformity

namespace situ::wgsl {

void checkUniformity(const Module& module, UniformityScope scope, Budget& budget,
                     std::vector<Diagnostic>& diagnostics) {
  uniformity::Analysis analysis(module, scope, budget, diagnostics);
  for (const Function* function : module.functions) analysis.analyze(factsOf(function));
}

}  // namespace situ::wgsl
