// Every wgpu* function. Each passes its arguments to the method of the same name.
#include "capi/functions.h"
#include "capi/graphics.h"
#include "capi/guard.h"
#include "core/compute_pass.h"
#include "core/shader_module.h"
#include "core/shared_memory.h"

namespace situ::capi {
namespace {

template <typename T>
concept CountsExternalRefs = requires(T& object) {
  object.addExternalRef();
};

template <typename T>
void addRef(T* object) {
  if (!object) return;
  if constexpr (CountsExternalRefs<T>) {
    object->addExternalRef();
  } else {
    object->addRef();
  }
}

template <typename T>
void release(T* object) {
  if (!object) return;
  if constexpr (CountsExternalRefs<T>) {
    guarded<void>("Release", true, [=] { object->releaseExternalRef(); });
  } else {
    object->release();
  }
}

}  // namespace
}  // namespace situ::capi

#define SITU_SELF(Object) static_cast<situ::core::Object*>(self)

#define SITU_OBJECT(Object)                                                               \
  void wgpu##Object##AddRef(WGPU##Object self) { situ::capi::addRef(SITU_SELF(Object)); } \
  void wgpu##Object##Release(WGPU##Object self) { situ::capi::release(SITU_SELF(Object)); }

#define SITU_GRAPHICS_OBJECT(Object) SITU_OBJECT(Object)

#define SITU_FUNCTION(Return, Name, name, params, args)                                     \
  Return wgpu##Name params {                                                                \
    return situ::capi::guarded<Return>(#Name, true, [&] { return situ::capi::name args; }); \
  }

#define SITU_METHOD(Return, Object, Name, name, params, args)                                                   \
  Return wgpu##Object##Name params {                                                                            \
    return situ::capi::guarded<Return>(#Object "::" #Name, self, [&] { return SITU_SELF(Object)->name args; }); \
  }

// One graphics call has a parameter of each of these names, and answers through it. The others find null in its place.
static constexpr std::nullptr_t callbackInfo = nullptr;
static constexpr WGPUSurfaceTexture* surfaceTexture = nullptr;

#define SITU_GRAPHICS_METHOD(Return, Object, Name, params)                                          \
  Return wgpu##Object##Name params {                                                                \
    return situ::capi::guarded<Return>(#Object "::" #Name, self, [&] {                              \
      situ::capi::giveNoTexture(surfaceTexture);                                                    \
      return situ::capi::graphicsCall<Return>(#Object "::" #Name, SITU_SELF(Object), callbackInfo); \
    });                                                                                             \
  }

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#include "capi/entry_points.inc"
#include "capi/undefine.inc"
#pragma GCC diagnostic pop
