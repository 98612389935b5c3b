// Which memory Situ chooses, and how much of it.
#include <situ/file.h>
#include <vulkan/vulkan_core.h>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Placement = WatchedTest;

class Discrete : public WatchedTest {
 protected:
  void SetUp() override {
    if (!imitating("discrete")) GTEST_SKIP() << "This is not a discrete GPU.";
    imitate::resetHistory();
  }

  uint64_t grownBy(imitate::Heap heap) const { return imitate::holdings().heapBytes[heap] - start.heapBytes[heap]; }
  uint64_t peakStaging() const { return imitate::history().peakHostVisibleBytes - start.hostVisibleBytes; }

  const imitate::Holdings start = imitate::holdings();
};

TEST_F(Placement, UnifiedMemoryIsWrittenDirectlyWhileIdle) {
  if (!onUnifiedMemory()) GTEST_SKIP() << "This is a discrete GPU.";
  if (imitating("noncoherent"))
    GTEST_SKIP() << "This driver offers no coherent memory, and a flush could harm busy bytes.";
  const Words words = pattern(kMiB / 4);
  const wgpu::Buffer buffer = createBuffer(words), busy = createBuffer(4);
  run(kIncrementKernel, {buffer});
  finish();
  {
    const HeldQueue held;
    submit(encodeClear(busy));
    write(buffer, 0, incremented(words, 5));
  }
  finish();
  EXPECT_EQ(imitate::history().bytesCopiedByCommands, 0u);
  EXPECT_WORDS(read(buffer), incremented(words, 5));
}

TEST_F(Placement, ReadbackIsFromCachedMemory) {
  for (const uint64_t size : {uint64_t{4}, 40 * kMiB}) {
    const wgpu::Buffer readback = createBuffer(size, kReadbackUsage);
    ASSERT_EQ(map(readback, MapMode::Read, 0, 4).status, MapStatus::Success);
    const uint32_t properties = imitate::memoryPropertiesAt(readback.GetConstMappedRange(0, 4)).value_or(0);
    EXPECT_TRUE(properties & VK_MEMORY_PROPERTY_HOST_CACHED_BIT) << size;
  }
}

TEST_F(Placement, TenThousandBuffersShareAFewAllocationsAndGiveThemBack) {
  constexpr uint32_t kCount = 10'000;
  const auto allocations = [] { return imitate::holdings().objects["Memory"]; };
  const int64_t before = allocations();
  const wgpu::Buffer gathered = createBuffer(4 * kCount);
  const Words words = pattern(kCount);
  for (int round = 0; round < 2; ++round) {
    std::vector<wgpu::Buffer> buffers(kCount);
    for (uint32_t i = 0; i < kCount; ++i) {
      buffers[i] = createBuffer(4 + i % 97 * 52);
      if (i % 40 == 0) write(buffers[i], 0, {words[i] + round});
    }
    submit(encode([&](Encoder encoder) {
      for (uint32_t i = 0; i < kCount; i += 20) encoder.CopyBufferToBuffer(buffers[i], 0, gathered, 4 * i, 4);
    }));
    Words expected(kCount);
    for (uint32_t i = 0; i < kCount; i += 40) expected[i] = words[i] + round;
    EXPECT_WORDS(read(gathered), expected);
    EXPECT_LE(allocations(), before + kCount / 100);
  }
}

TEST_F(Placement, LargeBuffersGiveTheirMemoryBackWhenDestroyed) {
  const auto held = [] {
    return imitate::holdings().heapBytes[imitate::kDeviceHeap] + imitate::holdings().importedBytes;
  };
  const uint64_t before = held();
  const wgpu::Buffer buffer = createBuffer(600 * kMiB);
  EXPECT_GE(held(), before + 600 * kMiB);
  buffer.Destroy();
  finish();
  EXPECT_LT(held(), before + 100 * kMiB);
}

TEST_F(Discrete, StorageLiesInDeviceMemoryAndWritesPassThroughBoundedStaging) {
  const Words words = pattern(8 * kMiB / 4);
  const wgpu::Buffer buffer = createBuffer(80 * kMiB);
  EXPECT_GE(grownBy(imitate::kDeviceHeap), 80 * kMiB);
  for (uint64_t offset = 0; offset < 80 * kMiB; offset += 8 * kMiB) write(buffer, offset, words);
  finish();
  EXPECT_LE(peakStaging(), 64 * kMiB);
  EXPECT_WORDS(read(buffer, 72 * kMiB), words);
}

