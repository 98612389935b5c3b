// From the name of a 128 MiB file to the sum of its words. Situ imports the file. Dawn, which cannot, has it read
// straight into a buffer that is mapped at creation. The file is made in the current folder.
#include <fcntl.h>
#include <situ/file.h>
#include <sys/mman.h>
#include <unistd.h>

#include <fstream>

#include "gpu.h"

namespace bench {
namespace {

constexpr const char* kSumKernel = R"(
  @group(0) @binding(0) var<storage> words: array<vec4u>;
  @group(0) @binding(1) var<storage, read_write> total: atomic<u32>;
  @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
    var sum = vec4u();
    for (var i = 0u; i < 256; i++) { sum += words[id.x * 256 + i]; }
    atomicAdd(&total, dot(sum, vec4u(1)));
  })";

class ScratchFile {
 public:
  explicit ScratchFile(const std::vector<uint32_t>& words) : fd_(mkstemp(path_.data())), size_(4 * words.size()) {
    require(write(fd_, words.data(), size_) == size_ && fsync(fd_) == 0, "the file can be written");
  }
  ScratchFile(const ScratchFile&) = delete;
  ~ScratchFile() {
    close(fd_);
    unlink(path_.c_str());
  }

  void evict() const { require(posix_fadvise(fd_, 0, 0, POSIX_FADV_DONTNEED) == 0, "the page cache lets go"); }

  void* map() const { return mmap(nullptr, size_, PROT_READ, MAP_SHARED, fd_, 0); }

  wgpu::Buffer load(const Gpu& gpu) const {
    if (gpu.adapter.HasFeature(wgpu::FeatureName::SituSharedBufferMemoryHostFD)) {
      return situ::CreateBufferFromFile(gpu.device, path_);
    }
    wgpu::BufferDescriptor descriptor;
    descriptor.usage = wgpu::BufferUsage::Storage;
    descriptor.size = size_;
    descriptor.mappedAtCreation = true;
    wgpu::Buffer buffer = gpu.device.CreateBuffer(&descriptor);
    require(pread(fd_, buffer.GetMappedRange(), size_, 0) == size_, "the file can be read");
    buffer.Unmap();
    return buffer;
  }

 private:
  std::string path_ = "bench-input-XXXXXX";
  int fd_;
  ssize_t size_;
};

// The memory that the process holds beyond the page cache.
double privateMiB() {
  std::ifstream status("/proc/self/status");
  double kiB = 0;
  for (std::string word; status >> word;) {
    if ((word == "RssAnon:" || word == "RssShmem:") && status >> word) kiB += std::stod(word);
  }
  return kiB / 1024;
}

void fileToResult(benchmark::State& state, bool cold) {
  const Gpu gpu;
  const wgpu::ComputePipeline pipeline = gpu.pipeline(kSumKernel);
  const ScratchFile file(countingWords(kLargeBytes));
  constexpr uint64_t kWords = kLargeBytes / 4;
  const auto sum = [&](const wgpu::Buffer& input, uint32_t workgroups) {
    const wgpu::Buffer total = gpu.buffer(4);
    gpu.dispatch(pipeline, gpu.bind(pipeline.GetBindGroupLayout(0), {{input}, {total}}), workgroups);
    return gpu.word(total);
  };
  sum(gpu.buffer(4096), 1);  // Some drivers compile at the first dispatch.

  const double before = privateMiB();
  double peak = before;
  for (auto _ : state) {
    state.PauseTiming();
    if (cold) file.evict();
    state.ResumeTiming();
    const wgpu::Buffer input = file.load(gpu);
    require(sum(input, kWords / (64 * 1024)) == static_cast<uint32_t>(kWords * (kWords + 1) / 2), "the sum is right");
    state.PauseTiming();
    peak = std::max(peak, privateMiB());
    input.Destroy();
    gpu.finish();
    state.ResumeTiming();
  }
  state.counters["peakMiB"] = peak - before;
}
BENCHMARK_CAPTURE(fileToResult, warm, false)->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(fileToResult, cold, true)->UseRealTime()->Iterations(3);

// Situ alone: Dawn keeps this feature behind a toggle.
void importMappedRange(benchmark::State& state) {
  constexpr uint64_t kBytes = 512 << 20;
  const auto feature = wgpu::FeatureName::HostMappedPointer;
  wgpu::Limits limits;
  limits.maxBufferSize = kBytes;
  wgpu::DeviceDescriptor wanted;
  wanted.requiredFeatureCount = 1;
  wanted.requiredFeatures = &feature;
  wanted.requiredLimits = &limits;
  const Gpu gpu(wanted);

  const ScratchFile file(countingWords(kBytes));
  wgpu::BufferHostMappedPointer pages;
  pages.pointer = file.map();
  wgpu::BufferDescriptor descriptor;
  descriptor.nextInChain = &pages;
  descriptor.usage = wgpu::BufferUsage::CopySrc;
  descriptor.size = kBytes;
  wgpu::Buffer buffer;
  for (auto _ : state) buffer = gpu.device.CreateBuffer(&descriptor);
  require(gpu.word(buffer, kBytes - 4) == kBytes / 4, "the device reads the file's last word");
  munmap(pages.pointer, kBytes);
}
BENCHMARK(importMappedRange)->UseRealTime()->Iterations(1000);

}  // namespace
}  // namespace bench
