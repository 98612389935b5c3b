// Ordering and zeroing, which both go by byte range. The software drivers run commands one after another, so it is
// the validation layer's synchronisation checks that notice a missing barrier.
#include "device/fixture.h"

namespace situ::test {
namespace {

using Hazards = WatchedTest;

class Zeroing : public WatchedTest {
 protected:
  // A new buffer that is likely to lie where other data has just been.
  wgpu::Buffer createOverGarbage(uint64_t size, Usage usage = kDataUsage, bool mapped = false) const {
    createBuffer(Words(size / 4, 0xBAD), usage).Destroy();
    finish();
    return createBuffer(size, usage, mapped);
  }
};

TEST_F(Hazards, EveryPairOfOperationsKeepsItsOrderWithinAndAcrossSubmits) {
  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel), copy = createPipeline(kCopyKernel);
  wgpu::Buffer data, seen;
  const wgpu::Buffer seven = createBuffer(Words{7});
  uint32_t expectedData = 0, expectedSeen = 0;
  const auto dispatch = [&](Encoder encoder, const wgpu::ComputePipeline& pipeline, const std::vector<Binding>& bound) {
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline);
    pass.SetBindGroup(0, createBindGroup(pipeline.GetBindGroupLayout(0), bound));
    pass.DispatchWorkgroups(1);
    pass.End();
  };
  const std::function<void(Encoder)> operations[] = {
      [&](Encoder encoder) { dispatch(encoder, increment, {data}), ++expectedData; },
      [&](Encoder encoder) {
        dispatch(encoder, copy, {data, seen}), expectedSeen = expectedData;
      },
      [&](Encoder encoder) { encoder.CopyBufferToBuffer(data, 0, seen, 0, 4), expectedSeen = expectedData; },
      [&](Encoder encoder) { encoder.CopyBufferToBuffer(seven, 0, data, 0, 4), expectedData = 7; },
      [&](Encoder encoder) { encoder.ClearBuffer(data), expectedData = 0; }};
  for (const auto& first : operations) {
    for (const auto& second : operations) {
      for (const bool together : {true, false}) {
        data = createBuffer(Words{expectedData = 3});
        seen = createBuffer(Words{expectedSeen = 99});
        if (together) {
          submit(encode([&](Encoder encoder) { first(encoder), second(encoder); }));
        } else {
          submit(encode(first));
          submit(encode(second));
        }
        EXPECT_WORDS(read(data), {expectedData});
        EXPECT_WORDS(read(seen), {expectedSeen});
      }
    }
  }
}

TEST_F(Hazards, AWriteComesAfterPendingWorkAndBeforeLaterWork) {
  const wgpu::Buffer data = createBuffer(Words{1, 1, 1}), seen = createBuffer(24);
  {
    const HeldQueue held;
    submit(encodeCopy(data, 0, seen, 0, 12));
    write(data, 0, {2, 2});
    write(data, 4, {3, 3});
    write(data, 4, {4});
    submit(encodeCopy(data, 0, seen, 12, 12));
    write(data, 8, {5});
  }
  EXPECT_WORDS(read(seen), {1, 1, 1, 2, 4, 3});
  EXPECT_WORDS(read(data), {2, 4, 5});
}

TEST_F(Hazards, AMapWaitsForWorkThatReadsOrWritesTheBuffer) {
  const wgpu::Buffer upload = createBuffer(Words{1}, kUploadUsage), readback = createBuffer(4, kReadbackUsage);
  MapReceiver writing, reading;
  wgpu::FutureWaitInfo waits[2];
  {
    const HeldQueue held;
    submit(encodeCopy(upload, 0, readback, 0, 4));
    waits[0].future = upload.MapAsync(MapMode::Write, 0, 4, Mode::WaitAnyOnly, writing.callback());
    waits[1].future = readback.MapAsync(MapMode::Read, 0, 4, Mode::WaitAnyOnly, reading.callback());
    EXPECT_EQ(instance.WaitAny(2, waits, 5'000'000), wgpu::WaitStatus::TimedOut);
  }
  for (const wgpu::FutureWaitInfo& info : waits) wait(info.future);
  EXPECT_EQ(*static_cast<const uint32_t*>(readback.GetConstMappedRange()), 1u);
}

