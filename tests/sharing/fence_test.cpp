// SharedFence of each kind. A call that blocked on a fence would hang these tests, as the same thread signals it later.
#include "imitate/handles.h"
#include "sharing/fixture.h"

namespace situ::test {
namespace {

// Long enough for work that was wrongly let through to run. A slow machine can only make a test miss that.
constexpr uint64_t kGraceNS = 20'000'000;

// A fence that the test signals by hand, at the value 1.
class Gate {
 public:
  explicit Gate(FenceKind kind) : kind_(kind) {}
  ~Gate() { open(); }

  Awaited on(const SharingDevice& device) const {
    return {device.importFence(kind_, kind_ == FenceKind::SyncFD ? event_.Get() : timeline_.fd()), 1};
  }
  void open() const {
    timeline_.signal(1);
    imitate::signalSyncFD(event_.Get());
  }

 private:
  FenceKind kind_;
  Timeline timeline_;
  UniqueFD event_{imitate::createSyncFD()};
};

// Whether a host timeline or a sync fd gets signalled in that time.
bool signalsWithin(const Awaited& awaited, uint64_t timeoutNS) {
  const int fd = handleOf(awaited.fence);
  if (kindOf(awaited.fence) == FenceKind::SituHostTimeline) {
    return situTimelineWait(Timeline(fd).get(), awaited.value, timeoutNS) == SituTimelineStatus_Success;
  }
  return imitate::waitForSyncFD(fd, static_cast<int>(timeoutNS / 1'000'000));
}

class SharedFences : public SharingTest {
 protected:
  // Runs the body on each kind of memory, with each kind of fence that the host can signal and watch.
  void forEachGate(const std::function<void(const Outside&, FenceKind)>& body) {
    for (const FenceKind kind : offeredFenceKinds()) {
      if (kind == FenceKind::VkSemaphoreOpaqueFD) continue;
      SCOPED_TRACE(kind);
      use(kind);
      forEachKind(stale, [&](const Outside& outside, MemoryKind) { body(outside, kind); });
    }
  }

  wgpu::Future whenDone() const {
    return queue.OnSubmittedWorkDone(wgpu::CallbackMode::WaitAnyOnly, [](auto, wgpu::StringView) {});
  }
  bool isHeldBack(wgpu::Future future) const {
    return instance.WaitAny(future, kGraceNS) == wgpu::WaitStatus::TimedOut;
  }

  const Words stale = pattern(kSharedWords);
  const Words fresh = pattern(kSharedWords, 2);
};

TEST_F(SharedFences, WorkWaitsForAFenceAndNoCallDoes) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    const Shared shared(outside.importInto(*this));
    const Gate gate(kind);
    ASSERT_TRUE(shared.begin({gate.on(*this)}));
    increment(shared.buffer);
    write(shared.buffer, 0, {77});
    increment(shared.buffer);
    const EndState state = shared.end();
    ASSERT_EQ(state.fenceCount, 1);
    device.Tick();
    instance.ProcessEvents();
    const wgpu::Future done = whenDone();
    EXPECT_TRUE(isHeldBack(done));
    EXPECT_FALSE(signalsWithin(fencesOf(state)[0], 0));
    EXPECT_WORDS(outside.words(), stale);

    outside.write(fresh);
    gate.open();
    EXPECT_TRUE(signalsWithin(fencesOf(state)[0], kHangNS));
    Words expected = plus(fresh, 2);
    expected[0] = 78;
    EXPECT_WORDS(outside.words(), expected);
    wait(done);
  });
}

TEST_F(SharedFences, AWriteAndZeroingWaitToo) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    for (const bool initialized : {true, false}) {
      const Shared shared(outside.importInto(*this));
      const Gate gate(kind);
      outside.write(stale);
      ASSERT_TRUE(shared.begin({gate.on(*this)}, initialized));
      write(shared.buffer, 0, {77});
      shared.end();
      EXPECT_WORDS(outside.words(), stale);
      outside.write(fresh);
      gate.open();
      finish();
      Words expected = initialized ? fresh : Words(kSharedWords);
      expected[0] = 77;
      EXPECT_WORDS(outside.words(), expected);
    }
  });
}

