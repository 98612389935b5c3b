// What a device creates for compute: buffers, bindings, shaders, pipelines and query sets.
#include <vector>

#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

WGPUBuffer createBuffer(WGPUDevice device, WGPUStringView label, WGPUBufferUsage usage, uint64_t size, bool mapped) {
  const WGPUBufferDescriptor descriptor = {.label = label, .usage = usage, .size = size, .mappedAtCreation = mapped};
  return wgpuDeviceCreateBuffer(device, &descriptor);
}

void mapAsync(Request request, WGPUBuffer buffer, WGPUMapMode mode, size_t offset, size_t size) {
  wgpuBufferMapAsync(buffer, mode, offset, size, request.await<WGPUBufferMapCallbackInfo>(postStatus));
}

bool readMappedRange(WGPUBuffer buffer, size_t offset, Bytes bytes) {
  return wgpuBufferReadMappedRange(buffer, offset, bytes.data, bytes.size) == WGPUStatus_Success;
}

void writeMappedRange(WGPUBuffer buffer, size_t offset, Bytes bytes) {
  wgpuBufferWriteMappedRange(buffer, offset, bytes.data, bytes.size);
}

void detach(Napi::ArrayBuffer buffer) {
  if (!buffer.IsDetached()) buffer.Detach();
}

WGPUBindGroupLayout createBindGroupLayout(WGPUDevice device, WGPUStringView label, List list) {
  WGPUExternalTextureBindingLayout external = {{nullptr, WGPUSType_ExternalTextureBindingLayout}};
  std::vector<WGPUBindGroupLayoutEntry> entries;
  while (list.more()) {
    WGPUBindGroupLayoutEntry& entry = entries.emplace_back();
    entry.binding = list.next<uint32_t>();
    entry.visibility = list.next<WGPUShaderStage>();
    entry.buffer.type = list.next<WGPUBufferBindingType>();
    entry.buffer.hasDynamicOffset = list.next<bool>();
    entry.buffer.minBindingSize = list.next<uint64_t>();
    // Situ refuses these four whatever their details, and names the kind.
    if (list.next<bool>()) entry.sampler.type = WGPUSamplerBindingType_Undefined;
    if (list.next<bool>()) entry.texture.sampleType = WGPUTextureSampleType_Undefined;
    if (list.next<bool>()) entry.storageTexture.access = WGPUStorageTextureAccess_Undefined;
    if (list.next<bool>()) entry.nextInChain = &external.chain;
  }
  const WGPUBindGroupLayoutDescriptor descriptor = {nullptr, label, entries.size(), entries.data()};
  return wgpuDeviceCreateBindGroupLayout(device, &descriptor);
}

WGPUBindGroup createBindGroup(WGPUDevice device, WGPUStringView label, WGPUBindGroupLayout layout, List list) {
  std::vector<WGPUBindGroupEntry> entries;
  while (list.more()) {
    WGPUBindGroupEntry& entry = entries.emplace_back();
    entry.binding = list.next<uint32_t>();
    entry.buffer = list.next<WGPUBuffer>();
    if (entry.buffer) {
      entry.offset = list.next<uint64_t>();
      entry.size = list.next<uint64_t>();
    } else {
      entry.sampler = list.next<WGPUSampler>();
      entry.textureView = list.next<WGPUTextureView>();
    }
  }
  const WGPUBindGroupDescriptor descriptor = {nullptr, label, layout, entries.size(), entries.data()};
  return wgpuDeviceCreateBindGroup(device, &descriptor);
}

WGPUPipelineLayout createPipelineLayout(WGPUDevice device, WGPUStringView label, List list, uint32_t immediateSize) {
  const auto layouts = list.rest<WGPUBindGroupLayout>();
  const WGPUPipelineLayoutDescriptor descriptor = {nullptr, label, layouts.size(), layouts.data(), immediateSize};
  return wgpuDeviceCreatePipelineLayout(device, &descriptor);
}

WGPUShaderModule createShaderModule(WGPUDevice device, WGPUStringView label, WGPUStringView code) {
  WGPUShaderSourceWGSL source = {{nullptr, WGPUSType_ShaderSourceWGSL}, code};
  const WGPUShaderModuleDescriptor descriptor = {&source.chain, label};
  return wgpuDeviceCreateShaderModule(device, &descriptor);
}

