// Layout, padding, zeroing, bounds, atomics and barriers.
#include <numeric>

#include "kernel_test.h"

namespace situ::test {
namespace {

using Memory = KernelTest;

constexpr Usage kUniformUsage = Usage::Uniform | Usage::CopyDst;

Words counting(size_t count) {
  Words words(count);
  std::iota(words.begin(), words.end(), 0);
  return words;
}

struct Layout {
  const char* type;
  // For each word of one element: x if it holds data, . if it is padding, and l if only its low half holds data.
  std::string words;
  size_t elements = 1;
};

constexpr const char* kLayoutTypes = R"(
  struct Gapped { a: u32, b: vec3f, c: u32, d: vec2u }
  struct Spread { @size(12) a: u32, @align(32) b: array<vec3u, 2>, c: f32 }
  struct Small { a: u32 }
  struct Tight { a: u32, b: Small, c: array<Small, 2>, d: mat2x2f }
  struct Long { a: u32, b: array<vec3f, 30> })";

std::vector<Layout> layouts(bool withHalves) {
  std::string longWords = "x...";
  for (int i = 0; i < 30; ++i) longWords += "xxx.";
  std::vector<Layout> all = {{"mat3x3f", "xxx.", 3},
                             {"mat3x2f", "xx", 3},
                             {"array<mat2x3f, 2>", "xxx.", 4},
                             {"array<u32, 5>", "x", 5},
                             {"Gapped", "x...xxxxxx.."},
                             {"Spread", "x.......xxx.xxx.x......."},
                             {"Tight", "xxxxxxxx"},
                             {"array<Gapped, 40>", "x...xxxxxx..", 40},
                             {"array<Long, 2>", longWords, 2}};
  if (withHalves) all.insert(all.end(), {{"mat4x3h", "xl", 4}, {"array<vec3h, 40>", "xl", 40}, {"mat3x2h", "x", 3}});
  return all;
}

TEST_F(Memory, CopiesThroughEverySpaceKeepTheLayoutAndLeaveThePadding) {
  for (const Layout& layout : layouts(hasF16())) {
    Words source, expected;
    for (uint32_t i = 0; i < layout.words.size() * layout.elements; ++i) {
      source.push_back(0x3c003c00 + i * 0x10001);
      char kind = layout.words[i % layout.words.size()];
      uint32_t mask = kind == 'x' ? 0xffffffff : kind == 'l' ? 0xffff : 0;
      expected.push_back((source[i] & mask) | (kUntouched & ~mask));
    }
    wgpu::Buffer direct = createBuffer(Words(source.size(), kUntouched));
    wgpu::Buffer roundabout = createBuffer(Words(source.size(), kUntouched));
    run(fill(R"($0 $1
      @group(0) @binding(0) var<uniform> fixed: $2;
      @group(0) @binding(1) var<storage> stored: $2;
      @group(0) @binding(2) var<storage, read_write> direct: $2;
      @group(0) @binding(3) var<storage, read_write> roundabout: $2;
      var<workgroup> tile: $2;
      fn same(value: $2) -> $2 { return value; }
      @compute @workgroup_size(1) fn main() { direct = fixed; tile = same(stored); roundabout = same(tile); })",
             {hasF16() ? "enable f16;" : "", kLayoutTypes, layout.type}),
        {createBuffer(source, kUniformUsage), createBuffer(source), direct, roundabout});
    EXPECT_WORDS(read(direct), expected) << layout.type;
    EXPECT_WORDS(read(roundabout), expected) << layout.type;
  }
}

TEST_F(Memory, MembersLieAtTheirOffsetsInUniformBuffers) {
  std::string declarations = std::string(kLayoutTypes) + R"(
    @group(0) @binding(1) var<uniform> tight: Tight;
    @group(0) @binding(2) var<uniform> spread: Spread;)";
  wgpu::Buffer numbers = createBuffer(counting(24), kUniformUsage);
  EXPECT_EQ(valuesPut(declarations, "put(tight.b.a); put(tight.c[one].a); put(spread.b[one].z); put(spread.b[0][one]);",
                      {numbers, numbers}),
            (Words{1, 3, 14, 9}));
}

