// What software drivers forgive and others may not, read from the instructions themselves.
#include <gmock/gmock.h>

#include "listing.h"

namespace situ::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

Listing kernel(const std::string& body, const std::string& declarations = "", const spirv::Options& options = {}) {
  return Listing(R"(enable f16;
    var<private> a: u32; var<private> b: u32; var<private> c: u32; var<private> r: u32;
    var<private> i: i32; var<private> j: i32; var<private> s: i32;
    var<private> x: f32; var<private> y: f32; var<private> z: f32; var<private> h: f16;
    var<private> list: array<u32, 16>;
    @group(0) @binding(0) var<storage, read_write> data: array<u32>;)" +
                     declarations + R"(
    @compute @workgroup_size(8, 2)
    fn main(@builtin(local_invocation_id) id: vec3u, @builtin(local_invocation_index) lane: u32) {)" +
                     body + "}",
                 options);
}

std::string lastStore(const std::string& body, const spirv::Options& options = {}) {
  return kernel(body, "", options).all("Store").back();
}

TEST(SpirvIntegers, DivisorIsNeverZeroAndNeverOverflows) {
  EXPECT_EQ(lastStore("r = a / b;"), "Store(r, UDiv(a, UMax(b, 1)))");
  EXPECT_EQ(lastStore("r = a % b;"), "Store(r, UMod(a, UMax(b, 1)))");
  EXPECT_EQ(lastStore("s = i / j;"),
            "Store(s, SDiv(i, Select(LogicalAnd(IEqual(i, -2147483648), IEqual(j, -1)), 1, UMax(j, 1))))");
  EXPECT_THAT(lastStore("s = i / -1;"), HasSubstr("Select"));
  EXPECT_EQ(lastStore("let zero = 0u; r = a / zero;"), "Store(r, UDiv(a, UMax(0, 1)))");
}

TEST(SpirvIntegers, SafeDivisorNeedsNoGuard) {
  EXPECT_EQ(lastStore("r = a / 7;"), "Store(r, UDiv(a, 7))");
  EXPECT_EQ(lastStore("s = i / -7;"), "Store(s, SDiv(i, -7))");
  EXPECT_EQ(lastStore("r = a / ((b & 3) + 1);"), "Store(r, UDiv(a, IAdd(BitwiseAnd(b, 3), 1)))");
  EXPECT_EQ(lastStore("r = a / b;", {.guardIntegerDivision = false}), "Store(r, UDiv(a, b))");
}

TEST(SpirvIntegers, RemainderInstructionNeverSeesANegative) {
  EXPECT_EQ(lastStore("s = i % 3;"), "Store(s, ISub(i, IMul(SDiv(i, 3), 3)))");
  EXPECT_EQ(lastStore("s = i % j;", {.guardIntegerDivision = false}), "Store(s, ISub(i, IMul(SDiv(i, j), j)))");
  EXPECT_THAT(lastStore("s = (i & 255) % -3;"), Not(HasSubstr("SRem")));
  EXPECT_EQ(lastStore("s = (i & 255) % 3;"), "Store(s, SRem(BitwiseAnd(i, 255), 3))");
}

TEST(SpirvIntegers, ShiftsAndBitFieldsStayInsideTheWord) {
  EXPECT_EQ(lastStore("r = a << b;"), "Store(r, ShiftLeftLogical(a, BitwiseAnd(b, 31)))");
  EXPECT_EQ(lastStore("s = i >> b;"), "Store(s, ShiftRightArithmetic(i, BitwiseAnd(b, 31)))");
  EXPECT_EQ(lastStore("r = a >> (b % 32);"), "Store(r, ShiftRightLogical(a, UMod(b, 32)))");
  EXPECT_THAT(lastStore("r = a >> (b % 33);"), HasSubstr("BitwiseAnd"));
  EXPECT_EQ(lastStore("r = extractBits(a, b, c);"),
            "Store(r, BitFieldUExtract(a, UMin(b, 32), UMin(c, ISub(32, UMin(b, 32)))))");
  EXPECT_EQ(lastStore("r = insertBits(a, b, 4, 28);"), "Store(r, BitFieldInsert(a, b, 4, 28))");
}

