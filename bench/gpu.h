// A device and the few calls that every benchmark makes, written for Situ and Dawn alike.
#pragma once

#include <benchmark/benchmark.h>
#include <webgpu/webgpu_cpp.h>

#include <initializer_list>
#include <span>
#include <string>

#include "workloads.h"

namespace bench {

constexpr wgpu::BufferUsage kStorage =
    wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc | wgpu::BufferUsage::CopyDst;
constexpr wgpu::BufferUsage kReadback = wgpu::BufferUsage::MapRead | wgpu::BufferUsage::CopyDst;

struct Bound {
  const wgpu::Buffer& buffer;
  uint64_t offset = 0;
  uint64_t size = wgpu::kWholeSize;
};

// Any error of the device ends the program.
struct Gpu {
  explicit Gpu(wgpu::DeviceDescriptor descriptor = {});

  wgpu::Buffer buffer(uint64_t size, wgpu::BufferUsage usage = kStorage) const;
  template <typename T>
  wgpu::Buffer bufferOf(const std::vector<T>& items, wgpu::BufferUsage usage = kStorage) const {
    wgpu::Buffer made = buffer(items.size() * sizeof(T), usage);
    queue.WriteBuffer(made, 0, items.data(), items.size() * sizeof(T));
    return made;
  }
  wgpu::ShaderModule module(std::string_view source) const;
  wgpu::ComputePipeline pipeline(std::string_view source) const;
  wgpu::BindGroup bind(const wgpu::BindGroupLayout& layout, std::initializer_list<Bound> ranges) const;

  void submit(const wgpu::CommandEncoder& encoder) const;
  template <typename Record>
  void submitPass(const wgpu::ComputePipeline& pipeline, Record record) const {
    const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline);
    record(pass);
    pass.End();
    submit(encoder);
  }
  void dispatch(const wgpu::ComputePipeline& pipeline, const wgpu::BindGroup& group, uint32_t x, uint32_t y = 1) const;

  void wait(wgpu::Future future) const;
  // Waits for the queue, and lets the library clean up.
  void finish() const;
  const void* map(const wgpu::Buffer& readback) const;
  std::vector<uint32_t> read(const wgpu::Buffer& source, uint64_t offset, uint64_t size) const;
  uint32_t word(const wgpu::Buffer& source, uint64_t offset = 0) const { return read(source, offset, 4)[0]; }

  wgpu::Instance instance;
  wgpu::Adapter adapter;
  wgpu::Device device;
  wgpu::Queue queue;
};

// Says that one iteration does `count` of the thing that is being timed.
inline void setItemsPerIteration(benchmark::State& state, int64_t count) { state.counters["items"] = count; }

}  // namespace bench
