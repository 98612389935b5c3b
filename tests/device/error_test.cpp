// Error scopes, uncaptured errors, and the loss of a device.
#include <thread>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Filter = wgpu::ErrorFilter;
using Reason = wgpu::DeviceLostReason;

// On a device that keeps its uncaptured errors and its loss for the test to see.
class Errors : public testing::Test, public TestDevice {
 protected:
  Errors() {
    adapter = watchedAdapter();
    instance = adapter.GetInstance();
    wgpu::DeviceDescriptor descriptor;
    descriptor.SetUncapturedErrorCallback(
        [](const wgpu::Device& given, wgpu::ErrorType type, wgpu::StringView message, Errors* self) {
          EXPECT_EQ(given.Get(), self->device.Get());
          self->uncaptured.push_back({type, std::string(message)});
        },
        this);
    descriptor.SetDeviceLostCallback(Mode::AllowProcessEvents,
                                     [this](const wgpu::Device& given, Reason reason, wgpu::StringView message) {
                                       lostDevice = given.Get();
                                       losses.push_back({reason, std::string(message)});
                                     });
    wait(adapter.RequestDevice(&descriptor, Mode::WaitAnyOnly,
                               [this](auto, wgpu::Device given, auto) { device = std::move(given); }));
    queue = device.GetQueue();
  }

  ~Errors() override {
    device = nullptr;
    instance.ProcessEvents();
    EXPECT_EQ(losses.size(), 1u);
  }

  void causeError(const char* label = "") const {
    const wgpu::BufferDescriptor descriptor{.label = label};
    device.CreateBuffer(&descriptor);
  }

  DeviceError pop(wgpu::PopErrorScopeStatus expected = wgpu::PopErrorScopeStatus::Success) const {
    DeviceError error;
    wait(device.PopErrorScope(Mode::WaitAnyOnly, [&](auto status, wgpu::ErrorType type, wgpu::StringView message) {
      EXPECT_EQ(status, expected);
      error = {type, std::string(message)};
    }));
    return error;
  }

  std::vector<DeviceError> uncaptured;
  std::vector<DeviceLoss> losses;
  WGPUDevice lostDevice = nullptr;
};

using Loss = Errors;

TEST_F(Errors, WithNoScopeEachGoesToTheCallbackWithItsLabel) {
  causeError("first");
  causeError("second");
  ASSERT_EQ(uncaptured.size(), 2u);
  EXPECT_TRUE(isError(uncaptured[0], wgpu::ErrorType::Validation, "first"));
  EXPECT_TRUE(isError(uncaptured[1], wgpu::ErrorType::Validation, "second"));

  const wgpu::Buffer buffer = createBuffer(4);
  buffer.SetLabel(std::string_view("renamed, not this", 7));
  EXPECT_INVALID_SAYING("renamed[^,]", write(buffer, 8, {1}));
}

TEST_F(Errors, TheInnermostMatchingScopeKeepsTheFirst) {
  for (const Filter filter : {Filter::Validation, Filter::Validation, Filter::OutOfMemory, Filter::Internal}) {
    device.PushErrorScope(filter);
  }
  causeError("first");
  causeError("second");
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::NoError, "^$"));
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::NoError));
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::Validation, "first"));
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::NoError));
  EXPECT_TRUE(isError(pop(wgpu::PopErrorScopeStatus::Error), wgpu::ErrorType::NoError, "scope"));
  EXPECT_TRUE(uncaptured.empty());
}

TEST_F(Errors, AFailedAllocationIsOutOfMemoryAndTheDeviceLivesOn) {
  device.PushErrorScope(Filter::Validation);
  imitate::exhaustMemory();
  const wgpu::Buffer failed = createBuffer(64);
  const wgpu::Buffer failedMapped = createBuffer(64, kDataUsage, true);
  imitate::liftHeapLimits();
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::NoError));
  ASSERT_FALSE(uncaptured.empty());
  EXPECT_TRUE(isError(uncaptured[0], wgpu::ErrorType::OutOfMemory, "memory"));
  EXPECT_EQ(failed.SituGetBacking(), Backing::Invalid);
  EXPECT_TRUE(!failedMapped || failedMapped.SituGetBacking() == Backing::Invalid);
  EXPECT_INVALID_SAYING("invalid", write(failed, 0, {1}));
  EXPECT_WORDS(read(createBuffer(Words{1, 2})), {1, 2});
  EXPECT_TRUE(losses.empty());
}