TEST_F(SharedFences, MapAsyncWaitsToo) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    const wgpu::SharedBufferMemory memory = outside.importInto(*this);
    if (!(propertiesOf(memory).usage & Usage::MapRead)) return;
    const Shared shared(memory, Usage::MapRead);
    const Gate gate(kind);
    ASSERT_TRUE(shared.begin({gate.on(*this)}));
    const wgpu::Future mapped = whenMapped(shared.buffer);
    EXPECT_TRUE(isHeldBack(mapped));
    outside.write(fresh);
    gate.open();
    wait(mapped);
    Words seen(kSharedWords);
    EXPECT_TRUE(shared.buffer.ReadMappedRange(0, seen.data(), kSharedBytes));
    EXPECT_WORDS(seen, fresh);
    shared.buffer.Unmap();
    for (const Awaited& end : fencesOf(shared.end())) EXPECT_TRUE(signalsWithin(end, kHangNS));
  });
}

TEST_F(SharedFences, WorkWaitsForEveryFenceToReachItsValue) {
  const Outside outside(MemoryKind::HostFD, stale);
  const Timeline first, second;
  const uint64_t large = (uint64_t{1} << 32) + 1;
  const Awaited end =
      incrementBehind(outside.importInto(*this), {{importFence(first), 2}, {importFence(second), large}});
  first.signal(5);
  second.signal(large - 1);
  EXPECT_FALSE(signalsWithin(end, kGraceNS));
  second.signal(large);
  EXPECT_TRUE(signalsWithin(end, kHangNS));
  EXPECT_WORDS(outside.words(), plus(stale, 1));
}

TEST_F(SharedFences, MoreWorkThanStagingOrTheBacklogHoldsStillBlocksNoCall) {
  for (const FenceKind kind : offeredFenceKinds()) {
    if (kind == FenceKind::VkSemaphoreOpaqueFD) continue;
    useOwnDevice(sharingOptions({kind}));
    const Outside outside(MemoryKind::HostFD, Words(4));
    const Shared shared(outside.importInto(*this)), large(allocate(MemoryKind::HostFD, 40 * kMiB));
    const Gate gate(kind);
    ASSERT_TRUE(shared.begin({gate.on(*this)}));
    for (int i = 0; i < 600; ++i) increment(shared.buffer);
    shared.end();
    ASSERT_TRUE(large.begin());
    write(large.buffer, 0, Words(10 * kMiB, 77));
    gate.open();
    EXPECT_WORDS(read(large.buffer, 40 * kMiB - 4), {77});
    EXPECT_WORDS(outside.words(), Words(4, 600));
  }
}

TEST_F(SharedFences, AMapWaitsForTheDevicesOwnFenceFromAnotherImportOfTheMemory) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    const wgpu::SharedBufferMemory again = outside.importInto(*this);
    if (!(propertiesOf(again).usage & Usage::MapRead)) return;
    const Shared reader(again, Usage::MapRead);
    const Gate gate(kind);
    ASSERT_TRUE(reader.begin({incrementBehind(outside.importInto(*this), {gate.on(*this)})}));
    const wgpu::Future mapped = whenMapped(reader.buffer);
    EXPECT_TRUE(isHeldBack(mapped));
    gate.open();
    wait(mapped);
    EXPECT_EQ(*static_cast<const uint32_t*>(reader.buffer.GetConstMappedRange()), stale[0] + 1);
  });
}

TEST_F(SharedFences, OneThatIsGivenTwiceIsWaitedForOnce) {
  for (const FenceKind kind : offeredFenceKinds()) {
    use(kind);
    const Outside outside(MemoryKind::HostFD, stale);
    const Shared shared(outside.importInto(*this));
    const Awaited first = incrementBehind(shared);
    incrementBehind(shared, {first, first});
    finish();
    EXPECT_WORDS(outside.words(), plus(stale, 2));
  }
}

