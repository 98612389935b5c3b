// The instance: finds adapters, and runs the callbacks of its futures.
#pragma once

#include "core/events.h"
#include "vulkan/adapter.h"
#include "vulkan/pipeline.h"

namespace situ::core {

class Instance final : public RefCounted, public WGPUInstanceImpl {
 public:
  static WGPUInstance create(const WGPUInstanceDescriptor* descriptor);
  static std::span<const WGPUInstanceFeatureName> supportedFeatures();
  static constexpr size_t kMaxTimedWaitCount = 65536;

  void addExternalRef();
  void releaseExternalRef();

  void getWGSLLanguageFeatures(WGPUSupportedWGSLLanguageFeatures* features);
  WGPUBool hasWGSLLanguageFeature(WGPUWGSLLanguageFeatureName feature);
  WGPUFuture requestAdapter(const WGPURequestAdapterOptions* options, WGPURequestAdapterCallbackInfo info);
  size_t situEnumerateAdapters(size_t capacity, WGPUAdapter* adapters);
  void processEvents();
  WGPUWaitStatus waitAny(size_t futureCount, WGPUFutureWaitInfo* futures, uint64_t timeoutNS);

  Events& events() { return events_; }
  bool allowsManyDevicesPerAdapter() const { return manyDevicesPerAdapter_; }
  void addDevice(Device* device);
  void removeDevice(Device* device);

 private:
  Result<> initialize(const WGPUInstanceDescriptor& descriptor);
  Result<std::vector<vulkan::AdapterPtr>> adapters();
  Result<Ref<Adapter>> chooseAdapter(const WGPURequestAdapterOptions& options);
  void tickDevices();
  Result<bool> waitForAny(std::span<WGPUFutureWaitInfo> futures, uint64_t timeoutNS);

  ExternalCount externalCount_;
  Events events_;
  vulkan::ShaderChecks checks_;
  size_t timedWaitCount_ = 0;  // 0 without the feature TimedWaitAny.
  bool manyDevicesPerAdapter_ = false;

  std::mutex adaptersMutex_;
  std::vector<vulkan::AdapterPtr> adapters_;
  std::mutex devicesMutex_;
  std::vector<Device*> devices_;
};

}  // namespace situ::core
