// Spellings that programs written for Dawn use. This is only compiled: by each compiler, as C++17 and as C++20.
#include <dawn/webgpu_cpp.h>
#include <dawn/webgpu_cpp_print.h>

#include <string>
#include <vector>

static_assert(wgpu::kWholeSize == UINT64_MAX && wgpu::kLimitU32Undefined == UINT32_MAX && wgpu::kStrlen == SIZE_MAX);
static_assert(static_cast<int>(wgpu::TextureDimension::e2D) == WGPUTextureDimension_2D);
static_assert(wgpu::OptionalBool(true) == wgpu::OptionalBool::True);
static_assert(wgpu::OptionalBool(std::optional<bool>()) == wgpu::OptionalBool::Undefined);
static_assert(!std::is_copy_constructible_v<wgpu::AdapterInfo> && std::is_move_assignable_v<wgpu::AdapterInfo>);
static_assert(std::is_nothrow_move_constructible_v<wgpu::Buffer>);

constexpr wgpu::BufferUsage kUsage = wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc | wgpu::BufferUsage::Index;
static_assert(kUsage & wgpu::BufferUsage::Storage);
static_assert(!(kUsage & (wgpu::BufferUsage::MapRead | wgpu::BufferUsage::MapWrite)));
static_assert((kUsage & wgpu::BufferUsage::Uniform) == 0);
static_assert((kUsage & wgpu::BufferUsage::Uniform) == wgpu::BufferUsage::None);
static_assert((kUsage & ~wgpu::BufferUsage::Index) == (wgpu::BufferUsage::CopySrc ^ wgpu::BufferUsage::Storage));
static_assert(static_cast<uint64_t>(wgpu::MapMode::Read | wgpu::MapMode::Write) == 3);
static_assert(wgpu::HasZeroOrOneBits(wgpu::MapMode::Write) && !wgpu::HasZeroOrOneBits(kUsage));

void onMapped(wgpu::MapAsyncStatus status, wgpu::StringView message, int* count);

void useCallbacks(const wgpu::Instance& instance, wgpu::Adapter& adapter, const wgpu::Device& device, int* count) {
  constexpr auto kMode = wgpu::CallbackMode::AllowSpontaneous;
  instance.WaitAny(instance.RequestAdapter(nullptr, kMode,
                                           [&adapter](wgpu::RequestAdapterStatus, wgpu::Adapter found, const char*) {
                                             adapter = std::move(found);
                                           }),
                   UINT64_MAX);

  wgpu::DeviceDescriptor descriptor{};
  descriptor.SetDeviceLostCallback(kMode, [count](const wgpu::Device&, wgpu::DeviceLostReason, auto) { ++*count; });
  descriptor.SetUncapturedErrorCallback([](const wgpu::Device&, wgpu::ErrorType, wgpu::StringView) {});
  descriptor.SetUncapturedErrorCallback([](const wgpu::Device&, wgpu::ErrorType, const char*, const int*) {},
                                        static_cast<const int*>(count));
  adapter.RequestDevice(
      &descriptor, kMode, [](auto, const wgpu::Device&, std::string_view, void*) {}, nullptr);

  wgpu::BufferMapCallback<int*>* pointer = onMapped;
  wgpu::Buffer().MapAsync(wgpu::MapMode::Read, 0, wgpu::kWholeMapSize, kMode, pointer, count);
  wgpu::Buffer().MapAsync(wgpu::MapMode::Read, 0, 4, kMode, onMapped, count);
  device.PopErrorScope(kMode, std::function<wgpu::PopErrorScopeCallback<>>());
  wgpu::ShaderModule().GetCompilationInfo(kMode,
                                          [](wgpu::CompilationInfoRequestStatus, const wgpu::CompilationInfo*) {});
}

bool useOutputs(const wgpu::Adapter& adapter, std::string& name, std::ostream& out) {
  wgpu::AdapterInfo info{};
  wgpu::AdapterPropertiesSubgroupMatrixConfigs configs{};
  info.nextInChain = &configs;
  if (adapter == nullptr || adapter.GetInfo(&info) != wgpu::Status::Success) return false;
  name = info.vendor;
  name += std::string(info.device);
  name += static_cast<std::string_view>(info.description);
  out << info.architecture << info.backendType;

  wgpu::DawnHostMappedPointerLimits alignment;
  wgpu::Limits limits = {};
  limits.nextInChain = &alignment;
  return adapter.GetLimits(&limits) && adapter.HasFeature(wgpu::FeatureName::HostMappedPointer);
}

void useDefaultArguments(const wgpu::Device& device, wgpu::Buffer& buffer, const wgpu::BindGroup& group) {
  const wgpu::CommandEncoder encoder = device.CreateCommandEncoder();
  encoder.ClearBuffer(buffer);
  const wgpu::ComputePassEncoder pass = encoder.BeginComputePass();
  pass.SetBindGroup(0, group);
  pass.SetBindGroup(1, nullptr);
  pass.DispatchWorkgroups(1);
  const std::vector<wgpu::CommandBuffer> commands = {encoder.Finish()};
  device.GetQueue().Submit(commands.size(), commands.data());
  buffer.GetConstMappedRange();
  buffer = nullptr;
  buffer = {};
}

#if __cplusplus >= 202002L
wgpu::ComputePipeline useDesignators(const wgpu::Device& device, const wgpu::Buffer& buffer, const std::string& code) {
  const wgpu::ShaderSourceWGSL source{{.code = code.c_str()}};
  const wgpu::SituBufferFileDescriptor file({.nextInChain = nullptr, .fd = 0, .singlePass = true});
  const wgpu::SituSharedFenceHostTimelineDescriptor fence = {{.handle = 0}};
  const wgpu::DeviceDescriptor labelled({.label = "device", .defaultQueue = {.label = std::string_view(code)}});
  const wgpu::BufferDescriptor storage = {.nextInChain = &file, .usage = kUsage | wgpu::BufferUsage::CopyDst};
  const wgpu::BindGroupEntry entry = {.binding = 1, .buffer = buffer};
  const wgpu::BindGroupLayoutEntry layout = {.buffer = {.type = wgpu::BufferBindingType::Storage}};
  const wgpu::ShaderModuleDescriptor module = {.nextInChain = &source};
  const wgpu::ComputePipelineDescriptor pipeline = {.compute = {.module = device.CreateShaderModule(&module)}};
  static_cast<void>(storage), static_cast<void>(layout), static_cast<void>(fence);
  return device.CreateComputePipeline(&pipeline);
}
#endif
