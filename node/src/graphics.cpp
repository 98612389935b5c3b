// Graphics calls reach Situ only so that it raises its own error, in the right scope, and returns an invalid object.
// It refuses them whatever their arguments, so none but the label is passed on.
#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

WGPUTexture createTexture(WGPUDevice device, WGPUStringView label) {
  const WGPUTextureDescriptor descriptor = {.label = label};
  return wgpuDeviceCreateTexture(device, &descriptor);
}

WGPUTextureView createView(WGPUTexture texture, WGPUStringView label) {
  const WGPUTextureViewDescriptor descriptor = {.label = label};
  return wgpuTextureCreateView(texture, &descriptor);
}

WGPUSampler createSampler(WGPUDevice device, WGPUStringView label) {
  const WGPUSamplerDescriptor descriptor = {.label = label};
  return wgpuDeviceCreateSampler(device, &descriptor);
}

WGPURenderPipeline createRenderPipeline(WGPUDevice device, WGPUStringView label) {
  const WGPURenderPipelineDescriptor descriptor = {.label = label};
  return wgpuDeviceCreateRenderPipeline(device, &descriptor);
}

void createRenderPipelineAsync(Request request, WGPUDevice device, WGPUStringView label) {
  const WGPURenderPipelineDescriptor descriptor = {.label = label};
  wgpuDeviceCreateRenderPipelineAsync(device, &descriptor,
                                      request.await<WGPUCreateRenderPipelineAsyncCallbackInfo>(postObject));
}

WGPURenderBundleEncoder createRenderBundleEncoder(WGPUDevice device, WGPUStringView label) {
  const WGPURenderBundleEncoderDescriptor descriptor = {.label = label};
  return wgpuDeviceCreateRenderBundleEncoder(device, &descriptor);
}

WGPURenderPassEncoder beginRenderPass(WGPUCommandEncoder encoder, WGPUStringView label) {
  const WGPURenderPassDescriptor descriptor = {.label = label};
  return wgpuCommandEncoderBeginRenderPass(encoder, &descriptor);
}

constexpr WGPUTexelCopyBufferInfo kNoBuffer = {};
constexpr WGPUTexelCopyTextureInfo kNoTexture = {};
constexpr WGPUExtent3D kNoExtent = {};

void copyBufferToTexture(WGPUCommandEncoder encoder) {
  wgpuCommandEncoderCopyBufferToTexture(encoder, &kNoBuffer, &kNoTexture, &kNoExtent);
}

void copyTextureToBuffer(WGPUCommandEncoder encoder) {
  wgpuCommandEncoderCopyTextureToBuffer(encoder, &kNoTexture, &kNoBuffer, &kNoExtent);
}

void copyTextureToTexture(WGPUCommandEncoder encoder) {
  wgpuCommandEncoderCopyTextureToTexture(encoder, &kNoTexture, &kNoTexture, &kNoExtent);
}

void writeTexture(WGPUQueue queue) {
  wgpuQueueWriteTexture(queue, &kNoTexture, nullptr, 0, &kNoBuffer.layout, &kNoExtent);
}

}  // namespace

void exportGraphics(Napi::Object exports) {
  SITU_NODE_EXPORT(createTexture);
  SITU_NODE_EXPORT(createView);
  SITU_NODE_EXPORT(createSampler);
  SITU_NODE_EXPORT(createRenderPipeline);
  SITU_NODE_EXPORT(createRenderPipelineAsync);
  SITU_NODE_EXPORT(wgpuRenderPipelineGetBindGroupLayout);
  SITU_NODE_EXPORT(createRenderBundleEncoder);
  SITU_NODE_EXPORT(beginRenderPass);
  SITU_NODE_EXPORT(wgpuRenderPassEncoderEnd);
  SITU_NODE_EXPORT(copyBufferToTexture);
  SITU_NODE_EXPORT(copyTextureToBuffer);
  SITU_NODE_EXPORT(copyTextureToTexture);
  SITU_NODE_EXPORT(writeTexture);
}

}  // namespace situ::node
