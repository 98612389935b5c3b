#include "vulkan/pipeline.h"

#include <span>

#include "base/log.h"
#include "base/range.h"
#include "os/files.h"
#include "spirv/emit.h"
#include "vulkan/context.h"
#include "vulkan/pipeline_cache.h"

namespace situ::vulkan {
namespace {

void dumpIfAsked(const spirv::Shader& shader, const std::string& entryPoint) {
  const std::string_view folder = environmentVariable("SITU_DUMP_SPIRV");
  if (folder.empty()) return;
  const auto bytes = std::as_bytes(std::span(shader.words));
  const std::string path = fmt::format("{}/{:.100}-{:016x}.spv", folder, entryPoint, stableHash(bytes));
  if (Result<> written = os::replaceFile(path, bytes); !written) {
    log(fmt::format("SITU_DUMP_SPIRV: {}: {}", path, written.error().message));
  }
}

}  // namespace

Result<PipelinePtr> Pipeline::create(const ContextPtr& context, const wgsl::Specialization& kernel, ShaderChecks checks,
                                     std::string_view label) {
  const spirv::Options options{.boundsChecks = checks.bounds,
                               .zeroWorkgroupMemory = checks.zeroWorkgroupMemory,
                               .guardIntegerDivision = checks.integerDivision,
                               .flattenBindings = true,
                               .limitUnrolling = context->physical->driverId == VK_DRIVER_ID_MESA_LLVMPIPE};
  TRY_ASSIGN(const spirv::Shader shader, spirv::emit(kernel, options));
  const wgsl::EntryPoint& entryPoint = wgsl::reflect(*kernel.module).entryPoints[kernel.entryPoint];
  dumpIfAsked(shader, entryPoint.name);

  auto pipeline = std::make_shared<Pipeline>(context);
  pipeline->immediateSize = alignUp(entryPoint.immediateSize, 4);
  TRY(pipeline->createLayouts(shader));
  TRY(pipeline->compile(shader, entryPoint.name.c_str()));
  pipeline->setName(label);
  return pipeline;
}

Pipeline::~Pipeline() {
  sets.destroyAll();
  context->destroy(context->vk.DestroyPipeline, handle);
  context->destroy(context->vk.DestroyDescriptorUpdateTemplate, updateTemplate);
  context->destroy(context->vk.DestroyPipelineLayout, layout);
  context->destroy(context->vk.DestroyDescriptorSetLayout, setLayout);
}

void Pipeline::setName(std::string_view label) const { context->setName(VK_OBJECT_TYPE_PIPELINE, handle, label); }

Result<> Pipeline::createLayouts(const spirv::Shader& shader) {
  const auto count = static_cast<uint32_t>(shader.descriptors.size());
  std::vector<VkDescriptorSetLayoutBinding> bindings;
  std::vector<VkDescriptorUpdateTemplateEntry> updates;
  for (uint32_t i = 0; i < count; ++i) {
    const bool uniform = shader.descriptors[i] == spirv::Descriptor::UniformBuffer;
    const VkDescriptorType type = uniform ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    ++(uniform ? uniformCount : storageCount);
    bindings.push_back({i, type, 1, VK_SHADER_STAGE_COMPUTE_BIT});
    updates.push_back({i, 0, 1, type, i * sizeof(VkDescriptorBufferInfo), sizeof(VkDescriptorBufferInfo)});
  }
  FAIL_IF(
      storageCount > context->physical->limits.storageBuffers, Internal,
      "The kernel needs {} storage descriptors, counting uniforms whose layout Vulkan's uniform buffers cannot have, "
      "and the driver allows {}.",
      storageCount, context->physical->limits.storageBuffers);
  pushesDescriptors = count != 0 && count <= context->physical->maxPushDescriptors;

  VkDescriptorSetLayoutCreateInfo setInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                          .bindingCount = count,
                                          .pBindings = bindings.data()};
  if (pushesDescriptors) setInfo.flags = VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR;
  if (count != 0) VK_CREATE(*context, CreateDescriptorSetLayout, setInfo, setLayout);

  const VkPushConstantRange immediates{VK_SHADER_STAGE_COMPUTE_BIT, 0, immediateSize};
  const VkPipelineLayoutCreateInfo layoutInfo{.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                              .setLayoutCount = count != 0,
                                              .pSetLayouts = &setLayout,
                                              .pushConstantRangeCount = immediateSize != 0,
                                              .pPushConstantRanges = &immediates};
  VK_CREATE(*context, CreatePipelineLayout, layoutInfo, layout);

  const VkDescriptorUpdateTemplateCreateInfo templateInfo{
      .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO,
      .descriptorUpdateEntryCount = count,
      .pDescriptorUpdateEntries = updates.data(),
      .templateType = pushesDescriptors ? VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS_KHR
                                        : VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET,
      .descriptorSetLayout = setLayout,
      .pipelineBindPoint = VK_PIPELINE_BIND_POINT_COMPUTE,
      .pipelineLayout = layout};
  if (count != 0) VK_CREATE(*context, CreateDescriptorUpdateTemplate, templateInfo, updateTemplate);
  return {};
}

Result<> Pipeline::compile(const spirv::Shader& shader, const char* entryPoint) {
  const auto code = std::as_bytes(std::span(shader.words));
  PipelineCache cache(*context, code);
  TRY(cache.open());

  const VkShaderModuleCreateInfo moduleInfo{
      .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = code.size(), .pCode = shader.words.data()};
  VkShaderModule module = nullptr;
  VK_CREATE(*context, CreateShaderModule, moduleInfo, module);
  const VkComputePipelineCreateInfo info{.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                         .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                                   .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                                                   .module = module,
                                                   .pName = entryPoint},
                                         .layout = layout};
  const VkResult result =
      context->vk.CreateComputePipelines(context->device, cache.handle(), 1, &info, nullptr, &handle);
  context->destroy(context->vk.DestroyShaderModule, module);
  TRY(check(result, "vkCreateComputePipelines"));
  return cache.save();
}

}  // namespace situ::vulkan
