#include "vulkan/api.h"

#include "os/files.h"

namespace situ::vulkan {
namespace {

std::atomic<bool> exiting = false;

std::pair<ErrorKind, const char*> interpret(VkResult result) {
  switch (result) {
    case VK_ERROR_OUT_OF_HOST_MEMORY: return {ErrorKind::OutOfMemory, "the driver is out of host memory"};
    case VK_ERROR_OUT_OF_DEVICE_MEMORY: return {ErrorKind::OutOfMemory, "the device is out of memory"};
    case VK_ERROR_MEMORY_MAP_FAILED: return {ErrorKind::OutOfMemory, "the driver cannot map the memory"};
    case VK_ERROR_TOO_MANY_OBJECTS: return {ErrorKind::OutOfMemory, "the driver has too many objects"};
    case VK_ERROR_FRAGMENTED_POOL:
    case VK_ERROR_OUT_OF_POOL_MEMORY: return {ErrorKind::OutOfMemory, "a pool is out of memory"};
    case VK_ERROR_DEVICE_LOST: return {ErrorKind::DeviceLost, "the device is lost"};
    case VK_ERROR_INVALID_EXTERNAL_HANDLE: return {ErrorKind::Validation, "the driver refused the handle"};
    case VK_ERROR_INCOMPATIBLE_DRIVER: return {ErrorKind::Internal, "no Vulkan driver was found"};
    case VK_ERROR_INITIALIZATION_FAILED: return {ErrorKind::Internal, "no Vulkan driver could start"};
    case VK_ERROR_LAYER_NOT_PRESENT: return {ErrorKind::Internal, "a layer that the environment names is missing"};
    default: return {ErrorKind::Internal, "the driver gave an error"};
  }
}

}  // namespace

ErrorPtr failure(VkResult result, const char* call) {
  const auto [kind, cause] = interpret(result);
  return makeError(kind, "{} failed: {} (VkResult {}).", call, cause, static_cast<int>(result));
}

bool processIsExiting() { return exiting.load(std::memory_order_relaxed); }
void markProcessExiting() { exiting = true; }

Result<std::shared_ptr<Instance>> Instance::create() {
  Result<void*> entry = os::loadSymbol("libvulkan.so.1", "vkGetInstanceProcAddr");
  FAIL_IF(!entry, Internal, "The Vulkan loader is missing ({}).", entry.error().message);
  const auto find = reinterpret_cast<PFN_vkGetInstanceProcAddr>(*entry);
  const auto createInstance = reinterpret_cast<PFN_vkCreateInstance>(find(nullptr, "vkCreateInstance"));

  const VkApplicationInfo application{
      .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .pEngineName = "Situ", .apiVersion = VK_API_VERSION_1_2};
  const char* extension = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
  VkInstanceCreateInfo info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                            .pApplicationInfo = &application,
                            .enabledExtensionCount = 1,
                            .ppEnabledExtensionNames = &extension};
  // Asking first which extensions there are would scan every driver twice.
  VkInstance handle = nullptr;
  VkResult result = createInstance(&info, nullptr, &handle);
  if (result == VK_ERROR_EXTENSION_NOT_PRESENT) {
    info.enabledExtensionCount = 0;
    result = createInstance(&info, nullptr, &handle);
  }
  TRY(check(result, "vkCreateInstance"));

  auto instance = std::make_shared<Instance>();
  instance->handle = handle;
  instance->debugUtils = info.enabledExtensionCount != 0;
#define SITU_VULKAN_LOAD(name) instance->vk.name = reinterpret_cast<PFN_vk##name>(find(handle, "vk" #name));
  SITU_VULKAN_INSTANCE_CALLS(SITU_VULKAN_LOAD)
#undef SITU_VULKAN_LOAD
  return instance;
}

Instance::~Instance() {
  if (handle && !keep && !processIsExiting()) vk.DestroyInstance(handle, nullptr);
}

DeviceCalls Instance::loadDeviceCalls(VkDevice device) const {
  DeviceCalls calls;
#define SITU_VULKAN_LOAD(name) calls.name = reinterpret_cast<PFN_vk##name>(vk.GetDeviceProcAddr(device, "vk" #name));
  SITU_VULKAN_DEVICE_CALLS(SITU_VULKAN_LOAD)
#undef SITU_VULKAN_LOAD
  return calls;
}

}  // namespace situ::vulkan
