// The C calls of <situ/timeline.h>, and the layout and protocol that docs/sharing.md promises.
#include <gmock/gmock.h>
#include <linux/futex.h>
#include <sys/syscall.h>

#include <atomic>
#include <climits>
#include <csignal>
#include <thread>

#include "sharing/process.h"

namespace situ::test {
namespace {

using testing::HasSubstr;

constexpr SituTimelineStatus kReached = SituTimelineStatus_Success;
constexpr SituTimelineStatus kTimedOut = SituTimelineStatus_TimedOut;
constexpr SituTimelineStatus kAbandoned = SituTimelineStatus_Abandoned;

// Version 1 as little-endian words. Nothing here may change: programs built apart share these bytes.
constexpr uint32_t kSitu = 0x55544953, kTime = 0x454D4954;
enum TimelineWord { kWakeWord = 3, kValueWord = 4, kTicketWord = 6 };

UniqueFD storedTimeline(const Words& header, uint64_t size = 4096, int seals = F_SEAL_SHRINK) {
  UniqueFD fd = makeMemfd(size, seals);
  writeWords(fd.Get(), 0, header);
  return fd;
}

int lockByte(int fd, int command, uint32_t offset) {
  struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = offset, .l_len = 1};
  return fcntl(fd, command, &lock) == 0 ? lock.l_type : -1;
}

std::string whyNoTimeline(int fd) {
  SituTimeline opened = situTimelineOpen(fd);
  situTimelineRelease(opened);
  return opened ? "it opened" : situTimelineGetLastError();
}

class HostTimeline : public testing::Test {
  void TearDown() override {
    EXPECT_EQ(openDescriptorCount(), descriptors_);
    EXPECT_EQ(mappingCount("situ-timeline"), mappings_);
  }

