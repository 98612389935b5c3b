// Pipeline compilation, and a pipeline cache that holds data, which the software drivers' do not.
//
// The cache's data is Vulkan's header, a hash for each pipeline, and a hash of those hashes.
#include <algorithm>
#include <chrono>
#include <cstring>
#include <string_view>

#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

using CacheHeader = VkPipelineCacheHeaderVersionOne;

uint64_t hashBytes(const void* bytes, size_t size) {
  return std::hash<std::string_view>()({static_cast<const char*>(bytes), size});
}

CacheHeader headerOf(const Device& device) {
  CacheHeader header = {sizeof header, VK_PIPELINE_CACHE_HEADER_VERSION_ONE, device.properties.vendorID,
                        device.properties.deviceID};
  std::memcpy(header.pipelineCacheUUID, device.properties.pipelineCacheUUID, VK_UUID_SIZE);
  return header;
}

// Drivers ignore the data of another device, but some trust whatever follows their own header.
std::set<uint64_t> decodeCache(const Device& device, const char* data, size_t size) {
  const CacheHeader header = headerOf(device);
  if (size <= sizeof header || std::memcmp(data, &header, sizeof header) != 0) return {};
  std::vector<uint64_t> words((size - sizeof header) / 8);
  std::copy_n(data + sizeof header, words.size() * 8, reinterpret_cast<char*>(words.data()));
  if (words.empty() || size % 8 != 0 || words.back() != hashBytes(words.data(), words.size() * 8 - 8)) {
    noteMistake("The driver was given a corrupt pipeline cache.");
    return {};
  }
  return {words.begin(), words.end() - 1};
}

std::string encodeCache(const Device& device, const std::set<uint64_t>& pipelines) {
  const CacheHeader header = headerOf(device);
  std::string data(reinterpret_cast<const char*>(&header), sizeof header);
  if (pipelines.empty()) return data;
  std::vector<uint64_t> words(pipelines.begin(), pipelines.end());
  words.push_back(hashBytes(words.data(), words.size() * 8));
  return data.append(reinterpret_cast<const char*>(words.data()), words.size() * 8);
}

void beginCompile() {
  Locked process;
  uint32_t& peak = process->history.peakConcurrentCompiles;
  peak = std::max(peak, ++process->compiling);
  process->compileStarted.notify_all();
  process->compileStarted.wait_for(process.lock(), std::chrono::seconds(10),
                                   [&] { return peak >= process->awaitedCompiles; });
}

}  // namespace

VkResult CreateShaderModule(VkDevice handle, const VkShaderModuleCreateInfo* info,
                            const VkAllocationCallbacks* allocator, VkShaderModule* module) {
  Device& device = deviceOf(handle);
  const VkResult result = device.next.CreateShaderModule(handle, info, allocator, module);
  const Locked process;
  process->history.lastShaderBytes = info->codeSize;
  if (result == VK_SUCCESS) device.shaderHashes[*module] = hashBytes(info->pCode, info->codeSize);
  return result;
}

void DestroyShaderModule(VkDevice handle, VkShaderModule module, const VkAllocationCallbacks* allocator) {
  Device& device = deviceOf(handle);
  const Locked process;
  device.shaderHashes.erase(module);
  device.next.DestroyShaderModule(handle, module, allocator);
}

VkResult CreateComputePipelines(VkDevice handle, VkPipelineCache cache, uint32_t count,
                                const VkComputePipelineCreateInfo* infos, const VkAllocationCallbacks* allocator,
                                VkPipeline* pipelines) {
  Device& device = deviceOf(handle);
  beginCompile();
  const VkResult result = device.next.CreateComputePipelines(handle, cache, count, infos, allocator, pipelines);
  for (uint32_t i = 0; i < count; ++i) countObjects("Pipeline", pipelines[i] != VK_NULL_HANDLE);

  const Locked process;
  --process->compiling;
  if (result != VK_SUCCESS || !cache || !device.imitation.pipelineCache) return result;
  for (uint32_t i = 0; i < count; ++i) {
    const VkPipelineShaderStageCreateInfo& stage = infos[i].stage;
    uint64_t hash = device.shaderHashes.at(stage.module) + hashBytes(stage.pName, std::strlen(stage.pName));
    if (const VkSpecializationInfo* constants = stage.pSpecializationInfo) {
      hash += hashBytes(constants->pData, constants->dataSize);
    }
    process->history.pipelineCacheHits += !device.cachedPipelines[cache].insert(hash).second;
  }
  return result;
}

VkResult CreatePipelineCache(VkDevice handle, const VkPipelineCacheCreateInfo* given,
                             const VkAllocationCallbacks* allocator, VkPipelineCache* cache) {
  Device& device = deviceOf(handle);
  if (!device.imitation.pipelineCache) return device.next.CreatePipelineCache(handle, given, allocator, cache);
  std::set<uint64_t> pipelines =
      decodeCache(device, static_cast<const char*>(given->pInitialData), given->initialDataSize);
  const VkPipelineCacheCreateInfo empty = {.sType = given->sType, .flags = given->flags};
  const VkResult result = device.next.CreatePipelineCache(handle, &empty, allocator, cache);
  const Locked process;
  if (result == VK_SUCCESS) device.cachedPipelines[*cache] = std::move(pipelines);
  return result;
}

void DestroyPipelineCache(VkDevice handle, VkPipelineCache cache, const VkAllocationCallbacks* allocator) {
  Device& device = deviceOf(handle);
  const Locked process;
  device.cachedPipelines.erase(cache);
  device.next.DestroyPipelineCache(handle, cache, allocator);
}

VkResult GetPipelineCacheData(VkDevice handle, VkPipelineCache cache, size_t* size, void* bytes) {
  Device& device = deviceOf(handle);
  if (!device.imitation.pipelineCache) return device.next.GetPipelineCacheData(handle, cache, size, bytes);
  const Locked process;
  const std::string data = encodeCache(device, device.cachedPipelines.at(cache));
  if (bytes && *size < data.size()) {
    *size = 0;
    return VK_INCOMPLETE;
  }
  *size = data.size();
  if (bytes) data.copy(static_cast<char*>(bytes), data.size());
  return VK_SUCCESS;
}

VkResult MergePipelineCaches(VkDevice handle, VkPipelineCache into, uint32_t count, const VkPipelineCache* caches) {
  Device& device = deviceOf(handle);
  if (!device.imitation.pipelineCache) return device.next.MergePipelineCaches(handle, into, count, caches);
  const Locked process;
  for (uint32_t i = 0; i < count; ++i) {
    const std::set<uint64_t>& pipelines = device.cachedPipelines.at(caches[i]);
    device.cachedPipelines.at(into).insert(pipelines.begin(), pipelines.end());
  }
  return VK_SUCCESS;
}

}  // namespace situ::imitate