TEST(SpirvFloats, ConversionToAnIntegerAlwaysFits) {
  EXPECT_EQ(lastStore("s = i32(x);"), "Store(s, ConvertFToS(NClamp(x, -2.14748365e+09, 2.14748352e+09)))");
  EXPECT_EQ(lastStore("r = u32(x);"), "Store(r, ConvertFToU(NClamp(x, 0, 4.29496704e+09)))");
  EXPECT_EQ(lastStore("s = i32(h);"), "Store(s, ConvertFToS(NClamp(h, -0x1.ffcp+15, 0x1.ffcp+15)))");
}

TEST(SpirvFloats, InstructionsWithNarrowerDomainsThanWgslAreAvoided) {
  EXPECT_EQ(lastStore("x = clamp(x, y, z);"), "Store(x, FMin(FMax(x, y), z))");
  EXPECT_EQ(lastStore("s = clamp(s, i, j);"), "Store(s, SMin(SMax(s, i), j))");
  EXPECT_EQ(lastStore("x = round(y);"), "Store(x, RoundEven(y))");
  EXPECT_EQ(kernel("x = smoothstep(x, y, z);").count("SmoothStep"), 0u);
}

TEST(SpirvBounds, EveryKindOfIndexIsClamped) {
  EXPECT_EQ(lastStore("r = list[a];"), "Store(r, list[UMin(a, 15)])");
  EXPECT_EQ(lastStore("list[i] = r;"), "Store(list[UMin(Bitcast(i), 15)], r)");
  EXPECT_EQ(lastStore("r = data[a];"), "Store(r, data[0][UMin(a, ISub(ArrayLength(data, 0), 1))])");
  EXPECT_EQ(lastStore("r = data[1];"), "Store(r, data[0][UMin(1, ISub(ArrayLength(data, 0), 1))])");
  EXPECT_EQ(lastStore("let far = 99; r = list[far];"), "Store(r, list[15])");
  EXPECT_EQ(lastStore("var m: mat3x2f; x = m[a][b];"), "Store(x, local[UMin(a, 2)][UMin(b, 1)])");
  EXPECT_EQ(lastStore("let copy = list; r = copy[a];"), "Store(r, local[UMin(a, 15)])");
  EXPECT_EQ(lastStore("r = vec2(b, c)[a];"), "Store(r, VectorExtractDynamic(CompositeConstruct(b, c), UMin(a, 1)))");
  EXPECT_EQ(lastStore("r = data[a];", {.boundsChecks = false}), "Store(r, data[0][a])");
}

