#include "gpu.h"

#include <array>

namespace bench {

Gpu::Gpu(wgpu::DeviceDescriptor descriptor) {
  const auto timedWaits = wgpu::InstanceFeatureName::TimedWaitAny;
  wgpu::InstanceDescriptor instanceDescriptor;
  instanceDescriptor.requiredFeatureCount = 1;
  instanceDescriptor.requiredFeatures = &timedWaits;
  instance = wgpu::CreateInstance(&instanceDescriptor);

  // Dawn would otherwise look for its other back ends too.
  wgpu::RequestAdapterOptions options;
  options.backendType = wgpu::BackendType::Vulkan;
  wait(instance.RequestAdapter(&options, wgpu::CallbackMode::WaitAnyOnly,
                               [&](wgpu::RequestAdapterStatus, wgpu::Adapter found, wgpu::StringView message) {
                                 require(found != nullptr, message);
                                 adapter = std::move(found);
                               }));

  descriptor.SetUncapturedErrorCallback(
      [](const wgpu::Device&, wgpu::ErrorType, wgpu::StringView message) { require(false, message); });
  descriptor.SetDeviceLostCallback(wgpu::CallbackMode::AllowSpontaneous,
                                   [](const wgpu::Device&, wgpu::DeviceLostReason reason, wgpu::StringView message) {
                                     require(reason != wgpu::DeviceLostReason::Unknown, message);
                                   });
  wait(adapter.RequestDevice(&descriptor, wgpu::CallbackMode::WaitAnyOnly,
                             [&](wgpu::RequestDeviceStatus, wgpu::Device made, wgpu::StringView message) {
                               require(made != nullptr, message);
                               device = std::move(made);
                             }));
  queue = device.GetQueue();
}

wgpu::Buffer Gpu::buffer(uint64_t size, wgpu::BufferUsage usage) const {
  wgpu::BufferDescriptor descriptor;
  descriptor.size = size;
  descriptor.usage = usage;
  return device.CreateBuffer(&descriptor);
}

wgpu::ShaderModule Gpu::module(std::string_view source) const {
  wgpu::ShaderSourceWGSL wgsl;
  wgsl.code = source;
  wgpu::ShaderModuleDescriptor descriptor;
  descriptor.nextInChain = &wgsl;
  return device.CreateShaderModule(&descriptor);
}

wgpu::ComputePipeline Gpu::pipeline(std::string_view source) const {
  wgpu::ComputePipelineDescriptor descriptor;
  descriptor.compute.module = module(source);
  return device.CreateComputePipeline(&descriptor);
}

wgpu::BindGroup Gpu::bind(const wgpu::BindGroupLayout& layout, std::initializer_list<Bound> ranges) const {
  // The C structs, whose handles are not counted, so that the benchmark adds as little as it can.
  std::array<WGPUBindGroupEntry, 4> entries;
  uint32_t count = 0;
  for (const Bound& range : ranges) {
    entries.at(count) = {.binding = count, .buffer = range.buffer.Get(), .offset = range.offset, .size = range.size};
    ++count;
  }
  const WGPUBindGroupDescriptor descriptor{.layout = layout.Get(), .entryCount = count, .entries = entries.data()};
  return wgpu::BindGroup::Acquire(wgpuDeviceCreateBindGroup(device.Get(), &descriptor));
}

void Gpu::submit(const wgpu::CommandEncoder& encoder) const {
  const wgpu::CommandBuffer commands = encoder.Finish();
  queue.Submit(1, &commands);
}

void Gpu::dispatch(const wgpu::ComputePipeline& pipeline, const wgpu::BindGroup& group, uint32_t x, uint32_t y) const {
  submitPass(pipeline, [&](const wgpu::ComputePassEncoder& pass) {
    pass.SetBindGroup(0, group);
    pass.DispatchWorkgroups(x, y);
  });
}

void Gpu::wait(wgpu::Future future) const {
  require(instance.WaitAny(future, UINT64_MAX) == wgpu::WaitStatus::Success, "WaitAny");
}

void Gpu::finish() const {
  wait(queue.OnSubmittedWorkDone(wgpu::CallbackMode::WaitAnyOnly,
                                 [](wgpu::QueueWorkDoneStatus status, wgpu::StringView message) {
                                   require(status == wgpu::QueueWorkDoneStatus::Success, message);
                                 }));
  instance.ProcessEvents();
}

const void* Gpu::map(const wgpu::Buffer& readback) const {
  wait(readback.MapAsync(wgpu::MapMode::Read, 0, wgpu::kWholeMapSize, wgpu::CallbackMode::WaitAnyOnly,
                         [](wgpu::MapAsyncStatus status, wgpu::StringView message) {
                           require(status == wgpu::MapAsyncStatus::Success, message);
                         }));
  return readback.GetConstMappedRange();
}

std::vector<uint32_t> Gpu::read(const wgpu::Buffer& source, uint64_t offset, uint64_t size) const {
  const wgpu::Buffer readback = buffer(size, kReadback);
  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  encoder.CopyBufferToBuffer(source, offset, readback, 0, size);
  submit(encoder);
  const auto* words = static_cast<const uint32_t*>(map(readback));
  return {words, words + size / 4};
}

}  // namespace bench
