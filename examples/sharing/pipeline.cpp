// Three processes work on a ring of shared buffers, and no byte of a frame passes through a socket.
//
//   producer (no device) --> kernel --> consumer (no device)
//       ^--------------- free slots ---------'
//
// A message names a slot and the fence to wait for. Each stage passes a slot on before its own work is done, so the
// three overlap, and the fences alone keep them in order.
#include <situ/socket.h>
#include <situ/timeline.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include <array>
#include <span>

#include "compute.h"

namespace {

constexpr uint32_t kSlots = 4;
constexpr uint32_t kFrames = 100;
constexpr uint32_t kFrameWords = 1 << 16;
constexpr size_t kFrameBytes = kFrameWords * sizeof(uint32_t);

uint32_t sample(uint32_t frame, uint32_t index) { return frame * 1000 + index; }

void send(int socket, const situ::Message& message) {
  if (const situ::SocketStatus status = situ::Send(socket, message); !status) fail(status.message);
}

situ::Message receive(int socket) {
  situ::Message message;
  if (const situ::SocketStatus status = situ::Receive(socket, &message); !status) fail(status.message);
  return message;
}

std::span<uint32_t> mapFrame(const situ::MemoryHandle& memory, int protection) {
  void* words = mmap(nullptr, kFrameBytes, protection, MAP_SHARED, memory.fd.Get(), static_cast<off_t>(memory.offset));
  if (words == MAP_FAILED) fail("Cannot map a frame.");
  return {static_cast<uint32_t*>(words), kFrameWords};
}

void waitOnTheHost(const situ::Message& message) {
  for (const situ::FenceHandle& fence : message.fences) {
    SituTimeline timeline = situTimelineOpen(fence.fd.Get());
    if (!timeline || situTimelineWait(timeline, fence.value, SITU_TIMELINE_FOREVER) != SituTimelineStatus_Success) {
      fail(situTimelineGetLastError());
    }
    situTimelineRelease(timeline);
  }
}

void produce(int fromConsumer, int toKernel) {
  SituTimeline filled = situTimelineCreate();
  if (!filled) fail(situTimelineGetLastError());
  std::array<std::span<uint32_t>, kSlots> ring;

  for (uint32_t frame = 0; frame < kFrames; ++frame) {
    situ::Message message;
    message.tag = frame < kSlots ? frame : receive(fromConsumer).tag;
    if (frame < kSlots) {
      // The seal promises the others that the pages will not vanish from under them.
      const situ::UniqueFD fd(memfd_create("frame", MFD_CLOEXEC | MFD_ALLOW_SEALING));
      if (ftruncate(fd.Get(), kFrameBytes) != 0 || fcntl(fd.Get(), F_ADD_SEALS, F_SEAL_SHRINK) != 0) {
        fail("Cannot make a frame.");
      }
      message.SetMemory(fd.Get(), 0, kFrameBytes);
      ring[frame] = mapFrame(*message.memory, PROT_READ | PROT_WRITE);
    }
    message.AddFence(filled, frame + 1);
    send(toKernel, message);

    for (uint32_t i = 0; i < kFrameWords; ++i) ring.at(message.tag)[i] = sample(frame, i);
    if (situTimelineSignal(filled, frame + 1) != SituTimelineStatus_Success) fail(situTimelineGetLastError());
  }
  for (uint32_t slot = 0; slot < kSlots; ++slot) receive(fromConsumer);
  situTimelineRelease(filled);
}

void transform(int fromProducer, int toConsumer) {
  const Compute compute(
      {wgpu::FeatureName::SituSharedBufferMemoryHostFD, wgpu::FeatureName::SituSharedFenceHostTimeline});
  struct Slot {
    wgpu::SharedBufferMemory memory;
    wgpu::Buffer buffer;
  };
  std::array<Slot, kSlots> ring;

  for (uint32_t frame = 0; frame < kFrames; ++frame) {
    situ::Message message = receive(fromProducer);
    Slot& slot = ring.at(message.tag);
    if (message.memory) {
      slot.memory = situ::ImportMemory(compute.device(), *message.memory);
      slot.buffer = slot.memory.CreateBuffer();
    }
    // None of these three blocks, whether or not the producer has filled the frame. If one fails, so does the send.
    situ::BeginAccess(compute.device(), slot.memory, slot.buffer, message);
    compute.square(slot.buffer);
    situ::EndAccess(slot.memory, slot.buffer, &message);
    send(toConsumer, message);
  }
  // To leave any sooner would abandon the fences that the consumer still waits for.
  compute.finish();
}

void consume(int fromKernel, int toProducer) {
  std::array<std::span<const uint32_t>, kSlots> ring;

  for (uint32_t frame = 0; frame < kFrames; ++frame) {
    const situ::Message message = receive(fromKernel);
    if (message.memory) ring.at(message.tag) = mapFrame(*message.memory, PROT_READ);
    waitOnTheHost(message);
    for (uint32_t i = 0; i < kFrameWords; ++i) {
      if (ring.at(message.tag)[i] != sample(frame, i) * sample(frame, i)) fail("A frame is wrong.");
    }
    situ::Message freed;
    freed.tag = message.tag;
    send(toProducer, freed);
  }
  std::printf("%u frames of %zu KiB went through %u shared buffers, and every word is right.\n", kFrames,
              kFrameBytes / 1024, kSlots);
}

}  // namespace

int main() {
  constexpr std::array kStages = {produce, transform, consume};
  struct Link {
    situ::UniqueFD in, out;
  };
  std::array<Link, kStages.size()> links;  // links[i] leads to stage i
  for (Link& link : links) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0) fail("Cannot make a socket.");
    link = {situ::UniqueFD(ends[0]), situ::UniqueFD(ends[1])};
  }

  // A device does not survive a fork, so the processes part before there is one.
  for (size_t stage = 0; stage < kStages.size(); ++stage) {
    const pid_t child = fork();
    if (child < 0) fail("Cannot start a process.");
    if (child > 0) continue;
    const situ::UniqueFD in = std::move(links[stage].in);
    const situ::UniqueFD out = std::move(links[(stage + 1) % links.size()].out);
    links = {};  // so that a stage sees its socket close when its neighbour dies
    kStages[stage](in.Get(), out.Get());
    return 0;
  }
  links = {};

  bool succeeded = true;
  for (int status = 0; wait(&status) > 0;) succeeded &= status == 0;
  return succeeded ? 0 : 1;
}
