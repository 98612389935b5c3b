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
  bool ends = false;
  Range counterInBody;
};

// For each of Function::locals, how many statements and calls may write it.
std::vector<uint32_t> countWrites(const wgsl::Function& function);

std::optional<Counter> findCounter(const wgsl::LoopStmt& loop, std::span<const uint32_t> writes,
                                   const wgsl::OverrideValues& overrides);

// `start` is the counter's initializer.
LoopFacts factsOf(const Counter& counter, Term start, Term limit);

}  // namespace situ::spirv
