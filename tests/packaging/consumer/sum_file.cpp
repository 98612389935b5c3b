// Prints the sum of a file's 32-bit words, which a kernel reads in place where the driver can.
#include <situ/file.h>
#include <webgpu/webgpu_cpp.h>

#include <cstdio>
#include <cstdlib>

constexpr const char* kKernel = R"(
  @group(0) @binding(0) var<storage> words: array<u32>;
  @group(0) @binding(1) var<storage, read_write> sum: atomic<u32>;
  @compute @workgroup_size(64) fn main(@builtin(local_invocation_index) first: u32) {
    for (var i = first; i < arrayLength(&words); i += 64) { atomicAdd(&sum, words[i]); }
  })";

static void require(bool holds, const char* message) {
  if (holds) return;
  std::fprintf(stderr, "%s\n", message);
  std::exit(1);
}

int main(int argc, char** argv) {
  require(argc == 2, "usage: sum_file FILE");
  constexpr auto kMode = wgpu::CallbackMode::WaitAnyOnly;
  constexpr auto kTimedWait = wgpu::InstanceFeatureName::TimedWaitAny;
  const wgpu::InstanceDescriptor instanceDescriptor = {nullptr, 1, &kTimedWait};
  const wgpu::Instance instance = wgpu::CreateInstance(&instanceDescriptor);
  const auto wait = [&](wgpu::Future future) { instance.WaitAny(future, UINT64_MAX); };

  wgpu::Adapter adapter;
  wait(instance.RequestAdapter(nullptr, kMode, [&](auto, wgpu::Adapter found, const char* message) {
    require(found != nullptr, message);
    adapter = std::move(found);
  }));
  wgpu::DeviceDescriptor deviceDescriptor;
  deviceDescriptor.SetUncapturedErrorCallback(
      [](const wgpu::Device&, wgpu::ErrorType, const char* message) { require(false, message); });
  wgpu::Device device;
  wait(adapter.RequestDevice(&deviceDescriptor, kMode, [&](auto, wgpu::Device made, const char* message) {
    require(made != nullptr, message);
    device = std::move(made);
  }));

  const wgpu::Buffer words = situ::CreateBufferFromFile(device, argv[1]);
  wgpu::BufferDescriptor descriptor = {nullptr, {}, wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc, 4};
  const wgpu::Buffer sum = device.CreateBuffer(&descriptor);
  descriptor.usage = wgpu::BufferUsage::MapRead | wgpu::BufferUsage::CopyDst;
  const wgpu::Buffer readback = device.CreateBuffer(&descriptor);

  wgpu::ShaderSourceWGSL source;
  source.code = kKernel;
  const wgpu::ShaderModuleDescriptor module = {&source};
  wgpu::ComputePipelineDescriptor pipelineDescriptor;
  pipelineDescriptor.compute.module = device.CreateShaderModule(&module);
  const wgpu::ComputePipeline pipeline = device.CreateComputePipeline(&pipelineDescriptor);
  const wgpu::BindGroupEntry entries[] = {{nullptr, 0, words}, {nullptr, 1, sum}};
  const wgpu::BindGroupDescriptor group = {nullptr, {}, pipeline.GetBindGroupLayout(0), 2, entries};

  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
  pass.SetPipeline(pipeline);
  pass.SetBindGroup(0, device.CreateBindGroup(&group));
  pass.DispatchWorkgroups(1);
  pass.End();
  encoder.CopyBufferToBuffer(sum, 0, readback, 0, 4);
  const wgpu::CommandBuffer commands = encoder.Finish();
  device.GetQueue().Submit(1, &commands);

  wait(readback.MapAsync(wgpu::MapMode::Read, 0, 4, kMode, [](wgpu::MapAsyncStatus status, const char* message) {
    require(status == wgpu::MapAsyncStatus::Success, message);
  }));
  const bool inPlace = words.SituGetBacking() == wgpu::SituBufferBacking::MappedFile;
  std::printf("%u, read %s\n", *static_cast<const uint32_t*>(readback.GetConstMappedRange()),
              inPlace ? "in place" : "from a copy");
}
