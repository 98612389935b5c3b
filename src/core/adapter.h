// An adapter: one Vulkan device as WebGPU describes it, good for one device unless the instance allows more.
#pragma once

#include "core/capabilities.h"
#include "core/instance.h"

namespace situ::core {

class Adapter final : public RefCounted, public WGPUAdapterImpl {
 public:
  Adapter(Instance& instance, vulkan::AdapterPtr physical, vulkan::ShaderChecks checks)
      : instance_(&instance),
        physical_(std::move(physical)),
        capabilities_(Capabilities::of(*physical_)),
        checks_(checks) {}

  WGPUStatus getLimits(WGPULimits* limits) { return capabilities_.getLimits(limits); }
  WGPUBool hasFeature(WGPUFeatureName feature) { return capabilities_.has(feature); }
  void getFeatures(WGPUSupportedFeatures* features) { capabilities_.getFeatures(features); }
  WGPUStatus getInfo(WGPUAdapterInfo* info);
  WGPUInstance getInstance();
  WGPUStatus situGetImportSupport(WGPUSituMemoryKind kind, WGPUSituImportSupport* support);
  WGPUFuture requestDevice(const WGPUDeviceDescriptor* descriptor, WGPURequestDeviceCallbackInfo info);

  Instance& instance() const { return *instance_; }
  const vulkan::Adapter& physical() const { return *physical_; }

 private:
  Result<Device*> createDevice(const WGPUDeviceDescriptor& descriptor);

  const Ref<Instance> instance_;
  const vulkan::AdapterPtr physical_;
  const Capabilities capabilities_;
  const vulkan::ShaderChecks checks_;
  std::mutex mutex_;
  bool consumed_ = false;
};

}  // namespace situ::core
