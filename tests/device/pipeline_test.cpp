// Shader modules and compute pipelines.
#include <cmath>

#include "device/fixture.h"

namespace situ::test {
namespace {

struct Diagnostic {
  wgpu::CompilationMessageType type;
  std::string text;
  // Line, column, offset and length.
  std::array<uint64_t, 4> place;
};

class ShaderModule : public DeviceTest {
 protected:
  std::vector<Diagnostic> diagnostics(const wgpu::ShaderModule& module) const {
    std::vector<Diagnostic> all;
    wait(module.GetCompilationInfo(
        Mode::WaitAnyOnly, [&](wgpu::CompilationInfoRequestStatus status, const wgpu::CompilationInfo* info) {
          ASSERT_EQ(status, wgpu::CompilationInfoRequestStatus::Success);
          for (size_t i = 0; i < info->messageCount; ++i) {
            const wgpu::CompilationMessage& m = info->messages[i];
            all.push_back({m.type, std::string(m.message), {m.lineNum, m.linePos, m.offset, m.length}});
          }
        }));
    return all;
  }
};

using Pipeline = DeviceTest;
using AsyncPipeline = WatchedTest;

constexpr const char* kOverridesKernel = R"(
  override flag: bool = false;
  override whole: i32 = 1;
  @id(7) override numbered: u32 = 2;
  override real: f32 = 0.5;
  override required: u32;
  override derived = required * 2;
  override unused: u32;
  @group(0) @binding(0) var<storage, read_write> result: array<u32, 5>;
  @compute @workgroup_size(1) fn main() { result = array(u32(flag), u32(whole), numbered, u32(real * 4), derived); })";

TEST_F(ShaderModule, AnErrorComesWithItsPlace) {
  EXPECT_TRUE(diagnostics(createModule(kIncrementKernel)).empty());
  wgpu::ShaderModule module;
  EXPECT_INVALID_SAYING("2:11.*missing", module = createModule("// one\nconst a = missing;"));
  const std::vector<Diagnostic> all = diagnostics(module);
  ASSERT_FALSE(all.empty());
  EXPECT_EQ(all[0].type, wgpu::CompilationMessageType::Error);
  EXPECT_TRUE(says(all[0].text, "missing"));
  EXPECT_EQ(all[0].place, (std::array<uint64_t, 4>{2, 11, 17, 7}));

  const wgpu::ComputePipelineDescriptor descriptor{.compute = {.module = module}};
  EXPECT_INVALID_SAYING("invalid", device.CreateComputePipeline(&descriptor));
}

TEST_F(ShaderModule, AWarningLeavesItValid) {
  const std::vector<Diagnostic> all = diagnostics(createModule("diagnostic(off, no_such_rule);"));
  ASSERT_EQ(all.size(), 1u);
  EXPECT_EQ(all[0].type, wgpu::CompilationMessageType::Warning);
}

TEST_F(ShaderModule, NeedsASourceAndReadsOnlyItsGivenLength) {
  const wgpu::ShaderModuleDescriptor empty;
  EXPECT_INVALID_SAYING("ShaderSourceWGSL", device.CreateShaderModule(&empty));
  EXPECT_VALID(createModule(std::string_view("const a = 1; not WGSL", 12)), createModule(""));
}

TEST_F(ShaderModule, AnExtensionNeedsItsFeature) {
  const std::pair<Feature, const char*> extensions[] = {{Feature::ShaderF16, "enable f16;"},
                                                        {Feature::Subgroups, "enable subgroups;"}};
  for (const auto& extension : extensions) {
    if (device.HasFeature(extension.first)) {
      EXPECT_VALID(createModule(extension.second));
    }
  }
  useOwnDevice({.features = std::vector<Feature>()});
  for (const auto& extension : extensions) EXPECT_INVALID_SAYING("f16|subgroups", createModule(extension.second));
}

TEST_F(Pipeline, ChoosesItsEntryPointByNameOrAsTheOnlyOne) {
  const wgpu::ShaderModule module = createModule(R"(
    @group(0) @binding(0) var<storage, read_write> result: u32;
    @compute @workgroup_size(1) fn one() { result = 1; }
    @compute @workgroup_size(1) fn twö() { result = 2; }
    @fragment fn paint() {})");
  const auto choose = [&](wgpu::StringView name) {
    const wgpu::ComputePipelineDescriptor descriptor{.compute = {.module = module, .entryPoint = name}};
    return device.CreateComputePipeline(&descriptor);
  };
  const wgpu::Buffer result = createBuffer(4);
  submit(encodeDispatch(choose("twö"), {result}));
  EXPECT_WORDS(read(result), {2});
  EXPECT_INVALID_SAYING("entry", choose({}));
  EXPECT_INVALID_SAYING("entry", choose(""));
  EXPECT_INVALID_SAYING("three", choose("three"));
  EXPECT_INVALID_SAYING("paint", choose("paint"));
  EXPECT_VALID(createPipeline("@fragment fn paint() {} @compute @workgroup_size(1) fn only() {}"));
  EXPECT_INVALID_SAYING("entry", createPipeline("fn helper() {}"));
}

TEST_F(Pipeline, OverridesTakeTheGivenValuesOrTheirDefaults) {
  const wgpu::Buffer result = createBuffer(20);
  submit(encodeDispatch(createPipeline(kOverridesKernel, nullptr, {{.key = "required", .value = 3}}), {result}));
  EXPECT_WORDS(read(result), {0, 1, 2, 2, 6});
  submit(encodeDispatch(createPipeline(kOverridesKernel, nullptr,
                                       {{.key = "flag", .value = 0.5},
                                        {.key = "whole", .value = -2.9},
                                        {.key = "7", .value = 4294967295.0},
                                        {.key = "real", .value = 2.25},
                                        {.key = "required", .value = 4},
                                        {.key = "unused", .value = 1}}),
                        {result}));
  EXPECT_WORDS(read(result), {1, 0xFFFFFFFE, 0xFFFFFFFF, 9, 8});
}

TEST_F(Pipeline, ABadOverrideIsNamed) {
  EXPECT_INVALID_SAYING("required", createPipeline(kOverridesKernel));
  const wgpu::ConstantEntry bad[] = {{.key = "unknown", .value = 1},  {.key = "numbered", .value = 1},
                                     {.key = "required", .value = 2}, {.key = "7", .value = -1},
                                     {.key = "whole", .value = 3e9},  {.key = "real", .value = 1e39},
                                     {.key = "whole", .value = NAN},  {.key = "real", .value = INFINITY}};
  for (const wgpu::ConstantEntry& entry : bad) {
    const std::string name = std::string(entry.key) == "7" ? "7|numbered" : std::string(entry.key);
    EXPECT_INVALID_SAYING(name.c_str(),
                          createPipeline(kOverridesKernel, nullptr, {{.key = "required", .value = 1}, entry}));
  }
}

TEST_F(Pipeline, WorkgroupSizeAndStorageFollowOverridesUpToTheLimits) {
  useOwnDevice({.adapterLimits = false});
  const auto sized = [&](double x, double y, double z, double words) {
    return createPipeline(R"(
      override x: u32; override y: u32; override z: u32; override words: u32;
      var<workgroup> scratch: array<u32, words>;
      @group(0) @binding(0) var<storage, read_write> count: atomic<u32>;
      @compute @workgroup_size(x, y, z) fn main() { atomicAdd(&count, 1 + scratch[words - 1]); })",
                          nullptr,
                          {{nullptr, "x", x}, {nullptr, "y", y}, {nullptr, "z", z}, {nullptr, "words", words}});
  };
  const wgpu::Buffer count = createBuffer(4);
  submit(encodeDispatch(sized(2, 2, 64, 4096), {count}));
  EXPECT_WORDS(read(count), {256});
  EXPECT_INVALID_SAYING("maxComputeWorkgroupSizeX", sized(257, 1, 1, 1));
  EXPECT_INVALID_SAYING("maxComputeWorkgroupSizeY", sized(1, 257, 1, 1));
  EXPECT_INVALID_SAYING("maxComputeWorkgroupSizeZ", sized(1, 1, 65, 1));
  EXPECT_INVALID_SAYING("maxComputeInvocationsPerWorkgroup", sized(16, 17, 1, 1));
  EXPECT_INVALID_SAYING("maxComputeWorkgroupStorageSize", sized(1, 1, 1, 4097));
  EXPECT_INVALID(sized(0, 1, 1, 1));
  EXPECT_INVALID(sized(1, 1, 1, 0));
}

