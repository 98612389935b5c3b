// Order of evaluation, control flow, pointers, overrides and built-in inputs.
#include "kernel_test.h"

namespace situ::test {
namespace {

using Programs = KernelTest;

TEST_F(Programs, OperandsAreEvaluatedLeftToRightAndOnce) {
  EXPECT_EQ(valuesPut("fn pair(a: u32, b: u32) -> array<u32, 2> { return array(a, b); }", R"(
              var grid: array<array<u32, 4>, 4>;
              grid[put(1)][put(2)] = put(3) - put(4) * put(5);
              grid[put(1)][put(2)] += clamp(put(6), put(7), put(8));
              _ = pair(put(9), put(10))[put(1)];
              _ = select(put(11), put(12), put(13) > 0);
              _ = &grid[put(3)];
              put(grid[1][2]);)"),
            (Words{1, 2, 3, 4, 5, 1, 2, 6, 7, 8, 9, 10, 1, 11, 12, 13, 3, -10u}));
}

TEST_F(Programs, ValueIsReadBeforeALaterCallChangesIt) {
  EXPECT_EQ(valuesPut("var<private> n = 1u; fn bump() -> u32 { n += 10; return 0; }", R"(
              put(n + bump()); put(bump() + n);
              n += bump(); put(n);
              var list = array(1u, 2);
              let before = list;
              list[one] = 9; put(before[one]);)"),
            (Words{1, 21, 21, 2}));
}

TEST_F(Programs, LargeValuesBehaveAsValues) {
  EXPECT_EQ(valuesPut(R"(alias Row = array<u32, 70>;
                         struct Sheet { tag: u32, rows: array<Row, 2> }
                         var<private> common_row: Row;
                         var<private> vast: array<u32, 300>;
                         var<workgroup> tile: Row;
                         @group(0) @binding(1) var<storage> given: Sheet;
                         fn marked(n: u32) -> Row { var row: Row; row[one] = put(n); return row; }
                         fn change() -> u32 { common_row[1] += 100; return 1; }
                         fn second(row: Row, unused: u32) -> u32 { common_row[1]++; return row[one]; }
                         fn swapped(sheet: Sheet) -> Sheet { return Sheet(9, array(sheet.rows[1], sheet.rows[0])); })",
                      R"(common_row = marked(1);
                         let before = common_row;
                         put(second(common_row, change())); put(before[1]); put(common_row[1]);
                         var sheet = Sheet(put(2), array(marked(3), marked(4)));
                         sheet = swapped(sheet); put(sheet.rows[0][1]);
                         sheet = Sheet(0, array(sheet.rows[1], sheet.rows[0])); put(sheet.rows[one][1]);
                         _ = marked(5);
                         tile = sheet.rows[0];
                         let seen = workgroupUniformLoad(&tile);
                         tile = Row(); put(seen[1]); put(tile[1]);
                         put(swapped(given).rows[0][one]); put(second(Row(), 0)); put(vast[299 * one]);)",
                      {createBuffer(Words(141, 8))}),
            (Words{1, 1, 1, 102, 2, 3, 4, 4, 4, 5, 3, 0, 8, 0, 0}));
}

TEST_F(Programs, LargeConstantsAreIndexedAndCopied) {
  std::string squares;
  for (int i = 0; i < 70; ++i) squares += std::to_string(i * i) + "u, ";
  EXPECT_EQ(valuesPut("const squares = array(" + squares + "); var<workgroup> tile: array<u32, 70>;",
                      R"(var own = squares; own[3] = 0; tile = squares;
                         let named = squares;
                         put(squares[3 * one]); put(own[4 * one]); put(tile[69]); put(named[5]);)"),
            (Words{9, 16, 4761, 25}));
}

TEST_F(Programs, RightSideRunsOnlyWhenItDecides) {
  EXPECT_EQ(valuesPut("", R"(_ = put(0) > 0 && put(1) > 0; _ = put(2) > 0 || put(3) > 0;
                             _ = (put(4) > 0 && put(0) > 0) || put(5) > 0; _ = (put(0) > 0) & (put(6) > 0);)"),
            (Words{0, 2, 4, 0, 5, 0, 6}));
}

TEST_F(Programs, BreakAndContinueFindTheirTargets) {
  EXPECT_EQ(valuesPut("fn search() -> u32 { var i = one; loop { if i > 40 { return i; } i *= 3; } }", R"(
              var i = 0u;
              loop {
                let doubled = i * 2;
                switch i { case 0, 2: { continue; } case 1: { if one > 0 { break; } put(99); } case 7, default: { put(50); } }
                put(i);
                continuing { put(doubled + 10); i++; break if i > 3 * one; }
              }
              put(search());)"),
            (Words{10, 1, 12, 14, 50, 3, 16, 81}));
}

TEST_F(Programs, WhatAnInvocationReadSurvivesWhileOthersStayInTheLoop) {
  for (const char* search :
       {"loop { found = data[i]; if found > 5 { break; } i++; }", "while data[i] <= 5 { i++; } found = data[i];",
        "for (; keep(&found, data[i]) <= 5; i++) {}",
        "loop { found = data[i]; continuing { i++; break if found > 5; } }", "found = first(i);"}) {
    wgpu::Buffer out = createBuffer(16);
    run(fill(R"(@group(0) @binding(0) var<storage> data: array<u32, 16>;
                @group(0) @binding(1) var<storage, read_write> out: array<u32, 4>;
                fn keep(to: ptr<function, u32>, value: u32) -> u32 { *to = value; return value; }
                fn first(start: u32) -> u32 { for (var i = start; ; i++) { let n = data[i]; if n > 5 { return n; } } }
                @compute @workgroup_size(4) fn main(@builtin(local_invocation_index) lane: u32) {
                  var i = lane * 4;
                  var found = 0u;
                  $0
                  out[lane] = found;
                })",
             {search}),
        {createBuffer(Words{6, 0, 0, 0, 1, 2, 3, 7, 1, 8, 0, 0, 1, 2, 9, 0}), out});
    EXPECT_EQ(read(out), (Words{6, 7, 8, 9})) << search;
  }
}

