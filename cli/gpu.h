// A device whose calls block, and whose errors become Failures.
#pragma once

#include <webgpu/webgpu_cpp.h>

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace situ::cli {

wgpu::Instance createInstance();
// The one that SITU_ADAPTER names, or else the best.
wgpu::Adapter requestAdapter(const wgpu::Instance& instance);

// Whether the buffer's bytes are a copy of the memory that it was made over.
bool isCopy(const wgpu::Buffer& buffer);

class Gpu {
 public:
  // Takes the adapter's limits, and those of the features that it has.
  explicit Gpu(std::vector<wgpu::FeatureName> wanted = {});
  Gpu(const Gpu&) = delete;
  Gpu& operator=(const Gpu&) = delete;

  const wgpu::Device& device() const { return device_; }
  const wgpu::Limits& limits() const { return limits_; }
  std::string name() const;

  // The first error since the last call, or nothing.
  std::string takeError();
  // Throws that error.
  void check();

  wgpu::ComputePipeline createPipeline(const std::string& label, const std::string& source, const std::string& entry,
                                       std::span<const wgpu::ConstantEntry> constants = {});
  // Zeroed, but for what `fill` writes.
  wgpu::Buffer createBuffer(const std::string& label, wgpu::BufferUsage usage, uint64_t size,
                            const std::function<void(void*)>& fill = {});
  void submit(const wgpu::CommandEncoder& encoder);
  std::string read(const wgpu::Buffer& buffer);

  // Completes when the work submitted so far is done.
  wgpu::Future workDone();
  // False if the time ran out.
  bool wait(wgpu::Future future, uint64_t timeoutNS = UINT64_MAX);

 private:
  void noteError(std::string_view message);

  // Callbacks write to it for as long as the device lives.
  std::string error_;
  wgpu::Instance instance_;
  wgpu::Device device_;
  wgpu::Limits limits_;
};

}  // namespace situ::cli
