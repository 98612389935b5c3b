// Shared buffer memory and shared fences. What has a descriptor goes from one device to a second.
#include <fcntl.h>
#include <linux/udmabuf.h>
#include <situ/socket.h>
#include <situ/timeline.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <cstring>
#include <memory>

#include "doctor/specimen.h"
#include "failure.h"

namespace situ::cli {
namespace {

using Feature = wgpu::FeatureName;

// Long enough for a small kernel that did not wait to have finished.
constexpr uint64_t kHeldBackNS = 100'000'000;

wgpu::SharedBufferMemory importMemory(const Gpu& gpu, const wgpu::ChainedStruct& kind) {
  const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &kind};
  return gpu.device().ImportSharedBufferMemory(&descriptor);
}

// A buffer over shared memory.
class SharedSpecimen {
 public:
  SharedSpecimen(SpecimenGpu& gpu, const wgpu::ChainedStruct& kind) : SharedSpecimen(gpu, importMemory(gpu, kind)) {}

  SharedSpecimen(SpecimenGpu& gpu, wgpu::SharedBufferMemory imported) : memory(std::move(imported)), gpu_(gpu) {
    const wgpu::BufferDescriptor shape{.usage = wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopyDst,
                                       .size = kSpecimenBytes};
    buffer = memory.CreateBuffer(&shape);
    gpu.check();
  }

  void begin(const wgpu::SharedFence& fence = nullptr, uint64_t value = 0) const {
    const size_t count = fence ? 1 : 0;
    const wgpu::SharedBufferMemoryBeginAccessDescriptor access{.initialized = true,
                                                               .fenceCount = count,
                                                               .fences = &fence,
                                                               .signaledValueCount = count,
                                                               .signaledValues = &value};
    memory.BeginAccess(buffer, &access);
    gpu_.check();
  }

  wgpu::SharedBufferMemoryEndAccessState end() const {
    wgpu::SharedBufferMemoryEndAccessState state;
    memory.EndAccess(buffer, &state);
    gpu_.check();
    return state;
  }

  void endAndWait() const {
    end();
    gpu_.wait(gpu_.workDone());
  }

  wgpu::SharedBufferMemory memory;
  wgpu::Buffer buffer;

