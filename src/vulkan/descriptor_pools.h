// Descriptor sets for one batch, on drivers that cannot push descriptors. All are freed together.
#pragma once

#include <vector>

#include "vulkan/pipeline.h"

namespace situ::vulkan {

class DescriptorPools {
 public:
  explicit DescriptorPools(const Context& context) : context_(context) {}
  DescriptorPools(const DescriptorPools&) = delete;
  ~DescriptorPools();

  Result<VkDescriptorSet> allocate(const Pipeline& pipeline);
  Result<> reset();

 private:
  const Context& context_;
  std::vector<VkDescriptorPool> pools_;
  size_t poolsInUse_ = 0;
  // What the last pool in use has left.
  uint32_t sets_ = 0;
  uint32_t storage_ = 0;
  uint32_t uniforms_ = 0;
};

}  // namespace situ::vulkan
