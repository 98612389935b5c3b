// Compute passes: bind groups, dynamic offsets, immediates, and direct and indirect dispatch.
#include "device/fixture.h"

namespace situ::test {
namespace {

using Immediates = DeviceTest;

// Counts workgroups, and notes how many there were meant to be.
constexpr const char* kCountingKernel = R"(
  @group(0) @binding(0) var<storage, read_write> seen: array<atomic<u32>, 4>;
  @compute @workgroup_size(1) fn main(@builtin(num_workgroups) count: vec3u) {
    atomicAdd(&seen[3], 1);
    for (var i = 0; i < 3; i++) { atomicStore(&seen[i], count[i]); }
  })";

class Dispatch : public DeviceTest {
 protected:
  // What the counting kernel saw in the commands.
  Words count(const std::function<void(Pass)>& commands) const {
    const wgpu::Buffer seen = createBuffer(16);
    submit(encodeCounting(seen, commands));
    return read(seen);
  }

  wgpu::CommandBuffer encodeCounting(const wgpu::Buffer& seen, const std::function<void(Pass)>& commands) const {
    return encodePass([&](Pass pass) {
      pass.SetPipeline(counting);
      pass.SetBindGroup(0, createBindGroup(counting.GetBindGroupLayout(0), {seen}));
      commands(pass);
    });
  }

  const wgpu::ComputePipeline counting = createPipeline(kCountingKernel);
};

// Copies one word from a range of one buffer to a range of another, both with dynamic offsets.
class DynamicOffsets : public DeviceTest {
 protected:
  wgpu::CommandBuffer encodeWith(const wgpu::BindGroup& group, const std::vector<Words>& offsetLists) const {
    return encodePass([&](Pass pass) {
      pass.SetPipeline(copy);
      for (const Words& offsets : offsetLists) {
        pass.SetBindGroup(0, group, offsets.size(), offsets.data());
        pass.DispatchWorkgroups(1);
      }
    });
  }

  // Offsets go by binding number, not by the order of the entries.
  const wgpu::BindGroupLayout layout = createGroupLayout(
      device, {bufferEntry(1, BindingType::Storage, true), bufferEntry(0, BindingType::ReadOnlyStorage, true)});
  const wgpu::ComputePipeline copy = createPipeline(kCopyKernel, createPipelineLayout(device, {layout}));
};

class PassState : public DeviceTest {
 protected:
  wgpu::BindGroupLayout storageLayout(uint32_t count) const {
    std::vector<wgpu::BindGroupLayoutEntry> entries(count);
    for (uint32_t i = 0; i < count; ++i) entries[i] = bufferEntry(i, BindingType::Storage);
    return createGroupLayout(device, entries);
  }

