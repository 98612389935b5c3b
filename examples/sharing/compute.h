// The ordinary WebGPU that both sharing examples need: a device, and a kernel that squares every word of a buffer.
#pragma once

#include <webgpu/webgpu_cpp.h>

#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <string_view>
#include <vector>

[[noreturn]] inline void fail(std::string_view why) {
  std::fprintf(stderr, "%.*s\n", static_cast<int>(why.size()), why.data());
  std::_Exit(1);
}

class Compute {
 public:
  // Enables those of the features that the adapter has.
  explicit Compute(std::initializer_list<wgpu::FeatureName> wanted) {
    const auto timedWaits = wgpu::InstanceFeatureName::TimedWaitAny;
    const wgpu::InstanceDescriptor instanceDescriptor{.requiredFeatureCount = 1, .requiredFeatures = &timedWaits};
    instance_ = wgpu::CreateInstance(&instanceDescriptor);

    wgpu::Adapter adapter;
    wait(instance_.RequestAdapter(nullptr, wgpu::CallbackMode::WaitAnyOnly,
                                  [&](wgpu::RequestAdapterStatus, wgpu::Adapter found, wgpu::StringView message) {
                                    if (!found) fail(message);
                                    adapter = std::move(found);
                                  }));

    std::vector<wgpu::FeatureName> features;
    for (const wgpu::FeatureName feature : wanted) {
      if (adapter.HasFeature(feature)) features.push_back(feature);
    }
    wgpu::Limits limits;
    adapter.GetLimits(&limits);
    wgpu::DeviceDescriptor descriptor;
    descriptor.requiredLimits = &limits;
    descriptor.requiredFeatureCount = features.size();
    descriptor.requiredFeatures = features.data();
    descriptor.SetUncapturedErrorCallback(
        [](const wgpu::Device&, wgpu::ErrorType, wgpu::StringView message) { fail(message); });
    wait(adapter.RequestDevice(&descriptor, wgpu::CallbackMode::WaitAnyOnly,
                               [&](wgpu::RequestDeviceStatus, wgpu::Device made, wgpu::StringView message) {
                                 if (!made) fail(message);
                                 device_ = std::move(made);
                               }));

    pipeline_ = compile(R"(
        @group(0) @binding(0) var<storage, read_write> words: array<u32>;

        @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
          if id.x < arrayLength(&words) { words[id.x] *= words[id.x]; }
        })");
  }

  wgpu::ComputePipeline compile(const char* wgsl) const {
    wgpu::ShaderSourceWGSL source;
    source.code = wgsl;
    const wgpu::ShaderModuleDescriptor module{.nextInChain = &source};
    const wgpu::ComputePipelineDescriptor pipeline{.compute = {.module = device_.CreateShaderModule(&module)}};
    return device_.CreateComputePipeline(&pipeline);
  }

  const wgpu::Device& device() const { return device_; }

  // Returns as soon as the work is submitted.
  void square(const wgpu::Buffer& buffer) const {
    const wgpu::BindGroupEntry entry{.binding = 0, .buffer = buffer};
    const wgpu::BindGroupDescriptor group{
        .layout = pipeline_.GetBindGroupLayout(0), .entryCount = 1, .entries = &entry};
    const wgpu::CommandEncoder encoder = device_.CreateCommandEncoder();
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline_);
    pass.SetBindGroup(0, device_.CreateBindGroup(&group));
    pass.DispatchWorkgroups(static_cast<uint32_t>((buffer.GetSize() / 4 + 63) / 64));
    pass.End();
    const wgpu::CommandBuffer commands = encoder.Finish();
    device_.GetQueue().Submit(1, &commands);
  }

  void finish() const {
    wait(device_.GetQueue().OnSubmittedWorkDone(wgpu::CallbackMode::WaitAnyOnly,
                                                [](wgpu::QueueWorkDoneStatus status, wgpu::StringView message) {
                                                  if (status != wgpu::QueueWorkDoneStatus::Success) fail(message);
                                                }));
  }

  void wait(wgpu::Future future) const { instance_.WaitAny(future, UINT64_MAX); }

 private:
  wgpu::Instance instance_;
  wgpu::Device device_;
  wgpu::ComputePipeline pipeline_;
};
