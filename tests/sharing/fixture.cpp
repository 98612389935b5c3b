#include "sharing/fixture.h"

#include <map>

#include "imitate/handles.h"

namespace situ::test {
namespace {

// Empties itself before the program ends, so that the validation layer and LeakSanitizer see teardown.
class LastingDevices : public testing::Environment {
 public:
  void TearDown() override { devices.clear(); }

  std::map<std::pair<FenceKind, int>, SharingDevice> devices;
  ptrdiff_t descriptors = 0;  // how many they keep open
};

LastingDevices* const lasting = static_cast<LastingDevices*>(testing::AddGlobalTestEnvironment(new LastingDevices));

template <typename Kind>
std::vector<Kind> offeredOf(std::vector<Kind> kinds) {
  std::erase_if(kinds, [](Kind kind) { return !isOffered(featureOf(kind)); });
  return kinds;
}

void letDevicesSettle() {
  for (const auto& [key, device] : lasting->devices) {
    device.finish();
    device.device.Tick();
  }
  sharedAdapter().GetInstance().ProcessEvents();
}

ptrdiff_t descriptorsOfTests() {
  letDevicesSettle();
  return static_cast<ptrdiff_t>(openDescriptorCount()) - lasting->descriptors;
}

}  // namespace

Feature featureOf(MemoryKind kind) {
  switch (kind) {
    case MemoryKind::HostPointer: return Feature::SituSharedBufferMemoryHostPointer;
    case MemoryKind::OpaqueFD: return Feature::SituSharedBufferMemoryOpaqueFD;
    case MemoryKind::DmaBuf: return Feature::SituSharedBufferMemoryDmaBuf;
    default: return Feature::SituSharedBufferMemoryHostFD;
  }
}

Feature featureOf(FenceKind kind) {
  switch (kind) {
    case FenceKind::SyncFD: return Feature::SharedFenceSyncFD;
    case FenceKind::VkSemaphoreOpaqueFD: return Feature::SharedFenceVkSemaphoreOpaqueFD;
    default: return Feature::SituSharedFenceHostTimeline;
  }
}

bool isOffered(Feature feature) { return sharedAdapter().HasFeature(feature); }

std::vector<MemoryKind> offeredMemoryKinds() {
  return offeredOf<MemoryKind>({MemoryKind::HostFD, MemoryKind::HostPointer, MemoryKind::OpaqueFD, MemoryKind::DmaBuf});
}

std::vector<FenceKind> offeredFenceKinds() {
  return offeredOf<FenceKind>({FenceKind::SyncFD, FenceKind::VkSemaphoreOpaqueFD, FenceKind::SituHostTimeline});
}

DeviceOptions sharingOptions(const std::vector<FenceKind>& fences) {
  std::vector<Feature> features;
  for (const MemoryKind kind : offeredMemoryKinds()) features.push_back(featureOf(kind));
  for (const FenceKind kind : fences) {
    if (kind != kNoFence) features.push_back(featureOf(kind));
  }
  return {.features = features};
}

Words plus(Words words, uint32_t amount) {
  for (uint32_t& word : words) word += amount;
  return words;
}

std::vector<Awaited> fencesOf(const EndState& state) {
  std::vector<Awaited> fences(state.fenceCount);
  for (size_t i = 0; i < fences.size(); ++i) fences[i] = {state.fences[i], state.signaledValues[i]};
  return fences;
}

FenceKind kindOf(const wgpu::SharedFence& fence) {
  wgpu::SharedFenceExportInfo info = {};
  fence.ExportInfo(&info);
  return info.type;
}

int handleOf(const wgpu::SharedFence& fence) {
  const auto exported = [&](auto kind) {
    kind.handle = -2;
    wgpu::SharedFenceExportInfo info{.nextInChain = &kind};
    fence.ExportInfo(&info);
    return kind.handle;
  };
  switch (kindOf(fence)) {
    case FenceKind::SyncFD: return exported(wgpu::SharedFenceSyncFDExportInfo());
    case FenceKind::VkSemaphoreOpaqueFD: return exported(wgpu::SharedFenceVkSemaphoreOpaqueFDExportInfo());
    default: return exported(wgpu::SituSharedFenceHostTimelineExportInfo());
  }
}

SharingDevice SharingDevice::with(FenceKind fence, int which) {
  if (auto found = lasting->devices.find({fence, which}); found != lasting->devices.end()) return found->second;
  // By identity and not by count, since a thread of another device may be closing one meanwhile.
  const std::set<OpenDescriptor> before = openDescriptors();
  SharingDevice made(create(sharingOptions({fence})));
  {
    // One access has the device open what it keeps for good.
    const Shared shared(made.allocate(MemoryKind::HostFD));
    shared.begin();
    made.increment(shared.buffer);
    shared.end();
  }
  lasting->devices.emplace(std::pair(fence, which), made);
  letDevicesSettle();
  for (const OpenDescriptor& each : openDescriptors()) lasting->descriptors += !before.contains(each);
  return made;
}

wgpu::SharedBufferMemory SharingDevice::importMemory(const wgpu::ChainedStruct& kind) const {
  const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &kind};
  return device.ImportSharedBufferMemory(&descriptor);
}

