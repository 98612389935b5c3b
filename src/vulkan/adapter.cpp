#include "vulkan/adapter.h"

#include <algorithm>
#include <cstring>

#include "base/range.h"
#include "os/mapping.h"
#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

constexpr const char* kDriverAdvice =
    "Install your GPU's Vulkan driver, or Mesa's software one (on Debian and Ubuntu, the packages libvulkan1 and "
    "mesa-vulkan-drivers).";

bool hasExtension(const PhysicalDevice& device, const char* name) {
  return std::ranges::any_of(device.extensions, [&](const char* known) { return std::strcmp(known, name) == 0; });
}

Result<> findExtensions(PhysicalDevice& device) {
  uint32_t count = 0;
  VK_TRY(device.instance->vk, EnumerateDeviceExtensionProperties, device.handle, nullptr, &count, nullptr);
  std::vector<VkExtensionProperties> offered(count);
  VK_TRY(device.instance->vk, EnumerateDeviceExtensionProperties, device.handle, nullptr, &count, offered.data());
  for (const char* name : {VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME, VK_EXT_MEMORY_BUDGET_EXTENSION_NAME,
                           VK_EXT_EXTERNAL_MEMORY_HOST_EXTENSION_NAME, VK_KHR_EXTERNAL_MEMORY_FD_EXTENSION_NAME,
                           VK_EXT_EXTERNAL_MEMORY_DMA_BUF_EXTENSION_NAME, VK_EXT_QUEUE_FAMILY_FOREIGN_EXTENSION_NAME,
                           VK_KHR_EXTERNAL_SEMAPHORE_FD_EXTENSION_NAME}) {
    for (const VkExtensionProperties& extension : offered) {
      if (std::strcmp(extension.extensionName, name) == 0) device.extensions.push_back(name);
    }
  }
  device.descriptorBuffers = std::ranges::any_of(
      offered, [](const auto& each) { return std::strcmp(each.extensionName, "VK_EXT_descriptor_buffer") == 0; });
  device.memoryBudget = hasExtension(device, VK_EXT_MEMORY_BUDGET_EXTENSION_NAME);
  device.foreignQueueFamily = hasExtension(device, VK_EXT_QUEUE_FAMILY_FOREIGN_EXTENSION_NAME);
  return {};
}

Result<> findQueueFamily(PhysicalDevice& device) {
  uint32_t count = 0;
  device.instance->vk.GetPhysicalDeviceQueueFamilyProperties(device.handle, &count, nullptr);
  std::vector<VkQueueFamilyProperties> families(count);
  device.instance->vk.GetPhysicalDeviceQueueFamilyProperties(device.handle, &count, families.data());
  const auto family = std::ranges::find_if(families, [](auto& each) { return each.queueFlags & VK_QUEUE_COMPUTE_BIT; });
  FAIL_IF(family == families.end(), Internal, "{} has no compute queue.", device.name);
  device.queueFamily = family - families.begin();
  if (family->timestampValidBits != 0) device.timestampPeriod = device.properties.limits.timestampPeriod;
  return {};
}

AdapterKind adapterKindOf(VkPhysicalDeviceType type) {
  switch (type) {
    case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU: return AdapterKind::Discrete;
    case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU: return AdapterKind::Integrated;
    case VK_PHYSICAL_DEVICE_TYPE_CPU: return AdapterKind::Cpu;
    default: return AdapterKind::Other;
  }
}

void readFeatures(PhysicalDevice& device) {
  VkPhysicalDeviceFeatures2 features{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                     .pNext = &device.features11};
  device.features11.pNext = &device.features12;
  device.instance->vk.GetPhysicalDeviceFeatures2(device.handle, &features);
  device.f16 = device.features12.shaderFloat16 && device.features11.storageBuffer16BitAccess &&
               device.features11.uniformAndStorageBuffer16BitAccess;
}

