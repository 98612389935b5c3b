// Situ has no textures and no rendering. Their objects exist so that a program which asks for one gets an error that
// says so, and something that it can release.
#pragma once

#include "capi/guard.h"
#include "core/command_encoder.h"
#include "core/device.h"

namespace situ::core {

template <typename Handle>
class GraphicsObject final : public RefCounted, public Handle {
 public:
  explicit GraphicsObject(Device* device) : device_(device) {}

  void setLabel(WGPUStringView /*label*/) {}
  Device* device() const { return device_.get(); }  // Null for a surface.

 private:
  const Ref<Device> device_;
};

}  // namespace situ::core

#define SITU_OBJECT(Object)
#define SITU_FUNCTION(...)
#define SITU_METHOD(...)
#define SITU_GRAPHICS_METHOD(...)
#define SITU_GRAPHICS_OBJECT(Object)                 \
  struct WGPU##Object##Impl {};                      \
  namespace situ::core {                             \
  using Object = GraphicsObject<WGPU##Object##Impl>; \
  }
#include "capi/entry_points.inc"
#include "capi/undefine.inc"

namespace situ::capi {

// Reports that the call is not supported, and gives the device that it was made on, if any.
core::Device* refuse(const char* call, core::Device* device);
core::Device* refuse(const char* call, core::Instance* instance);
core::Device* refuse(const char* call, core::Queue* queue);
core::Device* refuse(const char* call, core::CommandEncoder* encoder);

inline void giveNoTexture(WGPUSurfaceTexture* output) {
  if (output) *output = {output->nextInChain, nullptr, WGPUSurfaceGetCurrentTextureStatus_Error};
}

WGPUFuture refuseAsync(const char* call, core::Device* device, WGPUCreateRenderPipelineAsyncCallbackInfo info);

template <typename Return>
Return invalidResult(const char* call, core::Device* device) {
  if constexpr (std::is_same_v<Return, WGPUBindGroupLayout>) {
    auto* layout = new core::BindGroupLayout(*device, {});
    layout->invalidate(fmt::format("{} is not supported.", call));
    return layout;
  } else if constexpr (std::is_pointer_v<Return>) {
    return new core::GraphicsObject<std::remove_pointer_t<Return>>(device);
  } else {
    return failedResult<Return>();
  }
}

template <typename Return, typename Self>
Return graphicsCall(const char* call, Self* self, std::nullptr_t /*callbackInfo*/) {
  return invalidResult<Return>(call, refuse(call, self));
}

template <typename Return>
Return graphicsCall(const char* call, core::Device* self, WGPUCreateRenderPipelineAsyncCallbackInfo callbackInfo) {
  return refuseAsync(call, self, callbackInfo);
}

// The error of making the object stands for all its calls, except those that make another.
template <typename Return, typename Handle>
Return graphicsCall(const char* call, core::GraphicsObject<Handle>* self, std::nullptr_t /*callbackInfo*/) {
  if (std::is_pointer_v<Return> || !self->device()) refuse(call, self->device());
  return invalidResult<Return>(call, self->device());
}

}  // namespace situ::capi
