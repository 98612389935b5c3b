#include "os/address_space.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/vfs.h>

#include <array>
#include <cerrno>
#include <cinttypes>
#include <climits>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>
#include <string>

#include "base/range.h"
#include "os/descriptor.h"
#include "os/mapping.h"

namespace situ::os {
namespace {

struct Area {
  Range addresses;
  uint64_t fileOffset = 0;
  uint64_t inode = 0;
  bool readable = false;
  bool writable = false;
  bool shared = false;
  std::string path;
};

// Linux 6.11's PROCMAP_QUERY, which older headers lack.
struct AreaQuery {
  uint64_t size, queryFlags, queryAddress, start, end, flags, pageSize, offset, inode;
  uint32_t deviceMajor, deviceMinor, nameSize, buildIdSize;
  uint64_t nameAddress, buildIdAddress;
};
constexpr unsigned long kQueryArea = _IOWR('f', 17, AreaQuery);
constexpr uint64_t kAreaReadable = 1, kAreaWritable = 2, kAreaShared = 8;
constexpr int kPopulateRead = 22;  // MADV_POPULATE_READ

// Finds the areas of rising addresses in /proc/self/maps.
class AreaFinder {
 public:
  explicit operator bool() const { return maps_ != nullptr; }

  std::optional<Area> find(uint64_t address) {
    std::array<char, PATH_MAX> name;
    AreaQuery query{.size = sizeof(AreaQuery),
                    .queryAddress = address,
                    .nameSize = PATH_MAX,
                    .nameAddress = reinterpret_cast<uintptr_t>(name.data())};
    if (ioctl(fileno(maps_.get()), kQueryArea, &query) != 0) return errno == ENOENT ? std::nullopt : scan(address);
    return Area{{query.start, query.end},
                query.offset,
                query.inode,
                (query.flags & kAreaReadable) != 0,
                (query.flags & kAreaWritable) != 0,
                (query.flags & kAreaShared) != 0,
                query.nameSize != 0 ? name.data() : ""};
  }

 private:
  std::optional<Area> scan(uint64_t address) {
    std::array<char, PATH_MAX + 128> line;
    while (std::fgets(line.data(), line.size(), maps_.get())) {
      Area area;
      char mode[5] = {};
      int pathStart = 0;
      if (std::sscanf(line.data(), "%" SCNx64 "-%" SCNx64 " %4s %" SCNx64 " %*x:%*x %" SCNu64 " %n",
                      &area.addresses.begin, &area.addresses.end, mode, &area.fileOffset, &area.inode,
                      &pathStart) != 5 ||
          area.addresses.end <= address) {
        continue;
      }
      if (area.addresses.begin > address) break;
      area.readable = mode[0] == 'r';
      area.writable = mode[1] == 'w';
      area.shared = mode[3] == 's';
      area.path.assign(&line[pathStart], std::strcspn(&line[pathStart], "\n"));
      return area;
    }
    return std::nullopt;
  }

  struct Closer {
    void operator()(FILE* file) const { std::fclose(file); }
  };
  std::unique_ptr<FILE, Closer> maps_{std::fopen("/proc/self/maps", "re")};
};

bool livesInMemory(const std::string& path) {
  for (const char* prefix : {"/memfd:", "/dev/zero", "/SYSV", "/anon_hugepage", "[anon_shmem:"}) {
    if (path.starts_with(prefix)) return true;
  }
  // The folder outlasts a deleted file.
  struct statfs system {};
  return statfs(path.substr(0, path.rfind('/') + 1).c_str(), &system) == 0 &&
         (system.f_type == TMPFS_MAGIC || system.f_type == HUGETLBFS_MAGIC);
}

PageKind kindOf(const Area& area) {
  const bool anonymous = !area.shared && (area.inode == 0 || area.path.starts_with("/anon_hugepage"));
  if (anonymous) return area.writable ? PageKind::PrivateAnonymous : PageKind::ReadOnlyAnonymous;
  if (!area.writable) return PageKind::ReadOnlyFile;
  if (!area.shared) return PageKind::PrivateFile;
  return livesInMemory(area.path) ? PageKind::SharedMemory : PageKind::WritableFile;
}

// Touching a page past the end of its file is a SIGBUS.
bool passesEndOfFile(const Area& area, uint64_t end) {
  if (area.inode == 0) return false;
  const uint64_t lastPage = alignDown(end - 1, pageSize());
  struct stat status {};
  if (stat(area.path.c_str(), &status) == 0 && status.st_ino == area.inode && S_ISREG(status.st_mode)) {
    return area.fileOffset + (lastPage - area.addresses.begin) >= static_cast<uint64_t>(status.st_size);
  }
  // The file has no name, so have the kernel try that one page, without reading ahead.
  void* page = reinterpret_cast<void*>(lastPage);
  return madvise(page, pageSize(), MADV_WILLNEED) == 0 && madvise(page, pageSize(), kPopulateRead) != 0 &&
         errno == EFAULT;
}

}  // namespace

std::string_view describe(PageKind kind) {
  constexpr std::array<std::string_view, kPageKindCount> kNames = {
      "private anonymous memory",      "read-only anonymous memory",           "shared memory",
      "a read-only mapping of a file", "a writable mapping of a file on disk", "a private mapping of a file"};
  return kNames[static_cast<int>(kind)];
}

Result<std::vector<PageKind>> classifyPages(const void* pointer, uint64_t size) {
  const auto begin = reinterpret_cast<uintptr_t>(pointer);
  INVALID_IF(!fits(begin, size, UINTPTR_MAX), "{} bytes at {} are not mapped: they pass the last address.", size,
             pointer);
  AreaFinder finder;
  if (!finder) return systemError("Cannot read /proc/self/maps to learn what the pointer maps");

  std::vector<PageKind> kinds;
  for (uint64_t address = begin; address < begin + size;) {
    const std::optional<Area> area = finder.find(address);
    INVALID_IF(!area, "The {} bytes at {} are not wholly mapped: nothing is at offset {}.", size, pointer,
               address - begin);
    INVALID_IF(!area->readable, "The {} bytes at {} are not all readable: offset {} is mapped without PROT_READ.", size,
               pointer, address - begin);
    address = std::min(area->addresses.end, begin + size);
    INVALID_IF(passesEndOfFile(*area, address),
               "The {} bytes at {} are not wholly mapped: they pass the end of the file {}.", size, pointer,
               area->path);
    kinds.push_back(kindOf(*area));
  }
  return kinds;
}

}  // namespace situ::os
