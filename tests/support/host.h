// What tests need from the system: temporary files, pages, counts of what the process holds, and child processes.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace situ::test {

constexpr uint64_t kKiB = 1024;
constexpr uint64_t kMiB = 1024 * kKiB;
constexpr uint64_t kGiB = 1024 * kMiB;

using Words = std::vector<uint32_t>;

// Words that differ from place to place and from seed to seed.
Words pattern(size_t count, uint32_t seed = 1);

size_t pageSize();
size_t usableCores();

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool kSanitized = true;
#elif defined(__has_feature)
constexpr bool kSanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool kSanitized = false;
#endif

// "lavapipe", "lavapipe25" or "swiftshader", also beneath an imitation. Empty without a launcher.
std::string driverName();
// Whether SITU_IMITATE lists this word, or with no word, any.
bool imitating(std::string_view word = {});

// Leaves out the validation layer's log, which that layer opens for each instance and never closes.
using OpenDescriptor = std::pair<int, uint64_t>;  // Its number and its inode.
std::set<OpenDescriptor> openDescriptors();
size_t openDescriptorCount();
size_t threadCount();
// A size in /proc/self/status, such as "RssAnon" or "VmLck".
uint64_t processBytes(std::string_view field);
// How many mappings of this process have the text in their path.
size_t mappingCount(std::string_view path);

std::string readFile(const std::string& path);
void writeFile(const std::string& path, std::string_view bytes);

// A file under TMPDIR, open for reading and writing, and removed with this object.
class TempFile {
 public:
  // Reads as zero, and takes no space until it is written.
  explicit TempFile(uint64_t size = 0);
  explicit TempFile(const Words& contents);
  TempFile(const TempFile&) = delete;
  TempFile& operator=(const TempFile&) = delete;
  ~TempFile();

  const std::string& path() const { return path_; }
  int fd() const { return fd_; }
  // False if TMPDIR is a tmpfs, whose files are shared memory.
  bool isOnDisk() const;
  void write(uint64_t offset, const Words& words) const;
  Words words() const;

 private:
  std::string path_;
  int fd_;
};

// A folder under TMPDIR, removed with all it holds.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  const std::string& path() const { return path_; }
  // The paths of the files in it, at any depth, sorted.
  std::vector<std::string> files() const;

 private:
  std::string path_;
};

// An mmap that ends with this object.
class Pages {
 public:
  explicit Pages(size_t size, int protection = PROT_READ | PROT_WRITE, int flags = MAP_PRIVATE | MAP_ANONYMOUS,
                 int fd = -1);
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages();

  uint32_t* data() const { return data_; }
  size_t size() const { return size_; }
  void write(const Words& words) const;
  Words words() const { return {data_, data_ + size_ / 4}; }

 private:
  uint32_t* data_;
  size_t size_;
};

// Sets an environment variable, or unsets it, for as long as this object lives.
class ScopedVariable {
 public:
  ScopedVariable(const char* name, const std::optional<std::string>& value);
  ScopedVariable(const ScopedVariable&) = delete;
  ScopedVariable& operator=(const ScopedVariable&) = delete;
  ~ScopedVariable();

 private:
  const char* name_;
  std::optional<std::string> before_;
};

struct Finished {
  // The exit code, or 128 plus the signal.
  int status;
  // Standard output and standard error, mixed.
  std::string output;
};

// Runs a program, named by its path, in this process's environment.
Finished runProgram(const std::vector<std::string>& command);

}  // namespace situ::test
