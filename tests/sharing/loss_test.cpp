// When a signaller dies or a device ends, nobody down the line hangs or takes the memory for a result.
#include "sharing/fixture.h"

namespace situ::test {
namespace {

class SharedLoss : public SharingTest {
 protected:
  static SituTimelineStatus outcomeOf(const Awaited& end) { return Timeline(handleOf(end.fence)).wait(end.value); }

  const Words stale = pattern(kSharedWords);
};

TEST_F(SharedLoss, WorkBehindADeadSignallerFailsAndSoDoesItsFence) {
  forEachKind(stale, [&](const Outside& outside, MemoryKind) {
    useOwnDevice();
    allowLoss();
    const Timeline timeline;
    const auto signaller = startSignaller(timeline);
    const Shared shared(outside.importInto(*this));
    const wgpu::Buffer readback = createBuffer(kSharedBytes, kReadbackUsage);
    ASSERT_TRUE(shared.begin({{importFence(timeline), 1}}));
    submit(encodeCopy(shared.buffer, 0, readback, 0, kSharedBytes));
    increment(shared.buffer);
    const Awaited end = fencesOf(shared.end()).at(0);
    signaller->kill();

    EXPECT_EQ(outcomeOf(end), SituTimelineStatus_Abandoned);
    const auto done = workDone();
    EXPECT_EQ(done.status, wgpu::QueueWorkDoneStatus::Error);
    EXPECT_TRUE(says(done.message, "signaller"));
    const auto mapped = map(readback, wgpu::MapMode::Read);
    EXPECT_EQ(mapped.status, wgpu::MapAsyncStatus::Aborted);
    EXPECT_TRUE(says(mapped.message, "signaller"));
    EXPECT_TRUE(says(waitForLoss().message, "signaller"));
    EXPECT_TRUE(shared.memory.IsDeviceLost());
    EXPECT_WORDS(outside.words(), stale);
  });
}

TEST_F(SharedLoss, AMapBehindADeadSignallerFails) {
  useOwnDevice();
  allowLoss();
  const Timeline timeline;
  startSignaller(timeline)->kill();
  const Shared shared(allocate(MemoryKind::HostFD), Usage::MapRead);
  ASSERT_TRUE(shared.begin({{importFence(timeline), 1}}));
  const auto mapped = map(shared.buffer, wgpu::MapMode::Read);
  EXPECT_EQ(mapped.status, wgpu::MapAsyncStatus::Aborted);
  EXPECT_TRUE(says(mapped.message, "signaller"));
  // Whoever comes next must find out too.
  const Awaited end = fencesOf(shared.end()).at(0);
  EXPECT_EQ(outcomeOf(end), SituTimelineStatus_Abandoned);
}

TEST_F(SharedLoss, ASignallerThatDiesAfterItsSignalDoesNoHarm) {
  const Outside outside(MemoryKind::HostFD, stale);
  const Timeline timeline;
  startSignaller(timeline, [&] { timeline.signal(1); })->kill();
  ASSERT_EQ(timeline.poll(2), SituTimelineStatus_Abandoned);
  incrementBehind(outside.importInto(*this), {{importFence(timeline), 1}});
  finish();
  EXPECT_WORDS(outside.words(), plus(stale, 1));
}

TEST_F(SharedLoss, ADeviceThatEndsWithWorkHeldBackAbandonsItsFenceAndLeavesTheMemoryAlone) {
  const Outside outside(MemoryKind::HostFD, stale);
  const std::function<void()> endings[] = {
      [&] { device.Destroy(); }, [&] { device.ForceLoss(wgpu::DeviceLostReason::Unknown, "Lost on purpose."); },
      [&] { use(kNoFence); },  // releases the last reference
  };
  for (const auto& endDevice : endings) {
    useOwnDevice();
    allowLoss();
    const Timeline never;
    const Awaited end = incrementBehind(outside.importInto(*this), {{importFence(never), 1}});
    const Timeline watched(handleOf(end.fence));
    endDevice();
    EXPECT_EQ(watched.wait(end.value), SituTimelineStatus_Abandoned);
    EXPECT_WORDS(outside.words(), stale);
  }
}

TEST_F(SharedLoss, ADeviceThatIsDestroyedStillSignalsWorkThatCouldRun) {
  useOwnDevice();
  const Outside outside(MemoryKind::HostFD, stale);
  const Awaited end = incrementBehind(outside.importInto(*this));
  device.Destroy();
  EXPECT_EQ(outcomeOf(end), SituTimelineStatus_Success);
  EXPECT_WORDS(outside.words(), plus(stale, 1));
}

TEST_F(SharedLoss, WorkThatALostDeviceDroppedGetsAnAbandonedFence) {
  const std::function<void(const wgpu::Buffer&)> uses[] = {
      [&](const wgpu::Buffer& buffer) { increment(buffer); },

      [&](const wgpu::Buffer& buffer) { write(buffer, 0, {77}); },
      [&](const wgpu::Buffer& buffer) { map(buffer, wgpu::MapMode::Write); },
  };
  for (const auto& useBuffer : uses) {
    useOwnDevice();
    allowLoss();
    const Shared shared(allocate(MemoryKind::HostFD), kDataUsage | Usage::MapWrite);
    ASSERT_TRUE(shared.begin());
    // Work that did finish must not vouch for the rest.
    increment(shared.buffer);
    finish();
    device.ForceLoss(wgpu::DeviceLostReason::Unknown, "Lost on purpose.");
    useBuffer(shared.buffer);
    const EndState state = shared.end();
    EXPECT_FALSE(state.initialized);
    ASSERT_EQ(state.fenceCount, 1);
    EXPECT_EQ(outcomeOf(fencesOf(state)[0]), SituTimelineStatus_Abandoned);
  }
}

TEST_F(SharedLoss, TheSocketHelperDoesNotPassOnTheFencesOfAnAccessThatNeverBegan) {
  useOwnDevice();
  allowLoss();
  const Shared shared(allocate(MemoryKind::HostFD));
  const Timeline timeline;
  Message message;
  message.AddFence(timeline.get(), 0);
  device.ForceLoss(wgpu::DeviceLostReason::Unknown, "Lost on purpose.");
  EXPECT_EQ(BeginAccess(device, shared.memory, shared.buffer, message), wgpu::Status::Error);
  EXPECT_EQ(EndAccess(shared.memory, shared.buffer, &message), wgpu::Status::Error);
  EXPECT_TRUE(says(Send(SocketPair().near.Get(), message).message, "EndAccess failed"));
}

TEST_F(SharedLoss, AFileThatShrinksUnderACopyLosesTheDeviceAndSaysWhy) {
  useOwnDevice();
  allowLoss();
  const TempFile file(stale);
  // No driver can use this offset in place.
  const Shared shared(importHostFD(file.fd(), 1, 64));
  ASSERT_EQ(shared.buffer.SituGetBacking(), wgpu::SituBufferBacking::SharedCopy);
  ASSERT_EQ(ftruncate(file.fd(), 8), 0);
  EXPECT_EQ(outcomeOf(incrementBehind(shared)), SituTimelineStatus_Abandoned);
  EXPECT_TRUE(says(waitForLoss().message, "shrank"));
}

}  // namespace
}  // namespace situ::test