 private:
  SpecimenGpu& gpu_;
};

wgpu::SituSharedBufferMemoryHostFDDescriptor hostFdOf(const File& file) {
  wgpu::SituSharedBufferMemoryHostFDDescriptor kind;
  kind.fd = file.fd();
  kind.size = kSpecimenBytes;
  return kind;
}

File specimenInMemory() {
  File file = File::inMemory("shared memory");
  file.writeAt(0, specimen(0));
  return file;
}

// The memory that `kind` describes is `pages`.
Finding probeHostMemory(Feature feature, const wgpu::ChainedStruct& kind, const SpecimenPages& pages) {
  pages.write(0);
  SpecimenGpu gpu({feature});
  if (!gpu.device().HasFeature(feature)) return {Finding::Result::Absent};
  const SharedSpecimen shared(gpu, kind);
  shared.begin();
  Finding finding{.copy = gpu.measureCopy(shared.buffer, [&](uint32_t generation) { pages.write(generation); })};
  gpu.submitNextGeneration(shared.buffer);
  shared.endAndWait();
  requireSpecimen(pages.bytes(), 1);
  return finding;
}

Finding probeHostFd() {
  const File file = specimenInMemory();
  const SpecimenPages pages(PROT_READ | PROT_WRITE, MAP_SHARED, file.fd());
  return probeHostMemory(Feature::SituSharedBufferMemoryHostFD, hostFdOf(file), pages);
}

Finding probeSharedPointer() {
  const SpecimenPages pages(PROT_READ | PROT_WRITE, MAP_PRIVATE);
  wgpu::SituSharedBufferMemoryHostPointerDescriptor kind;
  kind.pointer = pages.data();
  kind.size = kSpecimenBytes;
  return probeHostMemory(Feature::SituSharedBufferMemoryHostPointer, kind, pages);
}

// The kernel's udmabuf driver turns a memfd into a dma-buf, with no camera or decoder.
Finding probeDmaBuf() {
  const File file = specimenInMemory();
  const File driver(open("/dev/udmabuf", O_RDWR), "/dev/udmabuf");
  udmabuf_create request{.memfd = static_cast<uint32_t>(file.fd()), .size = kSpecimenBytes};
  const bool canAsk = driver && fcntl(file.fd(), F_ADD_SEALS, F_SEAL_SHRINK) == 0;
  const int fd = canAsk ? ioctl(driver.fd(), UDMABUF_CREATE, &request) : -1;
  if (fd < 0) {
    return {.result = Finding::Result::Absent, .note = fmt::format("/dev/udmabuf: {}.", std::strerror(errno))};
  }
  const File dmaBuf(fd, "a dma-buf");
  const SpecimenPages pages(PROT_READ | PROT_WRITE, MAP_SHARED, file.fd());
  wgpu::SituSharedBufferMemoryDmaBufDescriptor kind;
  kind.fd = fd;
  kind.size = kSpecimenBytes;
  return probeHostMemory(Feature::SituSharedBufferMemoryDmaBuf, kind, pages);
}

Finding probeOpaqueFd() {
  constexpr Feature kFeature = Feature::SituSharedBufferMemoryOpaqueFD;
  SpecimenGpu writer({kFeature});
  if (!writer.device().HasFeature(kFeature)) return {Finding::Result::Absent};
  wgpu::SituSharedBufferMemoryAllocationDescriptor allocation;
  allocation.type = wgpu::SituSharedBufferMemoryType::OpaqueFD;
  allocation.size = kSpecimenBytes;
  const SharedSpecimen original(writer, allocation);
  const auto change = [&](uint32_t generation) {
    original.begin();
    writer.device().GetQueue().WriteBuffer(original.buffer, 0, specimen(generation).data(), kSpecimenBytes);
    original.endAndWait();
  };
  change(0);

  Message message;
  message.SetMemory(original.memory);
  writer.check();
  if (!message.memory) throw Failure("The memory cannot be exported.");

  SpecimenGpu reader({kFeature});
  const SharedSpecimen imported(reader, ImportMemory(reader.device(), *message.memory));
  imported.begin();
  // Situ has no way to copy this kind, so a change seen in the next access is seen in place.
  Finding finding{.copy = reader.measureCopy(imported.buffer, [&](uint32_t generation) {
    imported.endAndWait();
    change(generation);
    imported.begin();
  })};
  imported.endAndWait();
  return finding;
}

template <typename Descriptor>
wgpu::SharedFence importFence(Gpu& gpu, int handle) {
  Descriptor kind;
  kind.handle = handle;
  const wgpu::SharedFenceDescriptor descriptor{.nextInChain = &kind};
  wgpu::SharedFence fence = gpu.device().ImportSharedFence(&descriptor);
  gpu.check();
  return fence;
}

// One device changes the data and a second reads it, with only the fence between them.
template <typename ExportInfo, typename Descriptor, Feature kFence>
Finding probeFence() {
  constexpr uint32_t kGenerations = 16;
  const File file = specimenInMemory();
  SpecimenGpu writer({Feature::SituSharedBufferMemoryHostFD, kFence});
  if (!writer.device().HasFeature(kFence)) return {Finding::Result::Absent};
  SpecimenGpu reader({Feature::SituSharedBufferMemoryHostFD, kFence});
  const SharedSpecimen written(writer, hostFdOf(file));
  const SharedSpecimen read(reader, hostFdOf(file));
  // This also compiles the reader's kernel, which would otherwise give the writer time to finish.
  read.begin();
  reader.requireChecksum(reader.submitChecksum(read.buffer), 0);
  read.endAndWait();

  written.begin();
  for (uint32_t i = 0; i < kGenerations; ++i) writer.submitNextGeneration(written.buffer);
  const wgpu::SharedBufferMemoryEndAccessState state = written.end();
  if (state.fenceCount != 1) throw Failure("EndAccess gave {} fences, not one.", state.fenceCount);
  ExportInfo exported;
  wgpu::SharedFenceExportInfo info{.nextInChain = &exported};
  state.fences[0].ExportInfo(&info);
  writer.check();

  read.begin(importFence<Descriptor>(reader, exported.handle), state.signaledValues[0]);
  reader.requireChecksum(reader.submitChecksum(read.buffer), kGenerations);
  read.endAndWait();
  return {};
}

Finding probeHostSignal() {
  const File file = specimenInMemory();
  SpecimenGpu gpu({Feature::SituSharedBufferMemoryHostFD, Feature::SituSharedFenceHostTimeline});
  const std::unique_ptr<SituTimelineImpl, void (*)(SituTimeline)> timeline(situTimelineCreate(), situTimelineRelease);
  if (!timeline) throw Failure("{}", situTimelineGetLastError());
  const SharedSpecimen shared(gpu, hostFdOf(file));
  shared.begin(importFence<wgpu::SituSharedFenceHostTimelineDescriptor>(gpu, situTimelineGetFD(timeline.get())), 1);
  const wgpu::Buffer checksum = gpu.submitChecksum(shared.buffer);
  if (gpu.wait(gpu.workDone(), kHeldBackNS)) throw Failure("A kernel ran before its fence was signalled.");
  file.writeAt(0, specimen(1));
  situTimelineSignal(timeline.get(), 1);
  gpu.requireChecksum(checksum, 1);
  shared.endAndWait();
  return {};
}

}  // namespace

std::vector<Probe> sharingProbes() {
  return {
      {"sharing: host fd", probeHostFd},
      {"sharing: host pointer", probeSharedPointer},
      {"sharing: opaque fd", probeOpaqueFd},
      {"sharing: dma-buf", probeDmaBuf},
      {"fence: sync fd",
       probeFence<wgpu::SharedFenceSyncFDExportInfo, wgpu::SharedFenceSyncFDDescriptor, Feature::SharedFenceSyncFD>},
      {"fence: opaque fd",
       probeFence<wgpu::SharedFenceVkSemaphoreOpaqueFDExportInfo, wgpu::SharedFenceVkSemaphoreOpaqueFDDescriptor,
                  Feature::SharedFenceVkSemaphoreOpaqueFD>},
      {"fence: host timeline",
       probeFence<wgpu::SituSharedFenceHostTimelineExportInfo, wgpu::SituSharedFenceHostTimelineDescriptor,
                  Feature::SituSharedFenceHostTimeline>},
      {"fence: signalled by the host", probeHostSignal}};
}

}  // namespace situ::cli
