#include "os/mapping.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>

#include "base/range.h"
#include "os/descriptor.h"

namespace situ::os {

uint64_t pageSize() {
  static const uint64_t size = sysconf(_SC_PAGESIZE);
  return size;
}

Result<Mapping> Mapping::anonymous(uint64_t size) {
  constexpr uint64_t kHugePage = 2 * kMiB;
  FAIL_IF(size > PTRDIFF_MAX, OutOfMemory, "{} bytes are more than the address space holds.", size);
  size = alignUp(std::max<uint64_t>(size, 1), pageSize());
  const uint64_t slack = size >= kHugePage ? kHugePage : 0;
  void* mapped = mmap(nullptr, size + slack, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  FAIL_IF(mapped == MAP_FAILED, OutOfMemory, "Cannot get {} bytes of host memory: {}.", size, errorText(errno));
  if (slack == 0) return Mapping(mapped, size);

  // Only aligned ranges get huge pages, so trim both ends.
  const auto address = reinterpret_cast<uintptr_t>(mapped);
  const uint64_t head = alignUp(address, kHugePage) - address;
  std::byte* data = static_cast<std::byte*>(mapped) + head;
  if (head != 0) munmap(mapped, head);
  munmap(data + size, slack - head);
  madvise(data, size, MADV_HUGEPAGE);
  return Mapping(data, size);
}

Result<Mapping> Mapping::ofFile(int fd, uint64_t offset, uint64_t size, bool writable) {
  size = alignUp(size, pageSize());
  void* data = mmap(nullptr, size, PROT_READ | (writable ? PROT_WRITE : 0), MAP_SHARED, fd, static_cast<off_t>(offset));
  if (data == MAP_FAILED) return systemError("Cannot map the file");
  return Mapping(data, size);
}

Mapping::~Mapping() {
  if (data_) munmap(data_, size_);
}

Result<> lockPages(const void* data, uint64_t size) {
  FAIL_IF(mlock(data, size) != 0, OutOfMemory,
          "Cannot lock {} bytes in memory: {}. Raise the limit (ulimit -l), or do not ask for locked pages.", size,
          errorText(errno));
  return {};
}

}  // namespace situ::os