  const wgpu::Buffer buffer = createBuffer(1024, kDataUsage | Usage::Uniform);
};

TEST_F(Dispatch, RunsTheGridOrNothingIfASideIsZero) {
  EXPECT_WORDS(count([](Pass pass) { pass.DispatchWorkgroups(2, 3, 4); }), {2, 3, 4, 24});
  EXPECT_WORDS(count([](Pass pass) { pass.DispatchWorkgroups(5, 0, 5); }), {0, 0, 0, 0});
  EXPECT_WORDS(count([](Pass pass) { pass.DispatchWorkgroups(1, 65535); }), {1, 65535, 1, 65535});
  for (const Words& grid : {Words{65536, 1, 1}, Words{1, 65536, 0}, Words{1, 1, UINT32_MAX}}) {
    EXPECT_INVALID_SAYING("maxComputeWorkgroupsPerDimension", encodeCounting(createBuffer(16), [&](Pass pass) {
                            pass.DispatchWorkgroups(grid[0], grid[1], grid[2]);
                          }));
  }
}

TEST_F(Dispatch, ALinearIndexMustFitInAWord) {
  const wgpu::ComputePipeline linear =
      createPipeline("@compute @workgroup_size(2) fn main(@builtin(global_invocation_index) i: u32) { _ = i; }");
  const auto encodeGrid = [&](uint32_t y) {
    encodePass([&](Pass pass) { pass.SetPipeline(linear), pass.DispatchWorkgroups(32768, y, 2); });
  };
  EXPECT_VALID(encodeGrid(32767));
  EXPECT_INVALID_SAYING("index", encodeGrid(32769));
}

TEST_F(Dispatch, IndirectReadsItsGridWhenItRuns) {
  const wgpu::Buffer grids = createBuffer(Words{9, 2, 3, 1, 0, 0, 0}, kDataUsage | Usage::Indirect);
  EXPECT_WORDS(count([&](Pass pass) { pass.DispatchWorkgroupsIndirect(grids, 4); }), {2, 3, 1, 6});
  EXPECT_WORDS(count([&](Pass pass) { pass.DispatchWorkgroupsIndirect(grids, 16); }), {0, 0, 0, 0});

  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel);
  const wgpu::Buffer seen = createBuffer(16);
  submit(encodePass([&](Pass pass) {
    for (int round = 0; round < 2; ++round) {
      pass.SetPipeline(increment);
      pass.SetBindGroup(0, createBindGroup(increment.GetBindGroupLayout(0), {grids}));
      pass.DispatchWorkgroups(7);
      pass.SetPipeline(counting);
      pass.SetBindGroup(0, createBindGroup(counting.GetBindGroupLayout(0), {seen}));
      pass.DispatchWorkgroupsIndirect(grids, 16);
    }
  }));
  EXPECT_WORDS(read(seen), {2, 2, 2, 1 + 8});
}

TEST_F(Dispatch, IndirectDoesNothingPastTheLimitAndKeepsThePassState) {
  const Words words = {65536, 1, 1, UINT32_MAX, 2, 1, 1};
  const wgpu::Buffer grids = createBuffer(words, Usage::Indirect | Usage::CopySrc);
  EXPECT_WORDS(count([&](Pass pass) {
                 for (const uint64_t offset : {0, 4, 8, 16}) pass.DispatchWorkgroupsIndirect(grids, offset);
                 pass.DispatchWorkgroups(3);
               }),
               {3, 1, 1, 5});
  EXPECT_WORDS(read(grids), words);
  EXPECT_WORDS(count([&](Pass pass) { pass.DispatchWorkgroupsIndirect(createBuffer(12, Usage::Indirect), 0); }),
               {0, 0, 0, 0});
}

TEST_F(Dispatch, ThousandsOfIndirectDispatchesFitInOnePass) {
  const wgpu::Buffer grids = createBuffer(Words{1, 1, 1, 2}, Usage::Indirect);
  EXPECT_WORDS(count([&](Pass pass) {
                 for (uint32_t i = 0; i < 1200; ++i) pass.DispatchWorkgroupsIndirect(grids, i % 2 * 4);
               }),
               {1, 1, 2, 1800});
}

TEST_F(Dispatch, ChecksAnIndirectBuffer) {
  const wgpu::Buffer grids = createBuffer(32, kDataUsage | Usage::Indirect), seen = createBuffer(16);
  const auto indirect = [&](const wgpu::Buffer& bound, const wgpu::Buffer& buffer, uint64_t offset) {
    return encodeCounting(bound, [&](Pass pass) { pass.DispatchWorkgroupsIndirect(buffer, offset); });
  };
  EXPECT_VALID(indirect(seen, grids, 20));
  EXPECT_INVALID_SAYING("Indirect", indirect(seen, createBuffer(32), 0));
  EXPECT_INVALID_SAYING("multiple of 4", indirect(seen, grids, 2));
  EXPECT_INVALID_SAYING("32", indirect(seen, grids, 24));
  EXPECT_INVALID(indirect(seen, grids, UINT64_MAX - 3));
  EXPECT_INVALID_SAYING("writ", indirect(grids, grids, 16));
  grids.Destroy();
  EXPECT_INVALID_SAYING("destroyed", submit(indirect(seen, grids, 0)));
}