TEST_F(Pipeline, AnExplicitLayoutMustFitTheShader) {
  const auto with = [&](const std::vector<wgpu::BindGroupLayoutEntry>& entries) {
    createPipeline(R"(@group(0) @binding(0) var<storage, read_write> data: vec4u;
                      @group(3) @binding(0) var<uniform> unused: u32;
                      @compute @workgroup_size(1) fn main() { data.x = 1; })",
                   createPipelineLayout(device, {createGroupLayout(device, entries)}));
  };
  EXPECT_VALID(with({bufferEntry(0, BindingType::Storage, true, 16), bufferEntry(1, BindingType::Uniform)}));
  EXPECT_INVALID_SAYING("data", with({}));
  EXPECT_INVALID_SAYING("data", with({bufferEntry(1, BindingType::Storage)}));
  EXPECT_INVALID_SAYING("data", with({bufferEntry(0, BindingType::ReadOnlyStorage)}));
  EXPECT_INVALID_SAYING("data", with({bufferEntry(0, BindingType::Uniform)}));
  EXPECT_INVALID_SAYING("16", with({bufferEntry(0, BindingType::Storage, false, 12)}));
  wgpu::BindGroupLayoutEntry hidden = bufferEntry(0, BindingType::Storage);
  hidden.visibility = wgpu::ShaderStage::Fragment;
  EXPECT_INVALID_SAYING("visib", with({hidden}));
}