TEST(SpirvBounds, CheckIsLeftOutExactlyWhenTheIndexFits) {
  struct Pair {
    const char *fits, *mayNot;
  };
  for (auto [fits, mayNot] : {
           Pair{"r = list[a & 15];", "r = list[a & 16];"},
           Pair{"r = list[a % 16];", "r = list[i % 16];"},
           Pair{"r = list[a >> 28];", "r = list[i >> 28];"},
           Pair{"r = list[a / 0x10000000];", "r = list[a / 0xfffffff];"},
           Pair{"r = list[lane];", "r = list[lane + 1];"},
           Pair{"r = list[15 - lane];", "r = list[14 - lane];"},
           Pair{"r = list[id.y * 8 + id.x];", "r = list[id.y * 9 + id.x];"},
           Pair{"r = list[lane ^ 5];", "r = list[lane | 16];"},
           Pair{"r = list[id.x << 1];", "r = list[(id.x << 30) + 1];"},
           Pair{"r = list[clamp(i, 0, 15)];", "r = list[min(i, 15)];"},
           Pair{"var k = lane; r = list[k];", "var k = lane; k++; r = list[k];"},
           Pair{"for (var k = 0; k < 16; k++) { r += list[k]; }", "for (var k = 0; k <= 16; k++) { r += list[k]; }"},
           Pair{"for (var k = a; k < 16; k += b) { r += list[k]; }", "for (var k = i; k < 16; k++) { r += list[k]; }"},
           Pair{"for (var k = 15; k >= 0; k--) { r += list[k]; }", "for (var k = 15u; k >= 0; k--) { r += list[k]; }"},
           Pair{"for (var k = 8u; k > 0; k /= 2) { r += list[k]; }",
                "for (var k = 8u; k > 0; k -= 3) { r += list[k]; }"},
           Pair{"for (var k = 0u; k < 16; k = k + 1) { r += list[k]; }",
                "for (var k = 0u; k < 16; k++) { let p = &k; *p += 1; r += list[k]; }"},
           Pair{"for (var k = 0u; k < 16; k++) { bump(&r); r += list[k]; }",
                "for (var k = 0u; k < 16; k++) { r += raise(&k) + list[k]; }"},
           Pair{"var k = 0u; for (; k < 16; k++) { r = list[k]; }", "var k = 0u; for (; k < 16; k++) {} r = list[k];"},
       }) {
    const char* helpers = R"(fn bump(p: ptr<private, u32>) { *p += 1; }
                             fn raise(p: ptr<function, u32>) -> u32 { *p += 1; return 0; })";
    EXPECT_EQ(kernel(fits, helpers).count("UMin"), 0u) << fits;
    EXPECT_EQ(kernel(mayNot, helpers).count("UMin"), 1u) << mayNot;
  }
}

TEST(SpirvBounds, LengthIsAskedOncePerFunction) {
  EXPECT_EQ(kernel("if a > 0 { data[a] = 1; } data[b] = arrayLength(&data);").count("ArrayLength"), 1u);
}

TEST(SpirvLoops, OnlyALoopNotKnownToEndCountsItsTurns) {
  auto counts = [](const std::string& loop, const spirv::Options& options = {}) {
    return kernel(loop, "", options).count("INotEqual") == 1;
  };
  for (const char* ends : {"for (var k = a; k < b; k++) {}", "for (var k = 0; k <= 100; k += 7) {}",
                           "for (var k = a; k > b; k--) {}", "for (var k = a; k > 0; k >>= 1) {}", "loop { break; }"}) {
    EXPECT_FALSE(counts(ends)) << ends;
  }
  for (const char* mayNot : {"while a > 0 {}", "for (var k = a; k <= b; k++) {}", "for (var k = a; k < b; k += 2) {}",
                             "for (var k = 0; k < 9; k += 0) {}", "for (var k = 0; k < 9; k++) { k--; }",
                             "for (var k = a; k >= b; k >>= 1) {}", "for (var k = i; k > j; k /= 2) {}",
                             "for (var k = i; k >= j; k--) {}"}) {
    EXPECT_TRUE(counts(mayNot)) << mayNot;
    EXPECT_FALSE(counts(mayNot, {.boundsChecks = false})) << mayNot;
  }
}

TEST(SpirvLoops, LoopThatReadsBeforeItsFirstExitGetsAnEarlierOne) {
  for (const char* loop : {"loop { if a > 0 { return; } }", "while true { r = data[a]; if r > 0 { break; } }",
                           "for (var k = 0u; k < data[a]; k++) {}"}) {
    EXPECT_THAT(kernel(loop, "", {.boundsChecks = false}).all("BranchConditional").at(0),
                testing::StartsWith("BranchConditional(INotEqual("))
        << loop;
  }
}

