#include "run/windows.h"

#include <algorithm>
#include <numeric>

#include "failure.h"

namespace situ::cli {
namespace {

// For all the arrays together. It makes a window's fixed costs small, and bounds memory where the driver needs copies.
constexpr uint64_t kWindowBytes = 32 << 20;

}  // namespace

uint64_t largestBinding(const VariableRequest& variable, const wgpu::Limits& limits) {
  if (!variable.resource) return limits.maxImmediateSize;
  const bool isUniform = variable.resource->kind == wgsl::ResourceKind::Uniform;
  return std::min(limits.maxBufferSize,
                  isUniform ? limits.maxUniformBufferBindingSize : limits.maxStorageBufferBindingSize);
}

Windows::Windows(const Job& job, const wgpu::Limits& limits, uint32_t workgroupSize) : total_(job.eachCount) {
  uint64_t most = std::min<uint64_t>(uint64_t{limits.maxComputeWorkgroupsPerDimension} * workgroupSize, UINT32_MAX);
  uint64_t elementBytes = 0;
  uint64_t alignedCount = 1;
  bool endsInPadding = false;
  const Variable* fixedArray = nullptr;
  for (const Variable& variable : job.variables) {
    const VariableRequest& request = variable.request;
    if (!request.isWindowed) continue;
    const uint64_t stride = request.elements.stride;
    const uint64_t alignment = limits.minStorageBufferOffsetAlignment;
    most = std::min(most, largestBinding(request, limits) / stride);
    elementBytes += stride;
    alignedCount = std::lcm(alignedCount, alignment / std::gcd(alignment, stride));
    needsEvenCount_ |= stride % 4 != 0;
    endsInPadding |= variable.input && variable.storedBytes < variable.bytes();
    if (request.elements.fixedCount) fixedArray = &variable;
  }
  const uint64_t least = needsEvenCount_ ? 2 : 1;
  if (most < least) throw Failure("An element of the arrays in --each is larger than the device can bind.");

  if (fixedArray) {
    size_ = total_;
    if (total_ <= std::min(most, job.request.windowSize.value_or(most))) return;
    throw Failure("'{}' needs several windows, but its type has a fixed length. Declare it as array<{}>.",
                  fixedArray->request.name, fixedArray->request.elements.element->name);
  }
  if (job.request.windowSize) {
    size_ = *job.request.windowSize;
    if (std::min(size_, total_) > most) {
      throw Failure("--window-size {} is more than the device can bind or dispatch. The most is {}.", size_, most);
    }
    if (size_ % least != 0) throw UsageError("--window-size must be even, so that f16 values fill whole words.");
    return;
  }

  // Where the limits allow it, a window fills its last workgroup and begins at an offset that needs no copy.
  uint64_t step = std::lcm<uint64_t>(alignedCount, workgroupSize);
  if (step > most) step = alignedCount > most ? least : alignedCount;
  size_ = std::max(step, std::min(most, kWindowBytes / std::max<uint64_t>(elementBytes, 1)) / step * step);
  // A window that passes the end of its file may need a copy, so it is kept short.
  if (endsInPadding || total_ % least != 0) lastStart_ = (total_ - 1) / step * step;
}

Window Windows::at(uint64_t start) const {
  const uint64_t count = std::min(size_, (start < lastStart_ ? lastStart_ : total_) - start);
  return {start, count, needsEvenCount_ ? count + count % 2 : count};
}

}  // namespace situ::cli
