// Byte ranges and the arithmetic on them.
#pragma once

#include <algorithm>
#include <cstdint>

namespace situ {

constexpr uint64_t kKiB = 1024;
constexpr uint64_t kMiB = 1024 * kKiB;

// The alignment is a power of two.
constexpr uint64_t alignDown(uint64_t value, uint64_t alignment) { return value & ~(alignment - 1); }
constexpr uint64_t alignUp(uint64_t value, uint64_t alignment) { return alignDown(value + alignment - 1, alignment); }

// Whether offset + size <= total, without overflow.
constexpr bool fits(uint64_t offset, uint64_t size, uint64_t total) {
  return offset <= total && size <= total - offset;
}

struct Range {
  uint64_t begin = 0;
  uint64_t end = 0;

  static constexpr Range at(uint64_t offset, uint64_t size) { return {offset, offset + size}; }

  constexpr bool operator==(const Range&) const = default;
  constexpr uint64_t size() const { return end - begin; }
  constexpr bool empty() const { return begin >= end; }
  constexpr bool overlaps(Range other) const { return std::max(begin, other.begin) < std::min(end, other.end); }
  constexpr bool contains(Range other) const { return begin <= other.begin && other.end <= end; }

  // The smallest range that holds both.
  constexpr Range joined(Range other) const {
    if (empty()) return other;
    return {std::min(begin, other.begin), std::max(end, other.end)};
  }
};

}  // namespace situ
