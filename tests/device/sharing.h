// Short forms of the sharing calls, for tests that mix sharing with everything else. tests/sharing has its rules.
#pragma once

#include <situ/timeline.h>
#include <unistd.h>

#include "device/fixture.h"

namespace situ::test {

using Timeline = std::unique_ptr<SituTimelineImpl, decltype(&situTimelineRelease)>;

inline Timeline createTimeline() { return {situTimelineCreate(), situTimelineRelease}; }

inline wgpu::SharedBufferMemory importMemory(const wgpu::Device& device, const wgpu::ChainedStruct& kind) {
  const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &kind};
  return device.ImportSharedBufferMemory(&descriptor);
}

inline wgpu::SharedBufferMemory importHostFD(const wgpu::Device& device, int fd, uint64_t size) {
  wgpu::SituSharedBufferMemoryHostFDDescriptor kind;
  kind.fd = fd;
  kind.size = size;
  return importMemory(device, kind);
}

template <typename Kind>
wgpu::SharedFence importFence(const wgpu::Device& device, int handle) {
  Kind kind;
  kind.handle = handle;
  const wgpu::SharedFenceDescriptor descriptor{.nextInChain = &kind};
  return device.ImportSharedFence(&descriptor);
}

inline wgpu::SharedFence importTimeline(const wgpu::Device& device, const Timeline& timeline) {
  return importFence<wgpu::SituSharedFenceHostTimelineDescriptor>(device, situTimelineGetFD(timeline.get()));
}

inline bool beginAccess(const wgpu::SharedBufferMemory& memory, const wgpu::Buffer& buffer,
                        const wgpu::SharedFence& fence = nullptr, uint64_t value = 1, bool initialized = true) {
  const size_t count = fence ? 1 : 0;
  const wgpu::SharedBufferMemoryBeginAccessDescriptor descriptor{.initialized = initialized,
                                                                 .fenceCount = count,
                                                                 .fences = &fence,
                                                                 .signaledValueCount = count,
                                                                 .signaledValues = &value};
  return memory.BeginAccess(buffer, &descriptor);
}

inline bool endAccess(const wgpu::SharedBufferMemory& memory, const wgpu::Buffer& buffer) {
  wgpu::SharedBufferMemoryEndAccessState state;
  return memory.EndAccess(buffer, &state);
}

// Zeroed pages of a memfd, mapped.
class SharedPages : public Pages {
 public:
  explicit SharedPages(size_t size) : SharedPages(size, createSized(size)) {}
  ~SharedPages() { close(fd); }

  const int fd;

 private:
  SharedPages(size_t size, int fd) : Pages(size, kReadWrite, MAP_SHARED, fd), fd(fd) {}

  static int createSized(size_t size) {
    const int fd = memfd_create("shared-pages", MFD_CLOEXEC);
    EXPECT_EQ(ftruncate(fd, static_cast<off_t>(size)), 0);
    return fd;
  }
};

}  // namespace situ::test
