#include "capi/graphics.h"

#include "base/log.h"

namespace situ::capi {
namespace {

constexpr std::string_view kNoGraphics =
    "Textures, samplers, surfaces and rendering are not supported: Situ is for compute on buffers.";

}  // namespace

core::Device* refuse(const char* call, core::Device* device) {
  if (device) {
    device->raise({ErrorKind::Validation, std::string(kNoGraphics)}, call);
  } else {
    log(fmt::format("{}: {}", call, kNoGraphics));
  }
  return device;
}

core::Device* refuse(const char* call, core::Instance* /*instance*/) {
  return refuse(call, static_cast<core::Device*>(nullptr));
}

core::Device* refuse(const char* call, core::Queue* queue) { return refuse(call, &queue->device()); }

core::Device* refuse(const char* call, core::CommandEncoder* encoder) {
  encoder->keepError({ErrorKind::Validation, std::string(kNoGraphics)}, call);
  return refuse(call, &encoder->device());
}

WGPUFuture refuseAsync(const char* call, core::Device* device, WGPUCreateRenderPipelineAsyncCallbackInfo info) {
  const Ref<core::Device> keep(device);
  return device->events().complete(core::Events::modeOf(info), [=](bool cancelled) {
    if (cancelled) {
      return core::notify(info, WGPUCreatePipelineAsyncStatus_CallbackCancelled, nullptr,
                          core::lend(core::kCancelledMessage));
    }
    core::notify(info, WGPUCreatePipelineAsyncStatus_ValidationError, nullptr,
                 core::lend(fmt::format("{}: {}", call, kNoGraphics)));
  });
}

}  // namespace situ::capi