TEST_F(Hazards, DispatchesOnDistinctRangesOfOneBufferNeedNoBarriers) {
  constexpr uint32_t kCount = 32;
  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel);
  const wgpu::Buffer buffer = createBuffer(Words(64 * kCount));
  const auto barriersWithStride = [&](uint64_t stride) {
    finish();
    imitate::resetHistory();
    submit(encodePass([&](Pass pass) {
      pass.SetPipeline(increment);
      for (uint32_t i = 0; i < kCount; ++i) {
        pass.SetBindGroup(0, createBindGroup(increment.GetBindGroupLayout(0), {{buffer, i * stride, 256}}));
        pass.DispatchWorkgroups(1);
      }
    }));
    finish();
    return imitate::history().count("vkCmdPipelineBarrier");
  };
  EXPECT_LE(barriersWithStride(256), 2u);
  EXPECT_GE(barriersWithStride(0), kCount - 1);
  Words expected(64 * kCount);
  for (uint32_t i = 0; i < kCount; ++i) expected[64 * i] = i == 0 ? 1 + kCount : 1;
  EXPECT_WORDS(read(buffer), expected);
}

TEST_F(Zeroing, ANewBufferReadsAsZeroByEveryRoute) {
  const wgpu::ComputePipeline copy = createPipeline(kCopyKernel);
  for (const uint64_t size : {uint64_t{16}, 70 * kKiB, 5 * kMiB}) {
    SCOPED_TRACE(size);
    const Words zeros(size / 4);
    const auto mappedWords = [&](const wgpu::Buffer& buffer) {
      Words words(size / 4, 1);
      EXPECT_TRUE(buffer.ReadMappedRange(0, words.data(), size));
      return words;
    };
    EXPECT_WORDS(read(createOverGarbage(size)), zeros);
    EXPECT_WORDS(read(createOverGarbage(size, kReadbackUsage)), zeros);
    const wgpu::Buffer upload = createOverGarbage(size, kUploadUsage);
    ASSERT_EQ(map(upload, MapMode::Write).status, MapStatus::Success);
    EXPECT_WORDS(mappedWords(upload), zeros);

    const wgpu::Buffer mapped = createOverGarbage(size, kDataUsage, true);
    EXPECT_WORDS(mappedWords(mapped), zeros);
    mapped.Unmap();
    EXPECT_WORDS(read(mapped), zeros);

    const wgpu::Buffer result = createBuffer(Words(4, 1));
    submit(encodeDispatch(copy, {createOverGarbage(size), result}, 4));
    EXPECT_WORDS(read(result), Words(4));
  }
}

TEST_F(Zeroing, PartialWritesLeaveZerosBetweenThem) {
  const wgpu::Buffer buffer = createOverGarbage(2048);
  Words expected(512);
  write(buffer, 8, {expected[2] = 1});
  submit(encodeCopy(createBuffer(Words{expected[70] = 2}), 0, buffer, 280, 4));
  run(kIncrementKernel, {{buffer, 256, 256}}, 8);
  for (size_t i = 64; i < 72; ++i) ++expected[i];
  write(buffer, 2044, {expected[511] = 3});
  EXPECT_WORDS(read(buffer, 272, 16), slice(expected, 68, 4));
  EXPECT_WORDS(read(buffer), expected);
}

TEST_F(Zeroing, WorkThatNeverRunsInitialisesNothing) {
  const wgpu::Buffer buffer = createOverGarbage(16), source = createBuffer(Words(4, 1)), destroyed = createBuffer(4);
  encodeCopy(source, 0, buffer, 0, 16);
  const wgpu::CommandBuffer refused[] = {encodeCopy(source, 0, buffer, 0, 16), encodeClear(destroyed)};
  destroyed.Destroy();
  EXPECT_INVALID(queue.Submit(2, refused));
  EXPECT_WORDS(read(buffer), Words(4));
}

TEST_F(Zeroing, WorkThatIsEncodedFirstAndSubmittedLastKeepsLaterData) {
  const wgpu::Buffer buffer = createOverGarbage(8);
  const wgpu::CommandBuffer early = encodeDispatch(createPipeline(kIncrementKernel), {buffer}, 2);
  write(buffer, 4, {5});
  submit(early);
  EXPECT_WORDS(read(buffer), {1, 6});
}

TEST_F(Zeroing, OnlyWhatIsReadBeforeItIsWrittenIsCleared) {
  const wgpu::Buffer source = createBuffer(pattern(kMiB / 4));
  const wgpu::Buffer overwritten = createBuffer(kMiB), barelyUsed = createBuffer(64 * kMiB);
  submit(encodeCopy(source, 0, overwritten, 0, kMiB));
  run(kIncrementKernel, {{barelyUsed, kMiB, 256}});
  EXPECT_WORDS(read(overwritten), pattern(kMiB / 4));
  EXPECT_WORDS(read(barelyUsed, kMiB - 4, 12), {0, 1, 0});
  EXPECT_LE(imitate::history().bytesFilledByCommands, 4 * kKiB);
}

}  // namespace
}  // namespace situ::test