TEST_F(Errors, EachThreadAndEachDeviceHasItsOwnScopes) {
  device.PushErrorScope(Filter::Validation);
  std::thread([&] {
    causeError("other thread");
    pop(wgpu::PopErrorScopeStatus::Error);
    // Left open, it must not be taken for the scope of a later thread.
    device.PushErrorScope(Filter::Validation);
  }).join();
  std::thread([&] { causeError("later thread"); }).join();
  EXPECT_EQ(uncaptured.size(), 2u);

  const TestDevice other = shared();
  EXPECT_TRUE(isError(other.errorOf([&] { causeError("mine"); }), wgpu::ErrorType::NoError));
  EXPECT_TRUE(isError(pop(), wgpu::ErrorType::Validation, "mine"));
}

TEST_F(Errors, AnObjectOfAnotherDeviceIsRefused) {
  const TestDevice other = shared();
  const wgpu::Buffer theirs = other.createBuffer(Words{1, 2, 3}, kDataUsage | Usage::Indirect);
  const wgpu::ComputePipeline pipeline = other.createPipeline(kIncrementKernel);
  const wgpu::BindGroupLayout layout = createGroupLayout(other.device, {bufferEntry(0, BindingType::Storage)});
  const wgpu::ComputePipelineDescriptor withTheirModule{.compute = {.module = other.createModule(kIncrementKernel)}};
  const std::function<void()> uses[] = {
      [&] { write(theirs, 0, {9}); },
      [&] { encodeClear(theirs); },
      [&] { encodeCopy(theirs, 0, createBuffer(4), 0, 4); },
      [&] { createBindGroup(createGroupLayout(device, {bufferEntry(0, BindingType::Storage)}), {theirs}); },
      [&] { createBindGroup(layout, {createBuffer(4)}); },
      [&] { createPipelineLayout(device, {layout}); },
      [&] { createPipeline(kIncrementKernel, createPipelineLayout(other.device, {layout})); },
      [&] { device.CreateComputePipeline(&withTheirModule); },
      [&] { encodePass([&](Pass pass) { pass.SetPipeline(pipeline); }); },
      [&] { encodePass([&](Pass pass) { pass.SetBindGroup(0, other.createBindGroup(layout, {theirs})); }); },
      [&] { submit(other.encodeClear(theirs)); }};
  for (const auto& use : uses) EXPECT_INVALID_SAYING("(another|different) device", use());
  EXPECT_WORDS(other.read(theirs), {1, 2, 3});
}

TEST_F(Errors, ANullDescriptorOrArrayIsAnErrorAndNoCrash) {
  EXPECT_INVALID(device.CreateBuffer(nullptr));
  EXPECT_INVALID(device.CreateBindGroup(nullptr));
  EXPECT_INVALID(device.CreateBindGroupLayout(nullptr));
  EXPECT_INVALID(device.CreatePipelineLayout(nullptr));
  EXPECT_INVALID(device.CreateShaderModule(nullptr));
  EXPECT_INVALID(device.CreateComputePipeline(nullptr));
  EXPECT_INVALID(device.CreateQuerySet(nullptr));
  const wgpu::BindGroupLayoutDescriptor noEntries{.entryCount = 2};
  EXPECT_INVALID(device.CreateBindGroupLayout(&noEntries));
  const wgpu::PipelineLayoutDescriptor noLayouts{.bindGroupLayoutCount = 2};
  EXPECT_INVALID(device.CreatePipelineLayout(&noLayouts));
  const wgpu::BindGroupDescriptor noBuffers{.layout = createGroupLayout(device, {bufferEntry(0, BindingType::Storage)}),
                                            .entryCount = 1};
  EXPECT_INVALID(device.CreateBindGroup(&noBuffers));
  wgpu::ComputePipelineDescriptor pipeline;
  EXPECT_INVALID(device.CreateComputePipeline(&pipeline));
  pipeline.compute = {.module = createModule(kIncrementKernel), .constantCount = 1};
  EXPECT_INVALID(device.CreateComputePipeline(&pipeline));
  EXPECT_INVALID(queue.Submit(1, nullptr));
  EXPECT_INVALID(write(nullptr, 0, {1}));
  EXPECT_INVALID(encodePass([](Pass pass) { pass.SetPipeline(nullptr); }));
  EXPECT_INVALID(encodePass([](Pass pass) { pass.SetImmediates(0, nullptr, 4); }));
}

