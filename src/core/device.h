// The device: makes objects, reports errors, and owns the state that its objects share.
//
// One lock guards the queue, the memory and the changing state of every object. Creating bind groups and pipelines
// and encoding commands do not take it. Under it no callback runs, and no buffer or shared memory is released, since
// their destructors take it.
#pragma once

#include <mutex>

#include "core/adapter.h"
#include "core/error_scopes.h"
#include "core/helper_kernels.h"
#include "core/queue.h"
#include "core/scheduler.h"
#include "core/staging.h"
#include "vulkan/allocator.h"

namespace situ::core {

class Device final : public Labelled, public WGPUDeviceImpl {
 public:
  Device(Adapter& adapter, const WGPUDeviceDescriptor& descriptor, Capabilities capabilities,
         vulkan::ShaderChecks checks, vulkan::ContextPtr context, std::unique_ptr<vulkan::Queue> queue);
  ~Device() override;

  void addExternalRef();
  // Letting go of the last one destroys the device.
  void releaseExternalRef();

  WGPUBindGroup createBindGroup(const WGPUBindGroupDescriptor* descriptor);
  WGPUBindGroupLayout createBindGroupLayout(const WGPUBindGroupLayoutDescriptor* descriptor);
  WGPUBuffer createBuffer(const WGPUBufferDescriptor* descriptor);
  WGPUCommandEncoder createCommandEncoder(const WGPUCommandEncoderDescriptor* descriptor);
  WGPUComputePipeline createComputePipeline(const WGPUComputePipelineDescriptor* descriptor);
  WGPUFuture createComputePipelineAsync(const WGPUComputePipelineDescriptor* descriptor,
                                        WGPUCreateComputePipelineAsyncCallbackInfo info);
  WGPUPipelineLayout createPipelineLayout(const WGPUPipelineLayoutDescriptor* descriptor);
  WGPUQuerySet createQuerySet(const WGPUQuerySetDescriptor* descriptor);
  WGPUShaderModule createShaderModule(const WGPUShaderModuleDescriptor* descriptor);
  WGPUSharedBufferMemory importSharedBufferMemory(const WGPUSharedBufferMemoryDescriptor* descriptor);
  WGPUSharedBufferMemory createSharedBufferMemory(const WGPUSharedBufferMemoryDescriptor* descriptor) {
    return importSharedBufferMemory(descriptor);
  }
  WGPUSharedFence importSharedFence(const WGPUSharedFenceDescriptor* descriptor);

  WGPUStatus getLimits(WGPULimits* output) { return capabilities.getLimits(output); }
  WGPUBool hasFeature(WGPUFeatureName feature) { return capabilities.has(feature); }
  void getFeatures(WGPUSupportedFeatures* features) { capabilities.getFeatures(features); }
  WGPUStatus getAdapterInfo(WGPUAdapterInfo* info) { return adapter_->getInfo(info); }
  WGPUAdapter getAdapter() { return Ref<Adapter>(adapter_).detach(); }
  WGPUQueue getQueue();
  WGPUFuture getLostFuture() { return lostFuture_; }
  void pushErrorScope(WGPUErrorFilter filter);
  WGPUFuture popErrorScope(WGPUPopErrorScopeCallbackInfo info);
  void tick();
  void forceLoss(WGPUDeviceLostReason reason, WGPUStringView message);
  void destroy();

  const WGPULimits& limits() const { return capabilities.limits; }
  const vulkan::Adapter& physical() const { return adapter_->physical(); }
  Events& events() const { return adapter_->instance().events(); }

  bool isLost() const { return lost_.load(std::memory_order_acquire); }
  bool refusedCallsSinceLoss() const { return refusedCallsSinceLoss_; }
  Result<> checkAlive() const {
    FAIL_IF(isLost(), DeviceLost, "The device is lost.");
    return {};
  }

  // Without the lock.
  // Sends a failure to its error scope or callback, and says whether there was none.
  bool report(Result<> outcome, const char* call) {
    if (!outcome) raise(outcome.error(), call);
    return static_cast<bool>(outcome);
  }
  void raise(const Error& error, std::string_view call);
  // Makes `object` invalid if `outcome` is a failure, and reports it.
  void finishCreating(Object& object, Result<> outcome);
  void finishCompletedWork();
  void runDisposals();
  // For a destructor: runs `retire` under the lock. A destroyed device is never ticked, so its disposals run at once.
  template <typename Retire>
  void giveBack(Retire retire);

  // With the lock.
  void lose(WGPUDeviceLostReason reason, const std::string& message);
  // Lost in such a way that work did not run, and not just destroyed.
  bool hasFailed() const { return failed_; }
  const std::string& lossMessage() const { return lossMessage_; }
  void deliverAfterUnlock() { deliveryDue_ = true; }
  // Frees what it can before it gives up.
  Result<vulkan::Allocation> allocate(uint64_t size, vulkan::Purpose purpose);

 private:
  const Ref<Adapter> adapter_;

 public:
  const Capabilities capabilities;
  const vulkan::ShaderChecks checks;
  const vulkan::ContextPtr context;
  Workers workers;  // For asynchronous pipelines and large copies.

  std::mutex mutex;
  vulkan::Allocator allocator;
  Scheduler scheduler;
  Staging staging;
  HelperKernels helperKernels;
  Buffer* firstBuffer = nullptr;  // Of the list of those that have memory.

 private:
  friend class DeviceLock;

  void runLostCallback(bool cancelled);

  ExternalCount externalCount_;
  Queue queue_;
  ErrorScopes errorScopes_;
  const WGPUUncapturedErrorCallbackInfo uncapturedError_;
  const WGPUDeviceLostCallbackInfo lostCallback_;
  WGPUFuture lostFuture_{};
  std::atomic<bool> lost_ = false;
  std::atomic<bool> refusedCallsSinceLoss_ = false;
  WGPUDeviceLostReason lossReason_ = WGPUDeviceLostReason_Unknown;
  std::string lossMessage_;
  bool failed_ = false;
  bool destroyed_ = false;
  bool deliveryDue_ = false;
};

// Holds the device's lock, and afterwards runs the spontaneous callbacks that became due under it.
class DeviceLock {
 public:
  explicit DeviceLock(Device& device) : device_(device) { device.mutex.lock(); }
  DeviceLock(const DeviceLock&) = delete;
  ~DeviceLock() {
    const bool deliver = std::exchange(device_.deliveryDue_, false);
    device_.mutex.unlock();
    if (deliver) Ref<Device>(&device_)->events().runSpontaneous();
  }

 private:
  Device& device_;
};

template <typename Retire>
void Device::giveBack(Retire retire) {
  {
    const DeviceLock lock(*this);
    retire();
    if (!destroyed_) return;
  }
  runDisposals();
}

}  // namespace situ::core
