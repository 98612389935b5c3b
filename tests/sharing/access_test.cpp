// BeginAccess and EndAccess: what a buffer may do with and without access, and what reaches the memory when.
#include "sharing/fixture.h"

namespace situ::test {
namespace {

class SharedAccess : public SharingTest {
 protected:
  // As another process would, with no call on the device.
  static void waitOnTheHost(const EndState& state) {
    ASSERT_GT(state.fenceCount, 0);
    for (const auto& [fence, value] : fencesOf(state)) {
      EXPECT_EQ(Timeline(handleOf(fence)).wait(value), SituTimelineStatus_Success);
    }
  }

  const Words contents = pattern(kSharedWords);
  const Words others = pattern(kSharedWords, 2);
};

TEST_F(SharedAccess, WithoutItABufferCanBeEncodedAndNothingMore) {
  const Outside outside(MemoryKind::HostFD, contents);
  const Shared shared(outside.importInto(*this), kDataUsage | kMapUsages);
  const wgpu::ComputePipeline pipeline = createPipeline(kIncrementKernel);
  const wgpu::Buffer plain = createBuffer(kSharedBytes);
  // Before the first access, and after one.
  for (int round = 0; round < 2; ++round) {
    for (const wgpu::CommandBuffer& commands :
         {encodeDispatch(pipeline, {shared.buffer}), encodeClear(shared.buffer),
          encodeCopy(shared.buffer, 0, plain, 0, 4), encodeCopy(plain, 0, shared.buffer, 0, 4)}) {
      EXPECT_INVALID_SAYING("BeginAccess", submit(commands));
    }
    EXPECT_INVALID_SAYING("BeginAccess", write(shared.buffer, 0, others));
    EXPECT_INVALID_SAYING("BeginAccess",
                          EXPECT_EQ(map(shared.buffer, wgpu::MapMode::Read).status, wgpu::MapAsyncStatus::Error));
    EXPECT_INVALID_SAYING("BeginAccess", shared.buffer.Unmap());
    EXPECT_EQ(shared.buffer.GetConstMappedRange(), nullptr);
    ASSERT_TRUE(shared.begin());
    shared.end();
  }
  finish();
  EXPECT_WORDS(outside.words(), contents);
}

TEST_F(SharedAccess, BeginNamesEachMisuseAndChangesNothing) {
  const Outside outside(MemoryKind::HostFD, contents);
  const Shared shared(outside.importInto(*this));
  const Timeline never;
  const wgpu::SharedFence fence = importFence(never);
  // Had any of these calls counted, the contents would be zero or the queue would hang.
  const auto refuse = [&](const char* cause, const wgpu::Buffer& buffer, const wgpu::SharedFence& second) {
    Shared misuse = shared;
    misuse.buffer = buffer;
    EXPECT_INVALID_SAYING(cause, EXPECT_FALSE(misuse.begin({{fence, 1}, {second, 1}}, false)));
  };
  const wgpu::Buffer destroyed = shared.memory.CreateBuffer();
  destroyed.Destroy();
  wgpu::Buffer invalidBuffer;
  wgpu::SharedFence invalidFence;
  EXPECT_INVALID(invalidBuffer = bufferOf(shared.memory, Usage::Uniform));
  EXPECT_INVALID(invalidFence = importFence(FenceKind::SituHostTimeline, -1));
  const SharingDevice other = with(FenceKind::SituHostTimeline, 1);

  refuse("not created from", createBuffer(kSharedBytes), fence);
  refuse("not created from", outside.importInto(*this).CreateBuffer(), fence);
  refuse("not created from|device", outside.importInto(other).CreateBuffer(), fence);
  refuse("destroyed", destroyed, fence);
  refuse("invalid", invalidBuffer, fence);
  refuse("null", nullptr, fence);
  refuse("invalid", shared.buffer, invalidFence);
  refuse("null", shared.buffer, nullptr);
  refuse("device", shared.buffer, other.importFence(never));

  const uint64_t values[] = {1, 1};
  const auto refuseDescriptor = [&](const char* cause, const wgpu::SharedBufferMemoryBeginAccessDescriptor& begin) {
    EXPECT_INVALID_SAYING(cause, EXPECT_EQ(shared.memory.BeginAccess(shared.buffer, &begin), wgpu::Status::Error));
  };
  refuseDescriptor("1 fence.*0 ", {.fenceCount = 1, .fences = &fence});
  refuseDescriptor("1 fence.*2 ",
                   {.fenceCount = 1, .fences = &fence, .signaledValueCount = 2, .signaledValues = values});
  refuseDescriptor("null", {.fenceCount = 1, .signaledValueCount = 1, .signaledValues = values});
  refuseDescriptor("null", {.fenceCount = 1, .fences = &fence, .signaledValueCount = 1});
  EXPECT_INVALID_SAYING("null", EXPECT_EQ(shared.memory.BeginAccess(shared.buffer, nullptr), wgpu::Status::Error));
  EXPECT_INVALID_SAYING("BeginAccess", write(shared.buffer, 0, others));

  ASSERT_TRUE(shared.begin());
  refuse("already has access", shared.buffer, fence);
  refuse("already has access", shared.memory.CreateBuffer(), fence);
  EXPECT_WORDS(read(shared.buffer), contents);
  EXPECT_EQ(shared.end().fenceCount, 1);
}

TEST_F(SharedAccess, EndNamesEachMisuseAndChangesNothing) {
  const Outside outside(MemoryKind::HostFD, contents);
  const Shared shared(outside.importInto(*this), kDataUsage | Usage::MapRead);
  EXPECT_INVALID_SAYING("no access|not have access", EXPECT_FALSE(shared.tryEnd()));
  const Timeline gate;
  ASSERT_TRUE(shared.begin({{importFence(gate), 1}}));

  EXPECT_INVALID_SAYING("no access|not have access", EXPECT_FALSE(Shared(shared.memory).tryEnd()));
  Shared stranger(outside.importInto(*this));
  stranger.buffer = shared.buffer;
  EXPECT_INVALID_SAYING("not created from", EXPECT_FALSE(stranger.tryEnd()));
  stranger.buffer = nullptr;
  EXPECT_INVALID_SAYING("null", EXPECT_FALSE(stranger.tryEnd()));
  EXPECT_INVALID_SAYING("null", EXPECT_EQ(shared.memory.EndAccess(shared.buffer, nullptr), wgpu::Status::Error));

  const wgpu::Future mapped = whenMapped(shared.buffer);
  EXPECT_INVALID_SAYING("pending", EXPECT_FALSE(shared.tryEnd()));
  gate.signal(1);
  wait(mapped);
  EXPECT_INVALID_SAYING("mapped", EXPECT_FALSE(shared.tryEnd()));
  shared.buffer.Unmap();
  increment(shared.buffer);
  waitOnTheHost(shared.end());
  EXPECT_WORDS(outside.words(), plus(contents, 1));
  EXPECT_INVALID_SAYING("no access|not have access", EXPECT_FALSE(shared.tryEnd()));
}

TEST_F(SharedAccess, EachAccessSeesWhatWasWrittenOutsideSinceTheLast) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    for (uint32_t round = 0; round < 3; ++round) {
      outside.write(pattern(kSharedWords, round));
      ASSERT_TRUE(shared.begin());
      increment(shared.buffer);
      waitOnTheHost(shared.end());
      EXPECT_WORDS(outside.words(), plus(pattern(kSharedWords, round), 1));
    }
  });
}

