// Situ has no graphics: each such call gives an invalid object and an error that names it.
#include "device/fixture.h"

namespace situ::test {
namespace {

using Graphics = DeviceTest;

TEST_F(Graphics, CreatingAnObjectNamesTheCallAndGivesOneThatIsSafeToUse) {
  const wgpu::TextureDescriptor textureDescriptor{
      .usage = wgpu::TextureUsage::CopyDst, .size = {1, 1}, .format = wgpu::TextureFormat::RGBA8Unorm};
  wgpu::Texture texture;
  EXPECT_INVALID_SAYING("CreateTexture.*not support|not support.*CreateTexture",
                        texture = device.CreateTexture(&textureDescriptor));
  ASSERT_TRUE(texture);
  EXPECT_INVALID_SAYING("CreateView", EXPECT_TRUE(texture.CreateView()));
  errorOf([&] { texture.SetLabel("unused"), texture.Destroy(); });
  EXPECT_INVALID_SAYING("CreateSampler", EXPECT_TRUE(device.CreateSampler()));
  const wgpu::RenderPipelineDescriptor pipeline;
  EXPECT_INVALID_SAYING("CreateRenderPipeline", EXPECT_TRUE(device.CreateRenderPipeline(&pipeline)));
  const wgpu::RenderBundleEncoderDescriptor bundle;
  EXPECT_INVALID_SAYING("CreateRenderBundleEncoder", EXPECT_TRUE(device.CreateRenderBundleEncoder(&bundle).Finish()));
  const wgpu::TexelCopyTextureInfo destination{.texture = texture};
  const wgpu::TexelCopyBufferLayout layout;
  EXPECT_INVALID_SAYING("WriteTexture", queue.WriteTexture(&destination, "RGBA", 4, &layout, &textureDescriptor.size));
  EXPECT_WORDS(read(createBuffer(Words{1})), {1});
}

TEST_F(Graphics, AnEncoderThatWasAskedToRenderRunsNothing) {
  const wgpu::Buffer buffer = createBuffer(Words{1});
  const wgpu::RenderPassDescriptor descriptor;
  EXPECT_INVALID_SAYING("BeginRenderPass", submit(encode([&](Encoder encoder) {
                          encoder.ClearBuffer(buffer);
                          const wgpu::RenderPassEncoder pass = encoder.BeginRenderPass(&descriptor);
                          pass.Draw(3);
                          pass.End();
                        })));
  const wgpu::TexelCopyBufferInfo source{.buffer = buffer};
  const wgpu::TexelCopyTextureInfo destination;
  const wgpu::Extent3D size;
  EXPECT_INVALID_SAYING("CopyBufferToTexture",
                        encode([&](Encoder encoder) { encoder.CopyBufferToTexture(&source, &destination, &size); }));
  EXPECT_WORDS(read(buffer), {1});
}

TEST_F(Graphics, AnAsynchronousRenderPipelineFailsInItsCallback) {
  const wgpu::RenderPipelineDescriptor descriptor;
  Outcome<wgpu::CreatePipelineAsyncStatus> outcome;
  wait(device.CreateRenderPipelineAsync(&descriptor, Mode::WaitAnyOnly, [&](auto status, auto, wgpu::StringView text) {
    outcome = {status, std::string(text)};
  }));
  EXPECT_EQ(outcome.status, wgpu::CreatePipelineAsyncStatus::ValidationError);
  EXPECT_TRUE(says(outcome.message, "RenderPipeline"));
}

TEST_F(Graphics, ASurfaceHasNoCapabilitiesAndNoTexture) {
  const wgpu::SurfaceDescriptor descriptor;
  const wgpu::Surface surface = instance.CreateSurface(&descriptor);
  ASSERT_TRUE(surface);
  wgpu::SurfaceCapabilities capabilities;
  EXPECT_FALSE(surface.GetCapabilities(adapter, &capabilities));
  wgpu::SurfaceTexture texture;
  surface.GetCurrentTexture(&texture);
  EXPECT_EQ(texture.status, wgpu::SurfaceGetCurrentTextureStatus::Error);
  EXPECT_FALSE(surface.Present());
}

TEST_F(Graphics, TexturesSamplersAndSpirvAreRefusedWhereComputeWouldTakeThem) {
  const wgpu::BindGroupLayoutEntry sampler{.sampler = {.type = wgpu::SamplerBindingType::Filtering}};
  const wgpu::BindGroupLayoutEntry texture{.texture = {.sampleType = wgpu::TextureSampleType::Float}};
  const wgpu::BindGroupLayoutEntry storage{.storageTexture = {.access = wgpu::StorageTextureAccess::WriteOnly}};
  EXPECT_INVALID_SAYING("sampler", createGroupLayout(device, {sampler}));
  EXPECT_INVALID_SAYING("texture", createGroupLayout(device, {texture}));
  EXPECT_INVALID_SAYING("texture", createGroupLayout(device, {storage}));
  EXPECT_INVALID_SAYING("texture", createPipeline(R"(@group(0) @binding(0) var image: texture_2d<f32>;
                                                     @compute @workgroup_size(1) fn main() { _ = image; })"));
  wgpu::ShaderSourceSPIRV spirv;
  const wgpu::ShaderModuleDescriptor descriptor{.nextInChain = &spirv};
  EXPECT_INVALID_SAYING("SPIR-?V", device.CreateShaderModule(&descriptor));
}

}  // namespace
}  // namespace situ::test
