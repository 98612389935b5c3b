// Importing, allocating and exporting SharedBufferMemory, and making buffers from it.
#include "imitate/handles.h"
#include "sharing/fixture.h"

namespace situ::test {
namespace {

using Backing = wgpu::SituBufferBacking;

class SharedMemory : public SharingTest {
 protected:
  // A failed import is an error object that nothing can be made of.
  void expectRefusal(const char* cause, const std::function<wgpu::SharedBufferMemory()>& import,
                     wgpu::ErrorType type = wgpu::ErrorType::Validation) const {
    SCOPED_TRACE(cause);
    wgpu::SharedBufferMemory memory;
    EXPECT_TRUE(isError(errorOf([&] { memory = import(); }), type, cause));
    ASSERT_TRUE(memory);
    EXPECT_EQ(propertiesOf(memory).usage, Usage::None);
    EXPECT_EQ(propertiesOf(memory).size, 0);
    EXPECT_INVALID(EXPECT_EQ(memory.CreateBuffer().SituGetBacking(), Backing::Invalid));
    wgpu::SituSharedBufferMemoryExportInfo info;
    EXPECT_INVALID(EXPECT_EQ(memory.SituExportInfo(&info), wgpu::Status::Error));
  }

  void incrementOnce(const Shared& shared) const {
    ASSERT_TRUE(shared.begin());
    increment(shared.buffer);
    shared.end();
    finish();
  }

  const Words contents = pattern(kSharedWords);
};

TEST_F(SharedMemory, TheKindsOnOfferAreThoseThatTheDriverCanServe) {
  EXPECT_TRUE(isOffered(Feature::SituSharedBufferMemoryHostFD));
  EXPECT_TRUE(isOffered(Feature::SituSharedBufferMemoryHostPointer));
  EXPECT_TRUE(isOffered(Feature::SituSharedBufferMemoryOpaqueFD));
  EXPECT_TRUE(isOffered(Feature::SituSharedFenceHostTimeline));
  EXPECT_EQ(isOffered(Feature::SituSharedBufferMemoryDmaBuf), imitating("dma-buf"));
  EXPECT_EQ(isOffered(Feature::SharedFenceSyncFD), imitating("sync-fd"));
  EXPECT_EQ(isOffered(Feature::SharedFenceVkSemaphoreOpaqueFD), driverName() == "swiftshader");
}

TEST_F(SharedMemory, KindsOfOtherSystemsAreNeverOfferedAndSaySo) {
  for (const Feature feature : {Feature::SharedBufferMemoryD3D12Resource, Feature::SharedBufferMemoryFromWindowsHandle,
                                Feature::SharedFenceVkSemaphoreZirconHandle, Feature::SharedFenceDXGISharedHandle,
                                Feature::SharedFenceMTLSharedEvent, Feature::SharedFenceEGLSync}) {
    EXPECT_FALSE(isOffered(feature)) << feature;
    EXPECT_THROW(create({.features = {{feature}}}), std::runtime_error) << feature;
  }
  expectRefusal("D3D12",
                [&] { return importMemory({.sType = wgpu::SType::SharedBufferMemoryD3D12ResourceDescriptor}); });
  expectRefusal("Windows", [&] { return importMemory(wgpu::SharedBufferMemoryFromWindowsHandleDescriptor()); });
}

TEST_F(SharedMemory, EachKindNeedsItsFeature) {
  useOwnDevice({.features = std::vector<Feature>{}});
  forEachKind(contents, [&](const Outside& outside, MemoryKind kind) {
    const std::string name = testing::PrintToString(featureOf(kind));
    expectRefusal(name.substr(name.rfind(':') + 1).c_str(), [&] { return outside.importInto(*this); });
  });
  expectRefusal("SituSharedBufferMemoryHostFD", [&] { return allocate(MemoryKind::HostFD); });
  expectRefusal("SituSharedBufferMemoryOpaqueFD", [&] { return allocate(MemoryKind::OpaqueFD); });
}

TEST_F(SharedMemory, ADescriptorNamesExactlyOneKind) {
  const wgpu::SharedBufferMemoryDescriptor bare;
  expectRefusal("no kind", [&] { return device.ImportSharedBufferMemory(&bare); });
  expectRefusal("null", [&] { return device.ImportSharedBufferMemory(nullptr); });
  wgpu::SituSharedBufferMemoryHostFDDescriptor first;
  const wgpu::SituSharedBufferMemoryAllocationDescriptor second;
  first.nextInChain = &second;
  expectRefusal("exactly one", [&] { return importMemory(first); });
}

TEST_F(SharedMemory, TheDocumentsExampleWorksAsWritten) {
  const UniqueFD fd = makeMemfd(kSharedBytes);
  wgpu::SituSharedBufferMemoryHostFDDescriptor host = {{.fd = fd.Get(), .size = kSharedBytes}};
  wgpu::SharedBufferMemoryDescriptor descriptor = {};
  descriptor.nextInChain = &host;
  wgpu::SharedBufferMemory memory = device.CreateSharedBufferMemory(&descriptor);

  // All of the memory's usage and no size; commands encoded before there is access.
  wgpu::SharedBufferMemoryProperties properties;
  memory.GetProperties(&properties);
  wgpu::BufferDescriptor whole = {.usage = properties.usage};
  wgpu::Buffer buffer = memory.CreateBuffer(&whole);
  wgpu::CommandBuffer commands = encodeDispatch(createPipeline(kIncrementKernel), {buffer}, kSharedWords);

  wgpu::SharedBufferMemoryBeginAccessDescriptor begin = {};
  memory.BeginAccess(buffer, &begin);
  queue.WriteBuffer(buffer, 0, contents.data(), kSharedBytes);
  queue.Submit(1, &commands);
  wgpu::SharedBufferMemoryEndAccessState end = {};
  memory.EndAccess(buffer, &end);

  ASSERT_EQ(end.fenceCount, 1);
  ASSERT_EQ(Timeline(handleOf(end.fences[0])).wait(end.signaledValues[0]), SituTimelineStatus_Success);
  EXPECT_WORDS(readWords(fd.Get(), 0, kSharedWords), plus(contents, 1));
}

TEST_F(SharedMemory, EachKindHasItsSizeNeverUniformAndTakesAKernelsWrites) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind kind) {
    const Shared shared(outside.importInto(*this));
    const auto properties = propertiesOf(shared.memory);
    EXPECT_EQ(properties.size, kSharedBytes);
    EXPECT_EQ(properties.usage & (kDataUsage | Usage::Uniform), kDataUsage);
    EXPECT_FALSE(shared.memory.IsDeviceLost());
    const bool copied = kind == MemoryKind::HostFD && imitating("amd");
    EXPECT_EQ(shared.buffer.SituGetBacking(), copied ? Backing::SharedCopy : Backing::Shared);
    incrementOnce(shared);
    EXPECT_WORDS(outside.words(), plus(contents, 1));
  });
}

