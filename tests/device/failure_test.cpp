// Fails each Vulkan call in turn, through a scenario that touches every feature.
#include <situ/file.h>

#include <deque>

#include "device/sharing.h"
#include "imitate/handles.h"

namespace situ::test {
namespace {

// Goes on whatever fails. A step that gives no error on a live device must give the right data.
class Scenario {
 public:
  explicit Scenario(wgpu::Adapter adapter) {
    gpu_.instance = adapter.GetInstance();
    gpu_.adapter = std::move(adapter);
  }

  void run() {
    if (requestDevice()) {
      for (const auto step : {&Scenario::compile, &Scenario::uploadAndDispatch, &Scenario::indirectAndTimestamps,
                              &Scenario::hostPointer, &Scenario::file, &Scenario::share, &Scenario::leaveWorkPending}) {
        (this->*step)();
      }
    }
    increment_ = nullptr;
    gpu_.queue = nullptr;
    gpu_.device = nullptr;
    gpu_.instance.ProcessEvents();
    for (const Expected& expected : callbacks_) EXPECT_EQ(expected.calls, expected.times) << expected.what;
  }

  // Whether the program was told of a failure in any way.
  bool reported() const { return reports_ != 0; }

 private:
  struct Expected {
    explicit Expected(const char* what) : what(what) {}

    const char* what;
    int times = 1;
    std::atomic<int> calls = 0;
  };

  std::atomic<int>& expectOnce(const char* what) { return callbacks_.emplace_back(what).calls; }

  bool requestDevice() {
    wgpu::SupportedFeatures features;
    gpu_.adapter.GetFeatures(&features);
    wgpu::DeviceDescriptor descriptor;
    descriptor.requiredFeatureCount = features.featureCount;
    descriptor.requiredFeatures = features.features;
    descriptor.SetUncapturedErrorCallback(
        [](const wgpu::Device&, wgpu::ErrorType, wgpu::StringView message) { ADD_FAILURE() << message; });
    descriptor.SetDeviceLostCallback(
        Mode::AllowProcessEvents,
        [this, &calls = expectOnce("lost")](const wgpu::Device&, wgpu::DeviceLostReason reason, wgpu::StringView text) {
          ++calls;
          if (reason == wgpu::DeviceLostReason::Destroyed) return;
          EXPECT_TRUE(says(text, "memory|lost"));
          lost_ = true;
          ++reports_;
        });
    gpu_.wait(gpu_.adapter.RequestDevice(&descriptor, Mode::WaitAnyOnly,
                                         [this, &calls = expectOnce("device")](auto, wgpu::Device device, auto) {
                                           ++calls;
                                           gpu_.device = std::move(device);
                                         }));
    if (gpu_.device) gpu_.queue = gpu_.device.GetQueue();
    return gpu_.device != nullptr;
  }

  // Whether the calls and their work succeeded. Validation errors may only follow from a failed allocation.
  bool attempt(const std::function<void()>& calls) {
    gpu_.device.PushErrorScope(wgpu::ErrorFilter::Validation);
    gpu_.device.PushErrorScope(wgpu::ErrorFilter::Internal);
    gpu_.device.PushErrorScope(wgpu::ErrorFilter::OutOfMemory);
    calls();
    const bool done = gpu_.workDone().status == wgpu::QueueWorkDoneStatus::Success;
    bool failed = false;
    for (int scope = 0; scope < 3; ++scope) {
      gpu_.wait(gpu_.device.PopErrorScope(Mode::WaitAnyOnly, [&](auto, wgpu::ErrorType type, wgpu::StringView text) {
        if (type == wgpu::ErrorType::NoError) return;
        failed = true;
        if (type == wgpu::ErrorType::Validation) {
          EXPECT_TRUE(reported()) << text;
        } else {
          EXPECT_TRUE(says(text, "memory"));
          ++reports_;
        }
      }));
    }
    gpu_.instance.ProcessEvents();
    EXPECT_TRUE(done || lost_);
    return !failed && !lost_;
  }

