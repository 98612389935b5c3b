// A tiled matrix multiply, for the benchmarks of compiling and of running a kernel.
#pragma once

#include <bit>
#include <string>

#include "gpu.h"

namespace bench {

// `copies` entry points, the first named `main0`. Each `variant` is a different program, so that no cache knows it.
inline std::string matrixMultiplySource(uint32_t variant, int copies = 1) {
  std::string source = R"(
    struct Shape { rows: u32, inner: u32, columns: u32 }
    const TILE = 16u;
    @group(0) @binding(0) var<storage> a: array<f32>;
    @group(0) @binding(1) var<storage> b: array<f32>;
    @group(0) @binding(2) var<storage, read_write> c: array<f32>;
    @group(0) @binding(3) var<uniform> shape: Shape;
    var<workgroup> tileA: array<array<f32, TILE>, TILE>;
    var<workgroup> tileB: array<array<f32, TILE>, TILE>;
    const BIAS = )" + std::to_string(variant) +
                       ".0;\n";
  for (int i = 0; i < copies; ++i) {
    source += "@compute @workgroup_size(TILE, TILE) fn main" + std::to_string(i) + R"((
        @builtin(global_invocation_id) id: vec3u, @builtin(local_invocation_id) local: vec3u) {
      var sum = BIAS;
      for (var start = 0u; start < shape.inner; start += TILE) {
        tileA[local.y][local.x] = a[id.y * shape.inner + start + local.x];
        tileB[local.y][local.x] = b[(start + local.y) * shape.columns + id.x];
        workgroupBarrier();
        for (var k = 0u; k < TILE; k++) {
          sum += tileA[local.y][k] * tileB[k][local.x];
        }
        workgroupBarrier();
      }
      if (id.y < shape.rows && id.x < shape.columns) {
        c[id.y * shape.columns + id.x] = sum;
      }
    }
    )";
  }
  return source;
}

// Squares a matrix of small integers, whose sums are exact. The side is a multiple of 16.
class MatrixSquare {
 public:
  MatrixSquare(const Gpu& gpu, wgpu::ComputePipeline pipeline, uint32_t side)
      : gpu_(gpu),
        pipeline_(std::move(pipeline)),
        side_(side),
        values_(side * side),
        product_(gpu.buffer(4 * side * side)) {
    for (size_t i = 0; i < values_.size(); ++i) values_[i] = static_cast<float>(i % 7);
    const wgpu::Buffer matrix = gpu.bufferOf(values_);
    const wgpu::Buffer shape =
        gpu.bufferOf(std::vector<uint32_t>(4, side), wgpu::BufferUsage::Uniform | wgpu::BufferUsage::CopyDst);
    group_ = gpu.bind(pipeline_.GetBindGroupLayout(0), {{matrix}, {matrix}, {product_}, {shape}});
    run();
  }

  void submit() const { gpu_.dispatch(pipeline_, group_, side_ / 16, side_ / 16); }

  void run() const {
    submit();
    gpu_.finish();
  }

  void check(uint32_t variant) const {
    const std::vector<uint32_t> product = gpu_.read(product_, 0, 4 * values_.size());
    for (size_t i = 0; i < product.size(); ++i) {
      auto sum = static_cast<float>(variant);
      for (size_t k = 0; k < side_; ++k) sum += values_[i / side_ * side_ + k] * values_[k * side_ + i % side_];
      require(std::bit_cast<float>(product[i]) == sum, "the product is right");
    }
  }

 private:
  const Gpu& gpu_;
  wgpu::ComputePipeline pipeline_;
  uint32_t side_;
  std::vector<float> values_;
  wgpu::Buffer product_;
  wgpu::BindGroup group_;
};

}  // namespace bench
