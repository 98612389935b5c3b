// VK_LAYER_SITU_imitate as the loader sees it: the lives of instances and devices, and the table of entry points.
#include <vulkan/vk_layer.h>

#include <cstdlib>
#include <string_view>

#include "imitate/wrappers.h"

namespace situ::imitate {
namespace {

// Takes this layer's link off the loader's chain.
template <typename Info>
auto* takeLink(const void* chain, VkStructureType type) {
  auto* info = findInChain<Info>(chain, type);
  while (info->function != VK_LAYER_LINK_INFO) info = findInChain<Info>(info->pNext, type);
  auto* link = info->u.pLayerInfo;
  info->u.pLayerInfo = link->pNext;
  return link;
}

VkResult CreateInstance(const VkInstanceCreateInfo* info, const VkAllocationCallbacks* allocator, VkInstance* handle) {
  const char* words = std::getenv("SITU_IMITATE");
  const std::optional<Imitation> imitation = parseImitation(words ? words : "");
  if (!imitation) return VK_ERROR_INITIALIZATION_FAILED;
  if (noteCall("vkCreateInstance", true, false)) return VK_ERROR_OUT_OF_HOST_MEMORY;

  const auto get = takeLink<VkLayerInstanceCreateInfo>(info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO)
                       ->pfnNextGetInstanceProcAddr;
  const auto create = reinterpret_cast<PFN_vkCreateInstance>(get(nullptr, "vkCreateInstance"));
  if (const VkResult result = create(info, allocator, handle)) return result;

  auto instance = std::make_unique<Instance>(Instance{.handle = *handle, .getProcAddr = get, .imitation = *imitation});
#define SITU_LOAD(name) instance->next.name = reinterpret_cast<PFN_vk##name>(get(*handle, "vk" #name));
  SITU_INSTANCE_CALLS(SITU_LOAD)
#undef SITU_LOAD
  Locked()->instances.emplace(dispatchKey(*handle), std::move(instance));
  countObjects("Instance", 1);
  return VK_SUCCESS;
}

void DestroyInstance(VkInstance handle, const VkAllocationCallbacks* allocator) {
  const auto entry = Locked()->instances.extract(dispatchKey(handle));
  entry.mapped()->next.DestroyInstance(handle, allocator);
  countObjects("Instance", -1);
}

VkResult EnumeratePhysicalDevices(VkInstance instance, uint32_t* count, VkPhysicalDevice* devices) {
  if (noteCall("vkEnumeratePhysicalDevices", true, false)) return VK_ERROR_OUT_OF_HOST_MEMORY;
  return instanceOf(instance).next.EnumeratePhysicalDevices(instance, count, devices);
}

VkResult CreateDevice(VkPhysicalDevice physical, const VkDeviceCreateInfo* info, const VkAllocationCallbacks* allocator,
                      VkDevice* handle) {
  if (const std::optional<Failure> failure = noteCall("vkCreateDevice", true, true)) {
    return failure == Failure::DeviceLost ? VK_ERROR_DEVICE_LOST : VK_ERROR_OUT_OF_DEVICE_MEMORY;
  }
  const Instance& instance = instanceOf(physical);
  const auto* link = takeLink<VkLayerDeviceCreateInfo>(info->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
  // The loader has refused the hidden extensions, and will keep the added ones from the driver.
  const auto create =
      reinterpret_cast<PFN_vkCreateDevice>(link->pfnNextGetInstanceProcAddr(instance.handle, "vkCreateDevice"));
  if (const VkResult result = create(physical, info, allocator, handle)) return result;

  auto device = std::make_unique<Device>();
  device->handle = *handle;
  device->getProcAddr = link->pfnNextGetDeviceProcAddr;
  device->imitation = instance.imitation;
  GetPhysicalDeviceProperties(physical, &device->properties);
#define SITU_LOAD(name) device->next.name = reinterpret_cast<PFN_vk##name>(device->getProcAddr(*handle, "vk" #name));
  SITU_DEVICE_CALLS(SITU_LOAD)
#undef SITU_LOAD
  // The layer's queue needs the timeline semaphores of Vulkan 1.2.
  if (!device->next.WaitSemaphores || startQueue(*device) != VK_SUCCESS) {
    device->next.DestroyDevice(*handle, allocator);
    return VK_ERROR_INITIALIZATION_FAILED;
  }
  Locked()->devices.emplace(dispatchKey(*handle), std::move(device));
  countObjects("Device", 1);
  return VK_SUCCESS;
}

void DestroyDevice(VkDevice handle, const VkAllocationCallbacks* allocator) {
  const auto entry = Locked()->devices.extract(dispatchKey(handle));
  stopQueue(*entry.mapped());
  entry.mapped()->next.DestroyDevice(handle, allocator);
  countObjects("Device", -1);
}

PFN_vkVoidFunction GetInstanceProcAddr(VkInstance instance, const char* name);
PFN_vkVoidFunction GetDeviceProcAddr(VkDevice device, const char* name);

struct EntryPoint {
  std::string_view name;
  PFN_vkVoidFunction function;
};

constexpr int kMemory = kHostMemory | kDeviceMemory;

// clang-format off
#define ENTRY(name, ...) {"vk" #name, reinterpret_cast<PFN_vkVoidFunction>(static_cast<PFN_vk##name>(__VA_ARGS__))}
#define OWN(name) ENTRY(name, name)
#define NEXT(name) Forward<&DeviceCalls::name>::call
#define COUNTED(name, failures, ...) ENTRY(name, Counted<"vk" #name, failures, __VA_ARGS__>::call)
#define OWN_COUNTED(name, failures) COUNTED(name, failures, name)
#define NEXT_COUNTED(name, failures) COUNTED(name, failures, NEXT(name))
#define OBJECT(kind, create, destroy) \
  COUNTED(Create##kind, kMemory, Creating<#kind, create>::call), ENTRY(Destroy##kind, Destroying<#kind, destroy>::call)
#define OWN_OBJECT(kind) OBJECT(kind, Create##kind, Destroy##kind)
#define NEXT_OBJECT(kind) OBJECT(kind, NEXT(Create##kind), NEXT(Destroy##kind))

const EntryPoint kInstanceEntryPoints[] = {
    OWN(GetInstanceProcAddr), OWN(CreateInstance), OWN(DestroyInstance), OWN(EnumeratePhysicalDevices),
    OWN(CreateDevice), OWN(EnumerateDeviceExtensionProperties),
    OWN(GetPhysicalDeviceProperties), OWN(GetPhysicalDeviceProperties2),
    OWN(GetPhysicalDeviceMemoryProperties), OWN(GetPhysicalDeviceMemoryProperties2),
    OWN(GetPhysicalDeviceExternalBufferProperties), OWN(GetPhysicalDeviceExternalSemaphoreProperties),
};

const EntryPoint kDeviceEntryPoints[] = {
    OWN(GetDeviceProcAddr), OWN(DestroyDevice),

    COUNTED(AllocateMemory, kMemory, Creating<"Memory", AllocateMemory>::call),
    ENTRY(FreeMemory, Destroying<"Memory", FreeMemory>::call),
    OWN_COUNTED(MapMemory, kMemory), OWN_COUNTED(FlushMappedMemoryRanges, kMemory),
    OWN_COUNTED(InvalidateMappedMemoryRanges, kMemory), NEXT_COUNTED(GetMemoryFdKHR, kHostMemory),
    OWN_COUNTED(GetMemoryFdPropertiesKHR, kHostMemory), OWN_COUNTED(GetMemoryHostPointerPropertiesEXT, kHostMemory),
    OWN_OBJECT(Buffer), NEXT_COUNTED(BindBufferMemory, kMemory), NEXT_COUNTED(BindBufferMemory2, kMemory),
    OWN(GetBufferMemoryRequirements), OWN(GetBufferMemoryRequirements2), OWN(GetDeviceBufferMemoryRequirementsKHR),

    OWN_COUNTED(QueueSubmit, kMemory | kLoss), OWN_COUNTED(QueueWaitIdle, kMemory | kLoss),
    OWN_COUNTED(DeviceWaitIdle, kMemory | kLoss),
    OWN_OBJECT(Semaphore), OWN_COUNTED(WaitSemaphores, kMemory | kLoss), NEXT_COUNTED(SignalSemaphore, kMemory),
    NEXT_COUNTED(GetSemaphoreCounterValue, kMemory | kLoss),
    OWN_COUNTED(ImportSemaphoreFdKHR, kHostMemory), OWN_COUNTED(GetSemaphoreFdKHR, kHostMemory),
    NEXT_OBJECT(Fence), NEXT_COUNTED(ResetFences, kDeviceMemory), NEXT_COUNTED(WaitForFences, kMemory | kLoss),
    NEXT_COUNTED(GetFenceStatus, kMemory | kLoss),
    NEXT_OBJECT(QueryPool), NEXT_COUNTED(GetQueryPoolResults, kMemory | kLoss),

    OWN_OBJECT(ShaderModule), OWN_COUNTED(CreateComputePipelines, kMemory),
    ENTRY(DestroyPipeline, Destroying<"Pipeline", NEXT(DestroyPipeline)>::call),
    OWN_OBJECT(PipelineCache), OWN_COUNTED(GetPipelineCacheData, kMemory), OWN_COUNTED(MergePipelineCaches, kMemory),
    NEXT_OBJECT(PipelineLayout), NEXT_OBJECT(DescriptorSetLayout), NEXT_OBJECT(DescriptorUpdateTemplate),
    NEXT_OBJECT(DescriptorPool), NEXT_COUNTED(AllocateDescriptorSets, kMemory),

    NEXT_OBJECT(CommandPool), NEXT_COUNTED(ResetCommandPool, kDeviceMemory),
    NEXT_COUNTED(AllocateCommandBuffers, kMemory), NEXT_COUNTED(ResetCommandBuffer, kDeviceMemory),
    NEXT_COUNTED(BeginCommandBuffer, kMemory), NEXT_COUNTED(EndCommandBuffer, kMemory),
    OWN_COUNTED(CmdCopyBuffer, kNever), OWN_COUNTED(CmdUpdateBuffer, kNever), OWN_COUNTED(CmdFillBuffer, kNever),
    NEXT_COUNTED(CmdPipelineBarrier, kNever), NEXT_COUNTED(CmdDispatch, kNever),
    OWN_COUNTED(SetDebugUtilsObjectNameEXT, kMemory), OWN(CmdBeginDebugUtilsLabelEXT), OWN(CmdInsertDebugUtilsLabelEXT),
};
// clang-format on

// An extension's name for a call that Vulkan 1.2 has taken in finds the same entry.
template <size_t N>
PFN_vkVoidFunction findEntryPoint(const EntryPoint (&table)[N], std::string_view name) {
  for (const EntryPoint& entry : table) {
    if (name == entry.name || (name.ends_with("KHR") && name.substr(0, name.size() - 3) == entry.name)) {
      return entry.function;
    }
  }
  return nullptr;
}

PFN_vkVoidFunction GetInstanceProcAddr(VkInstance instance, const char* name) {
  if (const PFN_vkVoidFunction own = findEntryPoint(kInstanceEntryPoints, name)) return own;
  const PFN_vkVoidFunction next = instance ? instanceOf(instance).getProcAddr(instance, name) : nullptr;
  const PFN_vkVoidFunction own = findEntryPoint(kDeviceEntryPoints, name);
  return own && next ? own : next;
}

PFN_vkVoidFunction GetDeviceProcAddr(VkDevice handle, const char* name) {
  const Device& device = deviceOf(handle);
  const PFN_vkVoidFunction next = device.getProcAddr(handle, name);
  const PFN_vkVoidFunction own = findEntryPoint(kDeviceEntryPoints, name);
  const bool added = device.imitation.syncFD && std::string_view(name).ends_with("SemaphoreFdKHR");
  return own && (next || added) ? own : next;
}

}  // namespace
}  // namespace situ::imitate

extern "C" __attribute__((visibility("default"))) VkResult vkNegotiateLoaderLayerInterfaceVersion(
    VkNegotiateLayerInterface* pVersionStruct) {
  if (pVersionStruct->loaderLayerInterfaceVersion < 2) return VK_ERROR_INITIALIZATION_FAILED;
  pVersionStruct->loaderLayerInterfaceVersion = 2;
  pVersionStruct->pfnGetInstanceProcAddr = situ::imitate::GetInstanceProcAddr;
  pVersionStruct->pfnGetDeviceProcAddr = situ::imitate::GetDeviceProcAddr;
  pVersionStruct->pfnGetPhysicalDeviceProcAddr = nullptr;
  return VK_SUCCESS;
}
