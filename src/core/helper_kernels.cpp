#include "core/helper_kernels.h"

#include <cmath>

#include "core/device.h"

namespace situ::core {
namespace {

constexpr std::string_view kCheckCounts = R"(
struct Rule { first: u32, maxEach: u32, maxTotal: u32 }
var<immediate> rule: Rule;
@group(0) @binding(0) var<storage> given: array<u32>;
@group(0) @binding(1) var<storage, read_write> checked: vec3u;

@compute @workgroup_size(1) fn checkWorkgroupCounts() {
  let counts = vec3(given[rule.first], given[rule.first + 1], given[rule.first + 2]);
  let totalFits = rule.maxTotal == 0 || counts.x * counts.y <= rule.maxTotal / max(counts.z, 1);
  checked = select(vec3u(), counts, all(counts <= vec3(rule.maxEach)) && totalFits);
})";

constexpr std::string_view kConvertTicks = R"(
var<immediate> period: u32;  // Nanoseconds, with 16 bits after the point.
@group(0) @binding(0) var<storage, read_write> timestamps: array<vec2u>;

fn wideProduct(a: u32, b: u32) -> vec2u {
  let low = (a & 0xFFFF) * (b & 0xFFFF);
  let middle = (a >> 16) * (b & 0xFFFF) + (low >> 16);
  let carried = (a & 0xFFFF) * (b >> 16) + (middle & 0xFFFF);
  return vec2(a * b, (a >> 16) * (b >> 16) + (middle >> 16) + (carried >> 16));
}

@compute @workgroup_size(64) fn convertTicks(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= arrayLength(&timestamps) { return; }
  let low = wideProduct(timestamps[id.x].x, period);
  let high = wideProduct(timestamps[id.x].y, period);
  let middle = low.y + high.x;
  let top = high.y + u32(middle < low.y);
  timestamps[id.x] = vec2((low.x >> 16) | (middle << 16), (middle >> 16) | (top << 16));
})";

}  // namespace

Result<> HelperKernels::compileOnce(vulkan::PipelinePtr& pipeline, std::string_view source) {
  if (pipeline) return {};
  const wgsl::Compilation compiled = wgsl::compile(source);
  FAIL_IF(!compiled.module, Internal, "{}", wgsl::render(compiled.diagnostics, source, "helper kernel"));
  TRY_ASSIGN(const wgsl::Specialization kernel, wgsl::specialize(compiled.module, 0, {}));
  TRY_ASSIGN(pipeline, vulkan::Pipeline::create(device_.context, kernel, {}, "Situ's helper kernel"));
  return {};
}

Result<vulkan::Slice> HelperKernels::checkWorkgroupCounts(vulkan::Batch& batch, const vulkan::Slice& counts,
                                                          uint32_t maxTotal) {
  constexpr uint64_t kStride = vulkan::Allocator::kAlignment;
  TRY(compileOnce(checkCounts_, kCheckCounts));
  if (!checkedCounts_.block) {
    TRY_ASSIGN(const vulkan::Allocation ring, device_.allocator.allocate(32 * kStride, vulkan::Purpose::Device));
    checkedCounts_ = ring.slice;
  }
  const vulkan::Slice checked =
      checkedCounts_.part(Range::at(nextChecked_++ * kStride % checkedCounts_.size, counts.size));

  const uint64_t lead = counts.offset % std::max(device_.physical().limits.storageAlignment, 4U);
  const vulkan::Access resources[] = {{{counts.block, counts.offset - lead, lead + counts.size}, false},
                                      {checked, true}};
  const uint32_t rule[] = {static_cast<uint32_t>(lead / 4), device_.limits().maxComputeWorkgroupsPerDimension,
                           maxTotal};
  batch.dispatch({checkCounts_, resources, rule}, {1, 1, 1});
  return checked;
}

Result<> HelperKernels::convertTicksToNanoseconds(vulkan::Batch& batch, const vulkan::Slice& timestamps) {
  const auto period = static_cast<uint32_t>(std::lround(device_.physical().timestampPeriod * 65536.0));
  if (period == 65536) return {};
  TRY(compileOnce(convertTicks_, kConvertTicks));
  const vulkan::Access resources[] = {{timestamps, true}};
  const auto workgroups = static_cast<uint32_t>(alignUp(timestamps.size / sizeof(uint64_t), 64) / 64);
  batch.dispatch({convertTicks_, resources, &period}, {workgroups, 1, 1});
  return {};
}

void HelperKernels::releaseAll() {
  if (checkedCounts_.block)
    device_.scheduler.retire(device_.scheduler.openSerial(), std::exchange(checkedCounts_, {}), {});
  checkCounts_.reset();
  convertTicks_.reset();
}

}  // namespace situ::core