TEST_F(PassState, ADispatchNeedsAPipelineAndMatchingGroups) {
  const wgpu::ComputePipeline pipeline =
      createPipeline(kIncrementKernel, createPipelineLayout(device, {storageLayout(1)}));
  const auto dispatchAfter = [&](const std::function<void(Pass)>& commands) {
    return encodePass([&](Pass pass) { commands(pass), pass.DispatchWorkgroups(1); });
  };
  // A layout that is made apart but equal will do.
  const wgpu::BindGroup good = createBindGroup(storageLayout(1), {buffer});
  const wgpu::BindGroup other = createBindGroup(storageLayout(2), {buffer, createBuffer(4)});
  EXPECT_VALID(dispatchAfter(
      [&](Pass pass) { pass.SetBindGroup(0, other), pass.SetBindGroup(0, good), pass.SetPipeline(pipeline); }));
  EXPECT_INVALID_SAYING("pipeline", dispatchAfter([&](Pass pass) { pass.SetBindGroup(0, good); }));
  EXPECT_INVALID_SAYING("group", dispatchAfter([&](Pass pass) { pass.SetPipeline(pipeline); }));
  EXPECT_INVALID_SAYING("layout",
                        dispatchAfter([&](Pass pass) { pass.SetPipeline(pipeline), pass.SetBindGroup(0, other); }));
  EXPECT_INVALID_SAYING("group", dispatchAfter([&](Pass pass) {
                          pass.SetPipeline(pipeline), pass.SetBindGroup(0, good), pass.DispatchWorkgroups(1);
                          pass.SetBindGroup(0, nullptr);
                        }));
  EXPECT_INVALID_SAYING("maxBindGroups",
                        encodePass([&](Pass pass) { pass.SetBindGroup(limits().maxBindGroups, good); }));
  EXPECT_INVALID_SAYING("pipeline", encode([&](Encoder encoder) {
                          const wgpu::ComputePassEncoder first = encoder.BeginComputePass();
                          first.SetPipeline(pipeline), first.SetBindGroup(0, good), first.End();
                          const wgpu::ComputePassEncoder second = encoder.BeginComputePass();
                          second.DispatchWorkgroups(1), second.End();
                        }));
}

TEST_F(PassState, GroupsStayBoundWhenThePipelineChanges) {
  const wgpu::BindGroupLayout layout = storageLayout(1);
  const wgpu::ComputePipeline add = createPipeline(kIncrementKernel, createPipelineLayout(device, {layout}));
  const wgpu::ComputePipeline scale = createPipeline(R"(
    @group(0) @binding(0) var<storage, read_write> data: u32;
    @group(2) @binding(0) var<storage, read_write> factor: u32;
    @compute @workgroup_size(1) fn main() { data *= factor; })",
                                                     createPipelineLayout(device, {layout, nullptr, layout}));
  submit(encodePass([&](Pass pass) {
    pass.SetBindGroup(2, createBindGroup(layout, {createBuffer(Words{10})}));
    pass.SetBindGroup(0, createBindGroup(layout, {buffer}));
    for (const wgpu::ComputePipeline* pipeline : {&add, &scale, &add, &add, &scale}) {
      pass.SetPipeline(*pipeline);
      pass.DispatchWorkgroups(1);
    }
  }));
  EXPECT_WORDS(read(buffer, 0, 4), {120});
}

TEST_F(PassState, ABindingOfUnstatedSizeIsCheckedAtTheDispatch) {
  const wgpu::ComputePipeline pipeline = createPipeline(R"(
    struct Data { head: vec4u, tail: array<vec2u> }
    @group(0) @binding(0) var<storage, read_write> data: Data;
    @compute @workgroup_size(1) fn main() { data.tail[0].x = 1; })",
                                                        createPipelineLayout(device, {storageLayout(1)}));
  EXPECT_VALID(encodeDispatch(pipeline, {{buffer, 0, 32}}));
  EXPECT_INVALID_SAYING("20 bytes", encodeDispatch(pipeline, {{buffer, 0, 20}}));
}

