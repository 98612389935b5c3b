// The descriptors that the doubles `sync-fd` and `dma-buf` take for the kernel's own. Needs no library.
#pragma once

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

namespace situ::imitate {

// An eventfd. Like a sync file, it is readable for good once it is signalled, so never read from it.
inline int createSyncFD() { return eventfd(0, EFD_CLOEXEC); }

inline bool signalSyncFD(int fd) { return eventfd_write(fd, 1) == 0; }

// Whether it is signalled within the time. -1 always is.
inline bool waitForSyncFD(int fd, int milliseconds) {
  pollfd request = {.fd = fd, .events = POLLIN, .revents = 0};
  return fd == -1 || (poll(&request, 1, milliseconds) == 1 && (request.revents & POLLIN));
}

constexpr const char* kDmaBufName = "imitated-dma-buf";

// A memfd, known by its name. Like a dma-buf, it can be mapped and lseek gives its size: whole pages. -1 on failure.
inline int createDmaBuf(uint64_t size) {
  const auto page = static_cast<uint64_t>(sysconf(_SC_PAGESIZE));
  const int fd = memfd_create(kDmaBufName, MFD_CLOEXEC);
  if (fd < 0 || ftruncate(fd, static_cast<off_t>((size + page - 1) / page * page)) == 0) return fd;
  close(fd);
  return -1;
}

}  // namespace situ::imitate
