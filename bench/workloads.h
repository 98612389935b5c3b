// What the WebGPU benchmarks and their bare-Vulkan floor have in common.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string_view>
#include <vector>

namespace bench {

constexpr uint64_t kLargeBytes = 128 << 20;

// Dispatches that take turns over two buffers each depend on the one before.
constexpr const char* kStepKernel = R"(
  @group(0) @binding(0) var<storage> input: array<u32>;
  @group(0) @binding(1) var<storage, read_write> output: array<u32>;
  @compute @workgroup_size(1) fn main() { output[0] = input[0] + 1; })";

// A benchmark with a wrong result has no time worth giving.
inline void require(bool holds, std::string_view what) {
  if (holds) return;
  std::fprintf(stderr, "Benchmark failed: %.*s\n", static_cast<int>(what.size()), what.data());
  std::exit(1);
}

inline std::vector<uint32_t> countingWords(uint64_t bytes) {
  std::vector<uint32_t> words(bytes / 4);
  std::iota(words.begin(), words.end(), 1);
  return words;
}

}  // namespace bench