TEST_F(Pipeline, AnAutomaticLayoutHasOnlyWhatIsUsedAndServesOnlyItsPipeline) {
  const char* const kernel = R"(
    @group(0) @binding(0) var<uniform> unused: u32;
    @group(1) @binding(0) var<storage, read_write> data: vec2u;
    @compute @workgroup_size(1) fn main() { data.y = 3; })";
  const wgpu::ComputePipeline pipeline = createPipeline(kernel), twin = createPipeline(kernel);
  const wgpu::Buffer buffer = createBuffer(8);
  EXPECT_VALID(createBindGroup(pipeline.GetBindGroupLayout(0), {}),
               createBindGroup(pipeline.GetBindGroupLayout(2), {}));
  EXPECT_INVALID_SAYING("maxBindGroups", pipeline.GetBindGroupLayout(limits().maxBindGroups));
  EXPECT_INVALID(createBindGroup(pipeline.GetBindGroupLayout(1), {{buffer, 0, 4}}));

  const auto dispatchWith = [&](const wgpu::BindGroupLayout& layout) {
    return encodePass([&](Pass pass) {
      pass.SetPipeline(pipeline);
      pass.SetBindGroup(1, createBindGroup(layout, {buffer}));
      pass.DispatchWorkgroups(1);
    });
  };
  submit(dispatchWith(pipeline.GetBindGroupLayout(1)));
  EXPECT_WORDS(read(buffer), {0, 3});
  EXPECT_INVALID_SAYING("layout", dispatchWith(twin.GetBindGroupLayout(1)));
  EXPECT_INVALID_SAYING("layout",
                        dispatchWith(createGroupLayout(device, {bufferEntry(0, BindingType::Storage, false, 8)})));
}

TEST_F(Pipeline, AnAutomaticLayoutObeysTheLimits) {
  const auto at = [&](uint32_t group, uint32_t binding) {
    createPipeline("@group(" + std::to_string(group) + ") @binding(" + std::to_string(binding) +
                   ") var<uniform> u: u32; @compute @workgroup_size(1) fn main() { _ = u; }");
  };
  EXPECT_VALID(at(limits().maxBindGroups - 1, limits().maxBindingsPerBindGroup - 1));
  EXPECT_INVALID_SAYING("maxBindGroups", at(limits().maxBindGroups, 0));
  EXPECT_INVALID_SAYING("maxBindingsPerBindGroup", at(0, limits().maxBindingsPerBindGroup));
}

TEST_F(AsyncPipeline, GivesAPipelineThatRuns) {
  PipelineOutcome outcome;
  wait(createPipelineAsync(*this, kIncrementKernel, outcome));
  ASSERT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::Success) << outcome.message;
  const wgpu::Buffer buffer = createBuffer(Words{4});
  submit(encodeDispatch(outcome.pipeline, {buffer}));
  EXPECT_WORDS(read(buffer), {5});
}

TEST_F(AsyncPipeline, ReportsAnErrorToTheCallbackAndNotToTheDevice) {
  PipelineOutcome outcome;
  EXPECT_VALID(wait(createPipelineAsync(*this, kOverridesKernel, outcome)));
  EXPECT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::ValidationError);
  EXPECT_TRUE(says(outcome.message, "required"));
  EXPECT_FALSE(outcome.pipeline);
}

TEST_F(AsyncPipeline, TwoCompileAtOnce) {
  if (usableCores() < 2) GTEST_SKIP() << "There is one core.";
  imitate::awaitConcurrentCompiles(2);
  PipelineOutcome first, second;
  const wgpu::Future futures[] = {createPipelineAsync(*this, kIncrementKernel, first),
                                  createPipelineAsync(*this, kCopyKernel, second)};
  for (const wgpu::Future future : futures) wait(future);
  imitate::awaitConcurrentCompiles(0);
  EXPECT_EQ(imitate::history().peakConcurrentCompiles, 2u);
  EXPECT_TRUE(first.pipeline && second.pipeline);
}

TEST_F(AsyncPipeline, CompletesWhenTheDeviceGoesFirst) {
  std::vector<PipelineOutcome> outcomes(4);
  std::vector<wgpu::Future> futures;
  futures.reserve(outcomes.size());
  for (PipelineOutcome& outcome : outcomes) futures.push_back(createPipelineAsync(*this, kCopyKernel, outcome));
  queue = nullptr;
  device = nullptr;
  for (const wgpu::Future future : futures) wait(future);
  for (const PipelineOutcome& outcome : outcomes) EXPECT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::Success);
}

}  // namespace
}  // namespace situ::test
