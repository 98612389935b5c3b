// A set of queries. With no render passes nothing writes an occlusion query, so only timestamps have a pool.
#pragma once

#include <vector>

#include "core/object.h"
#include "vulkan/batch.h"

namespace situ::core {

class QuerySet final : public Object, public WGPUQuerySetImpl {
 public:
  QuerySet(Device& device, WGPUStringView label) : Object(device, "QuerySet", label) {}

  Result<> initialize(const WGPUQuerySetDescriptor& descriptor);
  WGPUQueryType getType() const { return type_; }
  uint32_t getCount() const { return count_; }
  void destroy();

  Result<> checkTimestamp(uint32_t index) const;

  // With the device's lock.
  bool isDestroyed() const { return destroyed_; }
  void writeTimestamp(vulkan::Batch& batch, uint32_t index);
  // Gives ticks, and zero for each query that was never written.
  void copyResults(vulkan::Batch& batch, uint32_t first, const vulkan::Slice& to) const;

 private:
  WGPUQueryType type_ = WGPUQueryType_Timestamp;
  uint32_t count_ = 0;
  bool destroyed_ = false;
  std::shared_ptr<vulkan::QueryPool> pool_;
  std::vector<bool> written_;
};

}  // namespace situ::core
