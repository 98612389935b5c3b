// File descriptors: owning them, asking what they are, and moving bytes through them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "base/result.h"

namespace situ::os {

class Fd {
 public:
  Fd() = default;
  explicit Fd(int fd) : fd_(fd) {}
  Fd(Fd&& other) noexcept : fd_(other.release()) {}
  Fd& operator=(Fd other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~Fd();

  int get() const { return fd_; }
  int release() { return std::exchange(fd_, -1); }
  explicit operator bool() const { return fd_ >= 0; }

 private:
  int fd_ = -1;
};

// The copy is closed on exec.
Result<Fd> duplicate(int fd);

// Takes over a descriptor from a driver, which may have left it open across exec. -1 gives an empty one.
Fd adoptClosingOnExec(int fd);

bool isSameFile(int fd, int other);

// Whether it is anything but a memfd whose name starts with `prefix`. False where /proc cannot tell.
bool isKnownNotToBeMemfd(int fd, std::string_view prefix);

// What strerror says, safe on any thread.
std::string errorText(int code);

// "what: the text of errno", as out-of-memory when the system ran short of something and as `otherwise` when not.
ErrorPtr systemError(std::string_view what, ErrorKind otherwise = ErrorKind::Validation);

enum class FileKind { OnDisk, InMemory, BlockDevice, CharacterDevice, Directory, Pipe, Socket, Other };

// With its article: "a pipe".
std::string_view describe(FileKind kind);

struct FileInfo {
  FileKind kind = FileKind::Other;
  uint64_t size = 0;
  bool readable = false;
  bool writable = false;  // At any offset: not append-only, and not sealed against writing.
  bool sparse = false;

  bool holdsBytes() const {
    return kind == FileKind::OnDisk || kind == FileKind::InMemory || kind == FileKind::BlockDevice;
  }
};

Result<FileInfo> inspect(int fd);

// The size of something that, like a dma-buf, tells it only by seeking.
Result<uint64_t> sizeBySeeking(int fd);

// Neither moves the file position, and both fail unless every byte is moved.
Result<> readAt(int fd, uint64_t offset, std::span<std::byte> bytes);
Result<> writeAt(int fd, uint64_t offset, std::span<const std::byte> bytes);

// Gives holes in the range their disk blocks, since a full disk under a mapping is a SIGBUS.
Result<> reserveSpace(int fd, uint64_t offset, uint64_t size);

// Zeroed memory whose size is sealed, so that no peer can pull pages from under a mapping.
Result<Fd> createSealedMemory(const char* name, uint64_t size);

}  // namespace situ::os
