// What it costs the caller to get small kernels run. All but the round trip count the calling thread's CPU time.
#include <array>

#include "gpu.h"

namespace bench {
namespace {

void dispatch(benchmark::State& state) {
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(kStepKernel);
  const wgpu::BindGroupLayout layout = pipeline.GetBindGroupLayout(0);
  const std::array buffers{gpu.buffer(256), gpu.buffer(256)};
  const int64_t count = state.range(0);
  const auto run = [&] {
    gpu.submitPass(pipeline, [&](const wgpu::ComputePassEncoder& pass) {
      for (int64_t i = 0; i < count; ++i) {
        pass.SetBindGroup(0, gpu.bind(layout, {{buffers[i % 2]}, {buffers[1 - i % 2]}}));
        pass.DispatchWorkgroups(1);
      }
    });
    gpu.finish();
  };
  run();
  for (auto _ : state) run();
  require(gpu.word(buffers[0]) == (state.iterations() + 1) * count, "every dispatch ran, in order");
  setItemsPerIteration(state, count);
}
BENCHMARK(dispatch)->Arg(1000)->Iterations(30);
BENCHMARK(dispatch)->Arg(10000)->Iterations(3);

void roundTrip(benchmark::State& state) {
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(kStepKernel);
  const wgpu::Buffer input = gpu.buffer(4), output = gpu.buffer(4), readback = gpu.buffer(4, kReadback);
  const wgpu::BindGroup group = gpu.bind(pipeline.GetBindGroupLayout(0), {{input}, {output}});
  gpu.dispatch(pipeline, group, 1);
  gpu.finish();
  uint32_t value = 0;
  for (auto _ : state) {
    gpu.queue.WriteBuffer(input, 0, &value, 4);
    const wgpu::CommandEncoder encoder = gpu.device.CreateCommandEncoder();
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline);
    pass.SetBindGroup(0, group);
    pass.DispatchWorkgroups(1);
    pass.End();
    encoder.CopyBufferToBuffer(output, 0, readback, 0, 4);
    gpu.submit(encoder);
    require(*static_cast<const uint32_t*>(gpu.map(readback)) == ++value, "the kernel added 1");
    readback.Unmap();
  }
}
BENCHMARK(roundTrip)->UseRealTime();

// As ggml does it: parameters for each operator in a uniform, and tensors as ranges of one large buffer.
void tensorGraph(benchmark::State& state) {
  constexpr uint32_t kOperators = 64;
  constexpr uint64_t kTensorBytes = 1 << 20;
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(R"(
    @group(0) @binding(0) var<storage, read_write> input: array<u32>;
    @group(0) @binding(1) var<storage, read_write> output: array<u32>;
    @group(0) @binding(2) var<uniform> parameters: vec4u;
    @compute @workgroup_size(1) fn main() { output[0] = input[0] + parameters.x; })");
  const wgpu::Buffer tensors = gpu.buffer(kOperators * kTensorBytes);
  const wgpu::Buffer parameters = gpu.buffer(kOperators * 256, wgpu::BufferUsage::Uniform | wgpu::BufferUsage::CopyDst);
  uint32_t step = 0, sum = 0;
  const auto run = [&] {
    gpu.submitPass(pipeline, [&](const wgpu::ComputePassEncoder& pass) {
      for (uint32_t i = 0; i < kOperators; ++i) {
        const std::array<uint32_t, 4> values{++step};
        sum += step;
        gpu.queue.WriteBuffer(parameters, i * 256, values.data(), sizeof values);
        pass.SetBindGroup(
            0, gpu.bind(pipeline.GetBindGroupLayout(0), {{tensors, i * kTensorBytes, kTensorBytes},
                                                         {tensors, (i + 1) % kOperators * kTensorBytes, kTensorBytes},
                                                         {parameters, i * 256, sizeof values}}));
        pass.DispatchWorkgroups(1);
      }
    });
    gpu.finish();
  };
  run();
  for (auto _ : state) run();
  require(gpu.word(tensors) == sum, "every operator saw its own parameters");
}
BENCHMARK(tensorGraph)->Iterations(300);

// The counts come from a copy in the same submit, so the host cannot know them.
void indirectDispatch(benchmark::State& state) {
  constexpr int kDispatches = 200;
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(kStepKernel);
  const std::array buffers{gpu.buffer(256), gpu.buffer(256)};
  const std::array groups{gpu.bind(pipeline.GetBindGroupLayout(0), {{buffers[0]}, {buffers[1]}}),
                          gpu.bind(pipeline.GetBindGroupLayout(0), {{buffers[1]}, {buffers[0]}})};
  const wgpu::Buffer ones = gpu.bufferOf(std::vector<uint32_t>{1, 1, 1});
  const wgpu::Buffer counts = gpu.buffer(12, wgpu::BufferUsage::Indirect | wgpu::BufferUsage::CopyDst);
  const auto run = [&] {
    const wgpu::CommandEncoder encoder = gpu.device.CreateCommandEncoder();
    encoder.CopyBufferToBuffer(ones, 0, counts, 0, 12);
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline);
    for (int i = 0; i < kDispatches; ++i) {
      pass.SetBindGroup(0, groups[i % 2]);
      pass.DispatchWorkgroupsIndirect(counts, 0);
    }
    pass.End();
    gpu.submit(encoder);
    gpu.finish();
  };
  run();
  for (auto _ : state) run();
  require(gpu.word(buffers[0]) == (state.iterations() + 1) * kDispatches, "every dispatch ran, in order");
  setItemsPerIteration(state, kDispatches);
}
BENCHMARK(indirectDispatch)->Iterations(50);

}  // namespace
}  // namespace bench
