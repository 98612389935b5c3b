// webgpu_cpp.h over a fake C API, which shows every reference and every call.
#include <gtest/gtest.h>
#include <webgpu/webgpu_cpp.h>
#include <webgpu/webgpu_cpp_print.h>

#include <memory>
#include <sstream>
#include <string>
#include <vector>

struct WGPUBufferImpl {
  int references = 1;
  WGPUBufferMapCallbackInfo mapping = {};
  size_t offset = 1;
  size_t size = 0;
};

struct WGPUDeviceImpl {
  int references = 1;
  WGPUBufferImpl buffer;
  WGPUBufferDescriptor descriptor = {};
};

struct WGPUAdapterImpl {
  int references = 1;
  WGPUStatus status = WGPUStatus_Success;
  WGPURequestDeviceCallbackInfo request = {};
};

namespace {

std::vector<std::string> freedVendors;

// Not followed by a zero byte.
constexpr WGPUStringView kMessage = {"too large, and more", 9};

}  // namespace

void wgpuBufferAddRef(WGPUBuffer buffer) { ++buffer->references; }
void wgpuBufferRelease(WGPUBuffer buffer) { --buffer->references; }
void wgpuDeviceAddRef(WGPUDevice device) { ++device->references; }
void wgpuDeviceRelease(WGPUDevice device) { --device->references; }
void wgpuAdapterAddRef(WGPUAdapter adapter) { ++adapter->references; }
void wgpuAdapterRelease(WGPUAdapter adapter) { --adapter->references; }
void wgpuAdapterInfoFreeMembers(WGPUAdapterInfo info) { freedVendors.emplace_back(info.vendor.data); }

WGPUStatus wgpuAdapterGetInfo(WGPUAdapter adapter, WGPUAdapterInfo* info) {
  if (adapter->status == WGPUStatus_Success) info->vendor = {"vendor", WGPU_STRLEN};
  return adapter->status;
}

WGPUFuture wgpuAdapterRequestDevice(WGPUAdapter adapter, const WGPUDeviceDescriptor*,
                                    WGPURequestDeviceCallbackInfo callbackInfo) {
  adapter->request = callbackInfo;
  return {1};
}

WGPUBuffer wgpuDeviceCreateBuffer(WGPUDevice device, const WGPUBufferDescriptor* descriptor) {
  device->descriptor = *descriptor;
  return &device->buffer;
}

WGPUFuture wgpuBufferMapAsync(WGPUBuffer buffer, WGPUMapMode, size_t, size_t, WGPUBufferMapCallbackInfo callbackInfo) {
  buffer->mapping = callbackInfo;
  return {42};
}

void* wgpuBufferGetMappedRange(WGPUBuffer buffer, size_t offset, size_t size) {
  buffer->offset = offset;
  buffer->size = size;
  return nullptr;
}

