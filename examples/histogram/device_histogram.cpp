#include "device_histogram.h"

#include <sys/mman.h>
#include <unistd.h>
#include <webgpu/webgpu_cpp.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <string>

#include "kernel.h"

namespace {

using Clock = std::chrono::steady_clock;
using Usage = wgpu::BufferUsage;

constexpr wgpu::CallbackMode kOnWait = wgpu::CallbackMode::WaitAnyOnly;
constexpr uint64_t kBytesPerWorkgroup = 64 << 10;
constexpr uint64_t kCountsBytes = 256 * sizeof(uint32_t);

[[noreturn]] void fail(std::string_view message) {
  std::fprintf(stderr, "situ_histogram: %.*s\n", static_cast<int>(message.size()), message.data());
  _exit(1);
}

double secondsSince(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

uint64_t memoryInUse() {
  std::ifstream status("/proc/self/status");
  uint64_t kibibytes = 0;
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with("RssAnon:") || line.starts_with("RssShmem:")) kibibytes += std::stoull(line.substr(9));
  }
  return kibibytes << 10;
}

class Counter {
 public:
  // One window on its way through the device.
  struct Slot {
    wgpu::Buffer data;
    wgpu::Buffer readback;
    wgpu::Future mapped;
  };

  Counter() {
    const wgpu::InstanceFeatureName timedWait = wgpu::InstanceFeatureName::TimedWaitAny;
    const wgpu::InstanceDescriptor features{.requiredFeatureCount = 1, .requiredFeatures = &timedWait};
    instance_ = wgpu::CreateInstance(&features);

    wgpu::Adapter adapter;
    wait(instance_.RequestAdapter(nullptr, kOnWait,
                                  [&](wgpu::RequestAdapterStatus, wgpu::Adapter given, const char* why) {
                                    if (!given) fail(why);
                                    adapter = std::move(given);
                                  }));
    wgpu::DeviceDescriptor descriptor;
    descriptor.SetUncapturedErrorCallback([](const wgpu::Device&, wgpu::ErrorType, const char* why) { fail(why); });
    wait(adapter.RequestDevice(&descriptor, kOnWait,
                               [&](wgpu::RequestDeviceStatus, wgpu::Device given, const char* why) {
                                 if (!given) fail(why);
                                 device = std::move(given);
                               }));

    wgpu::ShaderSourceWGSL source;
    source.code = kHistogramKernel;
    const wgpu::ShaderModuleDescriptor module{.nextInChain = &source};
    const wgpu::ComputePipelineDescriptor pipeline{.compute = {.module = device.CreateShaderModule(&module)}};
    pipeline_ = device.CreateComputePipeline(&pipeline);
    counts_ = createBuffer(Usage::Storage | Usage::CopySrc | Usage::CopyDst, kCountsBytes);
  }

  wgpu::Buffer createBuffer(Usage usage, uint64_t size) const {
    const wgpu::BufferDescriptor descriptor{.usage = usage, .size = size};
    return device.CreateBuffer(&descriptor);
  }

  // Each window is counted from zero, so that no count passes 32 bits.
  void start(Slot& slot, uint64_t bytes) const {
    if (!slot.readback) slot.readback = createBuffer(Usage::MapRead | Usage::CopyDst, kCountsBytes);
    const wgpu::BindGroupEntry entries[] = {{.binding = 0, .buffer = slot.data, .size = bytes},
                                            {.binding = 1, .buffer = counts_}};
    const wgpu::BindGroupDescriptor group{
        .layout = pipeline_.GetBindGroupLayout(0), .entryCount = 2, .entries = entries};

    const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
    encoder.ClearBuffer(counts_);
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline_);
    pass.SetBindGroup(0, device.CreateBindGroup(&group));
    pass.DispatchWorkgroups((bytes + kBytesPerWorkgroup - 1) / kBytesPerWorkgroup);
    pass.End();
    encoder.CopyBufferToBuffer(counts_, 0, slot.readback, 0, kCountsBytes);
    const wgpu::CommandBuffer commands = encoder.Finish();
    device.GetQueue().Submit(1, &commands);

