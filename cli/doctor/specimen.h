// Known data for the probes, and the two kernels that read and change it.
#pragma once

#include "doctor/probes.h"
#include "files/file.h"
#include "gpu.h"

namespace situ::cli {

constexpr uint64_t kSpecimenBytes = 1 << 20;

// Word i of generation g is a hash of i, plus g. Two generations have different checksums.
std::string specimen(uint32_t generation);
void requireSpecimen(std::string_view bytes, uint32_t generation);

// A mapping of kSpecimenBytes, aligned for any driver. Make it before the device that uses it.
class SpecimenPages {
 public:
  // Anonymous without a descriptor.
  SpecimenPages(int protection, int flags, int fd = -1);
  SpecimenPages(const SpecimenPages&) = delete;
  SpecimenPages& operator=(const SpecimenPages&) = delete;
  ~SpecimenPages();

  void* data() const { return data_; }
  std::string_view bytes() const { return {data_, kSpecimenBytes}; }
  // Also where the pages are otherwise read-only.
  void write(uint32_t generation) const;

 private:
  int protection_;
  void* reservation_;
  char* data_;
};

class SpecimenGpu : public Gpu {
 public:
  using Gpu::Gpu;

  // Neither of these two waits. The checksum arrives in the buffer that is returned.
  void submitNextGeneration(const wgpu::Buffer& data);
  wgpu::Buffer submitChecksum(const wgpu::Buffer& data);

  void requireChecksum(const wgpu::Buffer& checksum, uint32_t generation);
  // `data` holds generation 0. `change` writes a generation to the memory behind it, which ends as 0 again.
  Finding::Copy measureCopy(const wgpu::Buffer& data, const std::function<void(uint32_t)>& change);

 private:
  void dispatch(wgpu::ComputePipeline& pipeline, const char* entry, const std::vector<wgpu::BindGroupEntry>& entries);

  wgpu::ComputePipeline nextGeneration_;
  wgpu::ComputePipeline checksum_;
};

}  // namespace situ::cli
