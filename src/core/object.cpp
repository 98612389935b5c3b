#include "core/object.h"

#include <mutex>

#include "core/device.h"

namespace situ::core {
namespace {

// Labels are changed and read rarely, so one lock serves them all.
std::mutex labelMutex;

}  // namespace

void Labelled::setLabel(WGPUStringView label) {
  {
    const std::lock_guard lock(labelMutex);
    label_ = viewOf(label);
  }
  labelChanged(viewOf(label));
}

std::string Labelled::label() const {
  const std::lock_guard lock(labelMutex);
  return label_;
}

std::string Labelled::name() const {
  const std::string text = label();
  return text.empty() ? fmt::format("{} (no label)", kind_) : fmt::format("{} \"{}\"", kind_, text);
}

Object::Object(Device& device, const char* kind, WGPUStringView label) : Labelled(kind, label), device_(&device) {
  device.addRef();
}

Object::~Object() { device_->release(); }

ErrorPtr Object::explainUnusable(const Device& device, const Object* object, const char* role) {
  INVALID_IF(!object, "`{}` is null.", role);
  INVALID_IF(object->device_ != &device, "{} belongs to another device, {}, and cannot be used with {}.",
             object->name(), object->device_->name(), device.name());
  return makeError(ErrorKind::Validation, "{} is invalid, because of an earlier error: {}", object->name(),
                   *object->whyInvalid_);
}

}  // namespace situ::core
