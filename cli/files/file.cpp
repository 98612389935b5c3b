#include "files/file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "failure.h"
#include "text.h"

namespace situ::cli {
namespace {

constexpr size_t kCopyBlock = 1 << 20;

const char* adviceFor(int error) {
  switch (error) {
    case ENOENT: return " Check the path.";
    case ENOSPC:
    case EDQUOT: return " Free some space, or use another disk.";
    case EFBIG: return " Check `ulimit -f`, or use another file system.";
    case EACCES: return " Check the permissions.";
    default: return "";
  }
}

// Some programs hand their children pipes that do not block.
bool waitedUntilReady(int fd, short events) {
  pollfd watch{.fd = fd, .events = events};
  return errno == EAGAIN && poll(&watch, 1, -1) > 0;
}

}  // namespace

File& File::operator=(File&& other) noexcept {
  std::swap(fd_, other.fd_);
  std::swap(name_, other.name_);
  return *this;
}

File::~File() {
  if (fd_ >= 0) close(fd_);
}

File File::open(const std::string& path, int flags) {
  const bool reads = (flags & O_ACCMODE) == O_RDONLY;
  File file(-1, path != kStandardStream ? path : reads ? "standard input" : "standard output");
  file.fd_ = path == kStandardStream ? dup(reads ? STDIN_FILENO : STDOUT_FILENO) : ::open(path.c_str(), flags);
  if (!file) file.fail("open");
  if (S_ISDIR(file.status().st_mode)) throw Failure("{} is a folder. Name a file.", file.name_);
  return file;
}

File File::scratch(std::string_view purpose) {
  const std::string folder = scratchFolder();
  std::string path = folder + "/situ-XXXXXX";
  File file(-1, fmt::format("a temporary file for {} in {} (see TMPDIR)", purpose, folder));
  file.fd_ = mkstemp(path.data());
  if (!file) file.fail("create");
  unlink(path.c_str());
  return file;
}

File File::inMemory(const std::string& name) {
  File file(-1, name);
  file.fd_ = memfd_create("situ", MFD_ALLOW_SEALING);
  if (!file) file.fail("create");
  return file;
}

struct stat File::status() const {
  struct stat status {};
  if (fstat(fd_, &status) != 0) fail("examine");
  return status;
}

void File::readAt(uint64_t offset, void* data, size_t size) const {
  for (size_t done = 0; done < size;) {
    const ssize_t count = pread(fd_, static_cast<char*>(data) + done, size - done, static_cast<off_t>(offset + done));
    if (count < 0) fail("read");
    if (count == 0) throw Failure("{} shrank while it was read. Run again when nothing else writes to it.", name_);
    done += count;
  }
}

std::string File::readAt(uint64_t offset, size_t size) const {
  std::string bytes(size, '\0');
  readAt(offset, bytes.data(), size);
  return bytes;
}

std::string File::read(size_t size) const {
  std::string bytes;
  char block[64 << 10];
  while (bytes.size() < size) {
    const ssize_t count = ::read(fd_, block, std::min(sizeof block, size - bytes.size()));
    if (count < 0 && waitedUntilReady(fd_, POLLIN)) continue;
    if (count < 0) fail("read");
    if (count == 0) break;
    bytes.append(block, count);
  }
  return bytes;
}

void File::writeAt(uint64_t offset, std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = pwrite(fd_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0) fail("write");
    bytes.remove_prefix(count);
    offset += count;
  }
}

void File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = ::write(fd_, bytes.data(), bytes.size());
    if (count < 0 && waitedUntilReady(fd_, POLLOUT)) continue;
    if (count < 0) fail("write");
    bytes.remove_prefix(count);
  }
}

void File::copyTo(const File& target, uint64_t offset, uint64_t targetOffset, uint64_t size) const {
  auto from = static_cast<off_t>(offset);
  auto to = static_cast<off_t>(targetOffset);
  while (size > 0) {
    const ssize_t count = copy_file_range(fd_, &from, target.fd_, &to, size, 0);
    if (count <= 0) break;
    size -= count;
  }
  // The kernel does not copy between all file systems. A real error comes again here, and names the file at fault.
  for (uint64_t done = 0; done < size; done += kCopyBlock) {
    target.writeAt(to + done, readAt(from + done, std::min<uint64_t>(kCopyBlock, size - done)));
  }
}

void File::reserve(uint64_t size) const {
  if (size == 0) return;
  // Asking for more than there is would fill the disk for everyone before it failed.
  const uint64_t missing = size - std::min(size, static_cast<uint64_t>(status().st_blocks) * 512);
  struct statvfs disk {};
  if (fstatvfs(fd_, &disk) == 0 && disk.f_blocks != 0 && missing > disk.f_bfree * disk.f_frsize) {
    throw Failure("No space for {}: it needs {}, and its disk has {} free.{}", name_, bytesText(missing),
                  bytesText(disk.f_bavail * disk.f_frsize), adviceFor(ENOSPC));
  }
  errno = posix_fallocate(fd_, 0, static_cast<off_t>(size));
  // A file system that copies on write may be unable to promise space.
  if (errno == EINVAL || errno == EOPNOTSUPP) {
    if (static_cast<uint64_t>(status().st_size) >= size || ftruncate(fd_, static_cast<off_t>(size)) == 0) return;
  }
  if (errno != 0) fail("write");
}

void File::sync() const {
  if (fsync(fd_) != 0 && errno != EINVAL) fail("write");
}

void File::fail(std::string_view action) const {
  const int error = errno;
  throw Failure("Cannot {} {}: {}.{}", action, name_, std::strerror(error), adviceFor(error));
}

std::string scratchFolder() {
  const char* folder = std::getenv("TMPDIR");
  if (folder && *folder) return folder;
  return access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

void printOut(std::string_view text) { File::open(std::string(kStandardStream), O_WRONLY).write(text); }

}  // namespace situ::cli