TEST_F(SharedAccess, AccessesFollowEachOtherWithNoWaitBetween) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared first(outside.importInto(*this)), second(first.memory);
    const Timeline gate;
    std::vector<Awaited> fences = {{importFence(gate), 1}};
    for (const Shared& shared : {first, second, second, first}) {
      ASSERT_TRUE(shared.begin(fences));
      increment(shared.buffer);
      fences = fencesOf(shared.end());
    }
    gate.signal(1);
    finish();
    EXPECT_WORDS(outside.words(), plus(contents, 4));
  });
}

TEST_F(SharedAccess, AWriteAloneReachesTheMemoryBeforeTheEndFence) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    ASSERT_TRUE(shared.begin());
    write(shared.buffer, 8, {77});
    waitOnTheHost(shared.end());
    Words expected = contents;
    expected[2] = 77;
    EXPECT_WORDS(outside.words(), expected);
  });
}

TEST_F(SharedAccess, OneThatOnlyReadsWritesNothingBack) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    ASSERT_TRUE(shared.begin());
    EXPECT_WORDS(read(shared.buffer), contents);
    outside.write(others);
    waitOnTheHost(shared.end());
    EXPECT_WORDS(outside.words(), others);
  });
}

TEST_F(SharedAccess, UninitialisedContentsReadAsZero) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    for (int round = 0; round < 2; ++round) {
      ASSERT_TRUE(shared.begin({}, false));
      EXPECT_WORDS(read(shared.buffer), Words(kSharedWords));
      increment(shared.buffer);
      const EndState state = shared.end();
      EXPECT_TRUE(state.initialized);
      waitOnTheHost(state);
      EXPECT_WORDS(outside.words(), Words(kSharedWords, 1));
    }
  });
}

