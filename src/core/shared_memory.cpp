#include "core/shared_memory.h"

#include <cstring>

#include "base/log.h"
#include "core/host_pages.h"

namespace situ::core {
namespace {

constexpr WGPUBufferUsage kSharedReadUsages = WGPUBufferUsage_MapRead | WGPUBufferUsage_CopySrc |
                                              WGPUBufferUsage_Index | WGPUBufferUsage_Vertex | WGPUBufferUsage_Storage |
                                              WGPUBufferUsage_Indirect;
constexpr WGPUBufferUsage kSharedWriteUsages =
    WGPUBufferUsage_MapWrite | WGPUBufferUsage_CopyDst | WGPUBufferUsage_QueryResolve;

}  // namespace

SharedBufferMemory::~SharedBufferMemory() {
  if (memory_.block) device().giveBack([&] { device().scheduler.retire(lastUse_, memory_, dispose_); });
}

Result<> SharedBufferMemory::initialize(const WGPUSharedBufferMemoryDescriptor& descriptor) {
  const WGPUChainedStruct* link = descriptor.nextInChain;
  INVALID_IF(!link,
             "It has no kind. Chain the descriptor of a host fd, host pointer, opaque fd, dma-buf or allocation.");
  INVALID_IF(link->next, "It has more than one kind. Chain exactly one.");
  switch (link->sType) {
    case WGPUSType_SituSharedBufferMemoryHostFDDescriptor: {
      const auto& file = *reinterpret_cast<const WGPUSituSharedBufferMemoryHostFDDescriptor*>(link);
      return importHostFd(file.fd, file.offset, file.size);
    }
    case WGPUSType_SituSharedBufferMemoryHostPointerDescriptor:
      return importHostPointer(*reinterpret_cast<const WGPUSituSharedBufferMemoryHostPointerDescriptor*>(link));
    case WGPUSType_SituSharedBufferMemoryOpaqueFDDescriptor:
      return importOpaqueFd(*reinterpret_cast<const WGPUSituSharedBufferMemoryOpaqueFDDescriptor*>(link));
    case WGPUSType_SituSharedBufferMemoryDmaBufDescriptor:
      return importDmaBuf(*reinterpret_cast<const WGPUSituSharedBufferMemoryDmaBufDescriptor*>(link));
    case WGPUSType_SituSharedBufferMemoryAllocationDescriptor:
      return allocate(*reinterpret_cast<const WGPUSituSharedBufferMemoryAllocationDescriptor*>(link));
    default:
      return makeError(
          ErrorKind::Validation,
          "The kind {} is not supported. On Linux, share a host fd, a host pointer, an opaque fd or a dma-buf.",
          nameOf(link->sType));
  }
}

Result<> SharedBufferMemory::checkSize(uint64_t size) const {
  INVALID_IF(size == 0, "The size is zero.");
  INVALID_IF(size > device().physical().limits.bufferSize, "The size {} is above the adapter's maxBufferSize of {}.",
             size, device().physical().limits.bufferSize);
  return device().checkAlive();
}

Result<> SharedBufferMemory::importHostFd(int fd, uint64_t offset, uint64_t size) {
  TRY(device().capabilities.require(WGPUFeatureName_SituSharedBufferMemoryHostFD, "Host-fd memory"));
  TRY_ASSIGN(os::Fd own, os::duplicate(fd));
  TRY_ASSIGN(const os::FileInfo info, os::inspect(fd));
  INVALID_IF(!info.holdsBytes(), "Descriptor {} is {}, not shared memory or a file.", fd, os::describe(info.kind));
  INVALID_IF(!info.readable, "Descriptor {} is not open for reading.", fd);
  INVALID_IF(!fits(offset, size, info.size), "{} bytes at offset {} are past the end of the memory, whose size is {}.",
             size, offset, info.size);
  TRY(checkSize(size));

  const FilePages pages{fd, info, offset, size, info.writable};
  std::unique_ptr<vulkan::Block> block;
  if (whyNotInPlace(device(), pages, kSharedReadUsages | kSharedWriteUsages).empty()) {
    TRY_ASSIGN(block, importFilePages(device(), pages, true));
  }
  copied_ = !block;
  if (block) {
    memory_ = {block.release(), offset % os::pageSize(), size};
  } else {
    const DeviceLock lock(device());
    TRY_ASSIGN(const vulkan::Allocation copy, device().allocate(size, vulkan::Purpose::Readback));
    memory_ = copy.slice;
  }
  type_ = WGPUSituSharedBufferMemoryType_HostFD;
  readOnly_ = !info.writable;
  fd_ = std::make_shared<os::Fd>(std::move(own));
  fdOffset_ = offset;
  return {};
}

Result<> SharedBufferMemory::importHostPointer(const WGPUSituSharedBufferMemoryHostPointerDescriptor& descriptor) {
  TRY(device().capabilities.require(WGPUFeatureName_SituSharedBufferMemoryHostPointer, "Host-pointer memory"));
  TRY(checkSize(descriptor.size));
  TRY_ASSIGN(HostPages pages, importHostPages(device(), descriptor.pointer, descriptor.size));
  type_ = WGPUSituSharedBufferMemoryType_HostPointer;
  readOnly_ = !pages.writable;
  memory_ = {pages.block.release(), 0, descriptor.size};
  dispose_ = {descriptor.disposeCallback, descriptor.userdata};
  return {};
}

Result<> SharedBufferMemory::importOpaqueFd(const WGPUSituSharedBufferMemoryOpaqueFDDescriptor& descriptor) {
  const vulkan::Adapter& adapter = device().physical();
  TRY(device().capabilities.require(WGPUFeatureName_SituSharedBufferMemoryOpaqueFD, "Opaque-fd memory"));
  TRY_ASSIGN(const os::FileInfo info, checkDriverHandle(device(), descriptor.fd, "memory that Vulkan exported"));
  INVALID_IF(!std::ranges::equal(descriptor.deviceUUID.bytes, adapter.deviceUuid),
             "The memory is from another device: its deviceUUID is not that of {}.", adapter.name);
  INVALID_IF(!std::ranges::equal(descriptor.driverUUID.bytes, adapter.driverUuid),
             "The memory is from another driver: its driverUUID is not that of {}.", adapter.driver);
  INVALID_IF(descriptor.size > descriptor.allocationSize, "The size {} is past the end of the allocationSize of {}.",
             descriptor.size, descriptor.allocationSize);
  INVALID_IF(info.kind == os::FileKind::InMemory && descriptor.allocationSize > info.size,
             "The allocationSize {} is past the end of the memory, which holds at most {} bytes.",
             descriptor.allocationSize, info.size);
  TRY(checkSize(descriptor.size));
  TRY_ASSIGN(os::Fd own, os::duplicate(descriptor.fd));
  opaque_ = {descriptor.size, descriptor.allocationSize, descriptor.memoryTypeIndex, descriptor.dedicated != 0};
  TRY_ASSIGN(std::unique_ptr<vulkan::Block> block,
             vulkan::importOpaqueMemory(device().context, descriptor.fd, opaque_));
  type_ = WGPUSituSharedBufferMemoryType_OpaqueFD;
  memory_ = {block.release(), 0, descriptor.size};
  fd_ = std::make_shared<os::Fd>(std::move(own));
  return {};
}

Result<> SharedBufferMemory::importDmaBuf(const WGPUSituSharedBufferMemoryDmaBufDescriptor& descriptor) {
  TRY(device().capabilities.require(WGPUFeatureName_SituSharedBufferMemoryDmaBuf, "A dma-buf"));
  TRY_ASSIGN(const os::FileInfo info, checkDriverHandle(device(), descriptor.fd, "a dma-buf"));
  TRY_ASSIGN(os::Fd own, os::duplicate(descriptor.fd));
  TRY_ASSIGN(const uint64_t total, os::sizeBySeeking(descriptor.fd));
  INVALID_IF(descriptor.size > total, "The size {} is past the end of the dma-buf, whose size is {}.", descriptor.size,
             total);
  TRY(checkSize(descriptor.size));
  TRY_ASSIGN(std::unique_ptr<vulkan::Block> block,
             vulkan::importDmaBuf(device().context, descriptor.fd, descriptor.size, total));
  type_ = WGPUSituSharedBufferMemoryType_DmaBuf;
  readOnly_ = !info.writable;
  memory_ = {block.release(), 0, descriptor.size};
  fd_ = std::make_shared<os::Fd>(std::move(own));
  return {};
}

Result<> SharedBufferMemory::allocate(const WGPUSituSharedBufferMemoryAllocationDescriptor& descriptor) {
  TRY(checkSize(descriptor.size));
  if (descriptor.type == WGPUSituSharedBufferMemoryType_HostFD) {
    // Whole pages, so that a peer can import its mapping as a host pointer.
    TRY_ASSIGN(const os::Fd fd, os::createSealedMemory("situ-shared", alignUp(descriptor.size, os::pageSize())));
    return importHostFd(fd.get(), 0, descriptor.size);
  }
  INVALID_IF(descriptor.type != WGPUSituSharedBufferMemoryType_OpaqueFD,
             "Memory of type {} cannot be allocated. Ask for HostFD or OpaqueFD.", nameOf(descriptor.type));
  TRY(device().capabilities.require(WGPUFeatureName_SituSharedBufferMemoryOpaqueFD, "Opaque-fd memory"));
  TRY_ASSIGN(vulkan::OpaqueMemory made, vulkan::allocateOpaqueMemory(device().context, alignUp(descriptor.size, 4)));
  type_ = WGPUSituSharedBufferMemoryType_OpaqueFD;
  opaque_ = made.layout;
  memory_ = {made.block.release(), 0, descriptor.size};
  fd_ = std::make_shared<os::Fd>(std::move(made.fd));
  return clearNewMemory();
}

// An importer has no fence for this, so it is over before the memory is handed out.
Result<> SharedBufferMemory::clearNewMemory() {
  const vulkan::Slice all{memory_.block, 0, memory_.block->size};
  if (all.host()) {
    std::memset(all.host(), 0, all.size);
    return all.flush();
  }
  {
    const DeviceLock lock(device());
    vulkan::Batch* batch = device().scheduler.batch();
    if (!batch) return device().checkAlive();
    batch->fillWithZeros(all);
    batch->release(*all.block);
    lastUse_ = device().scheduler.flush();
  }
  device().scheduler.waitUntilDone(lastUse_);
  return device().checkAlive();
}

WGPUBufferUsage SharedBufferMemory::usage() const {
  const WGPUBufferUsage all = readOnly_ ? kSharedReadUsages : kSharedReadUsages | kSharedWriteUsages;
  return memory_.host() ? all : all & ~kMapUsages;
}

WGPUStatus SharedBufferMemory::getProperties(WGPUSharedBufferMemoryProperties* properties) {
  if (!device().report(checkOutput(properties, "SharedBufferMemoryProperties"), "GetProperties"))
    return WGPUStatus_Error;
  properties->usage = valid() ? usage() : WGPUBufferUsage_None;
  properties->size = valid() ? size() : 0;
  return WGPUStatus_Success;
}

WGPUBuffer SharedBufferMemory::createBuffer(const WGPUBufferDescriptor* descriptor) {
  const WGPUBufferDescriptor whole{.usage = valid() ? usage() & ~kMapUsages : WGPUBufferUsage_None};
  Ref<Buffer> buffer = makeRef<Buffer>(device(), labelIn(descriptor));
  device().finishCreating(*buffer, buffer->initializeShared(*this, descriptor ? *descriptor : whole));
  if (buffer->valid() && verboseLogging()) buffer->logBacking();
  return buffer.detach();
}

Result<> SharedBufferMemory::fillExportInfo(WGPUSituSharedBufferMemoryExportInfo* info) const {
  TRY(checkOutput(info, "SituSharedBufferMemoryExportInfo"));
  TRY(checkUsable(this, "memory"));
  INVALID_IF(!fd_, "{} lies over a host pointer, so it has no descriptor to export. Share host-fd memory instead.",
             name());
  *info = {.type = type_, .fd = fd_->get(), .offset = fdOffset_, .size = size()};
  if (type_ != WGPUSituSharedBufferMemoryType_OpaqueFD) return {};
  info->allocationSize = opaque_.allocationSize;
  info->memoryTypeIndex = opaque_.memoryType;
  info->dedicated = opaque_.dedicated;
  info->vkBufferUsage = vulkan::bufferUsageFlags();
  std::ranges::copy(device().physical().deviceUuid, info->deviceUUID.bytes);
  std::ranges::copy(device().physical().driverUuid, info->driverUUID.bytes);
  return {};
}

WGPUStatus SharedBufferMemory::situExportInfo(WGPUSituSharedBufferMemoryExportInfo* info) {
  return device().report(fillExportInfo(info), "SituExportInfo") ? WGPUStatus_Success : WGPUStatus_Error;
}

}  // namespace situ::core
