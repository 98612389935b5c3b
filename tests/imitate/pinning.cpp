// What a GPU's kernel driver does with the pages of a host pointer. This shares no code with Situ's own reading of
// the address space, which it is there to check.
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

struct Region {
  uintptr_t start;
  uintptr_t end;
  bool writable;
  bool shared;
  bool anonymous;
  bool onDisk;
};

bool isOnDisk(const std::string& path) {
  for (const char* prefix : {"/memfd:", "/dev/zero", "/SYSV", "["}) {
    if (path.starts_with(prefix)) return false;
  }
  // The folder is asked, because the file may have been deleted.
  struct statfs system = {};
  return statfs(std::filesystem::path(path).parent_path().c_str(), &system) != 0 || system.f_type != TMPFS_MAGIC;
}

// The parts of mappings that lie in the range.
std::vector<Region> regionsOf(uintptr_t start, uintptr_t end) {
  std::vector<Region> regions;
  std::ifstream maps("/proc/self/maps");
  for (std::string line; std::getline(maps, line);) {
    char* rest = nullptr;
    const uintptr_t first = std::strtoull(line.c_str(), &rest, 16);
    const uintptr_t last = std::strtoull(rest + 1, &rest, 16);
    if (last <= start) continue;
    if (first >= end) break;
    std::string permissions, offset, device, path;
    uint64_t inode = 0;
    std::istringstream fields(rest);
    std::getline(fields >> permissions >> offset >> device >> inode >> std::ws, path);
    regions.push_back({.start = std::max(first, start),
                       .end = std::min(last, end),
                       .writable = permissions[1] == 'w',
                       .shared = permissions[3] == 's',
                       .anonymous = inode == 0,
                       .onDisk = inode != 0 && isOnDisk(path)});
  }
  return regions;
}

const char* whyUnpinnable(const Region& region) {
  if (!region.writable) return "read-only pages cannot be pinned for write";
  if (region.shared && region.onDisk) return "a shared mapping of a file on disk cannot be pinned for write";
  return nullptr;
}

// Pinning for write breaks copy-on-write, just as a write would.
void copyPrivatePages(const Region& region) {
  for (uintptr_t page = region.start; page < region.end; page += sysconf(_SC_PAGESIZE)) {
    auto* byte = reinterpret_cast<volatile char*>(page);
    *byte = *byte;
  }
  Locked()->history.bytesCopiedByPinning += region.end - region.start;
}

VkResult refuseImport(const std::string& why) {
  noteMistake("An import was refused: " + why + ".");
  return VK_ERROR_INVALID_EXTERNAL_HANDLE;
}

}  // namespace

VkResult pinPages(Device& device, Allocation& allocation) {
  const ImportRule rule = device.imitation.importRule;
  if (rule == ImportRule::Anything) return VK_SUCCESS;

  const auto start = reinterpret_cast<uintptr_t>(allocation.bytes);
  const std::vector<Region> regions = regionsOf(start, start + allocation.size);
  uint64_t mapped = 0;
  for (const Region& region : regions) mapped += region.end - region.start;
  if (mapped != allocation.size) return refuseImport("the range is not wholly mapped");

  for (const Region& region : regions) {
    if (rule == ImportRule::PrivateAnonymous && (region.shared || !region.anonymous)) {
      loseDevice(device);
      return refuseImport("memory that is not private and anonymous has lost the device");
    }
    if (const char* why = whyUnpinnable(region)) {
      if (rule != ImportRule::PinAtSubmit) return refuseImport(why);
      allocation.unpinnable = why;
    } else if (!region.shared && !region.anonymous) {
      copyPrivatePages(region);
    }
  }
  return VK_SUCCESS;
}

}  // namespace situ::imitate
