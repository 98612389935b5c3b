// Creating, mapping and writing buffers.
#include <cstring>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Buffer = DeviceTest;
using Mapping = DeviceTest;
using WriteBuffer = DeviceTest;

constexpr Usage kOtherUsages[] = {Usage::CopySrc, Usage::CopyDst, Usage::Index,    Usage::Vertex,
                                  Usage::Uniform, Usage::Storage, Usage::Indirect, Usage::QueryResolve};

TEST_F(Buffer, UsageMustBeKnownAndNotZero) {
  EXPECT_INVALID_SAYING("usage", createBuffer(16, Usage::None));
  EXPECT_INVALID_SAYING("usage", createBuffer(16, Usage::CopySrc | static_cast<Usage>(uint64_t{1} << 40)));
  for (const Usage usage : kOtherUsages) EXPECT_VALID(createBuffer(16, usage));
}

TEST_F(Buffer, MapReadGoesOnlyWithCopyDstAndMapWriteOnlyWithCopySrc) {
  EXPECT_VALID(createBuffer(16, Usage::MapRead), createBuffer(16, Usage::MapWrite));
  EXPECT_VALID(createBuffer(16, kReadbackUsage), createBuffer(16, kUploadUsage));
  EXPECT_INVALID(createBuffer(16, Usage::MapRead | Usage::MapWrite));
  for (const Usage usage : kOtherUsages) {
    if (usage != Usage::CopyDst) {
      EXPECT_INVALID_SAYING("MapRead", createBuffer(16, Usage::MapRead | usage));
    }
    if (usage != Usage::CopySrc) {
      EXPECT_INVALID_SAYING("MapWrite", createBuffer(16, Usage::MapWrite | usage));
    }
  }
}

TEST_F(Buffer, ExtendedUsagesLetAKernelUseAMappableBuffer) {
  ASSERT_EQ(static_cast<bool>(adapter.HasFeature(Feature::BufferMapExtendedUsages)), onUnifiedMemory());
  if (!onUnifiedMemory()) return;
  useOwnDevice({.features = {{Feature::BufferMapExtendedUsages}}});
  const wgpu::Buffer buffer = createBuffer(16, Usage::MapRead | Usage::MapWrite | Usage::Storage);
  run(kIncrementKernel, {buffer}, 4);
  // Mapping for writing keeps what the kernel wrote.
  ASSERT_EQ(map(buffer, MapMode::Write).status, MapStatus::Success);
  static_cast<uint32_t*>(buffer.GetMappedRange())[1] += 10;
  buffer.Unmap();
  run(kIncrementKernel, {buffer}, 4);
  EXPECT_WORDS(read(buffer), {2, 12, 2, 2});
}

TEST_F(Buffer, TheMapWriteVariantExtendsOnlyMapWrite) {
  useOwnDevice({.features = {{Feature::BufferMapWriteExtendedUsages}}});
  EXPECT_INVALID_SAYING("MapRead", createBuffer(16, Usage::MapRead | Usage::Storage));
  const wgpu::Buffer source = createBuffer(8, Usage::MapWrite | Usage::Storage), result = createBuffer(8);
  ASSERT_EQ(map(source, MapMode::Write).status, MapStatus::Success);
  EXPECT_TRUE(source.WriteMappedRange(0, Words{5, 6}.data(), 8));
  source.Unmap();
  run(kCopyKernel, {source, result}, 2);
  EXPECT_WORDS(read(result), {5, 6});
}

TEST_F(Buffer, MappedAtCreationWorksWithAnyUsage) {
  const Words words = pattern(300);
  for (const Usage usage : kOtherUsages) EXPECT_WORDS(read(createBuffer(words, usage | Usage::CopySrc)), words);
  EXPECT_WORDS(read(createBuffer(words, Usage::MapRead)), words);
  EXPECT_WORDS(read(createBuffer(words, kUploadUsage)), words);

  const wgpu::Buffer result = createBuffer(8);
  run(kCopyKernel, {createBuffer(words, Usage::Storage), result}, 2);
  EXPECT_WORDS(read(result), slice(words, 0, 2));
}

TEST_F(Buffer, MappedAtCreationNeedsAMultipleOfFour) {
  for (const uint64_t size : {1, 2, 7}) EXPECT_INVALID_SAYING("multiple of 4", createBuffer(size, kDataUsage, true));
  EXPECT_VALID(createBuffer(7), createBuffer(0, kDataUsage, true).Unmap());
}

