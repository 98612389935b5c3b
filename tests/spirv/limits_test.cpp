// The largest shapes that the front end lets through, and those that would expand without end.
#include <gmock/gmock.h>
#include <pthread.h>

#include "listing.h"
#include "wgsl/limits.h"

namespace situ::test {
namespace {

std::string times(size_t count, const std::string& text) {
  std::string all;
  while (count--) all += text;
  return all;
}

// Line N is `pattern` with N for {0} and N - 1 for {1}.
std::string chain(size_t count, const char* pattern) {
  std::string all;
  for (size_t i = 1; i <= count; ++i) all += fmt::format(fmt::runtime(pattern), i, i - 1) + "\n";
  return all;
}

std::string program(const std::string& body, const std::string& declarations = "") {
  return "@group(0) @binding(0) var<storage, read_write> d: array<u32>;\n" + declarations +
         "\n@compute @workgroup_size(1) fn main() { var v = d[0];\n" + body + "}";
}

struct Emission {
  const std::string& source;
  std::string error;
  std::vector<uint32_t> words;
};

Emission emitOnSmallStack(const std::string& source) {
#ifdef __OPTIMIZE__
  constexpr size_t kStackBytes = 512 << 10;
#else
  constexpr size_t kStackBytes = 8 << 20;
#endif
  Emission emission{source};
  auto run = [](void* argument) -> void* {
    auto& job = *static_cast<Emission*>(argument);
    try {
      Result<spirv::Shader> shader = emitSource(job.source);
      if (!shader) throw std::runtime_error(shader.error().message);
      job.words = std::move(shader->words);
    } catch (const std::runtime_error& error) {
      job.error = error.what();
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_t thread;
  if (pthread_create(&thread, &attributes, run, &emission) != 0) throw std::runtime_error("cannot start a thread");
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return emission;
}

std::string faultsOnSmallStack(const std::string& source) {
  Emission emission = emitOnSmallStack(source);
  return emission.error.empty() ? faultsIn(emission.words) : emission.error;
}

constexpr size_t kBlocks = wgsl::kMaxBlockNesting - 2;
constexpr size_t kBrackets = wgsl::kMaxExpressionNesting - 4;

TEST(SpirvLimits, DeepestExpressionsInDeepestBlocksFitASmallStack) {
  std::string sum = times(wgsl::kMaxExpressionDepth - kBrackets - 8, " + v");
  for (const char* open : {"d[", "same(", "abs(", "atomicAdd(&w, ", "array(v, v)["}) {
    const char* close = std::string_view(open).ends_with('[') ? "]" : ")";
    std::string statement = "v = " + times(kBrackets, open) + "v" + sum + times(kBrackets, close) + ";";
    std::string source = program(times(kBlocks, "for (var k = 0u; k < v; k++) {") + statement + times(kBlocks, "}"),
                                 "var<workgroup> w: atomic<u32>; fn same(n: u32) -> u32 { return n; }");
    EXPECT_EQ(emitOnSmallStack(source).error, "") << open;
  }
}

TEST(SpirvLimits, LongestBranchesStayWithinSpirvNesting) {
  EXPECT_EQ(faultsOnSmallStack(program("if v == 0 {}" + chain(300, " else if v == {0} {{ v++; }}"))), "");
  EXPECT_EQ(emitOnSmallStack(program("if v == 0 {}" + times(wgsl::kMaxBranchDepth - 4, " else if v == 1 {}"))).error,
            "");
  EXPECT_EQ(faultsOnSmallStack(program("if v > 0" + times(wgsl::kMaxExpressionDepth - 8, " && d[v] > 0") + " {}")), "");
}

TEST(SpirvLimits, DeepestTypesAreCopiedAndZeroed) {
  size_t depth = wgsl::kMaxTypeNesting - 3;
  std::string types = "alias T0 = array<u32, 100>;" + chain(depth, "struct T{0} {{ m: T{1} }}");
  std::string variables = fmt::format(
      "@group(0) @binding(1) var<storage, read_write> s: T{0}; var<workgroup> w: T{0}; var<private> p: T{0};", depth);
  EXPECT_EQ(faultsOnSmallStack(program("let copy = s; w = copy; p = w; s = p; s = copy;", types + variables)), "");
}

TEST(SpirvLimits, ChainsOfCallsAndPointersNeedNoStack) {
  std::string functions =
      "fn f0(p: ptr<function, u32>) { *p += 1; }" + chain(20000, "fn f{0}(p: ptr<function, u32>) {{ f{1}(p); }}");
  EXPECT_EQ(emitOnSmallStack(program("f20000(&v);", functions)).error, "");
  EXPECT_EQ(faultsOnSmallStack(program("let p0 = &v;" + chain(20000, "let p{0} = p{1};") + "*p20000 = 1;")), "");
}

TEST(SpirvLimits, LargeArraysAreCopiedByLoops) {
  std::string source = program("a = b; let same = b; a = same;", R"(
    @group(0) @binding(1) var<storage, read_write> a: array<array<vec3f, 1000>, 1000>;
    @group(0) @binding(2) var<storage> b: array<array<vec3f, 1000>, 1000>;)");
  EXPECT_EQ(faultsOnSmallStack(source), "");
  EXPECT_LT(emitOnSmallStack(source).words.size(), 1000u);
}

TEST(SpirvLimits, WhatWouldBringADriverDownIsRefused) {
  EXPECT_EQ(faultsOnSmallStack(program("var own: array<u32, 49152>; own[v] = 1;")), "");
  EXPECT_THAT(
      emitOnSmallStack(program("var own: array<u32, 49000>; p[v] = 1;", "var<private> p: array<u32, 153>;")).error,
      testing::HasSubstr("needs 196612 bytes in each invocation"));
  std::string doubling = "fn f0() { d[0]++; }" + chain(70, "fn f{0}() {{ f{1}(); f{1}(); }}");
  EXPECT_EQ(faultsOnSmallStack(program("f10();", doubling)), "");
  EXPECT_THAT(emitOnSmallStack(program("f70();", doubling)).error, testing::HasSubstr("once its calls are inlined"));
}

TEST(SpirvLimits, ExponentialExpansionIsRefused) {
  std::string types = "alias T0 = u32;" + chain(28, "struct T{0} {{ a: T{1}, b: T{1} }}");
  std::string buffer = "@group(0) @binding(1) var<storage, read_write> s: T28;";
  EXPECT_THAT(emitOnSmallStack(program("s = s;", types + buffer)).error, testing::HasSubstr("too much SPIR-V"));
  std::string functions = "fn f0(p: ptr<storage, T0, read_write>) { *p = 1; }" +
                          chain(28, "fn f{0}(p: ptr<storage, T{0}, read_write>) {{ f{1}(&p.a); f{1}(&p.b); }}");
  EXPECT_THAT(emitOnSmallStack(program("f28(&s);", types + buffer + functions)).error,
              testing::HasSubstr("too much SPIR-V"));
  EXPECT_THAT(emitOnSmallStack(program("_ = &w;", types + "var<workgroup> w: T28;")).error,
              testing::HasSubstr("'w' takes more workgroup memory"));
}

}  // namespace
}  // namespace situ::test
