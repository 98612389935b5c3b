#include "core/capabilities.h"

#include <bit>

#include "base/range.h"

namespace situ::core {
namespace {

// Calls visit(name, member, default) for each limit. A smaller alignment is better, and for the rest a larger value.
template <typename Visit>
void forEachLimit(Visit visit) {
#define SITU_LIMIT(name, standard) visit(#name, &WGPULimits::name, standard)
  SITU_LIMIT(maxTextureDimension1D, 8192);
  SITU_LIMIT(maxTextureDimension2D, 8192);
  SITU_LIMIT(maxTextureDimension3D, 2048);
  SITU_LIMIT(maxTextureArrayLayers, 256);
  SITU_LIMIT(maxBindGroups, 4);
  SITU_LIMIT(maxBindGroupsPlusVertexBuffers, 24);
  SITU_LIMIT(maxBindingsPerBindGroup, 1000);
  SITU_LIMIT(maxDynamicUniformBuffersPerPipelineLayout, 8);
  SITU_LIMIT(maxDynamicStorageBuffersPerPipelineLayout, 4);
  SITU_LIMIT(maxSampledTexturesPerShaderStage, 16);
  SITU_LIMIT(maxSamplersPerShaderStage, 16);
  SITU_LIMIT(maxStorageBuffersPerShaderStage, 8);
  SITU_LIMIT(maxStorageTexturesPerShaderStage, 4);
  SITU_LIMIT(maxUniformBuffersPerShaderStage, 12);
  SITU_LIMIT(maxUniformBufferBindingSize, 64 * kKiB);
  SITU_LIMIT(maxStorageBufferBindingSize, 128 * kMiB);
  SITU_LIMIT(minUniformBufferOffsetAlignment, 256);
  SITU_LIMIT(minStorageBufferOffsetAlignment, 256);
  SITU_LIMIT(maxVertexBuffers, 8);
  SITU_LIMIT(maxBufferSize, 256 * kMiB);
  SITU_LIMIT(maxVertexAttributes, 16);
  SITU_LIMIT(maxVertexBufferArrayStride, 2048);
  SITU_LIMIT(maxInterStageShaderVariables, 16);
  SITU_LIMIT(maxColorAttachments, 8);
  SITU_LIMIT(maxColorAttachmentBytesPerSample, 32);
  SITU_LIMIT(maxComputeWorkgroupStorageSize, 16384);
  SITU_LIMIT(maxComputeInvocationsPerWorkgroup, 256);
  SITU_LIMIT(maxComputeWorkgroupSizeX, 256);
  SITU_LIMIT(maxComputeWorkgroupSizeY, 256);
  SITU_LIMIT(maxComputeWorkgroupSizeZ, 64);
  SITU_LIMIT(maxComputeWorkgroupsPerDimension, 65535);
  SITU_LIMIT(maxImmediateSize, 64);
#undef SITU_LIMIT
}

WGPULimits limitsOf(const vulkan::AdapterLimits& driver) {
  WGPULimits limits{};
  forEachLimit([&](const char*, auto member, uint64_t standard) { limits.*member = standard; });
  limits.maxBindGroups = kMaxBindGroups;
  limits.maxImmediateSize = kMaxImmediateSize;
  limits.maxBufferSize = driver.bufferSize;

  // A uniform may be read through a storage descriptor, so those must have room for both and be aligned for both.
  limits.maxUniformBuffersPerShaderStage = std::min(driver.uniformBuffers, kMaxUniformBuffers);
  limits.maxStorageBuffersPerShaderStage =
      std::min({std::max(driver.storageBuffers, kMaxUniformBuffers + 8) - kMaxUniformBuffers, driver.storageBuffers,
                kMaxStorageBuffers});
  limits.maxDynamicUniformBuffersPerPipelineLayout = limits.maxUniformBuffersPerShaderStage;
  limits.maxDynamicStorageBuffersPerPipelineLayout = limits.maxStorageBuffersPerShaderStage;
  limits.minStorageBufferOffsetAlignment = std::max(driver.storageAlignment, 32U);
  limits.minUniformBufferOffsetAlignment = std::max(driver.uniformAlignment, limits.minStorageBufferOffsetAlignment);
  limits.maxUniformBufferBindingSize = std::min<uint64_t>(driver.uniformBindingSize, 64 * kKiB);
  // Drivers have treated lengths of 2 GiB and more as negative.
  limits.maxStorageBufferBindingSize =
      alignDown(std::min<uint64_t>({driver.storageBindingSize, driver.bufferSize, INT32_MAX}), 256);

  // Programs multiply this by the number of workgroups in 32 bits.
  limits.maxComputeInvocationsPerWorkgroup = std::min(driver.workgroupInvocations, 1024U);
  limits.maxComputeWorkgroupSizeX = std::min(driver.workgroupSize[0], limits.maxComputeInvocationsPerWorkgroup);
  limits.maxComputeWorkgroupSizeY = std::min(driver.workgroupSize[1], limits.maxComputeInvocationsPerWorkgroup);
  limits.maxComputeWorkgroupSizeZ = std::min(driver.workgroupSize[2], limits.maxComputeInvocationsPerWorkgroup);
  limits.maxComputeWorkgroupStorageSize = driver.workgroupStorageSize;
  return limits;
}

Result<uint64_t> grant(std::string_view name, uint64_t required, uint64_t standard, uint64_t best) {
  if (name.starts_with("min")) {
    INVALID_IF(!std::has_single_bit(required), "The required limit {} is {}, which is not a power of 2.", name,
               required);
    INVALID_IF(required < best, "The required limit {} is {}, below the adapter's {}.", name, required, best);
    return std::min(required, standard);
  }
  INVALID_IF(required > best, "The required limit {} is {}, above the adapter's {}.", name, required, best);
  return std::max(required, standard);
}

// One stage's share of a limit is all of it, so asking for the first raises the second.
Result<> grantStageLimits(const WGPUCompatibilityModeLimits& required, const WGPULimits& best, WGPULimits& limits) {
  const auto raise = [&](const char* name, uint32_t value, uint32_t WGPULimits::*member) -> Result<> {
    if (value == WGPU_LIMIT_U32_UNDEFINED) return {};
    TRY_ASSIGN(limits.*member, grant(name, value, limits.*member, best.*member));
    return {};
  };
  constexpr auto kBuffers = &WGPULimits::maxStorageBuffersPerShaderStage;
  constexpr auto kTextures = &WGPULimits::maxStorageTexturesPerShaderStage;
  TRY(raise("maxStorageBuffersInVertexStage", required.maxStorageBuffersInVertexStage, kBuffers));
  TRY(raise("maxStorageBuffersInFragmentStage", required.maxStorageBuffersInFragmentStage, kBuffers));
  TRY(raise("maxStorageTexturesInVertexStage", required.maxStorageTexturesInVertexStage, kTextures));
  return raise("maxStorageTexturesInFragmentStage", required.maxStorageTexturesInFragmentStage, kTextures);
}

Result<> grantLimits(const WGPULimits& required, const WGPULimits& best, WGPULimits& limits) {
  TRY(checkChain(required.nextInChain, "required Limits",
                 {WGPUSType_CompatibilityModeLimits, WGPUSType_DawnHostMappedPointerLimits}));
  Result<> outcome;
  forEachLimit([&](const char* name, auto member, uint64_t) {
    const auto value = required.*member;
    if (!outcome || value == std::numeric_limits<decltype(value)>::max()) return;
    Result<uint64_t> granted = grant(name, value, limits.*member, best.*member);
    if (granted) limits.*member = *granted;
    outcome = granted.takeError();
  });
  const auto* stages = findLink<WGPUCompatibilityModeLimits>(required.nextInChain, WGPUSType_CompatibilityModeLimits);
  return outcome && stages ? grantStageLimits(*stages, best, limits) : std::move(outcome);
}

}  // namespace

Capabilities Capabilities::of(const vulkan::Adapter& adapter) {
  const std::pair<WGPUFeatureName, bool> offers[] = {
      {WGPUFeatureName_CoreFeaturesAndLimits, true},
      {WGPUFeatureName_TimestampQuery, adapter.timestampPeriod != 0},
      {WGPUFeatureName_ShaderF16, adapter.f16},
      {WGPUFeatureName_Subgroups, adapter.subgroups},
      // These three only let a module that mixes stages say `enable`.
      {WGPUFeatureName_ClipDistances, true},
      {WGPUFeatureName_DualSourceBlending, true},
      {WGPUFeatureName_PrimitiveIndex, true},
      {WGPUFeatureName_ImplicitDeviceSynchronization, true},
      {WGPUFeatureName_HostMappedPointer, adapter.hostImport},
      // On a discrete GPU, memory that the host reads well is memory that kernels use badly.
      {WGPUFeatureName_BufferMapExtendedUsages, adapter.unifiedMemory},
      {WGPUFeatureName_BufferMapWriteExtendedUsages, true},
      {WGPUFeatureName_SharedFenceVkSemaphoreOpaqueFD, adapter.opaqueSemaphores},
      {WGPUFeatureName_SharedFenceSyncFD, adapter.syncFds},
      {WGPUFeatureName_SituSharedBufferMemoryHostFD, true},
      {WGPUFeatureName_SituSharedBufferMemoryHostPointer, adapter.hostImport},
      {WGPUFeatureName_SituSharedBufferMemoryOpaqueFD, adapter.opaqueMemory},
      {WGPUFeatureName_SituSharedBufferMemoryDmaBuf, adapter.dmaBuf},
      {WGPUFeatureName_SituSharedFenceHostTimeline, true},
  };
  Capabilities result{.limits = limitsOf(adapter.limits),
                      .hostPointerAlignment = static_cast<uint32_t>(adapter.hostImportAlignment)};
  for (const auto& [feature, offered] : offers) {
    if (offered) result.features.push_back(feature);
  }
  return result;
}

Result<Capabilities> Capabilities::narrowedTo(const WGPUDeviceDescriptor& descriptor) const {
  Capabilities device{{WGPUFeatureName_CoreFeaturesAndLimits}, limits, hostPointerAlignment};
  TRY(checkArray(descriptor.requiredFeatures, descriptor.requiredFeatureCount, "requiredFeatures"));
  for (const WGPUFeatureName feature : std::span(descriptor.requiredFeatures, descriptor.requiredFeatureCount)) {
    INVALID_IF(!has(feature), "The required feature {} is not supported by this adapter.", nameOf(feature));
    if (!device.has(feature)) device.features.push_back(feature);
  }
  forEachLimit([&](std::string_view name, auto member, uint64_t standard) {
    device.limits.*member = name.starts_with("min") ? standard : std::min<uint64_t>(standard, limits.*member);
  });
  if (descriptor.requiredLimits) TRY(grantLimits(*descriptor.requiredLimits, limits, device.limits));
  return device;
}

Result<> Capabilities::require(WGPUFeatureName feature, std::string_view what) const {
  INVALID_IF(!has(feature), "{} needs the feature {}. Ask for it in requiredFeatures.", what, nameOf(feature));
  return {};
}

void Capabilities::getFeatures(WGPUSupportedFeatures* output) const {
  if (output) *output = {features.size(), giveArray<WGPUFeatureName>(features)};
}

WGPUStatus Capabilities::getLimits(WGPULimits* output) const {
  const Result<> checked =
      checkOutput(output, "Limits", {WGPUSType_CompatibilityModeLimits, WGPUSType_DawnHostMappedPointerLimits});
  if (!checked) return statusOf(checked, "GetLimits");
  WGPUChainedStruct* chain = output->nextInChain;
  *output = limits;
  output->nextInChain = chain;
  if (auto* stages = findLink<WGPUCompatibilityModeLimits>(chain, WGPUSType_CompatibilityModeLimits)) {
    const uint32_t buffers = limits.maxStorageBuffersPerShaderStage, textures = limits.maxStorageTexturesPerShaderStage;
    *stages = {stages->chain, buffers, textures, buffers, textures};
  }
  if (auto* pointers = findLink<WGPUDawnHostMappedPointerLimits>(chain, WGPUSType_DawnHostMappedPointerLimits)) {
    pointers->hostMappedPointerAlignment = hostPointerAlignment;
  }
  return WGPUStatus_Success;
}

}  // namespace situ::core
