// What WebGPU's objects have in common. A C handle is the address of its object, and the methods that carry the API's
// names take the API's arguments.
#pragma once

#include <memory>
#include <string>

#include "base/ref.h"
#include "core/arguments.h"

// clang-format off
#define SITU_DEFINE_HANDLE(Name) \
  struct WGPU##Name##Impl {};    \
  namespace situ::core { class Name; }
SITU_DEFINE_HANDLE(Adapter) SITU_DEFINE_HANDLE(BindGroup) SITU_DEFINE_HANDLE(BindGroupLayout) SITU_DEFINE_HANDLE(Buffer)
SITU_DEFINE_HANDLE(CommandBuffer) SITU_DEFINE_HANDLE(CommandEncoder) SITU_DEFINE_HANDLE(ComputePassEncoder)
SITU_DEFINE_HANDLE(ComputePipeline) SITU_DEFINE_HANDLE(Device) SITU_DEFINE_HANDLE(Instance)
SITU_DEFINE_HANDLE(PipelineLayout) SITU_DEFINE_HANDLE(QuerySet) SITU_DEFINE_HANDLE(Queue)
SITU_DEFINE_HANDLE(ShaderModule) SITU_DEFINE_HANDLE(SharedBufferMemory) SITU_DEFINE_HANDLE(SharedFence)
#undef SITU_DEFINE_HANDLE
    // clang-format on

    namespace situ::core {

  class Labelled : public RefCounted {
   public:
    void setLabel(WGPUStringView label);
    std::string label() const;

    // For messages: `Buffer "weights"`.
    std::string name() const;

   protected:
    // `kind` is static.
    Labelled(const char* kind, WGPUStringView label) : kind_(kind), label_(viewOf(label)) {}

   private:
    // Passes a new label on to Vulkan.
    virtual void labelChanged(std::string_view /*label*/) {}

    const char* kind_;
    std::string label_;
  };

  // An object of a device. One that could not be created is invalid, and remembers why.
  class Object : public Labelled {
   public:
    Device& device() const { return *device_; }

    bool valid() const { return !whyInvalid_; }
    // Only before the object is handed out.
    void invalidate(const std::string& why) { whyInvalid_ = std::make_unique<std::string>(why); }

    // Whether `other` can be used with this object. `role` is what the call names it.
    Result<> checkUsable(const Object* other, const char* role) const { return checkUsableOn(*device_, other, role); }

    static Result<> checkUsableOn(const Device& device, const Object* object, const char* role) {
      if (object && object->device_ == &device && object->valid()) return {};
      return explainUnusable(device, object, role);
    }

   protected:
    Object(Device& device, const char* kind, WGPUStringView label);
    ~Object() override;

   private:
    static ErrorPtr explainUnusable(const Device& device, const Object* object, const char* role);

    Device* const device_;  // Counted.
    std::unique_ptr<std::string> whyInvalid_;
  };

  // For the objects that act when the application lets go of them, although others still refer to them.
  class ExternalCount {
   public:
    void add() { count_.fetch_add(1, std::memory_order_relaxed); }
    bool dropWasLast() { return count_.fetch_sub(1, std::memory_order_acq_rel) == 1; }
    bool any() const { return count_ != 0; }

   private:
    std::atomic<uint64_t> count_ = 1;
  };

  template <typename Descriptor>
  WGPUStringView labelIn(const Descriptor* descriptor) {
    return descriptor ? descriptor->label : WGPUStringView{};
  }

}  // namespace situ::core
