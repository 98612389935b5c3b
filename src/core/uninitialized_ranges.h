// The parts of a buffer that nothing has written yet. They are zeroed when first read, so bytes that are written first
// are never cleared at all.
#pragma once

#include <map>

#include "base/range.h"

namespace situ::core {

class UninitializedRanges {
 public:
  void reset(uint64_t size) { last_ = {0, size}; }
  bool empty() const { return last_.empty() && earlier_.empty(); }

  // Removes `range`, and calls found(part) for each part of it that was there.
  template <typename Found>
  void take(Range range, Found found) {
    if (range.empty()) return;
    for (auto entry = earlier_.upper_bound(range.begin); entry != earlier_.end() && entry->second < range.end;) {
      const Range whole{entry->second, entry->first};
      entry = earlier_.erase(entry);
      if (const Range rest = cut(whole, range, found); !rest.empty()) earlier_.emplace(rest.end, rest.begin);
    }
    if (last_.overlaps(range)) last_ = cut(last_, range, found);
  }

  void remove(Range range) {
    take(range, [](Range) {});
  }

 private:
  // Keeps what lies before `range`, and returns what lies after it.
  template <typename Found>
  Range cut(Range whole, Range range, Found found) {
    found(Range{std::max(whole.begin, range.begin), std::min(whole.end, range.end)});
    if (whole.begin < range.begin) earlier_.emplace(range.begin, whole.begin);
    return {std::min(range.end, whole.end), whole.end};
  }

  // The last range is kept apart, so that filling a buffer from its start allocates nothing.
  Range last_;
  std::map<uint64_t, uint64_t> earlier_;  // From the end of each to its beginning.
};

}  // namespace situ::core
