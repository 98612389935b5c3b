#include "gpu.h"

#include <utility>

#include "failure.h"

namespace situ::cli {

constexpr wgpu::CallbackMode kOnWait = wgpu::CallbackMode::WaitAnyOnly;

wgpu::Instance createInstance() {
  const wgpu::InstanceFeatureName timedWait = wgpu::InstanceFeatureName::TimedWaitAny;
  const wgpu::InstanceDescriptor descriptor{.requiredFeatureCount = 1, .requiredFeatures = &timedWait};
  wgpu::Instance instance = wgpu::CreateInstance(&descriptor);
  if (!instance) throw Failure("Cannot create a WebGPU instance.");
  return instance;
}

wgpu::Adapter requestAdapter(const wgpu::Instance& instance) {
  wgpu::Adapter adapter;
  std::string reason;
  const auto receive = [&](wgpu::RequestAdapterStatus, wgpu::Adapter given, wgpu::StringView message) {
    adapter = std::move(given);
    reason = std::string_view(message);
  };
  instance.WaitAny(instance.RequestAdapter(nullptr, kOnWait, receive), UINT64_MAX);
  if (!adapter) throw Failure("{}", reason);
  return adapter;
}

bool isCopy(const wgpu::Buffer& buffer) {
  using Backing = wgpu::SituBufferBacking;
  const Backing backing = buffer.SituGetBacking();
  return backing != Backing::HostPointer && backing != Backing::MappedFile && backing != Backing::Shared;
}

Gpu::Gpu(std::vector<wgpu::FeatureName> wanted) : instance_(createInstance()) {
  const wgpu::Adapter adapter = requestAdapter(instance_);
  adapter.GetLimits(&limits_);
  std::erase_if(wanted, [&](wgpu::FeatureName feature) { return !adapter.HasFeature(feature); });

  wgpu::DeviceDescriptor descriptor;
  descriptor.requiredFeatureCount = wanted.size();
  descriptor.requiredFeatures = wanted.data();
  descriptor.requiredLimits = &limits_;
  descriptor.SetUncapturedErrorCallback(
      [](const wgpu::Device&, wgpu::ErrorType, wgpu::StringView message, Gpu* gpu) { gpu->noteError(message); }, this);
  descriptor.SetDeviceLostCallback(wgpu::CallbackMode::AllowProcessEvents,
                                   [this](const wgpu::Device&, wgpu::DeviceLostReason, wgpu::StringView message) {
                                     noteError("The device was lost: " + std::string(message));
                                   });
  wait(adapter.RequestDevice(&descriptor, kOnWait,
                             [this](wgpu::RequestDeviceStatus, wgpu::Device given, wgpu::StringView message) {
                               device_ = std::move(given);
                               if (!device_) noteError("Cannot create a device: " + std::string(message));
                             }));
}

std::string Gpu::name() const {
  wgpu::AdapterInfo info;
  device_.GetAdapterInfo(&info);
  return std::string(info.device);
}

void Gpu::noteError(std::string_view message) {
  if (error_.empty()) error_ = message.empty() ? "The device failed, and gave no reason." : message;
}

std::string Gpu::takeError() {
  instance_.ProcessEvents();
  return std::exchange(error_, {});
}

void Gpu::check() {
  if (const std::string error = takeError(); !error.empty()) throw Failure("{}", error);
}

wgpu::ComputePipeline Gpu::createPipeline(const std::string& label, const std::string& source, const std::string& entry,
                                          std::span<const wgpu::ConstantEntry> constants) {
  wgpu::ShaderSourceWGSL wgsl;
  wgsl.code = source.c_str();
  const wgpu::ShaderModuleDescriptor module{.nextInChain = &wgsl, .label = label.c_str()};
  const wgpu::ComputePipelineDescriptor descriptor{.label = label.c_str(),
                                                   .compute = {.module = device_.CreateShaderModule(&module),
                                                               .entryPoint = entry.c_str(),
                                                               .constantCount = constants.size(),
                                                               .constants = constants.data()}};
  wgpu::ComputePipeline pipeline = device_.CreateComputePipeline(&descriptor);
  check();
  return pipeline;
}

wgpu::Buffer Gpu::createBuffer(const std::string& label, wgpu::BufferUsage usage, uint64_t size,
                               const std::function<void(void*)>& fill) {
  const wgpu::BufferDescriptor descriptor{
      .label = label.c_str(), .usage = usage, .size = size, .mappedAtCreation = static_cast<bool>(fill)};
  wgpu::Buffer buffer = device_.CreateBuffer(&descriptor);
  check();
  if (!buffer) throw Failure("Out of memory for the {} bytes of '{}'.", size, label);
  if (fill) {
    fill(buffer.GetMappedRange());
    buffer.Unmap();
  }
  return buffer;
}

void Gpu::submit(const wgpu::CommandEncoder& encoder) {
  const wgpu::CommandBuffer commands = encoder.Finish();
  device_.GetQueue().Submit(1, &commands);
  check();
}

std::string Gpu::read(const wgpu::Buffer& buffer) {
  const uint64_t size = buffer.GetSize();
  const wgpu::Buffer copy = createBuffer("readback", wgpu::BufferUsage::MapRead | wgpu::BufferUsage::CopyDst, size);
  const wgpu::CommandEncoder encoder = device_.CreateCommandEncoder();
  encoder.CopyBufferToBuffer(buffer, 0, copy, 0, size);
  submit(encoder);
  wait(copy.MapAsync(wgpu::MapMode::Read, 0, size, kOnWait, [this](wgpu::MapAsyncStatus status, wgpu::StringView why) {
    if (status != wgpu::MapAsyncStatus::Success) noteError(why);
  }));
  return {static_cast<const char*>(copy.GetConstMappedRange()), size};
}

wgpu::Future Gpu::workDone() {
  return device_.GetQueue().OnSubmittedWorkDone(kOnWait,
                                                [this](wgpu::QueueWorkDoneStatus status, wgpu::StringView why) {
                                                  if (status != wgpu::QueueWorkDoneStatus::Success) noteError(why);
                                                });
}

bool Gpu::wait(wgpu::Future future, uint64_t timeoutNS) {
  const wgpu::WaitStatus status = instance_.WaitAny(future, timeoutNS);
  check();
  if (status == wgpu::WaitStatus::Error) throw Failure("Cannot wait for the device.");
  return status == wgpu::WaitStatus::Success;
}

}  // namespace situ::cli
