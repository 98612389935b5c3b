#include "vulkan/pipeline_cache.h"

#include <cstring>

#include "base/log.h"
#include "os/files.h"

namespace situ::vulkan {
namespace {

// Kernels whose keys meet in a file replace each other, which bounds the folder with no eviction.
constexpr uint64_t kCacheFiles = 16384;

// Drivers trust the data they are given, so all of it is checked first.
struct CacheFileHeader {
  char magic[8] = {'S', 'I', 'T', 'U', 'P', 'I', 'P', 'E'};
  uint64_t version = 1;
  uint64_t key = 0;
  uint64_t dataHash = 0;
};

std::string cacheFolder() {
  const std::string_view chosen = environmentVariable("SITU_PIPELINE_CACHE");
  if (chosen == "off") return {};
  if (!chosen.empty()) return std::string(chosen);
  if (const auto caches = environmentVariable("XDG_CACHE_HOME"); !caches.empty()) return fmt::format("{}/situ", caches);
  if (const auto home = environmentVariable("HOME"); !home.empty()) return fmt::format("{}/.cache/situ", home);
  return {};
}

std::span<const std::byte> checkedData(std::span<const std::byte> file, uint64_t key) {
  if (file.size() < sizeof(CacheFileHeader)) return {};
  const std::span<const std::byte> data = file.subspan(sizeof(CacheFileHeader));
  const CacheFileHeader expected{.key = key, .dataHash = stableHash(data)};
  return std::memcmp(file.data(), &expected, sizeof expected) == 0 ? data : std::span<const std::byte>();
}

}  // namespace

uint64_t stableHash(std::span<const std::byte> bytes, uint64_t hash) {
  for (const std::byte byte : bytes) hash = (hash ^ static_cast<uint8_t>(byte)) * 0x100000001B3;
  return hash;
}

PipelineCache::PipelineCache(const Context& context, std::span<const std::byte> code) : context_(context) {
  const std::string folder = cacheFolder();
  if (folder.empty()) return;
  const VkPhysicalDeviceProperties& device = context.physical->properties;
  const uint32_t identity[] = {device.vendorID, device.deviceID, device.driverVersion};
  key_ = stableHash(std::as_bytes(std::span(device.pipelineCacheUUID)));
  key_ = stableHash(code, stableHash(std::as_bytes(std::span(identity)), key_));
  path_ = fmt::format("{}/{:04x}.pipeline", folder, (key_ >> 32) % kCacheFiles);
}

PipelineCache::~PipelineCache() { context_.destroy(context_.vk.DestroyPipelineCache, handle_); }

Result<> PipelineCache::open() {
  if (path_.empty()) return {};
  const Result<std::vector<std::byte>> file = os::readFile(path_);
  const std::span<const std::byte> data = file ? checkedData(*file, key_) : std::span<const std::byte>();
  hit_ = !data.empty();
  const VkPipelineCacheCreateInfo info{.sType = VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO,
                                       .initialDataSize = data.size(),
                                       .pInitialData = data.data()};
  VK_CREATE(context_, CreatePipelineCache, info, handle_);
  return {};
}

Result<> PipelineCache::save() const {
  if (!handle_ || hit_) return {};
  size_t size = 0;
  VK_TRY(context_.vk, GetPipelineCacheData, context_.device, handle_, &size, nullptr);
  if (size <= sizeof(VkPipelineCacheHeaderVersionOne)) return {};

  std::vector<std::byte> file(sizeof(CacheFileHeader) + size);
  VK_TRY(context_.vk, GetPipelineCacheData, context_.device, handle_, &size, &file[sizeof(CacheFileHeader)]);
  file.resize(sizeof(CacheFileHeader) + size);
  const CacheFileHeader header{.key = key_, .dataHash = stableHash(std::span(file).last(size))};
  std::memcpy(file.data(), &header, sizeof header);
  if (Result<> written = os::replaceFile(path_, file); !written && verboseLogging()) {
    log(fmt::format("The pipeline cache {} was not written. {}", path_, written.error().message));
  }
  return {};
}

}  // namespace situ::vulkan