TEST_F(SharedMemory, ImportDuplicatesTheDescriptor) {
  for (const MemoryKind kind : offeredMemoryKinds()) {
    if (kind == MemoryKind::HostPointer) continue;
    SCOPED_TRACE(kind);
    const Shared shared(Outside(kind, contents).importInto(*this));
    const Shared again(ImportMemory(device, handleOf(shared.memory)));
    incrementOnce(shared);
    ASSERT_TRUE(again.begin());
    EXPECT_WORDS(read(again.buffer), plus(contents, 1));
    again.end();
  }
}

TEST_F(SharedMemory, AHostFDMayBePosixSharedMemoryOrAFile) {
  const std::string name = "/situ-test-" + std::to_string(getpid());
  const UniqueFD posix(shm_open(name.c_str(), O_RDWR | O_CREAT | O_EXCL, 0600));
  shm_unlink(name.c_str());
  const TempFile file;
  for (const int fd : {posix.Get(), file.fd()}) {
    writeWords(fd, 0, contents);
    const Shared shared(importHostFD(fd));
    const bool copied = imitating("amd") || (imitating() && fd == file.fd());
    EXPECT_EQ(shared.buffer.SituGetBacking(), copied ? Backing::SharedCopy : Backing::Shared);
    incrementOnce(shared);
    EXPECT_WORDS(readWords(fd, 0, kSharedWords), plus(contents, 1));
  }
}

TEST_F(SharedMemory, OnlyWhatTheDeviceWroteGoesBackToAHostFD) {
  const UniqueFD fd = makeMemfd(kSharedBytes);
  const Shared shared(importHostFD(fd.Get()));
  Words expected(kSharedWords);
  ASSERT_TRUE(shared.begin());
  write(shared.buffer, 0, {expected[0] = 1});
  write(shared.buffer, 8, {expected[2] = 3});
  finish();
  writeWords(fd.Get(), 4, {expected[1] = 2});
  shared.end();
  finish();
  EXPECT_WORDS(readWords(fd.Get(), 0, kSharedWords), expected);
}