TEST_F(SharedFences, EarlierWorkAndAnUnusedAccessHoldNothingBack) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    const Shared early(allocate(MemoryKind::HostFD)), late(outside.importInto(*this));
    const Gate gate(kind);
    ASSERT_TRUE(late.begin({gate.on(*this)}));
    EXPECT_WORDS(read(createBuffer(fresh)), fresh);

    // The fence of `early` may be what the signaller of `gate` waits for.
    ASSERT_TRUE(early.begin());
    write(early.buffer, 0, fresh);
    const EndState state = early.end();
    increment(late.buffer);
    EXPECT_TRUE(signalsWithin(fencesOf(state).at(0), kHangNS));
    late.end();
  });
}

TEST_F(SharedFences, EndHandsBackTheFencesThatWereNeverWaitedOn) {
  forEachGate([&](const Outside& outside, FenceKind kind) {
    const Shared shared(outside.importInto(*this));
    ASSERT_TRUE(shared.begin());
    EXPECT_EQ(shared.end().fenceCount, 0);

    const Gate first(kind), second(kind);
    const std::vector<Awaited> given = {first.on(*this), second.on(*this)};
    ASSERT_TRUE(shared.begin(given));
    const std::vector<Awaited> returned = fencesOf(shared.end());
    finish();
    ASSERT_EQ(returned.size(), 2);
    for (size_t i = 0; i < 2; ++i) {
      EXPECT_EQ(returned[i].fence.Get(), given[i].fence.Get());
      EXPECT_EQ(returned[i].value, 1);
    }

    const Awaited end = incrementBehind(shared, returned);
    first.open();
    EXPECT_FALSE(signalsWithin(end, kGraceNS));
    second.open();
    EXPECT_TRUE(signalsWithin(end, kHangNS));
  });
}

