// Futures, the three callback modes, and WaitAny.
#include <sys/resource.h>

#include <chrono>
#include <thread>

#include "device/fixture.h"

namespace situ::test {
namespace {

class Events : public WatchedTest {
 protected:
  void submitWork() const { submit(encodeClear(work)); }

  // Each call that gives a future, with a callback that counts.
  std::vector<wgpu::Future> startEachKind(Mode mode, std::atomic<int>& calls) const {
    const auto count = [&calls](auto&&...) { ++calls; };
    const wgpu::ShaderModule module = createModule(kIncrementKernel);
    const wgpu::ComputePipelineDescriptor pipeline{.compute = {.module = module}};
    submit(encodeClear(readback));
    device.PushErrorScope(wgpu::ErrorFilter::Validation);
    return {queue.OnSubmittedWorkDone(mode, count),
            readback.MapAsync(MapMode::Read, 0, 4, mode, count),
            device.PopErrorScope(mode, count),
            module.GetCompilationInfo(mode, count),
            device.CreateComputePipelineAsync(&pipeline, mode, count),
            instance.RequestAdapter(nullptr, mode, count),
            adapter.RequestDevice(nullptr, mode, count)};
  }

  static constexpr int kKinds = 7;
  const wgpu::Buffer work = createBuffer(Words{1});
  const wgpu::Buffer readback = createBuffer(4, kReadbackUsage);
};

TEST_F(Events, WaitAnyOnlyRunsNowhereElseAndOnce) {
  std::atomic<int> calls = 0;
  const std::vector<wgpu::Future> futures = startEachKind(Mode::WaitAnyOnly, calls);
  finish();
  instance.ProcessEvents();
  device.Tick();
  int expected = 0;
  for (const wgpu::Future future : futures) {
    EXPECT_EQ(calls, expected++);
    wait(future);
    EXPECT_EQ(instance.WaitAny(future, 0), wgpu::WaitStatus::Success);
  }
  EXPECT_EQ(calls, kKinds);
}

TEST_F(Events, AllowProcessEventsRunsInProcessEventsOrInItsOwnWait) {
  std::atomic<int> calls = 0;
  const std::vector<wgpu::Future> futures = startEachKind(Mode::AllowProcessEvents, calls);
  finish();
  EXPECT_EQ(calls, 0);
  wait(futures[0]);
  EXPECT_EQ(calls, 1);
  EXPECT_TRUE(eventually([&] { return instance.ProcessEvents(), calls == kKinds; }));
  for (const wgpu::Future future : futures) wait(future);
  EXPECT_EQ(calls, kKinds);
}

TEST_F(Events, AllowSpontaneousNeedsNoFurtherCall) {
  std::atomic<int> calls = 0;
  std::vector<wgpu::Future> futures;
  {
    const HeldQueue held;
    submitWork();
    futures = startEachKind(Mode::AllowSpontaneous, calls);
    EXPECT_LT(calls, kKinds);
  }
  EXPECT_TRUE(eventually([&] { return calls == kKinds; }));
  for (const wgpu::Future future : futures) wait(future);
  EXPECT_EQ(calls, kKinds);
}

TEST_F(Events, AWaitTimesOutWhileWorkIsPendingAndMarksWhatHasCompleted) {
  WorkReceiver early, late;
  wgpu::FutureWaitInfo waits[2];
  waits[1].future = queue.OnSubmittedWorkDone(Mode::WaitAnyOnly, early.callback());
  finish();
  {
    const HeldQueue held;
    submitWork();
    waits[0] = {queue.OnSubmittedWorkDone(Mode::AllowProcessEvents, late.callback()), true};
    EXPECT_EQ(instance.WaitAny(1, waits, 0), wgpu::WaitStatus::TimedOut);
    const auto start = std::chrono::steady_clock::now();
    EXPECT_EQ(instance.WaitAny(1, waits, 20'000'000), wgpu::WaitStatus::TimedOut);
    EXPECT_GE(std::chrono::steady_clock::now() - start, std::chrono::milliseconds(20));
    instance.ProcessEvents();

    EXPECT_EQ(instance.WaitAny(2, waits, UINT64_MAX), wgpu::WaitStatus::Success);
    EXPECT_TRUE(!waits[0].completed && waits[1].completed);
    EXPECT_EQ(std::pair(+early.calls, +late.calls), std::pair(1, 0));
  }
  EXPECT_EQ(instance.WaitAny(1, waits, UINT64_MAX), wgpu::WaitStatus::Success);
  EXPECT_EQ(late.calls, 1);
}

TEST_F(Events, ATimedWaitNeedsItsFeature) {
  const wgpu::Instance plain = wgpu::CreateInstance();
  const wgpu::RequestAdapterOptions options{.backendType = wgpu::BackendType::Metal};
  int calls = 0;
  const wgpu::Future future = plain.RequestAdapter(&options, Mode::WaitAnyOnly, [&](auto&&...) { ++calls; });
  EXPECT_EQ(plain.WaitAny(future, 1), wgpu::WaitStatus::Error);
  EXPECT_EQ(calls, 0);
  EXPECT_EQ(plain.WaitAny(future, 0), wgpu::WaitStatus::Success);
  EXPECT_EQ(calls, 1);
}

TEST_F(Events, AWaitForAFutureThatNeverWasIsAnError) {
  EXPECT_EQ(instance.WaitAny(wgpu::Future{0}, 0), wgpu::WaitStatus::Error);
  EXPECT_EQ(instance.WaitAny(wgpu::Future{UINT64_MAX}, UINT64_MAX), wgpu::WaitStatus::Error);
}

TEST_F(Events, AFutureNeedsNoCallback) {
  submitWork();
  const WGPUFuture future = wgpuQueueOnSubmittedWorkDone(queue.Get(), {.mode = WGPUCallbackMode_WaitAnyOnly});
  EXPECT_EQ(instance.WaitAny(wgpu::Future{future.id}, kPatienceNS), wgpu::WaitStatus::Success);
}

TEST_F(Events, QueueCallbacksComeInTheOrderOfTheirRequests) {
  std::vector<int> order;
  const auto note = [&](int step) { return [&order, step](auto&&...) { order.push_back(step); }; };
  submit(encodeClear(readback));
  queue.OnSubmittedWorkDone(Mode::AllowProcessEvents, note(0));
  readback.MapAsync(MapMode::Read, 0, 4, Mode::AllowProcessEvents, note(1));
  queue.OnSubmittedWorkDone(Mode::AllowProcessEvents, note(2));
  submitWork();
  queue.OnSubmittedWorkDone(Mode::AllowProcessEvents, note(3));
  ASSERT_TRUE(eventually([&] { return instance.ProcessEvents(), order.size() == 4; }));
  EXPECT_EQ(order, (std::vector{0, 1, 2, 3}));
}

TEST_F(Events, ACallbackMayWaitSubmitAndDestroy) {
  Words seen;
  write(readback, 0, {7});
  wait(readback.MapAsync(MapMode::Read, 0, 4, Mode::WaitAnyOnly, [&](MapStatus, wgpu::StringView) {
    seen.push_back(*static_cast<const uint32_t*>(readback.GetConstMappedRange()));
    readback.Unmap();
    submit(encodeCopy(work, 0, readback, 0, 4));
    instance.ProcessEvents();
    seen.push_back(read(readback).at(0));
    device.Destroy();
  }));
  EXPECT_WORDS(seen, {7, 1});
  EXPECT_EQ(waitForLoss().reason, wgpu::DeviceLostReason::Destroyed);
}

TEST_F(Events, ReleasingTheInstanceCancelsWhatIsPending) {
  wgpu::Instance own = createInstance();
  WorkReceiver done;
  MapReceiver mapped;
  TestDevice orphan = create({.adapter = requestAdapter(own)});
  const wgpu::Buffer buffer = orphan.createBuffer(4, kReadbackUsage);
  orphan.queue.OnSubmittedWorkDone(Mode::WaitAnyOnly, done.callback());
  buffer.MapAsync(MapMode::Read, 0, 4, Mode::AllowProcessEvents, mapped.callback());
  own = orphan.instance = nullptr;
  EXPECT_EQ(std::pair(done.status, +done.calls), std::pair(wgpu::QueueWorkDoneStatus::CallbackCancelled, 1));
  EXPECT_EQ(std::pair(mapped.status, +mapped.calls), std::pair(MapStatus::CallbackCancelled, 1));

  // Nothing could deliver a later one either.
  orphan.queue.OnSubmittedWorkDone(Mode::WaitAnyOnly, done.callback());
  orphan = {};
  EXPECT_EQ(done.calls, 2);
}

TEST_F(Events, AnIdleDeviceNeverWakes) {
  if (kSanitized) GTEST_SKIP() << "ThreadSanitizer has a thread of its own that polls.";
  WorkReceiver done;
  submitWork();
  queue.OnSubmittedWorkDone(Mode::AllowSpontaneous, done.callback());
  ASSERT_TRUE(eventually([&] { return done.calls == 1; }));
  // Threads take a moment to settle, but one that polls never does. The sleep itself is one switch.
  EXPECT_TRUE(eventually([] {
    rusage before, after;
    getrusage(RUSAGE_SELF, &before);
    std::this_thread::sleep_for(std::chrono::milliseconds(150));
    getrusage(RUSAGE_SELF, &after);
    const auto used = [](const rusage& usage) {
      return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1'000'000 + usage.ru_utime.tv_usec +
             usage.ru_stime.tv_usec;
    };
    return after.ru_nvcsw - before.ru_nvcsw <= 1 && used(after) - used(before) < 5'000;
  }));
}

}  // namespace
}  // namespace situ::test