TEST(SpirvLoops, OnlyALoopThatWouldUnrollToManyAccessesStaysRolled) {
  // From the outermost loop inwards.
  const auto rolled = [](const std::string& loops, bool limitUnrolling = true) {
    std::vector<bool> result;
    for (const std::string& merge : kernel(loops, "", {.limitUnrolling = limitUnrolling}).all("LoopMerge")) {
      result.push_back(merge.ends_with("DontUnroll)"));
    }
    return result;
  };
  const std::string fourReads = "r += data[k] + data[k + a] + data[k + b] + data[k + c];";
  EXPECT_THAT(rolled("for (var k = 0u; k < 16; k++) {" + fourReads + "}"), ElementsAre(false));
  EXPECT_THAT(rolled("for (var k = 0u; k < 17; k++) {" + fourReads + "}"), ElementsAre(true));
  EXPECT_THAT(rolled("for (var k = 0u; k < 17; k++) {" + fourReads + "}", false), ElementsAre(false));
  EXPECT_THAT(rolled("for (var k = 0u; k < 64; k += 4) {" + fourReads + "}"), ElementsAre(false));
  EXPECT_THAT(rolled("for (var k = 128u; k > 0; k /= 2) {" + fourReads + "}"), ElementsAre(false));
  EXPECT_THAT(rolled("for (var k = 0u; k < 30; k++) { list[k] = k;" + fourReads + "}"), ElementsAre(false));
  EXPECT_THAT(rolled("for (var k = 0u; k < a; k++) { r += k; }"), ElementsAre(false));

  const auto nested = [&](int inner) {
    return rolled(
        fmt::format("for (var n = 0; n < 8; n++) {{ for (var k = 0u; k < {}; k++) {{ {} }} }}", inner, fourReads));
  };
  EXPECT_THAT(nested(2), ElementsAre(false, false));
  EXPECT_THAT(nested(16), ElementsAre(true, false));
  EXPECT_THAT(nested(32), ElementsAre(false, true));
}

TEST(SpirvOrder, RightSideThatCouldFaultOrHasEffectsIsBehindABranch) {
  EXPECT_EQ(kernel("r = u32(a < b && b < c);").count("Phi"), 0u);
  EXPECT_EQ(kernel("r = u32(a < b && data[a] > 0);").count("Phi"), 1u);
  EXPECT_EQ(kernel("r = u32(b == 0 || a / b > 1);").count("Phi"), 1u);
  EXPECT_EQ(kernel("r = u32(lane == 0 && flag);", "var<workgroup> flag: bool;").count("Phi"), 1u);
}

TEST(SpirvMemory, VariablesStartAsZero) {
  EXPECT_THAT(kernel("var v: vec2f; v.x = x;").all("Store"), Contains("Store(local, ConstantNull)"));
  EXPECT_THAT(kernel("r = list[1];").all("Variable"),
              testing::UnorderedElementsAre("Variable(Private, 0)", "Variable(Private, ConstantNull)",
                                            "Variable(Input)", "Variable(Input)"));
}

TEST(SpirvMemory, InvocationsShareTheZeroingOfWorkgroupMemoryAndThenWait) {
  const char* tiles = "var<workgroup> one: u32; var<workgroup> tile: array<array<f32, 4>, 4>;";
  Listing zeroed = kernel("let v = one; _ = &tile;", tiles);
  EXPECT_THAT(
      zeroed.all("Store"),
      ElementsAre("Store(one, ConstantNull)",
                  "Store(tile[UDiv(gl_LocalInvocationIndex, 4)][UMod(gl_LocalInvocationIndex, 4)], ConstantNull)"));
  EXPECT_THAT(zeroed.all("ControlBarrier"), ElementsAre("ControlBarrier(2, 2, 264)"));
  Listing left = kernel("let v = one; _ = &tile;", tiles, {.zeroWorkgroupMemory = false});
  EXPECT_EQ(left.count("Store") + left.count("ControlBarrier"), 0u);
}

