// Bind group layouts, pipeline layouts and bind groups.
#include "device/fixture.h"

namespace situ::test {
namespace {

using GroupLayout = DeviceTest;
using PipelineLayout = DeviceTest;
using BindGroup = DeviceTest;

std::vector<wgpu::BindGroupLayoutEntry> manyEntries(uint32_t count, BindingType type, bool dynamic = false) {
  std::vector<wgpu::BindGroupLayoutEntry> entries(count);
  for (uint32_t i = 0; i < count; ++i) entries[i] = bufferEntry(i, type, dynamic);
  return entries;
}

TEST_F(GroupLayout, BindingsAreDistinctAndBelowTheLimit) {
  const uint32_t limit = limits().maxBindingsPerBindGroup;
  EXPECT_VALID(createGroupLayout(device, {}),
               createGroupLayout(device, {bufferEntry(limit - 1, BindingType::Uniform)}));
  EXPECT_INVALID_SAYING("maxBindingsPerBindGroup",
                        createGroupLayout(device, {bufferEntry(limit, BindingType::Uniform)}));
  EXPECT_INVALID_SAYING("binding 3", createGroupLayout(device, {bufferEntry(3, BindingType::Uniform),
                                                                bufferEntry(3, BindingType::Storage)}));
}

TEST_F(GroupLayout, AnEntryHasOneKnownTypeAndKnownStages) {
  EXPECT_INVALID(createGroupLayout(device, {bufferEntry(0, BindingType::BindingNotUsed)}));
  EXPECT_INVALID_SAYING("type", createGroupLayout(device, {bufferEntry(0, static_cast<BindingType>(99))}));
  wgpu::BindGroupLayoutEntry entry = bufferEntry(0, BindingType::Storage);
  entry.visibility = static_cast<wgpu::ShaderStage>(16);
  EXPECT_INVALID_SAYING("visibility", createGroupLayout(device, {entry}));
  entry.visibility = wgpu::ShaderStage::Vertex;
  EXPECT_INVALID_SAYING("vertex", createGroupLayout(device, {entry}));
  entry.visibility = wgpu::ShaderStage::Compute | wgpu::ShaderStage::Fragment;
  EXPECT_VALID(createGroupLayout(device, {entry}));
  entry.bindingArraySize = 2;
  EXPECT_INVALID_SAYING("array", createGroupLayout(device, {entry}));
}

TEST_F(GroupLayout, AnUndefinedTypeMeansUniform) {
  const wgpu::BindGroupLayout layout = createGroupLayout(device, {bufferEntry(0, BindingType::Undefined)});
  EXPECT_VALID(createBindGroup(layout, {createBuffer(16, Usage::Uniform)}));
  EXPECT_INVALID_SAYING("Uniform", createBindGroup(layout, {createBuffer(16)}));
}

TEST_F(PipelineLayout, EachLimitOnBuffersHoldsWithinAGroupAndAcrossGroups) {
  useOwnDevice({.adapterLimits = false});
  const wgpu::Limits most = limits();
  const struct {
    uint32_t limit;
    BindingType type;
    bool dynamic;
    const char* name;
  } cases[] = {{most.maxStorageBuffersPerShaderStage, BindingType::ReadOnlyStorage, false, "maxStorageBuffers"},
               {most.maxUniformBuffersPerShaderStage, BindingType::Uniform, false, "maxUniformBuffers"},
               {most.maxDynamicStorageBuffersPerPipelineLayout, BindingType::Storage, true, "maxDynamicStorage"},
               {most.maxDynamicUniformBuffersPerPipelineLayout, BindingType::Uniform, true, "maxDynamicUniform"}};
  for (const auto& rule : cases) {
    const auto layoutOf = [&](uint32_t count) {
      return createGroupLayout(device, manyEntries(count, rule.type, rule.dynamic));
    };
    EXPECT_VALID(createPipelineLayout(device, {layoutOf(rule.limit - 1), layoutOf(1)}), layoutOf(rule.limit));
    EXPECT_INVALID_SAYING(rule.name, layoutOf(rule.limit + 1));
    EXPECT_INVALID_SAYING(rule.name, createPipelineLayout(device, {layoutOf(rule.limit), layoutOf(1)}));
  }
}

TEST_F(PipelineLayout, ChecksItsGroupsAndImmediates) {
  const wgpu::BindGroupLayout group = createGroupLayout(device, {});
  EXPECT_VALID(createPipelineLayout(device, std::vector(limits().maxBindGroups, group), limits().maxImmediateSize));
  EXPECT_VALID(createPipelineLayout(device, {nullptr, group}));
  EXPECT_INVALID_SAYING("maxBindGroups", createPipelineLayout(device, std::vector(limits().maxBindGroups + 1, group)));
  EXPECT_INVALID_SAYING("maxImmediateSize", createPipelineLayout(device, {}, limits().maxImmediateSize + 4));
  EXPECT_INVALID_SAYING("multiple of 4", createPipelineLayout(device, {}, 6));
  EXPECT_INVALID_SAYING("auto|derived",
                        createPipelineLayout(device, {createPipeline(kIncrementKernel).GetBindGroupLayout(0)}));
}

TEST_F(BindGroup, HasExactlyTheEntriesOfItsLayout) {
  const wgpu::BindGroupLayout layout = createGroupLayout(device, manyEntries(2, BindingType::ReadOnlyStorage));
  const wgpu::Buffer buffer = createBuffer(16);
  const auto bind = [&](const std::vector<uint32_t>& bindings) {
    std::vector<wgpu::BindGroupEntry> entries(bindings.size(), {.buffer = buffer});
    for (size_t i = 0; i < entries.size(); ++i) entries[i].binding = bindings[i];
    const wgpu::BindGroupDescriptor descriptor{
        .layout = layout, .entryCount = entries.size(), .entries = entries.data()};
    device.CreateBindGroup(&descriptor);
  };
  EXPECT_VALID(bind({0, 1}), bind({1, 0}));
  EXPECT_INVALID(bind({0}));
  EXPECT_INVALID(bind({0, 1, 2}));
  EXPECT_INVALID_SAYING("binding 1", bind({1, 1}));
  EXPECT_INVALID_SAYING("binding 5", bind({0, 5}));
  EXPECT_INVALID_SAYING("buffer", createBindGroup(layout, {buffer, wgpu::Buffer()}));
  EXPECT_INVALID_SAYING("layout", createBindGroup(nullptr, {buffer}));
}

TEST_F(BindGroup, ChecksUsageOffsetAndSize) {
  useOwnDevice({.adapterLimits = false});
  const wgpu::BindGroupLayout storage = createGroupLayout(device, {bufferEntry(0, BindingType::Storage, false, 8)});
  const wgpu::BindGroupLayout uniform = createGroupLayout(device, {bufferEntry(0, BindingType::Uniform)});
  const wgpu::Buffer buffer = createBuffer(1024, Usage::Storage | Usage::Uniform);
  EXPECT_VALID(createBindGroup(storage, {{buffer, 256, 768}}), createBindGroup(uniform, {{buffer, 768, 6}}));
  EXPECT_INVALID_SAYING("Storage", createBindGroup(storage, {createBuffer(16, Usage::Uniform)}));
  EXPECT_INVALID_SAYING("256", createBindGroup(storage, {{buffer, 128}}));
  EXPECT_INVALID_SAYING("256", createBindGroup(uniform, {{buffer, 128}}));
  EXPECT_INVALID_SAYING("1024", createBindGroup(storage, {{buffer, 256, 772}}));
  EXPECT_INVALID_SAYING("1024", createBindGroup(storage, {{buffer, 1280}}));
  EXPECT_INVALID(createBindGroup(storage, {{buffer, 256, UINT64_MAX - 3}}));
  EXPECT_INVALID(createBindGroup(uniform, {{buffer, 1024}}));
  EXPECT_INVALID(createBindGroup(uniform, {{buffer, 0, 0}}));
  EXPECT_INVALID_SAYING("minBindingSize", createBindGroup(storage, {{buffer, 0, 4}}));
  EXPECT_INVALID_SAYING("multiple of 4", createBindGroup(storage, {{buffer, 0, 10}}));

  const uint64_t storageLimit = limits().maxStorageBufferBindingSize;
  const uint64_t uniformLimit = limits().maxUniformBufferBindingSize;
  const wgpu::Buffer large = createBuffer(storageLimit + 4, Usage::Storage | Usage::Uniform);
  EXPECT_VALID(createBindGroup(storage, {{large, 0, storageLimit}}),
               createBindGroup(uniform, {{large, 0, uniformLimit}}));
  EXPECT_INVALID_SAYING("maxStorageBufferBindingSize", createBindGroup(storage, {large}));
  EXPECT_INVALID_SAYING("maxUniformBufferBindingSize", createBindGroup(uniform, {{large, 0, uniformLimit + 4}}));
}

TEST_F(BindGroup, AKernelSeesExactlyTheBoundRange) {
  const uint32_t alignment = limits().minStorageBufferOffsetAlignment;
  Words words(alignment, 0);
  const wgpu::Buffer buffer = createBuffer(words);
  run(R"(@group(0) @binding(0) var<storage, read_write> data: array<u32>;
         @compute @workgroup_size(1) fn main() { data[0] = arrayLength(&data); })",
      {{buffer, alignment, 20}});
  words[alignment / 4] = 5;
  EXPECT_WORDS(read(buffer), words);
}

// The shader of an explicit layout need not use its bindings in order, or at all.
TEST_F(BindGroup, EveryGroupAndSparseBindingReachesItsVariable) {
  const uint32_t groups = limits().maxBindGroups;
  std::string declarations, sum = "0u";
  std::vector<wgpu::BindGroupLayout> layouts;
  for (uint32_t group = 0; group < groups; ++group) {
    const std::string name = "v" + std::to_string(group);
    declarations += "@group(" + std::to_string(group) + ") @binding(999) var<uniform> " + name + ": u32;\n";
    sum = "(" + sum + ") * 10 + " + name;
    layouts.push_back(
        createGroupLayout(device, {bufferEntry(999, BindingType::Uniform), bufferEntry(7, BindingType::Storage)}));
  }
  const wgpu::ComputePipeline pipeline =
      createPipeline(declarations + "@group(1) @binding(7) var<storage, read_write> sum: u32;\n" +
                         "@compute @workgroup_size(1) fn main() { sum = " + sum + "; }",
                     createPipelineLayout(device, layouts));
  const wgpu::Buffer result = createBuffer(4);
  uint32_t expected = 0;
  submit(encodePass([&](Pass pass) {
    for (uint32_t group = 0; group < groups; ++group) {
      const wgpu::BindGroupEntry entries[] = {
          {.binding = 999, .buffer = createBuffer(Words{group + 1}, Usage::Uniform)},
          {.binding = 7, .buffer = group == 1 ? result : createBuffer(4)}};
      const wgpu::BindGroupDescriptor descriptor{.layout = layouts[group], .entryCount = 2, .entries = entries};
      pass.SetBindGroup(group, device.CreateBindGroup(&descriptor));
      expected = expected * 10 + group + 1;
    }
    pass.SetPipeline(pipeline);
    pass.DispatchWorkgroups(1);
  }));
  EXPECT_WORDS(read(result), {expected});
}

TEST_F(BindGroup, AKernelCanUseAsManyBuffersAsTheLimitsSay) {
  const uint32_t storage = limits().maxStorageBuffersPerShaderStage, uniform = limits().maxUniformBuffersPerShaderStage;
  std::string wgsl = "@group(0) @binding(0) var<storage, read_write> sum: u32;\n", body;
  std::vector<Binding> bindings = {createBuffer(4)};
  uint32_t expected = 0;
  for (uint32_t i = 1; i < storage + uniform; ++i) {
    const std::string number = std::to_string(i);
    wgsl +=
        "@group(0) @binding(" + number + ") var<" + (i < storage ? "storage" : "uniform") + "> v" + number + ": u32;";
    body += "sum += v" + number + " * " + number + ";";
    bindings.emplace_back(createBuffer(Words{i}, Usage::Storage | Usage::Uniform));
    expected += i * i;
  }
  run(wgsl + "@compute @workgroup_size(1) fn main() {" + body + "}", bindings);
  EXPECT_WORDS(read(bindings[0].buffer), {expected});
}

}  // namespace
}  // namespace situ::test
