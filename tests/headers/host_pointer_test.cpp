// Code for Dawn's HostMappedPointer as its documentation has taught it: a private mapping of a file, which the dispose
// callback undoes.
#include <dawn/webgpu_cpp.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <memory>
#include <tuple>

#include "support/device.h"

namespace situ::test {
namespace {

using OpenMapping = std::tuple<int, void*, size_t>;

class DawnHostPointer : public DeviceTest {
 protected:
  void readFileInPlace(wgpu::BufferUsage usage) {
    const size_t length = 4 * pageSize();
    const Words contents = pattern(length / 4);
    const TempFile file(contents);
    const int fd = open(file.path().c_str(), O_RDONLY);
    void* pages = mmap(nullptr, length, PROT_READ | PROT_WRITE, MAP_PRIVATE, fd, 0);
    ASSERT_NE(pages, MAP_FAILED);

    wgpu::BufferHostMappedPointer host;
    host.pointer = pages;
    host.userdata = new OpenMapping(fd, pages, length);
    host.disposeCallback = [](void* userdata) {
      const std::unique_ptr<OpenMapping> mapping(static_cast<OpenMapping*>(userdata));
      const auto [descriptor, address, bytes] = *mapping;
      munmap(address, bytes);
      close(descriptor);
    };
    wgpu::BufferDescriptor descriptor;
    descriptor.nextInChain = &host;
    descriptor.size = length;
    descriptor.usage = usage;
    wgpu::Buffer buffer = device.CreateBuffer(&descriptor);

    EXPECT_WORDS(read(buffer), contents);
    EXPECT_EQ(mappingCount(file.path()), 1u);
    buffer = nullptr;
    instance.ProcessEvents();
    EXPECT_EQ(mappingCount(file.path()), 0u);
  }
};

TEST_F(DawnHostPointer, WorksWithNoMapUsage) { readFileInPlace(wgpu::BufferUsage::CopySrc); }

TEST_F(DawnHostPointer, WorksWithTheMapUsageThatOlderDawnDemanded) {
  readFileInPlace(wgpu::BufferUsage::CopySrc | wgpu::BufferUsage::MapWrite);
}

}  // namespace
}  // namespace situ::test