TEST_F(SharedMemory, AHostFDRangeLeavesTheBytesAroundItAlone) {
  const Words all = pattern(3000);
  for (const auto& [first, count] : {std::pair(1024, 1024), {256, 1100}, {1, 7}, {2048, 952}}) {
    SCOPED_TRACE(first);
    const UniqueFD fd = makeMemfd(all.size() * 4);
    writeWords(fd.Get(), 0, all);
    const Shared shared(importHostFD(fd.Get(), first * 4, count * 4));
    incrementOnce(shared);
    Words expected = all;
    for (int i = first; i < first + count; ++i) ++expected[i];
    EXPECT_WORDS(readWords(fd.Get(), 0, all.size()), expected);

    const MemoryHandle handle = handleOf(shared.memory);
    EXPECT_EQ(handle.offset, first * 4);
    EXPECT_EQ(handle.size, count * 4);
  }
}

TEST_F(SharedMemory, AReadOnlyHostFDHasNoUsageThatWrites) {
  const UniqueFD fd = makeMemfd(kSharedBytes);
  writeWords(fd.Get(), 0, contents);
  const Shared shared(importHostFD(reopen(fd.Get(), O_RDONLY).Get()));
  EXPECT_EQ(propertiesOf(shared.memory).usage & (Usage::CopyDst | Usage::MapWrite | Usage::QueryResolve), Usage::None);
  EXPECT_INVALID_SAYING("read-only", EXPECT_FALSE(shared.begin({}, false)));
  ASSERT_TRUE(shared.begin());
  EXPECT_INVALID_SAYING("read-only", increment(shared.buffer));
  const wgpu::Buffer copy = createBuffer(kSharedBytes);
  run(kCopyKernel, {shared.buffer, copy}, kSharedWords);
  shared.end();
  EXPECT_WORDS(read(copy), contents);
}

TEST_F(SharedMemory, ABadHostFDIsRefusedWithItsCause) {
  const UniqueFD fd = makeMemfd(kSharedBytes);
  expectRefusal("not open|bad file", [&] { return importHostFD(-1); });
  expectRefusal("not open|bad file", [&] { return importHostFD(closedDescriptor()); });
  expectRefusal("socket", [&] { return importHostFD(SocketPair().near.Get()); });
  expectRefusal("directory", [&] { return importHostFD(UniqueFD(open(TempFolder().path().c_str(), O_RDONLY)).Get()); });
  expectRefusal("read", [&] { return importHostFD(reopen(fd.Get(), O_WRONLY).Get()); });
  expectRefusal("4096", [&] { return importHostFD(fd.Get(), 0, kSharedBytes + 4); });
  expectRefusal("4096", [&] { return importHostFD(fd.Get(), 256, kSharedBytes); });
  expectRefusal("4096", [&] { return importHostFD(fd.Get(), UINT64_MAX - 4095, 8192); });
  expectRefusal("size", [&] { return importHostFD(fd.Get(), 0, 0); });
}

TEST_F(SharedMemory, AHostPointerIsDisposedOfOnceAfterItsLastBufferAndUse) {
  const Pages pages(kSharedBytes);
  const Timeline gate;
  int disposals = 0;
  std::optional<Shared> shared(importPointer(pages.data(), kSharedBytes, &disposals));
  wgpu::SituSharedBufferMemoryExportInfo info;
  EXPECT_INVALID_SAYING("descriptor", EXPECT_EQ(shared->memory.SituExportInfo(&info), wgpu::Status::Error));
  ASSERT_TRUE(shared->begin({{importFence(gate), 1}}));
  increment(shared->buffer);
  shared->end();
  shared.reset();
  device.Tick();
  EXPECT_EQ(disposals, 0);
  gate.signal(1);
  finish();
  device.Tick();
  EXPECT_EQ(disposals, 1);
  EXPECT_WORDS(pages.words(), Words(kSharedWords, 1));
}

