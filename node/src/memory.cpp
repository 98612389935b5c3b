// Situ's additions: buffers over files, shared memory and fences.
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "bind.h"
#include "mailbox.h"

namespace situ::node {
namespace {

WGPUBuffer importFile(WGPUDevice device, WGPUStringView label, WGPUBufferUsage usage, int fd, uint64_t offset,
                      uint64_t size, WGPUSituFileAccess access, bool requireZeroCopy, bool lockPages, bool singlePass) {
  WGPUSituBufferFileDescriptor file = {.chain = {nullptr, WGPUSType_SituBufferFileDescriptor},
                                       .fd = fd,
                                       .offset = offset,
                                       .access = access,
                                       .requireZeroCopy = requireZeroCopy,
                                       .lockPages = lockPages,
                                       .singlePass = singlePass};
  const WGPUBufferDescriptor descriptor = {.nextInChain = &file.chain, .label = label, .usage = usage, .size = size};
  return wgpuDeviceCreateBuffer(device, &descriptor);
}

// The messages of the errors that `call` raises. Error scopes belong to a thread, so these catch nothing else.
template <typename Call>
std::string errorsOf(WGPUDevice device, Call call) {
  constexpr WGPUErrorFilter kFilters[] = {WGPUErrorFilter_Validation, WGPUErrorFilter_OutOfMemory,
                                          WGPUErrorFilter_Internal};
  for (const WGPUErrorFilter filter : kFilters) wgpuDevicePushErrorScope(device, filter);
  call();
  const auto append = [](WGPUPopErrorScopeStatus, WGPUErrorType, WGPUStringView message, void* text, void*) {
    static_cast<std::string*>(text)->append(view(message));
  };
  WGPUAdapter adapter = wgpuDeviceGetAdapter(device);
  WGPUInstance instance = wgpuAdapterGetInstance(adapter);
  std::string messages;
  for (size_t i = 0; i < std::size(kFilters); ++i) {
    WGPUFutureWaitInfo wait = {
        wgpuDevicePopErrorScope(device, {nullptr, WGPUCallbackMode_WaitAnyOnly, append, &messages})};
    wgpuInstanceWaitAny(instance, 1, &wait, UINT64_MAX);
  }
  release(instance);
  release(adapter);
  return messages;
}

// Flushing blocks, so it runs on Node's thread pool.
class Flush : public Napi::AsyncWorker {
 public:
  Flush(Request request, WGPUDevice device, WGPUBuffer buffer)
      : AsyncWorker(request.env), request_(request), device_(device), buffer_(buffer) {
    wgpuDeviceAddRef(device_);
    wgpuBufferAddRef(buffer_);
    request.hold();
  }
  Flush(const Flush&) = delete;
  Flush& operator=(const Flush&) = delete;
  ~Flush() override {
    release(buffer_);
    release(device_);
  }

  void Execute() override {
    Letter letter;
    letter.message = errorsOf(device_, [&] { letter.status = wgpuBufferSituFlush(buffer_); });
    post(request_.mailbox, request_.id, std::move(letter));
  }

