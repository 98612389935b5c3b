// One of two processes that take turns on a buffer. At turn N every word must be N, and the peer makes it N + 1.
//
// A peer passes the turn on before it has done its work, so only the fence keeps the other from a half-written buffer.
#pragma once

#include "sharing/fixture.h"

namespace situ::test {

struct PeerPlan {
  // kNoFence for a peer that has no device: it works on the CPU, and its fences are host timelines.
  FenceKind fence;
  uint32_t firstTurn;
  uint32_t endTurn;
};

// Exit codes.
enum PeerEnd {
  kPeerFinished = 0,
  kPeerSawSocketClose = 10,
  kPeerSawSignallerDie = 11,
  kPeerTookWrongData = 12,
  kPeerLeakedDescriptors = 13,
  kPeerLoadedVulkan = 14,
  kPeerFailed = 15,
};

// Runs this program anew as a peer. The first message on the socket brings the memory.
std::unique_ptr<Child> startPeer(const PeerPlan& plan, int socket);

}  // namespace situ::test