wgpu::SharedBufferMemory SharingDevice::importHostFD(int fd, uint64_t offset, uint64_t size) const {
  wgpu::SituSharedBufferMemoryHostFDDescriptor host;
  host.fd = fd;
  host.offset = offset;
  host.size = size;
  return importMemory(host);
}

wgpu::SharedBufferMemory SharingDevice::importPointer(void* pointer, uint64_t size, int* disposals) const {
  wgpu::SituSharedBufferMemoryHostPointerDescriptor pages;
  pages.pointer = pointer;
  pages.size = size;
  pages.userdata = disposals;
  if (disposals) pages.disposeCallback = [](void* count) { ++*static_cast<int*>(count); };
  return importMemory(pages);
}

wgpu::SharedBufferMemory SharingDevice::allocate(MemoryKind kind, uint64_t size) const {
  wgpu::SituSharedBufferMemoryAllocationDescriptor allocation;
  allocation.type = kind;
  allocation.size = size;
  return importMemory(allocation);
}

wgpu::SharedFence SharingDevice::importFence(FenceKind kind, int fd) const {
  // Borrowed, so that a test can pass a descriptor that is not open.
  FenceHandle handle{kind, UniqueFD(fd)};
  wgpu::SharedFence fence = ImportFence(device, handle);
  handle.fd.Release();
  return fence;
}

wgpu::SharedFence SharingDevice::importFence(const Timeline& timeline) const {
  return importFence(FenceKind::SituHostTimeline, timeline.fd());
}

void SharingDevice::increment(const wgpu::Buffer& buffer) const {
  if (!incrementer_) incrementer_ = createPipeline(kIncrementKernel);
  submit(encodeDispatch(incrementer_, {buffer}, buffer.GetSize() / 4));
}

wgpu::Buffer bufferOf(const wgpu::SharedBufferMemory& memory, Usage usage, uint64_t size, bool mapped) {
  const wgpu::BufferDescriptor descriptor{.usage = usage, .size = size, .mappedAtCreation = mapped};
  return memory.CreateBuffer(&descriptor);
}

wgpu::SharedBufferMemoryProperties propertiesOf(const wgpu::SharedBufferMemory& memory) {
  wgpu::SharedBufferMemoryProperties properties{.usage = Usage::Uniform, .size = 99};
  memory.GetProperties(&properties);
  return properties;
}

wgpu::Future whenMapped(const wgpu::Buffer& buffer) {
  return buffer.MapAsync(wgpu::MapMode::Read, 0, wgpu::kWholeMapSize, wgpu::CallbackMode::WaitAnyOnly,
                         [](wgpu::MapAsyncStatus, wgpu::StringView) {});
}

MemoryHandle handleOf(const wgpu::SharedBufferMemory& memory) {
  const SocketPair sockets;
  Message sent, received;
  sent.SetMemory(memory);
  if (const SocketStatus status = Send(sockets.near.Get(), sent); !status) throw std::runtime_error(status.message);
  EXPECT_TRUE(Receive(sockets.far.Get(), &received));
  return std::move(received.memory.value());
}