TEST(SpirvMemory, ZeroingWaitsUnlessInvocationsKeepToTheirOwnElementsUntilABarrier) {
  auto waits = [](const std::string& body) {
    const char* declarations = R"(
      var<workgroup> row: array<u32, 20>;
      var<workgroup> grid: array<array<vec2u, 8>, 2>;
      var<workgroup> wide: array<array<u32, 9>, 2>;
      var<workgroup> deep: array<array<u32, 2>, 16>;
      @group(0) @binding(1) var<uniform> n: u32;
      fn first() -> u32 { return row[0]; }
      fn indirect() -> u32 { return first(); }
      fn bump(p: ptr<workgroup, u32>) { *p += 1; })";
    return kernel(body, declarations).count("ControlBarrier") >
           kernel(body, declarations, {.zeroWorkgroupMemory = false}).count("ControlBarrier");
  };
  for (const char* own : {"row[lane] += 1;", "grid[id.y][id.x].y = 1;", "bump(&row[lane]);",
                          "row[lane] = 1; workgroupBarrier(); r = row[a] + indirect();",
                          "for (var k = 0u; k < n; k++) { row[lane]++; workgroupBarrier(); r = row[a]; }",
                          "for (var k = 4; k > 0; k--) { workgroupBarrier(); } r = row[a];"}) {
    EXPECT_FALSE(waits(own)) << own;
  }
  for (const char* other :
       {"row[lane + 1] = 1;", "r = row[id.x];", "r = wide[id.y][id.x];", "r = deep[lane][0];", "r = indirect();",
        "bump(&row[0]);", "let copy = row;", "storageBarrier(); r = row[a];",
        "if n > 0 { workgroupBarrier(); } r = row[a];", "if n > 0 { workgroupBarrier(); } else { r = row[a]; }",
        "switch n { case 0: { workgroupBarrier(); } default: { r = row[a]; } }",
        "for (var k = 0u; k < n; k++) { workgroupBarrier(); } r = row[a];",
        "for (var k = 4; k > 4; k--) { workgroupBarrier(); } r = row[a];",
        "loop { if n > 0 { break; } workgroupBarrier(); } r = row[a];",
        "for (var k = 0; k < 4; r = row[a]) { if n > 0 { continue; } workgroupBarrier(); }"}) {
    EXPECT_TRUE(waits(other)) << other;
  }
}

TEST(SpirvMemory, BuffersAreWrittenLeafByLeaf) {
  Listing listing = kernel("padded = Padded();", R"(struct Padded { n: u32, m: mat2x3f }
                                                    @group(0) @binding(1) var<storage, read_write> padded: Padded;)");
  EXPECT_THAT(listing.all("Store"), ElementsAre(HasSubstr("(padded[0][0], "), HasSubstr("(padded[0][1][0], "),
                                                HasSubstr("(padded[0][1][1], ")));
}

TEST(SpirvMemory, StorageBarrierMakesWritableBuffersCoherent) {
  EXPECT_THAT(kernel("data[0] = 1; storageBarrier();").all("Decorate"), Contains("Decorate(data, Coherent)"));
  EXPECT_THAT(kernel("storageBarrier();").all("ControlBarrier"), ElementsAre("ControlBarrier(2, 2, 72)"));
  EXPECT_THAT(kernel("data[0] = 1;").all("Decorate"), Not(Contains("Decorate(data, Coherent)")));
}

TEST(SpirvMemory, AtomicsHaveTheScopeOfTheirMemory) {
  const char* counters = R"(var<workgroup> near: atomic<i32>;
                            @group(0) @binding(1) var<storage, read_write> far: atomic<u32>;)";
  Listing listing = kernel("atomicMax(&near, i); atomicMax(&far, a);", counters);
  EXPECT_THAT(listing.all("AtomicSMax"), ElementsAre("AtomicSMax(near, 2, 0, i)"));
  EXPECT_THAT(listing.all("AtomicUMax"), ElementsAre("AtomicUMax(far[0], 1, 0, a)"));
}