TEST_F(Programs, PointerKeepsThePlaceItWasMadeFor) {
  EXPECT_EQ(valuesPut(R"(struct Shelf { rows: array<array<u32, 3>, 2> }
                         var<private> near: Shelf;
                         fn add(p: ptr<private, u32>, n: u32) { *p += n; }
                         fn addToRow(row: ptr<private, array<u32, 3>>, i: u32) { add(&row[i], 5); }
                         fn swap(a: ptr<function, u32>, b: ptr<function, u32>) { let t = *a; *a = *b; *b = t; })",
                      R"(var i = one;
                         let row = &near.rows[i];
                         i = 0;
                         addToRow(row, 2); addToRow(&near.rows[i], one); add(&row[2], 1);
                         put(near.rows[1][2]); put(near.rows[0][1]);
                         var own = near;
                         swap(&own.rows[one][2], &i); put(i); put(own.rows[1][2]);)"),
            (Words{6, 5, 6, 0}));
}

TEST_F(Programs, SwizzlesAndConstructorsPlaceComponents) {
  EXPECT_EQ(valuesPut("", R"(var v = vec4(one, vec2(2 * one, 3), 4);
                             v.y += 5; v[one + 1] = v.wzx.z;
                             let w = vec4(v.zy, vec2(v.a));
                             for (var i = 0; i < 4; i++) { put(w[i]); }
                             put(u32(mat2x3f(vec3f(v.xyz), vec3f(w.wzy))[one][2]));)"),
            (Words{1, 7, 4, 4, 7}));
}

TEST_F(Programs, OverridesReachExpressionsInitializersAndSizes) {
  wgpu::ComputePipeline pipeline =
      createPipeline(R"(
    override width: u32; @id(7) override scale = 1.0; override twice = width * 2; override negate = false;
    var<private> base = twice + 100;
    var<workgroup> tile: array<u32, twice>;
    @group(0) @binding(0) var<storage, read_write> out: array<u32>;
    @compute @workgroup_size(width) fn main(@builtin(local_invocation_index) i: u32) {
      tile[i + width] = i;
      workgroupBarrier();
      out[i] = base + u32(f32(i) * scale) + tile[i + 1000] + select(0u, 1000, negate);
    })",
                     nullptr, {{.key = "width", .value = 3}, {.key = "7", .value = 10}, {.key = "negate", .value = 1}});
  wgpu::Buffer out = createBuffer(Words(4, kUntouched));
  submit(encodeDispatch(pipeline, {out}));
  EXPECT_EQ(read(out), (Words{1108, 1118, 1128, kUntouched}));
}

TEST_F(Programs, BuiltInInputsNumberTheGrid) {
  constexpr uint32_t kSize[] = {3, 2, 4}, kGroups[] = {2, 5, 3};
  wgpu::ComputePipeline pipeline = createPipeline(R"(
    struct Within { @builtin(local_invocation_id) id: vec3u, @builtin(local_invocation_index) index: u32 }
    @group(0) @binding(0) var<storage, read_write> out: array<array<vec4u, 4>>;
    @compute @workgroup_size(3, 2, 4)
    fn main(within: Within, @builtin(global_invocation_id) id: vec3u, @builtin(global_invocation_index) index: u32,
            @builtin(workgroup_id) group: vec3u, @builtin(workgroup_index) groupIndex: u32,
            @builtin(num_workgroups) groups: vec3u) {
      out[index] = array(vec4(id, index), vec4(within.id, within.index), vec4(group, groupIndex), vec4(groups, 0));
    })");
  Words expected;
  for (uint32_t z = 0; z < kSize[2] * kGroups[2]; ++z) {
    for (uint32_t y = 0; y < kSize[1] * kGroups[1]; ++y) {
      for (uint32_t x = 0; x < kSize[0] * kGroups[0]; ++x) {
        expected.insert(expected.end(), {x, y, z, static_cast<uint32_t>(expected.size() / 16)});
        expected.insert(expected.end(), {x % 3, y % 2, z % 4, x % 3 + y % 2 * 3 + z % 4 * 6});
        expected.insert(expected.end(), {x / 3, y / 2, z / 4, x / 3 + y / 2 * 2 + z / 4 * 10});
        expected.insert(expected.end(), {kGroups[0], kGroups[1], kGroups[2], 0});
      }
    }
  }
  wgpu::Buffer out = createBuffer(expected.size() * sizeof(uint32_t));
  submit(encodePass([&](const wgpu::ComputePassEncoder& pass) {
    pass.SetPipeline(pipeline);
    pass.SetBindGroup(0, createBindGroup(pipeline.GetBindGroupLayout(0), {out}));
    pass.DispatchWorkgroups(kGroups[0], kGroups[1], kGroups[2]);
  }));
  EXPECT_WORDS(read(out), expected);
}

}  // namespace
}  // namespace situ::test
