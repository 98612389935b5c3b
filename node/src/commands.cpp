// Encoders and the queue.
#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

WGPUCommandEncoder createCommandEncoder(WGPUDevice device, WGPUStringView label) {
  const WGPUCommandEncoderDescriptor descriptor = {nullptr, label};
  return wgpuDeviceCreateCommandEncoder(device, &descriptor);
}

WGPUComputePassEncoder beginComputePass(WGPUCommandEncoder encoder, WGPUStringView label, WGPUQuerySet querySet,
                                        uint32_t beginIndex, uint32_t endIndex) {
  const WGPUPassTimestampWrites writes = {nullptr, querySet, beginIndex, endIndex};
  const WGPUComputePassDescriptor descriptor = {nullptr, label, querySet ? &writes : nullptr};
  return wgpuCommandEncoderBeginComputePass(encoder, &descriptor);
}

WGPUCommandBuffer finish(WGPUCommandEncoder encoder, WGPUStringView label) {
  const WGPUCommandBufferDescriptor descriptor = {nullptr, label};
  return wgpuCommandEncoderFinish(encoder, &descriptor);
}

void setBindGroup(WGPUComputePassEncoder pass, uint32_t index, WGPUBindGroup group, Napi::Value offsetList) {
  const auto offsets = offsetList.IsUndefined() ? std::vector<uint32_t>() : List(offsetList).rest<uint32_t>();
  wgpuComputePassEncoderSetBindGroup(pass, index, group, offsets.size(), offsets.data());
}

void setImmediates(WGPUComputePassEncoder pass, uint32_t offset, Bytes bytes) {
  wgpuComputePassEncoderSetImmediates(pass, offset, bytes.data, bytes.size);
}

void submit(WGPUQueue queue, List list) {
  const auto commands = list.rest<WGPUCommandBuffer>();
  wgpuQueueSubmit(queue, commands.size(), commands.data());
}

void writeBuffer(WGPUQueue queue, WGPUBuffer buffer, uint64_t offset, Bytes bytes) {
  wgpuQueueWriteBuffer(queue, buffer, offset, bytes.data, bytes.size);
}

void onSubmittedWorkDone(Request request, WGPUQueue queue) {
  wgpuQueueOnSubmittedWorkDone(queue, request.await<WGPUQueueWorkDoneCallbackInfo>(postStatus));
}

}  // namespace

void exportCommands(Napi::Object exports) {
  SITU_NODE_EXPORT(createCommandEncoder);
  SITU_NODE_EXPORT(beginComputePass);
  SITU_NODE_EXPORT(finish);
  SITU_NODE_EXPORT(wgpuCommandEncoderCopyBufferToBuffer);
  SITU_NODE_EXPORT(wgpuCommandEncoderClearBuffer);
  SITU_NODE_EXPORT(wgpuCommandEncoderResolveQuerySet);
  SITU_NODE_EXPORT(wgpuCommandEncoderPushDebugGroup);
  SITU_NODE_EXPORT(wgpuCommandEncoderPopDebugGroup);
  SITU_NODE_EXPORT(wgpuCommandEncoderInsertDebugMarker);
  SITU_NODE_EXPORT(wgpuCommandEncoderSetLabel);
  SITU_NODE_EXPORT(wgpuCommandBufferSetLabel);
  SITU_NODE_EXPORT(setBindGroup);
  SITU_NODE_EXPORT(setImmediates);
  SITU_NODE_EXPORT(wgpuComputePassEncoderSetPipeline);
  SITU_NODE_EXPORT(wgpuComputePassEncoderDispatchWorkgroups);
  SITU_NODE_EXPORT(wgpuComputePassEncoderDispatchWorkgroupsIndirect);
  SITU_NODE_EXPORT(wgpuComputePassEncoderPushDebugGroup);
  SITU_NODE_EXPORT(wgpuComputePassEncoderPopDebugGroup);
  SITU_NODE_EXPORT(wgpuComputePassEncoderInsertDebugMarker);
  SITU_NODE_EXPORT(wgpuComputePassEncoderEnd);
  SITU_NODE_EXPORT(wgpuComputePassEncoderSetLabel);
  SITU_NODE_EXPORT(submit);
  SITU_NODE_EXPORT(writeBuffer);
  SITU_NODE_EXPORT(onSubmittedWorkDone);
  SITU_NODE_EXPORT(wgpuQueueSetLabel);
}

}  // namespace situ::node