  void expectWords(const wgpu::Buffer& buffer, const Words& expected) {
    Words words(expected.size());
    bool mapped = false;
    const bool succeeded = attempt([&] {
      const wgpu::Buffer readback = gpu_.createBuffer(4 * words.size(), kReadbackUsage);
      gpu_.submit(gpu_.encodeCopy(buffer, 0, readback, 0, 4 * words.size()));
      gpu_.wait(readback.MapAsync(MapMode::Read, 0, 4 * words.size(), Mode::WaitAnyOnly,
                                  [&, &calls = expectOnce("map")](MapStatus status, wgpu::StringView) {
                                    ++calls;
                                    mapped = status == MapStatus::Success;
                                  }));
      if (mapped) readback.ReadMappedRange(0, words.data(), 4 * words.size());
    });
    EXPECT_TRUE(mapped || !succeeded);
    if (succeeded) {
      EXPECT_WORDS(words, expected);
    }
  }

  void addOne(const wgpu::Buffer& buffer) { gpu_.submit(gpu_.encodeDispatch(increment_, {{buffer, 0, 8}}, 2)); }

  void compile() {
    attempt([&] {
      PipelineOutcome outcome;
      gpu_.wait(createPipelineAsync(gpu_, kIncrementKernel, outcome));
      increment_ = outcome.pipeline;
      if (increment_) return;
      EXPECT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::InternalError);
      EXPECT_TRUE(says(outcome.message, "memory"));
      ++reports_;
      increment_ = gpu_.createPipeline(kIncrementKernel);
    });
  }

  void uploadAndDispatch() {
    wgpu::Buffer large;
    const bool succeeded = attempt([&] {
      const wgpu::BufferDescriptor labelled{.label = "large", .usage = kDataUsage, .size = 40 * kMiB};
      large = gpu_.device.CreateBuffer(&labelled);
      for (const Usage usage : {kDataUsage, kUploadUsage}) {
        const wgpu::Buffer mapped = gpu_.createBuffer(4, usage, true);
        if (!mapped) {
          ++reports_;
          return large.Destroy();
        }
        mapped.WriteMappedRange(0, Words{5}.data(), 4);
        mapped.Unmap();
        gpu_.submit(gpu_.encodeCopy(mapped, 0, large, usage == kDataUsage ? 0 : 8, 4));
      }
      gpu_.write(large, 4, {10});
      addOne(large);
    });
    if (succeeded) expectWords(large, {6, 11, 5, 0});
  }

  void indirectAndTimestamps() {
    wgpu::Buffer data;
    const bool succeeded = attempt([&] {
      data = gpu_.createBuffer(512, kDataUsage | Usage::QueryResolve);
      const wgpu::Buffer grid = gpu_.createBuffer(12, Usage::Indirect | Usage::CopyDst);
      gpu_.write(grid, 0, {2, 1, 1});
      const wgpu::PassTimestampWrites writes{.querySet = createTimestamps(gpu_.device, 2), .endOfPassWriteIndex = 0};
      const wgpu::ComputePassDescriptor descriptor{.timestampWrites = &writes};
      gpu_.submit(gpu_.encode([&](Encoder encoder) {
        const wgpu::ComputePassEncoder pass = encoder.BeginComputePass(&descriptor);
        pass.SetPipeline(increment_);
        pass.SetBindGroup(0, gpu_.createBindGroup(increment_.GetBindGroupLayout(0), {data}));
        pass.DispatchWorkgroupsIndirect(grid, 0);
        pass.End();
        encoder.ResolveQuerySet(writes.querySet, 0, 2, data, 256);
      }));
    });
    if (succeeded) expectWords(data, {1, 1, 0});
  }

  // The caller sets `times` once it knows whether creation succeeded.
  template <typename Descriptor>
  Expected& lendPages(Descriptor& descriptor) {
    pages_.write({1, 2});
    Expected& disposal = callbacks_.emplace_back("dispose");
    descriptor.pointer = pages_.data();
    descriptor.disposeCallback = [](void* calls) { ++*static_cast<std::atomic<int>*>(calls); };
    descriptor.userdata = &disposal.calls;
    return disposal;
  }