TEST_F(SharedAccess, WhatEndCallsInitialisedHoldsNoStaleByte) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    Shared shared(outside.importInto(*this));
    ASSERT_TRUE(shared.begin({}, false));
    EXPECT_FALSE(shared.end().initialized);
    ASSERT_TRUE(shared.begin({}, true));
    EXPECT_TRUE(shared.end().initialized);

    // The verdict is on the memory, however little of it the buffer covers.
    shared.buffer = bufferOf(shared.memory, kDataUsage, 16);
    ASSERT_TRUE(shared.begin({}, false));
    write(shared.buffer, 8, {77});
    const EndState state = shared.end();
    EXPECT_TRUE(state.initialized);
    waitOnTheHost(state);
    Words expected(kSharedWords);
    expected[2] = 77;
    EXPECT_WORDS(outside.words(), expected);
  });
}

TEST_F(SharedAccess, MappingReadsAndWritesTheMemory) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind kind) {
    const wgpu::SharedBufferMemory memory = outside.importInto(*this);
    if ((propertiesOf(memory).usage & kMapUsages) != kMapUsages) {
      EXPECT_TRUE(kind == MemoryKind::OpaqueFD || kind == MemoryKind::DmaBuf);
      EXPECT_INVALID_SAYING("MapWrite", bufferOf(memory, kDataUsage, 0, true));
      return;
    }
    const Shared shared(memory, kMapUsages);
    ASSERT_TRUE(shared.begin());
    EXPECT_WORDS(read(shared.buffer), contents);
    ASSERT_EQ(map(shared.buffer, wgpu::MapMode::Write, 8, 4).status, wgpu::MapAsyncStatus::Success);
    ++*static_cast<uint32_t*>(shared.buffer.GetMappedRange(8, 4));
    shared.buffer.Unmap();
    for (const auto& [fence, value] : fencesOf(shared.end())) Timeline(handleOf(fence)).wait(value);
    Words expected = contents;
    ++expected[2];
    EXPECT_WORDS(outside.words(), expected);

    ASSERT_TRUE(shared.begin({}, false));
    EXPECT_WORDS(read(shared.buffer), Words(kSharedWords));
    EXPECT_TRUE(shared.end().initialized);
  });
}

TEST_F(SharedAccess, MappedAtCreationTakesEffectAtTheFirstBegin) {
  for (const bool initialized : {true, false}) {
    const Outside outside(MemoryKind::HostFD, contents);
    Shared shared(outside.importInto(*this));
    shared.buffer = bufferOf(shared.memory, kDataUsage, 0, true);
    EXPECT_EQ(shared.buffer.GetMappedRange(), nullptr);
    EXPECT_INVALID_SAYING("BeginAccess", shared.buffer.Unmap());

    ASSERT_TRUE(shared.begin({}, initialized));
    EXPECT_EQ(shared.buffer.GetMapState(), wgpu::BufferMapState::Mapped);
    auto* words = static_cast<uint32_t*>(shared.buffer.GetMappedRange());
    ASSERT_NE(words, nullptr);
    Words expected = initialized ? contents : Words(kSharedWords);
    EXPECT_WORDS(Words(words, words + kSharedWords), expected);
    words[5] = expected[5] = 77;
    EXPECT_INVALID_SAYING("mapped", EXPECT_FALSE(shared.tryEnd()));
    shared.buffer.Unmap();
    increment(shared.buffer);
    waitOnTheHost(shared.end());
    EXPECT_WORDS(outside.words(), plus(expected, 1));

    ASSERT_TRUE(shared.begin());
    EXPECT_EQ(shared.buffer.GetMapState(), wgpu::BufferMapState::Unmapped);
    shared.end();
  }
}