TEST_F(Buffer, ABrokenRuleGivesAnInvalidBufferAndTheDeviceLivesOn) {
  wgpu::Buffer invalid;
  EXPECT_INVALID_SAYING("maxBufferSize", invalid = createBuffer(limits().maxBufferSize + 4));
  ASSERT_TRUE(invalid);
  EXPECT_EQ(invalid.SituGetBacking(), Backing::Invalid);
  EXPECT_EQ(invalid.GetSize(), limits().maxBufferSize + 4);
  EXPECT_EQ(invalid.GetUsage(), kDataUsage);
  EXPECT_INVALID_SAYING("invalid", write(invalid, 0, {1}));
  EXPECT_INVALID_SAYING("invalid", encodeClear(invalid, 0, 4));
  EXPECT_VALID(invalid.Destroy());

  const wgpu::Buffer valid = createBuffer(Words{1, 2});
  EXPECT_EQ(valid.SituGetBacking(), Backing::Device);
  EXPECT_WORDS(read(valid), {1, 2});
}

TEST_F(Buffer, SizesNearTheLargestIntegerDoNotWrapAround) {
  for (const uint64_t size : {UINT64_MAX, UINT64_MAX - 3, UINT64_MAX / 2 + 1}) EXPECT_INVALID(createBuffer(size));
  wgpu::Buffer unmappable;
  errorOf([&] { unmappable = createBuffer(UINT64_MAX - 3, kDataUsage, true); });
  EXPECT_FALSE(unmappable);
}

TEST_F(Buffer, AnInvalidBufferThatIsMappedAtCreationCanStillBeWritten) {
  wgpu::Buffer invalid;
  EXPECT_INVALID(invalid = createBuffer(16, Usage::None, true));
  EXPECT_EQ(invalid.GetMapState(), MapState::Mapped);
  void* range = invalid.GetMappedRange();
  ASSERT_NE(range, nullptr);
  std::memset(range, 1, 16);
  EXPECT_VALID(invalid.Unmap());
  EXPECT_EQ(invalid.GetMapState(), MapState::Unmapped);
}

TEST_F(Buffer, AnEmptyBufferCanBeMappedCopiedAndWritten) {
  const wgpu::Buffer empty = createBuffer(0), readback = createBuffer(0, kReadbackUsage);
  EXPECT_VALID(write(empty, 0, {}), submit(encodeCopy(empty, 0, readback, 0, 0)), submit(encodeClear(empty)));
  ASSERT_EQ(map(readback, MapMode::Read).status, MapStatus::Success);
  EXPECT_NE(readback.GetConstMappedRange(), nullptr);
}

TEST_F(Buffer, AStructThatDoesNotBelongInTheChainIsRefused) {
  wgpu::ShaderSourceWGSL stranger;
  wgpu::BufferDescriptor descriptor{.nextInChain = &stranger, .usage = kDataUsage, .size = kPage};
  EXPECT_INVALID_SAYING("ShaderSourceWGSL", device.CreateBuffer(&descriptor));

  const Pages pages(kPage);
  wgpu::BufferHostMappedPointer cycle;
  cycle.pointer = pages.data();
  cycle.nextInChain = descriptor.nextInChain = &cycle;
  EXPECT_INVALID_SAYING("BufferHostMappedPointer", device.CreateBuffer(&descriptor));
}

TEST_F(Buffer, ADestroyedBufferCanBeEncodedButNotSubmitted) {
  const wgpu::Buffer buffer = createBuffer(16);
  EXPECT_VALID(buffer.Destroy(), buffer.Destroy());
  wgpu::CommandBuffer commands;
  EXPECT_VALID(commands = encodeDispatch(createPipeline(kIncrementKernel), {buffer}));
  EXPECT_INVALID_SAYING("destroyed", submit(commands));
  EXPECT_INVALID_SAYING("destroyed", write(buffer, 0, {1}));
}

TEST_F(Mapping, GoesThroughItsThreeStates) {
  const wgpu::Buffer buffer = createBuffer(16, kReadbackUsage);
  write(buffer, 0, {1, 2, 3, 4});
  EXPECT_EQ(buffer.GetMapState(), MapState::Unmapped);
  MapReceiver mapped;
  const wgpu::Future future = buffer.MapAsync(MapMode::Read, 8, 8, Mode::WaitAnyOnly, mapped.callback());
  EXPECT_EQ(buffer.GetMapState(), MapState::Pending);
  EXPECT_EQ(buffer.GetConstMappedRange(8, 8), nullptr);
  wait(future);
  EXPECT_EQ(mapped.status, MapStatus::Success);
  EXPECT_EQ(mapped.message, "");
  EXPECT_EQ(buffer.GetMapState(), MapState::Mapped);
  Words words(2);
  EXPECT_TRUE(buffer.ReadMappedRange(8, words.data(), 8));
  EXPECT_WORDS(words, {3, 4});
  buffer.Unmap();
  EXPECT_EQ(buffer.GetMapState(), MapState::Unmapped);
  EXPECT_EQ(buffer.GetConstMappedRange(8, 8), nullptr);
  EXPECT_VALID(buffer.Unmap());
}

