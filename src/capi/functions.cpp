#include "capi/functions.h"

#include "core/instance.h"

namespace situ::capi {

WGPUInstance createInstance(const WGPUInstanceDescriptor* descriptor) { return core::Instance::create(descriptor); }

void getInstanceFeatures(WGPUSupportedInstanceFeatures* features) {
  const auto supported = core::Instance::supportedFeatures();
  if (features) *features = {supported.size(), core::giveArray(supported)};
}

WGPUStatus getInstanceLimits(WGPUInstanceLimits* limits) {
  const Result<> checked = core::checkOutput(limits, "InstanceLimits");
  if (checked) limits->timedWaitAnyMaxCount = core::Instance::kMaxTimedWaitCount;
  return core::statusOf(checked, "GetInstanceLimits");
}

WGPUBool hasInstanceFeature(WGPUInstanceFeatureName feature) {
  return std::ranges::count(core::Instance::supportedFeatures(), feature) != 0;
}

WGPUProc getProcAddress(WGPUStringView procName) {
  const std::string_view wanted = core::viewOf(procName);
#define SITU_PROC(function) \
  if (wanted == #function) return reinterpret_cast<WGPUProc>(&function);
#define SITU_OBJECT(Object) SITU_PROC(wgpu##Object##AddRef) SITU_PROC(wgpu##Object##Release)
#define SITU_GRAPHICS_OBJECT(Object) SITU_OBJECT(Object)
#define SITU_FUNCTION(Return, Name, ...) SITU_PROC(wgpu##Name)
#define SITU_METHOD(Return, Object, Name, ...) SITU_PROC(wgpu##Object##Name)
#define SITU_GRAPHICS_METHOD(Return, Object, Name, ...) SITU_PROC(wgpu##Object##Name)
#include "capi/entry_points.inc"
#include "capi/undefine.inc"
#undef SITU_PROC
  return nullptr;
}

void adapterInfoFreeMembers(WGPUAdapterInfo value) {
  for (const WGPUStringView text : {value.vendor, value.architecture, value.device, value.description})
    delete[] text.data;
}

void supportedFeaturesFreeMembers(WGPUSupportedFeatures value) { delete[] value.features; }
void supportedInstanceFeaturesFreeMembers(WGPUSupportedInstanceFeatures value) { delete[] value.features; }
void supportedWGSLLanguageFeaturesFreeMembers(WGPUSupportedWGSLLanguageFeatures value) { delete[] value.features; }

// Situ never puts an array in these two.
void surfaceCapabilitiesFreeMembers(WGPUSurfaceCapabilities /*value*/) {}
void adapterPropertiesSubgroupMatrixConfigsFreeMembers(WGPUAdapterPropertiesSubgroupMatrixConfigs /*value*/) {}

void sharedBufferMemoryEndAccessStateFreeMembers(WGPUSharedBufferMemoryEndAccessState value) {
  for (WGPUSharedFence fence : std::span(value.fences, value.fenceCount)) wgpuSharedFenceRelease(fence);
  delete[] value.fences;
  delete[] value.signaledValues;
}

}  // namespace situ::capi
