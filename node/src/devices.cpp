// The instance, adapters, devices and their error scopes.
#include <vector>

#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

template <typename Visit>
void forEachLimit(WGPULimits& limits, Visit visit) {
#define LIMIT(name) visit(#name, limits.name);
  // clang-format off
  LIMIT(maxTextureDimension1D) LIMIT(maxTextureDimension2D) LIMIT(maxTextureDimension3D) LIMIT(maxTextureArrayLayers)
  LIMIT(maxBindGroups) LIMIT(maxBindGroupsPlusVertexBuffers) LIMIT(maxImmediateSize) LIMIT(maxBindingsPerBindGroup)
  LIMIT(maxDynamicUniformBuffersPerPipelineLayout) LIMIT(maxDynamicStorageBuffersPerPipelineLayout)
  LIMIT(maxSampledTexturesPerShaderStage) LIMIT(maxSamplersPerShaderStage) LIMIT(maxStorageBuffersPerShaderStage)
  LIMIT(maxStorageTexturesPerShaderStage) LIMIT(maxUniformBuffersPerShaderStage) LIMIT(maxUniformBufferBindingSize)
  LIMIT(maxStorageBufferBindingSize) LIMIT(minUniformBufferOffsetAlignment) LIMIT(minStorageBufferOffsetAlignment)
  LIMIT(maxVertexBuffers) LIMIT(maxBufferSize) LIMIT(maxVertexAttributes) LIMIT(maxVertexBufferArrayStride)
  LIMIT(maxInterStageShaderVariables) LIMIT(maxColorAttachments) LIMIT(maxColorAttachmentBytesPerSample)
  LIMIT(maxComputeWorkgroupStorageSize) LIMIT(maxComputeInvocationsPerWorkgroup) LIMIT(maxComputeWorkgroupSizeX)
  LIMIT(maxComputeWorkgroupSizeY) LIMIT(maxComputeWorkgroupSizeZ) LIMIT(maxComputeWorkgroupsPerDimension)
  // clang-format on
#undef LIMIT
}

Napi::Array limitNames(Napi::Env env) {
  WGPULimits limits = {};
  Napi::Array names = Napi::Array::New(env);
  forEachLimit(limits, [&](const char* name, auto) { names.Set(names.Length(), name); });
  return names;
}

template <Object T, auto kGetLimits>
Napi::Object limitsOf(T owner, Napi::Env env) {
  WGPULimits limits = WGPU_LIMITS_INIT;
  kGetLimits(owner, &limits);
  Napi::Object object = Napi::Object::New(env);
  forEachLimit(limits, [&](const char* name, auto value) { object.Set(name, toJs(env, value)); });
  return object;
}

template <Object T, auto kGetFeatures>
Napi::Array featuresOf(T owner, Napi::Env env) {
  WGPUSupportedFeatures supported = {};
  kGetFeatures(owner, &supported);
  Napi::Array array = toJsArray(env, supported.features, supported.featureCount);
  wgpuSupportedFeaturesFreeMembers(supported);
  return array;
}

constexpr auto& adapterLimits = limitsOf<WGPUAdapter, wgpuAdapterGetLimits>;
constexpr auto& deviceLimits = limitsOf<WGPUDevice, wgpuDeviceGetLimits>;
constexpr auto& adapterFeatures = featuresOf<WGPUAdapter, wgpuAdapterGetFeatures>;
constexpr auto& deviceFeatures = featuresOf<WGPUDevice, wgpuDeviceGetFeatures>;

WGPUInstance createInstance() {
  const WGPUInstanceFeatureName feature = WGPUInstanceFeatureName_TimedWaitAny;  // For errorsOf.
  const WGPUInstanceDescriptor descriptor = {.requiredFeatureCount = 1, .requiredFeatures = &feature};
  return wgpuCreateInstance(&descriptor);
}

Napi::Array languageFeatures(WGPUInstance instance, Napi::Env env) {
  WGPUSupportedWGSLLanguageFeatures supported = {};
  wgpuInstanceGetWGSLLanguageFeatures(instance, &supported);
  Napi::Array array = toJsArray(env, supported.features, supported.featureCount);
  wgpuSupportedWGSLLanguageFeaturesFreeMembers(supported);
  return array;
}

