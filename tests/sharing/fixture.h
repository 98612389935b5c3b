// Shared memory of each kind, fences, and a fixture that fails any test that leaks a descriptor.
#pragma once

#include "sharing/process.h"
#include "support/device.h"

namespace situ::test {

using Feature = wgpu::FeatureName;
using FenceKind = wgpu::SharedFenceType;
using MemoryKind = wgpu::SituSharedBufferMemoryType;
using EndState = wgpu::SharedBufferMemoryEndAccessState;

constexpr FenceKind kNoFence = {};
constexpr Usage kMapUsages = Usage::MapRead | Usage::MapWrite;
constexpr size_t kSharedWords = 1024;
constexpr uint64_t kSharedBytes = kSharedWords * 4;

Feature featureOf(MemoryKind kind);
Feature featureOf(FenceKind kind);
bool isOffered(Feature feature);
// Those that the adapter offers. Fences come in the order in which EndAccess prefers them.
std::vector<MemoryKind> offeredMemoryKinds();
std::vector<FenceKind> offeredFenceKinds();

// With every kind of memory that the adapter offers, and these kinds of fence.
DeviceOptions sharingOptions(const std::vector<FenceKind>& fences);

Words plus(Words words, uint32_t amount);

struct Awaited {
  wgpu::SharedFence fence;
  uint64_t value;
};

std::vector<Awaited> fencesOf(const EndState& state);
// The descriptor that a fence lends.
int handleOf(const wgpu::SharedFence& fence);
FenceKind kindOf(const wgpu::SharedFence& fence);

// A device, and the calls that tests of sharing make on it.
class SharingDevice : public TestDevice {
 public:
  explicit SharingDevice(const TestDevice& device) : TestDevice(device) {}

  // One of two devices with at most this kind of fence, which last for the whole program.
  static SharingDevice with(FenceKind fence, int which = 0);

  wgpu::SharedBufferMemory importMemory(const wgpu::ChainedStruct& kind) const;
  wgpu::SharedBufferMemory importHostFD(int fd, uint64_t offset = 0, uint64_t size = kSharedBytes) const;
  // Dispose adds 1 to `*disposals`.
  wgpu::SharedBufferMemory importPointer(void* pointer, uint64_t size, int* disposals = nullptr) const;
  wgpu::SharedBufferMemory allocate(MemoryKind kind, uint64_t size = kSharedBytes) const;
  wgpu::SharedFence importFence(FenceKind kind, int fd) const;
  wgpu::SharedFence importFence(const Timeline& timeline) const;
  // Submits a kernel that adds 1 to each word.
  void increment(const wgpu::Buffer& buffer) const;

 private:
  mutable wgpu::ComputePipeline incrementer_;
};

wgpu::Buffer bufferOf(const wgpu::SharedBufferMemory& memory, Usage usage, uint64_t size = 0, bool mapped = false);
wgpu::SharedBufferMemoryProperties propertiesOf(const wgpu::SharedBufferMemory& memory);
// Asks to map all of it for reading.
wgpu::Future whenMapped(const wgpu::Buffer& buffer);
// What another process would receive.
MemoryHandle handleOf(const wgpu::SharedBufferMemory& memory);

// A memory object and one of its buffers.
struct Shared {
  Shared(wgpu::SharedBufferMemory from) : memory(std::move(from)), buffer(memory.CreateBuffer()) {}
  Shared(wgpu::SharedBufferMemory from, Usage usage) : memory(std::move(from)), buffer(bufferOf(memory, usage)) {}

  bool begin(const std::vector<Awaited>& fences = {}, bool initialized = true) const;
  // Must succeed.
  EndState end() const;
  bool tryEnd() const;

  wgpu::SharedBufferMemory memory;
  wgpu::Buffer buffer;
};

// Memory of any kind, as the world outside the device under test sees it.
class Outside {
 public:
  Outside(MemoryKind kind, const Words& contents);

  wgpu::SharedBufferMemory importInto(const SharingDevice& device) const;
  const MemoryHandle& handle() const { return handle_; }
  Words words() const;
  void write(const Words& words) const;

 private:
  size_t count_;
  std::optional<Pages> pages_;
  MemoryHandle handle_;
};

// Each test starts on a device whose fences are host timelines.
class SharingTest : public testing::Test, public SharingDevice {
 protected:
  SharingTest();

  void use(FenceKind fence) { SharingDevice::operator=(with(fence)); }
  // For a test that needs other features, or that destroys or loses its device.
  void useOwnDevice(const DeviceOptions& options = sharingOptions({FenceKind::SituHostTimeline}));
  // The fence of an access that adds 1.
  Awaited incrementBehind(const Shared& shared, const std::vector<Awaited>& fences = {}) const;
  // Runs the body on each kind of memory that the adapter offers.
  void forEachKind(const Words& contents, const std::function<void(const Outside&, MemoryKind)>& body);
  void TearDown() override;

 private:
  ptrdiff_t descriptors_;
};

}  // namespace situ::test