bool Shared::begin(const std::vector<Awaited>& fences, bool initialized) const {
  std::vector<wgpu::SharedFence> objects;
  std::vector<uint64_t> values;
  for (const Awaited& awaited : fences) {
    objects.push_back(awaited.fence);
    values.push_back(awaited.value);
  }
  const wgpu::SharedBufferMemoryBeginAccessDescriptor descriptor{.initialized = initialized,
                                                                 .fenceCount = objects.size(),
                                                                 .fences = objects.data(),
                                                                 .signaledValueCount = values.size(),
                                                                 .signaledValues = values.data()};
  return memory.BeginAccess(buffer, &descriptor) == wgpu::Status::Success;
}

EndState Shared::end() const {
  EndState state;
  EXPECT_EQ(memory.EndAccess(buffer, &state), wgpu::Status::Success);
  EXPECT_EQ(state.signaledValueCount, state.fenceCount);
  return state;
}

bool Shared::tryEnd() const {
  EndState state;
  return memory.EndAccess(buffer, &state) == wgpu::Status::Success;
}

Outside::Outside(MemoryKind kind, const Words& contents) : count_(contents.size()) {
  if (kind == MemoryKind::HostPointer) {
    pages_.emplace(count_ * 4);
  } else if (kind == MemoryKind::OpaqueFD) {
    handle_ = handleOf(SharingDevice::with(kNoFence, 1).allocate(kind, count_ * 4));
  } else {
    UniqueFD fd = kind == MemoryKind::DmaBuf ? UniqueFD(imitate::createDmaBuf(count_ * 4)) : makeMemfd(count_ * 4);
    handle_ = {.type = kind, .fd = std::move(fd), .size = count_ * 4};
  }
  write(contents);
}

wgpu::SharedBufferMemory Outside::importInto(const SharingDevice& device) const {
  return pages_ ? device.importPointer(pages_->data(), pages_->size()) : ImportMemory(device.device, handle_);
}

Words Outside::words() const {
  if (pages_) return pages_->words();
  if (handle_.type != MemoryKind::OpaqueFD) return readWords(handle_.fd.Get(), 0, count_);
  const SharingDevice other = SharingDevice::with(kNoFence, 1);
  const Shared shared(importInto(other));
  shared.begin();
  Words words = other.read(shared.buffer);
  shared.end();
  other.finish();
  return words;
}

void Outside::write(const Words& words) const {
  if (pages_) return pages_->write(words);
  if (handle_.type != MemoryKind::OpaqueFD) return writeWords(handle_.fd.Get(), 0, words);
  const SharingDevice other = SharingDevice::with(kNoFence, 1);
  const Shared shared(importInto(other));
  shared.begin();
  other.write(shared.buffer, 0, words);
  shared.end();
  other.finish();
}

SharingTest::SharingTest() : SharingDevice(with(FenceKind::SituHostTimeline)), descriptors_(descriptorsOfTests()) {}

void SharingTest::useOwnDevice(const DeviceOptions& options) {
  SharingDevice::operator=(SharingDevice(create(options)));
}

Awaited SharingTest::incrementBehind(const Shared& shared, const std::vector<Awaited>& fences) const {
  EXPECT_TRUE(shared.begin(fences));
  increment(shared.buffer);
  const std::vector<Awaited> ends = fencesOf(shared.end());
  EXPECT_EQ(ends.size(), 1);
  return ends.at(0);
}

void SharingTest::forEachKind(const Words& contents, const std::function<void(const Outside&, MemoryKind)>& body) {
  for (const MemoryKind kind : offeredMemoryKinds()) {
    SCOPED_TRACE(kind);
    const Outside outside(kind, contents);
    body(outside, kind);
    // The pages of a host pointer must outlive the device's use of them.
    workDone();
    device.Tick();
  }
}

void SharingTest::TearDown() {
  use(FenceKind::SituHostTimeline);
  // A thread of the device may still be letting go of a fence.
  eventually([&] { return descriptorsOfTests() <= descriptors_; }, std::chrono::seconds(5));
  EXPECT_LE(descriptorsOfTests(), descriptors_) << "The test has leaked descriptors.";
}

}  // namespace situ::test
