#include "files/input_file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <algorithm>

#include "failure.h"

namespace situ::cli {
namespace {

// The kernel's own files look regular, but their sizes mean nothing.
bool hasTrueSize(const File& file) {
  struct statfs system {};
  return S_ISREG(file.status().st_mode) &&
         (fstatfs(file.fd(), &system) != 0 || (system.f_type != PROC_SUPER_MAGIC && system.f_type != SYSFS_MAGIC));
}

// Saving one would fill the disk.
void refuseDevice(const File& file) {
  const struct stat status = file.status();
  struct stat null {};
  const bool isNull = S_ISCHR(status.st_mode) && stat("/dev/null", &null) == 0 && null.st_rdev == status.st_rdev;
  if ((S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) && !isNull && !isatty(file.fd())) {
    throw Failure("{} is a device, not a file. Pipe in the part that you want, as with `head -c BYTES`.", file.name());
  }
}

File saveStream(const File& stream) {
  constexpr size_t kBlock = 1 << 20;
  File copy = File::scratch(stream.name());
  for (bool more = true; more;) {
    const std::string block = stream.read(kBlock);
    copy.write(block);
    more = block.size() == kBlock;
  }
  return copy;
}

}  // namespace

InputFile::InputFile(const std::string& path, Access access)
    : file_(File::open(path, access == Access::Read ? O_RDONLY : O_RDWR)), name_(file_.name()) {
  isCopy_ = !hasTrueSize(file_);
  if (access == Access::ReadWrite && (isCopy_ || path == kStandardStream)) {
    throw UsageError("--inout changes a regular file in place, and {} is not one. Use --in and --out.", path);
  }
  if (isCopy_) {
    refuseDevice(file_);
    file_ = saveStream(file_);
  } else if (access == Access::ReadWrite) {
    file_.reserve(file_.status().st_size);
  }
  opened_ = file_.status();
  if (!isCopy_) offset_ = std::clamp<off_t>(lseek(file_.fd(), 0, SEEK_CUR), 0, opened_.st_size);
}

void InputFile::requireNotShrunk() const {
  const off_t now = file_.status().st_size;
  if (now < opened_.st_size) {
    throw Failure("{} shrank from {} to {} bytes during the run. Run again when nothing else writes to it.", name_,
                  opened_.st_size, now);
  }
}

bool InputFile::wasModified() const {
  const timespec now = file_.status().st_mtim;
  return now.tv_sec != opened_.st_mtim.tv_sec || now.tv_nsec != opened_.st_mtim.tv_nsec;
}

}  // namespace situ::cli
