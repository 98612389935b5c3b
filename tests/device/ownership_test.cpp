// References, and what stays alive.
#include <algorithm>
#include <any>
#include <random>

#include "device/fixture.h"

namespace situ::test {
namespace {

using Ownership = WatchedTest;

TEST_F(Ownership, OnlyAddRefAndReleaseChangeTheCount) {
  const Pages pages(kPage);
  int disposals = 0;
  WGPUBuffer buffer = wrapPointer(pages.data(), kPage, kDataUsage, &disposals).MoveToCHandle();
  wgpuBufferAddRef(buffer);
  WGPUCommandEncoder encoder = wgpuDeviceCreateCommandEncoder(device.Get(), nullptr);
  wgpuCommandEncoderClearBuffer(encoder, buffer, 0, 4);
  WGPUCommandBuffer commands = wgpuCommandEncoderFinish(encoder, nullptr);
  wgpuQueueSubmit(queue.Get(), 1, &commands);
  finish();

  // Finish and Submit have not taken the references.
  wgpuCommandEncoderSetLabel(encoder, {"still mine", WGPU_STRLEN});
  wgpuCommandBufferSetLabel(commands, {"also mine", WGPU_STRLEN});
  EXPECT_INVALID_SAYING("still mine", wgpuCommandEncoderPopDebugGroup(encoder));
  EXPECT_INVALID_SAYING("also mine", wgpuQueueSubmit(queue.Get(), 1, &commands));
  wgpuCommandEncoderRelease(encoder);
  wgpuCommandBufferRelease(commands);

  wgpuBufferRelease(buffer);
  device.Tick();
  EXPECT_EQ(disposals, 0);
  wgpuBufferRelease(buffer);
  device.Tick();
  EXPECT_EQ(disposals, 1);
}

TEST_F(Ownership, GettersGiveAReferenceEachTime) {
  for (int i = 0; i < 3; ++i) {
    EXPECT_EQ(device.GetQueue().Get(), queue.Get());
    EXPECT_EQ(device.GetAdapter().GetInstance().Get(), instance.Get());
  }
  const wgpu::BindGroupLayout layout = createPipeline(kIncrementKernel).GetBindGroupLayout(0);
  EXPECT_VALID(createBindGroup(layout, {createBuffer(4)}));
}

TEST_F(Ownership, RecordedAndRunningWorkKeepsAllThatItNeeds) {
  const wgpu::Buffer result = createBuffer(16);
  const wgpu::CommandBuffer recorded =
      encodeDispatch(createPipeline(kCopyKernel), {createBuffer(Words{1, 2}), result}, 2);
  {
    const HeldQueue held;
    const wgpu::Buffer source = createBuffer(Words{3, 4});
    submit(encodeCopy(source, 0, result, 8, 8));
    source.Destroy();
    submit(recorded);
    // These would take the place of a source that was freed too soon.
    for (int i = 0; i < 8; ++i) createBuffer(Words{9, 9});
    device.Tick();
  }
  EXPECT_WORDS(read(result), {1, 2, 3, 4});
}

TEST_F(Ownership, APendingMapCompletesOnceAfterTheBufferIsReleased) {
  MapReceiver mapped;
  wait(createBuffer(4, kReadbackUsage).MapAsync(MapMode::Read, 0, 4, Mode::WaitAnyOnly, mapped.callback()));
  EXPECT_EQ(mapped.calls, 1);
}

TEST_F(Ownership, ObjectsMayBeReleasedInAnyOrderAndNothingIsLeft) {
  const auto before = imitate::holdings().objects;
  const Pages pages(kPage);
  std::mt19937 random(1);
  for (uint32_t round = 1; round <= 8; ++round) {
    int disposals = 0;
    std::vector<std::any> objects;
    {
      const TestDevice own = create({.adapter = adapter});
      const wgpu::Buffer buffer = own.wrapPointer(pages.data(), kPage, kDataUsage, &disposals);
      const wgpu::BindGroupLayout layout = createGroupLayout(own.device, {bufferEntry(0, BindingType::Storage)});
      const wgpu::PipelineLayout pipelineLayout = createPipelineLayout(own.device, {layout});
      const wgpu::ComputePipeline pipeline = own.createPipeline(kIncrementKernel, pipelineLayout);
      const wgpu::BindGroup group = own.createBindGroup(layout, {buffer});
      const wgpu::CommandEncoder unfinished = own.device.CreateCommandEncoder();
      const wgpu::ComputePassEncoder open = unfinished.BeginComputePass();
      open.SetPipeline(pipeline), open.SetBindGroup(0, group), open.DispatchWorkgroups(1);
      const wgpu::CommandBuffer submitted = own.encodeDispatch(pipeline, {buffer});
      own.submit(submitted);
      objects = {own.device,
                 own.queue,
                 buffer,
                 layout,
                 pipelineLayout,
                 pipeline,
                 group,
                 unfinished,
                 open,
                 submitted,
                 own.encodeClear(buffer),
                 own.createModule(""),
                 createTimestamps(own.device, 2),
                 own.createBuffer(8, kDataUsage, true)};
    }
    std::shuffle(objects.begin(), objects.end(), random);
    while (!objects.empty()) objects.pop_back();
    EXPECT_EQ(disposals, 1);
    EXPECT_EQ(pages.data()[0], round);
    EXPECT_EQ(imitate::holdings().objects, before) << "The lost callback has not run yet, and must hold nothing.";
  }
}

TEST_F(Ownership, OutputsOutliveTheirSourceUntilFreeMembers) {
  WGPUAdapterInfo info = WGPU_ADAPTER_INFO_INIT;
  WGPUSupportedFeatures features = WGPU_SUPPORTED_FEATURES_INIT;
  {
    const wgpu::Instance own = createInstance();
    const wgpu::Adapter source = requestAdapter(own);
    ASSERT_EQ(wgpuAdapterGetInfo(source.Get(), &info), WGPUStatus_Success);
    wgpuAdapterGetFeatures(source.Get(), &features);
  }
  EXPECT_TRUE(says({info.device.data, info.device.length}, "Imitated|llvmpipe|SwiftShader"));
  EXPECT_EQ(std::count(features.features, features.features + features.featureCount, WGPUFeatureName_HostMappedPointer),
            1);
  wgpuAdapterInfoFreeMembers(info);
  wgpuSupportedFeaturesFreeMembers(features);
  wgpuAdapterInfoFreeMembers(WGPU_ADAPTER_INFO_INIT);
}

TEST_F(Ownership, SubmitAloneCleansUpForAProgramThatNeverProcessesEvents) {
  const Pages pages(kPage);
  const wgpu::Buffer progress = wrapPointer(pages.data(), kPage);
  const auto held = [] {
    return imitate::holdings().importedBytes + imitate::holdings().heapBytes[imitate::kDeviceHeap];
  };
  const uint64_t before = held();
  for (uint32_t round = 1; round <= 40; ++round) {
    const wgpu::Buffer scratch = createBuffer(100 * kMiB);
    write(scratch, 0, {round});
    submit(encodeCopy(scratch, 0, progress, 0, 4));
    ASSERT_TRUE(eventually([&] { return loadWord(pages.data()) == round; }));
  }
  EXPECT_LT(held(), before + 1000 * kMiB);
  finish();
}

TEST(Exit, AProgramMayEndWithObjectsAliveOrReleaseThemAfterMain) {
  // The validation layer does not survive calls from static destructors.
  const ScopedVariable layers("VK_INSTANCE_LAYERS", imitating() ? "VK_LAYER_SITU_imitate" : "");
  for (const char* child : {"leak", "static"}) {
    const Finished finished = startChild(child);
    EXPECT_EQ(finished.status, 0) << child;
    EXPECT_EQ(finished.output, "") << child;
  }
}

}  // namespace
}  // namespace situ::test
