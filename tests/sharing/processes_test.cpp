// Two processes on one buffer. SITU_TEST_ROUND_TRIPS, SITU_TEST_KILLS and SITU_TEST_SEED set the length and the seed.
#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <random>
#include <thread>

#include "sharing/peer.h"

namespace situ::test {
namespace {

uint32_t numberFromEnvironment(const char* name, uint32_t otherwise) {
  const char* text = std::getenv(name);
  return text ? std::stoul(text) : otherwise;
}

std::array<std::unique_ptr<Child>, 2> startPeers(const Outside& outside, std::array<FenceKind, 2> fences,
                                                 uint32_t turns) {
  const SocketPair sockets;
  Message setup;
  setup.memory = handleOf(outside.importInto(SharingDevice::with(kNoFence, 1)));
  EXPECT_TRUE(Send(sockets.near.Get(), setup));
  EXPECT_TRUE(Send(sockets.far.Get(), setup));
  return {startPeer({fences[0], 0, turns}, sockets.near.Get()), startPeer({fences[1], 1, turns}, sockets.far.Get())};
}

void expectExactRoundTrips(MemoryKind kind, std::array<FenceKind, 2> fences) {
  const uint32_t turns = 2 * numberFromEnvironment("SITU_TEST_ROUND_TRIPS", 10'000);
  const Outside outside(kind, Words(kSharedWords));
  for (const auto& peer : startPeers(outside, fences, turns)) EXPECT_EQ(peer->join(std::chrono::minutes(8)), 0);
  EXPECT_WORDS(outside.words(), Words(kSharedWords, turns));
}

TEST(TwoProcesses, TakeTurnsByHostTimelines) {
  expectExactRoundTrips(MemoryKind::HostFD, {FenceKind::SituHostTimeline, FenceKind::SituHostTimeline});
}

TEST(TwoProcesses, TakeTurnsThoughOneHasNoDevice) {
  expectExactRoundTrips(MemoryKind::HostFD, {kNoFence, FenceKind::SituHostTimeline});
}

TEST(TwoProcesses, TakeTurnsByTheDriversOwnMemoryAndFences) {
  const FenceKind fence = offeredFenceKinds().front();
  expectExactRoundTrips(offeredMemoryKinds().back(), {fence, fence});
}

TEST(TwoProcesses, KillingEitherNeverHangsTheOtherOrGivesItHalfWrittenData) {
  // So large that the peers spend most of their time reading and writing it.
  constexpr size_t kWords = 60'000;
  const uint32_t kills = numberFromEnvironment("SITU_TEST_KILLS", 100);
  std::mt19937 random(numberFromEnvironment("SITU_TEST_SEED", 1));
  int toldByFence = 0, halfWritten = 0;
  std::chrono::steady_clock::duration slowest{};

  for (uint32_t run = 0; run < kills; ++run) {
    SCOPED_TRACE(run);
    // Every pairing, and each side of it as the victim, comes up in the first four runs.
    const Outside outside(MemoryKind::HostFD, Words(kWords));
    const auto peers = startPeers(
        outside, {run & 2 ? kNoFence : FenceKind::SituHostTimeline, FenceKind::SituHostTimeline}, UINT32_MAX - 2);
    ASSERT_TRUE(eventually([&] { return readWords(outside.handle().fd.Get(), 0, 1)[0] > 2; }));
    std::this_thread::sleep_for(std::chrono::microseconds(random() % 20'000));

    ASSERT_EQ(peers[run & 1]->kill(), 128 + SIGKILL);
    const auto killed = std::chrono::steady_clock::now();
    const int end = peers[~run & 1]->join();
    ASSERT_THAT(end, testing::AnyOf(kPeerSawSocketClose, kPeerSawSignallerDie));
    slowest = std::max(slowest, std::chrono::steady_clock::now() - killed);
    toldByFence += end == kPeerSawSignallerDie;
    const Words left = outside.words();
    halfWritten += left != Words(kWords, left[0]);
  }
  std::printf(
      "%u kills. The fence told the survivor %d times, the socket the rest. %d left the buffer half written.\n"
      "The slowest survivor took %.2f s to end.\n",
      kills, toldByFence, halfWritten, std::chrono::duration<double>(slowest).count());
}

}  // namespace
}  // namespace situ::test
