#include "core/instance.h"

#include <cctype>
#include <charconv>

#include "base/log.h"
#include "core/adapter.h"
#include "core/device.h"
#include "core/toggles.h"

namespace situ::core {
namespace {

constexpr size_t kDefaultTimedWaitCount = 64;

constexpr WGPUWGSLLanguageFeatureName kLanguageFeatures[] = {
    WGPUWGSLLanguageFeatureName_ReadonlyAndReadwriteStorageTextures,
    WGPUWGSLLanguageFeatureName_Packed4x8IntegerDotProduct,
    WGPUWGSLLanguageFeatureName_UnrestrictedPointerParameters,
    WGPUWGSLLanguageFeatureName_PointerCompositeAccess,
    WGPUWGSLLanguageFeatureName_UniformBufferStandardLayout,
    WGPUWGSLLanguageFeatureName_SubgroupId,
    WGPUWGSLLanguageFeatureName_TextureAndSamplerLet,
    WGPUWGSLLanguageFeatureName_SubgroupUniformity,
    WGPUWGSLLanguageFeatureName_TextureFormatsTier1,
    WGPUWGSLLanguageFeatureName_LinearIndexing,
    WGPUWGSLLanguageFeatureName_ImmediateAddressSpace};

bool containsIgnoringCase(std::string_view text, std::string_view part) {
  const auto same = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  return std::search(text.begin(), text.end(), part.begin(), part.end(), same) != text.end();
}

Result<vulkan::AdapterPtr> adapterNamed(std::string_view wanted, std::span<const vulkan::AdapterPtr> adapters) {
  size_t index = 0;
  const bool isNumber = std::from_chars(wanted.begin(), wanted.end(), index).ptr == wanted.end();
  if (isNumber && index < adapters.size() && wanted.size() < 3) return adapters[index];
  std::string list;
  for (size_t i = 0; i < adapters.size(); ++i) {
    const vulkan::Adapter& adapter = *adapters[i];
    // A short number is an index, and a long one may be a model such as 4090.
    const bool named = containsIgnoringCase(adapter.name, wanted) ||
                       (containsIgnoringCase(wanted, "lavapipe") && adapter.name.starts_with("llvmpipe"));
    if (named && (!isNumber || wanted.size() >= 3)) return adapters[i];
    list += fmt::format("{}{}: {}", i == 0 ? "" : "; ", i, adapter.name);
  }
  return makeError(ErrorKind::Internal,
                   "\"{}\" is neither the index nor part of the name of an adapter ({}). Correct SITU_ADAPTER, or the "
                   "command's --adapter.",
                   wanted, list);
}

}  // namespace

std::span<const WGPUInstanceFeatureName> Instance::supportedFeatures() {
  static constexpr WGPUInstanceFeatureName kFeatures[] = {WGPUInstanceFeatureName_TimedWaitAny,
                                                          WGPUInstanceFeatureName_MultipleDevicesPerAdapter};
  return kFeatures;
}

WGPUInstance Instance::create(const WGPUInstanceDescriptor* descriptor) {
  Ref<Instance> instance = makeRef<Instance>();
  if (descriptor && statusOf(instance->initialize(*descriptor), "CreateInstance") != WGPUStatus_Success) return nullptr;
  return instance.detach();
}

Result<> Instance::initialize(const WGPUInstanceDescriptor& descriptor) {
  TRY(checkChain(descriptor.nextInChain, "InstanceDescriptor", {WGPUSType_DawnTogglesDescriptor}));
  TRY_ASSIGN(checks_, applyToggles({}, descriptor.nextInChain));
  TRY(checkArray(descriptor.requiredFeatures, descriptor.requiredFeatureCount, "requiredFeatures"));
  for (const WGPUInstanceFeatureName feature :
       std::span(descriptor.requiredFeatures, descriptor.requiredFeatureCount)) {
    INVALID_IF(std::ranges::count(supportedFeatures(), feature) == 0, "The instance feature {} is not supported.",
               nameOf(feature));
    if (feature == WGPUInstanceFeatureName_TimedWaitAny) timedWaitCount_ = kDefaultTimedWaitCount;
    if (feature == WGPUInstanceFeatureName_MultipleDevicesPerAdapter) manyDevicesPerAdapter_ = true;
  }
  if (!descriptor.requiredLimits) return {};
  TRY(checkChain(descriptor.requiredLimits->nextInChain, "InstanceLimits"));
  const size_t count = descriptor.requiredLimits->timedWaitAnyMaxCount;
  INVALID_IF(count != 0 && timedWaitCount_ == 0, "timedWaitAnyMaxCount needs the instance feature TimedWaitAny.");
  INVALID_IF(count > kMaxTimedWaitCount, "timedWaitAnyMaxCount is {}, above the most there can be, {}.", count,
             kMaxTimedWaitCount);
  timedWaitCount_ = std::max(timedWaitCount_, count);
  return {};
}

void Instance::addExternalRef() {
  addRef();
  externalCount_.add();
  events_.reopen();
}

void Instance::releaseExternalRef() {
  if (externalCount_.dropWasLast()) events_.close();
  release();
}

void Instance::getWGSLLanguageFeatures(WGPUSupportedWGSLLanguageFeatures* features) {
  if (features) *features = {std::size(kLanguageFeatures), giveArray<WGPUWGSLLanguageFeatureName>(kLanguageFeatures)};
}

WGPUBool Instance::hasWGSLLanguageFeature(WGPUWGSLLanguageFeatureName feature) {
  return std::ranges::count(kLanguageFeatures, feature) != 0;
}

Result<std::vector<vulkan::AdapterPtr>> Instance::adapters() {
  const std::lock_guard lock(adaptersMutex_);
  if (adapters_.empty()) {
    TRY_ASSIGN(adapters_, vulkan::findAdapters());
  }
  return adapters_;
}

Result<Ref<Adapter>> Instance::chooseAdapter(const WGPURequestAdapterOptions& options) {
  TRY(checkChain(options.nextInChain, "RequestAdapterOptions",
                 {WGPUSType_DawnTogglesDescriptor, WGPUSType_RequestAdapterWebXROptions}));
  TRY_ASSIGN(const vulkan::ShaderChecks checks, applyToggles(checks_, options.nextInChain));
  INVALID_IF(enumName(options.featureLevel).empty(), "{} is not a feature level.", nameOf(options.featureLevel));
  INVALID_IF(enumName(options.powerPreference).empty(), "{} is not a power preference.",
             nameOf(options.powerPreference));
  FAIL_IF(options.backendType != WGPUBackendType_Undefined && options.backendType != WGPUBackendType_Vulkan, Internal,
          "The back end {} is not supported: Situ runs on Vulkan.", nameOf(options.backendType));
  FAIL_IF(options.compatibleSurface, Internal, "Surfaces are not supported: Situ is for compute only.");

  TRY_ASSIGN(const std::vector<vulkan::AdapterPtr> all, adapters());
  const auto firstOf = [&](vulkan::AdapterKind kind) {
    const auto found = std::ranges::find(all, kind, &vulkan::Adapter::kind);
    return found == all.end() ? nullptr : *found;
  };
  vulkan::AdapterPtr chosen;
  if (const std::string_view wanted = environmentVariable("SITU_ADAPTER"); !wanted.empty()) {
    TRY_ASSIGN(chosen, adapterNamed(wanted, all));
  }
  if (options.forceFallbackAdapter && (!chosen || chosen->kind != vulkan::AdapterKind::Cpu)) {
    chosen = firstOf(vulkan::AdapterKind::Cpu);
    FAIL_IF(!chosen, Internal, "A fallback adapter was asked for, and no software Vulkan driver is installed.");
  }
  if (!chosen && options.powerPreference == WGPUPowerPreference_LowPower)
    chosen = firstOf(vulkan::AdapterKind::Integrated);
  if (!chosen) chosen = all.front();
  if (verboseLogging()) log(fmt::format("adapter: {} ({})", chosen->name, chosen->driver));
  return makeRef<Adapter>(*this, chosen, checks);
}

WGPUFuture Instance::requestAdapter(const WGPURequestAdapterOptions* options, WGPURequestAdapterCallbackInfo info) {
  Result<Ref<Adapter>> chosen = chooseAdapter(options ? *options : WGPURequestAdapterOptions{});
  const Ref<Adapter> adapter = chosen ? *chosen : nullptr;
  const Error error = chosen ? Error{} : chosen.error();
  return events_.complete(Events::modeOf(info), [=](bool cancelled) {
    if (cancelled) return notify(info, WGPURequestAdapterStatus_CallbackCancelled, nullptr, lend(kCancelledMessage));
    if (adapter) return notify(info, WGPURequestAdapterStatus_Success, give(info, adapter), lend({}));
    notify(info,
           error.kind == ErrorKind::Internal ? WGPURequestAdapterStatus_Unavailable : WGPURequestAdapterStatus_Error,
           nullptr, lend(error.message));
  });
}

size_t Instance::situEnumerateAdapters(size_t capacity, WGPUAdapter* output) {
  const Result<std::vector<vulkan::AdapterPtr>> all = adapters();
  if (!all) return 0;
  for (size_t i = 0; output && i < std::min(capacity, all->size()); ++i) {
    output[i] = makeRef<Adapter>(*this, (*all)[i], checks_).detach();
  }
  return all->size();
}

void Instance::addDevice(Device* device) {
  const std::lock_guard lock(devicesMutex_);
  devices_.push_back(device);
}

void Instance::removeDevice(Device* device) {
  const std::lock_guard lock(devicesMutex_);
  std::erase(devices_, device);
}

void Instance::tickDevices() {
  std::vector<Ref<Device>> devices;
  {
    const std::lock_guard lock(devicesMutex_);
    devices.reserve(devices_.size());
    for (Device* device : devices_) {
      if (device->tryAddRef()) devices.push_back(Ref<Device>::adopt(device));
    }
  }
  for (const Ref<Device>& device : devices) device->finishCompletedWork();
}

void Instance::processEvents() {
  const Ref<Instance> keep(this);  // A callback may release it.
  tickDevices();
  events_.runProcessable();
}

WGPUWaitStatus Instance::waitAny(size_t futureCount, WGPUFutureWaitInfo* futures, uint64_t timeoutNS) {
  const Ref<Instance> keep(this);
  const Result<bool> completed = waitForAny({futures, futureCount}, timeoutNS);
  if (statusOf(completed, "WaitAny") != WGPUStatus_Success) return WGPUWaitStatus_Error;
  return *completed ? WGPUWaitStatus_Success : WGPUWaitStatus_TimedOut;
}

Result<bool> Instance::waitForAny(std::span<WGPUFutureWaitInfo> futures, uint64_t timeoutNS) {
  using std::chrono::nanoseconds;
  TRY(checkArray(futures.data(), futures.size(), "futures"));
  INVALID_IF(timeoutNS != 0 && timedWaitCount_ == 0, "A timeout needs the instance feature TimedWaitAny.");
  INVALID_IF(timeoutNS != 0 && futures.size() > timedWaitCount_,
             "{} futures are more than the instance's timedWaitAnyMaxCount of {}.", futures.size(), timedWaitCount_);

  const auto start = std::chrono::steady_clock::now();
  for (;;) {
    tickDevices();
    events_.runSpontaneous();
    TRY_ASSIGN(const Events::Progress progress, events_.runReady(futures));
    if (progress.anyCompleted || futures.empty()) return true;
    const uint64_t waited = nanoseconds(std::chrono::steady_clock::now() - start).count();
    if (waited >= timeoutNS) return false;

    const nanoseconds left(std::min<uint64_t>(timeoutNS - waited, nanoseconds(std::chrono::hours(1)).count()));
    if (progress.onlyQueueWork && progress.serials.size() == 1) {
      // The usual case waits on the device itself, which saves waking a second thread.
      progress.serials[0].first->scheduler.waitBriefly(progress.serials[0].second, left);
      continue;
    }
    for (const auto& [device, serial] : progress.serials) {
      const DeviceLock lock(*device);
      device->scheduler.watch(serial);
    }
    events_.waitForChange(progress.generation, left);
  }
}

}  // namespace situ::core