  const size_t descriptors_ = openDescriptorCount();
  const size_t mappings_ = mappingCount("situ-timeline");
};

TEST_F(HostTimeline, StartsAtZeroAndReachesEveryValueUpToTheLastSignal) {
  const Timeline timeline;
  EXPECT_EQ(timeline.value(), 0);
  EXPECT_EQ(timeline.poll(0), kReached);
  EXPECT_EQ(timeline.poll(1), kTimedOut);
  for (const uint64_t value : {uint64_t{5}, uint64_t{1} << 32, UINT64_MAX - 1}) {
    ASSERT_TRUE(timeline.signal(value));
    EXPECT_EQ(timeline.value(), value);
    EXPECT_EQ(timeline.poll(value - 1), kReached);
    EXPECT_EQ(situTimelineWait(timeline.get(), value, SITU_TIMELINE_FOREVER), kReached);
    EXPECT_EQ(situTimelineWait(timeline.get(), value + 1, 1'000'000), kTimedOut);
  }
}

TEST_F(HostTimeline, NeverGoesBack) {
  const Timeline timeline;
  ASSERT_TRUE(timeline.signal(7));
  EXPECT_TRUE(timeline.signal(7));
  EXPECT_EQ(situTimelineSignal(timeline.get(), 6), SituTimelineStatus_Error);
  EXPECT_THAT(situTimelineGetLastError(), HasSubstr("at 7 and cannot go back to 6"));
  EXPECT_EQ(timeline.value(), 7);
}

TEST_F(HostTimeline, OpenKeepsItsOwnDescriptorWhichExecCloses) {
  UniqueFD fd = storedTimeline({kSitu, kTime, 1, 0, 3, 0, 1});
  const Timeline timeline(fd.Get());
  EXPECT_NE(timeline.fd(), fd.Get());
  EXPECT_TRUE(isSameFile(timeline.fd(), fd.Get()));
  fd = {};
  EXPECT_EQ(fcntl(timeline.fd(), F_GETFD), FD_CLOEXEC);
  EXPECT_EQ(timeline.value(), 3);
}

TEST_F(HostTimeline, WakesEveryWaiter) {
  const Timeline timeline;
  std::atomic<int> reached = 0;
  std::vector<std::thread> waiters;
  for (uint64_t value = 1; value <= 8; ++value) {
    waiters.emplace_back([&, value] { reached += timeline.wait(value) == kReached && timeline.value() >= value; });
  }
  for (uint64_t value = 2; value <= 8; value += 2) EXPECT_TRUE(timeline.signal(value));
  for (std::thread& waiter : waiters) waiter.join();
  EXPECT_EQ(reached, 8);
}

TEST_F(HostTimeline, OrdersWritesBetweenProcesses) {
  constexpr uint32_t kRounds = 1000;
  const Pages shared(pageSize(), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS);
  const Timeline ping, pong;
  Child child([&] {
    for (uint32_t round = 1; round <= kRounds; ++round) {
      if (ping.wait(round) != kReached) return 1;
      shared.data()[1] += shared.data()[0];
      if (!pong.signal(round)) return 2;
    }
    return 0;
  });
  for (uint32_t round = 1; round <= kRounds; ++round) {
    shared.data()[0] = round;
    ASSERT_TRUE(ping.signal(round));
    ASSERT_EQ(pong.wait(round), kReached);
    ASSERT_EQ(shared.data()[1], round * (round + 1) / 2);
  }
  EXPECT_EQ(child.join(), 0);
}

TEST_F(HostTimeline, FailIsFinalAndKeepsWhatWasReached) {
  const Timeline timeline;
  ASSERT_TRUE(timeline.signal(2));
  std::thread waiter([&] { EXPECT_EQ(timeline.wait(3), kAbandoned); });
  situTimelineFail(timeline.get());
  waiter.join();
  EXPECT_EQ(timeline.poll(2), kReached);
  EXPECT_FALSE(timeline.signal(3));
  EXPECT_THAT(situTimelineGetLastError(), HasSubstr("abandoned"));
  EXPECT_FALSE(timeline.becomeSignaller());
  EXPECT_EQ(timeline.value(), 2);
}

TEST_F(HostTimeline, AWaiterFindsOutThatTheSignallerWasKilled) {
  const Timeline timeline;
  const auto signaller = startSignaller(timeline, [&] { timeline.signal(1); });
  EXPECT_EQ(timeline.poll(2), kTimedOut);
  std::thread killer([&] { signaller->kill(); });
  EXPECT_EQ(timeline.wait(2), kAbandoned);
  killer.join();
  EXPECT_THAT(situTimelineGetLastError(), HasSubstr("died"));
  EXPECT_EQ(timeline.poll(1), kReached);
}

TEST_F(HostTimeline, AStoppedSignallerIsNotDead) {
  const Timeline timeline;
  const auto signaller = startSignaller(timeline);
  ASSERT_EQ(kill(signaller->pid(), SIGSTOP), 0);
  EXPECT_EQ(situTimelineWait(timeline.get(), 1, 300'000'000), kTimedOut);
  signaller->kill();
  EXPECT_EQ(timeline.poll(1), kAbandoned);
}

TEST_F(HostTimeline, IsAbandonedWhenTheSignallerReleasesItsLastHandleThoughItsChildLives) {
  Timeline first;
  Timeline second(first.fd());
  const UniqueFD kept(dup(first.fd()));
  const Child heir([] { return pause(); });
  first.release();
  EXPECT_EQ(Child([&] { return second.poll(1); }).join(), kTimedOut);
  second.release();
  EXPECT_EQ(Timeline(kept.Get()).poll(1), kAbandoned);
}

TEST_F(HostTimeline, TheDeathOfAWaiterChangesNothing) {
  const Timeline timeline;
  Child([&] { return timeline.wait(1); }).kill();
  EXPECT_EQ(Child([&] { return timeline.poll(1); }).join(), kTimedOut);
  EXPECT_TRUE(timeline.signal(1));
}

TEST_F(HostTimeline, AProcessThatLostTheRoleMustTakeItBackBeforeItSignals) {
  const Timeline timeline;
  const auto usurper = startSignaller(timeline);
  EXPECT_FALSE(timeline.signal(1));
  EXPECT_THAT(situTimelineGetLastError(), HasSubstr("Another process has become the signaller"));
  EXPECT_EQ(timeline.value(), 0);
  ASSERT_TRUE(timeline.becomeSignaller());
  usurper->kill();
  EXPECT_EQ(Child([&] { return timeline.poll(1); }).join(), kTimedOut);
  EXPECT_TRUE(timeline.signal(1));
}

TEST_F(HostTimeline, NullHandlesAreErrors) {
  EXPECT_EQ(situTimelineSignal(nullptr, 1), SituTimelineStatus_Error);
  EXPECT_EQ(situTimelineWait(nullptr, 1, 0), SituTimelineStatus_Error);
  EXPECT_EQ(situTimelineBecomeSignaller(nullptr), SituTimelineStatus_Error);
  EXPECT_THAT(situTimelineGetLastError(), HasSubstr("null"));
  EXPECT_EQ(situTimelineGetFD(nullptr), -1);
  EXPECT_EQ(situTimelineGetValue(nullptr), 0);
  situTimelineFail(nullptr);
  situTimelineRelease(nullptr);
  std::thread([] { EXPECT_STREQ(situTimelineGetLastError(), ""); }).join();
}

TEST_F(HostTimeline, OpenNamesWhatIsWrongWithADescriptor) {
  const Words header = {kSitu, kTime, 1, 0, 0, 0, 1};
  EXPECT_THAT(whyNoTimeline(-1), HasSubstr("not open"));
  EXPECT_THAT(whyNoTimeline(closedDescriptor()), HasSubstr("not open"));
  EXPECT_THAT(whyNoTimeline(SocketPair().near.Get()), HasSubstr("not a memfd"));
  EXPECT_THAT(whyNoTimeline(storedTimeline(header, 4096, 0).Get()), HasSubstr("not sealed"));
  EXPECT_THAT(whyNoTimeline(storedTimeline(header, 64).Get()), HasSubstr("64 bytes, not 4096"));
  EXPECT_THAT(whyNoTimeline(makeMemfd(4096).Get()), HasSubstr("SITUTIME"));
  EXPECT_THAT(whyNoTimeline(storedTimeline({kSitu, kTime, 2}).Get()), HasSubstr("version 2"));
  EXPECT_THAT(whyNoTimeline(reopen(storedTimeline(header).Get(), O_RDONLY).Get()), HasSubstr("writable"));
}

TEST_F(HostTimeline, CreateSaysWhenDescriptorsRunOut) {
  for (int spare = 0; spare < 2; ++spare) {
    const DescriptorShortage shortage(spare);
    EXPECT_EQ(situTimelineCreate(), nullptr);
    EXPECT_NE(std::strstr(situTimelineGetLastError(), "Too many open files"), nullptr) << situTimelineGetLastError();
  }
}

TEST_F(HostTimeline, WritesLayoutVersion1) {
  const Timeline timeline;
  ASSERT_TRUE(timeline.signal(0x1122334455667788));
  Words expected = {kSitu, kTime, 1, 1, 0x55667788, 0x11223344, 1};
  expected.resize(1024);
  EXPECT_EQ(readWords(timeline.fd(), 0, 1024), expected);
  EXPECT_EQ(fcntl(timeline.fd(), F_GET_SEALS), F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL);
  EXPECT_EQ(lockByte(timeline.fd(), F_OFD_GETLK, 1), F_WRLCK);
  EXPECT_EQ(lockByte(timeline.fd(), F_OFD_GETLK, 2), F_UNLCK);

  const auto next = startSignaller(timeline);
  EXPECT_EQ(readWords(timeline.fd(), kTicketWord * 4, 1), Words{2});
  EXPECT_EQ(lockByte(timeline.fd(), F_OFD_GETLK, 2), F_WRLCK);
  situTimelineFail(timeline.get());
  EXPECT_EQ(readWords(timeline.fd(), kTicketWord * 4, 1), Words{0});
}

TEST_F(HostTimeline, FollowsASignallerWrittenFromTheManualAlone) {
  const UniqueFD fd = storedTimeline({kSitu, kTime, 1, 0, 41, 1, 9});
  UniqueFD life = reopen(fd.Get(), O_RDWR);
  ASSERT_EQ(lockByte(life.Get(), F_OFD_SETLK, 9), F_WRLCK);
  const Pages page(4096, PROT_READ | PROT_WRITE, MAP_SHARED, fd.Get());
  const Timeline timeline(fd.Get());
  constexpr uint64_t kStored = (uint64_t{1} << 32) + 41;
  EXPECT_EQ(timeline.value(), kStored);
  EXPECT_EQ(timeline.poll(kStored + 1), kTimedOut);

  std::thread waiter([&] { EXPECT_EQ(timeline.wait(kStored + 1), kReached); });
  uint32_t* futex = page.data() + kWakeWord;
  EXPECT_TRUE(eventually([&] { return syscall(SYS_futex, futex, FUTEX_WAKE, INT_MAX) == 1; }));
  std::atomic_ref(*reinterpret_cast<uint64_t*>(page.data() + kValueWord)) = kStored + 1;
  ++std::atomic_ref(*futex);
  syscall(SYS_futex, futex, FUTEX_WAKE, INT_MAX);
  waiter.join();

  life = {};
  EXPECT_EQ(timeline.poll(kStored + 2), kAbandoned);
  EXPECT_EQ(page.data()[kTicketWord], 0);
}

}  // namespace
}  // namespace situ::test
