// The device's Create and Import calls. Each makes its object first and initialises it after, so that a failure has an
// invalid object to give.
#include "base/log.h"
#include "core/bind_group.h"
#include "core/command_encoder.h"
#include "core/compute_pipeline.h"
#include "core/device.h"
#include "core/query_set.h"
#include "core/shader_module.h"
#include "core/shared_fence.h"
#include "core/shared_memory.h"

namespace situ::core {
namespace {

template <typename T, typename Descriptor>
Result<> initializeFrom(T& object, const Descriptor* descriptor) {
  INVALID_IF(!descriptor, "The descriptor is null.");
  return object.initialize(*descriptor);
}

template <typename T, typename Descriptor>
T* createObject(Device& device, const Descriptor* descriptor) {
  Ref<T> object = makeRef<T>(device, labelIn(descriptor));
  if (Result<> outcome = initializeFrom(*object, descriptor); !outcome)
    device.finishCreating(*object, std::move(outcome));
  return object.detach();
}

// An asynchronous pipeline reports its error to its callback, and to no scope.
struct PipelineRequest {
  Ref<ComputePipeline> pipeline;
  Result<> outcome;

  void deliver(const WGPUCreateComputePipelineAsyncCallbackInfo& info, bool cancelled) {
    if (cancelled)
      return notify(info, WGPUCreatePipelineAsyncStatus_CallbackCancelled, nullptr, lend(kCancelledMessage));
    if (!outcome && outcome.error().kind == ErrorKind::DeviceLost) {
      pipeline->device().raise(outcome.error(), "CreateComputePipelineAsync");
    }
    if (outcome || pipeline->device().isLost()) {
      if (!outcome) pipeline->invalidate(outcome.error().message);
      return notify(info, WGPUCreatePipelineAsyncStatus_Success, give(info, pipeline), lend({}));
    }
    notify(info,
           outcome.error().kind == ErrorKind::Validation ? WGPUCreatePipelineAsyncStatus_ValidationError
                                                         : WGPUCreatePipelineAsyncStatus_InternalError,
           nullptr, lend(fmt::format("Cannot create {}: {}", pipeline->name(), outcome.error().message)));
  }
};

}  // namespace

WGPUBindGroup Device::createBindGroup(const WGPUBindGroupDescriptor* descriptor) {
  return createObject<BindGroup>(*this, descriptor);
}

WGPUBindGroupLayout Device::createBindGroupLayout(const WGPUBindGroupLayoutDescriptor* descriptor) {
  return createObject<BindGroupLayout>(*this, descriptor);
}

WGPUPipelineLayout Device::createPipelineLayout(const WGPUPipelineLayoutDescriptor* descriptor) {
  return createObject<PipelineLayout>(*this, descriptor);
}

WGPUQuerySet Device::createQuerySet(const WGPUQuerySetDescriptor* descriptor) {
  return createObject<QuerySet>(*this, descriptor);
}

WGPUShaderModule Device::createShaderModule(const WGPUShaderModuleDescriptor* descriptor) {
  return createObject<ShaderModule>(*this, descriptor);
}

WGPUComputePipeline Device::createComputePipeline(const WGPUComputePipelineDescriptor* descriptor) {
  return createObject<ComputePipeline>(*this, descriptor);
}

WGPUSharedBufferMemory Device::importSharedBufferMemory(const WGPUSharedBufferMemoryDescriptor* descriptor) {
  return createObject<SharedBufferMemory>(*this, descriptor);
}

WGPUSharedFence Device::importSharedFence(const WGPUSharedFenceDescriptor* descriptor) {
  return createObject<SharedFence>(*this, descriptor);
}

WGPUCommandEncoder Device::createCommandEncoder(const WGPUCommandEncoderDescriptor* descriptor) {
  const WGPUCommandEncoderDescriptor plain{};
  return createObject<CommandEncoder>(*this, descriptor ? descriptor : &plain);
}

WGPUBuffer Device::createBuffer(const WGPUBufferDescriptor* descriptor) {
  Ref<Buffer> buffer = makeRef<Buffer>(*this, labelIn(descriptor));
  Result<> outcome = initializeFrom(*buffer, descriptor);
  // Even an invalid buffer is mapped, since the caller cannot know yet. Null says that there is no memory for that.
  if (descriptor && descriptor->mappedAtCreation && !Buffer::wrapsMemory(*descriptor)) {
    if (statusOf(buffer->mapAtCreation(), "CreateBuffer with mappedAtCreation") != WGPUStatus_Success) return nullptr;
  }
  if (!outcome) {
    finishCreating(*buffer, std::move(outcome));
  } else if (verboseLogging()) {
    buffer->logBacking();
  }
  return buffer.detach();
}

WGPUFuture Device::createComputePipelineAsync(const WGPUComputePipelineDescriptor* descriptor,
                                              WGPUCreateComputePipelineAsyncCallbackInfo info) {
  const Ref<Device> keep(this);
  const auto request = std::make_shared<PipelineRequest>();
  request->pipeline = makeRef<ComputePipeline>(*this, labelIn(descriptor));
  request->outcome = descriptor ? request->pipeline->check(*descriptor)
                                : Result<>(makeError(ErrorKind::Validation, "The descriptor is null."));
  const WGPUFuture future =
      events().add(Events::modeOf(info), [=](bool cancelled) { request->deliver(info, cancelled); }, {});
  const auto compile = [=] {
    if (request->outcome) request->outcome = request->pipeline->compile();
    keep->events().markReady(future);
    keep->events().runSpontaneous();
  };
  if (!request->outcome || !workers.post(compile)) compile();
  return future;
}

}  // namespace situ::core
