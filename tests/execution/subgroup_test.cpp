// Subgroup and quad functions. The values are small integers, so every scalar type has exact results.
#include <algorithm>
#include <map>
#include <numeric>

#include "kernel_test.h"

namespace situ::test {
namespace {

constexpr uint32_t kInvocations = 128;
// Where a function reads an invocation that is not there.
constexpr int kIndeterminate = 1 << 30;

// The values of one subgroup, and the invocation that asks.
struct Lanes {
  std::vector<int> values;
  size_t own;

  int at(size_t lane) const { return lane < values.size() ? values[lane] : kIndeterminate; }
  template <typename Op>
  int fold(int start, Op op, size_t end = kInvocations) const {
    return std::accumulate(values.begin(), values.begin() + std::min(end, values.size()), start, op);
  }
};

struct SubgroupRule {
  const char* call;  // Of `v`, whose type is T and whose first component is the i32 `n`.
  int (*expected)(const Lanes&);
  bool needsIntegers = false;
};

using L = const Lanes&;

const SubgroupRule kSubgroupRules[] = {
    {"subgroupAdd(v)", [](L x) { return x.fold(0, std::plus()); }},
    {"subgroupExclusiveAdd(v)", [](L x) { return x.fold(0, std::plus(), x.own); }},
    {"subgroupInclusiveAdd(v)", [](L x) { return x.fold(0, std::plus(), x.own + 1); }},
    {"subgroupMul(v)", [](L x) { return x.fold(1, std::multiplies()); }},
    {"subgroupExclusiveMul(v)", [](L x) { return x.fold(1, std::multiplies(), x.own); }},
    {"subgroupInclusiveMul(v)", [](L x) { return x.fold(1, std::multiplies(), x.own + 1); }},
    {"subgroupMin(v)", [](L x) { return *std::min_element(x.values.begin(), x.values.end()); }},
    {"subgroupMax(v)", [](L x) { return *std::max_element(x.values.begin(), x.values.end()); }},
    {"subgroupAnd(v)", [](L x) { return x.fold(-1, std::bit_and()); }, true},
    {"subgroupOr(v)", [](L x) { return x.fold(0, std::bit_or()); }, true},
    {"subgroupXor(v)", [](L x) { return x.fold(0, std::bit_xor()); }, true},
    {"subgroupBroadcast(v, 2)", [](L x) { return x.at(2); }},
    {"subgroupBroadcastFirst(v)", [](L x) { return x.at(0); }},
    {"subgroupShuffle(v, i32(size - 1 - lane))", [](L x) { return x.at(x.values.size() - 1 - x.own); }},
    {"subgroupShuffleXor(v, 3)", [](L x) { return x.at(x.own ^ 3); }},
    {"subgroupShuffleUp(v, 1)", [](L x) { return x.at(x.own - 1); }},
    {"subgroupShuffleDown(v, 2)", [](L x) { return x.at(x.own + 2); }},
    {"quadBroadcast(v, 1)", [](L x) { return x.at(x.own / 4 * 4 + 1); }},
    {"quadSwapX(v)", [](L x) { return x.at(x.own ^ 1); }},
    {"quadSwapY(v)", [](L x) { return x.at(x.own ^ 2); }},
    {"quadSwapDiagonal(v)", [](L x) { return x.at(x.own ^ 3); }},
    {"T(vec2(subgroupElect()))", [](L x) { return int{x.own == 0}; }},
    {"T(vec2(subgroupAll(n == 1)))", [](L x) { return x.fold(1, [](int all, int n) { return all && n == 1; }); }},
    {"T(vec2(subgroupAny(n == 3)))", [](L x) { return x.fold(0, [](int any, int n) { return any || n == 3; }); }},
    {"T(subgroupBallot(n == 1).xx & vec2(7))",
     [](L x) { return (x.at(0) == 1) + 2 * (x.at(1) == 1) + 4 * (x.at(2) == 1); }},
    {"T(vec2(size))", [](L x) { return static_cast<int>(x.values.size()); }},
    {"T(vec2(count))", [](L x) { return static_cast<int>(kInvocations / x.values.size()); }},
};

class Subgroups : public KernelTest {
 protected:
  void checkAll(const std::string& type, const std::vector<int>& firstValues) {
    std::vector<const SubgroupRule*> rules;
    std::string calls;
    for (const SubgroupRule& rule : kSubgroupRules) {
      if (rule.needsIntegers && type[0] == 'f') continue;
      rules.push_back(&rule);
      calls += fill("out[index][$0] = i32($1.y);\n", {std::to_string(rules.size() + 1), rule.call});
    }
    size_t stride = rules.size() + 2;
    Words input(kInvocations, 1);
    std::copy(firstValues.begin(), firstValues.end(), input.begin());
    wgpu::Buffer out = createBuffer(kInvocations * stride * sizeof(uint32_t));
    run(fill(R"(enable subgroups; $0
      alias T = vec2<$1>;
      @group(0) @binding(0) var<storage> input: array<i32>;
      @group(0) @binding(1) var<storage, read_write> out: array<array<i32, $2>>;
      @compute @workgroup_size($4)
      fn main(@builtin(local_invocation_index) index: u32, @builtin(subgroup_invocation_id) lane: u32,
              @builtin(subgroup_id) subgroup: u32, @builtin(subgroup_size) size: u32, @builtin(num_subgroups) count: u32) {
        let n = input[index];
        let v = T(vec2(n));
        out[index][0] = i32(subgroup);
        out[index][1] = i32(lane);
        $3
      })",
             {type == "f16" ? "enable f16;" : "", type, std::to_string(stride), calls, std::to_string(kInvocations)}),
        {createBuffer(input), out});

    Words words = read(out);
    std::map<uint32_t, std::map<uint32_t, int>> members;
    for (size_t i = 0; i < kInvocations; ++i) members[words[i * stride]][words[i * stride + 1]] = input[i];
    for (size_t i = 0; i < kInvocations; ++i) {
      Lanes lanes{{}, words[i * stride + 1]};
      for (auto member : members[words[i * stride]]) lanes.values.push_back(member.second);
      for (size_t k = 0; k < rules.size(); ++k) {
        int expected = rules[k]->expected(lanes);
        if (expected == kIndeterminate) continue;
        EXPECT_EQ(static_cast<int>(words[i * stride + 2 + k]), expected)
            << rules[k]->call << " of " << type << " at " << i;
      }
    }
  }
};

TEST_F(Subgroups, EveryFunctionMatchesTheReference) {
  if (!device.HasFeature(wgpu::FeatureName::Subgroups)) GTEST_SKIP() << "The device lacks subgroups.";
  std::vector<int> mixed{2, 1, -3, 5, 1, -1, 3, 7};
  checkAll("u32", {2, 1, 3, 5, 1, 6, 3, 7});
  checkAll("i32", mixed);
  checkAll("f32", mixed);
  if (hasF16()) checkAll("f16", mixed);
}

}  // namespace
}  // namespace situ::test