void readProperties(PhysicalDevice& device) {
  VkPhysicalDeviceVulkan11Properties v11{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES};
  VkPhysicalDeviceVulkan12Properties v12{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES};
  VkPhysicalDevicePushDescriptorPropertiesKHR push{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES_KHR};
  VkPhysicalDeviceExternalMemoryHostPropertiesEXT host{
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT};
  VkPhysicalDeviceProperties2 all{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
  const auto chain = [&](auto& link) { link.pNext = std::exchange(all.pNext, &link); };
  chain(v11);
  chain(v12);
  if (hasExtension(device, VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME)) chain(push);
  if (hasExtension(device, VK_EXT_EXTERNAL_MEMORY_HOST_EXTENSION_NAME)) chain(host);
  device.instance->vk.GetPhysicalDeviceProperties2(device.handle, &all);

  device.driver = fmt::format("{} {}", v12.driverName, v12.driverInfo);
  device.driver.erase(device.driver.find_last_not_of(' ') + 1);
  device.driverId = v12.driverID;
  std::ranges::copy(v11.deviceUUID, device.deviceUuid.begin());
  std::ranges::copy(v11.driverUUID, device.driverUuid.begin());
  device.software = device.kind == AdapterKind::Cpu || v12.driverID == VK_DRIVER_ID_MESA_LLVMPIPE ||
                    v12.driverID == VK_DRIVER_ID_GOOGLE_SWIFTSHADER;
  // Since it gained descriptor buffers, lavapipe maps and unmaps a page for each push.
  const bool pushesSlowly = v12.driverID == VK_DRIVER_ID_MESA_LLVMPIPE && device.descriptorBuffers;
  device.maxPushDescriptors = pushesSlowly ? 0 : push.maxPushDescriptors;
  // Polling a short wait is slower on SwiftShader, and has not been measured on a GPU.
  device.pollingPays = v12.driverID == VK_DRIVER_ID_MESA_LLVMPIPE;
  device.hostImport = host.minImportedHostPointerAlignment != 0;
  device.hostImportAlignment = std::max(host.minImportedHostPointerAlignment, os::pageSize());

  constexpr VkSubgroupFeatureFlags kOperations =
      VK_SUBGROUP_FEATURE_BASIC_BIT | VK_SUBGROUP_FEATURE_VOTE_BIT | VK_SUBGROUP_FEATURE_ARITHMETIC_BIT |
      VK_SUBGROUP_FEATURE_BALLOT_BIT | VK_SUBGROUP_FEATURE_SHUFFLE_BIT | VK_SUBGROUP_FEATURE_SHUFFLE_RELATIVE_BIT |
      VK_SUBGROUP_FEATURE_QUAD_BIT;
  device.subgroupSize = v11.subgroupSize;
  device.subgroups = (v11.subgroupSupportedOperations & kOperations) == kOperations &&
                     (v11.subgroupSupportedStages & VK_SHADER_STAGE_COMPUTE_BIT) && v11.subgroupSize >= 4 &&
                     v11.subgroupSize <= 128 && (!device.f16 || device.features12.shaderSubgroupExtendedTypes);

  const VkPhysicalDeviceLimits& limits = device.properties.limits;
  device.limits = {
      .bufferSize = v11.maxMemoryAllocationSize,
      .storageBindingSize = limits.maxStorageBufferRange,
      .uniformBindingSize = limits.maxUniformBufferRange,
      .storageAlignment = static_cast<uint32_t>(limits.minStorageBufferOffsetAlignment),
      .uniformAlignment = static_cast<uint32_t>(limits.minUniformBufferOffsetAlignment),
      .storageBuffers = std::min(limits.maxPerStageDescriptorStorageBuffers, limits.maxDescriptorSetStorageBuffers),
      .uniformBuffers = std::min(limits.maxPerStageDescriptorUniformBuffers, limits.maxDescriptorSetUniformBuffers),
      .workgroupStorageSize = limits.maxComputeSharedMemorySize,
      .workgroupInvocations = limits.maxComputeWorkGroupInvocations,
      .workgroupSize = std::to_array(limits.maxComputeWorkGroupSize)};
}

void readMemory(PhysicalDevice& device) {
  device.instance->vk.GetPhysicalDeviceMemoryProperties(device.handle, &device.memory);
  constexpr VkMemoryPropertyFlags kBoth = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
  uint64_t largestHeap = 0;
  for (uint32_t i = 0; i < device.memory.memoryTypeCount; ++i) {
    const VkMemoryType& type = device.memory.memoryTypes[i];
    largestHeap = std::max(largestHeap, device.memory.memoryHeaps[type.heapIndex].size);
    if ((type.propertyFlags & kBoth) == kBoth && device.kind != AdapterKind::Discrete) device.unifiedMemory = true;
  }
  // Vulkan 1.2 cannot tell the largest VkBuffer, and some drivers stop short of 4 GiB.
  device.limits.bufferSize = alignDown(std::min({device.limits.bufferSize, largestHeap, uint64_t{UINT32_MAX}}), kMiB);
}

VkExternalMemoryFeatureFlags memoryHandleFeatures(const PhysicalDevice& device,
                                                  VkExternalMemoryHandleTypeFlagBits type) {
  const VkPhysicalDeviceExternalBufferInfo info{
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO, .usage = kBufferUsage, .handleType = type};
  VkExternalBufferProperties properties{.sType = VK_STRUCTURE_TYPE_EXTERNAL_BUFFER_PROPERTIES};
  device.instance->vk.GetPhysicalDeviceExternalBufferProperties(device.handle, &info, &properties);
  return properties.externalMemoryProperties.externalMemoryFeatures;
}

bool tradesSemaphores(const PhysicalDevice& device, VkExternalSemaphoreHandleTypeFlagBits type) {
  const VkPhysicalDeviceExternalSemaphoreInfo info{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO,
                                                   .handleType = type};
  VkExternalSemaphoreProperties properties{.sType = VK_STRUCTURE_TYPE_EXTERNAL_SEMAPHORE_PROPERTIES};
  device.instance->vk.GetPhysicalDeviceExternalSemaphoreProperties(device.handle, &info, &properties);
  return (properties.externalSemaphoreFeatures & VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT) &&
         (properties.externalSemaphoreFeatures & VK_EXTERNAL_SEMAPHORE_FEATURE_IMPORTABLE_BIT);
}

void readExternalHandles(PhysicalDevice& device) {
  if (hasExtension(device, VK_KHR_EXTERNAL_MEMORY_FD_EXTENSION_NAME)) {
    const auto features = memoryHandleFeatures(device, VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT);
    device.opaqueMemory = (features & VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT) &&
                          (features & VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT);
    device.opaqueMemoryIsDedicated = features & VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT;
  }
  // Lavapipe lists dma-buf whether or not the kernel can give it one.
  if (hasExtension(device, VK_EXT_EXTERNAL_MEMORY_DMA_BUF_EXTENSION_NAME) && !device.software) {
    const auto features = memoryHandleFeatures(device, VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT);
    device.dmaBuf = features & VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT;
    device.dmaBufIsDedicated = features & VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT;
  }
  if (hasExtension(device, VK_KHR_EXTERNAL_SEMAPHORE_FD_EXTENSION_NAME)) {
    device.opaqueSemaphores = tradesSemaphores(device, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT);
    device.syncFds = tradesSemaphores(device, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT);
  }
}

Result<std::shared_ptr<PhysicalDevice>> examine(const std::shared_ptr<Instance>& instance, VkPhysicalDevice handle) {
  auto device = std::make_shared<PhysicalDevice>();
  device->instance = instance;
  device->handle = handle;
  instance->vk.GetPhysicalDeviceProperties(handle, &device->properties);
  device->name = device->properties.deviceName;
  device->vendorId = device->properties.vendorID;
  device->deviceId = device->properties.deviceID;
  device->kind = adapterKindOf(device->properties.deviceType);
  FAIL_IF(device->properties.apiVersion < VK_API_VERSION_1_2, Internal, "{} has Vulkan 1.{}, and Situ needs 1.2.",
          device->name, VK_API_VERSION_MINOR(device->properties.apiVersion));
  TRY(findExtensions(*device));
  TRY(findQueueFamily(*device));
  readFeatures(*device);
  FAIL_IF(!device->features12.timelineSemaphore, Internal, "{} has no timeline semaphores.", device->name);
  readProperties(*device);
  readMemory(*device);
  readExternalHandles(*device);
  return device;
}

Result<std::vector<AdapterPtr>> listAdapters() {
  TRY_ASSIGN(const std::shared_ptr<Instance> instance, Instance::create());
  std::vector<VkPhysicalDevice> handles(64);
  uint32_t count = handles.size();
  VK_TRY(instance->vk, EnumeratePhysicalDevices, instance->handle, &count, handles.data());
  handles.resize(count);

  std::vector<AdapterPtr> adapters;
  std::string refusals;
  for (VkPhysicalDevice handle : handles) {
    auto device = examine(instance, handle);
    if (device) {
      adapters.push_back(*device);
    } else {
      refusals += " " + device.error().message;
    }
  }
  FAIL_IF(adapters.empty(), Internal, "Vulkan lists no usable device.{}", refusals);
  const auto rank = [](const AdapterPtr& adapter) {
    return std::pair(adapter->kind,
                     static_cast<const PhysicalDevice&>(*adapter).driverId != VK_DRIVER_ID_MESA_LLVMPIPE);
  };
  std::ranges::stable_sort(adapters, {}, rank);
  return adapters;
}

}  // namespace

Result<std::vector<AdapterPtr>> findAdapters() {
  Result<std::vector<AdapterPtr>> adapters = listAdapters();
  if (adapters || adapters.error().kind != ErrorKind::Internal) return adapters;
  return makeError(ErrorKind::Internal, "There is no Vulkan driver that Situ can use. {} {}", adapters.error().message,
                   kDriverAdvice);
}

}  // namespace situ::vulkan
