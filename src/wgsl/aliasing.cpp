// Alias analysis: no function may reach one variable by two names if it writes through either.
#include <algorithm>

#include "wgsl/facts.h"

namespace situ::wgsl {
namespace {

// Which of 64 globals a function reads and writes, with all that it calls.
struct AccessMasks {
  uint64_t reads = 0;
  uint64_t writes = 0;
};

const Expr& pointerOf(const GlobalArgument& argument) { return argument.call->operand(argument.position); }

}  // namespace

void checkArgumentAliases(const Expr& call, Budget& budget) {
  for (size_t i = 0; i < call.operands.size(); ++i) {
    const Expr& written = call.operand(i);
    if (!call.function->parameters[i]->isWritten) continue;
    budget.spend(call.operands.size() / 8, call.span);
    for (size_t j = 0; j < call.operands.size(); ++j) {
      const VariableFacts& other = factsOf(call.function->parameters[j]);
      if (j == i || !(other.isRead || other.isWritten) || call.operand(j).root != written.root) continue;
      failWithNote(call.operand(j).span,
                   describe("two arguments point into '{}', and '{}' writes through one of them", written.root->name,
                            call.function->name),
                   written.span, "it writes through this one");
    }
  }
}

// Only globals whose addresses are passed matter. They are taken 64 at a time, each batch in one walk of the calls.
void checkGlobalAliases(const Module& module, std::vector<GlobalArgument> arguments, Budget& budget) {
  if (arguments.empty()) return;
  constexpr uint32_t kNotPassed = UINT32_MAX;
  std::vector<uint32_t> numbers(module.globals.size(), kNotPassed);
  uint32_t passedCount = 0;
  for (const GlobalArgument& argument : arguments) {
    uint32_t& number = numbers[pointerOf(argument).root->index];
    if (number == kNotPassed) number = passedCount++;
  }

  std::vector<AccessMasks> masks(module.functions.size());
  for (uint32_t batch = 0; batch * 64 < passedCount; ++batch) {
    const auto bitOf = [&](const Variable* global) {
      const uint32_t number = numbers[global->index];
      return number / 64 == batch ? uint64_t{1} << number % 64 : 0;
    };
    for (const Function* function : module.functions) {
      budget.spend(1 + function->callees.size() + factsOf(function).accesses.size(), function->span);
      AccessMasks own;
      for (const GlobalAccess& access : factsOf(function).accesses) {
        (access.isWrite ? own.writes : own.reads) |= bitOf(access.variable);
      }
      for (const Function* callee : function->callees) {
        own.reads |= masks[callee->index].reads;
        own.writes |= masks[callee->index].writes;
      }
      masks[function->index] = own;
    }

    budget.spend(arguments.size(), arguments[0].call->span);
    for (const GlobalArgument& argument : arguments) {
      const Function& callee = *argument.call->function;
      const Variable& parameter = *callee.parameters[argument.position];
      const Expr& pointer = pointerOf(argument);
      const bool writes = masks[callee.index].writes & bitOf(pointer.root);
      if (!writes && !(parameter.isWritten && (masks[callee.index].reads & bitOf(pointer.root)))) continue;
      failWithNote(pointer.span,
                   describe("this points into '{}', which '{}' or a function that it calls also {} by name",
                            pointer.root->name, callee.name, writes ? "writes" : "reads"),
                   parameter.span,
                   describe("'{}' {} through this parameter", callee.name, parameter.isWritten ? "writes" : "reads"));
    }
  }
}

}  // namespace situ::wgsl
