// The bytes touched since the last barrier. Commands on different bytes of one buffer need no barrier between them.
#pragma once

#include <array>
#include <span>

#include "vulkan/block.h"

namespace situ::vulkan {

struct Access {
  Slice slice;
  bool writes = false;
};

class Hazards {
 public:
  // Records one command's accesses, and says whether a barrier must come before it.
  bool add(std::span<const Access> command) {
    // A full list costs a barrier, which keeps the search short.
    const bool barrier = count_ + command.size() > seen_.size() || conflicts(command);
    if (barrier) count_ = 0;
    for (const Access& access : command) seen_[count_++] = access;
    return barrier;
  }

  void clear() { count_ = 0; }

 private:
  static bool mayShareBytes(const Slice& a, const Slice& b) {
    return a.block == b.block ? a.range().overlaps(b.range()) : a.block->foreign && b.block->foreign;
  }

  bool conflicts(std::span<const Access> command) const {
    for (size_t i = count_; i-- > 0;) {
      for (const Access& access : command) {
        if ((access.writes || seen_[i].writes) && mayShareBytes(access.slice, seen_[i].slice)) return true;
      }
    }
    return false;
  }

  std::array<Access, 48> seen_;
  size_t count_ = 0;
};

}  // namespace situ::vulkan
