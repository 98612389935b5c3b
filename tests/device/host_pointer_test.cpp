// Buffers over the caller's pages.
#include <fcntl.h>
#include <unistd.h>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Kind = wgpu::SituMemoryKind;

class HostPointer : public WatchedTest {
 protected:
  // The device must have let go of the pages and of the counter before they end.
  void TearDown() override {
    if (device) device.Destroy();
    instance.ProcessEvents();
    WatchedTest::TearDown();
  }

  wgpu::Buffer wrap(Usage usage = kDataUsage) { return wrapPointer(pages.data(), pages.size(), usage, &disposals); }

  const Pages pages{2 * kPage};
  int disposals = 0;
};

TEST_F(HostPointer, NeedsItsFeatureAndNoToggle) {
  useOwnDevice({.features = std::vector<Feature>()});
  EXPECT_INVALID_SAYING("HostMappedPointer", wrap());
  useOwnDevice({.features = {{Feature::HostMappedPointer}}});
  EXPECT_VALID(EXPECT_EQ(wrap().SituGetBacking(), Backing::HostPointer));
}

TEST_F(HostPointer, PointerAndSizeAreMultiplesOfTheAlignment) {
  wgpu::DawnHostMappedPointerLimits ofAdapter, ofDevice;
  wgpu::Limits limits{.nextInChain = &ofAdapter};
  ASSERT_TRUE(adapter.GetLimits(&limits));
  limits.nextInChain = &ofDevice;
  ASSERT_TRUE(device.GetLimits(&limits));
  EXPECT_EQ(ofAdapter.hostMappedPointerAlignment, kPage);
  EXPECT_EQ(ofDevice.hostMappedPointerAlignment, kPage);

  const std::string alignment = std::to_string(kPage);
  EXPECT_INVALID_SAYING(alignment.c_str(), wrapPointer(pages.data() + 64, kPage));
  EXPECT_INVALID_SAYING(alignment.c_str(), wrapPointer(pages.data(), kPage + 256));
  EXPECT_VALID(wrapPointer(pages.data() + kPage / 4, kPage));
}

TEST_F(HostPointer, OrdinaryUsageRulesHoldAndAMapUsageIsOptional) {
  EXPECT_VALID(wrap(kUploadUsage), wrap(kReadbackUsage), wrap(Usage::Uniform));
  EXPECT_INVALID_SAYING("usage", wrap(Usage::None));
  EXPECT_INVALID_SAYING("MapRead", wrap(Usage::MapRead | Usage::Storage));
  EXPECT_INVALID_SAYING("CopyDst", write(wrap(Usage::CopySrc), 0, {1}));
}

TEST_F(HostPointer, ContentsCountAsInitialisedAndNothingIsCopied) {
  const Words words = pattern(pages.size() / 4);
  pages.write(words);
  const wgpu::Buffer buffer = wrap(Usage::Storage);
  run(kIncrementKernel, {buffer}, words.size());
  finish();
  EXPECT_WORDS(pages.words(), incremented(words));
  EXPECT_EQ(imitate::history().bytesCopiedByCommands, 0u);
  EXPECT_EQ(imitate::history().bytesFilledByCommands, 0u);
}

TEST_F(HostPointer, EachSubmitSeesEarlierHostWritesAndTheHostSeesFinishedWork) {
  const wgpu::Buffer buffer = wrap(), other = createBuffer(Words{41, 42});
  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel);
  for (uint32_t round = 10; round < 40; round += 10) {
    const wgpu::CommandBuffer commands = encodeDispatch(increment, {buffer});
    pages.data()[0] = round;
    submit(commands);
    finish();
    EXPECT_EQ(pages.data()[0], round + 1);
  }
  pages.write(Words(6, 9));
  write(buffer, 4, {5});
  submit(encodeCopy(other, 0, buffer, 8, 8));
  submit(encodeClear(buffer, 16, 4));
  finish();
  EXPECT_WORDS(slice(pages.words(), 0, 6), {9, 5, 41, 42, 0, 9});
}

TEST_F(HostPointer, AWriteBufferAloneIsInThePagesOnceWorkIsDone) {
  const wgpu::Buffer buffer = wrap();
  write(buffer, 0, {5});
  finish();
  EXPECT_EQ(pages.data()[0], 5u);
}

TEST_F(HostPointer, CannotBeMapped) {
  wgpu::BufferHostMappedPointer pointer;
  pointer.pointer = pages.data();
  const wgpu::BufferDescriptor descriptor{
      .nextInChain = &pointer, .usage = kUploadUsage, .size = kPage, .mappedAtCreation = true};
  EXPECT_INVALID_SAYING("mappedAtCreation", device.CreateBuffer(&descriptor));

  const wgpu::Buffer buffer = wrap(kUploadUsage);
  EXPECT_INVALID_SAYING("host", EXPECT_EQ(map(buffer, MapMode::Write).status, MapStatus::Error));
  EXPECT_INVALID_SAYING("host", buffer.Unmap());
  EXPECT_EQ(buffer.GetMappedRange(), nullptr);
  EXPECT_EQ(buffer.GetConstMappedRange(), nullptr);
  EXPECT_EQ(buffer.GetMapState(), MapState::Unmapped);
}

