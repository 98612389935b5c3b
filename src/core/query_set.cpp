#include "core/query_set.h"

#include "core/device.h"

namespace situ::core {

Result<> QuerySet::initialize(const WGPUQuerySetDescriptor& descriptor) {
  constexpr uint32_t kMaxQueries = 4096;
  type_ = descriptor.type;
  count_ = descriptor.count;
  TRY(checkChain(descriptor.nextInChain, "QuerySetDescriptor"));
  INVALID_IF(enumName(type_).empty(), "{} is not a query type.", nameOf(type_));
  INVALID_IF(count_ > kMaxQueries, "The count {} is above the most that a query set holds, {}.", count_, kMaxQueries);
  written_.resize(count_);
  if (type_ != WGPUQueryType_Timestamp) return {};
  TRY(device().capabilities.require(WGPUFeatureName_TimestampQuery, "A timestamp query set"));
  TRY(device().checkAlive());
  TRY_ASSIGN(pool_, vulkan::QueryPool::create(device().context, std::max(count_, 1U), label()));
  return {};
}

void QuerySet::destroy() {
  const DeviceLock lock(device());
  destroyed_ = true;
  pool_.reset();
}

Result<> QuerySet::checkTimestamp(uint32_t index) const {
  INVALID_IF(type_ != WGPUQueryType_Timestamp, "{} is not a set of timestamps.", name());
  INVALID_IF(index >= count_, "The query index {} is not below the count of {}, which is {}.", index, name(), count_);
  return {};
}

void QuerySet::writeTimestamp(vulkan::Batch& batch, uint32_t index) {
  batch.writeTimestamp(pool_, index);
  written_[index] = true;
}

void QuerySet::copyResults(vulkan::Batch& batch, uint32_t first, const vulkan::Slice& to) const {
  constexpr uint64_t kResultSize = sizeof(uint64_t);
  const uint64_t count = to.size / kResultSize;
  for (uint64_t begin = 0, end = 0; begin < count; begin = end) {
    const bool written = written_[first + begin];
    while (end < count && written_[first + end] == written) ++end;
    const vulkan::Slice run = to.part({begin * kResultSize, end * kResultSize});
    if (written) {
      batch.copyTimestamps(pool_, first + begin, run);
    } else {
      batch.fillWithZeros(run);
    }
  }
}

}  // namespace situ::core
