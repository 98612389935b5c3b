#include "bare_vulkan.h"

#include <sys/mman.h>

#include "spirv/emit.h"
#include "workloads.h"

#define CHECKED(call) require((call) == VK_SUCCESS, #call)

namespace bench {
namespace {

constexpr auto kHostPages = VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;
constexpr uint64_t kHugePage = 2 << 20;

}  // namespace

BareVulkan::BareVulkan() {
  const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2};
  const VkInstanceCreateInfo instanceInfo{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                          .pApplicationInfo = &application};
  VkInstance instance = nullptr;
  CHECKED(vkCreateInstance(&instanceInfo, nullptr, &instance));
  VkPhysicalDevice physical = nullptr;
  uint32_t count = 1;
  require(vkEnumeratePhysicalDevices(instance, &count, &physical) >= VK_SUCCESS && count == 1, "there is a device");

  const float priority = 1;
  const VkDeviceQueueCreateInfo queueInfo{VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0, 0, 1, &priority};
  const char* extension = VK_EXT_EXTERNAL_MEMORY_HOST_EXTENSION_NAME;
  const VkDeviceCreateInfo info{
      VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, nullptr, 0, 1, &queueInfo, 0, nullptr, 1, &extension};
  CHECKED(vkCreateDevice(physical, &info, nullptr, &device_));
  vkGetDeviceQueue(device_, 0, 0, &queue_);
}

BareBuffer BareVulkan::buffer(uint64_t size) const {
  const uint64_t pages = (size + kHugePage - 1) / kHugePage * kHugePage;
  BareBuffer made{.words = static_cast<uint32_t*>(std::aligned_alloc(kHugePage, pages)), .size = size};
  madvise(made.words, pages, MADV_HUGEPAGE);
  const VkImportMemoryHostPointerInfoEXT import{VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT, nullptr,
                                                kHostPages, made.words};
  const VkMemoryAllocateInfo allocation{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &import, pages, 0};
  CHECKED(vkAllocateMemory(device_, &allocation, nullptr, &made.memory));
  const VkExternalMemoryBufferCreateInfo external{VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO, nullptr,
                                                  kHostPages};
  const VkBufferCreateInfo info{
      VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, &external, 0, size,
      VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT};
  CHECKED(vkCreateBuffer(device_, &info, nullptr, &made.handle));
  CHECKED(vkBindBufferMemory(device_, made.handle, made.memory, 0));
  return made;
}

void BareVulkan::destroy(const BareBuffer& buffer) const {
  vkDestroyBuffer(device_, buffer.handle, nullptr);
  vkFreeMemory(device_, buffer.memory, nullptr);
  std::free(buffer.words);
}

void BareVulkan::compileStepKernel() {
  const VkDescriptorSetLayoutBinding bindings[] = {
      {0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT},
      {1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT}};
  VkDescriptorSetLayoutCreateInfo setInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 2, bindings};
  CHECKED(vkCreateDescriptorSetLayout(device_, &setInfo, nullptr, &setLayout_));
  const VkPipelineLayoutCreateInfo layoutInfo{VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1,
                                              &setLayout_};
  CHECKED(vkCreatePipelineLayout(device_, &layoutInfo, nullptr, &layout_));

  const auto shader = situ::spirv::emit(*situ::wgsl::specialize(situ::wgsl::compile(kStepKernel).module, 0, {}));
  const VkShaderModuleCreateInfo code{VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, nullptr, 0, 4 * shader->words.size(),
                                      shader->words.data()};
  VkComputePipelineCreateInfo info{.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                   .stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
                                             VK_SHADER_STAGE_COMPUTE_BIT, nullptr, "main"},
                                   .layout = layout_};
  CHECKED(vkCreateShaderModule(device_, &code, nullptr, &info.stage.module));
  CHECKED(vkCreateComputePipelines(device_, nullptr, 1, &info, nullptr, &pipeline_));

  const VkDescriptorPoolSize size{VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 2 * kMaxSteps};
  const VkDescriptorPoolCreateInfo poolInfo{
      VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, nullptr, 0, kMaxSteps, 1, &size};
  CHECKED(vkCreateDescriptorPool(device_, &poolInfo, nullptr, &descriptorPool_));
  const std::vector layouts(kMaxSteps, setLayout_);
  const VkDescriptorSetAllocateInfo setsInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, nullptr, descriptorPool_,
                                             kMaxSteps, layouts.data()};
  CHECKED(vkAllocateDescriptorSets(device_, &setsInfo, sets_.data()));
  const VkCommandPoolCreateInfo commandPoolInfo{VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
  CHECKED(vkCreateCommandPool(device_, &commandPoolInfo, nullptr, &commandPool_));
  const VkCommandBufferAllocateInfo commandsInfo{VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, nullptr, commandPool_,
                                                 VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
  CHECKED(vkAllocateCommandBuffers(device_, &commandsInfo, &commands_));
  const VkFenceCreateInfo fenceInfo{VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
  CHECKED(vkCreateFence(device_, &fenceInfo, nullptr, &fence_));
}

void BareVulkan::begin() const {
  const VkCommandBufferBeginInfo info{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, nullptr,
                                      VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
  CHECKED(vkBeginCommandBuffer(commands_, &info));
  vkCmdBindPipeline(commands_, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_);
}

void BareVulkan::barrier() const {
  constexpr VkPipelineStageFlags kStages = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_TRANSFER_BIT;
  const VkMemoryBarrier memory{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_MEMORY_WRITE_BIT,
                               VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
  vkCmdPipelineBarrier(commands_, kStages, kStages | VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &memory, 0, nullptr, 0, nullptr);
}

void BareVulkan::step(uint32_t number, const BareBuffer& input, const BareBuffer& output) const {
  const VkDescriptorBufferInfo buffers[] = {{input.handle, 0, input.size}, {output.handle, 0, output.size}};
  VkDescriptorSet set = sets_[number];
  VkWriteDescriptorSet writes[2];
  for (uint32_t i = 0; i < 2; ++i) {
    writes[i] = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, nullptr, set,        i, 0, 1,
                 VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,      nullptr, &buffers[i]};
  }
  vkUpdateDescriptorSets(device_, 2, writes, 0, nullptr);
  vkCmdBindDescriptorSets(commands_, VK_PIPELINE_BIND_POINT_COMPUTE, layout_, 0, 1, &set, 0, nullptr);
  vkCmdDispatch(commands_, 1, 1, 1);
  barrier();
}

void BareVulkan::copy(const BareBuffer& from, const BareBuffer& to) const {
  const VkBufferCopy region{0, 0, to.size};
  vkCmdCopyBuffer(commands_, from.handle, to.handle, 1, &region);
  barrier();
}

void BareVulkan::submitAndWait() const {
  CHECKED(vkEndCommandBuffer(commands_));
  const VkSubmitInfo info{
      .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands_};
  CHECKED(vkQueueSubmit(queue_, 1, &info, fence_));
  CHECKED(vkWaitForFences(device_, 1, &fence_, VK_TRUE, UINT64_MAX));
  CHECKED(vkResetFences(device_, 1, &fence_));
  CHECKED(vkResetCommandPool(device_, commandPool_, 0));
}

}  // namespace bench
