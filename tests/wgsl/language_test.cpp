// The language's rules, the wording of messages, and what a module tells its users.
#include <gtest/gtest.h>

#include <cstdlib>
#include <deque>
#include <fstream>
#include <sstream>
#include <thread>

#include "rule_cases.h"
#include "wgsl/compile.h"
#include "wgsl/override_values.h"

#ifdef SITU_HAS_CORPUS
#include "corpus.h"
#endif

namespace situ::wgsl {
namespace {

bool holds(std::string_view text, std::string_view words) { return text.find(words) != std::string_view::npos; }

// The first diagnostic's message, with those of its notes.
std::string firstMessage(const Compilation& compilation) {
  std::string text;
  for (const Diagnostic& diagnostic : compilation.diagnostics) {
    if (!text.empty() && diagnostic.severity != Severity::Note) break;
    text += diagnostic.message + '\n';
  }
  return text;
}

void checkPipelineCase(const Compilation& compilation, const std::string& expectation) {
  const size_t colon = expectation.find(": ");
  std::istringstream settings(expectation.substr(4, colon - 4));
  std::deque<std::string> keys;
  std::vector<PipelineConstant> constants;
  for (std::string setting; settings >> setting;) {
    const size_t equals = setting.find('=');
    constants.push_back({keys.emplace_back(setting.substr(0, equals)), std::stod(setting.substr(equals + 1))});
  }
  ASSERT_TRUE(compilation.module);
  const auto result = specialize(compilation.module, 0, constants);
  const std::string words = expectation.substr(colon + 2);
  const std::string message = result ? "" : result.error().message;
  EXPECT_TRUE(words == "ok" ? message.empty() : holds(message, words)) << message;
}

class Rules : public testing::TestWithParam<const char*> {};

TEST_P(Rules, Hold) {
  const auto cases = test::readRuleCases(std::string(GetParam()) + ".txt");
  ASSERT_FALSE(cases.empty());
  for (const test::RuleCase& rule : cases) {
    const Compilation compilation = compile(rule.source);
    SCOPED_TRACE(rule.place + " expects: " + rule.expectation + '\n' +
                 render(compilation.diagnostics, rule.source, ""));
    const std::string message = firstMessage(compilation);
    if (rule.expectation.starts_with("with")) {
      checkPipelineCase(compilation, rule.expectation);
    } else if (rule.expectation == "ok") {
      EXPECT_TRUE(compilation.module && message.empty());
    } else if (rule.expectation.starts_with("warning: ")) {
      EXPECT_TRUE(compilation.module && holds(message, rule.expectation.substr(9)));
    } else {
      EXPECT_TRUE(!compilation.module && holds(message, rule.expectation));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Wgsl, Rules,
                         testing::Values("text", "types", "expressions", "constants", "statements", "entry_points",
                                         "uniformity"),
                         [](const auto& file) { return file.param; });

// messages.txt is a list of "=== title", a shader, "---" and its messages. SITU_UPDATE_SNAPSHOTS=1 rewrites it.
TEST(Messages, MatchTheirSnapshots) {
  const std::string expected = test::readWgslTestFile("messages.txt");
  std::string actual;
  for (size_t start = 0; start < expected.size();) {
    const size_t sourceStart = expected.find('\n', start) + 1;
    const size_t sourceEnd = expected.find("---\n", sourceStart);
    ASSERT_NE(sourceEnd, std::string::npos);
    const std::string source = expected.substr(sourceStart, sourceEnd - sourceStart);
    actual +=
        expected.substr(start, sourceEnd + 4 - start) + render(compile(source).diagnostics, source, "a.wgsl") + '\n';
    start = expected.find("=== ", sourceEnd);
  }
  if (std::getenv("SITU_UPDATE_SNAPSHOTS")) std::ofstream(SITU_WGSL_TEST_DIR "/messages.txt") << actual;
  EXPECT_EQ(actual, expected);
}

TEST(Messages, CountEveryKindOfLineBreakAndColumnsInBytes) {
  const std::string source = "a\nb\r\nc\rd\ve\ff\u0085g\u2028h\u2029\u00e9x";
  const Position position = locate(source, source.find('x'));
  EXPECT_EQ(position.line, 9u);
  EXPECT_EQ(position.column, 3u);
  EXPECT_EQ(locate(source, 1000).column, 4u);
}

TEST(Messages, ShowOnlyAPrintablePartOfALongLine) {
  const std::string source = std::string(5000, ' ') + "\x1b\xff" + std::string(5000, ' ');
  const std::string text = render(compile(source).diagnostics, source, "a.wgsl");
  EXPECT_TRUE(text.starts_with("a.wgsl:1:5001: error: unexpected character U+001B\n...")) << text;
  EXPECT_TRUE(holds(text, "\uFFFD\uFFFD"));
  EXPECT_LT(text.size(), 500u);
}

TEST(Extensions, EachNeedsItsDeviceFeature) {
  const std::pair<std::string, bool Extensions::*> extensions[] = {
      {"f16", &Extensions::f16},
      {"subgroups", &Extensions::subgroups},
      {"clip_distances", &Extensions::clipDistances},
      {"dual_source_blending", &Extensions::dualSourceBlending},
      {"primitive_index", &Extensions::primitiveIndex}};
  for (const auto& missing : extensions) {
    Extensions allowed;
    allowed.*missing.second = false;
    for (const auto& used : extensions) {
      EXPECT_EQ(!compile("enable " + used.first + ';', allowed).module, &used == &missing) << used.first;
    }
  }
}

constexpr std::string_view kReflected = R"(
  enable f16;
  struct Item { flag: f16, position: vec3f, @size(20) weight: f32, @align(32) basis: mat3x2f, halves: array<vec3h, 3> }
  struct Items { count: atomic<u32>, items: array<Item> }
  @group(1) @binding(0) var<storage, read_write> items: Items;
  @group(0) @binding(5) var<uniform> scale: mat2x3f;
  @group(0) @binding(2) var<storage> weights: array<f32>;
  @group(0) @binding(9) var image: texture_2d<f32>;
  var<immediate> step: vec3u;
  override height = width / 2;
  @id(4) override width: u32;
  var<workgroup> tile: array<vec3f, width * height>;
  var<workgroup> flag: bool;
  fn helper() { _ = weights[0] * scale; flag = true; }
  @fragment fn shade() { _ = image; }
  @compute @workgroup_size(width, height) fn main(@builtin(workgroup_index) index: u32) {
    helper();
    items.items[step.x].position = tile[0];
  })";

TEST(Reflection, ListsWhatEachEntryPointUsesInBindingOrder) {
  const auto module = compile(kReflected).module;
  ASSERT_TRUE(module);
  const auto& entryPoints = reflect(*module).entryPoints;
  ASSERT_EQ(entryPoints.size(), 2u);
  EXPECT_EQ(entryPoints[0].stage, Stage::Fragment);
  EXPECT_EQ(entryPoints[0].resources.at(0).kind, ResourceKind::Texture);

  const EntryPoint& main = entryPoints[1];
  std::vector<std::tuple<std::string, int, int, ResourceKind, int>> resources;
  for (const Resource& resource : main.resources) {
    resources.emplace_back(resource.name, resource.group, resource.binding, resource.kind, resource.type->size);
  }
  EXPECT_EQ(resources, (decltype(resources){{"weights", 0, 2, ResourceKind::ReadOnlyStorage, 4},
                                            {"scale", 0, 5, ResourceKind::Uniform, 32},
                                            {"items", 1, 0, ResourceKind::Storage, 160}}));
  EXPECT_EQ(main.immediateName, "step");
  EXPECT_EQ(main.immediateSize, 12u);
  EXPECT_TRUE(main.usesWorkgroupIndex);
  EXPECT_FALSE(main.usesGlobalInvocationIndex);
}

TEST(Reflection, GivesTheSpecificationsLayout) {
  const auto module = compile(kReflected).module;
  ASSERT_TRUE(module);
  const TypeLayout::Member& items = reflect(*module).entryPoints[1].resources[2].type->members.at(1);
  EXPECT_EQ(items.offset, 32u);
  EXPECT_EQ(items.type->name, "array<Item>");
  EXPECT_EQ(items.type->count, 0u);
  EXPECT_EQ(items.type->stride, 128u);
  std::vector<std::pair<int, int>> placed;
  for (const auto& member : items.type->element->members) placed.emplace_back(member.offset, member.type->size);
  EXPECT_EQ(placed, (decltype(placed){{0, 2}, {16, 12}, {28, 4}, {64, 24}, {88, 24}}));
}

TEST(Specialization, SizesWorkgroupsFromOverridesOnManyThreadsAtOnce) {
  const auto module = compile(kReflected).module;
  ASSERT_TRUE(module);
  const auto& overrides = reflect(*module).overrides;
  ASSERT_EQ(overrides.size(), 2u);
  EXPECT_TRUE(overrides[0].name == "width" && overrides[0].id == 4 && !overrides[0].hasDefault);
  EXPECT_TRUE(overrides[1].name == "height" && !overrides[1].id && overrides[1].hasDefault);

  const auto check = [&](uint32_t width) {
    EXPECT_TRUE(compile(kReflected).module);
    const PipelineConstant constant{"4", static_cast<double>(width)};
    const auto result = specialize(module, 1, {&constant, 1});
    ASSERT_TRUE(result) << result.error().message;
    EXPECT_EQ(result->workgroupSize, (std::array{width, width / 2, 1u}));
    EXPECT_EQ(result->workgroupStorageSize, 16 * width * (width / 2) + 16);
  };
  std::thread other(check, 8);
  check(6);
  other.join();
  EXPECT_FALSE(specialize(module, 2, {}));
}

TEST(TypedForm, MarksVariablesWrittenThroughCalls) {
  const auto module = compile(R"(
    var<private> source: i32;
    var<private> sink: i32;
    fn copy(to: ptr<private, i32>, origin: ptr<private, i32>) { *to = *origin; }
    fn main() { let p = &sink; copy(p, &source); })")
                          .module;
  ASSERT_TRUE(module);
  EXPECT_FALSE(module->globals[0]->isWritten);
  EXPECT_TRUE(module->globals[1]->isWritten);
}

#ifdef SITU_HAS_CORPUS
TEST(SharedCases, EachGetsItsVerdict) {
  size_t wrong = 0;
  const auto cases = test::readCorpus();
  for (const test::CorpusCase& shared : cases) {
    const Compilation compilation = compile(shared.code);
    const bool isRight = shared.valid ? !!compilation.module : !compilation.module && !compilation.diagnostics.empty();
    if (isRight || ++wrong > 10) continue;
    ADD_FAILURE() << shared.name << " is " << (shared.valid ? "valid" : "invalid") << ":\n"
                  << shared.code << '\n'
                  << render(compilation.diagnostics, shared.code, "");
  }
  EXPECT_EQ(wrong, 0u) << "of " << cases.size();
}
#endif

}  // namespace
}  // namespace situ::wgsl