TEST_F(HostPointer, TheRangeMustBeWhollyMapped) {
  EXPECT_INVALID_SAYING("null", wrapPointer(nullptr, kPage));
  EXPECT_INVALID_SAYING("size|empty|0 bytes", wrapPointer(pages.data(), 0));
  EXPECT_INVALID(wrapPointer(reinterpret_cast<void*>(UINTPTR_MAX - kPage + 1), 2 * kPage));

  const Pages holed(3 * kPage), guarded(2 * kPage);
  ASSERT_EQ(mprotect(guarded.data() + kPage / 4, kPage, PROT_NONE), 0);
  EXPECT_INVALID_SAYING("mapped|read", wrapPointer(guarded.data(), 2 * kPage));
  void* hole = holed.data() + kPage / 4;
  EXPECT_INVALID_SAYING("mapped", munmap(hole, kPage), wrapPointer(holed.data(), 3 * kPage));
  // `holed` will unmap the whole range, so nothing else may have moved in.
  EXPECT_EQ(mmap(hole, kPage, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0), hole);
}

TEST_F(HostPointer, ReadOnlyPagesCanBeReadAndNeverWritten) {
  if (!driverImports(Kind::ReadOnlyAnonymous)) GTEST_SKIP() << "This driver pins for write.";
  const Words words = pattern(pages.size() / 4);
  pages.write(words);
  // One page that cannot be written is enough.
  ASSERT_EQ(mprotect(pages.data() + kPage / 4, kPage, PROT_READ), 0);
  const wgpu::Buffer buffer = wrap(Usage::Storage | Usage::CopySrc), result = createBuffer(16);
  run(kCopyKernel, {buffer, result}, 4);
  EXPECT_WORDS(read(result), slice(words, 0, 4));
  EXPECT_WORDS(read(buffer), words);

  const char* const cause = "read-only";
  EXPECT_INVALID_SAYING(cause, run(kIncrementKernel, {buffer}, words.size()));
  EXPECT_INVALID_SAYING(cause, write(wrap(), kPage, {1}));
  EXPECT_INVALID_SAYING(cause, submit(encodeClear(wrap())));
  EXPECT_INVALID_SAYING(cause, submit(encodeCopy(result, 0, wrap(), kPage, 4)));
  EXPECT_INVALID_SAYING(cause, submit(encode([&](Encoder encoder) {
                          encoder.ResolveQuerySet(createTimestamps(device, 1), 0, 1, wrap(Usage::QueryResolve), kPage);
                        })));
  finish();
}

TEST_F(HostPointer, EachKindOfMappingIsUsedInPlaceOrRefusedWithTheReason) {
  const Words words = pattern(kPage / 4);
  const TempFile file(words);
  const int memory = memfd_create("pages", MFD_CLOEXEC);
  ASSERT_EQ(ftruncate(memory, kPage), 0);
  const std::tuple<Kind, int, int, int> mappings[] = {
      {Kind::PrivateAnonymous, kReadWrite, MAP_PRIVATE | MAP_ANONYMOUS, -1},
      {Kind::ReadOnlyAnonymous, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1},
      {Kind::SharedMemory, kReadWrite, MAP_SHARED | MAP_ANONYMOUS, -1},
      {Kind::SharedMemory, kReadWrite, MAP_SHARED, memory},
      {Kind::ReadOnlyFile, PROT_READ, MAP_SHARED, memory},
      {Kind::ReadOnlyFile, PROT_READ, MAP_SHARED, file.fd()},
      {Kind::ReadOnlyFile, PROT_READ, MAP_PRIVATE, file.fd()},
      {file.isOnDisk() ? Kind::WritableFile : Kind::SharedMemory, kReadWrite, MAP_SHARED, file.fd()},
      {Kind::PrivateFile, kReadWrite, MAP_PRIVATE, file.fd()}};
  for (const auto& [kind, protection, flags, fd] : mappings) {
    SCOPED_TRACE(testing::Message() << kind);
    wgpu::SituImportSupport support;
    ASSERT_TRUE(adapter.SituGetImportSupport(kind, &support));
    EXPECT_EQ(static_cast<bool>(support.zeroCopy), driverImports(kind));
    EXPECT_EQ(support.reason.length == 0, driverImports(kind));

    const Pages mapping(kPage, kReadWrite, flags, fd);
    if (fd != file.fd()) mapping.write(words);
    ASSERT_EQ(mprotect(mapping.data(), kPage, protection), 0);
    wgpu::Buffer buffer;
    const DeviceError error = errorOf([&] { buffer = wrapPointer(mapping.data(), kPage, Usage::CopySrc); });
    if (driverImports(kind)) {
      EXPECT_WORDS(read(buffer), words);
    } else {
      EXPECT_NE(error.message.find(std::string_view(support.reason)), std::string::npos) << error.message;
      EXPECT_EQ(buffer.SituGetBacking(), Backing::Invalid);
      EXPECT_WORDS(read(createBuffer(words)), words);
    }
    buffer.Destroy();
    finish();
  }
  close(memory);
  EXPECT_EQ(imitate::history().bytesCopiedByPinning, 0u);
}