TEST_F(SharedFences, FreeMembersReleasesTheFences) {
  const Shared shared(allocate(MemoryKind::HostFD));
  const size_t descriptors = openDescriptorCount();
  ASSERT_TRUE(shared.begin({{importFence(Timeline()), 0}}));
  WGPUSharedBufferMemoryEndAccessState state = {};
  ASSERT_EQ(wgpuSharedBufferMemoryEndAccess(shared.memory.Get(), shared.buffer.Get(), &state), WGPUStatus_Success);
  EXPECT_EQ(openDescriptorCount(), descriptors + 1);
  wgpuSharedBufferMemoryEndAccessStateFreeMembers(state);
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

TEST_F(SharedFences, EndExportsTheFirstKindThatIsEnabled) {
  for (std::vector<FenceKind> kinds = offeredFenceKinds(); !kinds.empty(); kinds.erase(kinds.begin())) {
    useOwnDevice(sharingOptions(kinds));
    const Awaited end = incrementBehind(allocate(MemoryKind::OpaqueFD));
    EXPECT_TRUE(handleOf(end.fence) == -1 || fcntl(handleOf(end.fence), F_GETFD) == FD_CLOEXEC);
    EXPECT_EQ(kindOf(end.fence), kinds[0]);
    EXPECT_TRUE(end.value == 1 || kinds[0] == FenceKind::SituHostTimeline) << end.value;
  }
}

TEST_F(SharedFences, TwoDevicesTakeTurnsByEachKindThroughASocket) {
  const SocketPair sockets;
  for (const FenceKind kind : offeredFenceKinds()) {
    SCOPED_TRACE(kind);
    use(kind);
    forEachKind(stale, [&](const Outside& outside, MemoryKind) {
      const SharingDevice devices[] = {*this, with(kind, 1)};
      const Shared sides[] = {outside.importInto(devices[0]), outside.importInto(devices[1])};
      Message message;
      for (int turn = 0; turn < 20; ++turn) {
        const SharingDevice& own = devices[turn % 2];
        const Shared& side = sides[turn % 2];
        ASSERT_EQ(BeginAccess(own.device, side.memory, side.buffer, message), wgpu::Status::Success);
        own.increment(side.buffer);
        ASSERT_EQ(EndAccess(side.memory, side.buffer, &message), wgpu::Status::Success);
        ASSERT_TRUE(Send(sockets.near.Get(), message));
        ASSERT_TRUE(Receive(sockets.far.Get(), &message));
        ASSERT_EQ(message.fences.at(0).type, kind);
      }
      devices[1].finish();
      EXPECT_WORDS(outside.words(), plus(stale, 20));
    });
  }
}

TEST_F(SharedFences, WorkThatAHostTimelineHoldsBackEndsInAHostTimeline) {
  for (const FenceKind kind : offeredFenceKinds()) {
    if (kind == FenceKind::SituHostTimeline) continue;
    useOwnDevice(sharingOptions({kind, FenceKind::SituHostTimeline}));
    const SharingDevice next(create(sharingOptions({kind, FenceKind::SituHostTimeline})));
    forEachKind(stale, [&](const Outside& outside, MemoryKind) {
      const Gate gate(FenceKind::SituHostTimeline);
      const Awaited end = incrementBehind(outside.importInto(*this), {gate.on(*this)});
      EXPECT_EQ(kindOf(end.fence), FenceKind::SituHostTimeline);
      const Shared shared(outside.importInto(next));
      ASSERT_TRUE(shared.begin({{next.importFence(kindOf(end.fence), handleOf(end.fence)), end.value}}));
      next.increment(shared.buffer);
      shared.end();
      const wgpu::Future done = whenDone();
      EXPECT_TRUE(isHeldBack(done));
      outside.write(fresh);
      gate.open();
      wait(done);
      next.finish();
      EXPECT_WORDS(outside.words(), plus(fresh, 2));
    });
  }
}

TEST_F(SharedFences, ACopyIsBackInItsFileBeforeASyncFDSignals) {
  if (!isOffered(Feature::SharedFenceSyncFD)) GTEST_SKIP();
  const TempFile file(stale);
  use(FenceKind::SyncFD);
  const Shared shared(importHostFD(file.fd()));
  ASSERT_EQ(shared.buffer.SituGetBacking(), wgpu::SituBufferBacking::SharedCopy);
  const Awaited end = incrementBehind(shared);
  EXPECT_EQ(kindOf(end.fence), FenceKind::SyncFD);
  EXPECT_TRUE(signalsWithin(end, kHangNS));
  EXPECT_WORDS(file.words(), plus(stale, 1));

  // A sync fd cannot stand for a copy that is still to be made. With a host timeline at hand, EndAccess need not wait.
  useOwnDevice(sharingOptions({FenceKind::SyncFD, FenceKind::SituHostTimeline}));
  const Gate gate(FenceKind::SyncFD);
  const Awaited later = incrementBehind(importHostFD(file.fd()), {gate.on(*this)});
  file.write(0, fresh);
  gate.open();
  EXPECT_TRUE(signalsWithin(later, kHangNS));
  EXPECT_WORDS(file.words(), plus(fresh, 1));
}

TEST_F(SharedFences, ImportDuplicatesTheHandleAndExportLendsIt) {
  for (const FenceKind kind : offeredFenceKinds()) {
    SCOPED_TRACE(kind);
    use(kind);
    const Shared shared(allocate(MemoryKind::HostFD));
    const Gate gate(kind);
    const Awaited source = kind == FenceKind::VkSemaphoreOpaqueFD ? incrementBehind(shared) : gate.on(*this);
    UniqueFD given(dup(handleOf(source.fence)));
    const wgpu::SharedFence fence = importFence(kind, given.Get());
    EXPECT_EQ(kindOf(fence), kind);
    EXPECT_NE(handleOf(fence), given.Get());
    EXPECT_TRUE(isSameFile(handleOf(fence), given.Get()));
    given = {};
    EXPECT_EQ(fcntl(handleOf(fence), F_GETFD), FD_CLOEXEC);
    EXPECT_EQ(handleOf(fence), handleOf(fence));
  }
}

TEST_F(SharedFences, ASyncFDOfMinusOneIsSignalledAndAnImportServesAgainAndAgain) {
  if (!isOffered(Feature::SharedFenceSyncFD)) GTEST_SKIP();
  use(FenceKind::SyncFD);
  const Outside outside(MemoryKind::HostFD, stale);
  const Shared shared(outside.importInto(*this));
  const wgpu::SharedFence signalled = importFence(FenceKind::SyncFD, -1);
  EXPECT_EQ(kindOf(signalled), FenceKind::SyncFD);
  EXPECT_EQ(handleOf(signalled), -1);
  // A temporary import is used up by one wait, and a second wait on that semaphore would never end.
  const Awaited first = incrementBehind(shared, {{signalled, 1}});
  for (int again = 0; again < 3; ++again) incrementBehind(shared, {{signalled, 1}, first});
  finish();
  EXPECT_WORDS(outside.words(), plus(stale, 4));
}

TEST_F(SharedFences, ABinaryFenceTakesOnlyTheValueOne) {
  for (const FenceKind kind : offeredFenceKinds()) {
    if (kind == FenceKind::SituHostTimeline) continue;
    use(kind);
    const Shared shared(allocate(MemoryKind::HostFD));
    const wgpu::SharedFence fence = incrementBehind(shared).fence;
    EXPECT_INVALID_SAYING("binary", EXPECT_FALSE(shared.begin({{fence, 0}})));
    EXPECT_INVALID_SAYING("binary", EXPECT_FALSE(shared.begin({{fence, 2}})));
    incrementBehind(shared, {{fence, 1}});
  }
}

TEST_F(SharedFences, ABadImportNamesItsCause) {
  for (const FenceKind kind : offeredFenceKinds()) {
    SCOPED_TRACE(kind);
    use(kind);
    wgpu::SharedFence fence;
    EXPECT_INVALID_SAYING("not open|bad file", fence = importFence(kind, closedDescriptor()));
    EXPECT_INVALID_SAYING("not open|bad file", importFence(kind, -2));
    EXPECT_INVALID_SAYING("host timeline|sync|semaphore", importFence(kind, SocketPair().near.Get()));
    EXPECT_INVALID_SAYING("host timeline|sync|semaphore", importFence(kind, TempFile(4096).fd()));
    if (kind != FenceKind::SituHostTimeline) {
      EXPECT_INVALID_SAYING("sync|semaphore", importFence(kind, Timeline().fd()));
      EXPECT_INVALID_SAYING("sync|semaphore", importFence(kind, makeMemfd(0).Get()));
    }
    ASSERT_TRUE(fence);
    EXPECT_INVALID_SAYING("invalid", EXPECT_EQ(kindOf(fence), kNoFence));
  }
}

TEST_F(SharedFences, EachKindNeedsItsFeatureAndThoseOfOtherSystemsSaySo) {
  use(kNoFence);
  EXPECT_INVALID_SAYING("SituSharedFenceHostTimeline", importFence(Timeline()));
  EXPECT_INVALID_SAYING("SharedFenceSyncFD", importFence(FenceKind::SyncFD, -1));
  EXPECT_INVALID_SAYING("SharedFenceVkSemaphoreOpaqueFD", importFence(FenceKind::VkSemaphoreOpaqueFD, -1));
  const auto import = [&](const wgpu::ChainedStruct* kind) {
    const wgpu::SharedFenceDescriptor descriptor{.nextInChain = kind};
    return device.ImportSharedFence(&descriptor);
  };
  const auto importKind = [&](const wgpu::ChainedStruct& kind) { return import(&kind); };
  EXPECT_INVALID_SAYING("DXGI", importKind(wgpu::SharedFenceDXGISharedHandleDescriptor()));
  EXPECT_INVALID_SAYING("MTL", importKind(wgpu::SharedFenceMTLSharedEventDescriptor()));
  EXPECT_INVALID_SAYING("EGL", importKind(wgpu::SharedFenceEGLSyncDescriptor()));
  EXPECT_INVALID_SAYING("Zircon", importKind(wgpu::SharedFenceVkSemaphoreZirconHandleDescriptor()));
  EXPECT_INVALID_SAYING("no kind", import(nullptr));
  EXPECT_INVALID_SAYING("null", device.ImportSharedFence(nullptr));
}

TEST_F(SharedFences, ExportingAsAnotherKindIsAnError) {
  wgpu::SharedFenceSyncFDExportInfo sync;
  sync.handle = -2;
  wgpu::SharedFenceExportInfo info{.nextInChain = &sync};
  EXPECT_INVALID_SAYING("SyncFD", importFence(Timeline()).ExportInfo(&info));
  EXPECT_EQ(sync.handle, -2);
}

}  // namespace
}  // namespace situ::test
