// What it costs to hand a buffer from a device in one process to a device in another.
//
// Two processes take turns. At each turn a kernel adds 1 to the first and the last word, and the buffer goes to the
// other side: `shared` sends a fence, `copied` sends the bytes by readback, socket and upload. An iteration is one
// round trip, and the counter `handover` is half of it.
#include <benchmark/benchmark.h>
#include <situ/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <span>

#include "../examples/sharing/compute.h"

namespace {

// Readback, socket and upload overlap chunk by chunk, and need no second copy of the whole buffer.
constexpr uint64_t kChunkBytes = 4 << 20;
// A multiple of every driver's binding alignment.
constexpr uint64_t kEdgeBytes = 256;

constexpr const char* kTouchKernel = R"(
  @group(0) @binding(0) var<storage, read_write> head: array<u32, 64>;
  @group(0) @binding(1) var<storage, read_write> tail: array<u32, 64>;
  @compute @workgroup_size(1) fn main() { head[0] += 1; tail[63] += 1; })";

enum class Way { Shared, Copied };

struct Plan {
  Way way;
  uint64_t size;
  int64_t roundTrips;
};

int peerSocket = -1;

void sendBytes(const void* bytes, size_t size) {
  if (send(peerSocket, bytes, size, MSG_NOSIGNAL) != static_cast<ssize_t>(size)) fail("The other process is gone.");
}

bool receiveBytes(void* bytes, size_t size) {
  return recv(peerSocket, bytes, size, MSG_WAITALL) == static_cast<ssize_t>(size);
}

void require(const situ::SocketStatus& status) {
  if (!status) fail(status.message);
}

uint32_t initialWord(uint64_t index) { return static_cast<uint32_t>(index) * 2654435761U; }

// One process's end of the exchange. The first side starts with the buffer.
class Side {
 public:
  Side(const Plan& plan, bool first) : plan_(plan), chunk_(std::min(plan.size, kChunkBytes) / 4) {
    using Usage = wgpu::BufferUsage;
    const wgpu::BufferDescriptor whole{.usage = Usage::Storage | Usage::CopySrc | Usage::CopyDst, .size = plan.size};
    if (plan.way == Way::Shared) memory_ = first ? allocateAndSend() : receiveMemory();
    buffer_ = memory_ ? memory_.CreateBuffer(&whole) : device_.CreateBuffer(&whole);
    const wgpu::BufferDescriptor readback{.usage = Usage::MapRead | Usage::CopyDst, .size = chunkBytes()};
    readback_ = device_.CreateBuffer(&readback);

    const wgpu::BindGroupEntry edges[] = {
        {.binding = 0, .buffer = buffer_, .size = kEdgeBytes},
        {.binding = 1, .buffer = buffer_, .offset = plan.size - kEdgeBytes, .size = kEdgeBytes}};
    const wgpu::BindGroupDescriptor group{.layout = pipeline_.GetBindGroupLayout(0), .entryCount = 2, .entries = edges};
    edges_ = device_.CreateBindGroup(&group);
    if (first) fill();
  }

  void touchAndGive() {
    const wgpu::CommandEncoder encoder = device_.CreateCommandEncoder();
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.SetPipeline(pipeline_);
    pass.SetBindGroup(0, edges_);
    pass.DispatchWorkgroups(1);
    pass.End();
    submit(encoder);
    if (plan_.way == Way::Copied) {
      return readChunks([](uint64_t, std::span<const uint32_t> words) { sendBytes(words.data(), words.size_bytes()); });
    }
    situ::Message message;
    situ::EndAccess(memory_, buffer_, &message);
    require(situ::Send(peerSocket, message));
    // Otherwise the two would only queue up work, and the time would leave out the fences.
    compute_.finish();
  }

  void take() {
    if (plan_.way == Way::Shared) {
      situ::Message message;
      require(situ::Receive(peerSocket, &message));
      situ::BeginAccess(device_, memory_, buffer_, message);
      return;
    }
    for (uint64_t offset = 0; offset < plan_.size; offset += chunkBytes()) {
      if (!receiveBytes(chunk_.data(), chunkBytes())) fail("The other process is gone.");
      queue_.WriteBuffer(buffer_, offset, chunk_.data(), chunkBytes());
    }
  }

  bool holdsResultOf(uint32_t turns) {
    bool right = true;
    readChunks([&](uint64_t index, std::span<const uint32_t> words) {
      for (const uint32_t word : words) {
        const bool touched = index == 0 || index == plan_.size / 4 - 1;
        right &= word == initialWord(index++) + (touched ? turns : 0);
      }
    });
    return right;
  }

  wgpu::SituBufferBacking backing() const { return buffer_.SituGetBacking(); }

 private:
  uint64_t chunkBytes() const { return chunk_.size() * 4; }

