// A bind group. It works out once which buffers it reads and writes, so that a dispatch need not.
#pragma once

#include "core/buffer.h"
#include "core/layouts.h"

namespace situ::core {

class BindGroup final : public Object, public WGPUBindGroupImpl {
 public:
  struct Entry {
    Ref<Buffer> buffer;
    uint64_t offset = 0;
    uint64_t size = 0;
  };

  BindGroup(Device& device, WGPUStringView label) : Object(device, "BindGroup", label) {}

  Result<> initialize(const WGPUBindGroupDescriptor& descriptor);

  const GroupShape& shape() const { return *shape_; }
  // One for each rule of the shape, in its order.
  std::span<const Entry> entries() const { return entries_; }

  // The filter bits of the buffers that it only reads, and of those that it writes.
  uint64_t readFilter() const { return readFilter_; }
  uint64_t writeFilter() const { return writeFilter_; }
  // False if no dispatch can find fault with this group's buffers taken alone.
  bool mayConflictWithItself() const { return mayConflictWithItself_; }

 private:
  Result<> bind(const WGPUBindGroupEntry& given);
  bool findConflict() const;

  GroupShapePtr shape_;
  std::span<Entry> entries_;
  std::array<Entry, 4> fewEntries_;
  std::unique_ptr<Entry[]> manyEntries_;
  uint64_t readFilter_ = 0;
  uint64_t writeFilter_ = 0;
  bool mayConflictWithItself_ = false;
};

}  // namespace situ::core