TEST_F(SharedAccess, MappedAtCreationNeedsMapWriteOnTheMemory) {
  const wgpu::SharedBufferMemory memory = importHostFD(reopen(makeMemfd(kSharedBytes).Get(), O_RDONLY).Get());
  EXPECT_INVALID_SAYING("MapWrite", bufferOf(memory, Usage::CopySrc, 0, true));
}

TEST_F(SharedAccess, EndWorksAfterTheBufferIsDestroyedAndKeepsItsWork) {
  forEachKind(contents, [&](const Outside& outside, MemoryKind) {
    const Shared shared(outside.importInto(*this));
    const Timeline gate;
    ASSERT_TRUE(shared.begin({{importFence(gate), 1}}));
    increment(shared.buffer);
    shared.buffer.Destroy();
    const Shared next(shared.memory);
    EXPECT_INVALID_SAYING("already has access", next.begin());
    const EndState state = shared.end();
    gate.signal(1);
    waitOnTheHost(state);
    EXPECT_WORDS(outside.words(), plus(contents, 1));
    EXPECT_TRUE(next.begin());
  });
}

TEST_F(SharedAccess, ReleasingTheBufferThatHasItFreesTheMemoryForAnother) {
  const Outside outside(MemoryKind::HostFD, contents);
  Shared shared(outside.importInto(*this));
  ASSERT_TRUE(shared.begin());
  increment(shared.buffer);
  finish();
  device.Tick();
  shared.buffer = shared.memory.CreateBuffer();
  ASSERT_TRUE(shared.begin());
  EXPECT_WORDS(read(shared.buffer), plus(contents, 1));
}

TEST_F(SharedAccess, EndWorksAfterTheDeviceIsLostOrDestroyed) {
  for (const bool destroy : {false, true}) {
    useOwnDevice();
    allowLoss();
    const Shared shared(allocate(MemoryKind::HostFD));
    const Timeline never;
    const wgpu::SharedFence fence = importFence(never);
    ASSERT_TRUE(shared.begin({{fence, 3}}));
    destroy ? device.Destroy() : device.ForceLoss(wgpu::DeviceLostReason::Unknown, "Lost on purpose.");
    EXPECT_TRUE(shared.memory.IsDeviceLost());
    const EndState state = shared.end();
    ASSERT_EQ(state.fenceCount, 1);
    EXPECT_EQ(state.fences[0].Get(), fence.Get());
    EXPECT_EQ(state.signaledValues[0], 3);
    EXPECT_FALSE(shared.begin());
  }
}

TEST_F(SharedAccess, WorkDoneAfterEndMeansTheResultsAndTheFenceAreThere) {
  for (const FenceKind fence : {kNoFence, FenceKind::SituHostTimeline}) {
    use(fence);
    forEachKind(contents, [&](const Outside& outside, MemoryKind) {
      const Shared shared(outside.importInto(*this));
      for (uint32_t round = 1; round <= 10; ++round) {
        ASSERT_TRUE(shared.begin());
        increment(shared.buffer);
        if (round % 2) finish();
        const EndState state = shared.end();
        ASSERT_EQ(state.fenceCount, fence == kNoFence ? 0 : 1);
        finish();
        for (const auto& [end, value] : fencesOf(state)) EXPECT_GE(Timeline(handleOf(end)).value(), value);
        EXPECT_WORDS(outside.words(), plus(contents, round));
      }
    });
  }
}

}  // namespace
}  // namespace situ::test