  wgpu::SharedBufferMemory allocateAndSend() const {
    wgpu::SituSharedBufferMemoryAllocationDescriptor allocation;
    allocation.type = wgpu::SituSharedBufferMemoryType::HostFD;
    allocation.size = plan_.size;
    const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &allocation};
    wgpu::SharedBufferMemory memory = device_.CreateSharedBufferMemory(&descriptor);
    situ::Message message;
    message.SetMemory(memory);
    require(situ::Send(peerSocket, message));
    return memory;
  }

  wgpu::SharedBufferMemory receiveMemory() const {
    situ::Message message;
    require(situ::Receive(peerSocket, &message));
    return situ::ImportMemory(device_, message.memory.value());
  }

  void fill() {
    if (memory_) situ::BeginAccess(device_, memory_, buffer_, {});
    for (uint64_t offset = 0; offset < plan_.size; offset += chunkBytes()) {
      for (size_t i = 0; i < chunk_.size(); ++i) chunk_[i] = initialWord(offset / 4 + i);
      queue_.WriteBuffer(buffer_, offset, chunk_.data(), chunkBytes());
      compute_.finish();
    }
  }

  void submit(const wgpu::CommandEncoder& encoder) const {
    const wgpu::CommandBuffer commands = encoder.Finish();
    queue_.Submit(1, &commands);
  }

  // Gives each chunk with the index of its first word.
  template <typename Use>
  void readChunks(Use use) {
    for (uint64_t offset = 0; offset < plan_.size; offset += chunkBytes()) {
      const wgpu::CommandEncoder encoder = device_.CreateCommandEncoder();
      encoder.CopyBufferToBuffer(buffer_, offset, readback_, 0, chunkBytes());
      submit(encoder);
      compute_.wait(readback_.MapAsync(wgpu::MapMode::Read, 0, chunkBytes(), wgpu::CallbackMode::WaitAnyOnly,
                                       [](wgpu::MapAsyncStatus status, wgpu::StringView message) {
                                         if (status != wgpu::MapAsyncStatus::Success) fail(message);
                                       }));
      use(offset / 4, {static_cast<const uint32_t*>(readback_.GetConstMappedRange()), chunk_.size()});
      readback_.Unmap();
    }
  }

  const Plan plan_;
  std::vector<uint32_t> chunk_;
  const Compute compute_{
      {wgpu::FeatureName::SituSharedBufferMemoryHostFD, wgpu::FeatureName::SituSharedFenceHostTimeline}};
  const wgpu::Device device_ = compute_.device();
  const wgpu::Queue queue_ = device_.GetQueue();
  const wgpu::ComputePipeline pipeline_ = compute_.compile(kTouchKernel);
  wgpu::SharedBufferMemory memory_;
  wgpu::Buffer buffer_, readback_;
  wgpu::BindGroup edges_;
};

void answerUntilTheSocketCloses() {
  for (Plan plan = {}; receiveBytes(&plan, sizeof plan);) {
    Side side(plan, false);
    for (int64_t trip = 0; trip < plan.roundTrips; ++trip) {
      side.take();
      side.touchAndGive();
    }
  }
}

void handover(benchmark::State& state, Way way, uint64_t size) {
  // The first round trip, which compiles the kernel and faults pages in, is not timed.
  const Plan plan{way, size, static_cast<int64_t>(state.max_iterations) + 1};
  sendBytes(&plan, sizeof plan);
  Side side(plan, true);
  side.touchAndGive();
  side.take();
  for ([[maybe_unused]] auto iteration : state) {
    side.touchAndGive();
    side.take();
  }
  if (!side.holdsResultOf(2 * plan.roundTrips)) fail("The buffer holds the wrong words.");
  using Counter = benchmark::Counter;
  state.counters["handover"] = Counter(2, Counter::kIsIterationInvariantRate | Counter::kInvert);
  if (side.backing() == wgpu::SituBufferBacking::SharedCopy) state.SetLabel("this driver copies shared memory");
}

// Fixed counts, as each trial run would fill a gigabyte anew.
BENCHMARK_CAPTURE(handover, shared_4KiB, Way::Shared, 4 << 10)->Iterations(5000)->UseRealTime();
BENCHMARK_CAPTURE(handover, shared_1GiB, Way::Shared, 1 << 30)->Iterations(5000)->UseRealTime();
BENCHMARK_CAPTURE(handover, copied_4KiB, Way::Copied, 4 << 10)->Iterations(5000)->UseRealTime();
BENCHMARK_CAPTURE(handover, copied_1GiB, Way::Copied, 1 << 30)->Iterations(2)->UseRealTime();

}  // namespace

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;

  // A device does not survive a fork, so the processes part before there is one.
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) fail("Cannot make a socket.");
  const pid_t child = fork();
  if (child < 0) fail("Cannot start a process.");
  peerSocket = ends[child == 0];
  close(ends[child != 0]);
  if (child == 0) {
    answerUntilTheSocketCloses();
    return 0;
  }
  benchmark::RunSpecifiedBenchmarks();
  close(peerSocket);
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0 ? 0 : 1;
}
