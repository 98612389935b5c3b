// Buffers over files. The first of these that works is used: import the file's own pages; read it straight into memory
// that the device uses; stream it through staging.
#include <cstring>

#include "core/buffer.h"
#include "core/host_pages.h"

namespace situ::core {
namespace {

Result<os::FileInfo> checkFile(const WGPUSituBufferFileDescriptor& file) {
  INVALID_IF(enumName(file.access).empty(), "{} is not a file access.", nameOf(file.access));
  INVALID_IF(file.fd < -1, "The file cannot be opened: {}.", os::errorText(-file.fd));
  INVALID_IF(file.fd == -1, "The file descriptor is -1: the file is not open, or opening it was not permitted.");
  TRY_ASSIGN(const os::FileInfo info, os::inspect(file.fd));
  INVALID_IF(!info.holdsBytes(), "Descriptor {} is {}, not a file. Read it and use WriteBuffer.", file.fd,
             os::describe(info.kind));
  INVALID_IF(!info.readable, "Descriptor {} is not open for reading.", file.fd);
  INVALID_IF(file.access == WGPUSituFileAccess_ReadWrite && !info.writable,
             "The access is ReadWrite, but descriptor {} is read-only, append-only or sealed. Open it with O_RDWR.",
             file.fd);
  INVALID_IF(file.offset > info.size, "The offset {} is past the end of the file, whose size is {}.", file.offset,
             info.size);
  return info;
}

}  // namespace

Result<> Buffer::wrapFile(const WGPUSituBufferFileDescriptor& file) {
  const bool whole = size_ == WGPU_WHOLE_SIZE;
  if (whole) size_ = 0;
  TRY_ASSIGN(const os::FileInfo info, checkFile(file));
  const uint64_t available = info.size - file.offset;
  if (whole) size_ = available;
  INVALID_IF(size_ > alignUp(available, 4), "{} bytes at offset {} are past the end of the file, whose size is {}.",
             size_, file.offset, info.size);
  TRY(checkSizeLimit());
  TRY(device().checkAlive());
  readOnly_ = file.access != WGPUSituFileAccess_ReadWrite;
  backing_ = WGPUSituBufferBacking_MappedFile;
  if (size_ == 0) return allocate(vulkan::Purpose::Device);

  const FilePages pages{file.fd, info, file.offset, size_, !readOnly_};
  const std::string refusal = whyNotInPlace(device(), pages, usage_);
  INVALID_IF(file.requireZeroCopy && !refusal.empty(),
             "requireZeroCopy is set, but {} cannot use this file without a copy: {}.", device().physical().name,
             refusal);
  // Each pass of a discrete GPU over host memory crosses the bus.
  const bool worthCopying = !device().physical().unifiedMemory && !file.singlePass && !file.requireZeroCopy &&
                            (usage_ & (WGPUBufferUsage_Storage | WGPUBufferUsage_Uniform));
  if (refusal.empty() && !worthCopying) {
    TRY_ASSIGN(std::unique_ptr<vulkan::Block> block, importFilePages(device(), pages, !file.requireZeroCopy));
    if (block && file.lockPages) TRY(os::lockPages(block->host, block->size));
    if (block) return adopt(std::move(block), file.offset % os::pageSize());
  }
  Result<> copied = copyFile(file, std::min(size_, available));
  if (!copied) {
    const DeviceLock lock(device());
    freeMemory();
  }
  return copied;
}

Result<> Buffer::copyFile(const WGPUSituBufferFileDescriptor& file, uint64_t bytes) {
  if (!readOnly_) {
    TRY_ASSIGN(os::Fd fd, os::duplicate(file.fd));
    copiedFile_ = std::unique_ptr<CopiedFile>(new CopiedFile{std::move(fd), file.offset, bytes});
  }
  const bool hostMemoryWillDo = file.singlePass && !device().physical().unifiedMemory;
  Result<> allocated = allocate(hostMemoryWillDo ? vulkan::Purpose::Upload : vulkan::Purpose::Loaded);
  if (!allocated && allocated.error().kind == ErrorKind::OutOfMemory) allocated = allocate(vulkan::Purpose::Device);
  TRY(std::move(allocated));

  // Counting as mapped keeps the memory from a Destroy of the device on another thread, with no lock held to read.
  vulkan::Slice memory;
  {
    const DeviceLock lock(device());
    TRY(device().checkAlive());
    memory = memory_;
    uninitialized_.remove({0, memory_.size});
    state_ = State::Mapped;
  }
  const auto read = [&](uint64_t offset, std::span<std::byte> part) {
    const uint64_t inFile = std::min<uint64_t>(part.size(), bytes - std::min(offset, bytes));
    std::memset(part.data() + inFile, 0, part.size() - inFile);
    return os::readAt(file.fd, file.offset + offset, part.first(inFile));
  };
  backing_ = memory.host() ? WGPUSituBufferBacking_CopiedFile : WGPUSituBufferBacking_StreamedFile;
  if (memory.host()) {
    TRY(read(0, {memory.host(), memory.size}));
    TRY(memory.flush());
  }
  for (uint64_t offset = 0; !memory.host() && offset < memory.size; offset += Staging::kChunkSize) {
    const DeviceLock lock(device());
    TRY(device().checkAlive());
    TRY(stage({offset, std::min(offset + Staging::kChunkSize, memory.size)},
              [&](uint64_t done, std::span<std::byte> part) { return read(offset + done, part); }));
  }
  const DeviceLock lock(device());
  TRY(device().checkAlive());
  state_ = State::Unmapped;
  if (copiedFile_) written_ = std::make_unique<WrittenRanges>();
  return {};
}

WGPUStatus Buffer::situFlush() {
  const Ref<Buffer> keep(this);
  return device().report(flushToFile(), "SituFlush") ? WGPUStatus_Success : WGPUStatus_Error;
}

Result<> Buffer::flushToFile() {
  TRY(checkUsable(this, "buffer"));
  INVALID_IF(backing_ != WGPUSituBufferBacking_MappedFile && backing_ != WGPUSituBufferBacking_CopiedFile &&
                 backing_ != WGPUSituBufferBacking_StreamedFile,
             "{} does not lie over a file.", name());
  // One flush at a time, so that none returns while another is still writing what it took on.
  std::unique_lock<std::mutex> flushing;
  if (copiedFile_) flushing = std::unique_lock(copiedFile_->flushing);
  Serial serial = 0;
  std::vector<Range> written;
  {
    const DeviceLock lock(device());
    TRY(checkAvailable());
    TRY(device().checkAlive());
    if (readOnly_) return {};
    device().scheduler.flush(serial = lastUse_);
    written = takeWritten();
  }
  device().scheduler.waitUntilDone(serial);
  Result<> outcome = device().checkAlive();
  for (const Range& range : written) {
    if (outcome) outcome = writeBack({range.begin, std::min(range.end, copiedFile_->size)});
    if (outcome) continue;
    const DeviceLock lock(device());
    noteWritten(range);
  }
  return outcome;
}

Result<> Buffer::writeBack(Range range) {
  const auto toFile = [&](const vulkan::Slice& from, uint64_t offset) -> Result<> {
    TRY(from.invalidate());
    return os::writeAt(copiedFile_->fd.get(), copiedFile_->offset + offset, {from.host(), from.size});
  };
  for (uint64_t offset = range.begin; offset < range.end; offset += Staging::kChunkSize) {
    const Range part{offset, std::min(offset + Staging::kChunkSize, range.end)};
    vulkan::Slice readback;
    Serial serial = 0;
    {
      const DeviceLock lock(device());
      TRY(checkAvailable());
      if (memory_.block->cached) {
        TRY(toFile(memory_.part(part), offset));
        continue;
      }
      TRY_ASSIGN(const vulkan::Allocation allocation, device().allocate(part.size(), vulkan::Purpose::Readback));
      readback = allocation.slice;
      if (vulkan::Batch* batch = device().scheduler.batch()) batch->copy(use(part, false), readback);
      serial = device().scheduler.flush();
    }
    device().scheduler.waitUntilDone(serial);
    Result<> written = device().isLost() ? device().checkAlive() : toFile(readback, offset);
    const DeviceLock lock(device());
    device().scheduler.retire(serial, readback, {});
    TRY(std::move(written));
  }
  return {};
}

}  // namespace situ::core
