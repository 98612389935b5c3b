#include "os/descriptor.h"

#include <fcntl.h>
#include <linux/fs.h>
#include <linux/magic.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <limits>
#include <system_error>

namespace situ::os {
namespace {

FileKind kindOf(int fd, mode_t mode) {
  switch (mode & S_IFMT) {
    case S_IFBLK: return FileKind::BlockDevice;
    case S_IFCHR: return FileKind::CharacterDevice;
    case S_IFDIR: return FileKind::Directory;
    case S_IFIFO: return FileKind::Pipe;
    case S_IFSOCK: return FileKind::Socket;
    case S_IFREG: break;
    default: return FileKind::Other;
  }
  struct statfs system {};
  if (fstatfs(fd, &system) != 0) return FileKind::OnDisk;
  if (system.f_type == ANON_INODE_FS_MAGIC || system.f_type == DMA_BUF_MAGIC) return FileKind::Other;
  return system.f_type == TMPFS_MAGIC || system.f_type == HUGETLBFS_MAGIC ? FileKind::InMemory : FileKind::OnDisk;
}

}  // namespace

Fd::~Fd() {
  if (fd_ >= 0) close(fd_);
}

Result<Fd> duplicate(int fd) {
  Fd copy(fcntl(fd, F_DUPFD_CLOEXEC, 0));
  INVALID_IF(!copy && errno == EBADF, "Descriptor {} is closed or was never open (bad file descriptor).", fd);
  if (!copy) return systemError("Cannot duplicate the descriptor");
  return copy;
}

Fd adoptClosingOnExec(int fd) {
  if (fd >= 0) fcntl(fd, F_SETFD, FD_CLOEXEC);
  return Fd(fd);
}

bool isKnownNotToBeMemfd(int fd, std::string_view prefix) {
  constexpr std::string_view kMemfd = "/memfd:";
  char path[128];
  const ssize_t length = readlink(fmt::format("/proc/thread-self/fd/{}", fd).c_str(), path, sizeof path);
  if (length < 0) return false;
  const std::string_view name(path, length);
  return !name.starts_with(kMemfd) || !name.substr(kMemfd.size()).starts_with(prefix);
}

bool isSameFile(int fd, int other) {
  struct stat first {};
  struct stat second {};
  return fstat(fd, &first) == 0 && fstat(other, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

std::string errorText(int code) { return std::generic_category().message(code); }

ErrorPtr systemError(std::string_view what, ErrorKind otherwise) {
  const int code = errno;
  const bool exhausted = code == ENOMEM || code == EMFILE || code == ENFILE || code == ENOSPC || code == EDQUOT;
  return makeError(exhausted ? ErrorKind::OutOfMemory : otherwise, "{}: {}.", what, errorText(code));
}

std::string_view describe(FileKind kind) {
  switch (kind) {
    case FileKind::OnDisk: return "a file on disk";
    case FileKind::InMemory: return "shared memory";
    case FileKind::BlockDevice: return "a block device";
    case FileKind::CharacterDevice: return "a character device";
    case FileKind::Directory: return "a directory";
    case FileKind::Pipe: return "a pipe";
    case FileKind::Socket: return "a socket";
    case FileKind::Other: break;
  }
  return "a kernel object that is not a file";
}

Result<FileInfo> inspect(int fd) {
  struct stat status {};
  const int flags = fcntl(fd, F_GETFL);
  if (flags < 0 || fstat(fd, &status) != 0) return systemError("Cannot examine the descriptor");

  FileInfo info{.kind = kindOf(fd, status.st_mode), .size = static_cast<uint64_t>(status.st_size)};
  if (info.kind == FileKind::BlockDevice && ioctl(fd, BLKGETSIZE64, &info.size) != 0) {
    return systemError("Cannot get the size of the block device");
  }
  const int seals = info.kind == FileKind::InMemory ? fcntl(fd, F_GET_SEALS) : 0;
  const bool sealed = seals > 0 && (seals & (F_SEAL_WRITE | F_SEAL_FUTURE_WRITE));
  info.readable = !(flags & O_PATH) && (flags & O_ACCMODE) != O_WRONLY;
  info.writable = (flags & O_ACCMODE) != O_RDONLY && !(flags & O_APPEND) && !sealed;
  info.sparse = info.kind == FileKind::OnDisk && status.st_blocks * S_BLKSIZE < status.st_size;
  return info;
}

Result<uint64_t> sizeBySeeking(int fd) {
  const off_t size = lseek(fd, 0, SEEK_END);
  if (size < 0) return systemError("Cannot get the size behind the descriptor");
  lseek(fd, 0, SEEK_SET);
  return static_cast<uint64_t>(size);
}

Result<> readAt(int fd, uint64_t offset, std::span<std::byte> bytes) {
  while (!bytes.empty()) {
    const ssize_t count = pread(fd, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) return systemError("Cannot read the file", ErrorKind::Internal);
    FAIL_IF(count == 0, Internal, "The file shrank while it was being read: it has no byte {}.", offset);
    offset += count;
    bytes = bytes.subspan(count);
  }
  return {};
}

Result<> writeAt(int fd, uint64_t offset, std::span<const std::byte> bytes) {
  while (!bytes.empty()) {
    const ssize_t count = pwrite(fd, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return systemError("Cannot write the file", ErrorKind::Internal);
    offset += count;
    bytes = bytes.subspan(count);
  }
  return {};
}

Result<> reserveSpace(int fd, uint64_t offset, uint64_t size) {
  const bool failed = fallocate(fd, FALLOC_FL_KEEP_SIZE, static_cast<off_t>(offset), static_cast<off_t>(size)) != 0;
  // Other failures only say that this file system cannot reserve.
  if (failed && (errno == ENOSPC || errno == EDQUOT)) return systemError("Cannot reserve disk space for the file");
  return {};
}

Result<Fd> createSealedMemory(const char* name, uint64_t size) {
  FAIL_IF(size > std::numeric_limits<off_t>::max(), OutOfMemory, "{} bytes are more than a file can hold.", size);
  Fd fd(memfd_create(name, MFD_CLOEXEC | MFD_ALLOW_SEALING));
  if (!fd || ftruncate(fd.get(), static_cast<off_t>(size)) != 0 ||
      fcntl(fd.get(), F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) != 0) {
    return systemError("Cannot create shared memory", ErrorKind::OutOfMemory);
  }
  return fd;
}

}  // namespace situ::os
