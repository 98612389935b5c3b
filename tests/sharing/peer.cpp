#include "sharing/peer.h"

#include <algorithm>
#include <cstdio>
#include <span>

namespace situ::test {
namespace {

constexpr const char* kPeerFlag = "--peer";
constexpr uint32_t kTurnsBetweenCounts = 500;

PeerEnd checkTurn(std::span<const uint32_t> words, uint32_t turn) {
  const auto wrong = std::find_if(words.begin(), words.end(), [&](uint32_t word) { return word != turn; });
  if (wrong == words.end()) return kPeerFinished;
  std::fprintf(stderr, "At turn %u, word %td is %u.\n", turn, wrong - words.begin(), *wrong);
  return kPeerTookWrongData;
}

class HostPeer {
 public:
  explicit HostPeer(const MemoryHandle& memory)
      : pages_(memory.size, PROT_READ | PROT_WRITE, MAP_SHARED, memory.fd.Get()) {}

  Message start(uint32_t turn, const Message&) const {
    Message next;
    next.AddFence(done_.get(), turn + 1);
    return next;
  }

  PeerEnd complete(uint32_t turn, const Message& previous) const {
    for (const FenceHandle& fence : previous.fences) {
      const SituTimelineStatus status = Timeline(fence.fd.Get()).wait(fence.value);
      if (status == SituTimelineStatus_Abandoned) return kPeerSawSignallerDie;
      if (status != SituTimelineStatus_Success) return kPeerFailed;
    }
    const std::span words(pages_.data(), pages_.size() / 4);
    if (const PeerEnd end = checkTurn(words, turn)) return end;
    for (uint32_t& word : words) ++word;
    return done_.signal(turn + 1) ? kPeerFinished : kPeerFailed;
  }

  void settle() const {}

 private:
  Pages pages_;
  Timeline done_;
};

class DevicePeer : SharingDevice {
 public:
  DevicePeer(const MemoryHandle& memory, FenceKind fence)
      : SharingDevice(create(
            {.features = {{featureOf(memory.type), featureOf(fence)}}, .adapter = requestAdapter(createInstance())})),
        shared_(ImportMemory(device, memory)),
        found_(createBuffer(memory.size, kReadbackUsage)) {
    allowLoss();
  }

  Message start(uint32_t, const Message& previous) const {
    Message next;
    BeginAccess(device, shared_.memory, shared_.buffer, previous);
    submit(encodeCopy(shared_.buffer, 0, found_, 0, found_.GetSize()));
    increment(shared_.buffer);
    EndAccess(shared_.memory, shared_.buffer, &next);
    return next;
  }

  PeerEnd complete(uint32_t turn, const Message&) const {
    if (const auto mapped = map(found_, wgpu::MapMode::Read); mapped.status != wgpu::MapAsyncStatus::Success) {
      return says(mapped.message, "signaller") ? kPeerSawSignallerDie : kPeerFailed;
    }
    const PeerEnd end =
        checkTurn({static_cast<const uint32_t*>(found_.GetConstMappedRange()), found_.GetSize() / 4}, turn);
    found_.Unmap();
    return end;
  }

  void settle() const {
    workDone();
    device.Tick();
  }

 private:
  Shared shared_;
  wgpu::Buffer found_;
};

template <typename Peer>
PeerEnd takeTurns(const Peer& peer, const PeerPlan& plan, int socket) {
  const auto descriptorsAtRest = [&] {
    peer.settle();
    return openDescriptorCount();
  };
  size_t descriptors = 0;
  for (uint32_t turn = plan.firstTurn; turn < plan.endTurn; turn += 2) {
    {
      Message previous;
      if (turn > 0 && !Receive(socket, &previous)) return kPeerSawSocketClose;
      // If the other is gone, what matters is how this turn ends, and the next Receive says the rest.
      static_cast<void>(Send(socket, peer.start(turn, previous)));
      if (const PeerEnd end = peer.complete(turn, previous)) return end;
    }
    if (turn / 2 == 1) descriptors = descriptorsAtRest();
    const bool counts = turn / 2 % kTurnsBetweenCounts == kTurnsBetweenCounts - 1 || turn + 2 >= plan.endTurn;
    if (counts && !eventually([&] { return descriptorsAtRest() <= descriptors; }, std::chrono::seconds(5))) {
      std::fprintf(stderr, "At turn %u, %zu descriptors are open, not %zu.\n", turn, descriptorsAtRest(), descriptors);
      return kPeerLeakedDescriptors;
    }
  }
  std::printf("Peer %u: %zu descriptors at its second turn, %zu at its last.\n", plan.firstTurn, descriptors,
              descriptorsAtRest());
  return kPeerFinished;
}

PeerEnd runPeer(const PeerPlan& plan, int socket) {
  Message setup;
  if (!Receive(socket, &setup)) return kPeerFailed;
  if (plan.fence != kNoFence) return takeTurns(DevicePeer(*setup.memory, plan.fence), plan, socket);
  const PeerEnd end = takeTurns(HostPeer(*setup.memory), plan, socket);
  return mappingCount("libvulkan") > 0 ? kPeerLoadedVulkan : end;
}

}  // namespace

std::unique_ptr<Child> startPeer(const PeerPlan& plan, int socket) {
  const std::string arguments[] = {std::to_string(static_cast<uint32_t>(plan.fence)), std::to_string(plan.firstTurn),
                                   std::to_string(plan.endTurn)};
  return std::make_unique<Child>([&] {
    dup2(socket, STDIN_FILENO);
    return execl("/proc/self/exe", "peer", kPeerFlag, arguments[0].c_str(), arguments[1].c_str(), arguments[2].c_str(),
                 nullptr);
  });
}

}  // namespace situ::test

int main(int argc, char** argv) {
  using namespace situ::test;
  if (argc == 5 && std::string_view(argv[1]) == kPeerFlag) {
    const auto number = [&](int index) { return static_cast<uint32_t>(std::stoul(argv[index])); };
    const PeerEnd end = runPeer({static_cast<FenceKind>(number(2)), number(3), number(4)}, STDIN_FILENO);
    return testing::Test::HasFailure() ? kPeerFailed : end;
  }
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
