// Two kernels of Situ's own, for values that only the device knows. Each is compiled when first needed. The caller
// holds the device's lock.
#pragma once

#include "core/object.h"
#include "vulkan/batch.h"

namespace situ::core {

class HelperKernels {
 public:
  explicit HelperKernels(Device& device) : device_(device) {}

  // Gives a copy of an indirect dispatch's counts, which is zero if they pass a limit. `maxTotal` may be 0 for none.
  Result<vulkan::Slice> checkWorkgroupCounts(vulkan::Batch& batch, const vulkan::Slice& counts, uint32_t maxTotal);

  Result<> convertTicksToNanoseconds(vulkan::Batch& batch, const vulkan::Slice& timestamps);

  void releaseAll();

 private:
  Result<> compileOnce(vulkan::PipelinePtr& pipeline, std::string_view source);

  Device& device_;
  vulkan::PipelinePtr checkCounts_;
  vulkan::PipelinePtr convertTicks_;
  vulkan::Slice checkedCounts_;  // A ring, so that one check need not wait for the dispatch before it.
  uint64_t nextChecked_ = 0;
};

}  // namespace situ::core