TEST_F(Memory, ArrayLengthFollowsTheBindingAndNotTheBuffer) {
  wgpu::Buffer buffer = createBuffer(1024);
  EXPECT_EQ(valuesPut(R"(struct Tail { head: array<u32, 5>, items: array<vec3u> }
                         @group(0) @binding(1) var<storage> tail: Tail;
                         @group(0) @binding(2) var<storage> plain: array<vec2u>;
                         fn count(p: ptr<storage, array<vec3u>>) -> u32 { return arrayLength(p); })",
                      "put(count(&tail.items)); put(arrayLength(&plain));", {{buffer, 256, 92}, {buffer, 0, 60}}),
            (Words{3, 7}));
}

TEST_F(Memory, AccessOutOfBoundsStaysInsideTheBinding) {
  Words expected = counting(192);
  wgpu::Buffer buffer = createBuffer(expected);
  EXPECT_EQ(valuesPut("@group(0) @binding(1) var<storage, read_write> window: array<u32>;",
                      R"(put(window[4]); put(window[one << 31]); put(window[-i32(one)]); put(window[one << 30]);
                         window[one + 3] = 7; window[0xffffffffu * one] += 1;)",
                      {{buffer, 256, 16}}),
            Words(4, 67));
  expected[67] = 8;
  EXPECT_WORDS(read(buffer), expected);
}

TEST_F(Memory, IndexOutOfBoundsLeavesNeighboursAlone) {
  EXPECT_EQ(valuesPut(R"(struct Fenced { before: u32, items: array<u32, 3>, after: u32 }
                         var<workgroup> tile: Fenced;
                         const table = array(10u, 11, 12);)",
                      R"(var own: Fenced;
                         own.items[one + 2] = 5; tile.items[-i32(one)] = 6;
                         put(own.before + own.after + tile.before + tile.after); put(own.items[2]); put(tile.items[2]);
                         put(table[one * 1000]); put(vec3(1u, 2, 3)[one + 2]);
                         put(u32(mat2x2f(1, 2, 3, 4)[one * 2][one * 9]));)"),
            (Words{0, 5, 6, 12, 3, 4}));
}

TEST_F(Memory, VariableIsZeroEachTimeItIsDeclared) {
  EXPECT_EQ(valuesPut("", R"(for (var i = 0u; i < 2 * one; i++) {
                               var n: u32; var few: array<u32, 3>; var many: array<vec2u, 40>;
                               put(n + few[one] + many[39 * one].y);
                               n = 1; few[one] = 2; many[39 * one].y = 4;
                               put(n + few[one] + many[39 * one].y);
                             })"),
            (Words{0, 7, 0, 7}));
}

// Each workgroup dirties the memory that the next one is likely to be given.
TEST_F(Memory, WorkgroupMemoryStartsAsZeroAtAnySize) {
  constexpr uint32_t kWorkgroups = 32;
  for (const char* size : {"1", "7", "5, 3, 2"}) {
    wgpu::Buffer sums = createBuffer(Words(kWorkgroups, kUntouched));
    run(fill(R"(
      struct Cell { flag: bool, count: atomic<u32>, grid: array<array<u32, 5>, 3>, m: mat2x3f }
      override length = 30u;
      var<workgroup> cells: array<Cell, 7>;
      var<workgroup> line: array<u32, length>;
      var<workgroup> single: u32;
      @group(0) @binding(0) var<storage, read_write> sums: array<u32>;
      @compute @workgroup_size($0)
      fn main(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) lane: u32) {
        if lane > 0 { return; }
        var seen = single;
        single = 1;
        for (var i = 0u; i < length; i++) { seen += line[i]; line[i] = 1; }
        for (var i = 0u; i < 7 * 15; i++) {
          let cell = &cells[i / 15];
          seen += cell.grid[i % 3][i % 5];
          cell.grid[i % 3][i % 5] = 1;
          if i % 15 > 0 { continue; }
          seen += u32(cell.flag) + atomicAdd(&cell.count, 1) + u32(cell.m[1].z);
          cell.flag = true;
          cell.m[1].z = 1;
        }
        sums[group.x] = seen;
      })",
             {size}),
        {sums}, kWorkgroups);
    EXPECT_WORDS(read(sums), Words(kWorkgroups, 0)) << size;
  }
}

TEST_F(Memory, InvocationFindsItsOwnElementZeroWithoutWaiting) {
  wgpu::Buffer seen = createBuffer(Words(8 * 60));
  run(R"(var<workgroup> grid: array<array<u32, 12>, 5>;
         var<workgroup> line: array<u32, 100>;
         @group(0) @binding(0) var<storage, read_write> seen: array<u32>;
         @compute @workgroup_size(12, 5)
         fn main(@builtin(local_invocation_id) id: vec3u, @builtin(local_invocation_index) lane: u32,
                 @builtin(workgroup_id) group: vec3u) {
           grid[id.y][id.x] += 1;
           line[lane] += 2;
           workgroupBarrier();
           seen[group.x * 60 + lane] = grid[4 - id.y][11 - id.x] + line[59 - lane] + line[60 + lane % 40];
         })",
      {seen}, 8);
  EXPECT_WORDS(read(seen), Words(8 * 60, 3));
}

