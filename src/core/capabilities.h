// The features and limits of an adapter or a device.
#pragma once

#include <vector>

#include "core/arguments.h"
#include "vulkan/adapter.h"
#include "vulkan/pipeline.h"

namespace situ::core {

// The most that any adapter offers, which fixes the size of an encoder's state.
constexpr uint32_t kMaxBindGroups = 8;
constexpr uint32_t kMaxUniformBuffers = 12;
constexpr uint32_t kMaxStorageBuffers = vulkan::kMaxResources - kMaxUniformBuffers;
constexpr uint32_t kMaxDynamicOffsets = kMaxUniformBuffers + kMaxStorageBuffers;
constexpr uint32_t kMaxImmediateSize = 128;

struct Capabilities {
  static Capabilities of(const vulkan::Adapter& adapter);

  // Those of a device made from this adapter.
  Result<Capabilities> narrowedTo(const WGPUDeviceDescriptor& descriptor) const;

  bool has(WGPUFeatureName feature) const { return std::ranges::count(features, feature) != 0; }
  // `what` is the thing that needs it.
  Result<> require(WGPUFeatureName feature, std::string_view what) const;

  void getFeatures(WGPUSupportedFeatures* output) const;
  WGPUStatus getLimits(WGPULimits* output) const;

  std::vector<WGPUFeatureName> features;
  WGPULimits limits{};
  uint32_t hostPointerAlignment = 0;
};

}  // namespace situ::core