TEST_F(PassState, AWritableBindingMayShareItsBufferOnlyWithOthersThatItDoesNotOverlap) {
  const auto bindTwice = [&](BindingType first, BindingType second, uint64_t secondOffset, bool twoGroups) {
    const Binding one(buffer, 0, 512), two(buffer, secondOffset, 256);
    std::vector<wgpu::BindGroupLayout> layouts = {createGroupLayout(device, {bufferEntry(0, first)}),
                                                  createGroupLayout(device, {bufferEntry(0, second)})};
    if (!twoGroups) layouts = {createGroupLayout(device, {bufferEntry(0, first), bufferEntry(1, second)})};
    encodePass([&](Pass pass) {
      pass.SetPipeline(
          createPipeline("@compute @workgroup_size(1) fn main() {}", createPipelineLayout(device, layouts)));
      pass.SetBindGroup(0, createBindGroup(layouts[0], twoGroups ? std::vector{one} : std::vector{one, two}));
      if (twoGroups) pass.SetBindGroup(1, createBindGroup(layouts[1], {two}));
      pass.DispatchWorkgroups(1);
    });
  };
  for (const bool twoGroups : {false, true}) {
    EXPECT_VALID(bindTwice(BindingType::Storage, BindingType::Storage, 512, twoGroups));
    EXPECT_VALID(bindTwice(BindingType::Uniform, BindingType::ReadOnlyStorage, 0, twoGroups));
    EXPECT_INVALID_SAYING("overlap", bindTwice(BindingType::Storage, BindingType::Storage, 256, twoGroups));
    EXPECT_INVALID_SAYING("writ", bindTwice(BindingType::Storage, BindingType::ReadOnlyStorage, 512, twoGroups));
    EXPECT_INVALID_SAYING("writ", bindTwice(BindingType::Uniform, BindingType::Storage, 512, twoGroups));
  }
}

TEST_F(DynamicOffsets, MoveEachBindingForEachDispatch) {
  const Words words = pattern(256);
  const wgpu::Buffer target = createBuffer(1024);
  const wgpu::BindGroup group = createBindGroup(layout, {{createBuffer(words), 256, 4}, {target, 0, 4}});
  submit(encodeWith(group, {{0, 768}, {512, 256}}));
  Words expected(256);
  expected[192] = words[64];
  expected[64] = words[192];
  EXPECT_WORDS(read(target), expected);
}

TEST_F(DynamicOffsets, AreCountedAlignedAndInsideTheBuffer) {
  const wgpu::BindGroup group = createBindGroup(layout, {{createBuffer(1024), 256, 256}, createBuffer(1024)});
  EXPECT_VALID(encodeWith(group, {{512, 0}}));
  EXPECT_INVALID_SAYING("dynamic offset", encodeWith(group, {{0}}));
  EXPECT_INVALID_SAYING("dynamic offset", encodeWith(group, {{0, 0, 0}}));
  EXPECT_INVALID_SAYING("multiple of", encodeWith(group, {{4, 0}}));
  EXPECT_INVALID_SAYING("1024", encodeWith(group, {{768, 0}}));
  EXPECT_INVALID_SAYING("1024", encodeWith(group, {{0, 256}}));
  EXPECT_INVALID(encodeWith(group, {{0xFFFFFF00, 0}}));
  EXPECT_INVALID(encodeWith(nullptr, {{0}}));
}