TEST_F(SharedMemory, ABadHostPointerIsRefusedAndNeverDisposedOf) {
  const Pages pages(2 * pageSize());
  const Pages guarded(pageSize(), PROT_NONE);
  int disposals = 0;
  expectRefusal("null", [&] { return importPointer(nullptr, pageSize(), &disposals); });
  expectRefusal("multiple|align", [&] { return importPointer(pages.data() + 1, pageSize(), &disposals); });
  expectRefusal("multiple|align", [&] { return importPointer(pages.data(), pageSize() + 4, &disposals); });
  expectRefusal("size|0 bytes", [&] { return importPointer(pages.data(), 0, &disposals); });
  expectRefusal("read|mapped", [&] { return importPointer(guarded.data(), pageSize(), &disposals); });
  device.Tick();
  EXPECT_EQ(disposals, 0);
}

TEST_F(SharedMemory, AllOfAnOpaqueFDsDescriptionIsChecked) {
  const wgpu::SharedBufferMemory source = allocate(MemoryKind::OpaqueFD);
  const auto refuse = [&](const char* cause, const std::function<void(MemoryHandle&)>& spoil) {
    MemoryHandle handle = handleOf(source);
    spoil(handle);
    expectRefusal(cause, [&] { return ImportMemory(device, handle); });
  };
  refuse("another device", [](MemoryHandle& handle) { handle.deviceUUID.bytes[15] ^= 1; });
  refuse("another driver", [](MemoryHandle& handle) { handle.driverUUID.bytes[0] ^= 1; });
  refuse("memory type", [](MemoryHandle& handle) { handle.memoryTypeIndex = 31; });
  refuse("memory type", [](MemoryHandle& handle) { handle.memoryTypeIndex = 32; });
  refuse("allocation", [](MemoryHandle& handle) { handle.size = handle.allocationSize + 4; });
  refuse("allocation", [](MemoryHandle& handle) { handle.size = handle.allocationSize = kMiB; });
  refuse("size", [](MemoryHandle& handle) { handle.size = 0; });
  refuse("not open|bad file", [](MemoryHandle& handle) { handle.fd = {}; });
  refuse("socket", [](MemoryHandle& handle) { handle.fd = SocketPair().near; });
  incrementOnce(ImportMemory(device, handleOf(source)));
}

TEST_F(SharedMemory, ABadDmaBufIsRefusedWithItsCause) {
  if (!isOffered(Feature::SituSharedBufferMemoryDmaBuf)) GTEST_SKIP();
  const auto refuse = [&](const char* cause, UniqueFD fd, uint64_t size) {
    const MemoryHandle handle{.type = MemoryKind::DmaBuf, .fd = std::move(fd), .size = size};
    expectRefusal(cause, [&] { return ImportMemory(device, handle); });
  };
  refuse("not open|bad file", {}, kSharedBytes);
  refuse("dma-buf", SocketPair().near, kSharedBytes);
  refuse("dma-buf", makeMemfd(kSharedBytes), kSharedBytes);
  refuse("4096", UniqueFD(imitate::createDmaBuf(kSharedBytes)), kSharedBytes + 4);
  refuse("size", UniqueFD(imitate::createDmaBuf(kSharedBytes)), 0);
}

TEST_F(SharedMemory, AllocatedMemoryIsZeroAndLendsOneDescriptor) {
  for (const MemoryKind kind : {MemoryKind::HostFD, MemoryKind::OpaqueFD}) {
    SCOPED_TRACE(kind);
    const wgpu::SharedBufferMemory memory = allocate(kind, 1000);
    wgpu::SituSharedBufferMemoryExportInfo info, again;
    ASSERT_EQ(memory.SituExportInfo(&info), wgpu::Status::Success);
    ASSERT_EQ(memory.SituExportInfo(&again), wgpu::Status::Success);
    EXPECT_EQ(info.type, kind);
    EXPECT_EQ(info.size, 1000);
    EXPECT_EQ(info.allocationSize >= 1000, kind == MemoryKind::OpaqueFD);
    EXPECT_EQ(info.fd, again.fd);
    EXPECT_EQ(fcntl(info.fd, F_GETFD), FD_CLOEXEC);

    const SharingDevice other = with(kNoFence, 1);
    const Shared shared(ImportMemory(other.device, handleOf(memory)));
    ASSERT_TRUE(shared.begin());
    EXPECT_WORDS(other.read(shared.buffer), Words(250));
    shared.end();
  }
}

