// The graph of one function's uniformity, and what callers need to know of it. An edge from A to B says that A is
// uniform only if B is.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wgsl/facts.h"

namespace situ::wgsl::uniformity {

using NodeId = uint32_t;

// The first nodes stand for what a caller gives: its control flow, then each argument and what it points at.
constexpr NodeId kCallSite = 0;
constexpr NodeId argumentNode(size_t position) { return 1 + 2 * position; }
constexpr NodeId contentsNode(size_t position) { return 2 + 2 * position; }
constexpr size_t positionOf(NodeId input) { return (input - 1) / 2; }

// What a node is, as far as a trace mentions it.
enum class Role : uint8_t {
  Join,
  Branch,      // Control flow under the condition `expr`.
  Assignment,  // The reference `expr` takes a value.
  Definition,  // `variable` takes its initializer.
  // The rest may be non-uniform by themselves.
  Input,          // The entry point's parameter `variable`.
  SharedMemory,   // What the view `expr` leads to.
  CallResult,     // Of `expr`.
  WrittenByCall,  // What the argument `expr` points at.
};

// A call needs one of its inputs to be uniform.
struct Demand {
  const Expr* call = nullptr;
  NodeId input = kCallSite;  // In the callee's terms.
  NodeId node = 0;           // In the caller's graph.
  Severity severity = Severity::Error;
};

// What the result, or the memory behind a pointer parameter, depends on when the function returns.
struct Outcome {
  bool mayBeNonUniform = false;
  std::span<const NodeId> inputs;
};

struct Summary {
  std::span<Demand> demands;  // By input: the most severe demand that reaches it, if `call` is set.
  Outcome result;
  std::span<Outcome> contents;  // By parameter.
};

class Graph {
 public:
  explicit Graph(Budget& budget);

  void reset(const Function& function);
  NodeId add(Role role = Role::Join, const Expr* expr = nullptr, const Variable* variable = nullptr);
  void connect(NodeId from, NodeId to);

  // Searches skip what earlier ones have visited, until this is called.
  void forgetVisits() { ++search_; }
  // Visits what `start` depends on, and adds the inputs among them to `inputs`. Gives a node that may be non-uniform,
  // or kCallSite when there is none.
  NodeId search(NodeId start, std::vector<NodeId>& inputs);
  // Notes on the way by which the last search came to `source`.
  void trace(NodeId source, std::vector<Diagnostic>& notes) const;

 private:
  struct Node {
    Role role;
    uint32_t firstEdge;
    uint32_t search;
    NodeId parent;  // Itself where the search began.
    const Expr* expr;
    const Variable* variable;
  };
  struct Edge {
    NodeId to;
    uint32_t next;  // 0 ends the list.
  };

  static Diagnostic noteOn(const Node& node);

  Budget& budget_;
  Span span_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<NodeId> queue_;
  NodeId inputCount_ = 0;
  uint32_t search_ = 0;
};

// The error or warning for a demand that is not met, with notes that lead to the built-in function behind it.
std::vector<Diagnostic> explain(const Demand& demand, std::span<const Summary> summaries);

}  // namespace situ::wgsl::uniformity
