// Command encoders: their states, copies, clears, debug groups, timestamps, and Submit.
#include <unistd.h>

#include <cstring>

#include "device/fixture.h"

namespace situ::test {
namespace {

using CommandEncoder = DeviceTest;
using Submit = DeviceTest;

class Timestamps : public DeviceTest {
 protected:
  wgpu::CommandBuffer encodeTimedPass(const wgpu::QuerySet& set, uint32_t begin, uint32_t end) const {
    const wgpu::PassTimestampWrites writes{
        .querySet = set, .beginningOfPassWriteIndex = begin, .endOfPassWriteIndex = end};
    const wgpu::ComputePassDescriptor descriptor{.timestampWrites = &writes};
    return encode([&](Encoder encoder) { encoder.BeginComputePass(&descriptor).End(); });
  }

  std::vector<uint64_t> resolve(const wgpu::QuerySet& set, uint32_t first, uint32_t count) const {
    const Words ones(64 + 2 * count + 1, 1);
    const wgpu::Buffer buffer = createBuffer(ones, Usage::QueryResolve | Usage::CopySrc);
    submit(encode([&](Encoder encoder) { encoder.ResolveQuerySet(set, first, count, buffer, 256); }));
    const Words words = read(buffer);
    EXPECT_EQ(words.at(63) + words.back(), 2u) << "The words around the range must stay.";
    std::vector<uint64_t> values(count);
    std::memcpy(values.data(), &words[64], 8 * count);
    return values;
  }
};

constexpr uint32_t kNoQuery = wgpu::kQuerySetIndexUndefined;

TEST_F(CommandEncoder, CopiesAndClearsExactlyTheGivenRanges) {
  const wgpu::Buffer source = createBuffer(Words{1, 2, 3, 4}), target = createBuffer(Words(8, 9));
  submit(encode([&](Encoder encoder) {
    encoder.CopyBufferToBuffer(source, 4, target, 8, 8);
    encoder.ClearBuffer(target, 0, 4);
    encoder.CopyBufferToBuffer(source, 12, target, 20, wgpu::kWholeSize);
    encoder.ClearBuffer(target, 28);
  }));
  EXPECT_WORDS(read(target), {0, 9, 2, 3, 9, 4, 9, 0});
}

TEST_F(CommandEncoder, ChecksACopy) {
  const wgpu::Buffer a = createBuffer(16), b = createBuffer(24);
  EXPECT_VALID(encodeCopy(a, 16, b, 24, 0), encodeCopy(a, 0, b, 8, 16));
  EXPECT_INVALID_SAYING("CopySrc", encodeCopy(createBuffer(16, Usage::CopyDst), 0, b, 0, 4));
  EXPECT_INVALID_SAYING("CopyDst", encodeCopy(a, 0, createBuffer(16, Usage::CopySrc), 0, 4));
  EXPECT_INVALID_SAYING("multiple of 4", encodeCopy(a, 2, b, 0, 4));
  EXPECT_INVALID_SAYING("multiple of 4", encodeCopy(a, 0, b, 2, 4));
  EXPECT_INVALID_SAYING("multiple of 4", encodeCopy(a, 0, b, 0, 6));
  EXPECT_INVALID_SAYING("16", encodeCopy(a, 12, b, 0, 8));
  EXPECT_INVALID_SAYING("24", encodeCopy(a, 0, b, 20, 8));
  EXPECT_INVALID(encodeCopy(a, UINT64_MAX - 3, b, 0, 8));
  EXPECT_INVALID(encodeCopy(a, 8, b, 8, UINT64_MAX - 3));
  EXPECT_INVALID(encodeCopy(a, 20, b, 0, wgpu::kWholeSize));
  EXPECT_INVALID_SAYING("same|both|itself", encodeCopy(a, 0, a, 8, 4));
  EXPECT_INVALID(encodeCopy(nullptr, 0, b, 0, 4));
}

TEST_F(CommandEncoder, ChecksAClear) {
  const wgpu::Buffer buffer = createBuffer(18);
  EXPECT_VALID(encodeClear(buffer, 16, 0), encodeClear(buffer, 4, 12));
  EXPECT_INVALID_SAYING("CopyDst", encodeClear(createBuffer(16, Usage::Storage)));
  EXPECT_INVALID_SAYING("multiple of 4", encodeClear(buffer));
  EXPECT_INVALID_SAYING("multiple of 4", encodeClear(buffer, 2, 4));
  EXPECT_INVALID_SAYING("18", encodeClear(buffer, 12, 8));
  EXPECT_INVALID_SAYING("18", encodeClear(buffer, 20));
  EXPECT_INVALID(encodeClear(buffer, 8, UINT64_MAX - 3));
}

TEST_F(CommandEncoder, TheFirstErrorComesAtFinishAndNothingRuns) {
  const wgpu::Buffer buffer = createBuffer(Words{1, 2});
  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  EXPECT_VALID(encoder.ClearBuffer(buffer), encoder.ClearBuffer(buffer, 2, 4), encoder.PopDebugGroup());
  wgpu::CommandBuffer commands;
  EXPECT_INVALID_SAYING("multiple of 4", commands = encoder.Finish());
  EXPECT_INVALID_SAYING("invalid", submit(commands));
  EXPECT_WORDS(read(buffer), {1, 2});
}

TEST_F(CommandEncoder, IsLockedWhileAPassIsOpen) {
  const wgpu::Buffer buffer = createBuffer(16);
  EXPECT_INVALID_SAYING("pass", encode([](Encoder encoder) { encoder.BeginComputePass(); }));
  const std::function<void(Encoder)> intrusions[] = {[&](Encoder encoder) { encoder.ClearBuffer(buffer); },
                                                     [](Encoder encoder) { encoder.InsertDebugMarker("x"); },
                                                     [](Encoder encoder) { encoder.BeginComputePass(); }};
  for (const auto& intrude : intrusions) {
    EXPECT_INVALID_SAYING("pass", encode([&](Encoder encoder) {
                            const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
                            intrude(encoder);
                            pass.End();
                          }));
  }
}

TEST_F(CommandEncoder, AnEndedEncoderOrPassGivesAnErrorAtOnceAndHarmsNothing) {
  const wgpu::Buffer buffer = createBuffer(Words{1, 2});
  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
  pass.End();
  EXPECT_INVALID_SAYING("ended", pass.End());
  EXPECT_INVALID_SAYING("ended", pass.DispatchWorkgroups(1));
  encoder.ClearBuffer(buffer, 0, 4);
  const wgpu::CommandBuffer commands = encoder.Finish();
  EXPECT_INVALID_SAYING("finish", encoder.ClearBuffer(buffer));
  EXPECT_INVALID_SAYING("finish", encoder.BeginComputePass());
  EXPECT_INVALID_SAYING("finish", encoder.Finish());
  submit(commands);
  EXPECT_WORDS(read(buffer), {0, 2});
}

TEST_F(CommandEncoder, DebugGroupsBalanceWithinAnEncoderAndWithinAPass) {
  EXPECT_VALID(submit(encode([](Encoder encoder) {
    encoder.PushDebugGroup("outer");
    encoder.InsertDebugMarker({});
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
    pass.PushDebugGroup("");
    pass.InsertDebugMarker("here");
    pass.PopDebugGroup();
    pass.End();
    encoder.PopDebugGroup();
  })));
  EXPECT_INVALID_SAYING("debug group", encode([](Encoder encoder) { encoder.PushDebugGroup("open"); }));
  EXPECT_INVALID_SAYING("debug group", encode([](Encoder encoder) { encoder.PopDebugGroup(); }));
  EXPECT_INVALID_SAYING("debug group", encodePass([](Pass pass) { pass.PushDebugGroup("open"); }));
  EXPECT_INVALID_SAYING("debug group", encode([](Encoder encoder) {
                          encoder.PushDebugGroup("outer");
                          const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
                          pass.PopDebugGroup();
                          pass.End();
                        }));
}

TEST_F(Submit, RunsCommandBuffersInTheOrderGivenAndEachOnlyOnce) {
  const wgpu::Buffer buffer = createBuffer(Words{5});
  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel);
  const wgpu::CommandBuffer add = encodeDispatch(increment, {buffer});
  const wgpu::CommandBuffer commands[] = {encodeClear(buffer), add};
  EXPECT_VALID(queue.Submit(0, nullptr), queue.Submit(2, commands));
  EXPECT_INVALID_SAYING("submitted", submit(add));
  const std::vector<wgpu::CommandBuffer> twice(2, encodeDispatch(increment, {buffer}));
  EXPECT_INVALID(queue.Submit(2, twice.data()));
  EXPECT_WORDS(read(buffer), {1});
}

TEST_F(Submit, OneBadCommandBufferStopsAndInvalidatesThemAll) {
  const wgpu::Buffer buffer = createBuffer(Words{5}), destroyed = createBuffer(4);
  const wgpu::CommandBuffer commands[] = {encodeClear(buffer), encodeClear(destroyed), nullptr};
  destroyed.Destroy();
  EXPECT_INVALID_SAYING("destroyed", queue.Submit(2, commands));
  EXPECT_INVALID(submit(commands[0]));
  EXPECT_INVALID(submit(commands[2]));
  EXPECT_WORDS(read(buffer), {5});
}

TEST_F(Submit, ABufferCountsAsUsedEvenIfNoWorkTouchesIt) {
  const wgpu::Buffer destroyed = createBuffer(4);
  const wgpu::BindGroup group =
      createBindGroup(createGroupLayout(device, {bufferEntry(0, BindingType::Storage)}), {destroyed});
  destroyed.Destroy();
  EXPECT_INVALID_SAYING("destroyed", submit(encodePass([&](Pass pass) { pass.SetBindGroup(0, group); })));
  EXPECT_INVALID_SAYING("destroyed", submit(encodeClear(destroyed, 0, 0)));
  EXPECT_INVALID_SAYING("destroyed", submit(encodeCopy(destroyed, 0, createBuffer(4), 0, 0)));
}

TEST_F(Timestamps, RiseInNanosecondsAndAreZeroUntilWritten) {
  const wgpu::QuerySet set = createTimestamps(device, 6);
  EXPECT_EQ(set.GetCount(), 6u);
  EXPECT_EQ(set.GetType(), wgpu::QueryType::Timestamp);
  EXPECT_EQ(resolve(set, 0, 6), std::vector<uint64_t>(6));

  submit(encodeTimedPass(set, 1, 2));
  finish();
  usleep(20'000);
  submit(encodeTimedPass(set, kNoQuery, 4));
  const std::vector<uint64_t> times = resolve(set, 1, 5);
  EXPECT_GT(times[0], 0u);
  EXPECT_LE(times[0], times[1]);
  EXPECT_EQ(times[2] + times[4], 0u);
  // `amd` calls each nanosecond of the software driver a tick, and says that a tick takes ten.
  EXPECT_GE(times[3] - times[1], imitating("amd") ? 200'000'000u : 20'000'000u);
  EXPECT_LT(times[3] - times[1], 10 * kPatienceNS);
}

TEST_F(Timestamps, AQueryCanBeWrittenAgainInOneSubmit) {
  const wgpu::QuerySet set = createTimestamps(device, 2);
  submit(encode([&](Encoder encoder) {
    for (const uint32_t query : {0, 1, 0}) encoder.WriteTimestamp(set, query);
  }));
  const std::vector<uint64_t> times = resolve(set, 0, 2);
  EXPECT_GT(times[1], 0u);
  EXPECT_GE(times[0], times[1]);
}

TEST_F(Timestamps, ChecksSetsWritesAndResolves) {
  EXPECT_VALID(createTimestamps(device, 0), createTimestamps(device, 4096));
  EXPECT_INVALID_SAYING("4096", createTimestamps(device, 4097));
  const wgpu::QuerySet set = createTimestamps(device, 2);
  EXPECT_INVALID(encodeTimedPass(set, kNoQuery, kNoQuery));
  EXPECT_INVALID(encodeTimedPass(set, 1, 1));
  EXPECT_INVALID(encodeTimedPass(set, 0, 2));
  EXPECT_INVALID(encode([&](Encoder encoder) { encoder.WriteTimestamp(set, 2); }));

  const auto resolveInto = [&](uint32_t first, uint32_t count, uint64_t offset, Usage usage = Usage::QueryResolve) {
    return encode(
        [&](Encoder encoder) { encoder.ResolveQuerySet(set, first, count, createBuffer(264, usage), offset); });
  };
  EXPECT_VALID(submit(resolveInto(1, 1, 256)), submit(resolveInto(1, 0, 0)));
  EXPECT_INVALID_SAYING("QueryResolve", resolveInto(0, 1, 0, kDataUsage));
  EXPECT_INVALID_SAYING("256", resolveInto(0, 1, 8));
  EXPECT_INVALID_SAYING("264", resolveInto(0, 2, 256));
  EXPECT_INVALID(resolveInto(2, 0, 0));
  EXPECT_INVALID(resolveInto(1, 2, 0));
  EXPECT_INVALID(resolveInto(1, UINT32_MAX, 0));

  submit(encodeTimedPass(set, 0, 1));
  set.Destroy();
  EXPECT_INVALID_SAYING("destroyed", submit(encodeTimedPass(set, 0, 1)));
  EXPECT_INVALID_SAYING("destroyed", submit(resolveInto(0, 1, 0)));

  useOwnDevice({.features = std::vector<Feature>()});
  EXPECT_INVALID_SAYING("TimestampQuery", createTimestamps(device, 1));
}

}  // namespace
}  // namespace situ::test
