// What the checker notes about variables and functions for the passes that follow it. Back ends do not see it.
#pragma once

#include <span>
#include <vector>

#include "wgsl/failure.h"
#include "wgsl/module.h"

namespace situ::wgsl {

struct VariableFacts : Variable {
  bool isRead = false;
  // The last functions that were seen to do so, which keeps FunctionFacts::accesses short.
  const Function* lastReader = nullptr;
  const Function* lastWriter = nullptr;
};

struct GlobalAccess {
  const Variable* variable = nullptr;
  bool isWrite = false;
};

struct LocalWrite {
  uint32_t offset = 0;  // In the source.
  uint32_t local = 0;   // Into Function::locals.
};

// The first thing in a function's body that some stage forbids.
struct StageUse {
  Span span;
  std::string_view what;
};

struct FunctionFacts : Function {
  bool isEntryPoint = false;
  bool mustUse = false;
  Stage stage = Stage::Compute;
  std::array<const Expr*, 3> workgroupSize{};
  std::array<StageUse, 3> forbiddenIn{};  // By Stage.
  // Its own reads and writes of mutable globals, and those through the pointers that it passes on.
  std::span<const GlobalAccess> accesses;
  // Of memory in the function address space, statement by statement in the source's order.
  std::span<const LocalWrite> localWrites;
};

// Every Variable and Function of a module is made as its facts.
inline VariableFacts& factsOf(const Variable* variable) {
  return const_cast<VariableFacts&>(static_cast<const VariableFacts&>(*variable));
}
inline const FunctionFacts& factsOf(const Function* function) { return static_cast<const FunctionFacts&>(*function); }

// A pointer into a mutable global, as an argument of a call.
struct GlobalArgument {
  const Expr* call = nullptr;
  uint32_t position = 0;
};

// The two passes. Each throws a Failure for an error.
void checkArgumentAliases(const Expr& call, Budget& budget);
void checkGlobalAliases(const Module& module, std::vector<GlobalArgument> arguments, Budget& budget);

enum class UniformityScope : uint8_t { Workgroup, Subgroup };
// Adds what is less than an error to `diagnostics`.
void checkUniformity(const Module& module, UniformityScope scope, Budget& budget, std::vector<Diagnostic>& diagnostics);

// Fills in Module::reflection.
void buildReflection(Module& module, Budget& budget);

constexpr bool isBarrier(Builtin builtin) {
  return inRange(builtin, Builtin::StorageBarrier, Builtin::WorkgroupUniformLoad);
}

constexpr bool takesDerivative(Builtin builtin) {
  return inRange(builtin, Builtin::Dpdx, Builtin::FwidthFine) ||
         inRange(builtin, Builtin::TextureSample, Builtin::TextureSampleCompare);
}

// Visits the inputs or outputs that one parameter or result stands for, as Members.
template <typename Visit>
void forEachIo(const Member& whole, Visit visit) {
  if (whole.type->kind != TypeKind::Struct) return visit(whole);
  for (const Member& member : whole.type->members) visit(member);
}

inline Member asMember(const Variable& parameter) {
  return {parameter.name, parameter.span, parameter.type, 0, parameter.io};
}

}  // namespace situ::wgsl