TEST_F(Loss, DestroyUnmapsBuffersAndSilencesErrors) {
  const wgpu::Buffer mapped = createBuffer(4, kDataUsage, true), pending = createBuffer(4, kReadbackUsage);
  MapReceiver receiver;
  const wgpu::Future future = pending.MapAsync(MapMode::Read, 0, 4, Mode::WaitAnyOnly, receiver.callback());
  device.Destroy();
  device.Destroy();
  wait(device.GetLostFuture());
  ASSERT_EQ(losses.size(), 1u);
  EXPECT_EQ(losses[0].reason, Reason::Destroyed);
  EXPECT_EQ(lostDevice, device.Get());

  wait(future);
  EXPECT_EQ(receiver.status, MapStatus::Aborted);
  EXPECT_EQ(mapped.GetMapState(), MapState::Unmapped);
  EXPECT_EQ(workDone().status, wgpu::QueueWorkDoneStatus::Success);
  causeError();
  EXPECT_VALID(causeError(), run(kIncrementKernel, {createBuffer(4)}));
  EXPECT_TRUE(uncaptured.empty());
}

TEST_F(Loss, ReleasingTheLastReferenceDestroysTheDevice) {
  const wgpu::Buffer buffer = createBuffer(4, kReadbackUsage);
  lostDevice = device.Get();
  device = nullptr;
  instance.ProcessEvents();
  ASSERT_EQ(losses.size(), 1u);
  EXPECT_EQ(losses[0].reason, Reason::Destroyed);
  EXPECT_EQ(lostDevice, nullptr);
  write(buffer, 0, {1});
  EXPECT_EQ(map(buffer, MapMode::Read).status, MapStatus::Aborted);
}

TEST_F(Loss, ForceLossGivesItsMessageToEveryWaiter) {
  const wgpu::Buffer buffer = createBuffer(4, kReadbackUsage);
  device.ForceLoss(Reason::Unknown, "the cable came out");
  EXPECT_TRUE(losses.empty()) << "The callback keeps to its mode.";
  instance.ProcessEvents();
  ASSERT_EQ(losses.size(), 1u);
  EXPECT_EQ(losses[0].reason, Reason::Unknown);
  EXPECT_TRUE(says(losses[0].message, "cable"));

  const auto done = workDone();
  EXPECT_EQ(done.status, wgpu::QueueWorkDoneStatus::Error);
  EXPECT_TRUE(says(done.message, "cable"));
  const auto mapped = map(buffer, MapMode::Read);
  EXPECT_EQ(mapped.status, MapStatus::Aborted);
  EXPECT_TRUE(says(mapped.message, "cable"));
  EXPECT_TRUE(uncaptured.empty());
}

TEST_F(Loss, MappedMemoryStaysUsableAndNewObjectsAreHarmless) {
  const wgpu::Buffer before = createBuffer(8, kDataUsage, true);
  auto* words = static_cast<uint32_t*>(before.GetMappedRange());
  device.ForceLoss(Reason::Unknown, "");
  instance.ProcessEvents();
  words[1] = 1;
  before.Unmap();
  const wgpu::Buffer after = createBuffer(Words{1, 2});
  EXPECT_EQ(after.SituGetBacking(), Backing::Invalid);
  PipelineOutcome outcome;
  wait(createPipelineAsync(*this, kIncrementKernel, outcome));
  EXPECT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::Success);
  submit(encodeDispatch(outcome.pipeline, {after}));
  EXPECT_TRUE(uncaptured.empty());
}

}  // namespace
}  // namespace situ::test
