#include "files/output_file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/random.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <forward_list>

#include "failure.h"

namespace situ::cli {
namespace {

constexpr int kMaxLinks = 40;

std::string folderOf(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  return folder.empty() ? "." : folder;
}

// Some file systems cannot make a file without a name. These paths go when the user interrupts the command.
std::forward_list<std::string> hiddenPaths;

void removeHiddenPathsAndDie(int signal) {
  for (const std::string& path : hiddenPaths) unlink(path.c_str());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

std::string newHiddenPath(const std::string& target) {
  uint64_t number = getpid();
  [[maybe_unused]] const ssize_t count = getrandom(&number, sizeof number, 0);
  hiddenPaths.push_front(fmt::format("{}/.situ-{:016x}.part", folderOf(target), number));
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGTERM}) {
    if (std::signal(signal, removeHiddenPathsAndDie) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  return hiddenPaths.front();
}

std::string descriptorPath(const File& file) { return fmt::format("/proc/self/fd/{}", file.fd()); }

}  // namespace

std::string followLinks(const std::string& path) {
  std::filesystem::path target = path;
  std::error_code error;
  for (int i = 0; i < kMaxLinks && is_symlink(target, error); ++i) {
    struct statfs system {};
    if (statfs(folderOf(target).c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC) return {};
    target = target.parent_path() / read_symlink(target, error);
  }
  return target;
}

OutputFile::OutputFile(const std::string& path) : path_(path), file_(-1, path) {
  if (path == kStandardStream) {
    if (isatty(STDOUT_FILENO)) throw UsageError("Standard output is a terminal. Redirect it, or name a file.");
    file_ = File::scratch("standard output");
    return;
  }
  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  // Renaming would also replace a file that is protected against writing.
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) file_.fail("write");
  if (S_ISDIR(existing.st_mode) || path.ends_with('/')) throw Failure("{} is a folder. Name a file.", path);
  if (!exists || S_ISREG(existing.st_mode)) target_ = followLinks(path);
  if (isStream()) {
    file_ = File::scratch(path);
    return;
  }
  createBesideTarget();
  if (exists) {
    // Not every user may give a file away, and not every file system has modes.
    [[maybe_unused]] const int result = fchown(file_.fd(), existing.st_uid, existing.st_gid);
    fchmod(file_.fd(), existing.st_mode & ACCESSPERMS);
  }
}

OutputFile::~OutputFile() {
  if (!hiddenPath_.empty()) unlink(hiddenPath_.c_str());
}

void OutputFile::createBesideTarget() {
  file_ = File(open(folderOf(target_).c_str(), O_TMPFILE | O_RDWR, DEFFILEMODE), path_);
  if (file_ && access(descriptorPath(file_).c_str(), F_OK) == 0) return;

  const std::string hidden = newHiddenPath(target_);
  const int fd = open(hidden.c_str(), O_CREAT | O_EXCL | O_RDWR, DEFFILEMODE);
  if (fd < 0) file_.fail("create");
  file_ = File(fd, path_);
  hiddenPath_ = hidden;
}

void OutputFile::prepare() {
  if (isStream()) {
    constexpr uint64_t kBlock = 1 << 20;
    // To open /dev/stdout anew would lose the position in a file that it is redirected to.
    const File stream = File::open(path_ == "/dev/stdout" ? std::string(kStandardStream) : path_, O_WRONLY | O_APPEND);
    const uint64_t size = file_.status().st_size;
    for (uint64_t done = 0; done < size; done += kBlock)
      stream.write(file_.readAt(done, std::min(kBlock, size - done)));
    return;
  }
  file_.sync();
  if (!hiddenPath_.empty()) return;
  // A link cannot replace a file, so it takes two steps.
  const std::string hidden = newHiddenPath(target_);
  if (linkat(AT_FDCWD, descriptorPath(file_).c_str(), AT_FDCWD, hidden.c_str(), AT_SYMLINK_FOLLOW) != 0) {
    file_.fail("create");
  }
  hiddenPath_ = hidden;
}

void OutputFile::replaceTarget() {
  if (rename(hiddenPath_.c_str(), target_.c_str()) != 0) file_.fail("replace");
  hiddenPath_.clear();
}

void OutputFile::commit(std::span<OutputFile* const> outputs) {
  // Streams go first, since one may block for long and the files have no names yet.
  for (const bool streams : {true, false}) {
    for (OutputFile* output : outputs) {
      if (output->isStream() == streams) output->prepare();
    }
  }
  for (OutputFile* output : outputs) {
    if (!output->isStream()) output->replaceTarget();
  }
}

}  // namespace situ::cli
