// One pipeline's descriptor sets, where descriptors are not pushed. They are rewritten and used again, since making one
// costs some drivers a system call. The caller locks.
#pragma once

#include <cstdint>
#include <vector>

#include "base/result.h"
#include "vulkan/handles.h"

namespace situ::vulkan {

struct Pipeline;

class DescriptorSets {
 public:
  explicit DescriptorSets(const Pipeline& pipeline) : pipeline_(pipeline) {}
  DescriptorSets(const DescriptorSets&) = delete;

  Result<VkDescriptorSet> take();
  // Once the device has finished with it.
  void giveBack(VkDescriptorSet set);
  void destroyAll();

 private:
  Result<> addPool();

  const Pipeline& pipeline_;
  std::vector<VkDescriptorPool> pools_;
  std::vector<VkDescriptorSet> spare_;
  uint32_t count_ = 0;
  uint32_t capacity_ = 0;
};

}  // namespace situ::vulkan