TEST(SpirvMemory, UniformThatBreaksExtendedAlignmentBecomesAStorageBuffer) {
  auto descriptorOf = [](const std::string& type) {
    return kernel("let copy = u;", R"(struct Small { n: u32 }
                                      struct Tight { small: Small, next: u32 }
                                      struct Late { n: u32, small: Small }
                                      struct Roomy { small: Small, @align(16) next: u32 }
                                      @group(0) @binding(1) var<uniform> u: )" +
                                       type + ";")
        .descriptors.at(0);
  };
  for (const char* type : {"f16", "vec3f", "mat3x3f", "array<vec4u, 99>", "Small", "Roomy"}) {
    EXPECT_EQ(descriptorOf(type), spirv::Descriptor::UniformBuffer) << type;
  }
  for (const char* type : {"mat4x2f", "mat2x4h", "array<u32, 4>", "array<mat2x2f, 2>", "Tight", "Late"}) {
    EXPECT_EQ(descriptorOf(type), spirv::Descriptor::StorageBuffer) << type;
  }
}

TEST(SpirvInterface, ImmediatesNeedNoFeatureAndNoDynamicIndex) {
  Listing listing = kernel("h = given.v[a];", "struct Given { n: u32, v: vec2h } var<immediate> given: Given;");
  EXPECT_THAT(listing.all("Capability"), ElementsAre("Capability(Shader)", "Capability(Float16)"));
  EXPECT_THAT(listing.all("Store").back(), HasSubstr("given[1][UMin(a, 1)]"));
  EXPECT_THAT(listing.all("Variable"), Contains("Variable(PushConstant)"));
}

TEST(SpirvInterface, BindingsCanBeFlattened) {
  const char* second = "@group(3) @binding(7) var<storage> other: u32;";
  EXPECT_THAT(kernel("data[0] = other;", second).all("Decorate"),
              testing::IsSupersetOf({"Decorate(other, DescriptorSet, 3)", "Decorate(other, Binding, 7)",
                                     "Decorate(other, NonWritable)"}));
  EXPECT_THAT(kernel("data[0] = other;", second, {.flattenBindings = true}).all("Decorate"),
              testing::IsSupersetOf({"Decorate(other, DescriptorSet, 0)", "Decorate(other, Binding, 1)"}));
}

TEST(SpirvInterface, TexturesAndOtherStagesAreRefusedByName) {
  Result<spirv::Shader> texture = emitSource(R"(@group(0) @binding(0) var picture: texture_2d<f32>;
    @compute @workgroup_size(1) fn main() { _ = textureDimensions(picture); })");
  ASSERT_FALSE(texture);
  EXPECT_THAT(texture.error().message, HasSubstr("'picture', a texture_2d<f32>"));
  Result<spirv::Shader> fragment = emitSource("@fragment fn main() {}");
  ASSERT_FALSE(fragment);
  EXPECT_THAT(fragment.error().message, HasSubstr("compute"));
}

TEST(SpirvCalls, FunctionIsWrittenOnceForEachShapeOfPointer) {
  Listing listing = kernel("put(&list[a]); put(&list[3]); put(&r);", "fn put(p: ptr<private, u32>) { *p = 1; }");
  EXPECT_THAT(listing.all("FunctionCall"),
              ElementsAre("FunctionCall(put, UMin(a, 15))", "FunctionCall(put, 3)", "FunctionCall(put_0)"));
  EXPECT_THAT(listing.all("Capability"), ElementsAre("Capability(Shader)"));
}

TEST(SpirvCalls, LargeValueIsNeverLoadedWhole) {
  Listing listing = kernel("let copy = same(big); r = copy[7];", R"(alias Big = array<u32, 1000>;
    @group(0) @binding(1) var<storage> big: Big;
    fn same(value: Big) -> Big { return value; })");
  EXPECT_THAT(listing.all("Store"), ElementsAre("Store(r, local[7])", "Store(FunctionParameter[Phi], big[0][Phi])"));
}

TEST(SpirvCalls, LetsNeedNoMemoryAndAnIndexedOneIsCopiedOnce) {
  EXPECT_THAT(kernel("let v = vec2(a, b); let w = v.x + v[c];").all("Store"), IsEmpty());
  EXPECT_THAT(kernel("let copy = list; if a > 0 { let v = copy[a]; } let w = copy[b];").all("Store"),
              ElementsAre("Store(local, list)"));
}

}  // namespace
}  // namespace situ::test
