#include "doctor/specimen.h"

#include <sys/mman.h>

#include <cstring>

#include "failure.h"

namespace situ::cli {
namespace {

constexpr uint32_t kSpecimenWords = kSpecimenBytes / 4;
constexpr uint32_t kSpecimenWorkgroup = 64;

constexpr const char* kSpecimenKernels = R"(
@group(0) @binding(0) var<storage, read_write> written: array<u32>;
@group(0) @binding(1) var<storage> words: array<u32>;
@group(0) @binding(2) var<storage, read_write> sum: atomic<u32>;

@compute @workgroup_size(64) fn nextGeneration(@builtin(global_invocation_id) id: vec3u) { written[id.x] += 1; }

@compute @workgroup_size(64) fn checksum(@builtin(global_invocation_id) id: vec3u) {
  atomicAdd(&sum, words[id.x] * (id.x + 1));
}
)";

uint32_t specimenWord(uint32_t index, uint32_t generation) { return (index ^ index >> 7) * 2654435761u + generation; }

std::string specimenChecksum(uint32_t generation) {
  uint32_t sum = 0;
  for (uint32_t i = 0; i < kSpecimenWords; ++i) sum += specimenWord(i, generation) * (i + 1);
  return {reinterpret_cast<const char*>(&sum), sizeof sum};
}

}  // namespace

std::string specimen(uint32_t generation) {
  std::string bytes(kSpecimenBytes, '\0');
  for (uint32_t i = 0; i < kSpecimenWords; ++i) {
    const uint32_t word = specimenWord(i, generation);
    std::memcpy(&bytes[4 * i], &word, sizeof word);
  }
  return bytes;
}

void requireSpecimen(std::string_view bytes, uint32_t generation) {
  if (bytes != specimen(generation)) throw Failure("The host did not get what a kernel wrote.");
}

SpecimenPages::SpecimenPages(int protection, int flags, int fd)
    : protection_(protection),
      reservation_(mmap(nullptr, 2 * kSpecimenBytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) {
  const uintptr_t aligned = (reinterpret_cast<uintptr_t>(reservation_) / kSpecimenBytes + 1) * kSpecimenBytes;
  data_ = reinterpret_cast<char*>(aligned);
  if (reservation_ == MAP_FAILED ||
      mmap(data_, kSpecimenBytes, protection, flags | MAP_FIXED | (fd < 0 ? MAP_ANONYMOUS : 0), fd, 0) == MAP_FAILED) {
    throw Failure("Cannot map memory: {}.", std::strerror(errno));
  }
}

SpecimenPages::~SpecimenPages() { munmap(reservation_, 2 * kSpecimenBytes); }

void SpecimenPages::write(uint32_t generation) const {
  mprotect(data_, kSpecimenBytes, PROT_READ | PROT_WRITE);
  specimen(generation).copy(data_, kSpecimenBytes);
  mprotect(data_, kSpecimenBytes, protection_);
}

void SpecimenGpu::dispatch(wgpu::ComputePipeline& pipeline, const char* entry,
                           const std::vector<wgpu::BindGroupEntry>& entries) {
  if (!pipeline) pipeline = createPipeline(entry, kSpecimenKernels, entry);
  const wgpu::BindGroupDescriptor group{
      .layout = pipeline.GetBindGroupLayout(0), .entryCount = entries.size(), .entries = entries.data()};
  const wgpu::CommandEncoder encoder = device().CreateCommandEncoder();
  const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
  pass.SetPipeline(pipeline);
  pass.SetBindGroup(0, device().CreateBindGroup(&group));
  pass.DispatchWorkgroups(kSpecimenWords / kSpecimenWorkgroup);
  pass.End();
  submit(encoder);
}

void SpecimenGpu::submitNextGeneration(const wgpu::Buffer& data) {
  dispatch(nextGeneration_, "nextGeneration", {{.binding = 0, .buffer = data}});
}

wgpu::Buffer SpecimenGpu::submitChecksum(const wgpu::Buffer& data) {
  wgpu::Buffer sum = createBuffer("checksum", wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc, 4);
  dispatch(checksum_, "checksum", {{.binding = 1, .buffer = data}, {.binding = 2, .buffer = sum}});
  return sum;
}

void SpecimenGpu::requireChecksum(const wgpu::Buffer& checksum, uint32_t generation) {
  if (read(checksum) != specimenChecksum(generation)) throw Failure("A kernel read wrong data.");
}

Finding::Copy SpecimenGpu::measureCopy(const wgpu::Buffer& data, const std::function<void(uint32_t)>& change) {
  requireChecksum(submitChecksum(data), 0);
  change(1);
  const std::string seen = read(submitChecksum(data));
  change(0);
  if (seen == specimenChecksum(1)) return Finding::Copy::No;
  if (seen != specimenChecksum(0)) throw Failure("A kernel read a mix of old and new data.");
  if (!isCopy(data)) throw Failure("Situ reports no copy, but a kernel did not see a change to the memory.");
  return Finding::Copy::Yes;
}

}  // namespace situ::cli