TEST_F(Mapping, ABadRequestGivesAnErrorTwiceAndLeavesTheBufferUnmapped) {
  const wgpu::Buffer buffer = createBuffer(32, kReadbackUsage);
  const std::tuple<MapMode, size_t, size_t, const char*> requests[] = {
      {MapMode::Read, 4, 4, "multiple of 8"},
      {MapMode::Read, 0, 6, "multiple of 4"},
      {MapMode::Read, 8, 28, "32"},
      {MapMode::Read, 40, wgpu::kWholeMapSize, "32"},
      {MapMode::Read, 8, SIZE_MAX - 3, "32"},
      {MapMode::Write, 0, 4, "MapWrite"},
      {MapMode::None, 0, 4, "mode"},
      {MapMode::Read | MapMode::Write, 0, 4, "mode"},
      {MapMode::Read | static_cast<MapMode>(8), 0, 4, "mode"}};
  for (const auto& request : requests) {
    Outcome<MapStatus> outcome;
    EXPECT_INVALID_SAYING(std::get<3>(request),
                          outcome = map(buffer, std::get<0>(request), std::get<1>(request), std::get<2>(request)));
    EXPECT_EQ(outcome.status, MapStatus::Error);
    EXPECT_TRUE(says(outcome.message, std::get<3>(request)));
    EXPECT_EQ(buffer.GetMapState(), MapState::Unmapped);
  }
  EXPECT_EQ(map(buffer, MapMode::Read, 32).status, MapStatus::Success);
}

TEST_F(Mapping, ASecondRequestFailsAndLeavesTheFirstAlone) {
  const wgpu::Buffer buffer = createBuffer(16, kUploadUsage);
  MapReceiver first;
  const wgpu::Future future = buffer.MapAsync(MapMode::Write, 0, 16, Mode::WaitAnyOnly, first.callback());
  EXPECT_INVALID(EXPECT_EQ(map(buffer, MapMode::Write).status, MapStatus::Error));
  wait(future);
  EXPECT_EQ(first.status, MapStatus::Success);
  EXPECT_INVALID_SAYING("mapped", EXPECT_EQ(map(buffer, MapMode::Write).status, MapStatus::Error));
  EXPECT_NE(buffer.GetMappedRange(), nullptr);
}

TEST_F(Mapping, UnmapAndDestroyAbortAPendingRequest) {
  const wgpu::Buffer buffer = createBuffer(16, kReadbackUsage);
  MapReceiver unmapped, destroyed;
  const wgpu::Future first = buffer.MapAsync(MapMode::Read, 0, 16, Mode::WaitAnyOnly, unmapped.callback());
  buffer.Unmap();
  const wgpu::Future second = buffer.MapAsync(MapMode::Read, 0, 16, Mode::WaitAnyOnly, destroyed.callback());
  wait(first);
  EXPECT_EQ(unmapped.status, MapStatus::Aborted);
  EXPECT_EQ(buffer.GetMapState(), MapState::Pending) << "The old request must not touch the new one.";
  buffer.Destroy();
  wait(second);
  EXPECT_EQ(destroyed.status, MapStatus::Aborted);
  EXPECT_TRUE(says(destroyed.message, "destroyed"));
  EXPECT_EQ(buffer.GetMapState(), MapState::Unmapped);
  EXPECT_INVALID_SAYING("destroyed", EXPECT_EQ(map(buffer, MapMode::Read).status, MapStatus::Error));
}

TEST_F(Mapping, ARangeMustBeAlignedAndInsideTheMapping) {
  const wgpu::Buffer buffer = createBuffer(64, kReadbackUsage);
  ASSERT_EQ(map(buffer, MapMode::Read, 16, 32).status, MapStatus::Success);
  const std::pair<size_t, size_t> outside[] = {
      {8, 16}, {20, 4}, {16, 6}, {16, 36}, {56, 0}, {16, wgpu::kWholeMapSize}, {24, SIZE_MAX - 7}};
  uint32_t words[16] = {};
  for (const auto& [offset, size] : outside) {
    EXPECT_EQ(buffer.GetConstMappedRange(offset, size), nullptr) << offset << ", " << size;
    EXPECT_FALSE(buffer.ReadMappedRange(offset, words, size)) << offset << ", " << size;
  }
  const void* range = buffer.GetConstMappedRange(16, 32);
  ASSERT_NE(range, nullptr);
  EXPECT_EQ(reinterpret_cast<uintptr_t>(range) % 16, 0u);
  EXPECT_NE(buffer.GetConstMappedRange(24, 8), nullptr) << "Constant ranges may overlap.";
  EXPECT_EQ(buffer.GetMappedRange(48, 0), nullptr) << "The mapping is not for writing.";
  EXPECT_FALSE(buffer.WriteMappedRange(16, words, 4));
}