TEST_F(SharedMemory, AnAllocatedHostFDCannotShrink) {
  const MemoryHandle handle = handleOf(allocate(MemoryKind::HostFD));
  EXPECT_TRUE(fcntl(handle.fd.Get(), F_GET_SEALS) & F_SEAL_SHRINK);
  EXPECT_EQ(ftruncate(handle.fd.Get(), 0), -1);
}

TEST_F(SharedMemory, ABadAllocationIsRefusedWithItsCause) {
  expectRefusal("HostFD or OpaqueFD", [&] { return allocate(MemoryKind::Undefined); });
  expectRefusal("HostFD or OpaqueFD", [&] { return allocate(MemoryKind::DmaBuf); });
  for (const MemoryKind kind : {MemoryKind::HostFD, MemoryKind::OpaqueFD}) {
    expectRefusal("size", [&] { return allocate(kind, 0); });
    expectRefusal("maxBufferSize", [&] { return allocate(kind, limits().maxBufferSize + 4); });
    expectRefusal("maxBufferSize", [&] { return allocate(kind, UINT64_MAX); });
  }
}

TEST_F(SharedMemory, RunningOutOfDescriptorsIsAnErrorThatTheDeviceSurvives) {
  const UniqueFD fd = makeMemfd(kSharedBytes);
  {
    const DescriptorShortage shortage(0);
    expectRefusal(
        "too many open files", [&] { return importHostFD(fd.Get()); }, wgpu::ErrorType::OutOfMemory);
    expectRefusal(
        "too many open files", [&] { return allocate(MemoryKind::HostFD); }, wgpu::ErrorType::OutOfMemory);
  }
  incrementOnce(importHostFD(fd.Get()));
  EXPECT_WORDS(readWords(fd.Get(), 0, kSharedWords), Words(kSharedWords, 1));
}

TEST_F(SharedMemory, ABufferWithNoDescriptorIsWholeAndHasEveryUsageButMapping) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    EXPECT_EQ(shared.buffer.GetSize(), kSharedBytes);
    EXPECT_EQ(shared.buffer.GetUsage(), propertiesOf(shared.memory).usage & ~kMapUsages);
  });
}

TEST_F(SharedMemory, ABuffersUsageAndSizeLieWithinTheMemorys) {
  const wgpu::SharedBufferMemory memory = allocate(MemoryKind::HostFD);
  for (const Usage usage :
       std::vector<Usage>{Usage::MapRead, Usage::Storage, Usage::MapWrite | Usage::Storage, kMapUsages}) {
    EXPECT_VALID(EXPECT_EQ(bufferOf(memory, usage).GetSize(), kSharedBytes));
  }
  EXPECT_VALID(EXPECT_EQ(bufferOf(memory, kDataUsage, 8).GetSize(), 8));
  EXPECT_INVALID_SAYING("Uniform", bufferOf(memory, Usage::Storage | Usage::Uniform));
  EXPECT_INVALID_SAYING("usage", bufferOf(memory, Usage::None));
  EXPECT_INVALID_SAYING("usage", bufferOf(memory, static_cast<Usage>(1 << 20)));
  EXPECT_INVALID_SAYING("4100.*4096", bufferOf(memory, kDataUsage, kSharedBytes + 4));
  EXPECT_INVALID_SAYING("multiple of 4", bufferOf(memory, kDataUsage, 6, true));

  const wgpu::BufferHostMappedPointer pointer;
  const wgpu::BufferDescriptor chained{.nextInChain = &pointer, .usage = kDataUsage};
  EXPECT_INVALID_SAYING("HostMappedPointer", memory.CreateBuffer(&chained));
}

TEST_F(SharedMemory, ASmallerBufferLeavesTheRestAlone) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    Shared shared(outside.importInto(*this));
    shared.buffer = bufferOf(shared.memory, kDataUsage, 8);
    incrementOnce(shared);
    Words expected = contents;
    ++expected[0];
    ++expected[1];
    EXPECT_WORDS(outside.words(), expected);
  });
}

TEST_F(SharedMemory, BuffersShareTheBytesAndOutliveTheMemoryObject) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    Shared shared(outside.importInto(*this));
    for (int i = 0; i < 3; ++i) {
      incrementOnce(shared);
      std::exchange(shared.buffer, shared.memory.CreateBuffer()).Destroy();
    }
    ASSERT_TRUE(shared.begin());
    shared.memory = nullptr;
    increment(shared.buffer);
    EXPECT_WORDS(read(shared.buffer), plus(contents, 4));
  });
}

}  // namespace
}  // namespace situ::test
