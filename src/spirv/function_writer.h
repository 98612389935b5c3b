// Writes the body of one function. Its expressions and its statements each have a file.
#pragma once

#include <deque>
#include <map>

#include "spirv/loops.h"
#include "spirv/memory.h"

namespace situ::spirv {

// SPIR-V cannot pass a pointer to part of a variable, or into a buffer. So a function is written once for each shape
// of its pointer arguments, and takes their indices as parameters, with the whole variable if that is a local one.
// Large arguments and results go the same way.
struct Instance {
  Id id = 0;
  const wgsl::Function* function = nullptr;
  std::vector<Place> pointers;  // As in the first call: one for each argument passed by place, then a large result's.
};

inline bool isPassedByPlace(const Type* type) { return type->kind == TypeKind::Pointer || isLarge(type); }

// Instances wait in line, because a chain of calls may be too long to follow by recursion.
class Instances {
 public:
  Id request(Builder& builder, const wgsl::Function& function, std::vector<Place> pointers);

  std::deque<Instance> waiting;

 private:
  std::map<std::vector<uintptr_t>, Id> byShape_;
};

struct Footprint {
  uint64_t words = 0;
  std::vector<uint32_t> calls;  // For each call, an index into Module::functions.
};

class FunctionWriter {
 public:
  FunctionWriter(Code& code, Memory& memory, Instances& instances, const wgsl::Function& function);

  // Opens the function and takes its parameters. An entry point opens it with none, and binds each by itself.
  void begin(const Instance& instance);
  void bind(const wgsl::Variable& variable, Term value);
  Footprint writeBody();

 private:
  struct Local {
    Term value;    // For a `var`, its initializer.
    Range loaded;  // What a load of a `var` can give here.
    // A `var`, the target of a pointer, a large value, or the copy of one that is indexed at run time.
    Place place;
    Builder::Mark definedAt = Builder::kFunctionStart;
  };

  struct Target {
    Id label = 0;
    bool isReached = false;
  };

  // expressions.cpp
  Term value(const wgsl::Expr& expr);
  Term load(const wgsl::Expr& reference);
  Term part(const wgsl::Expr& expr);
  Term operation(const wgsl::Expr& expr);
  Term combine(const wgsl::Expr& expr, std::span<const Term> operands);
  Term shortCircuit(const wgsl::Expr& expr);
  Term builtinOnMemory(const wgsl::Expr& expr);
  Term call(const wgsl::Expr& expr, const Place* result);
  // For a reference, a pointer, a large value, or a value that must be in memory to be indexed. Nothing writes to the
  // place of a value while that is in use.
  void locate(const wgsl::Expr& expr, Place& place);
  void locateValue(const wgsl::Expr& expr, Place& place);
  void build(const Place& fresh, const wgsl::Expr& expr);
  Place placeOf(const wgsl::Expr& expr);

  // statements.cpp
  void block(const wgsl::Block& block);
  void blockThatMayNotRun(const wgsl::Block& block);
  void statement(const wgsl::Stmt& statement);
  void declare(const wgsl::Variable& variable);
  Term assign(const Place& target, const wgsl::Expr& source);
  void assignment(const wgsl::AssignStmt& assignment);
  void evaluate(const wgsl::Expr& expr);
  void branch(const wgsl::IfStmt& branch);
  void select(const wgsl::SwitchStmt& selection);
  void loop(const wgsl::LoopStmt& loop);
  LoopFacts enterLoop(const wgsl::LoopStmt& loop, Builder::Mark before, Target& exit);
  void exitUnless(Term goesOn, const Target& exit);
  Term countTurn(Builder::Mark before);
  const Type* returnType() const { return isLarge(function_.result) ? wgsl::voidType() : function_.result; }
  void leave(const wgsl::Expr* result);
  Target newTarget() { return {builder_.newId()}; }
  void jump(Target& target);
  void arriveAt(const Target& merge);

  Code& code_;
  Builder& builder_;
  Memory& memory_;
  Instances& instances_;
  const wgsl::Function& function_;
  std::vector<Local> locals_;
  std::vector<uint32_t> writes_;  // Counted when the first loop needs them.
  Footprint footprint_;
  Place result_;  // If it is large.
  Target* breakTarget_ = nullptr;
  Target* continueTarget_ = nullptr;
};

}  // namespace situ::spirv
