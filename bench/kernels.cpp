// How fast the generated code runs, with bounds checks on.
#include "matrix_multiply.h"

namespace bench {
namespace {

constexpr uint32_t kElements = 4 << 20;

void timeDispatches(benchmark::State& state, const Gpu& gpu, const wgpu::ComputePipeline& pipeline,
                    const wgpu::BindGroup& group, uint32_t workgroups) {
  const auto run = [&] {
    gpu.dispatch(pipeline, group, workgroups);
    gpu.finish();
  };
  run();
  for (auto _ : state) run();
}

void matrixMultiply(benchmark::State& state) {
  const Gpu gpu;
  const MatrixSquare square(gpu, gpu.pipeline(matrixMultiplySource(0)), 256);
  for (auto _ : state) square.run();
  square.check(0);
}
BENCHMARK(matrixMultiply)->UseRealTime();

void elementWise(benchmark::State& state) {
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(R"(
    @group(0) @binding(0) var<storage> x: array<f32>;
    @group(0) @binding(1) var<storage> y: array<f32>;
    @group(0) @binding(2) var<storage, read_write> z: array<f32>;
    @compute @workgroup_size(256) fn main(@builtin(global_invocation_id) id: vec3u) {
      if (id.x < arrayLength(&z)) { z[id.x] = 2 * x[id.x] + y[id.x]; }
    })");
  std::vector<float> values(kElements);
  std::iota(values.begin(), values.end(), 0.0F);
  const wgpu::Buffer x = gpu.bufferOf(values), y = gpu.bufferOf(values), z = gpu.buffer(4 * kElements);
  timeDispatches(state, gpu, pipeline, gpu.bind(pipeline.GetBindGroupLayout(0), {{x}, {y}, {z}}), kElements / 256);
  const std::vector<uint32_t> result = gpu.read(z, 0, 4 * kElements);
  for (uint32_t i = 0; i < kElements; ++i) require(std::bit_cast<float>(result[i]) == 3 * values[i], "z is 2x + y");
}
BENCHMARK(elementWise)->UseRealTime();

void reduction(benchmark::State& state) {
  constexpr uint32_t kWorkgroups = kElements / 1024;
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(R"(
    @group(0) @binding(0) var<storage> values: array<vec4u>;
    @group(0) @binding(1) var<storage, read_write> sums: array<u32>;
    var<workgroup> partial: array<u32, 256>;
    @compute @workgroup_size(256) fn main(@builtin(global_invocation_id) id: vec3u,
        @builtin(local_invocation_index) local: u32, @builtin(workgroup_id) group: vec3u) {
      partial[local] = dot(values[id.x], vec4u(1));
      for (var half = 128u; half > 0; half /= 2) {
        workgroupBarrier();
        if (local < half) { partial[local] += partial[local + half]; }
      }
      if (local == 0) { sums[group.x] = partial[0]; }
    })");
  const std::vector<uint32_t> words = countingWords(4 * kElements);
  const wgpu::Buffer values = gpu.bufferOf(words), sums = gpu.buffer(4 * kWorkgroups);
  timeDispatches(state, gpu, pipeline, gpu.bind(pipeline.GetBindGroupLayout(0), {{values}, {sums}}), kWorkgroups);
  const std::vector<uint32_t> result = gpu.read(sums, 0, 4 * kWorkgroups);
  require(std::reduce(result.begin(), result.end()) == std::reduce(words.begin(), words.end()), "the sum is right");
}
BENCHMARK(reduction)->UseRealTime();

}  // namespace
}  // namespace bench
