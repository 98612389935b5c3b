// The parts of a copy that have been written since it last went to its file. Only those go back, so that what others
// have put between them in the file stays.
#pragma once

#include <map>
#include <vector>

#include "base/range.h"

namespace situ::core {

class WrittenRanges {
 public:
  // Ranges that touch become one.
  void add(Range range) {
    if (range.empty()) return;
    auto entry = byEnd_.lower_bound(range.begin);
    for (; entry != byEnd_.end() && entry->second <= range.end; entry = byEnd_.erase(entry)) {
      range = range.joined({entry->second, entry->first});
    }
    byEnd_.emplace_hint(entry, range.end, range.begin);
  }

  // In order.
  std::vector<Range> takeAll() {
    std::vector<Range> ranges;
    ranges.reserve(byEnd_.size());
    for (const auto& [end, begin] : byEnd_) ranges.push_back({begin, end});
    byEnd_.clear();
    return ranges;
  }

 private:
  std::map<uint64_t, uint64_t> byEnd_;  // From the end of each to its beginning.
};

}  // namespace situ::core
