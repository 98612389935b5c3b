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
  uint32_t maxTurns = kMaxU32;  // An estimate, on which no check rests.
};

// For each of Function::locals, how many statements and calls may write it.
std::vector<uint32_t> countWrites(const wgsl::Function& function);

std::optional<Counter> findCounter(const wgsl::LoopStmt& loop, std::span<const uint32_t> writes,
                                   const wgsl::OverrideValues& overrides);

// SwiftShader and lavapipe 22 run a loop on for all lanes until the last one leaves, and a lane that has left reads
// zeros from memory. Those replace what it read on its last turn, unless that comes out through a phi. An exit ahead of
// any such reading forces the phi. This says whether the condition is one.
bool beginsWithExit(const wgsl::LoopStmt& loop);

// Whether every path through the block that goes on to later code passes a workgroup barrier.
bool alwaysWaits(const wgsl::Block& block);

// `start` is the counter's initializer.
LoopFacts factsOf(const Counter& counter, Term start, Term limit);

}  // namespace situ::spirv