    slot.mapped = slot.readback.MapAsync(wgpu::MapMode::Read, 0, kCountsBytes, kOnWait,
                                         [](wgpu::MapAsyncStatus status, const char* why) {
                                           if (status != wgpu::MapAsyncStatus::Success) fail(why);
                                         });
  }

  void finish(Slot& slot, Histogram& totals) const {
    if (slot.mapped.id == 0) return;
    wait(std::exchange(slot.mapped, {}));
    const auto* counts = static_cast<const uint32_t*>(slot.readback.GetConstMappedRange());
    for (size_t value = 0; value < totals.size(); ++value) totals[value] += counts[value];
    slot.readback.Unmap();
  }

  wgpu::Device device;

 private:
  void wait(wgpu::Future future) const { instance_.WaitAny(future, UINT64_MAX); }

  wgpu::Instance instance_;
  wgpu::ComputePipeline pipeline_;
  wgpu::Buffer counts_;
};

// Bindings are whole words. Both ways complete the last one with zeros.
uint64_t wholeWords(uint64_t bytes) { return (bytes + 3) / 4 * 4; }

// The buffer is the file's own pages, where the driver can use them.
wgpu::Buffer importWindow(const wgpu::Device& device, int fd, uint64_t offset, uint64_t bytes) {
  wgpu::SituBufferFileDescriptor file;
  file.fd = fd;
  file.offset = offset;
  file.singlePass = true;
  const wgpu::BufferDescriptor descriptor{.nextInChain = &file, .usage = Usage::Storage, .size = wholeWords(bytes)};
  return device.CreateBuffer(&descriptor);
}

// The cheapest upload that standard WebGPU has: one copy, from a mapping of the file into a buffer that is used again.
void uploadWindow(const wgpu::Device& device, const wgpu::Buffer& buffer, int fd, uint64_t offset, uint64_t bytes) {
  void* mapping = mmap(nullptr, bytes, PROT_READ, MAP_SHARED | MAP_POPULATE, fd, static_cast<off_t>(offset));
  if (mapping == MAP_FAILED) fail(std::string("Cannot map the file: ") + std::strerror(errno));
  device.GetQueue().WriteBuffer(buffer, 0, mapping, wholeWords(bytes));
  munmap(mapping, bytes);
}

}  // namespace

Measurement countOnDevice(int fd, uint64_t size, Way way) {
  const Counter counter;
  Measurement result{};
  wgpu::AdapterInfo info;
  counter.device.GetAdapterInfo(&info);
  std::string_view(info.device).copy(result.device, sizeof result.device - 1);
  result.deviceIsCpu = info.adapterType == wgpu::AdapterType::CPU;

  // Some drivers compile a kernel only when it first runs.
  Counter::Slot rehearsal{counter.createBuffer(Usage::Storage, 4)};
  counter.start(rehearsal, 4);
  counter.finish(rehearsal, result.counts);
  result.counts = {};

  const uint64_t memoryBefore = memoryInUse();
  const Clock::time_point start = Clock::now();
  // The device counts one window while this thread loads the next.
  std::array<Counter::Slot, 2> slots;
  const auto finish = [&](Counter::Slot& slot) {
    counter.finish(slot, result.counts);
    result.extraMemory = std::max(result.extraMemory, std::max(memoryInUse(), memoryBefore) - memoryBefore);
  };
  for (uint64_t offset = 0; offset < size; offset += kWindowBytes) {
    const uint64_t bytes = std::min(kWindowBytes, size - offset);
    Counter::Slot& slot = slots[offset / kWindowBytes % slots.size()];
    finish(slot);

    const Clock::time_point loading = Clock::now();
    if (way == Way::InPlace) {
      slot.data = importWindow(counter.device, fd, offset, bytes);
    } else {
      if (!slot.data) slot.data = counter.createBuffer(Usage::Storage | Usage::CopyDst, wholeWords(bytes));
      uploadWindow(counter.device, slot.data, fd, offset, bytes);
    }
    result.loadingSeconds += secondsSince(loading);
    if (slot.data.SituGetBacking() != wgpu::SituBufferBacking::MappedFile) result.copiedBytes += bytes;
    counter.start(slot, wholeWords(bytes));
  }
  for (Counter::Slot& slot : slots) finish(slot);
  result.counts[0] -= wholeWords(size) - size;
  result.seconds = secondsSince(start);
  return result;
}
