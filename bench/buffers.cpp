// Making, filling and reading buffers.
#include <cstring>

#include "gpu.h"

namespace bench {
namespace {

void createAndFill(benchmark::State& state) {
  const Gpu gpu;
  const std::vector<uint32_t> words = countingWords(kLargeBytes);
  for (auto _ : state) {
    const wgpu::Buffer buffer = gpu.bufferOf(words);
    gpu.finish();
    state.PauseTiming();
    require(gpu.word(buffer, kLargeBytes - 4) == words.back(), "the last word arrived");
    buffer.Destroy();
    gpu.finish();
    state.ResumeTiming();
  }
}
BENCHMARK(createAndFill)->UseRealTime();

void writeLarge(benchmark::State& state) {
  const Gpu gpu;
  std::vector<uint32_t> words = countingWords(kLargeBytes);
  const wgpu::Buffer buffer = gpu.bufferOf(words);
  gpu.finish();
  for (auto _ : state) {
    ++words.back();
    gpu.queue.WriteBuffer(buffer, 0, words.data(), kLargeBytes);
    gpu.finish();
  }
  require(gpu.read(buffer, 0, kLargeBytes) == words, "the buffer holds the last write");
}
BENCHMARK(writeLarge)->UseRealTime();

void writeSmall(benchmark::State& state) {
  constexpr uint64_t kWrites = 1000, kBytes = 256;
  const Gpu gpu;
  std::vector<uint32_t> words = countingWords(kWrites * kBytes);
  const wgpu::Buffer buffer = gpu.bufferOf(words);
  gpu.finish();
  for (auto _ : state) {
    ++words.back();
    for (uint64_t i = 0; i < kWrites; ++i) gpu.queue.WriteBuffer(buffer, i * kBytes, &words[i * kBytes / 4], kBytes);
    gpu.finish();
  }
  require(gpu.read(buffer, 0, kWrites * kBytes) == words, "the buffer holds the last writes");
  setItemsPerIteration(state, kWrites);
}
BENCHMARK(writeSmall);

// Keeps `range(0)` buffers alive, replacing the oldest each time.
void createAndRelease(benchmark::State& state) {
  constexpr int kPerIteration = 1000;
  const Gpu gpu;
  std::vector<wgpu::Buffer> alive(state.range(0));
  for (wgpu::Buffer& buffer : alive) buffer = gpu.buffer(4096);
  size_t oldest = 0;
  for (auto _ : state) {
    for (int i = 0; i < kPerIteration; ++i) {
      alive[oldest] = gpu.buffer(4096);
      if (++oldest == alive.size()) oldest = 0;
    }
    gpu.finish();
  }
  require(gpu.read(alive.back(), 0, 4096) == std::vector<uint32_t>(1024), "a new buffer reads as zero");
  setItemsPerIteration(state, kPerIteration);
}
BENCHMARK(createAndRelease)->Arg(1)->Arg(1000)->Arg(10000);

// From a storage buffer into the caller's own memory, through a readback buffer made for the purpose.
void readLarge(benchmark::State& state) {
  const Gpu gpu;
  const std::vector<uint32_t> words = countingWords(kLargeBytes);
  const wgpu::Buffer source = gpu.bufferOf(words);
  std::vector<uint32_t> result(words.size());
  gpu.finish();
  for (auto _ : state) {
    const wgpu::Buffer readback = gpu.buffer(kLargeBytes, kReadback);
    const wgpu::CommandEncoder encoder = gpu.device.CreateCommandEncoder();
    encoder.CopyBufferToBuffer(source, 0, readback, 0, kLargeBytes);
    gpu.submit(encoder);
    std::memcpy(result.data(), gpu.map(readback), kLargeBytes);
    readback.Destroy();
  }
  require(result == words, "the readback is the source");
}
BENCHMARK(readLarge)->UseRealTime();

}  // namespace
}  // namespace bench