TEST_F(Memory, AtomicsGiveTheOldValueAndRespectSign) {
  const char* steps = R"(
    atomicStore(&a, $0(12)); put(u32(atomicAdd(&a, 3))); put(u32(atomicSub(&a, 20))); put(u32(atomicMax(&a, 6)));
    put(u32(atomicExchange(&a, $0(-2i)))); put(u32(atomicMin(&a, 9))); put(u32(atomicAnd(&a, 12)));
    put(u32(atomicOr(&a, 5))); put(u32(atomicXor(&a, 6)));
    let missed = atomicCompareExchangeWeak(&a, 1, 2); put(u32(missed.old_value)); put(u32(missed.exchanged));
    while !atomicCompareExchangeWeak(&a, 11, 77).exchanged {}
    put(u32(atomicLoad(&a)));)";
  Words ifSigned{12, 15, -5u, 6, -2u, -2u, 12, 13, 11, 0, 77}, ifUnsigned{12, 15, -5u, -5u, -2u, 9, 8, 13, 11, 0, 77};
  for (std::string type : {"i32", "u32"}) {
    const Words& expected = type == "i32" ? ifSigned : ifUnsigned;
    EXPECT_EQ(valuesPut(fill("var<workgroup> a: atomic<$0>;", {type}), fill(steps, {type})), expected);
    EXPECT_EQ(valuesPut(fill("@group(0) @binding(1) var<storage, read_write> a: atomic<$0>;", {type}),
                        fill(steps, {type}), {createBuffer(4)}),
              expected);
  }
}

TEST_F(Memory, BarriersPublishWritesToTheWorkgroup) {
  wgpu::Buffer data = createBuffer(Words(64));
  run(R"(@group(0) @binding(0) var<storage, read_write> data: array<u32, 64>;
         var<workgroup> tile: array<u32, 64>;
         var<workgroup> total: atomic<u32>;
         @compute @workgroup_size(64) fn main(@builtin(local_invocation_index) lane: u32) {
           data[lane] = lane;
           storageBarrier();
           tile[lane] = data[63 - lane];
           atomicAdd(&total, lane);
           workgroupBarrier();
           storageBarrier();
           data[lane] = tile[(lane + 32) % 64] + workgroupUniformLoad(&total) + workgroupUniformLoad(&tile[1]);
         })",
      {data});
  Words expected;
  for (uint32_t lane = 0; lane < 64; ++lane) expected.push_back(63 - (lane + 32) % 64 + 2016 + 62);
  EXPECT_WORDS(read(data), expected);
}

TEST_F(Memory, ImmediatesArriveInTheirLayout) {
  if (!hasF16()) GTEST_SKIP() << "The device lacks f16.";
  wgpu::ComputePipeline pipeline = createPipeline(R"(enable f16;
    struct Given { n: i32, a: f16, b: f16, m: mat2x2f, v: vec3u }
    var<immediate> given: Given;
    @group(0) @binding(0) var<storage, read_write> out: array<vec4u>;
    fn pick(p: ptr<immediate, vec3u>, i: u32) -> u32 { return p[i]; }
    @compute @workgroup_size(2) fn main(@builtin(local_invocation_index) i: u32) {
      out[i] = vec4(u32(-given.n), u32(given.a * 10 + given.b), u32(given.m[i].y), pick(&given.v, i + 1));
    })");
  Words given{-9u, 0x42004000, 0, floatBits(5), 0, floatBits(6), kUntouched, kUntouched, 20, 21, 22, kUntouched};
  wgpu::Buffer out = createBuffer(32);
  submit(encodePass([&](const wgpu::ComputePassEncoder& pass) {
    pass.SetPipeline(pipeline);
    pass.SetBindGroup(0, createBindGroup(pipeline.GetBindGroupLayout(0), {out}));
    pass.SetImmediates(0, given.data(), given.size() * sizeof(uint32_t));
    pass.DispatchWorkgroups(1);
  }));
  EXPECT_EQ(read(out), (Words{9, 23, 5, 21, 9, 23, 6, 22}));
}

}  // namespace
}  // namespace situ::test
