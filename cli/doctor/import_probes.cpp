// Buffers over files and over host pointers.
#include <sys/mman.h>

#include "adapters.h"
#include "doctor/specimen.h"
#include "failure.h"

namespace situ::cli {
namespace {

using MemoryKind = wgpu::SituMemoryKind;

Finding probeOrdinaryBuffer() {
  SpecimenGpu gpu;
  const wgpu::Buffer data =
      gpu.createBuffer("specimen", wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc, kSpecimenBytes,
                       [](void* bytes) { specimen(0).copy(static_cast<char*>(bytes), kSpecimenBytes); });
  gpu.submitNextGeneration(data);
  requireSpecimen(gpu.read(data), 1);
  return {};
}

wgpu::SituImportSupport importSupport(const Gpu& gpu, MemoryKind kind) {
  wgpu::SituImportSupport support;
  gpu.device().GetAdapter().SituGetImportSupport(kind, &support);
  return support;
}

Finding probeFile(wgpu::SituFileAccess access) {
  const bool isWritable = access == wgpu::SituFileAccess::ReadWrite;
  const File file = File::scratch("the test");
  file.writeAt(0, specimen(0));

  SpecimenGpu gpu;
  wgpu::SituBufferFileDescriptor range;
  range.fd = file.fd();
  range.access = access;
  range.singlePass = true;
  const wgpu::BufferDescriptor descriptor{
      .nextInChain = &range, .usage = wgpu::BufferUsage::Storage, .size = kSpecimenBytes};
  const wgpu::Buffer data = gpu.device().CreateBuffer(&descriptor);
  gpu.check();

  Finding finding{.copy = gpu.measureCopy(data, [&](uint32_t generation) { file.writeAt(0, specimen(generation)); })};
  if (finding.copy == Finding::Copy::Yes) {
    finding.note = importSupport(gpu, isWritable ? MemoryKind::WritableFile : MemoryKind::ReadOnlyFile).reason;
  }
  if (isWritable) {
    gpu.submitNextGeneration(data);
    data.SituFlush();
    gpu.check();
    requireSpecimen(file.readAt(0, kSpecimenBytes), 1);
  }
  return finding;
}

Finding probePointer(MemoryKind kind) {
  const bool isAnonymous = kind == MemoryKind::PrivateAnonymous || kind == MemoryKind::ReadOnlyAnonymous;
  const bool isWritable = kind != MemoryKind::ReadOnlyAnonymous && kind != MemoryKind::ReadOnlyFile;
  const File file = kind == MemoryKind::SharedMemory ? File::inMemory("shared memory") : File::scratch("the test");
  file.reserve(kSpecimenBytes);
  const SpecimenPages pages(isWritable ? PROT_READ | PROT_WRITE : PROT_READ,
                            isAnonymous || kind == MemoryKind::PrivateFile ? MAP_PRIVATE : MAP_SHARED,
                            isAnonymous ? -1 : file.fd());
  // Writing to the file, and not to the mapping, also shows whether a driver copied the pages of a private one.
  const auto change = [&](uint32_t generation) {
    isAnonymous ? pages.write(generation) : file.writeAt(0, specimen(generation));
  };
  change(0);

  SpecimenGpu gpu({wgpu::FeatureName::HostMappedPointer});
  if (!gpu.device().HasFeature(wgpu::FeatureName::HostMappedPointer)) return {Finding::Result::Absent};
  wgpu::BufferHostMappedPointer pointer;
  pointer.pointer = pages.data();
  const wgpu::BufferDescriptor descriptor{
      .nextInChain = &pointer, .usage = wgpu::BufferUsage::Storage, .size = kSpecimenBytes};
  const wgpu::Buffer data = gpu.device().CreateBuffer(&descriptor);
  if (const std::string error = gpu.takeError(); !error.empty()) {
    const wgpu::SituImportSupport support = importSupport(gpu, kind);
    if (support.zeroCopy) throw Failure("{}", error);
    // A refusal must leave the device working.
    gpu.read(gpu.createBuffer("zeros", wgpu::BufferUsage::CopySrc, 4));
    return {.result = Finding::Result::Refused, .note = std::string(support.reason)};
  }

  Finding finding{.copy = gpu.measureCopy(data, change)};
  if (isWritable) {
    gpu.submitNextGeneration(data);
    gpu.wait(gpu.workDone());
    requireSpecimen(pages.bytes(), 1);
  }
  return finding;
}

}  // namespace

std::vector<Probe> importProbes() {
  std::vector<Probe> probes = {{"buffer: upload and read back", probeOrdinaryBuffer},
                               {"file: read", [] { return probeFile(wgpu::SituFileAccess::Read); }},
                               {"file: read and write", [] { return probeFile(wgpu::SituFileAccess::ReadWrite); }}};
  for (const MemoryKindName& memory : kMemoryKinds) {
    probes.push_back({std::string("pointer: ") + memory.words, [kind = memory.kind] { return probePointer(kind); }});
  }
  return probes;
}

}  // namespace situ::cli
