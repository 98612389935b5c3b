// What the driver compiled for one kernel, kept on disk. Each kernel has a file of its own, written whole and at once,
// so processes need no lock and a program that never shuts down cleanly still fills the cache.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "vulkan/context.h"

namespace situ::vulkan {

// FNV-1a, which is the same in every build.
uint64_t stableHash(std::span<const std::byte> bytes, uint64_t hash = 0xCBF29CE484222325);

class PipelineCache {
 public:
  PipelineCache(const Context& context, std::span<const std::byte> code);
  PipelineCache(const PipelineCache&) = delete;
  ~PipelineCache();

  // A file that is missing, damaged or from another version or driver is a miss. Only the driver's errors are errors.
  Result<> open();
  Result<> save() const;

  // Null when the cache is off.
  VkPipelineCache handle() const { return handle_; }

 private:
  const Context& context_;
  uint64_t key_ = 0;
  std::string path_;
  VkPipelineCache handle_ = nullptr;
  bool hit_ = false;
};

}  // namespace situ::vulkan
