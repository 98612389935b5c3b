// The work of the benchmarks of the same names in bare Vulkan, with no checking and no tracking.
#include <benchmark/benchmark.h>

#include <cstring>
#include <optional>

#include "bare_vulkan.h"
#include "workloads.h"

namespace bench {
namespace {

// A device on which the step kernel has run once, from the first of two buffers to the second.
struct Stepper : BareVulkan {
  Stepper() {
    compileStepKernel();
    buffers[0].words[0] = 0;
    begin();
    step(0, buffers[0], buffers[1]);
    submitAndWait();
    require(buffers[1].words[0] == 1, "the kernel added 1");
  }

  const BareBuffer buffers[2] = {buffer(4), buffer(4)};
};

void firstDevice(benchmark::State& state) {
  std::optional<BareVulkan> vulkan;
  for (auto _ : state) vulkan.emplace();
  vulkan->destroy(vulkan->buffer(4));
}
BENCHMARK(firstDevice)->UseRealTime()->Iterations(1);

void dispatch(benchmark::State& state) {
  const Stepper vulkan;
  const int64_t count = state.range(0);
  const auto run = [&] {
    vulkan.begin();
    for (int64_t i = 0; i < count; ++i) vulkan.step(i, vulkan.buffers[i % 2], vulkan.buffers[1 - i % 2]);
    vulkan.submitAndWait();
  };
  run();
  for (auto _ : state) run();
  require(vulkan.buffers[0].words[0] == (state.iterations() + 1) * count, "every dispatch ran, in order");
  state.counters["items"] = count;
}
BENCHMARK(dispatch)->Arg(BareVulkan::kMaxSteps)->Iterations(30);

void roundTrip(benchmark::State& state) {
  const Stepper vulkan;
  const BareBuffer readback = vulkan.buffer(4);
  uint32_t value = 0;
  for (auto _ : state) {
    vulkan.buffers[0].words[0] = value;
    vulkan.begin();
    vulkan.step(0, vulkan.buffers[0], vulkan.buffers[1]);
    vulkan.copy(vulkan.buffers[1], readback);
    vulkan.submitAndWait();
    require(readback.words[0] == ++value, "the kernel added 1");
  }
}
BENCHMARK(roundTrip)->UseRealTime();

void createAndFill(benchmark::State& state) {
  const BareVulkan vulkan;
  const std::vector<uint32_t> words = countingWords(kLargeBytes);
  for (auto _ : state) {
    const BareBuffer buffer = vulkan.buffer(kLargeBytes);
    std::memcpy(buffer.words, words.data(), kLargeBytes);
    state.PauseTiming();
    require(buffer.words[words.size() - 1] == words.back(), "the last word arrived");
    vulkan.destroy(buffer);
    state.ResumeTiming();
  }
}
BENCHMARK(createAndFill)->UseRealTime();

void writeLarge(benchmark::State& state) {
  const BareVulkan vulkan;
  const std::vector<uint32_t> words = countingWords(kLargeBytes);
  const BareBuffer buffer = vulkan.buffer(kLargeBytes);
  std::memset(buffer.words, 0, kLargeBytes);
  for (auto _ : state) {
    std::memcpy(buffer.words, words.data(), kLargeBytes);
    benchmark::ClobberMemory();
  }
  require(std::memcmp(buffer.words, words.data(), kLargeBytes) == 0, "the buffer holds the write");
  vulkan.destroy(buffer);
}
BENCHMARK(writeLarge)->UseRealTime();

}  // namespace
}  // namespace bench
