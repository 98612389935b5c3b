// A device for tests, through the public API alone. An error or a loss that no test expects fails the running test.
#pragma once

#include <gtest/gtest.h>
#include <webgpu/webgpu_cpp.h>
#include <webgpu/webgpu_cpp_print.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/host.h"

namespace situ::test {

using Usage = wgpu::BufferUsage;

// A buffer that can be written, bound and read back.
constexpr Usage kDataUsage = Usage::Storage | Usage::CopySrc | Usage::CopyDst;
constexpr Usage kReadbackUsage = Usage::MapRead | Usage::CopyDst;

// A wait that lasts this long is taken for a hang.
constexpr uint64_t kPatienceNS = 120'000'000'000;

// Adds 1 to each word of binding 0, with one workgroup for each word.
constexpr const char* kIncrementKernel = R"(
  @group(0) @binding(0) var<storage, read_write> data: array<u32>;
  @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) { data[id.x] += 1; })";

// Copies binding 0 to binding 1, with one workgroup for each word.
constexpr const char* kCopyKernel = R"(
  @group(0) @binding(0) var<storage> source: array<u32>;
  @group(0) @binding(1) var<storage, read_write> destination: array<u32>;
  @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
    destination[id.x] = source[id.x];
  })";

struct DeviceError {
  wgpu::ErrorType type = wgpu::ErrorType::NoError;
  std::string message;
};

struct DeviceLoss {
  wgpu::DeviceLostReason reason;
  std::string message;
};

template <typename Status>
struct Outcome {
  Status status = {};
  std::string message;
};

struct DeviceOptions {
  // By default, all that the adapter has but the two that relax the rules of map usages.
  std::optional<std::vector<wgpu::FeatureName>> features;
  // The adapter's limits, or else WebGPU's defaults.
  bool adapterLimits = true;
  std::vector<const char*> toggles;
  // By default one adapter serves the whole program, because an instance is slow to make.
  wgpu::Adapter adapter;
};

struct Binding {
  Binding(wgpu::Buffer buffer, uint64_t offset = 0, uint64_t size = wgpu::kWholeSize)
      : buffer(std::move(buffer)), offset(offset), size(size) {}

  wgpu::Buffer buffer;
  uint64_t offset;
  uint64_t size;
};

// An instance that allows timed waits.
wgpu::Instance createInstance();
// Throws if there is none.
wgpu::Adapter requestAdapter(const wgpu::Instance& instance);
wgpu::Adapter sharedAdapter();

// Copies share the device. Its methods may be called from any thread.
class TestDevice {
 public:
  // Throws if the request fails.
  static TestDevice create(const DeviceOptions& options = {});
  // One device with the default options for the whole program. Do not destroy it.
  static TestDevice shared();

  wgpu::Limits limits() const;

  void wait(wgpu::Future future) const;
  Outcome<wgpu::QueueWorkDoneStatus> workDone() const;
  // Waits for all submitted work, which must succeed.
  void finish() const;

  // The first error of any type that the calls give on this thread.
  DeviceError errorOf(const std::function<void()>& calls) const;
  // From here on a loss does not fail the test.
  void allowLoss() const;
  DeviceLoss waitForLoss() const;

  wgpu::Buffer createBuffer(uint64_t size, Usage usage = kDataUsage, bool mappedAtCreation = false) const;
  wgpu::Buffer createBuffer(const Words& contents, Usage usage = kDataUsage) const;
  // Dispose adds 1 to `*disposals`.
  wgpu::Buffer wrapPointer(void* pointer, uint64_t size, Usage usage = kDataUsage, int* disposals = nullptr) const;
  void write(const wgpu::Buffer& buffer, uint64_t offset, const Words& words) const;
  Outcome<wgpu::MapAsyncStatus> map(const wgpu::Buffer& buffer, wgpu::MapMode mode, size_t offset = 0,
                                    size_t size = wgpu::kWholeMapSize) const;
  // Maps a buffer that has MapRead, and copies from any other.
  Words read(const wgpu::Buffer& buffer, uint64_t offset = 0, uint64_t size = wgpu::kWholeSize) const;

  wgpu::ShaderModule createModule(std::string_view wgsl) const;
  wgpu::ComputePipeline createPipeline(std::string_view wgsl, const wgpu::PipelineLayout& layout = nullptr,
                                       const std::vector<wgpu::ConstantEntry>& constants = {}) const;
  // The bindings are numbered from 0.
  wgpu::BindGroup createBindGroup(const wgpu::BindGroupLayout& layout, const std::vector<Binding>& bindings) const;

  wgpu::CommandBuffer encode(const std::function<void(const wgpu::CommandEncoder&)>& commands) const;
  wgpu::CommandBuffer encodePass(const std::function<void(const wgpu::ComputePassEncoder&)>& commands) const;
  // One dispatch, with the bindings in group 0.
  wgpu::CommandBuffer encodeDispatch(const wgpu::ComputePipeline& pipeline, const std::vector<Binding>& bindings,
                                     uint32_t workgroups = 1) const;
  wgpu::CommandBuffer encodeCopy(const wgpu::Buffer& source, uint64_t sourceOffset, const wgpu::Buffer& destination,
                                 uint64_t destinationOffset, uint64_t size) const;
  wgpu::CommandBuffer encodeClear(const wgpu::Buffer& buffer, uint64_t offset = 0,
                                  uint64_t size = wgpu::kWholeSize) const;
  void submit(const wgpu::CommandBuffer& commands) const { queue.Submit(1, &commands); }
  // Compiles and submits one dispatch. Does not wait.
  void run(std::string_view wgsl, const std::vector<Binding>& bindings, uint32_t workgroups = 1) const;

  wgpu::Instance instance;
  wgpu::Adapter adapter;
  wgpu::Device device;
  wgpu::Queue queue;

 private:
  struct LossRecord;
  std::shared_ptr<LossRecord> loss_;
};

// Each test starts on the shared device.
class DeviceTest : public testing::Test, public TestDevice {
 protected:
  DeviceTest() : TestDevice(shared()) {}

  // For a test that needs other options, or that destroys or loses its device.
  void useOwnDevice(const DeviceOptions& options = {}) { TestDevice::operator=(create(options)); }
};

// Whether the text matches a POSIX extended regular expression anywhere, in any case.
testing::AssertionResult says(std::string_view text, const char* expression);
testing::AssertionResult isError(const DeviceError& error, wgpu::ErrorType type, const char* expression = "");
// Names the first difference only, for long buffers.
testing::AssertionResult sameWords(const Words& actual, const Words& expected);

}  // namespace situ::test

// For the body of a DeviceTest. The last arguments are statements.
#define EXPECT_DEVICE_ERROR(type, expression, ...) \
  EXPECT_TRUE(::situ::test::isError(errorOf([&] { __VA_ARGS__; }), wgpu::ErrorType::type, expression))
#define EXPECT_VALID(...) EXPECT_DEVICE_ERROR(NoError, "", __VA_ARGS__)
#define EXPECT_INVALID(...) EXPECT_DEVICE_ERROR(Validation, ".", __VA_ARGS__)
#define EXPECT_INVALID_SAYING(expression, ...) EXPECT_DEVICE_ERROR(Validation, expression, __VA_ARGS__)
#define EXPECT_WORDS(actual, ...) EXPECT_TRUE(::situ::test::sameWords(actual, __VA_ARGS__))