TEST_F(HostPointer, DisposeWaitsForTheLastSubmitThatUsedIt) {
  wgpu::Buffer buffer = wrap();
  {
    const HeldQueue held;
    run(kIncrementKernel, {buffer});
    buffer.Destroy();
    buffer = nullptr;
    device.Tick();
    instance.ProcessEvents();
    EXPECT_EQ(disposals, 0);
  }
  finish();
  EXPECT_EQ(disposals, 1);
  EXPECT_EQ(pages.data()[0], 1u);
  EXPECT_FALSE(imitate::memoryPropertiesAt(pages.data())) << "The driver must be done with the pages too.";
}

TEST_F(HostPointer, DisposeWaitsForRecordedWorkThatHoldsTheBuffer) {
  wgpu::CommandBuffer commands = encodeDispatch(createPipeline(kIncrementKernel), {wrap()});
  instance.ProcessEvents();
  EXPECT_EQ(disposals, 0);
  submit(commands);
  commands = nullptr;
  finish();
  EXPECT_EQ(disposals, 1);
  EXPECT_EQ(pages.data()[0], 1u);
}

TEST_F(HostPointer, ProcessEventsTickAndWaitAnyEachDeliverDisposeOnAnIdleQueue) {
  const std::function<void()> deliveries[] = {[&] { instance.ProcessEvents(); }, [&] { device.Tick(); },
                                              [&] { errorOf([] {}); }};
  for (const auto& deliver : deliveries) {
    disposals = 0;
    wrap();
    deliver();
    EXPECT_EQ(disposals, 1) << "after a release";

    wgpu::Buffer destroyed = wrap();
    destroyed.Destroy();
    deliver();
    EXPECT_EQ(disposals, 2) << "after Destroy";
    destroyed.Destroy();
    destroyed = nullptr;
    deliver();
    EXPECT_EQ(disposals, 2);
  }
}

TEST_F(HostPointer, DeviceTeardownDeliversDisposeAfterTheWorkHasEnded) {
  const wgpu::Buffer outlivesTheDevice = wrap();
  run(kIncrementKernel, {outlivesTheDevice});
  queue = nullptr;
  device = nullptr;
  EXPECT_EQ(disposals, 1);
  EXPECT_EQ(pages.data()[0], 1u);
}

TEST_F(HostPointer, DisposeComesAfterADeviceLoss) {
  wgpu::Buffer buffer = wrap();
  run(kIncrementKernel, {buffer});
  imitate::failCall(1, imitate::Failure::DeviceLost);
  submit(encodeClear(buffer));
  EXPECT_EQ(waitForLoss().reason, wgpu::DeviceLostReason::Unknown);
  buffer = nullptr;
  instance.ProcessEvents();
  EXPECT_EQ(disposals, 1);
}

TEST_F(HostPointer, DisposeNeverRunsIfCreationFails) {
  EXPECT_INVALID(wrap(Usage::None));
  EXPECT_INVALID(wrapPointer(pages.data(), 4, kDataUsage, &disposals));
  EXPECT_DEVICE_ERROR(OutOfMemory, "memory", imitate::failCall(1, imitate::Failure::OutOfMemory), wrap());
  device.Destroy();
  EXPECT_EQ(wrap().SituGetBacking(), Backing::Invalid);
  instance.ProcessEvents();
  EXPECT_EQ(disposals, 0);
}

// The two published examples: the older one adds MapWrite.
TEST_F(HostPointer, APrivateFileMappingCanUnmapItselfInDispose) {
  if (!driverImports(Kind::PrivateFile)) GTEST_SKIP() << "This driver would copy the file.";
  const Words words = pattern(kPage);
  const TempFile file(words);
  for (const Usage usage : {Usage::CopySrc, kUploadUsage}) {
    auto* mapping = new Pages(4 * kPage, kReadWrite, MAP_PRIVATE, file.fd());
    wgpu::BufferHostMappedPointer hostMapped;
    hostMapped.pointer = mapping->data();
    hostMapped.disposeCallback = [](void* userdata) { delete static_cast<Pages*>(userdata); };
    hostMapped.userdata = mapping;
    const wgpu::BufferDescriptor descriptor{.nextInChain = &hostMapped, .usage = usage, .size = mapping->size()};
    EXPECT_WORDS(read(device.CreateBuffer(&descriptor)), words);
    device.Tick();
    EXPECT_EQ(mappingCount(file.path()), 0u);
  }
}

}  // namespace
}  // namespace situ::test
