#include "support/device.h"

#include <regex.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <stdexcept>

namespace situ::test {
namespace {

constexpr wgpu::CallbackMode kWaitOnly = wgpu::CallbackMode::WaitAnyOnly;

// Lets go of the shared objects before the program ends, so that the validation layer and LeakSanitizer see teardown.
class SharedObjects : public testing::Environment {
 public:
  void TearDown() override {
    device.reset();
    adapter = nullptr;
    instance = nullptr;
  }

  wgpu::Instance instance;
  wgpu::Adapter adapter;
  std::optional<TestDevice> device;
};

SharedObjects* const sharedObjects = static_cast<SharedObjects*>(testing::AddGlobalTestEnvironment(new SharedObjects));

void waitOn(const wgpu::Instance& instance, wgpu::Future future) {
  if (instance.WaitAny(future, kPatienceNS) != wgpu::WaitStatus::Success) {
    // The callback that is still to come refers to the caller's stack, so the program cannot go on.
    ADD_FAILURE() << "A future did not complete.";
    std::abort();
  }
}

std::vector<wgpu::FeatureName> usualFeatures(const wgpu::Adapter& adapter) {
  wgpu::SupportedFeatures supported;
  adapter.GetFeatures(&supported);
  std::vector<wgpu::FeatureName> features(supported.features, supported.features + supported.featureCount);
  std::erase(features, wgpu::FeatureName::BufferMapExtendedUsages);
  std::erase(features, wgpu::FeatureName::BufferMapWriteExtendedUsages);
  return features;
}

}  // namespace

struct TestDevice::LossRecord {
  std::atomic<bool> allowed = false;
  std::atomic<bool> happened = false;
  DeviceLoss loss;
};

wgpu::Instance createInstance() {
  const wgpu::InstanceFeatureName features[] = {wgpu::InstanceFeatureName::TimedWaitAny,
                                                wgpu::InstanceFeatureName::MultipleDevicesPerAdapter};
  const wgpu::InstanceDescriptor descriptor{.requiredFeatureCount = 2, .requiredFeatures = features};
  wgpu::Instance instance = wgpu::CreateInstance(&descriptor);
  if (!instance) throw std::runtime_error("CreateInstance failed.");
  return instance;
}

wgpu::Adapter requestAdapter(const wgpu::Instance& instance) {
  wgpu::Adapter adapter;
  std::string message;
  waitOn(instance, instance.RequestAdapter(nullptr, kWaitOnly,
                                           [&](wgpu::RequestAdapterStatus, wgpu::Adapter given, wgpu::StringView text) {
                                             adapter = std::move(given);
                                             message = std::string_view(text);
                                           }));
  if (!adapter) throw std::runtime_error("RequestAdapter failed: " + message);
  return adapter;
}

wgpu::Adapter sharedAdapter() {
  if (!sharedObjects->adapter) {
    // Kept, because releasing an instance cancels its futures.
    sharedObjects->instance = createInstance();
    sharedObjects->adapter = requestAdapter(sharedObjects->instance);
  }
  return sharedObjects->adapter;
}

TestDevice TestDevice::create(const DeviceOptions& options) {
  TestDevice made;
  made.adapter = options.adapter ? options.adapter : sharedAdapter();
  made.instance = made.adapter.GetInstance();
  made.loss_ = std::make_shared<LossRecord>();

  const std::vector<wgpu::FeatureName> features = options.features.value_or(usualFeatures(made.adapter));
  wgpu::Limits limits;
  if (options.adapterLimits) made.adapter.GetLimits(&limits);
  wgpu::DawnTogglesDescriptor toggles;
  toggles.enabledToggleCount = options.toggles.size();
  toggles.enabledToggles = options.toggles.data();

  wgpu::DeviceDescriptor descriptor;
  descriptor.nextInChain = &toggles;
  descriptor.requiredFeatureCount = features.size();
  descriptor.requiredFeatures = features.data();
  descriptor.requiredLimits = &limits;
  descriptor.SetUncapturedErrorCallback([](const wgpu::Device&, wgpu::ErrorType type, wgpu::StringView message) {
    ADD_FAILURE() << "Unexpected " << type << ": " << message;
  });
  // Not spontaneous, which would start a thread that tests must be able to do without.
  descriptor.SetDeviceLostCallback(
      wgpu::CallbackMode::AllowProcessEvents,
      [record = made.loss_](const wgpu::Device&, wgpu::DeviceLostReason reason, wgpu::StringView message) {
        record->loss = {reason, std::string(message)};
        record->happened = true;
        if (reason == wgpu::DeviceLostReason::Unknown && !record->allowed) ADD_FAILURE() << "Device lost: " << message;
      });

  std::string message;
  made.wait(made.adapter.RequestDevice(&descriptor, kWaitOnly,
                                       [&](wgpu::RequestDeviceStatus, wgpu::Device given, wgpu::StringView text) {
                                         made.device = std::move(given);
                                         message = std::string_view(text);
                                       }));
  if (!made.device) throw std::runtime_error("RequestDevice failed: " + message);
  made.queue = made.device.GetQueue();
  return made;
}

TestDevice TestDevice::shared() {
  if (!sharedObjects->device) sharedObjects->device = create();
  return *sharedObjects->device;
}

wgpu::Limits TestDevice::limits() const {
  wgpu::Limits limits;
  EXPECT_TRUE(device.GetLimits(&limits));
  return limits;
}

void TestDevice::wait(wgpu::Future future) const { waitOn(instance, future); }

Outcome<wgpu::QueueWorkDoneStatus> TestDevice::workDone() const {
  Outcome<wgpu::QueueWorkDoneStatus> outcome;
  wait(queue.OnSubmittedWorkDone(kWaitOnly, [&](wgpu::QueueWorkDoneStatus status, wgpu::StringView message) {
    outcome = {status, std::string(message)};
  }));
  return outcome;
}

void TestDevice::finish() const {
  const auto outcome = workDone();
  EXPECT_EQ(outcome.status, wgpu::QueueWorkDoneStatus::Success) << outcome.message;
}

DeviceError TestDevice::errorOf(const std::function<void()>& calls) const {
  const auto filters = {wgpu::ErrorFilter::Internal, wgpu::ErrorFilter::OutOfMemory, wgpu::ErrorFilter::Validation};
  for (const wgpu::ErrorFilter filter : filters) device.PushErrorScope(filter);
  calls();
  DeviceError error;
  for (size_t i = 0; i < filters.size(); ++i) {
    wait(device.PopErrorScope(kWaitOnly,
                              [&](wgpu::PopErrorScopeStatus status, wgpu::ErrorType type, wgpu::StringView message) {
                                EXPECT_EQ(status, wgpu::PopErrorScopeStatus::Success) << message;
                                if (type != wgpu::ErrorType::NoError) error = {type, std::string(message)};
                              }));
  }
  return error;
}

void TestDevice::allowLoss() const { loss_->allowed = true; }

DeviceLoss TestDevice::waitForLoss() const {
  allowLoss();
  if (!loss_->happened) wait(device.GetLostFuture());
  EXPECT_TRUE(loss_->happened);
  return loss_->loss;
}

wgpu::Buffer TestDevice::createBuffer(uint64_t size, Usage usage, bool mappedAtCreation) const {
  const wgpu::BufferDescriptor descriptor{.usage = usage, .size = size, .mappedAtCreation = mappedAtCreation};
  return device.CreateBuffer(&descriptor);
}

wgpu::Buffer TestDevice::createBuffer(const Words& contents, Usage usage) const {
  wgpu::Buffer buffer = createBuffer(contents.size() * 4, usage, true);
  EXPECT_TRUE(buffer.WriteMappedRange(0, contents.data(), contents.size() * 4));
  buffer.Unmap();
  return buffer;
}

wgpu::Buffer TestDevice::wrapPointer(void* pointer, uint64_t size, Usage usage, int* disposals) const {
  wgpu::BufferHostMappedPointer pages;
  pages.pointer = pointer;
  pages.userdata = disposals;
  if (disposals) pages.disposeCallback = [](void* count) { ++*static_cast<int*>(count); };
  const wgpu::BufferDescriptor descriptor{.nextInChain = &pages, .usage = usage, .size = size};
  return device.CreateBuffer(&descriptor);
}

void TestDevice::write(const wgpu::Buffer& buffer, uint64_t offset, const Words& words) const {
  queue.WriteBuffer(buffer, offset, words.data(), words.size() * 4);
}

Outcome<wgpu::MapAsyncStatus> TestDevice::map(const wgpu::Buffer& buffer, wgpu::MapMode mode, size_t offset,
                                              size_t size) const {
  Outcome<wgpu::MapAsyncStatus> outcome;
  wait(buffer.MapAsync(mode, offset, size, kWaitOnly, [&](wgpu::MapAsyncStatus status, wgpu::StringView message) {
    outcome = {status, std::string(message)};
  }));
  return outcome;
}

Words TestDevice::read(const wgpu::Buffer& buffer, uint64_t offset, uint64_t size) const {
  if (size == wgpu::kWholeSize) size = (buffer.GetSize() - offset) / 4 * 4;
  if (!(buffer.GetUsage() & Usage::MapRead)) {
    const wgpu::Buffer readback = createBuffer(size, kReadbackUsage);
    submit(encodeCopy(buffer, offset, readback, 0, size));
    return read(readback);
  }
  const uint64_t start = offset / 8 * 8;
  const auto outcome = map(buffer, wgpu::MapMode::Read, start, offset + size - start);
  if (outcome.status != wgpu::MapAsyncStatus::Success) {
    ADD_FAILURE() << "MapAsync gave " << outcome.status << ": " << outcome.message;
    return {};
  }
  const auto* mapped = static_cast<const uint32_t*>(buffer.GetConstMappedRange(start, offset + size - start));
  EXPECT_TRUE(mapped || size == 0);
  Words words;
  if (mapped) words.assign(mapped + (offset - start) / 4, mapped + (offset + size - start) / 4);
  buffer.Unmap();
  return words;
}

wgpu::ShaderModule TestDevice::createModule(std::string_view wgsl) const {
  wgpu::ShaderSourceWGSL source;
  source.code = wgsl;
  const wgpu::ShaderModuleDescriptor descriptor{.nextInChain = &source};
  return device.CreateShaderModule(&descriptor);
}

wgpu::ComputePipeline TestDevice::createPipeline(std::string_view wgsl, const wgpu::PipelineLayout& layout,
                                                 const std::vector<wgpu::ConstantEntry>& constants) const {
  const wgpu::ComputePipelineDescriptor descriptor{
      .layout = layout,
      .compute = {.module = createModule(wgsl), .constantCount = constants.size(), .constants = constants.data()}};
  return device.CreateComputePipeline(&descriptor);
}

wgpu::BindGroup TestDevice::createBindGroup(const wgpu::BindGroupLayout& layout,
                                            const std::vector<Binding>& bindings) const {
  std::vector<wgpu::BindGroupEntry> entries(bindings.size());
  for (uint32_t i = 0; i < bindings.size(); ++i) {
    entries[i] = {.binding = i, .buffer = bindings[i].buffer, .offset = bindings[i].offset, .size = bindings[i].size};
  }
  const wgpu::BindGroupDescriptor descriptor{.layout = layout, .entryCount = entries.size(), .entries = entries.data()};
  return device.CreateBindGroup(&descriptor);
}

wgpu::CommandBuffer TestDevice::encode(const std::function<void(const wgpu::CommandEncoder&)>& commands) const {
  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  commands(encoder);
  return encoder.Finish();
}

wgpu::CommandBuffer TestDevice::encodePass(const std::function<void(const wgpu::ComputePassEncoder&)>& commands) const {
  return encode([&](const wgpu::CommandEncoder& encoder) {
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    commands(pass);
    pass.End();
  });
}

wgpu::CommandBuffer TestDevice::encodeDispatch(const wgpu::ComputePipeline& pipeline,
                                               const std::vector<Binding>& bindings, uint32_t workgroups) const {
  return encodePass([&](const wgpu::ComputePassEncoder& pass) {
    pass.SetPipeline(pipeline);
    if (!bindings.empty()) pass.SetBindGroup(0, createBindGroup(pipeline.GetBindGroupLayout(0), bindings));
    pass.DispatchWorkgroups(workgroups);
  });
}

wgpu::CommandBuffer TestDevice::encodeCopy(const wgpu::Buffer& source, uint64_t sourceOffset,
                                           const wgpu::Buffer& destination, uint64_t destinationOffset,
                                           uint64_t size) const {
  return encode([&](const wgpu::CommandEncoder& encoder) {
    encoder.CopyBufferToBuffer(source, sourceOffset, destination, destinationOffset, size);
  });
}

wgpu::CommandBuffer TestDevice::encodeClear(const wgpu::Buffer& buffer, uint64_t offset, uint64_t size) const {
  return encode([&](const wgpu::CommandEncoder& encoder) { encoder.ClearBuffer(buffer, offset, size); });
}

void TestDevice::run(std::string_view wgsl, const std::vector<Binding>& bindings, uint32_t workgroups) const {
  submit(encodeDispatch(createPipeline(wgsl), bindings, workgroups));
}

testing::AssertionResult says(std::string_view text, const char* expression) {
  regex_t compiled;
  if (regcomp(&compiled, expression, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) {
    return testing::AssertionFailure() << "/" << expression << "/ is not a regular expression";
  }
  const bool matches = regexec(&compiled, std::string(text).c_str(), 0, nullptr, 0) == 0;
  regfree(&compiled);
  return testing::AssertionResult(matches)
         << '"' << text << (matches ? "\" says /" : "\" does not say /") << expression << '/';
}

testing::AssertionResult isError(const DeviceError& error, wgpu::ErrorType type, const char* expression) {
  if (error.type != type) {
    return testing::AssertionFailure() << "expected " << type << " but got " << error.type << " " << error.message;
  }
  return says(error.message, expression);
}

testing::AssertionResult sameWords(const Words& actual, const Words& expected) {
  if (actual == expected) return testing::AssertionSuccess();
  if (actual.size() != expected.size()) {
    return testing::AssertionFailure() << "there are " << actual.size() << " words, not " << expected.size();
  }
  const auto [got, wanted] = std::mismatch(actual.begin(), actual.end(), expected.begin());
  return testing::AssertionFailure() << "word " << got - actual.begin() << " of " << actual.size() << " is " << *got
                                     << ", not " << *wanted;
}

}  // namespace situ::test