  wgpu::Buffer wrapPages() {
    wgpu::BufferHostMappedPointer pointer;
    Expected& disposal = lendPages(pointer);
    const wgpu::BufferDescriptor descriptor{.nextInChain = &pointer, .usage = kDataUsage, .size = kPage};
    wgpu::Buffer buffer = gpu_.device.CreateBuffer(&descriptor);
    disposal.times = buffer.SituGetBacking() != Backing::Invalid;
    return buffer;
  }

  void hostPointer() {
    if (attempt([&] { addOne(wrapPages()); })) {
      EXPECT_WORDS(slice(pages_.words(), 0, 2), {2, 3});
    }
  }

  void file() {
    const TempFile file(Words{1, 2});
    bool flushed = false;
    const bool succeeded = attempt([&] {
      const wgpu::Buffer buffer =
          CreateBufferFromFile(gpu_.device, file.path(), {.access = wgpu::SituFileAccess::ReadWrite});
      addOne(buffer);
      flushed = buffer.SituFlush();
    });
    EXPECT_TRUE(flushed || !succeeded);
    // A failure may lose the new words, and never the old.
    const Words words = file.words();
    EXPECT_TRUE(words == Words({2, 3}) || (!succeeded && words == Words({1, 2})));
  }

  // Two accesses: the first waits for a fence from outside, and the second for the fence that the first gave.
  void useShared(const std::function<wgpu::SharedBufferMemory()>& import, uint32_t* words) {
    const Timeline timeline = createTimeline();
    const int syncFD = imitate::createSyncFD();
    const bool succeeded = attempt([&] {
      const wgpu::SharedBufferMemory memory = import();
      const wgpu::Buffer buffer = memory.CreateBuffer();
      const bool bySyncFD = gpu_.device.HasFeature(Feature::SharedFenceSyncFD) && ++accesses_ % 2 == 0;
      beginAccess(memory, buffer,
                  bySyncFD ? importFence<wgpu::SharedFenceSyncFDDescriptor>(gpu_.device, syncFD)
                           : importTimeline(gpu_.device, timeline));
      if (words) words[0] = 7;
      addOne(buffer);
      wgpu::SharedBufferMemoryEndAccessState ended;
      memory.EndAccess(buffer, &ended);
      imitate::signalSyncFD(syncFD);
      situTimelineSignal(timeline.get(), 1);

      const bool fenced = ended.fenceCount != 0;
      beginAccess(memory, buffer, fenced ? ended.fences[0] : nullptr, fenced ? ended.signaledValues[0] : 0);
      addOne(buffer);
      endAccess(memory, buffer);
    });
    close(syncFD);
    if (succeeded && words) {
      EXPECT_EQ(words[0], 9u);
    }
  }

  void share() {
    const wgpu::Device& device = gpu_.device;
    useShared([&] { return importHostFD(device, shared_.fd, kPage); }, shared_.data());
    useShared(
        [&] {
          wgpu::SituSharedBufferMemoryHostPointerDescriptor kind;
          kind.size = kPage;
          Expected& disposal = lendPages(kind);
          wgpu::SharedBufferMemory memory = importMemory(device, kind);
          wgpu::SharedBufferMemoryProperties properties;
          memory.GetProperties(&properties);
          disposal.times = properties.size != 0;
          return memory;
        },
        pages_.data());
    if (device.HasFeature(Feature::SituSharedBufferMemoryOpaqueFD)) {
      wgpu::SituSharedBufferMemoryAllocationDescriptor kind;
      kind.type = wgpu::SituSharedBufferMemoryType::OpaqueFD;
      kind.size = kPage;
      useShared([&] { return importMemory(device, kind); }, nullptr);
    }
    if (device.HasFeature(Feature::SituSharedBufferMemoryDmaBuf)) {
      wgpu::SituSharedBufferMemoryDmaBufDescriptor kind;
      kind.fd = imitate::createDmaBuf(kind.size = kPage);
      const Pages mapping(kPage, kReadWrite, MAP_SHARED, kind.fd);
      useShared([&] { return importMemory(device, kind); }, mapping.data());
      close(kind.fd);
    }
  }

