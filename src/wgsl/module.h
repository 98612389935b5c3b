// The typed form: a module in which every rule of the language has been checked. It lives in one arena.
//
// What a back end can lean on:
// - Names are resolved, and aliases, parentheses, const declarations and assertions are gone.
// - Loads are explicit. A reference is only ever the operand of Load, AddressOf, Member or Index, or the target of an
//   assignment. Access through a pointer (`p.x`, `p[i]`) has an explicit Deref.
// - Const expressions are folded into Constant nodes, and automatic conversions are applied. No operand of a run-time
//   expression or statement has an abstract type, and arguments have exactly their parameters' types.
// - An expression whose phase is not Runtime needs no code: OverrideValues::valueOf gives its value. Do not look at
//   its operands.
// - Operands are evaluated left to right, each once. Expressions form trees: no run-time node has two parents.
// - Recursion is bounded (limits.h): expressions by kMaxExpressionDepth plus one Load or Deref a level, blocks by
//   kMaxBlockNesting, types by kMaxTypeNesting. Lists of `else if` clauses are flat. Chains of calls and of pointer
//   `let`s are NOT bounded, so follow them with a work list or a table, not by recursion.
// - A constant or override index into a vector, matrix or array of known size is in bounds, and none is negative. A
//   constant or override integer divisor is not zero, and such a shift count is less than 32.
#pragma once

#include <array>
#include <cstdint>
#include <forward_list>
#include <span>
#include <string_view>

#include "wgsl/arena.h"
#include "wgsl/builtin.h"
#include "wgsl/reflection.h"
#include "wgsl/type.h"
#include "wgsl/value.h"

namespace situ::wgsl {

struct Function;
struct Stmt;

enum class VariableKind : uint8_t { Var, Let, Parameter, Override };

struct Variable {
  VariableKind kind = VariableKind::Var;
  bool isGlobal = false;
  AddressSpace space = AddressSpace::Function;  // Var.
  Access access = Access::ReadWrite;            // Var.
  // Whether anything in the module may write this Var after its initializer, or may write through this pointer
  // Parameter: an assignment, an atomic, or a call that does so. When false, every load gives the same value (for
  // storage, unless another binding aliases it).
  bool isWritten = false;
  // Dense: into Module::overrides for an Override, else into Module::globals or Function::locals.
  uint32_t index = 0;
  std::string_view name;
  Span span;
  const Type* type = nullptr;  // Concrete. For a Var, the store type.
  // Null for a Var that starts as zero. A private Var's is a const or override expression.
  const Expr* initializer = nullptr;
  uint32_t group = 0;
  uint32_t binding = 0;
  Io io;  // A Parameter of an entry point. When it is a structure, its members have the attributes.
};

enum class Phase : uint8_t { Const, Override, Runtime };

enum class ExprKind : uint8_t {
  Constant,   // `value`.
  Variable,   // `variable`: a reference for a Var, and otherwise a value, which may be a pointer.
  Load,       // (reference) -> its value. Atomics are read by built-in functions only.
  AddressOf,  // (reference) -> pointer.
  Deref,      // (pointer) -> reference.
  Member,     // (structure or vector) -> part number `member`. A reference gives a reference, a value a value.
  Index,      // (array, matrix or vector; i32 or u32) -> likewise. A Constant may be indexed at run time.
  Swizzle,    // (vector value) -> type->count components, two or more, chosen by `swizzle`.
  Unary,      // (value), `unary`.
  // (left, right), `binary`. Arithmetic may mix a vector or matrix with a scalar, on either side, and multiply
  // matrices and vectors. A shift's right side is u32, of the left side's width.
  Binary,
  // (parts...) -> vector, matrix, array or structure. A vector takes any mix of scalars and vectors, or one scalar for
  // all its components. A matrix takes all its columns or all its scalars. Scalar types always match the result's.
  Construct,
  // (scalar, vector or matrix) -> the same shape with another scalar type. Identity conversions are dropped.
  Convert,
  // (arguments...), `builtin`. Bitcast's target is `type`, which may be the argument's type. Frexp gives {fract, exp},
  // Modf {fract, whole} and AtomicCompareExchangeWeak {old_value, exchanged}.
  Builtin,
  Call,  // (arguments...), `function`.
};

struct Expr {
  ExprKind kind = ExprKind::Constant;
  Phase phase = Phase::Runtime;
  bool isReference = false;
  bool hasCall = false;  // It holds a call of a user function, or of a built-in one that is not a const function.
  AddressSpace space = AddressSpace::Function;  // References and pointers.
  Access access = Access::ReadWrite;            // References and pointers.
  // For the uniformity analysis: whether a reference or pointer covers only part of its root, and how a call that
  // needs uniformity reports its lack (Note stands for "off").
  bool isPartial = false;
  Severity severity = Severity::Error;
  Span span;
  const Type* type = nullptr;  // For a reference, the store type. A call with no result has voidType().
  // References and pointers: the Var or pointer Parameter that they lead into, through any pointer `let`s.
  const Variable* root = nullptr;
  std::span<const Expr* const> operands;
  union {
    Value value{};
    const Variable* variable;
    const Function* function;
    uint32_t member;
    std::array<uint8_t, 4> swizzle;
    UnaryOp unary;
    BinaryOp binary;
    Builtin builtin;
  };

