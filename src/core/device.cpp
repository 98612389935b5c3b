#include "core/device.h"

#include "base/log.h"
#include "core/buffer.h"

namespace situ::core {
namespace {

WGPUErrorType errorTypeOf(ErrorKind kind) {
  if (kind == ErrorKind::Validation) return WGPUErrorType_Validation;
  return kind == ErrorKind::OutOfMemory ? WGPUErrorType_OutOfMemory : WGPUErrorType_Internal;
}

}  // namespace

Device::Device(Adapter& adapter, const WGPUDeviceDescriptor& descriptor, Capabilities granted,
               vulkan::ShaderChecks shaderChecks, vulkan::ContextPtr opened, std::unique_ptr<vulkan::Queue> queue)
    : Labelled("Device", descriptor.label),
      adapter_(&adapter),
      capabilities(std::move(granted)),
      checks(shaderChecks),
      context(std::move(opened)),
      workers(std::thread::hardware_concurrency()),
      allocator(context),
      scheduler(*this, std::move(queue)),
      staging(*this),
      helperKernels(*this),
      queue_(*this, descriptor.defaultQueue.label),
      uncapturedError_(descriptor.uncapturedErrorCallbackInfo),
      lostCallback_(descriptor.deviceLostCallbackInfo) {
  lostFuture_ = events().add(Events::modeOf(lostCallback_),
                             [self = Ref<Device>(this)](bool cancelled) { self->runLostCallback(cancelled); }, {});
  adapter.instance().addDevice(this);
}

Device::~Device() { adapter_->instance().removeDevice(this); }

void Device::addExternalRef() {
  addRef();
  externalCount_.add();
}

void Device::releaseExternalRef() {
  if (externalCount_.dropWasLast()) {
    destroy();
    // The application may never ask for this callback, which must not keep the driver's device until then.
    events().replaceCallback(lostFuture_, [info = lostCallback_, reason = lossReason_, message = lossMessage_](bool) {
      WGPUDevice gone = nullptr;
      notify(info, &gone, reason, lend(message));
    });
  }
  release();
}

WGPUQueue Device::getQueue() {
  queue_.addExternalRef();
  return &queue_;
}

void Device::runLostCallback(bool cancelled) {
  const WGPUDeviceLostCallbackInfo& info = lostCallback_;
  WGPUDevice self = externalCount_.any() ? this : nullptr;
  // A loss that has happened is worth more to the caller than the news that the instance is gone.
  if (cancelled && !isLost())
    return notify(info, &self, WGPUDeviceLostReason_CallbackCancelled, lend(kCancelledMessage));
  if (!info.callback && lossReason_ != WGPUDeviceLostReason_Destroyed) log("The device is lost. " + lossMessage_);
  notify(info, &self, lossReason_, lend(lossMessage_));
}

void Device::raise(const Error& error, std::string_view call) {
  if (isLost() || error.kind == ErrorKind::DeviceLost) refusedCallsSinceLoss_ = true;
  if (isLost()) return;
  const std::string message = fmt::format("{}: {}", call, error.message);
  if (error.kind == ErrorKind::DeviceLost) {
    const DeviceLock lock(*this);
    return lose(WGPUDeviceLostReason_Unknown, message);
  }
  const WGPUErrorType type = errorTypeOf(error.kind);
  if (errorScopes_.capture(type, message)) return;
  if (!uncapturedError_.callback) return log(message);
  const Ref<Device> keep(this);
  WGPUDevice self = this;
  runGuarded([&] { notify(uncapturedError_, &self, type, lend(message)); });
}

void Device::finishCreating(Object& object, Result<> outcome) {
  if (outcome) return;
  object.invalidate(outcome.error().message);
  raise(outcome.error(), "Cannot create " + object.name());
}

void Device::pushErrorScope(WGPUErrorFilter filter) {
  switch (filter) {
    case WGPUErrorFilter_Validation: return errorScopes_.push(WGPUErrorType_Validation);
    case WGPUErrorFilter_OutOfMemory: return errorScopes_.push(WGPUErrorType_OutOfMemory);
    case WGPUErrorFilter_Internal: return errorScopes_.push(WGPUErrorType_Internal);
    default: report(makeError(ErrorKind::Validation, "{} is not an error filter.", nameOf(filter)), "PushErrorScope");
  }
}

WGPUFuture Device::popErrorScope(WGPUPopErrorScopeCallbackInfo info) {
  const Ref<Device> keep(this);
  std::optional<ErrorScopes::Scope> scope = errorScopes_.pop();
  if (isLost()) scope = ErrorScopes::Scope{};
  return events().complete(Events::modeOf(info), [info, scope = std::move(scope)](bool cancelled) {
    if (cancelled) {
      notify(info, WGPUPopErrorScopeStatus_CallbackCancelled, WGPUErrorType_NoError, lend(kCancelledMessage));
    } else if (scope) {
      notify(info, WGPUPopErrorScopeStatus_Success, scope->caught, lend(scope->message));
    } else {
      notify(info, WGPUPopErrorScopeStatus_Error, WGPUErrorType_NoError,
             lend("This thread has no error scope to pop."));
    }
  });
}

void Device::finishCompletedWork() {
  {
    const DeviceLock lock(*this);
    scheduler.flush();
    scheduler.update();
  }
  runDisposals();
}

void Device::runDisposals() {
  std::vector<Dispose> disposals;
  {
    const std::lock_guard lock(mutex);
    disposals = scheduler.takeDisposals();
  }
  for (const Dispose& dispose : disposals) runGuarded([&] { dispose.callback(dispose.userdata); });
}

void Device::tick() {
  const Ref<Device> keep(this);
  finishCompletedWork();
  events().runSpontaneous();
}

Result<vulkan::Allocation> Device::allocate(uint64_t size, vulkan::Purpose purpose) {
  Result<vulkan::Allocation> allocation = allocator.allocate(size, purpose);
  if (allocation || allocation.error().kind != ErrorKind::OutOfMemory) return allocation;
  scheduler.collectGarbage();
  TRY(checkAlive());
  allocator.trim();
  return allocator.allocate(size, purpose);
}

void Device::lose(WGPUDeviceLostReason reason, const std::string& message) {
  failed_ = true;
  scheduler.fail(message.empty() ? "The device is lost." : message);
  if (isLost()) return;
  lossReason_ = reason;
  lossMessage_ = message;
  lost_ = true;
  events().markReady(lostFuture_);
}

void Device::forceLoss(WGPUDeviceLostReason reason, WGPUStringView message) {
  const DeviceLock lock(*this);
  if (isLost()) return;
  scheduler.update();
  lose(enumName(reason).empty() ? WGPUDeviceLostReason_Unknown : reason, std::string(viewOf(message)));
}

void Device::destroy() {
  const Ref<Device> keep(this);
  {
    const std::lock_guard lock(mutex);
    if (std::exchange(destroyed_, true)) return;
    scheduler.flush();
    if (!isLost()) {
      lossReason_ = WGPUDeviceLostReason_Destroyed;
      lossMessage_ = "The device was destroyed.";
      lost_ = true;
    }
  }
  scheduler.drain();
  {
    const std::lock_guard lock(mutex);
    scheduler.fail(lossMessage_);
    scheduler.update();
    Buffer::destroyAll(*this);
    staging.releaseAll();
    helperKernels.releaseAll();
    allocator.trim();
  }
  workers.stop();
  scheduler.stopWatching();
  runDisposals();
  events().markReady(lostFuture_);
  events().runSpontaneous();
}

}  // namespace situ::core