TEST_F(DynamicOffsets, DecideWhetherWritableBindingsOverlap) {
  const wgpu::BindGroupLayout both = createGroupLayout(
      device, {bufferEntry(0, BindingType::Storage, true), bufferEntry(1, BindingType::Storage, true)});
  const wgpu::ComputePipeline pipeline = createPipeline(kIncrementKernel, createPipelineLayout(device, {both}));
  const wgpu::Buffer buffer = createBuffer(1024);
  const wgpu::BindGroup group = createBindGroup(both, {{buffer, 0, 256}, {buffer, 0, 256}});
  const auto dispatchAt = [&](const std::vector<Words>& offsetLists) {
    encodePass([&](Pass pass) {
      pass.SetPipeline(pipeline);
      for (const Words& offsets : offsetLists)
        pass.SetBindGroup(0, group, 2, offsets.data()), pass.DispatchWorkgroups(1);
    });
  };
  EXPECT_VALID(dispatchAt({{0, 256}, {256, 0}}));
  EXPECT_INVALID_SAYING("overlap", dispatchAt({{0, 256}, {256, 256}}));
}

constexpr const char* kImmediatesKernel = R"(
  struct Step { slot: u32, @align(8) value: u32 }
  var<immediate> step: Step;
  @group(0) @binding(0) var<storage, read_write> data: array<u32>;
  @compute @workgroup_size(1) fn main() { data[step.slot] += step.value; })";

TEST_F(Immediates, LastUntilTheyAreSetAgainAcrossPipelinesAndIndirectDispatches) {
  const wgpu::BindGroupLayout layout = createGroupLayout(device, {bufferEntry(0, BindingType::Storage)});
  const wgpu::ComputePipeline small = createPipeline(kImmediatesKernel, createPipelineLayout(device, {layout}, 16));
  const wgpu::ComputePipeline large = createPipeline(kImmediatesKernel, createPipelineLayout(device, {layout}, 64));
  const wgpu::Buffer data = createBuffer(16), grid = createBuffer(Words{1, 1, 1}, Usage::Indirect);
  submit(encodePass([&](Pass pass) {
    const auto set = [&](uint32_t offset, uint32_t word) { pass.SetImmediates(offset, &word, 4); };
    // The padding between the two members need not be set.
    set(0, 0), set(8, 5);
    pass.SetBindGroup(0, createBindGroup(layout, {data}));
    pass.SetPipeline(small), pass.DispatchWorkgroups(1);
    set(0, 1), pass.DispatchWorkgroups(1);
    set(8, 7), pass.SetPipeline(large), pass.DispatchWorkgroups(1);
    set(0, 3), pass.DispatchWorkgroupsIndirect(grid, 0), pass.DispatchWorkgroups(1);
  }));
  EXPECT_WORDS(read(data), {5, 12, 0, 14});
}

TEST_F(Immediates, MustBeAlignedInsideTheLimitAndSetBeforeUse) {
  const Words words(64);
  const uint32_t limit = limits().maxImmediateSize;
  const auto set = [&](uint32_t offset, size_t size) {
    encodePass([&](Pass pass) { pass.SetImmediates(offset, words.data(), size); });
  };
  EXPECT_VALID(set(0, limit), set(limit, 0));
  EXPECT_INVALID_SAYING("multiples? of 4", set(2, 4));
  EXPECT_INVALID_SAYING("multiples? of 4", set(0, 6));
  EXPECT_INVALID_SAYING("maxImmediateSize", set(4, limit));
  EXPECT_INVALID(set(8, SIZE_MAX - 3));

  const wgpu::ComputePipeline pipeline = createPipeline(kImmediatesKernel);
  EXPECT_INVALID_SAYING("immediate", encodePass([&](Pass pass) {
                          pass.SetPipeline(pipeline), pass.SetImmediates(0, words.data(), 8);
                          pass.SetBindGroup(0, createBindGroup(pipeline.GetBindGroupLayout(0), {createBuffer(4)}));
                          pass.DispatchWorkgroups(1);
                        }));
  const wgpu::BindGroupLayout layout = createGroupLayout(device, {bufferEntry(0, BindingType::Storage)});
  EXPECT_INVALID_SAYING("immediate", createPipeline(kImmediatesKernel, createPipelineLayout(device, {layout}, 8)));
}

}  // namespace
}  // namespace situ::test
