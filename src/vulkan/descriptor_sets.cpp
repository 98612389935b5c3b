#include "vulkan/descriptor_sets.h"

#include <algorithm>

#include "vulkan/context.h"
#include "vulkan/pipeline.h"

namespace situ::vulkan {

Result<> DescriptorSets::addPool() {
  const uint32_t sets = std::clamp(capacity_, 8U, 1024U);
  const VkDescriptorPoolSize sizes[] = {
      {VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, std::max(sets * pipeline_.storageCount, 1U)},
      {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, std::max(sets * pipeline_.uniformCount, 1U)}};
  const VkDescriptorPoolCreateInfo info{
      .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = sets, .poolSizeCount = 2, .pPoolSizes = sizes};
  VkDescriptorPool pool = nullptr;
  VK_CREATE(*pipeline_.context, CreateDescriptorPool, info, pool);
  pools_.push_back(pool);
  capacity_ += sets;
  return {};
}

Result<VkDescriptorSet> DescriptorSets::take() {
  VkDescriptorSet set = nullptr;
  if (!spare_.empty()) {
    set = spare_.back();
    spare_.pop_back();
    return set;
  }
  if (count_ == capacity_) TRY(addPool());
  const VkDescriptorSetAllocateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                         .descriptorPool = pools_.back(),
                                         .descriptorSetCount = 1,
                                         .pSetLayouts = &pipeline_.setLayout};
  VK_TRY(pipeline_.context->vk, AllocateDescriptorSets, pipeline_.context->device, &info, &set);
  ++count_;
  return set;
}

void DescriptorSets::giveBack(VkDescriptorSet set) {
  // One burst of dispatches should not hold its memory for the pipeline's life.
  constexpr uint32_t kMostKept = 16384;
  spare_.push_back(set);
  if (count_ > kMostKept && spare_.size() == count_) destroyAll();
}

void DescriptorSets::destroyAll() {
  const Context& context = *pipeline_.context;
  for (VkDescriptorPool pool : std::exchange(pools_, {})) context.destroy(context.vk.DestroyDescriptorPool, pool);
  spare_.clear();
  count_ = capacity_ = 0;
}

}  // namespace situ::vulkan
