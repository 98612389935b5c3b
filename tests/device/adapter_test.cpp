// Instances, adapters, and requests for devices.
#include "device/fixture.h"

namespace situ::test {
namespace {

using Adapter = DeviceTest;

struct AdapterOutcome : Outcome<wgpu::RequestAdapterStatus> {
  wgpu::Adapter adapter;
};

AdapterOutcome tryAdapter(const wgpu::Instance& instance, const wgpu::RequestAdapterOptions& options = {}) {
  AdapterOutcome outcome;
  const wgpu::Future future =
      instance.RequestAdapter(&options, Mode::WaitAnyOnly,
                              [&](wgpu::RequestAdapterStatus status, wgpu::Adapter adapter, wgpu::StringView text) {
                                outcome = {{status, std::string(text)}, std::move(adapter)};
                              });
  EXPECT_EQ(instance.WaitAny(future, 0), wgpu::WaitStatus::Success);
  EXPECT_EQ(outcome.status == wgpu::RequestAdapterStatus::Success, outcome.adapter != nullptr);
  return outcome;
}

// The message of a request that must fail, and report the device lost as well.
std::string whyNoDevice(const wgpu::Adapter& adapter, const std::vector<Feature>& features,
                        const wgpu::Limits& limits) {
  wgpu::DeviceDescriptor descriptor;
  descriptor.requiredFeatureCount = features.size();
  descriptor.requiredFeatures = features.data();
  descriptor.requiredLimits = &limits;
  const auto losses = std::make_shared<int>();
  descriptor.SetDeviceLostCallback(
      Mode::AllowProcessEvents, [losses](const wgpu::Device& device, wgpu::DeviceLostReason reason, wgpu::StringView) {
        EXPECT_FALSE(device);
        *losses += reason == wgpu::DeviceLostReason::FailedCreation;
      });
  std::string message;
  adapter.RequestDevice(&descriptor, Mode::AllowProcessEvents,
                        [&](wgpu::RequestDeviceStatus status, const wgpu::Device& device, wgpu::StringView text) {
                          EXPECT_EQ(status, wgpu::RequestDeviceStatus::Error);
                          EXPECT_FALSE(device);
                          message = std::string_view(text);
                        });
  adapter.GetInstance().ProcessEvents();
  EXPECT_EQ(*losses, 1);
  return message;
}

TEST(Instance, ListsItsFeaturesAndRefusesOthers) {
  wgpu::SupportedInstanceFeatures supported;
  wgpu::GetInstanceFeatures(&supported);
  ASSERT_GE(supported.featureCount, 2u);
  for (size_t i = 0; i < supported.featureCount; ++i) EXPECT_TRUE(wgpu::HasInstanceFeature(supported.features[i]));
  const wgpu::InstanceFeatureName spirv = wgpu::InstanceFeatureName::ShaderSourceSPIRV;
  EXPECT_FALSE(wgpu::HasInstanceFeature(spirv));
  const wgpu::InstanceDescriptor descriptor{.requiredFeatureCount = 1, .requiredFeatures = &spirv};
  EXPECT_FALSE(wgpu::CreateInstance(&descriptor));

  wgpu::InstanceLimits limits;
  ASSERT_TRUE(wgpu::GetInstanceLimits(&limits));
  EXPECT_GE(limits.timedWaitAnyMaxCount, 64u);
}

TEST(Instance, ListsTheLanguageFeatures) {
  const wgpu::Instance instance = wgpu::CreateInstance();
  wgpu::SupportedWGSLLanguageFeatures supported;
  instance.GetWGSLLanguageFeatures(&supported);
  for (size_t i = 0; i < supported.featureCount; ++i)
    EXPECT_TRUE(instance.HasWGSLLanguageFeature(supported.features[i]));
  EXPECT_TRUE(instance.HasWGSLLanguageFeature(wgpu::WGSLLanguageFeatureName::ImmediateAddressSpace));
  EXPECT_FALSE(instance.HasWGSLLanguageFeature(static_cast<wgpu::WGSLLanguageFeatureName>(999)));
}

TEST(Instance, FindsEntryPointsByName) {
  EXPECT_EQ(wgpuGetProcAddress({"wgpuDeviceTick", WGPU_STRLEN}), reinterpret_cast<WGPUProc>(&wgpuDeviceTick));
  EXPECT_EQ(wgpuGetProcAddress({"wgpuBufferReleaseSoon", 17}), reinterpret_cast<WGPUProc>(&wgpuBufferRelease));
  EXPECT_EQ(wgpuGetProcAddress({"wgpuDevice", WGPU_STRLEN}), nullptr);
  EXPECT_EQ(wgpuGetProcAddress({nullptr, WGPU_STRLEN}), nullptr);
}

TEST(Instance, WithNoDriverSaysWhatToInstall) {
  const ScopedVariable noDriver("VK_ICD_FILENAMES", "/nonexistent.json");
  const AdapterOutcome outcome = tryAdapter(createInstance());
  EXPECT_EQ(outcome.status, wgpu::RequestAdapterStatus::Unavailable);
  EXPECT_TRUE(says(outcome.message, "Vulkan driver.*install"));
}

TEST_F(Adapter, DescribesTheDriver) {
  wgpu::AdapterInfo info, throughDevice;
  ASSERT_TRUE(adapter.GetInfo(&info));
  ASSERT_TRUE(device.GetAdapterInfo(&throughDevice));
  EXPECT_EQ(info.backendType, wgpu::BackendType::Vulkan);
  EXPECT_EQ(info.adapterType, onSoftwareDriver()  ? wgpu::AdapterType::CPU
                              : onUnifiedMemory() ? wgpu::AdapterType::IntegratedGPU
                                                  : wgpu::AdapterType::DiscreteGPU);
  EXPECT_TRUE(says(info.device, imitating() ? "Imitated" : "llvmpipe|SwiftShader"));
  EXPECT_EQ(std::string_view(throughDevice.device), std::string_view(info.device));
  EXPECT_EQ(info.vendorID == 0x1002, imitating("amd"));
  EXPECT_GE(info.subgroupMinSize, 4u);
  EXPECT_LE(info.subgroupMinSize, info.subgroupMaxSize);
  EXPECT_EQ(device.GetAdapter().Get(), adapter.Get());
}

TEST_F(Adapter, FollowsTheOptions) {
  EXPECT_TRUE(tryAdapter(instance, {.powerPreference = wgpu::PowerPreference::LowPower}).adapter);
  EXPECT_TRUE(tryAdapter(instance, {.backendType = wgpu::BackendType::Vulkan}).adapter);
  EXPECT_EQ(tryAdapter(instance, {.forceFallbackAdapter = true}).adapter != nullptr, onSoftwareDriver());
  const AdapterOutcome metal = tryAdapter(instance, {.backendType = wgpu::BackendType::Metal});
  EXPECT_EQ(metal.status, wgpu::RequestAdapterStatus::Unavailable);
  EXPECT_TRUE(says(metal.message, "Vulkan"));
}

TEST_F(Adapter, TheVariableChoosesByIndexOrByPartOfAName) {
  wgpu::AdapterInfo info;
  adapter.GetInfo(&info);
  const std::string name(info.device);
  for (const std::string& choice : {std::string("0"), name.substr(1, 5)}) {
    const ScopedVariable variable("SITU_ADAPTER", choice);
    EXPECT_TRUE(tryAdapter(instance).adapter) << choice;
  }
  for (const char* choice : {"1", "no such GPU"}) {
    const ScopedVariable variable("SITU_ADAPTER", choice);
    const std::string message = tryAdapter(instance).message;
    EXPECT_TRUE(says(message, "SITU_ADAPTER"));
    EXPECT_NE(message.find(name), std::string::npos) << message;

    wgpu::Adapter listed[2];
    EXPECT_EQ(instance.SituEnumerateAdapters(0, nullptr), 1u);
    EXPECT_EQ(instance.SituEnumerateAdapters(2, listed), 1u);
    EXPECT_TRUE(listed[0] && !listed[1]);
  }
}

TEST_F(Adapter, GivesOneDeviceUnlessTheInstanceAllowsMore) {
  const wgpu::InstanceFeatureName timed = wgpu::InstanceFeatureName::TimedWaitAny;
  const wgpu::InstanceDescriptor descriptor{.requiredFeatureCount = 1, .requiredFeatures = &timed};
  const wgpu::Instance plain = wgpu::CreateInstance(&descriptor);
  const TestDevice first = create({.adapter = requestAdapter(plain)});
  EXPECT_TRUE(says(whyNoDevice(first.adapter, {}, {}), "already"));
  EXPECT_TRUE(create({.adapter = requestAdapter(plain)}).device);
}

TEST_F(Adapter, ADeviceHasOnlyWhatItAskedFor) {
  useOwnDevice({.features = {{Feature::TimestampQuery, Feature::TimestampQuery}}, .adapterLimits = false});
  wgpu::SupportedFeatures supported;
  device.GetFeatures(&supported);
  EXPECT_EQ(std::multiset(supported.features, supported.features + supported.featureCount),
            (std::multiset{Feature::CoreFeaturesAndLimits, Feature::TimestampQuery}));
  EXPECT_FALSE(device.HasFeature(Feature::HostMappedPointer));
  const wgpu::Limits given = limits();
  EXPECT_EQ(given.maxBindGroups, 4u);
  EXPECT_EQ(given.maxBufferSize, 256 * kMiB);
  EXPECT_EQ(given.maxStorageBuffersPerShaderStage, 8u);
  EXPECT_EQ(given.minStorageBufferOffsetAlignment, 256u);
  EXPECT_EQ(given.maxImmediateSize, 64u);
}

TEST_F(Adapter, ItsOwnLimitsCanBeRequiredAndDoNotOverflowWhenMultiplied) {
  wgpu::Limits best;
  ASSERT_TRUE(adapter.GetLimits(&best));
  EXPECT_EQ(limits().maxBufferSize, best.maxBufferSize);
  EXPECT_EQ(limits().minUniformBufferOffsetAlignment, best.minUniformBufferOffsetAlignment);
  EXPECT_GE(best.maxBufferSize, best.maxStorageBufferBindingSize);
  EXPECT_LE(uint64_t{best.maxComputeWorkgroupsPerDimension} * best.maxComputeInvocationsPerWorkgroup, UINT32_MAX);
  EXPECT_TRUE(adapter.HasFeature(Feature::ImplicitDeviceSynchronization));
  EXPECT_TRUE(adapter.HasFeature(Feature::HostMappedPointer));
}

TEST_F(Adapter, ARequestForTooMuchNamesIt) {
  wgpu::Limits best;
  adapter.GetLimits(&best);
  EXPECT_TRUE(says(whyNoDevice(adapter, {Feature::TextureCompressionBC}, {}), "TextureCompressionBC"));
  EXPECT_TRUE(says(whyNoDevice(adapter, {static_cast<Feature>(0x7777)}, {}), "feature"));
  EXPECT_TRUE(says(whyNoDevice(adapter, {}, {.maxBufferSize = best.maxBufferSize + 1}), "maxBufferSize"));
  EXPECT_TRUE(
      says(whyNoDevice(adapter, {}, {.minStorageBufferOffsetAlignment = 4}), "minStorageBufferOffsetAlignment"));
  EXPECT_TRUE(says(whyNoDevice(adapter, {}, {.minUniformBufferOffsetAlignment = 384}), "power of (2|two)"));
}

TEST_F(Adapter, AWrongStructOnAnOutputLeavesItUntouched) {
  wgpu::AdapterPropertiesSubgroupMatrixConfigs configs;
  wgpu::Limits limits{.nextInChain = &configs};
  EXPECT_FALSE(adapter.GetLimits(&limits));
  EXPECT_FALSE(device.GetLimits(&limits));
  EXPECT_EQ(limits.maxBindGroups, wgpu::kLimitU32Undefined);

  wgpu::AdapterInfo info;
  info.nextInChain = &configs;
  EXPECT_TRUE(adapter.GetInfo(&info));
  EXPECT_EQ(configs.configCount, 0u);
}

}  // namespace
}  // namespace situ::test