TEST_F(Discrete, OneHugeWriteAlsoPassesThroughBoundedStaging) {
  const Pages pages(80 * kMiB);
  pages.data()[pages.size() / 4 - 1] = 7;
  const wgpu::Buffer buffer = createBuffer(pages.size());
  queue.WriteBuffer(buffer, 0, pages.data(), pages.size());
  EXPECT_WORDS(read(buffer, pages.size() - 8), {0, 7});
  EXPECT_LE(peakStaging(), 64 * kMiB);
}

TEST_F(Discrete, AGiBFileIsLoadedWithAtMost64MiBOfStaging) {
  const TempFile file(kGiB);
  constexpr uint64_t kStride = 5 * kMiB + 4;
  for (uint64_t offset = 0; offset < kGiB; offset += kStride) file.write(offset, {static_cast<uint32_t>(offset + 1)});
  file.write(kGiB - 4, {7});
  const wgpu::Buffer buffer = CreateBufferFromFile(device, file.path());
  finish();
  EXPECT_EQ(buffer.SituGetBacking(), Backing::StreamedFile);
  EXPECT_GE(grownBy(imitate::kDeviceHeap), kGiB);
  EXPECT_LE(peakStaging(), 64 * kMiB);
  std::printf("Loading 1 GiB took %.1f MiB of staging.\n", static_cast<double>(peakStaging()) / kMiB);
  for (uint64_t offset = 0; offset < kGiB; offset += kStride) {
    EXPECT_WORDS(read(buffer, offset, 8), {static_cast<uint32_t>(offset + 1), 0});
  }
  EXPECT_WORDS(read(buffer, kGiB - 4), {7});
}

TEST_F(Discrete, AFullHeapIsPassedOverForAnother) {
  imitate::leaveRoom(imitate::kDeviceHeap, 0);
  // Two of these do not fit in the mappable heap.
  const wgpu::Buffer buffers[] = {createBuffer(150 * kMiB), createBuffer(150 * kMiB), createBuffer(64)};
  EXPECT_EQ(grownBy(imitate::kDeviceHeap), 0u);
  for (const wgpu::Buffer& buffer : buffers) {
    write(buffer, 0, {1});
    run(kIncrementKernel, {{buffer, 0, 8}}, 2);
    EXPECT_WORDS(read(buffer, 0, 8), {2, 1});
  }
  imitate::leaveRoom(imitate::kHostHeap, 0);
  EXPECT_DEVICE_ERROR(OutOfMemory, "memory", createBuffer(300 * kMiB));
  imitate::liftHeapLimits();
  const wgpu::Buffer later = createBuffer(300 * kMiB);
  EXPECT_GE(grownBy(imitate::kDeviceHeap), 300 * kMiB);
}

TEST_F(Discrete, ANearlyFullHeapStillServesASmallBuffer) {
  for (const imitate::Heap heap : {imitate::kDeviceHeap, imitate::kHostHeap, imitate::kMappableDeviceHeap}) {
    imitate::leaveRoom(heap, 3 * kMiB);
  }
  const Words words = pattern(100 * kKiB);
  const wgpu::Buffer buffer = createBuffer(4 * words.size());
  write(buffer, 0, words);
  EXPECT_WORDS(read(buffer), words);
}

TEST_F(Discrete, AFileThatFitsIsReadStraightIntoTheMappableHeap) {
  const TempFile file(Words{1, 2});
  const wgpu::Buffer buffer = CreateBufferFromFile(device, file.path(), {.access = wgpu::SituFileAccess::ReadWrite});
  EXPECT_EQ(buffer.SituGetBacking(), Backing::CopiedFile);
  EXPECT_GT(grownBy(imitate::kMappableDeviceHeap), 0u);
  run(kIncrementKernel, {buffer}, 2);
  EXPECT_TRUE(buffer.SituFlush());
  EXPECT_WORDS(file.words(), {2, 3});
}

}  // namespace
}  // namespace situ::test
