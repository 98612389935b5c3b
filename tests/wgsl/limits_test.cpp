// Huge and deep shaders, each on a thread with 512 KiB of stack in a process capped at 2 GiB.
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <pthread.h>
#include <sys/resource.h>

#include <functional>

#include "wgsl/compile.h"
#include "wgsl/limits.h"

namespace situ::wgsl {
namespace {

// `pattern` for each number below `count`, where {0} is the number and {1} the next.
std::string numbered(std::string_view pattern, size_t count) {
  std::string text;
  for (size_t i = 0; i < count; ++i) text += fmt::format(fmt::runtime(pattern), i, i + 1);
  return text;
}

std::string nested(std::string_view open, std::string_view middle, std::string_view close, size_t depth) {
  return numbered(open, depth).append(middle) + numbered(close, depth);
}

// An entry point that every pass has to walk.
std::string kernel(const std::string& body) {
  return "override o = 1; fn id(a: i32) -> i32 { return a; } @compute @workgroup_size(1) fn main() {"
         "workgroupBarrier(); var v = o; var a: array<i32, 2>; " +
         body + "}";
}

class Limits : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(getrlimit(RLIMIT_AS, &original_), 0);
    const rlimit capped{std::min<rlim_t>(rlim_t{2} << 30, original_.rlim_max), original_.rlim_max};
    ASSERT_EQ(setrlimit(RLIMIT_AS, &capped), 0);
  }
  void TearDown() override { setrlimit(RLIMIT_AS, &original_); }

  // The first error of compiling and of making each pipeline, or "ok".
  static std::string outcomeOf(const std::string& source) {
    std::string outcome = "ok";
    std::function<void()> work = [&] {
      const Compilation compilation = compile(source);
      if (!compilation.module) {
        outcome = compilation.diagnostics.at(0).message;
      } else if (!reflect(*compilation.module).entryPoints.empty()) {
        if (const auto pipeline = specialize(compilation.module, 0, {}); !pipeline) outcome = pipeline.error().message;
      }
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 512 << 10);
    pthread_t thread{};
    const auto run = [](void* function) -> void* {
      return (*static_cast<std::function<void()>*>(function))(), nullptr;
    };
    const int error = pthread_create(&thread, &attributes, run, &work);
    pthread_attr_destroy(&attributes);
    if (error) return "no thread";
    pthread_join(thread, nullptr);
    return outcome;
  }

  static void expectRefusal(const std::string& source, std::string_view words) {
    const std::string outcome = outcomeOf(source);
    EXPECT_NE(outcome.find(words), std::string::npos) << outcome;
  }

 private:
  rlimit original_{};
};

TEST_F(Limits, DeepNestingIsRefusedByName) {
  constexpr size_t kDeep = 200'000;
  expectRefusal(kernel("v = " + nested("(", "1", ")", kDeep) + ";"), "limit of 192 levels of expression nesting");
  expectRefusal(kernel("v = " + nested("-", "1", "", kDeep) + ";"), "expression nesting");
  expectRefusal(kernel("v = " + nested("id(", "1", ")", kDeep) + ";"), "expression nesting");
  expectRefusal(kernel("v = " + nested("a[", "1", "]", kDeep) + ";"), "expression nesting");
  expectRefusal("alias T = " + nested("array<", "u32", ",1>", kDeep) + ";", "expression nesting");
  expectRefusal(kernel("v = v" + numbered("+v", kDeep) + ";"), "limit of 512 levels of expression depth");
  expectRefusal(kernel("v = v" + numbered(".x", kDeep) + ";"), "expression depth");
  expectRefusal(kernel(nested("{{", "", "}}", kDeep)), "limit of 192 levels of block nesting");
  expectRefusal(kernel(numbered("if v > 0 {{}} else ", kDeep) + "{}"), "limit of 768 levels of branch depth");
  expectRefusal("alias T0 = u32;" + numbered("alias T{1} = array<T{0}, 1>;", kDeep),
                "limit of 255 levels of type nesting");
  expectRefusal("alias T0 = u32;" + numbered("struct T{1} {{ a: T{0} }}", 256), "type nesting");
}

TEST_F(Limits, TheDeepestShadersThatAreAllowedCompile) {
  const std::string values[] = {
      "v" + numbered("+v", kMaxExpressionDepth - 1),
      "o" + numbered("+o", kMaxExpressionDepth - 1),
      nested("id(", "v", ")", kMaxExpressionNesting - 1),
      nested("a[v+", "v", "]", kMaxExpressionNesting - 1),
      nested("i32(true||v<1+1*", "v", ")", kMaxExpressionDepth / 5),
      nested("array<i32,1+", "0", ">()[0]", kMaxExpressionDepth / 4 - 1),
      "i32(v>0" + numbered("&&id(v)>0", kMaxExpressionDepth - 4) + ")",
      "deep" + numbered("[0]", kMaxTypeNesting) + numbered("+v", kMaxExpressionDepth - kMaxTypeNesting - 1),
      "array<T254, 1>(c254)" + numbered("[0]", kMaxTypeNesting) + numbered("+v", 250)};
  const std::string types = "alias T0 = i32; const c0 = 1; @group(0) @binding(0) var<storage> deep: T255;" +
                            numbered("alias T{1} = array<T{0}, 1>; const c{1} = array(c{0});", kMaxTypeNesting);
  for (const std::string& value : values) {
    for (const char* open : {"if v > 0 {{", "for (var i = 0; i < 2; i++) {{"}) {
      EXPECT_EQ(outcomeOf(types + kernel(nested(open, "v = " + value + ";", "}}", kMaxBlockNesting - 1))), "ok");
    }
  }
  EXPECT_EQ(outcomeOf(kernel(numbered("if v > 0 {{ v++; }} else ", kMaxBranchDepth - 1) + "{}")), "ok");
  expectRefusal(types + kernel(nested("loop {{", "v = deep" + numbered("+v", 511) + ";", "}}", 191)), "no overload");
}

