// Toggles, the debugging variables, and labels in Vulkan's debug utilities.
#include <gmock/gmock.h>

#include <cstring>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Labels = WatchedTest;

class Toggles : public DeviceTest {
 protected:
  // Gives {7, 0, 7} if every safeguard is there.
  static constexpr const char* kUnsafeKernel = R"(
    @group(0) @binding(0) var<storage, read_write> data: array<u32, 3>;
    var<workgroup> scratch: array<u32, 64>;
    @compute @workgroup_size(1) fn main() {
      let far = data[2];
      data[0] /= data[1];
      data[1] = scratch[far & 63];
      scratch[far & 63] = 9;
      var local = array(7u, 7u);
      data[2] = local[far];
    })";
};

TEST_F(Toggles, EverySafeguardIsOnByDefaultAndUnknownNamesAreIgnored) {
  useOwnDevice({.toggles = {"allow_unsafe_apis", "skip_validation", "no_such_toggle"}});
  EXPECT_INVALID(createBuffer(4, Usage::None));
  const wgpu::ComputePipeline pipeline = createPipeline(kUnsafeKernel);
  for (int run = 0; run < 2; ++run) {
    const wgpu::Buffer data = createBuffer(Words{7, 0, 1'000'000'000});
    submit(encodeDispatch(pipeline, {data}));
    EXPECT_WORDS(read(data), {7, 0, 7});
  }
}

// Without a safeguard the results are undefined, so this looks at what reaches the driver.
TEST_F(Toggles, EachOneRemovesItsOwnCode) {
  const auto spirvWith = [&](const std::vector<const char*>& toggles) {
    useOwnDevice({.toggles = toggles, .adapter = watchedAdapter()});
    const wgpu::Buffer data = createBuffer(Words{8, 2, 1});
    run(kUnsafeKernel, {data});
    const Words words = read(data);
    EXPECT_EQ(words.at(0) + words.at(2), 4u + 7u);
    return imitate::history().lastShaderBytes;
  };
  std::vector<const char*> toggles;
  uint64_t size = spirvWith(toggles);
  for (const char* toggle :
       {"disable_robustness", "disable_workgroup_init", "disable_polyfills_on_integer_div_and_mod"}) {
    toggles.push_back(toggle);
    const uint64_t smaller = spirvWith(toggles);
    EXPECT_LT(smaller, size) << toggle;
    size = smaller;
  }
}

TEST_F(Toggles, PassFromTheAdapterToADeviceThatDoesNotDisableThem) {
  const wgpu::Instance watched = watchedAdapter().GetInstance();
  const char* const name = "disable_robustness";
  wgpu::DawnTogglesDescriptor on, off;
  on.enabledToggleCount = off.disabledToggleCount = 1;
  on.enabledToggles = off.disabledToggles = &name;
  const auto spirvWith = [&](const wgpu::ChainedStruct* forAdapter, const wgpu::ChainedStruct* forDevice) {
    const wgpu::RequestAdapterOptions options{.nextInChain = forAdapter};
    wgpu::DeviceDescriptor descriptor;
    descriptor.nextInChain = forDevice;
    TestDevice own;
    watched.WaitAny(watched.RequestAdapter(&options, Mode::WaitAnyOnly,
                                           [&](auto, wgpu::Adapter given, auto) { own.adapter = std::move(given); }),
                    kPatienceNS);
    watched.WaitAny(own.adapter.RequestDevice(&descriptor, Mode::WaitAnyOnly,
                                              [&](auto, wgpu::Device given, auto) { own.device = std::move(given); }),
                    kPatienceNS);
    own.createPipeline(kUnsafeKernel);
    return imitate::history().lastShaderBytes;
  };
  const uint64_t checked = spirvWith(nullptr, nullptr);
  EXPECT_LT(spirvWith(&on, nullptr), checked);
  EXPECT_EQ(spirvWith(&on, &off), checked);
}

TEST(Variables, SituIsSilentWithoutThem) {
  const Finished child = startChild("kernel");
  EXPECT_EQ(child.status, 0);
  EXPECT_EQ(child.output, "");
}

TEST(Variables, TheLogNamesTheAdapterAndEachBackingAndTheDumpHoldsEachKernel) {
  const TempFolder folder;
  const ScopedVariable log("SITU_LOG", "1"), dump("SITU_DUMP_SPIRV", folder.path());
  const Finished child = startChild("kernel");
  EXPECT_EQ(child.status, 0);
  EXPECT_TRUE(says(child.output, "Imitated|llvmpipe|SwiftShader"));
  EXPECT_TRUE(says(child.output, "the result[^\n]*Device"));
  EXPECT_TRUE(
      says(child.output, onSoftwareDriver() ? "the input[^\n]*MappedFile" : "the input[^\n]*(Copied|Streamed)File"));

  ASSERT_EQ(folder.files().size(), 1u);
  EXPECT_TRUE(folder.files()[0].ends_with(".spv"));
  const std::string spirv = readFile(folder.files()[0]);
  EXPECT_TRUE(spirv.starts_with("\x03\x02\x23\x07") && spirv.size() % 4 == 0);
}

TEST_F(Labels, ReachTheDriver) {
  const wgpu::ComputePipelineDescriptor pipeline{.label = "a pipeline",
                                                 .compute = {.module = createModule(kIncrementKernel)}};
  // A small buffer is a slice of a Vulkan buffer, which cannot bear its name.
  const wgpu::BufferDescriptor large{.label = "a buffer", .usage = kDataUsage, .size = 100 * kMiB};
  const wgpu::Buffer buffer = device.CreateBuffer(&large);
  const wgpu::ComputePipeline increment = device.CreateComputePipeline(&pipeline);
  submit(encode([&](Encoder encoder) {
    encoder.PushDebugGroup(std::string_view("a group, cut here", 7));
    encoder.InsertDebugMarker("a marker");
    const wgpu::ComputePassDescriptor descriptor{.label = "a pass"};
    const wgpu::ComputePassEncoder pass = encoder.BeginComputePass(&descriptor);
    pass.PushDebugGroup("a group in a pass");
    pass.SetPipeline(increment);
    pass.SetBindGroup(0, createBindGroup(increment.GetBindGroupLayout(0), {{buffer, 0, 4}}));
    pass.DispatchWorkgroups(1);
    pass.PopDebugGroup();
    pass.End();
    encoder.PopDebugGroup();
  }));
  buffer.SetLabel("a renamed buffer");
  EXPECT_WORDS(read(buffer, 0, 4), {1});
  EXPECT_THAT(imitate::history().labels, testing::IsSupersetOf({"a pipeline", "a buffer", "a group", "a marker",
                                                                "a pass", "a group in a pass", "a renamed buffer"}));
}

}  // namespace
}  // namespace situ::test
