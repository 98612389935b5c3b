#include "core/buffer.h"

#include "base/log.h"
#include "core/host_pages.h"
#include "core/shared_memory.h"

namespace situ::core {
namespace {

constexpr WGPUBufferUsage kKnownUsages = (WGPUBufferUsage_QueryResolve << 1) - 1;

vulkan::Purpose purposeOf(WGPUBufferUsage usage) {
  if (usage & WGPUBufferUsage_MapRead) return vulkan::Purpose::Readback;
  if (!(usage & WGPUBufferUsage_MapWrite)) return vulkan::Purpose::Device;
  const bool onlyCopied = !(usage & ~(WGPUBufferUsage_MapWrite | WGPUBufferUsage_CopySrc));
  return onlyCopied ? vulkan::Purpose::Upload : vulkan::Purpose::MappedDevice;
}

// Buffers that are made together tend to be bound together, so counting spreads them better than a hash would.
uint64_t nextFilterBit() {
  thread_local unsigned count = 0;
  return uint64_t{1} << (count++ % 64);
}

}  // namespace

Buffer::Buffer(Device& device, WGPUStringView label) : Object(device, "Buffer", label), filterBit_(nextFilterBit()) {}

Buffer::~Buffer() {
  device().giveBack([&] {
    if (shared_) shared_->endAccessOfReleased(*this);
    freeMemory();
  });
}

bool Buffer::wrapsMemory(const WGPUBufferDescriptor& descriptor) {
  const WGPUChainedStruct* link = descriptor.nextInChain;
  return link &&
         (link->sType == WGPUSType_BufferHostMappedPointer || link->sType == WGPUSType_SituBufferFileDescriptor);
}

Result<> Buffer::checkDescriptor(const WGPUBufferDescriptor& descriptor) const {
  INVALID_IF(usage_ == 0, "The usage is None. A buffer needs at least one usage.");
  INVALID_IF(usage_ & ~kKnownUsages, "The usage {} has bits that are not known usages.", usageNames(usage_));
  INVALID_IF(descriptor.mappedAtCreation && size_ % 4 != 0,
             "mappedAtCreation needs a size that is a multiple of 4, and the size is {}.", size_);
  return {};
}

Result<> Buffer::checkMapUsages() const {
  const Capabilities& has = device().capabilities;
  if (!(usage_ & kMapUsages) || has.has(WGPUFeatureName_BufferMapExtendedUsages)) return {};
  INVALID_IF((usage_ & WGPUBufferUsage_MapRead) && (usage_ & ~(WGPUBufferUsage_MapRead | WGPUBufferUsage_CopyDst)),
             "The usage is {}, but MapRead goes only with CopyDst, unless the feature BufferMapExtendedUsages is on.",
             usageNames(usage_));
  INVALID_IF(
      (usage_ & WGPUBufferUsage_MapWrite) && (usage_ & ~(WGPUBufferUsage_MapWrite | WGPUBufferUsage_CopySrc)) &&
          !has.has(WGPUFeatureName_BufferMapWriteExtendedUsages),
      "The usage is {}, but MapWrite goes only with CopySrc, unless the feature BufferMapWriteExtendedUsages is on.",
      usageNames(usage_));
  return {};
}

Result<> Buffer::checkSizeLimit() const {
  INVALID_IF(size_ > device().limits().maxBufferSize,
             "The size {} is above the device's maxBufferSize of {}. Ask for a higher limit in requiredLimits, or use "
             "several buffers.",
             size_, device().limits().maxBufferSize);
  return {};
}

Result<> Buffer::initialize(const WGPUBufferDescriptor& descriptor) {
  size_ = descriptor.size;
  usage_ = descriptor.usage;
  WGPUChainedStruct* link = descriptor.nextInChain;
  TRY(checkChain(link, "BufferDescriptor", {WGPUSType_BufferHostMappedPointer, WGPUSType_SituBufferFileDescriptor}));
  INVALID_IF(link && link->next, "A buffer lies over a host pointer or over a file, not both.");
  INVALID_IF(link && descriptor.mappedAtCreation,
             "A buffer over a host pointer or a file cannot be mapped, so mappedAtCreation must be false.");
  TRY(checkDescriptor(descriptor));
  TRY(checkMapUsages());
  if (const auto* file = findLink<WGPUSituBufferFileDescriptor>(link, WGPUSType_SituBufferFileDescriptor)) {
    return wrapFile(*file);
  }
  TRY(checkSizeLimit());
  if (link) return wrapHostPointer(*reinterpret_cast<const WGPUBufferHostMappedPointer*>(link));
  return allocate(purposeOf(usage_));
}

Result<> Buffer::initializeShared(SharedBufferMemory& memory, const WGPUBufferDescriptor& descriptor) {
  size_ = descriptor.size == 0 ? memory.size() : descriptor.size;
  usage_ = descriptor.usage;
  TRY(checkUsable(&memory, "memory"));
  TRY(checkChain(descriptor.nextInChain, "BufferDescriptor"));
  TRY(checkDescriptor(descriptor));
  INVALID_IF(usage_ & ~memory.usage(), "The usage {} is not within that of {}, which is {}.", usageNames(usage_),
             memory.name(), usageNames(memory.usage()));
  INVALID_IF(size_ > memory.size(), "The size {} is past the end of {}, whose size is {}.", size_, memory.name(),
             memory.size());
  INVALID_IF(descriptor.mappedAtCreation && !(memory.usage() & WGPUBufferUsage_MapWrite),
             "mappedAtCreation needs MapWrite in the usage of {}, which is {}.", memory.name(),
             usageNames(memory.usage()));
  TRY(checkSizeLimit());

  const DeviceLock lock(device());
  TRY(device().checkAlive());
  shared_ = &memory;
  readOnly_ = memory.isReadOnly();
  backing_ = memory.isCopied() ? WGPUSituBufferBacking_SharedCopy : WGPUSituBufferBacking_Shared;
  if (memory.isCopied()) written_ = std::make_unique<WrittenRanges>();
  mapAtFirstAccess_ = descriptor.mappedAtCreation;
  attach(memory.slice());
  return {};
}

Result<> Buffer::wrapHostPointer(const WGPUBufferHostMappedPointer& pointer) {
  TRY(device().capabilities.require(WGPUFeatureName_HostMappedPointer, "BufferHostMappedPointer"));
  TRY_ASSIGN(HostPages pages, importHostPages(device(), pointer.pointer, size_));
  readOnly_ = !pages.writable;
  backing_ = WGPUSituBufferBacking_HostPointer;
  return adopt(std::move(pages.block), 0, {pointer.disposeCallback, pointer.userdata});
}

Result<> Buffer::allocate(vulkan::Purpose purpose) {
  const DeviceLock lock(device());
  TRY(device().checkAlive());
  TRY_ASSIGN(const vulkan::Allocation allocation, device().allocate(alignUp(size_, 4), purpose));
  attach(allocation.slice);
  if (!allocation.zeroed) uninitialized_.reset(memory_.size);
  return {};
}

Result<> Buffer::adopt(std::unique_ptr<vulkan::Block> block, uint64_t offset, Dispose dispose) {
  const DeviceLock lock(device());
  TRY(device().checkAlive());
  attach({block.release(), offset, size_});
  dispose_ = dispose;
  return {};
}

void Buffer::attach(const vulkan::Slice& memory) {
  memory_ = memory.part({0, alignUp(size_, 4)});
  if (!memory_.block->slab && !shared_) memory_.block->setName(label());
  next_ = std::exchange(device().firstBuffer, this);
  if (next_) next_->previous_ = this;
}

void Buffer::freeMemory() {
  if (!memory_.block) return;
  (previous_ ? previous_->next_ : device().firstBuffer) = next_;
  if (next_) next_->previous_ = previous_;
  if (!shared_) device().scheduler.retire(lastUse_, memory_, dispose_);
  memory_ = {};
}

void Buffer::labelChanged(std::string_view label) {
  const DeviceLock lock(device());
  if (memory_.block && !memory_.block->slab && !shared_) memory_.block->setName(label);
}

void Buffer::logBacking() const { log(fmt::format("{}: {} bytes, backing {}", name(), size_, nameOf(backing_))); }

// Others can read shared memory after its buffer is gone, so they must get what was written through the mapping.
void Buffer::dropSharedMap() {
  if (!shared_ || state_ != State::Mapped) return;
  if (const Result<> unmapped = unmapLocked(); !unmapped)
    device().lose(WGPUDeviceLostReason_Unknown, unmapped.error().message);
}

void Buffer::destroy() {
  const DeviceLock lock(device());
  dropSharedMap();
  abortMap();
  map_.reset();
  state_ = State::Destroyed;
  freeMemory();
}

void Buffer::destroyAll(Device& device) {
  for (Buffer* buffer = device.firstBuffer; buffer;) {
    Buffer& each = *std::exchange(buffer, buffer->next_);
    each.abortMap();
    // The application may be using a mapped pointer on another thread, so that memory waits for the buffer's release.
    if (std::exchange(each.state_, State::Destroyed) != State::Mapped) each.freeMemory();
  }
}

Result<> Buffer::explainAvailability() const {
  INVALID_IF(state_ == State::Destroyed, "{} is destroyed.", name());
  INVALID_IF(state_ == State::Mapped, "{} is mapped. Unmap it first.", name());
  INVALID_IF(state_ == State::Pending, "{} has a map pending. Wait for it, and unmap it first.", name());
  return shared_ ? shared_->checkHasAccess(*this) : Result<>();
}

}  // namespace situ::core