TEST_F(Mapping, WritingPartOfABufferKeepsTheRest) {
  Words words = pattern(1000);
  const wgpu::Buffer buffer = createBuffer(words, kUploadUsage);
  ASSERT_EQ(map(buffer, MapMode::Write, 200, 16).status, MapStatus::Success);
  auto* range = static_cast<uint32_t*>(buffer.GetMappedRange(200, 16));
  EXPECT_WORDS(Words(range, range + 4), slice(words, 50, 4));
  range[1] = words[51] = 7;
  buffer.Unmap();
  EXPECT_WORDS(read(buffer), words);
}

TEST_F(Mapping, TheQueueRefusesAMappedOrPendingBuffer) {
  const wgpu::Buffer buffer = createBuffer(16, kReadbackUsage, true);
  EXPECT_INVALID_SAYING("mapped", submit(encodeClear(buffer)));
  EXPECT_INVALID_SAYING("mapped", write(buffer, 0, {1}));
  buffer.Unmap();
  MapReceiver mapped;
  const wgpu::Future future = buffer.MapAsync(MapMode::Read, 0, 16, Mode::WaitAnyOnly, mapped.callback());
  EXPECT_INVALID_SAYING("map", submit(encodeClear(buffer)));
  wait(future);
  const wgpu::CommandBuffer encodedWhileMapped = encodeClear(buffer);
  buffer.Unmap();
  EXPECT_VALID(submit(encodedWhileMapped));
}

TEST_F(Mapping, NeighboursInOneCacheLineDoNotDisturbEachOther) {
  std::vector<wgpu::Buffer> mapped, written;
  for (uint32_t i = 0; i < 16; ++i) {
    mapped.push_back(createBuffer(8, kReadbackUsage, true));
    written.push_back(createBuffer(8, kReadbackUsage));
  }
  const wgpu::Buffer source = createBuffer(Words{3, 4});
  for (const wgpu::Buffer& buffer : mapped) EXPECT_TRUE(buffer.WriteMappedRange(0, Words{1, 2}.data(), 8));
  for (const wgpu::Buffer& buffer : written) submit(encodeCopy(source, 0, buffer, 0, 8));
  for (size_t i = 0; i < mapped.size(); ++i) {
    if (i % 2 == 0) mapped[i].Unmap();
    EXPECT_WORDS(read(written[i]), {3, 4});
    mapped[i].Unmap();
    EXPECT_WORDS(read(mapped[i]), {1, 2});
  }
}

TEST_F(WriteBuffer, ChecksUsageAlignmentAndRange) {
  const wgpu::Buffer buffer = createBuffer(Words{1, 2, 3, 4});
  const Words words(8, 9);
  EXPECT_INVALID_SAYING("CopyDst", write(createBuffer(16, Usage::Storage), 0, {1}));
  EXPECT_INVALID_SAYING("multiple of 4", write(buffer, 2, {1}));
  EXPECT_INVALID_SAYING("multiple of 4", queue.WriteBuffer(buffer, 0, words.data(), 6));
  EXPECT_INVALID_SAYING("16", write(buffer, 12, {9, 9}));
  EXPECT_INVALID_SAYING("16", write(buffer, 20, {}));
  EXPECT_INVALID(write(buffer, UINT64_MAX - 3, {9, 9}));
  EXPECT_INVALID(queue.WriteBuffer(buffer, 0, nullptr, 4));
  EXPECT_VALID(write(buffer, 16, {}));
  EXPECT_WORDS(read(buffer), {1, 2, 3, 4});
}

TEST_F(WriteBuffer, TakesDataFromAnyAddressAndIsDoneWithItOnReturn) {
  const wgpu::Buffer buffer = createBuffer(8);
  char bytes[9] = {0, 1, 0, 0, 0, 2, 0, 0, 0};
  queue.WriteBuffer(buffer, 0, bytes + 1, 8);
  std::memset(bytes, 0xFF, sizeof bytes);
  EXPECT_WORDS(read(buffer), {1, 2});
}

TEST_F(WriteBuffer, CarriesAnySize) {
  for (const uint64_t size : {uint64_t{4}, 64 * kKiB + 4, 3 * kMiB + 4, 37 * kMiB}) {
    const wgpu::Buffer buffer = createBuffer(size + 8);
    Words words = pattern(size / 4);
    write(buffer, 4, words);
    words.insert(words.begin(), 0);
    words.push_back(0);
    EXPECT_WORDS(read(buffer), words);
  }
}

}  // namespace
}  // namespace situ::test
