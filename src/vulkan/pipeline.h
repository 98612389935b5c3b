// A compiled kernel. Its resources are the bindings 0, 1, 2... of one descriptor set, whatever their WebGPU groups, so
// bind groups need no Vulkan object and a dispatch is one descriptor update.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

#include "base/result.h"
#include "vulkan/descriptor_sets.h"
#include "wgsl/compile.h"

namespace situ::spirv {
struct Shader;
}

namespace situ::vulkan {

// The least that drivers with push descriptors allow, and so the most resources that a kernel has.
constexpr uint32_t kMaxResources = 32;

struct ShaderChecks {
  bool bounds = true;
  bool zeroWorkgroupMemory = true;
  bool integerDivision = true;
};

struct Pipeline {
  // Safe on any thread.
  static Result<std::shared_ptr<const Pipeline>> create(const ContextPtr& context, const wgsl::Specialization& kernel,
                                                        ShaderChecks checks, std::string_view label);

  explicit Pipeline(ContextPtr owner) : context(std::move(owner)) {}
  Pipeline(const Pipeline&) = delete;
  ~Pipeline();

  void setName(std::string_view label) const;

  const ContextPtr context;
  VkPipeline handle = nullptr;
  VkPipelineLayout layout = nullptr;
  VkDescriptorSetLayout setLayout = nullptr;
  VkDescriptorUpdateTemplate updateTemplate = nullptr;  // Reads an array of VkDescriptorBufferInfo.
  uint32_t storageCount = 0;
  uint32_t uniformCount = 0;
  uint32_t immediateSize = 0;
  bool pushesDescriptors = false;
  mutable DescriptorSets sets{*this};

 private:
  Result<> createLayouts(const spirv::Shader& shader);
  Result<> compile(const spirv::Shader& shader, const char* entryPoint);
};

using PipelinePtr = std::shared_ptr<const Pipeline>;

}  // namespace situ::vulkan
