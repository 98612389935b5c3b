#include "support/host.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sched.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <system_error>

#ifdef __clang__
#if __has_feature(thread_sanitizer)
#define SITU_THREAD_SANITIZER
#include <sanitizer/common_interface_defs.h>
#endif
#endif

namespace situ::test {
namespace {

namespace fs = std::filesystem;

void require(bool succeeded, const char* call) {
  if (!succeeded) throw std::system_error(errno, std::generic_category(), call);
}

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

void setVariable(const char* name, const std::optional<std::string>& value) {
  require((value ? setenv(name, value->c_str(), 1) : unsetenv(name)) == 0, "setenv");
}

std::string tempTemplate() { return fs::temp_directory_path() / "situ-test-XXXXXX"; }

uint64_t statusField(std::string_view field) {
  const std::string status = readFile("/proc/self/status");
  const size_t start = status.find("\n" + std::string(field) + ":");
  require(start != std::string::npos, "/proc/self/status");
  return std::stoull(status.substr(start + field.size() + 2));
}

}  // namespace

Words pattern(size_t count, uint32_t seed) {
  Words words(count);
  uint32_t* word = words.data();
  for (size_t i = 0; i < count; ++i) word[i] = (static_cast<uint32_t>(i) + 1) * 2654435761u + seed * 40503u;
  return words;
}

size_t pageSize() { return static_cast<size_t>(sysconf(_SC_PAGESIZE)); }

size_t usableCores() {
  cpu_set_t cores;
  require(sched_getaffinity(0, sizeof cores, &cores) == 0, "sched_getaffinity");
  return CPU_COUNT(&cores);
}

std::string driverName() { return variable("SITU_TEST_DRIVER"); }

bool imitating(std::string_view word) {
  const std::string list = variable("SITU_IMITATE");
  return word.empty() ? !list.empty() : ("," + list + ",").find("," + std::string(word) + ",") != std::string::npos;
}

std::set<OpenDescriptor> openDescriptors() {
#ifdef SITU_THREAD_SANITIZER
  // The sanitizer opens two pipes when it first looks up a name, as for a suppression. Between counts, that is a leak.
  char name[64];
  __sanitizer_symbolize_pc(__builtin_return_address(0), "%f", name, sizeof name);
#endif
  std::set<OpenDescriptor> open;
  for (const fs::directory_entry& entry : fs::directory_iterator("/proc/self/fd")) {
    std::error_code closedMeanwhile;
    const fs::path target = fs::read_symlink(entry.path(), closedMeanwhile);
    // The listing has a descriptor of its own.
    if (target.filename() == "validation-log" || target.filename() == "fd") continue;
    struct stat status {};
    if (stat(entry.path().c_str(), &status) == 0) open.emplace(std::stoi(entry.path().filename()), status.st_ino);
  }
  return open;
}

size_t openDescriptorCount() { return openDescriptors().size(); }

size_t threadCount() { return statusField("Threads"); }

uint64_t processBytes(std::string_view field) { return statusField(field) * kKiB; }

size_t mappingCount(std::string_view path) {
  std::ifstream maps("/proc/self/maps");
  size_t count = 0;
  for (std::string line; std::getline(maps, line);) count += line.find(path) != std::string::npos;
  return count;
}

std::string readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  require(file.is_open(), path.c_str());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

void writeFile(const std::string& path, std::string_view bytes) {
  std::ofstream file(path, std::ios::binary);
  require((file << bytes).flush().good(), path.c_str());
}

TempFile::TempFile(uint64_t size) : path_(tempTemplate()), fd_(mkostemp(path_.data(), O_CLOEXEC)) {
  require(fd_ >= 0, "mkostemp");
  require(ftruncate(fd_, static_cast<off_t>(size)) == 0, "ftruncate");
}

TempFile::TempFile(const Words& contents) : TempFile(uint64_t{0}) { write(0, contents); }

TempFile::~TempFile() {
  close(fd_);
  unlink(path_.c_str());
}

bool TempFile::isOnDisk() const {
  struct statfs system = {};
  require(fstatfs(fd_, &system) == 0, "fstatfs");
  return system.f_type != TMPFS_MAGIC;
}

void TempFile::write(uint64_t offset, const Words& words) const {
  const size_t size = words.size() * 4;
  require(pwrite(fd_, words.data(), size, static_cast<off_t>(offset)) == static_cast<ssize_t>(size), "pwrite");
}

Words TempFile::words() const {
  Words words(static_cast<size_t>(lseek(fd_, 0, SEEK_END)) / 4);
  require(pread(fd_, words.data(), words.size() * 4, 0) == static_cast<ssize_t>(words.size() * 4), "pread");
  return words;
}

TempFolder::TempFolder() : path_(tempTemplate()) { require(mkdtemp(path_.data()) != nullptr, "mkdtemp"); }

TempFolder::~TempFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::vector<std::string> TempFolder::files() const {
  std::vector<std::string> paths;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path_)) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

Pages::Pages(size_t size, int protection, int flags, int fd)
    : data_(static_cast<uint32_t*>(mmap(nullptr, size, protection, flags, fd, 0))), size_(size) {
  require(data_ != MAP_FAILED, "mmap");
}

Pages::~Pages() { munmap(data_, size_); }

void Pages::write(const Words& words) const { std::copy(words.begin(), words.end(), data_); }

ScopedVariable::ScopedVariable(const char* name, const std::optional<std::string>& value) : name_(name) {
  if (const char* before = std::getenv(name)) before_ = before;
  setVariable(name, value);
}

ScopedVariable::~ScopedVariable() { before_ ? setenv(name_, before_->c_str(), 1) : unsetenv(name_); }

Finished runProgram(const std::vector<std::string>& command) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& argument : command) arguments.push_back(const_cast<char*>(argument.c_str()));
  arguments.push_back(nullptr);

  const TempFile output;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output.fd(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.fd(), STDERR_FILENO);
  pid_t child = 0;
  const int error = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  errno = error;
  require(error == 0, arguments[0]);

  int status = 0;
  require(waitpid(child, &status, 0) == child, "waitpid");
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), readFile(output.path())};
}

}  // namespace situ::test