TEST_F(Limits, LongChainsOfDeclarationsCompileInEitherOrder) {
  constexpr size_t kLong = 200'000;
  EXPECT_EQ(outcomeOf("const c0 = 0;" + numbered("const c{1} = c{0} + 1;", kLong) + "const_assert c200000 == 200000;"),
            "ok");
  EXPECT_EQ(outcomeOf(numbered("const c{0} = c{1} + 1;", kLong) + "const c200000 = 0; const_assert c0 == 200000;"),
            "ok");
  EXPECT_EQ(outcomeOf(numbered("override c{0} = c{1} + 1;", kLong) + "override c200000 = 0;" + kernel("v = c0;")),
            "ok");
  EXPECT_EQ(outcomeOf(kernel("let p0 = &v;" + numbered("let p{1} = p{0};", kLong) + "*p200000 = 1;")), "ok");
  expectRefusal(numbered("const c{0} = c{1};", kLong) + "const c200000 = c0;", "depends on itself");
  expectRefusal(numbered("override c{0} = c{1};", kLong) + "override c200000 = 1 / (o - 1);" + kernel("v = c0;"),
                "division by zero");
}

TEST_F(Limits, FiftyThousandFunctionsCompile) {
  const std::string chain = numbered("fn f{0}(p: ptr<private, i32>) {{ *p += {0}; f{1}(p); }}", 50'000) +
                            "var<private> g: i32; fn f50000(p: ptr<private, i32>) { storageBarrier(); }";
  EXPECT_EQ(outcomeOf(chain + kernel("f0(&g);")), "ok");
  expectRefusal(chain + kernel("if g > 0 { f0(&g); }"), "uniform control flow");
  EXPECT_EQ(outcomeOf(numbered("@compute @workgroup_size(1) fn f{0}() {{}}", 50'000)), "ok");
}

TEST_F(Limits, AliasesAreFoundAmongManyGlobals) {
  const std::string globals = numbered("var<private> g{0}: i32;", 200) + "fn f(p: ptr<private, i32>) { *p = g150; }";
  EXPECT_EQ(outcomeOf(globals + kernel(numbered("f(&g{0});", 150))), "ok");
  expectRefusal(globals + kernel(numbered("f(&g{0});", 200)), "points into 'g150'");
}

TEST_F(Limits, ConstantsThatDoubleAreRefusedByName) {
  expectRefusal("const a0 = 1;" + numbered("const a{1} = array(a{0}, a{0});", 60), "limit of 262144 scalars");
  expectRefusal("override a0 = 1; const z = array<u32, 1000000>();", "limit of 262144 scalars");
  expectRefusal("alias T0 = u32;" + numbered("struct T{1} {{ a: T{0}, b: T{0} }}", 60), "limit of 4294967295 bytes");
}

TEST_F(Limits, ALargeTableCanBeUsedOften) {
  EXPECT_EQ(
      outcomeOf("const table = array(" + numbered("{0},", 30'000) + ");" + kernel(numbered("v = table[v];", 10'000))),
      "ok");
}

TEST_F(Limits, WorkThatOutgrowsTheSourceIsRefusedByName) {
  expectRefusal(numbered("fn f{0}() {{ f{1}(); }} @fragment fn e{0}() {{ f0(); }}", 20'000) + "fn f20000() {}",
                "work limit");
  expectRefusal(
      kernel(numbered("var x{0} = 0;", 10'000) + "loop {" + numbered("x{0}++; if v > 0 {{ break; }}", 10'000) + "}"),
      "work limit");
}

TEST_F(Limits, LongListsAreRefusedByName) {
  expectRefusal(std::string(kMaxSourceBytes + 1, ' '), "limit of 16777216 bytes");
  EXPECT_EQ(outcomeOf("struct S {" + numbered("m{0}: u32,", kMaxStructMembers) + "}"), "ok");
  expectRefusal("struct S {" + numbered("m{0}: u32,", kMaxStructMembers + 1) + "}", "limit of 16383 structure members");
  EXPECT_EQ(outcomeOf("fn f(" + numbered("p{0}: u32,", kMaxParameters) + ") {}"), "ok");
  expectRefusal("fn f(" + numbered("p{0}: u32,", kMaxParameters + 1) + ") {}", "limit of 255 parameters");
  EXPECT_EQ(outcomeOf(kernel("switch v { case " + numbered("{0},", kMaxCaseSelectors - 1) + "default {} }")), "ok");
  expectRefusal(kernel("switch v { case " + numbered("{0},", kMaxCaseSelectors) + "default {} }"),
                "limit of 16383 case selectors");
  expectRefusal("const a = array(" + numbered("1,", kMaxArguments + 1) + ");", "limit of 32767 arguments");
}

TEST_F(Limits, MessagesAreFew) {
  EXPECT_EQ(compile(kernel(numbered("v = true;", 1000))).diagnostics.size(), kMaxErrors);
  EXPECT_EQ(compile(numbered("diagnostic(off, rule{0});", 1000)).diagnostics.size(), kMaxWarnings);
}

}  // namespace
}  // namespace situ::wgsl
