// The base of each object class in webgpu_cpp.h: one C handle, and one reference to it unless it is null.
#pragma once

#include <utility>

namespace wgpu {

template <typename Derived, typename CType>
class ObjectBase {
 public:
  ObjectBase() = default;
  // Adds a reference. Acquire takes over the caller's instead.
  ObjectBase(CType handle) : handle_(handle) {
    if (handle_) Derived::WGPUAddRef(handle_);
  }
  ObjectBase(const ObjectBase& other) : ObjectBase(other.handle_) {}
  ObjectBase(ObjectBase&& other) noexcept : handle_(other.MoveToCHandle()) {}
  ~ObjectBase() {
    if (handle_) Derived::WGPURelease(handle_);
  }

  ObjectBase& operator=(ObjectBase other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }

  static Derived Acquire(CType handle) {
    Derived object;
    object.handle_ = handle;
    return object;
  }

  // Lends the handle.
  CType Get() const { return handle_; }
  // Gives the handle and its reference to the caller, and becomes null.
  CType MoveToCHandle() { return std::exchange(handle_, nullptr); }

  explicit operator bool() const { return handle_ != nullptr; }
  friend bool operator==(const ObjectBase& a, const ObjectBase& b) { return a.handle_ == b.handle_; }
  friend bool operator!=(const ObjectBase& a, const ObjectBase& b) { return a.handle_ != b.handle_; }

 private:
  CType handle_ = nullptr;
};

}  // namespace wgpu