void postDiagnostics(WGPUCompilationInfoRequestStatus status, const WGPUCompilationInfo* info, void* mailbox,
                     void* request) {
  Letter letter = {.status = status};
  for (size_t i = 0; info && i < info->messageCount; ++i) {
    const WGPUCompilationMessage& message = info->messages[i];
    letter.diagnostics.push_back({std::string(view(message.message)), message.type, message.lineNum, message.linePos,
                                  message.offset, message.length});
  }
  post(mailbox, request, std::move(letter));
}

void getCompilationInfo(Request request, WGPUShaderModule module) {
  wgpuShaderModuleGetCompilationInfo(module, request.await<WGPUCompilationInfoCallbackInfo>(postDiagnostics));
}

// A pipeline descriptor, with the strings that it points to.
class PipelineDescription {
 public:
  explicit PipelineDescription(Napi::Value value) : PipelineDescription(List(value)) {}

  const WGPUComputePipelineDescriptor* descriptor() {
    for (size_t i = 0; i < keys_.size(); ++i) constants_[i].key = keys_[i];
    descriptor_.label = label_;
    descriptor_.compute.entryPoint = entryPoint_;
    descriptor_.compute.constantCount = constants_.size();
    descriptor_.compute.constants = constants_.data();
    return &descriptor_;
  }

 private:
  explicit PipelineDescription(List list) : label_(list.next<Text>()), entryPoint_(list.next<Text>()) {
    descriptor_.layout = list.next<WGPUPipelineLayout>();
    descriptor_.compute.module = list.next<WGPUShaderModule>();
    while (list.more()) {
      keys_.push_back(list.next<Text>());
      constants_.push_back({.value = list.next<double>()});
    }
  }

  Text label_;
  Text entryPoint_;
  std::vector<Text> keys_;
  std::vector<WGPUConstantEntry> constants_;
  WGPUComputePipelineDescriptor descriptor_ = {};
};

WGPUComputePipeline createComputePipeline(WGPUDevice device, PipelineDescription description) {
  return wgpuDeviceCreateComputePipeline(device, description.descriptor());
}

void createComputePipelineAsync(Request request, WGPUDevice device, PipelineDescription description) {
  wgpuDeviceCreateComputePipelineAsync(device, description.descriptor(),
                                       request.await<WGPUCreateComputePipelineAsyncCallbackInfo>(postObject));
}

WGPUQuerySet createQuerySet(WGPUDevice device, WGPUStringView label, WGPUQueryType type, uint32_t count) {
  const WGPUQuerySetDescriptor descriptor = {nullptr, label, type, count};
  return wgpuDeviceCreateQuerySet(device, &descriptor);
}

}  // namespace

void exportResources(Napi::Object exports) {
  SITU_NODE_EXPORT(createBuffer);
  SITU_NODE_EXPORT(mapAsync);
  SITU_NODE_EXPORT(readMappedRange);
  SITU_NODE_EXPORT(writeMappedRange);
  SITU_NODE_EXPORT(detach);
  SITU_NODE_EXPORT(wgpuBufferGetSize);
  SITU_NODE_EXPORT(wgpuBufferUnmap);
  SITU_NODE_EXPORT(wgpuBufferDestroy);
  SITU_NODE_EXPORT(wgpuBufferSetLabel);
  SITU_NODE_EXPORT(createBindGroupLayout);
  SITU_NODE_EXPORT(wgpuBindGroupLayoutSetLabel);
  SITU_NODE_EXPORT(createBindGroup);
  SITU_NODE_EXPORT(wgpuBindGroupSetLabel);
  SITU_NODE_EXPORT(createPipelineLayout);
  SITU_NODE_EXPORT(wgpuPipelineLayoutSetLabel);
  SITU_NODE_EXPORT(createShaderModule);
  SITU_NODE_EXPORT(getCompilationInfo);
  SITU_NODE_EXPORT(wgpuShaderModuleSetLabel);
  SITU_NODE_EXPORT(createComputePipeline);
  SITU_NODE_EXPORT(createComputePipelineAsync);
  SITU_NODE_EXPORT(wgpuComputePipelineGetBindGroupLayout);
  SITU_NODE_EXPORT(wgpuComputePipelineSetLabel);
  SITU_NODE_EXPORT(createQuerySet);
  SITU_NODE_EXPORT(wgpuQuerySetDestroy);
  SITU_NODE_EXPORT(wgpuQuerySetSetLabel);
}

}  // namespace situ::node
