#include "wgsl/uniformity_graph.h"

#include <algorithm>

#include "wgsl/type_table.h"

namespace situ::wgsl::uniformity {
namespace {

constexpr size_t kMostTraceNotes = 8;

std::string_view calleeOf(const Expr& call) {
  return call.kind == ExprKind::Call ? call.function->name : nameOf(call.builtin);
}

Diagnostic describeDemand(const Demand& demand, Severity severity) {
  const std::string_view callee = calleeOf(*demand.call);
  if (demand.input == kCallSite) {
    return {severity, demand.call->span, describe("'{}' must be called in uniform control flow", callee)};
  }
  const size_t position = positionOf(demand.input);
  return {severity, demand.call->operand(position).span,
          describe(demand.input == argumentNode(position) ? "this argument of '{}' must be uniform"
                                                          : "what this argument of '{}' points at must be uniform",
                   callee)};
}

}  // namespace

Graph::Graph(Budget& budget) : budget_(budget) {
  nodes_.reserve(128);
  edges_.reserve(256);
  queue_.reserve(64);
}

void Graph::reset(const Function& function) {
  span_ = function.span;
  inputCount_ = argumentNode(function.parameters.size());
  nodes_.assign(inputCount_, Node{});
  edges_.assign(1, Edge{});
}

NodeId Graph::add(Role role, const Expr* expr, const Variable* variable) {
  budget_.spend(4, span_);
  nodes_.push_back({role, 0, 0, 0, expr, variable});
  return nodes_.size() - 1;
}

void Graph::connect(NodeId from, NodeId to) {
  budget_.spend(1, span_);
  uint32_t& first = nodes_[from].firstEdge;
  if (from == to || (first && edges_[first].to == to)) return;
  edges_.push_back({to, first});
  first = edges_.size() - 1;
}

NodeId Graph::search(NodeId start, std::vector<NodeId>& inputs) {
  NodeId source = kCallSite;
  queue_.clear();
  const auto reach = [&](NodeId id, NodeId parent) {
    if (std::exchange(nodes_[id].search, search_) == search_) return;
    nodes_[id].parent = parent;
    queue_.push_back(id);
  };
  reach(start, start);
  size_t edgeCount = 0;
  for (size_t next = 0; next < queue_.size();) {
    const NodeId id = queue_[next++];
    if (id < inputCount_) inputs.push_back(id);
    if (nodes_[id].role >= Role::Input && source == kCallSite) source = id;
    for (uint32_t edge = nodes_[id].firstEdge; edge; edge = edges_[edge].next, ++edgeCount) reach(edges_[edge].to, id);
  }
  budget_.spend(edgeCount / 4, span_);
  return source;
}

Diagnostic Graph::noteOn(const Node& node) {
  const auto note = [&](const std::string& message) {
    return Diagnostic{Severity::Note, node.expr ? node.expr->span : node.variable->span, message};
  };
  switch (node.role) {
    case Role::Branch: return note("control flow depends on this value, which may differ between invocations");
    case Role::Assignment: return note(describe("'{}' takes such a value here", node.expr->root->name));
    case Role::Definition: return note(describe("'{}' takes such a value here", node.variable->name));
    case Role::Input: return note(describe("the input '{}' may differ between invocations", node.variable->name));
    case Role::SharedMemory:
      return note(
          describe("'{}' is writable {} memory, so invocations may read different values{}", node.expr->root->name,
                   nameOf(node.expr->space),
                   node.expr->space == AddressSpace::Workgroup ? "; workgroupUniformLoad gives all the same" : ""));
    case Role::CallResult:
      return note(describe("the result of '{}' may differ between invocations", calleeOf(*node.expr)));
    default: return note("the call may leave a different value here in each invocation");
  }
}

void Graph::trace(NodeId source, std::vector<Diagnostic>& notes) const {
  std::vector<NodeId> path;
  for (NodeId id = source;; id = nodes_[id].parent) {
    if (nodes_[id].role != Role::Join) path.push_back(id);
    if (nodes_[id].parent == id) break;
  }
  // A long path keeps its start and its source.
  if (path.size() > kMostTraceNotes) path.erase(path.begin() + 1, path.end() - (kMostTraceNotes - 1));
  for (size_t i = path.size(); i-- > 0;) notes.push_back(noteOn(nodes_[path[i]]));
}

std::vector<Diagnostic> explain(const Demand& demand, std::span<const Summary> summaries) {
  std::vector<Diagnostic> result{describeDemand(demand, demand.severity)};
  for (const Demand* cause = &demand; cause->call->kind == ExprKind::Call;) {
    const Function& callee = *cause->call->function;
    cause = &summaries[callee.index].demands[cause->input];
    if (result.size() >= kMostTraceNotes && cause->call->kind == ExprKind::Call) continue;
    result.push_back(describeDemand(*cause, Severity::Note));
    result.back().message.insert(0, describe("because in '{}', ", callee.name));
  }
  return result;
}

}  // namespace situ::wgsl::uniformity
