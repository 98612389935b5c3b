// Many threads on one device.
#include <situ/file.h>

#include <latch>
#include <thread>

#include "device/sharing.h"

namespace situ::test {
namespace {

constexpr uint32_t kThreads = 8;

// Runs the body on that many threads, which start together.
void together(const std::function<void(uint32_t)>& body, uint32_t count = kThreads) {
  std::latch start(count);
  std::vector<std::jthread> threads(count);
  for (uint32_t i = 0; i < count; ++i) {
    threads[i] = std::jthread([&, i] {
      start.arrive_and_wait();
      body(i);
    });
  }
}

class Threads : public DeviceTest {
 protected:
  Threads() { useOwnDevice(); }

  void compile() { increment = createPipeline(kIncrementKernel); }

  wgpu::ComputePipeline increment;
};

TEST_F(Threads, EachCreatesWritesSubmitsMapsAndReleases) {
  together([&](uint32_t thread) {
    PipelineOutcome own;
    if (thread % 4 == 0) wait(createPipelineAsync(*this, kIncrementKernel, own));
    const wgpu::ComputePipeline pipeline = thread % 4 == 0 ? own.pipeline : createPipeline(kIncrementKernel);
    for (uint32_t round = 0; round < 30; ++round) {
      const Words words = pattern(1 + (round * 7 + thread) % 40, thread * 100 + round);
      const wgpu::Buffer buffer = round % 2 ? createBuffer(words) : createBuffer(4 * words.size());
      if (round % 2 == 0) write(buffer, 0, words);
      submit(encodeDispatch(pipeline, {buffer}, words.size()));
      EXPECT_WORDS(read(buffer), incremented(words));
      if (round % 3 == 0) buffer.Destroy();
      if (round % 5 == 0) instance.ProcessEvents();
    }
  });
}

TEST_F(Threads, ShareAPipelineABindGroupAndABufferAndNoWorkIsLost) {
  compile();
  const wgpu::Buffer counter = createBuffer(256 + 4 * kThreads);
  const wgpu::BindGroup group = createBindGroup(increment.GetBindGroupLayout(0), {{counter, 0, 4}});
  together([&](uint32_t thread) {
    for (uint32_t round = 1; round <= 50; ++round) {
      write(counter, 256 + 4 * thread, {round});
      counter.SetLabel(std::string(20 + thread, 'x').c_str());
      submit(encodePass(
          [&](Pass pass) { pass.SetPipeline(increment), pass.SetBindGroup(0, group), pass.DispatchWorkgroups(1); }));
      // The message reads the label that others are setting.
      EXPECT_INVALID_SAYING("xxxxx", write(counter, 2, {0}));
    }
  });
  EXPECT_WORDS(read(counter, 0, 4), {50 * kThreads});
  EXPECT_WORDS(read(counter, 256), Words(kThreads, 50));
}

TEST_F(Threads, CallbacksInEveryModeCallBackIn) {
  compile();
  // Each link adds one, reads the sum, and starts the next from its callback.
  struct Chain {
    void start() {
      gpu->submit(gpu->encodeDispatch(pipeline, {data}));
      gpu->submit(gpu->encodeCopy(data, 0, readback, 0, 4));
      const wgpu::Future next = readback.MapAsync(MapMode::Read, 0, 4, mode, [this](MapStatus status, auto) {
        ASSERT_EQ(status, MapStatus::Success);
        sums.push_back(*static_cast<const uint32_t*>(readback.GetConstMappedRange()));
        readback.Unmap();
        if (sums.size() < 20) return start();
        done = true;
      });
      if (mode == Mode::WaitAnyOnly) gpu->wait(next);
    }

    const TestDevice* gpu;
    wgpu::ComputePipeline pipeline;
    Mode mode;
    wgpu::Buffer data, readback;
    Words sums;
    std::atomic<bool> done;
  };
  std::array<Chain, kThreads> chains;
  together([&](uint32_t thread) {
    Chain& chain = chains[thread];
    chain.gpu = this;
    chain.pipeline = increment;
    chain.mode = static_cast<Mode>(1 + thread % 3);
    chain.data = createBuffer(4);
    chain.readback = createBuffer(4, kReadbackUsage);
    chain.start();
    ASSERT_TRUE(eventually([&] { return instance.ProcessEvents(), +chain.done; }));
    for (uint32_t i = 0; i < 20; ++i) EXPECT_EQ(chain.sums.at(i), i + 1);
  });
}

TEST_F(Threads, AFutureThatAllWaitForCallsBackOnceAndBeforeAnyWaitEnds) {
  compile();
  const wgpu::Buffer buffer = createBuffer(4);
  for (int round = 0; round < 20; ++round) {
    WorkReceiver done;
    submit(encodeDispatch(increment, {buffer}));
    const wgpu::Future future = queue.OnSubmittedWorkDone(static_cast<Mode>(1 + round % 3), done.callback());
    together([&](uint32_t thread) {
      if (thread % 2) instance.ProcessEvents();
      wait(future);
      EXPECT_EQ(done.calls, 1);
    });
  }
}

TEST_F(Threads, AWaitDoesNotKeepOtherThreadsFromWorking) {
  compile();
  const SharedPages pages(kPage);
  const Timeline timeline = createTimeline();
  const wgpu::SharedBufferMemory memory = importHostFD(device, pages.fd, kPage);
  const wgpu::Buffer buffer = memory.CreateBuffer();
  ASSERT_TRUE(beginAccess(memory, buffer, importTimeline(device, timeline)));
  submit(encodeDispatch(increment, {buffer}));
  together(
      [&](uint32_t thread) {
        if (thread != 0) return finish();
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        EXPECT_VALID(write(createBuffer(4), 0, {1}), submit(encodeDispatch(increment, {buffer})), device.Tick());
        situTimelineSignal(timeline.get(), 1);
      },
      3);
  EXPECT_WORDS(read(buffer, 0, 4), {2});
}

TEST_F(Threads, ImportAndDisposeAtOnce) {
  compile();
  together([&](uint32_t thread) {
    const Pages pages(kPage);
    const TempFile file(Words{thread});
    std::atomic<uint32_t> disposals = 0;
    for (uint32_t round = 1; round <= 10; ++round) {
      wgpu::BufferHostMappedPointer pointer;
      pointer.pointer = pages.data();
      pointer.userdata = &disposals;
      pointer.disposeCallback = [](void* count) { ++*static_cast<std::atomic<uint32_t>*>(count); };
      const wgpu::BufferDescriptor descriptor{.nextInChain = &pointer, .usage = kDataUsage, .size = kPage};
      submit(encodeDispatch(increment, {device.CreateBuffer(&descriptor)}));

      const wgpu::Buffer inFile =
          CreateBufferFromFile(device, file.path(), {.access = wgpu::SituFileAccess::ReadWrite});
      submit(encodeDispatch(increment, {inFile}));
      EXPECT_TRUE(inFile.SituFlush());
      ASSERT_TRUE(eventually([&] { return device.Tick(), disposals == round; }));
      EXPECT_EQ(loadWord(pages.data()), round);
      EXPECT_WORDS(file.words(), {thread + round});
    }
  });
}

TEST_F(Threads, DestroyingABufferRacesWithItsUse) {
  compile();
  for (int round = 0; round < 25; ++round) {
    const wgpu::Buffer data = createBuffer(4), readback = createBuffer(4, kReadbackUsage);
    together(
        [&](uint32_t thread) {
          const DeviceError error = errorOf([&] {
            if (thread == 0) write(data, 0, {1}), submit(encodeDispatch(increment, {data}));
            if (thread == 1) submit(encodeCopy(data, 0, readback, 0, 4));
            if (thread == 2) map(readback, MapMode::Read), readback.Unmap();
            if (thread == 3) std::this_thread::yield(), data.Destroy(), readback.Destroy();
          });
          EXPECT_TRUE(error.type == wgpu::ErrorType::NoError || says(error.message, "destroyed|map")) << error.message;
        },
        4);
  }
  EXPECT_WORDS(read(createBuffer(8)), {0, 0});
}

TEST_F(Threads, LosingTheDeviceEndsEveryWaitAndRunsEachCallbackOnce) {
  for (const bool destroy : {true, false}) {
    useOwnDevice();
    allowLoss();
    compile();
    std::atomic<int> started = 0, ended = 0;
    together([&](uint32_t thread) {
      if (thread == 0) {
        EXPECT_TRUE(eventually([&] { return ended >= 30; }));
        return destroy ? device.Destroy() : device.ForceLoss(wgpu::DeviceLostReason::Unknown, "pulled");
      }
      for (MapStatus status = MapStatus::Success; status == MapStatus::Success;) {
        const wgpu::Buffer data = createBuffer(4), readback = createBuffer(4, kReadbackUsage);
        write(data, 0, {1});
        submit(encodeDispatch(increment, {data}));
        submit(encodeCopy(data, 0, readback, 0, 4));
        ++started;
        wait(readback.MapAsync(MapMode::Read, 0, 4, static_cast<Mode>(1 + thread % 3), [&](MapStatus given, auto) {
          status = given;
          ++ended;
        }));
        EXPECT_NE(status, MapStatus::Error);
      }
    });
    EXPECT_EQ(started, ended);
    EXPECT_EQ(waitForLoss().reason == wgpu::DeviceLostReason::Destroyed, destroy);
  }
}

TEST_F(Threads, ASpontaneousCallbackMayReleaseTheLastReferenceToItsDevice) {
  const size_t before = threadCount();
  for (int round = 0; round < 5; ++round) {
    auto own = std::make_unique<TestDevice>(create());
    own->submit(own->encodeClear(own->createBuffer(4 * kMiB)));
    const wgpu::Queue itsQueue = own->queue;
    wait(itsQueue.OnSubmittedWorkDone(Mode::AllowSpontaneous, [&](auto&&...) { own.reset(); }));
    EXPECT_EQ(own, nullptr);
  }
  // The instance may keep one.
  EXPECT_TRUE(eventually([&] { return instance.ProcessEvents(), threadCount() <= before + 1; }));
}

TEST_F(Threads, EachHasItsOwnDeviceOnOneInstance) {
  together(
      [](uint32_t thread) {
        const TestDevice own = create();
        const wgpu::Buffer buffer = own.createBuffer(Words{thread});
        own.run(kIncrementKernel, {buffer});
        EXPECT_WORDS(own.read(buffer), {thread + 1});
      },
      4);
}

}  // namespace
}  // namespace situ::test
