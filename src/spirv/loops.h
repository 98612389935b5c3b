// Recognises counted loops, to learn that they end and what their counter can hold.
#pragma once

#include <optional>

#include "spirv/code.h"

namespace situ::spirv {

// A loop whose condition is `variable comparison limit`, where the only write to the variable in the whole function is
// `variable = variable op step` in that loop's continuing block.
struct Counter {
  const wgsl::Variable* variable = nullptr;
  wgsl::BinaryOp comparison{};
  wgsl::BinaryOp op{};
  int64_t step = 0;  // 0 when it is known only at run time.
};

struct LoopFacts {
  bool starts = false;  // The body runs the first time that control comes to the loop.
  bool ends = false;
  const wgsl::Variable* counter = nullptr;
  Range counterInBody;
};

// For each of Function::locals, how many statements and calls may write it.
std::vector<uint32_t> countWrites(const wgsl::Function& function);

std::optional<Counter> findCounter(const wgsl::LoopStmt& loop, std::span<const uint32_t> writes,
                                   const wgsl::OverrideValues& overrides);

// Whether every path through the block that goes on to later code passes a workgroup barrier.
bool alwaysWaits(const wgsl::Block& block);

// `start` is the counter's initializer.
LoopFacts factsOf(const Counter& counter, Term start, Term limit);

}  // namespace situ::spirv