 private:
  Request request_;
  WGPUDevice device_;
  WGPUBuffer buffer_;
};

void flush(Request request, WGPUDevice device, WGPUBuffer buffer) { (new Flush(request, device, buffer))->Queue(); }

WGPUSharedBufferMemory createSharedMemory(WGPUDevice device, WGPUStringView label, uint64_t size) {
  WGPUSituSharedBufferMemoryAllocationDescriptor allocation = {
      {nullptr, WGPUSType_SituSharedBufferMemoryAllocationDescriptor}, WGPUSituSharedBufferMemoryType_HostFD, size};
  const WGPUSharedBufferMemoryDescriptor descriptor = {&allocation.chain, label};
  return wgpuDeviceCreateSharedBufferMemory(device, &descriptor);
}

WGPUSharedBufferMemory importSharedMemory(WGPUDevice device, WGPUStringView label, int fd, uint64_t offset,
                                          uint64_t size) {
  WGPUSituSharedBufferMemoryHostFDDescriptor host = {
      {nullptr, WGPUSType_SituSharedBufferMemoryHostFDDescriptor}, fd, offset, size};
  const WGPUSharedBufferMemoryDescriptor descriptor = {&host.chain, label};
  return wgpuDeviceImportSharedBufferMemory(device, &descriptor);
}

Napi::Object sharedMemoryProperties(WGPUSharedBufferMemory memory, Napi::Env env) {
  WGPUSharedBufferMemoryProperties properties = {};
  wgpuSharedBufferMemoryGetProperties(memory, &properties);
  WGPUSituSharedBufferMemoryExportInfo info = {.fd = -1};
  if (properties.size != 0) wgpuSharedBufferMemorySituExportInfo(memory, &info);
  Napi::Object object = Napi::Object::New(env);
  object.Set("usage", toJs(env, properties.usage));
  object.Set("size", toJs(env, properties.size));
  object.Set("fd", info.fd);
  object.Set("offset", toJs(env, info.offset));
  return object;
}

// The ArrayBuffer owns a mapping of its own, which lasts as long as anything can reach it, whatever becomes of the
// device. Memory that is read-only is mapped copy-on-write, because a store from JavaScript would otherwise crash.
Napi::ArrayBuffer mapAsArrayBuffer(int fd, uint64_t offset, size_t size, bool writable, Napi::Env env) {
  const size_t lead = offset % static_cast<size_t>(sysconf(_SC_PAGESIZE));
  const int flags = writable ? MAP_SHARED : MAP_PRIVATE | MAP_NORESERVE;
  void* pages = mmap(nullptr, lead + size, PROT_READ | PROT_WRITE, flags, fd, static_cast<off_t>(offset - lead));
  if (pages == MAP_FAILED) {
    const std::string cause = std::generic_category().message(errno);
    throw Napi::RangeError::New(env, "Cannot map " + std::to_string(size) + " bytes of shared memory: " + cause);
  }
  return Napi::ArrayBuffer::New(env, static_cast<char*>(pages) + lead, size,
                                [pages, length = lead + size](Napi::Env, void*) { munmap(pages, length); });
}

WGPUBuffer createSharedBuffer(WGPUSharedBufferMemory memory, WGPUStringView label, WGPUBufferUsage usage,
                              uint64_t size) {
  const WGPUBufferDescriptor descriptor = {.label = label, .usage = usage, .size = size};
  return wgpuSharedBufferMemoryCreateBuffer(memory, &descriptor);
}

// Gives null, or why it failed.
Napi::Value beginAccess(WGPUDevice device, WGPUSharedBufferMemory memory, WGPUBuffer buffer, bool initialized,
                        List fenceList, List valueList, Napi::Env env) {
  const auto fences = fenceList.rest<WGPUSharedFence>();
  const auto values = valueList.rest<uint64_t>();
  const WGPUSharedBufferMemoryBeginAccessDescriptor descriptor = {nullptr,       initialized,   fences.size(),
                                                                  fences.data(), values.size(), values.data()};
  WGPUStatus status = {};
  const auto errors =
      errorsOf(device, [&] { status = wgpuSharedBufferMemoryBeginAccess(memory, buffer, &descriptor); });
  return status == WGPUStatus_Success ? env.Null() : Napi::String::New(env, errors);
}

// Gives the state, or why it failed.
Napi::Value endAccess(WGPUDevice device, WGPUSharedBufferMemory memory, WGPUBuffer buffer, Napi::Env env) {
  WGPUSharedBufferMemoryEndAccessState state = {};
  WGPUStatus status = {};
  const auto errors = errorsOf(device, [&] { status = wgpuSharedBufferMemoryEndAccess(memory, buffer, &state); });
  if (status != WGPUStatus_Success) return Napi::String::New(env, errors);
  for (size_t i = 0; i < state.fenceCount; ++i) wgpuSharedFenceAddRef(state.fences[i]);
  Napi::Object object = Napi::Object::New(env);
  object.Set("initialized", state.initialized != 0);
  object.Set("fences", toJsArray(env, state.fences, state.fenceCount));
  object.Set("values", toJsArray(env, state.signaledValues, state.signaledValueCount));
  wgpuSharedBufferMemoryEndAccessStateFreeMembers(state);
  return object;
}

WGPUSharedFence importFence(WGPUDevice device, WGPUStringView label, int fd) {
  WGPUSituSharedFenceHostTimelineDescriptor timeline = {{nullptr, WGPUSType_SituSharedFenceHostTimelineDescriptor}, fd};
  const WGPUSharedFenceDescriptor descriptor = {&timeline.chain, label};
  return wgpuDeviceImportSharedFence(device, &descriptor);
}

int fenceFd(WGPUSharedFence fence) {
  WGPUSituSharedFenceHostTimelineExportInfo timeline = {{nullptr, WGPUSType_SituSharedFenceHostTimelineExportInfo}, -1};
  WGPUSharedFenceExportInfo info = {&timeline.chain};
  wgpuSharedFenceExportInfo(fence, &info);
  return timeline.handle;
}

}  // namespace

void exportMemory(Napi::Object exports) {
  SITU_NODE_EXPORT(importFile);
  SITU_NODE_EXPORT(wgpuBufferSituGetBacking);
  SITU_NODE_EXPORT(flush);
  SITU_NODE_EXPORT(createSharedMemory);
  SITU_NODE_EXPORT(importSharedMemory);
  SITU_NODE_EXPORT(sharedMemoryProperties);
  SITU_NODE_EXPORT(mapAsArrayBuffer);
  SITU_NODE_EXPORT(createSharedBuffer);
  SITU_NODE_EXPORT(beginAccess);
  SITU_NODE_EXPORT(endAccess);
  SITU_NODE_EXPORT(wgpuSharedBufferMemorySetLabel);
  SITU_NODE_EXPORT(importFence);
  SITU_NODE_EXPORT(fenceFd);
  SITU_NODE_EXPORT(wgpuSharedFenceSetLabel);
}

}  // namespace situ::node
