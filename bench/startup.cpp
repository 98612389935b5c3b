// What comes before the first dispatch, and what an idle device costs after the last.
#include <optional>
#include <thread>

#include "matrix_multiply.h"

namespace bench {
namespace {

// Means what it says only as the first benchmark of a process.
void firstDevice(benchmark::State& state) {
  std::optional<Gpu> gpu;
  for (auto _ : state) gpu.emplace();
  require(gpu->word(gpu->bufferOf(std::vector<uint32_t>{7})) == 7, "the device works");
}
BENCHMARK(firstDevice)->UseRealTime()->Iterations(1);

void shaderModule(benchmark::State& state) {
  constexpr uint32_t kVariants = 64;
  const Gpu gpu;
  // A module is released before its source comes round again, so Dawn's table of live modules never has it.
  std::vector<std::string> sources;
  for (uint32_t i = 0; i < kVariants; ++i) sources.push_back(matrixMultiplySource(i, state.range(0)));
  wgpu::ComputePipelineDescriptor descriptor;
  uint32_t variant = 0;
  for (auto _ : state) descriptor.compute.module = gpu.module(sources[++variant % kVariants]);
  descriptor.compute.entryPoint = "main0";
  MatrixSquare(gpu, gpu.device.CreateComputePipeline(&descriptor), 16).check(variant % kVariants);
  setItemsPerIteration(state, state.range(0));
}
BENCHMARK(shaderModule)->Arg(1)->Arg(10)->Arg(100);

void moduleAndPipeline(benchmark::State& state) {
  const Gpu gpu;
  uint32_t variant = 0;
  wgpu::ComputePipeline pipeline = gpu.pipeline(matrixMultiplySource(variant));
  for (auto _ : state) pipeline = gpu.pipeline(matrixMultiplySource(++variant));
  MatrixSquare(gpu, pipeline, 16).check(variant);
}
BENCHMARK(moduleAndPipeline)->UseRealTime();

void asyncPipelines(benchmark::State& state) {
  constexpr int kAtOnce = 16;
  const Gpu gpu;
  uint32_t variant = 0;
  std::vector<wgpu::ComputePipeline> pipelines(kAtOnce);
  for (auto _ : state) {
    std::vector<wgpu::Future> futures;
    for (wgpu::ComputePipeline& pipeline : pipelines) {
      wgpu::ComputePipelineDescriptor descriptor;
      descriptor.compute.module = gpu.module(matrixMultiplySource(++variant));
      futures.push_back(gpu.device.CreateComputePipelineAsync(
          &descriptor, wgpu::CallbackMode::WaitAnyOnly,
          [&pipeline](wgpu::CreatePipelineAsyncStatus, wgpu::ComputePipeline made, wgpu::StringView message) {
            require(made != nullptr, message);
            pipeline = std::move(made);
          }));
    }
    for (const wgpu::Future future : futures) gpu.wait(future);
  }
  MatrixSquare(gpu, pipelines.back(), 16).check(variant);
  setItemsPerIteration(state, kAtOnce);
}
BENCHMARK(asyncPipelines)->UseRealTime();

// The CPU time of the whole process over a second, after work that had a spontaneous callback.
void idleDevice(benchmark::State& state) {
  const Gpu gpu;
  MatrixSquare square(gpu, gpu.pipeline(matrixMultiplySource(0)), 16);
  square.submit();
  gpu.wait(gpu.queue.OnSubmittedWorkDone(wgpu::CallbackMode::AllowSpontaneous,
                                         [](wgpu::QueueWorkDoneStatus, wgpu::StringView) {}));
  std::this_thread::sleep_for(std::chrono::milliseconds(100));
  for (auto _ : state) std::this_thread::sleep_for(std::chrono::seconds(1));
  square.check(0);
}
BENCHMARK(idleDevice)->MeasureProcessCPUTime()->Iterations(1);

}  // namespace
}  // namespace bench