  void leaveWorkPending() {
    gpu_.device.PushErrorScope(wgpu::ErrorFilter::Validation);
    gpu_.device.PushErrorScope(wgpu::ErrorFilter::OutOfMemory);
    addOne(wrapPages());
    for (const Mode mode : {Mode::AllowProcessEvents, Mode::AllowSpontaneous}) {
      gpu_.queue.OnSubmittedWorkDone(mode, [&calls = expectOnce("work done")](auto&&...) { ++calls; });
    }
    gpu_.device.PopErrorScope(Mode::AllowProcessEvents, [this](auto, wgpu::ErrorType type, auto) {
      reports_ += type != wgpu::ErrorType::NoError;
    });
  }

  const Pages pages_{kPage};
  const SharedPages shared_{kPage};
  std::deque<Expected> callbacks_;
  TestDevice gpu_;
  wgpu::ComputePipeline increment_;
  int accesses_ = 0;
  int reports_ = 0;
  bool lost_ = false;
};

void failEachCall(imitate::Failure failure) {
  const wgpu::Adapter adapter = watchedAdapter();
  const ScopedVariable coldCache("SITU_PIPELINE_CACHE", "off");
  Scenario clean(adapter);
  clean.run();
  ASSERT_FALSE(clean.reported());
  const auto objects = imitate::holdings().objects;
  const size_t descriptors = openDescriptorCount(), threads = threadCount();

  // A sanitized build is too slow to try every call in CI.
  const char* given = std::getenv("SITU_FAILURE_STRIDE");
  const uint64_t stride = given ? std::stoull(given) : 1;
  uint64_t failed = 0, reported = 0;
  for (; !testing::Test::HasFailure(); ++failed) {
    const uint64_t nth = 1 + failed * stride;
    imitate::resetHistory();
    imitate::failCall(nth, failure);
    {
      Scenario scenario(adapter);
      scenario.run();
      reported += scenario.reported();
    }
    EXPECT_EQ(imitate::holdings().objects, objects);
    EXPECT_LE(openDescriptorCount(), descriptors);
    EXPECT_TRUE(eventually([&] { return threadCount() <= threads; }));
    if (imitate::history().failedCall.empty()) break;
    EXPECT_FALSE(testing::Test::HasFailure()) << "after call " << nth << ", " << imitate::history().failedCall;
  }
  imitate::failCall(0, failure);
  // The rest are absorbed: another heap serves, or the call was only for a label, or the device was closing.
  EXPECT_GT(reported, failed / 2);
  std::printf("Failed %llu calls in turn, of which %llu reached the program.\n",
              static_cast<unsigned long long>(failed), static_cast<unsigned long long>(reported));
}

TEST(Failure, AnyCallMayRunOutOfMemory) { failEachCall(imitate::Failure::OutOfMemory); }

TEST(Failure, AnyCallMayLoseTheDevice) { failEachCall(imitate::Failure::DeviceLost); }

TEST(Failure, AnInstanceThatFailsToStartGivesNoAdapter) {
  // The validation layer makes calls of its own while an instance starts, and crashes if they fail.
  const ScopedVariable layers("VK_INSTANCE_LAYERS", "VK_LAYER_SITU_imitate");
  const auto objects = imitate::holdings().objects;
  for (uint64_t nth = 1;; ++nth) {
    imitate::resetHistory();
    imitate::failCall(nth, imitate::Failure::OutOfMemory);
    Receiver<wgpu::RequestAdapterStatus> request;
    {
      const wgpu::Instance instance = createInstance();
      instance.RequestAdapter(nullptr, Mode::AllowProcessEvents,
                              [&](auto status, auto, auto message) { request.callback()(status, message); });
      instance.ProcessEvents();
    }
    EXPECT_EQ(request.calls, 1);
    EXPECT_EQ(imitate::holdings().objects, objects);
    if (imitate::history().failedCall.empty()) break;
    EXPECT_TRUE(request.status == wgpu::RequestAdapterStatus::Success || says(request.message, "memory"))
        << imitate::history().failedCall << ": " << request.message;
  }
  imitate::failCall(0, imitate::Failure::OutOfMemory);
}

}  // namespace
}  // namespace situ::test
