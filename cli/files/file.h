// An open file that knows what to call itself in a message. Every call throws a Failure rather than do part of its job.
#pragma once

#include <sys/stat.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace situ::cli {

// The path that means standard input or standard output.
constexpr std::string_view kStandardStream = "-";

class File {
 public:
  File() = default;
  File(int fd, std::string name) : fd_(fd), name_(std::move(name)) {}
  File(File&& other) noexcept : fd_(std::exchange(other.fd_, -1)), name_(std::move(other.name_)) {}
  File& operator=(File&& other) noexcept;
  ~File();

  // Takes kStandardStream too.
  static File open(const std::string& path, int flags);
  // A file without a name, in scratchFolder(). `purpose` is what it holds.
  static File scratch(std::string_view purpose);
  static File inMemory(const std::string& name);

  explicit operator bool() const { return fd_ >= 0; }
  int fd() const { return fd_; }
  const std::string& name() const { return name_; }
  struct stat status() const;

  void readAt(uint64_t offset, void* data, size_t size) const;
  std::string readAt(uint64_t offset, size_t size) const;
  // From the current position. Gives fewer bytes only at the end.
  std::string read(size_t size) const;
  void writeAt(uint64_t offset, std::string_view bytes) const;
  void write(std::string_view bytes) const;
  void copyTo(const File& target, uint64_t offset, uint64_t targetOffset, uint64_t size) const;
  // Takes the disk space for the first `size` bytes now, since a write to a mapping cannot report a full disk.
  void reserve(uint64_t size) const;
  void sync() const;

  // Throws for errno. `action` is a verb.
  [[noreturn]] void fail(std::string_view action) const;

 private:
  int fd_ = -1;
  std::string name_;
};

// TMPDIR, or else a folder that is usually on disk.
std::string scratchFolder();

void printOut(std::string_view text);

}  // namespace situ::cli
