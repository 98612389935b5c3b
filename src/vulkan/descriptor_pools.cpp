#include "vulkan/descriptor_pools.h"

#include "vulkan/context.h"

namespace situ::vulkan {

DescriptorPools::~DescriptorPools() {
  for (VkDescriptorPool pool : pools_) context_.destroy(context_.vk.DestroyDescriptorPool, pool);
}

Result<VkDescriptorSet> DescriptorPools::allocate(const Pipeline& pipeline) {
  constexpr uint32_t kSets = 32, kStorage = 4 * kSets, kUniforms = kSets;
  static_assert(kUniforms >= kMaxResources);
  if (sets_ == 0 || storage_ < pipeline.storageCount || uniforms_ < pipeline.uniformCount) {
    if (poolsInUse_ == pools_.size()) {
      const VkDescriptorPoolSize sizes[] = {{VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, kStorage},
                                            {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, kUniforms}};
      const VkDescriptorPoolCreateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                            .maxSets = kSets,
                                            .poolSizeCount = 2,
                                            .pPoolSizes = sizes};
      VkDescriptorPool pool = nullptr;
      VK_CREATE(context_, CreateDescriptorPool, info, pool);
      pools_.push_back(pool);
    }
    ++poolsInUse_;
    sets_ = kSets;
    storage_ = kStorage;
    uniforms_ = kUniforms;
  }
  --sets_;
  storage_ -= pipeline.storageCount;
  uniforms_ -= pipeline.uniformCount;

  const VkDescriptorSetAllocateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                         .descriptorPool = pools_[poolsInUse_ - 1],
                                         .descriptorSetCount = 1,
                                         .pSetLayouts = &pipeline.setLayout};
  VkDescriptorSet set = nullptr;
  VK_TRY(context_.vk, AllocateDescriptorSets, context_.device, &info, &set);
  return set;
}

Result<> DescriptorPools::reset() {
  for (; poolsInUse_ > 0; --poolsInUse_) {
    VK_TRY(context_.vk, ResetDescriptorPool, context_.device, pools_[poolsInUse_ - 1], 0);
  }
  sets_ = 0;
  return {};
}

}  // namespace situ::vulkan
