// A Handle owns one reference to a webgpu.h object. JavaScript holds it as an External, and the garbage collector
// releases it. Situ lets objects go in any order, so handles need not know of each other.
#pragma once

#include <napi.h>
#include <webgpu/webgpu.h>

#include <cstdint>
#include <memory>

namespace situ::node {

// clang-format off
#define SITU_NODE_OBJECTS(X)                                                                                      \
  X(Adapter) X(BindGroup) X(BindGroupLayout) X(Buffer) X(CommandBuffer) X(CommandEncoder) X(ComputePassEncoder)   \
  X(ComputePipeline) X(Device) X(Instance) X(PipelineLayout) X(QuerySet) X(Queue) X(RenderBundleEncoder)          \
  X(RenderPassEncoder) X(RenderPipeline) X(Sampler) X(ShaderModule) X(SharedBufferMemory) X(SharedFence)          \
  X(Texture) X(TextureView)
#define SITU_NODE_RELEASE(Name) inline void release(WGPU##Name object) { wgpu##Name##Release(object); }
// clang-format on
SITU_NODE_OBJECTS(SITU_NODE_RELEASE)
#undef SITU_NODE_RELEASE
#undef SITU_NODE_OBJECTS

template <typename T>
concept Object = requires(T object) {
  release(object);
};

class Handle {
 public:
  template <Object T>
  explicit Handle(T object) : object_(object), release_(&releaseAs<T>) {}
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  ~Handle() { reset(); }

  // Null gives no handle.
  template <Object T>
  static std::unique_ptr<Handle> adopt(T object) {
    return object ? std::make_unique<Handle>(object) : nullptr;
  }

  static Napi::Value toJs(Napi::Env env, std::unique_ptr<Handle> handle) {
    if (!handle) return env.Null();
    return Napi::External<Handle>::New(env, handle.release(), [](Napi::Env env, Handle* collected) {
      collected->setWeight(env, 0);
      delete collected;
    });
  }

  static Handle& fromJs(Napi::Value value) { return *value.As<Napi::External<Handle>>().Data(); }

  template <Object T>
  T get(Napi::Env env) const {
    if (release_ != &releaseAs<T>) throw Napi::TypeError::New(env, "The object is released, or of another type.");
    return static_cast<T>(object_);
  }

  // Tells the garbage collector how many bytes collecting this handle would free.
  void setWeight(Napi::Env env, int64_t bytes) {
    if (bytes != weight_) Napi::MemoryManagement::AdjustExternalMemory(env, bytes - weight_);
    weight_ = bytes;
  }

  void reset() {
    if (release_) release_(object_);
    release_ = nullptr;
  }

 private:
  template <Object T>
  static void releaseAs(void* object) {
    release(static_cast<T>(object));
  }

  void* object_;
  void (*release_)(void*);
  int64_t weight_ = 0;
};

}  // namespace situ::node