  const Expr& operand(size_t index) const { return *operands[index]; }
};

// The ways in which control may leave a statement, as the specification's behavior analysis finds them.
enum Behavior : uint8_t { kNext = 1, kBreak = 2, kContinue = 4, kReturn = 8 };
using Behaviors = uint8_t;

struct Block {
  // Every statement but the last has kNext.
  std::span<const Stmt* const> statements;
  // Those after a statement that lacks kNext. They count as static uses, and need no code.
  std::span<const Stmt* const> unreachable;
  Behaviors behaviors = kNext;
};

enum class StmtKind : uint8_t {
  Block,     // BlockStmt.
  Declare,   // DeclareStmt.
  Assign,    // AssignStmt.
  Update,    // AssignStmt: compound assignment, `++` and `--`.
  Evaluate,  // ValueStmt: a call or a phony assignment. The value, of any type, is dropped.
  If,        // IfStmt.
  Switch,    // SwitchStmt.
  Loop,      // LoopStmt: `loop`, `while`, and `for`, whose initializer goes before it in a BlockStmt.
  Break,     // Leaves the innermost loop or switch.
  Continue,
  Return,   // ValueStmt, whose value may be null.
  Discard,  // No compute entry point reaches one.
};

struct Stmt {
  StmtKind kind = StmtKind::Block;
  Behaviors behaviors = kNext;
  Span span;

  template <typename T>
  const T& as() const {
    return static_cast<const T&>(*this);
  }
};

struct BlockStmt : Stmt {
  Block block;
};

// A Let or a function Var. A Var takes its initializer, or zero, each time control passes here.
struct DeclareStmt : Stmt {
  const Variable* variable = nullptr;
};

// Assign evaluates `target`, then `value`, then stores. Update evaluates `target` once, loads it, evaluates `value`,
// and stores `loaded op value`, whose operands are as for ExprKind::Binary and whose type is the target's.
struct AssignStmt : Stmt {
  BinaryOp op = BinaryOp::Add;
  const Expr* target = nullptr;
  const Expr* value = nullptr;
};

struct ValueStmt : Stmt {
  const Expr* value = nullptr;
};

struct IfStmt : Stmt {
  struct Clause {
    const Expr* condition = nullptr;  // It may be constant; nothing is pruned.
    Block body;
  };
  std::span<const Clause> clauses;  // The `if` and each `else if`.
  Block otherwise;
};

struct SwitchStmt : Stmt {
  struct Case {
    std::span<const Value> selectors;  // Of the selector's type, and all different.
    bool isDefault = false;            // Exactly one case is, and it may have selectors too.
    Block body;
  };
  const Expr* selector = nullptr;  // i32 or u32.
  std::span<const Case> cases;
};

// Each turn: leave unless `condition`; run `body`; run `continuing`; leave if `breakIf`. Either may be null. The last
// two may use the body's declarations, and no `continue` skips one that they use. When the body has neither kNext nor
// kContinue they never run, may name declarations that are unreachable, and must be given no code.
struct LoopStmt : Stmt {
  const Expr* condition = nullptr;
  Block body;
  Block continuing;
  const Expr* breakIf = nullptr;
};

struct Function {
  std::string_view name;
  Span span;
  uint32_t index = 0;  // Into Module::functions.
  // Pointer arguments may lead into any part of a variable in any address space. Two never alias if one is written.
  std::span<const Variable* const> parameters;
  std::span<const Variable* const> locals;  // The parameters, then every Let and Var, reachable or not.
  const Type* result = nullptr;             // voidType() when there is none; otherwise the body lacks kNext.
  Block body;
  // What the body itself names, each once: functions, and global Vars.
  std::span<const Function* const> callees;
  std::span<const Variable* const> globals;
  bool usesOverrides = false;
};

struct EntryFunction {
  const Function* function = nullptr;
  std::span<const Function* const> reached;    // Callees before their callers, so `function` is the last.
  std::span<const Variable* const> globals;    // Every global Var that those name, in the order of Module::globals.
  std::span<const Variable* const> resources;  // One for each of EntryPoint::resources.
  std::span<const Variable* const> overrides;  // Those it uses, in the order of Module::overrides.
  std::array<const Expr*, 3> workgroupSize{};  // Specialization has the values.
};

struct Module {
  Arena arena;
  std::string_view source;
  std::span<const Variable* const> globals;    // The Vars.
  std::span<const Variable* const> overrides;  // One for each of Reflection::overrides; dependencies come first.
  std::span<const Function* const> functions;  // Callees before their callers.
  std::span<const EntryFunction> entryPoints;  // One for each of Reflection::entryPoints.
  Reflection reflection;
  std::forward_list<TypeLayout> layouts;  // What the reflection points at.
};

}  // namespace situ::wgsl
