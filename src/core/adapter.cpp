#include "core/adapter.h"

#include "core/device.h"
#include "core/toggles.h"

namespace situ::core {
namespace {

std::string_view vendorName(uint32_t id) {
  switch (id) {
    case 0x1002: return "amd";
    case 0x1010: return "img-tec";
    case 0x106B: return "apple";
    case 0x10DE: return "nvidia";
    case 0x13B5: return "arm";
    case 0x1414: return "microsoft";
    case 0x14E4: return "broadcom";
    case 0x1AE0: return "google";
    case 0x5143: return "qualcomm";
    case 0x8086: return "intel";
    case 0x10005: return "mesa";
    default: return "";
  }
}

WGPUAdapterType adapterTypeOf(vulkan::AdapterKind kind) {
  switch (kind) {
    case vulkan::AdapterKind::Discrete: return WGPUAdapterType_DiscreteGPU;
    case vulkan::AdapterKind::Integrated: return WGPUAdapterType_IntegratedGPU;
    case vulkan::AdapterKind::Cpu: return WGPUAdapterType_CPU;
    default: return WGPUAdapterType_Unknown;
  }
}

}  // namespace

WGPUStatus Adapter::getInfo(WGPUAdapterInfo* info) {
  const Result<> checked = checkOutput(info, "AdapterInfo", {WGPUSType_AdapterPropertiesSubgroupMatrixConfigs});
  if (!checked) return statusOf(checked, "GetInfo");
  const vulkan::Adapter& adapter = *physical_;
  *info = {.nextInChain = info->nextInChain,
           .vendor = giveString(vendorName(adapter.vendorId)),
           .architecture = giveString(adapter.software ? "software" : ""),
           .device = giveString(adapter.name),
           .description = giveString(adapter.driver),
           .backendType = WGPUBackendType_Vulkan,
           .adapterType = adapterTypeOf(adapter.kind),
           .vendorID = adapter.vendorId,
           .deviceID = adapter.deviceId,
           .subgroupMinSize = adapter.subgroups ? adapter.subgroupSize : 4,
           .subgroupMaxSize = adapter.subgroups ? adapter.subgroupSize : 128};
  if (auto* matrices = findLink<WGPUAdapterPropertiesSubgroupMatrixConfigs>(
          info->nextInChain, WGPUSType_AdapterPropertiesSubgroupMatrixConfigs)) {
    *matrices = {matrices->chain, 0, nullptr};
  }
  return WGPUStatus_Success;
}

WGPUInstance Adapter::getInstance() {
  instance_->addExternalRef();
  return instance_.get();
}

WGPUStatus Adapter::situGetImportSupport(WGPUSituMemoryKind kind, WGPUSituImportSupport* support) {
  const auto answer = [&]() -> Result<> {
    TRY(checkOutput(support, "SituImportSupport"));
    INVALID_IF(enumName(kind).empty(), "{} is not a kind of memory.", nameOf(kind));
    const std::string_view refusal =
        vulkan::importRefusal(*physical_, static_cast<os::PageKind>(kind - WGPUSituMemoryKind_PrivateAnonymous));
    support->zeroCopy = refusal.empty();
    support->reason = lend(refusal);
    return {};
  };
  return statusOf(answer(), "SituGetImportSupport");
}

Result<Device*> Adapter::createDevice(const WGPUDeviceDescriptor& descriptor) {
  TRY(checkChain(descriptor.nextInChain, "DeviceDescriptor", {WGPUSType_DawnTogglesDescriptor}));
  TRY(checkChain(descriptor.defaultQueue.nextInChain, "QueueDescriptor"));
  TRY_ASSIGN(const vulkan::ShaderChecks checks, applyToggles(checks_, descriptor.nextInChain));
  TRY_ASSIGN(Capabilities capabilities, capabilities_.narrowedTo(descriptor));

  const std::lock_guard lock(mutex_);
  INVALID_IF(consumed_ && !instance_->allowsManyDevicesPerAdapter(),
             "This adapter has already made a device. Request another adapter, or ask for the instance feature "
             "MultipleDevicesPerAdapter.");
  TRY_ASSIGN(vulkan::ContextPtr context, vulkan::openDevice(physical_));
  TRY_ASSIGN(std::unique_ptr<vulkan::Queue> queue, vulkan::Queue::create(context));
  consumed_ = true;
  return new Device(*this, descriptor, std::move(capabilities), checks, std::move(context), std::move(queue));
}

WGPUFuture Adapter::requestDevice(const WGPUDeviceDescriptor* given, WGPURequestDeviceCallbackInfo info) {
  const Ref<Instance> instance = instance_;  // A callback may release the adapter.
  const WGPUDeviceDescriptor descriptor = given ? *given : WGPUDeviceDescriptor{};
  const Result<Device*> created = createDevice(descriptor);
  if (created) {
    return instance->events().complete(Events::modeOf(info), [info, device = *created](bool cancelled) {
      if (cancelled || !info.callback) device->releaseExternalRef();
      if (cancelled) return notify(info, WGPURequestDeviceStatus_CallbackCancelled, nullptr, lend(kCancelledMessage));
      notify(info, WGPURequestDeviceStatus_Success, device, lend({}));
    });
  }

  const std::string message = created.error().message;
  const WGPUFuture future = instance->events().complete(Events::modeOf(info), [=](bool cancelled) {
    notify(info, cancelled ? WGPURequestDeviceStatus_CallbackCancelled : WGPURequestDeviceStatus_Error, nullptr,
           lend(cancelled ? kCancelledMessage : message));
  });
  const WGPUDeviceLostCallbackInfo lost = descriptor.deviceLostCallbackInfo;
  // With no device there is no GetLostFuture, so a callback that only WaitAny may run could never be reached.
  const WGPUCallbackMode mode = Events::modeOf(lost);
  instance->events().complete(mode == WGPUCallbackMode_WaitAnyOnly ? WGPUCallbackMode_AllowProcessEvents : mode,
                              [=](bool) {
                                WGPUDevice none = nullptr;
                                notify(lost, &none, WGPUDeviceLostReason_FailedCreation, lend(message));
                              });
  return future;
}

}  // namespace situ::core
