// What the imitated GPU says of itself.
#include <algorithm>
#include <cstdio>

#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

template <size_t N>
void setText(char (&field)[N], const char* text) {
  std::snprintf(field, N, "%s", text);
}

void disguise(const Imitation& imitation, VkPhysicalDeviceProperties& properties) {
  properties.apiVersion = std::min(properties.apiVersion, VK_MAKE_API_VERSION(0, 1, 2, VK_HEADER_VERSION));
  if (!imitation.identity) return;
  setText(properties.deviceName, imitation.identity->name);
  properties.vendorID = imitation.identity->vendor;
  properties.deviceID = kImitatedDeviceID;
  properties.deviceType =
      imitation.discrete ? VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU : VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU;
  VkPhysicalDeviceLimits& limits = properties.limits;
  limits.nonCoherentAtomSize = kAtomSize;
  limits.timestampPeriod = imitation.identity->timestampPeriod;
  limits.minUniformBufferOffsetAlignment = std::max<VkDeviceSize>(limits.minUniformBufferOffsetAlignment, 64);
  if (imitation.discrete) limits.maxMemoryAllocationCount = kDiscreteAllocationCap;
}

template <typename DriverProperties>
void disguiseDriver(const Identity& identity, const void* chain, VkStructureType type) {
  if (auto* driver = findInChain<DriverProperties>(chain, type)) {
    driver->driverID = identity.driver;
    setText(driver->driverName, identity.name);
    setText(driver->driverInfo, "VK_LAYER_SITU_imitate");
  }
}

void disguise(const Imitation& imitation, VkPhysicalDeviceMemoryProperties& properties) {
  if (!imitation.identity) return;
  properties = {.memoryTypeCount = static_cast<uint32_t>(imitation.types.size()),
                .memoryHeapCount = static_cast<uint32_t>(imitation.heaps.size())};
  std::copy(imitation.types.begin(), imitation.types.end(), properties.memoryTypes);
  std::copy(imitation.heaps.begin(), imitation.heaps.end(), properties.memoryHeaps);
}

}  // namespace

VkResult EnumerateDeviceExtensionProperties(VkPhysicalDevice physical, const char* layer, uint32_t* count,
                                            VkExtensionProperties* properties) {
  const Instance& instance = instanceOf(physical);
  const auto enumerate = instance.next.EnumerateDeviceExtensionProperties;
  if (layer) return enumerate(physical, layer, count, properties);

  uint32_t driverCount = 0;
  if (const VkResult result = enumerate(physical, nullptr, &driverCount, nullptr)) return result;
  std::vector<VkExtensionProperties> all(driverCount);
  if (const VkResult result = enumerate(physical, nullptr, &driverCount, all.data())) return result;
  std::erase_if(all, [&](const auto& entry) { return instance.imitation.hidesExtension(entry.extensionName); });
  for (const char* name : instance.imitation.addedExtensions()) {
    std::erase_if(all, [&](const auto& entry) { return std::string_view(entry.extensionName) == name; });
    setText(all.emplace_back(VkExtensionProperties{.specVersion = 1}).extensionName, name);
  }

  const auto total = static_cast<uint32_t>(all.size());
  *count = properties ? std::min(*count, total) : total;
  if (properties) std::copy_n(all.begin(), *count, properties);
  return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

void GetPhysicalDeviceProperties(VkPhysicalDevice physical, VkPhysicalDeviceProperties* properties) {
  const Instance& instance = instanceOf(physical);
  instance.next.GetPhysicalDeviceProperties(physical, properties);
  disguise(instance.imitation, *properties);
}

void GetPhysicalDeviceProperties2(VkPhysicalDevice physical, VkPhysicalDeviceProperties2* properties) {
  const Instance& instance = instanceOf(physical);
  instance.next.GetPhysicalDeviceProperties2(physical, properties);
  disguise(instance.imitation, properties->properties);
  if (const std::optional<Identity>& identity = instance.imitation.identity) {
    disguiseDriver<VkPhysicalDeviceDriverProperties>(*identity, properties->pNext,
                                                     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES);
    disguiseDriver<VkPhysicalDeviceVulkan12Properties>(*identity, properties->pNext,
                                                       VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES);
  }
}

void GetPhysicalDeviceMemoryProperties(VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties* properties) {
  const Instance& instance = instanceOf(physical);
  instance.next.GetPhysicalDeviceMemoryProperties(physical, properties);
  disguise(instance.imitation, *properties);
}

void GetPhysicalDeviceMemoryProperties2(VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties2* properties) {
  const Instance& instance = instanceOf(physical);
  instance.next.GetPhysicalDeviceMemoryProperties2(physical, properties);
  disguise(instance.imitation, properties->memoryProperties);

  auto* budget = findInChain<VkPhysicalDeviceMemoryBudgetPropertiesEXT>(
      properties->pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT);
  if (!budget || !instance.imitation.identity) return;
  const Locked process;
  *budget = {.sType = budget->sType, .pNext = budget->pNext};
  for (size_t heap = 0; heap < instance.imitation.heaps.size(); ++heap) {
    budget->heapUsage[heap] = process->holdings.heapBytes[heap];
    // Vulkan forbids a budget of zero.
    budget->heapBudget[heap] =
        std::clamp<uint64_t>(process->heapLimits[heap].value_or(UINT64_MAX), 1, instance.imitation.heaps[heap].size);
  }
}

void GetPhysicalDeviceExternalBufferProperties(VkPhysicalDevice physical,
                                               const VkPhysicalDeviceExternalBufferInfo* info,
                                               VkExternalBufferProperties* properties) {
  const Instance& instance = instanceOf(physical);
  if (instance.imitation.dmaBuf && info->handleType == VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT) {
    properties->externalMemoryProperties = {.externalMemoryFeatures = VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT,
                                            .compatibleHandleTypes = VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT};
  } else {
    instance.next.GetPhysicalDeviceExternalBufferProperties(physical, info, properties);
  }
}

void GetPhysicalDeviceExternalSemaphoreProperties(VkPhysicalDevice physical,
                                                  const VkPhysicalDeviceExternalSemaphoreInfo* info,
                                                  VkExternalSemaphoreProperties* properties) {
  const Instance& instance = instanceOf(physical);
  instance.next.GetPhysicalDeviceExternalSemaphoreProperties(physical, info, properties);
  const auto* type = findInChain<VkSemaphoreTypeCreateInfo>(info->pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
  const bool binary = !type || type->semaphoreType == VK_SEMAPHORE_TYPE_BINARY;
  if (instance.imitation.syncFD && binary && info->handleType == VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT) {
    properties->exportFromImportedHandleTypes = properties->compatibleHandleTypes = info->handleType;
    properties->externalSemaphoreFeatures =
        VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT | VK_EXTERNAL_SEMAPHORE_FEATURE_IMPORTABLE_BIT;
  }
}

}  // namespace situ::imitate
