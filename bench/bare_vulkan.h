// As little Vulkan as can run the step kernel, on a driver with host-coherent memory. It checks nothing but results of
// calls, and leaves all to the end of the process.
#pragma once

#include <vulkan/vulkan.h>

#include <array>
#include <cstdint>

namespace bench {

struct BareBuffer {
  VkBuffer handle = nullptr;
  VkDeviceMemory memory = nullptr;
  uint32_t* words = nullptr;
  uint64_t size = 0;
};

class BareVulkan {
 public:
  BareVulkan();

  // Over imported huge pages.
  BareBuffer buffer(uint64_t size) const;
  void destroy(const BareBuffer& buffer) const;

  void compileStepKernel();
  void begin() const;
  // Each ends with a barrier.
  void step(uint32_t number, const BareBuffer& input, const BareBuffer& output) const;
  void copy(const BareBuffer& from, const BareBuffer& to) const;
  void submitAndWait() const;

  static constexpr uint32_t kMaxSteps = 1000;

 private:
  void barrier() const;

  VkDevice device_ = nullptr;
  VkQueue queue_ = nullptr;
  VkCommandPool commandPool_ = nullptr;
  VkCommandBuffer commands_ = nullptr;
  VkFence fence_ = nullptr;
  VkDescriptorSetLayout setLayout_ = nullptr;
  VkDescriptorPool descriptorPool_ = nullptr;
  std::array<VkDescriptorSet, kMaxSteps> sets_{};
  VkPipelineLayout layout_ = nullptr;
  VkPipeline pipeline_ = nullptr;
};

}  // namespace bench