Napi::Array enumerateAdapters(WGPUInstance instance, Napi::Env env) {
  std::vector<WGPUAdapter> adapters(wgpuInstanceSituEnumerateAdapters(instance, 0, nullptr));
  wgpuInstanceSituEnumerateAdapters(instance, adapters.size(), adapters.data());
  return toJsArray(env, adapters.data(), adapters.size());
}

void requestAdapter(Request request, WGPUInstance instance, WGPUPowerPreference power, bool forceFallback) {
  const WGPURequestAdapterOptions options = {
      .featureLevel = WGPUFeatureLevel_Core, .powerPreference = power, .forceFallbackAdapter = forceFallback};
  wgpuInstanceRequestAdapter(instance, &options, request.await<WGPURequestAdapterCallbackInfo>(postObject));
}

Napi::Object adapterInfo(WGPUAdapter adapter, Napi::Env env) {
  WGPUAdapterInfo info = {};
  wgpuAdapterGetInfo(adapter, &info);
  Napi::Object object = Napi::Object::New(env);
  object.Set("vendor", toJs(env, info.vendor));
  object.Set("architecture", toJs(env, info.architecture));
  object.Set("device", toJs(env, info.device));
  object.Set("description", toJs(env, info.description));
  object.Set("subgroupMinSize", info.subgroupMinSize);
  object.Set("subgroupMaxSize", info.subgroupMaxSize);
  object.Set("isFallbackAdapter", info.adapterType == WGPUAdapterType_CPU);
  wgpuAdapterInfoFreeMembers(info);
  return object;
}

void postLoss(const WGPUDevice*, WGPUDeviceLostReason reason, WGPUStringView message, void* mailbox, void* request) {
  post(mailbox, request, {.status = reason, .message = std::string(view(message)), .awaited = false});
}

void postUncaptured(const WGPUDevice*, WGPUErrorType type, WGPUStringView message, void* mailbox, void* request) {
  post(mailbox, request, {.message = std::string(view(message)), .errorType = type, .awaited = false});
}

void requestDevice(Request request, WGPUAdapter adapter, WGPUStringView label, WGPUStringView queueLabel,
                   List featureList, Napi::Object limitValues, Request events) {
  const auto features = featureList.rest<WGPUFeatureName>();
  WGPULimits limits = WGPU_LIMITS_INIT;
  forEachLimit(limits, [&]<typename T>(const char* name, T& value) { value = fromJs<T>(limitValues.Get(name)); });
  const WGPUDeviceDescriptor descriptor = {
      .label = label,
      .requiredFeatureCount = features.size(),
      .requiredFeatures = features.data(),
      .requiredLimits = &limits,
      .defaultQueue = {.label = queueLabel},
      .deviceLostCallbackInfo = {nullptr, WGPUCallbackMode_AllowSpontaneous, postLoss, events.mailbox, events.id},
      .uncapturedErrorCallbackInfo = {nullptr, postUncaptured, events.mailbox, events.id}};
  wgpuAdapterRequestDevice(adapter, &descriptor, request.await<WGPURequestDeviceCallbackInfo>(postObject));
}

void popErrorScope(Request request, WGPUDevice device) {
  wgpuDevicePopErrorScope(device, request.await<WGPUPopErrorScopeCallbackInfo>(postErrorScope));
}

}  // namespace

void exportDevices(Napi::Object exports) {
  SITU_NODE_EXPORT(createInstance);
  SITU_NODE_EXPORT(languageFeatures);
  SITU_NODE_EXPORT(enumerateAdapters);
  SITU_NODE_EXPORT(requestAdapter);
  SITU_NODE_EXPORT(adapterInfo);
  SITU_NODE_EXPORT(limitNames);
  SITU_NODE_EXPORT(adapterLimits);
  SITU_NODE_EXPORT(adapterFeatures);
  SITU_NODE_EXPORT(requestDevice);
  SITU_NODE_EXPORT(deviceLimits);
  SITU_NODE_EXPORT(deviceFeatures);
  SITU_NODE_EXPORT(popErrorScope);
  SITU_NODE_EXPORT(wgpuDevicePushErrorScope);
  SITU_NODE_EXPORT(wgpuDeviceGetQueue);
  SITU_NODE_EXPORT(wgpuDeviceDestroy);
  SITU_NODE_EXPORT(wgpuDeviceSetLabel);
}

}  // namespace situ::node
