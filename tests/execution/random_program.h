// Seeded random integer programs. Each piece of a program is made as WGSL text together with a closure that gives
// its meaning, so the expected result owes nothing to the compiler.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace situ::test {

constexpr uint32_t kRandomLanes = 4;  // Invocations that run one program, each on its own input.
constexpr uint32_t kStateWords = 20;  // The size of `State`, which has no padding.

// The types and variables that all programs use.
extern const std::string_view kRandomPrelude;

struct RandomProgram {
  // Declares `fn pSEED(slot: u32, lane: u32)`, which changes `states[slot]`.
  std::string source;
  // The statements to run around its call, which are the same for every program.
  std::string before, after;
  // What it leaves there, given what it found.
  std::function<std::vector<uint32_t>(const std::vector<uint32_t>& state)> evaluate;
};

RandomProgram randomProgram(uint32_t seed);

// A value for a seeded input, often at an edge of its range.
uint32_t interestingWord(uint32_t choice, uint32_t bits);

}  // namespace situ::test