namespace {

constexpr auto kMode = wgpu::CallbackMode::AllowProcessEvents;

// Asks for a mapping with this callback, and fails the mapping.
template <typename... Callback>
void failMapping(Callback... callback) {
  WGPUBufferImpl fake;
  const wgpu::Future future = wgpu::Buffer(&fake).MapAsync(wgpu::MapMode::Read, 0, 4, kMode, std::move(callback)...);
  EXPECT_EQ(future.id, 42u);
  EXPECT_EQ(fake.mapping.mode, WGPUCallbackMode_AllowProcessEvents);
  fake.mapping.callback(WGPUMapAsyncStatus_Error, kMessage, fake.mapping.userdata1, fake.mapping.userdata2);
}

void storeMessage(wgpu::MapAsyncStatus, wgpu::StringView message, std::string* out) { *out = message; }

template <typename T>
std::string printed(T value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

TEST(Handle, EachCopyHoldsOneReference) {
  WGPUBufferImpl fake;
  {
    const wgpu::Buffer first(&fake);
    const std::vector<wgpu::Buffer> copies(3, first);
    EXPECT_EQ(fake.references, 5);
    EXPECT_TRUE(copies[2] == first);
  }
  EXPECT_EQ(fake.references, 1);
}

TEST(Handle, AcquireAndMovesPassTheReferenceOn) {
  WGPUBufferImpl fake;
  wgpu::Buffer first = wgpu::Buffer::Acquire(&fake);
  wgpu::Buffer second = std::move(first);
  EXPECT_EQ(second.MoveToCHandle(), &fake);
  EXPECT_TRUE(second == nullptr);
  EXPECT_EQ(fake.references, 1);
}

TEST(Handle, AssignmentReleasesTheOldObjectAndSurvivesItself) {
  WGPUBufferImpl old, fresh;
  wgpu::Buffer buffer = wgpu::Buffer::Acquire(&old);
  const wgpu::Buffer& same = buffer;
  buffer = same;
  EXPECT_EQ(old.references, 1);
  buffer = wgpu::Buffer::Acquire(&fresh);
  EXPECT_EQ(old.references, 0);
  EXPECT_EQ(fresh.references, 1);
  buffer = nullptr;
  EXPECT_EQ(fresh.references, 0);
  EXPECT_FALSE(buffer);
}

TEST(Method, PassesAChainAndOwnsItsResult) {
  WGPUDeviceImpl fake;
  const wgpu::SituBufferFileDescriptor file({.fd = 7, .lockPages = true});
  const wgpu::BufferDescriptor descriptor = {
      .nextInChain = &file, .usage = wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc, .size = 12};
  EXPECT_EQ(wgpu::Device(&fake).CreateBuffer(&descriptor).Get(), &fake.buffer);
  EXPECT_EQ(fake.buffer.references, 0);
  EXPECT_EQ(fake.descriptor.usage, WGPUBufferUsage_Storage | WGPUBufferUsage_CopySrc);
  EXPECT_EQ(fake.descriptor.size, 12u);

  ASSERT_EQ(fake.descriptor.nextInChain->sType, WGPUSType_SituBufferFileDescriptor);
  const auto* chained = reinterpret_cast<const WGPUSituBufferFileDescriptor*>(fake.descriptor.nextInChain);
  EXPECT_EQ(chained->fd, 7);
  EXPECT_EQ(chained->access, WGPUSituFileAccess_Read);
  EXPECT_EQ(chained->lockPages, WGPU_TRUE);
}

TEST(Method, DefaultsToTheWholeRange) {
  WGPUBufferImpl fake;
  wgpu::Buffer(&fake).GetMappedRange();
  EXPECT_EQ(fake.offset, 0u);
  EXPECT_EQ(fake.size, WGPU_WHOLE_MAP_SIZE);
}

TEST(Output, FreesItsMembersOnceEachTimeItIsFilled) {
  freedVendors.clear();
  WGPUAdapterImpl fake;
  const wgpu::Adapter adapter(&fake);
  {
    wgpu::AdapterInfo info;
    EXPECT_TRUE(adapter.GetInfo(&info));
    EXPECT_TRUE(adapter.GetInfo(&info) == wgpu::Status::Success);
    const wgpu::AdapterInfo moved = std::move(info);
    EXPECT_EQ(std::string_view(moved.vendor), "vendor");
    EXPECT_EQ(freedVendors.size(), 1u);
  }
  EXPECT_EQ(freedVendors, (std::vector<std::string>{"vendor", "vendor"}));
}

TEST(Output, FreesNothingAfterAFailure) {
  freedVendors.clear();
  WGPUAdapterImpl fake = {.status = WGPUStatus_Error};
  {
    wgpu::AdapterInfo info;
    EXPECT_FALSE(wgpu::Adapter(&fake).GetInfo(&info));
  }
  EXPECT_TRUE(freedVendors.empty());
}

TEST(Callback, CapturesLiveUntilTheCall) {
  auto seen = std::make_shared<wgpu::MapAsyncStatus>();
  failMapping([seen, moveOnly = std::make_unique<int>()](wgpu::MapAsyncStatus status, wgpu::StringView) mutable {
    EXPECT_EQ(seen.use_count(), 2);
    *seen = status;
    moveOnly.reset();
  });
  EXPECT_EQ(*seen, wgpu::MapAsyncStatus::Error);
  EXPECT_EQ(seen.use_count(), 1);
}

TEST(Callback, TakesTypedUserdata) {
  std::string byFunction, byLambda;
  failMapping(storeMessage, &byFunction);
  failMapping([](wgpu::MapAsyncStatus, std::string_view message, std::string* out) { *out = message; }, &byLambda);
  EXPECT_EQ(byFunction, "too large");
  EXPECT_EQ(byLambda, "too large");
}

TEST(Callback, GetsATerminatedMessageAsACharPointer) {
  std::string seen;
  failMapping([&seen](wgpu::MapAsyncStatus, const char* message) { seen = message; });
  EXPECT_EQ(seen, "too large");
}

TEST(Callback, OwnsTheObjectItIsGiven) {
  WGPUAdapterImpl adapter;
  WGPUDeviceImpl fake;
  wgpu::Device kept;
  wgpu::Adapter(&adapter).RequestDevice(
      nullptr, kMode,
      [&kept](wgpu::RequestDeviceStatus, wgpu::Device device, const char*) { kept = std::move(device); });
  adapter.request.callback(WGPURequestDeviceStatus_Success, &fake, WGPU_STRING_VIEW_INIT, adapter.request.userdata1,
                           adapter.request.userdata2);
  EXPECT_EQ(kept.Get(), &fake);
  EXPECT_EQ(fake.references, 1);
}

TEST(Callback, BorrowsTheDeviceForErrorsAndLoss) {
  std::vector<int> references;
  wgpu::DeviceDescriptor descriptor;
  descriptor.SetUncapturedErrorCallback([](const wgpu::Device& device, wgpu::ErrorType, wgpu::StringView,
                                           std::vector<int>* out) { out->push_back(device.Get()->references); },
                                        &references);
  descriptor.SetDeviceLostCallback(kMode,
                                   [&references](const wgpu::Device& device, wgpu::DeviceLostReason, const char*) {
                                     references.push_back(device.Get()->references);
                                   });

  WGPUDeviceImpl fake;
  WGPUDevice handle = &fake;
  const WGPUDeviceDescriptor& inC = descriptor;
  const WGPUUncapturedErrorCallbackInfo& error = inC.uncapturedErrorCallbackInfo;
  const WGPUDeviceLostCallbackInfo& lost = inC.deviceLostCallbackInfo;
  error.callback(&handle, WGPUErrorType_Validation, kMessage, error.userdata1, error.userdata2);
  error.callback(&handle, WGPUErrorType_Validation, kMessage, error.userdata1, error.userdata2);
  lost.callback(&handle, WGPUDeviceLostReason_Destroyed, kMessage, lost.userdata1, lost.userdata2);
  EXPECT_EQ(references, (std::vector<int>{1, 1, 1}));
  EXPECT_EQ(fake.references, 1);
}

TEST(StringView, TellsNoTextFromEmptyText) {
  EXPECT_TRUE(wgpu::StringView().IsUndefined());
  EXPECT_TRUE(wgpu::StringView(static_cast<const char*>(nullptr)).IsUndefined());
  EXPECT_FALSE(wgpu::StringView("").IsUndefined());
  EXPECT_FALSE(wgpu::StringView(std::string_view()).IsUndefined());
  EXPECT_EQ(std::string_view(wgpu::StringView()), "");
  EXPECT_EQ(std::string(wgpu::StringView("a\0b", 3)), std::string("a\0b", 3));
}

TEST(Print, NamesValuesAndKeepsUnknownOnes) {
  EXPECT_EQ(printed(wgpu::FeatureName::ShaderF16), "FeatureName::ShaderF16");
  EXPECT_EQ(printed(static_cast<wgpu::FeatureName>(999)), "FeatureName::999");
  EXPECT_EQ(printed(wgpu::BufferUsage::None), "BufferUsage::None");
  EXPECT_EQ(printed(wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc), "BufferUsage::(CopySrc|Storage)");
  EXPECT_EQ(printed(static_cast<wgpu::MapMode>(9)), "MapMode::(Read|8)");
}

}  // namespace
