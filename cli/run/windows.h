// Cuts the arrays in --each into matching windows that a device can bind and dispatch.
#pragma once

#include <webgpu/webgpu_cpp.h>

#include "run/job.h"

namespace situ::cli {

// In elements.
struct Window {
  uint64_t start = 0;
  uint64_t count = 0;
  // One more than `count` where that makes every binding a multiple of 4 bytes, as WebGPU demands. All the arrays grow
  // together, so that a kernel may check its index against any one of them.
  uint64_t boundCount = 0;
};

class Windows {
 public:
  Windows(const Job& job, const wgpu::Limits& limits, uint32_t workgroupSize);

  Window at(uint64_t start) const;

 private:
  uint64_t total_;
  uint64_t size_;
  // Where the window before the last must end.
  uint64_t lastStart_ = 0;
  bool needsEvenCount_ = false;
};

uint64_t largestBinding(const VariableRequest& variable, const wgpu::Limits& limits);

}  // namespace situ::cli
