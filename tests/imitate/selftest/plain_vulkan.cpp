#include "imitate/selftest/plain_vulkan.h"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "support/host.h"

namespace situ::test {
namespace {

void check(VkResult result, const char* call) {
  if (result != VK_SUCCESS) throw std::runtime_error(call + (" gave " + std::to_string(result)));
}

// clang-format off
constexpr uint32_t kEmptyKernel[] = {
    0x07230203, 0x00010000, 0, 5, 0,
    0x00020011, 1,                    // OpCapability Shader
    0x0003000E, 0, 1,                 // OpMemoryModel Logical GLSL450
    0x0005000F, 5, 1, 0x6E69616D, 0,  // OpEntryPoint GLCompute %1 "main"
    0x00060010, 1, 17, 1, 1, 1,       // OpExecutionMode %1 LocalSize 1 1 1
    0x00020013, 2,                    // %2 = OpTypeVoid
    0x00030021, 3, 2,                 // %3 = OpTypeFunction %2
    0x00050036, 2, 1, 0, 3,           // %1 = OpFunction %2 None %3
    0x000200F8, 4,                    // %4 = OpLabel
    0x000100FD, 0x00010038};          // OpReturn, OpFunctionEnd
// clang-format on

}  // namespace

PlainVulkan::PlainVulkan(const std::string& imitation, const std::vector<const char*>& moreExtensions) {
  const ScopedVariable words("SITU_IMITATE", imitation);
  const VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2};
  const VkInstanceCreateInfo instanceInfo = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                             .pApplicationInfo = &application};
  check(vkCreateInstance(&instanceInfo, nullptr, &instance), "vkCreateInstance");
  uint32_t one = 1;
  check(vkEnumeratePhysicalDevices(instance, &one, &physical), "vkEnumeratePhysicalDevices");

  std::vector<const char*> extensions = moreExtensions;
  extensions.push_back(VK_EXT_EXTERNAL_MEMORY_HOST_EXTENSION_NAME);
  const float priority = 1;
  const VkDeviceQueueCreateInfo queueInfo = {
      .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
  const VkDeviceCreateInfo deviceInfo = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                         .queueCreateInfoCount = 1,
                                         .pQueueCreateInfos = &queueInfo,
                                         .enabledExtensionCount = static_cast<uint32_t>(extensions.size()),
                                         .ppEnabledExtensionNames = extensions.data()};
  if (const VkResult result = vkCreateDevice(physical, &deviceInfo, nullptr, &device)) {
    vkDestroyInstance(instance, nullptr);
    check(result, "vkCreateDevice");
  }
  vkGetDeviceQueue(device, 0, 0, &queue_);
  const VkCommandPoolCreateInfo poolInfo = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
  check(vkCreateCommandPool(device, &poolInfo, nullptr, &pool_), "vkCreateCommandPool");
}

PlainVulkan::~PlainVulkan() {
  vkDeviceWaitIdle(device);
  vkDestroyCommandPool(device, pool_, nullptr);
  for (const auto& cleanUp : cleanUps_) cleanUp();
  vkDestroyDevice(device, nullptr);
  vkDestroyInstance(instance, nullptr);
}

bool PlainVulkan::hasExtension(std::string_view name) const {
  uint32_t count = 0;
  vkEnumerateDeviceExtensionProperties(physical, nullptr, &count, nullptr);
  std::vector<VkExtensionProperties> all(count);
  vkEnumerateDeviceExtensionProperties(physical, nullptr, &count, all.data());
  return std::any_of(all.begin(), all.end(), [&](const auto& entry) { return entry.extensionName == name; });
}

uint32_t PlainVulkan::typeWith(VkMemoryPropertyFlags properties) const {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(physical, &memory);
  for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
    if (memory.memoryTypes[type].propertyFlags == properties) return type;
  }
  throw std::runtime_error("No memory type has the properties " + std::to_string(properties));
}

PlainBuffer PlainVulkan::allocate(VkDeviceSize size, uint32_t type, const void* import,
                                  VkExternalMemoryHandleTypeFlags handleTypes) {
  const VkMemoryAllocateInfo memoryInfo = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, import, size, type};
  PlainBuffer made = {};
  made.result = vkAllocateMemory(device, &memoryInfo, nullptr, &made.memory);
  if (made.result != VK_SUCCESS) return made;

  const VkExternalMemoryBufferCreateInfo external = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO,
                                                     .handleTypes = handleTypes};
  const VkBufferCreateInfo bufferInfo = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                         .pNext = &external,
                                         .size = size,
                                         .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT};
  check(vkCreateBuffer(device, &bufferInfo, nullptr, &made.buffer), "vkCreateBuffer");
  check(vkBindBufferMemory(device, made.buffer, made.memory, 0), "vkBindBufferMemory");
  cleanUps_.emplace_back([this, made] {
    vkDestroyBuffer(device, made.buffer, nullptr);
    vkFreeMemory(device, made.memory, nullptr);
  });
  return made;
}

PlainBuffer PlainVulkan::importPointer(void* pointer, VkDeviceSize size) {
  constexpr auto kType = VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;
  VkMemoryHostPointerPropertiesEXT properties = {.sType = VK_STRUCTURE_TYPE_MEMORY_HOST_POINTER_PROPERTIES_EXT};
  const auto query = function<PFN_vkGetMemoryHostPointerPropertiesEXT>("vkGetMemoryHostPointerPropertiesEXT");
  check(query(device, kType, pointer, &properties), "vkGetMemoryHostPointerPropertiesEXT");
  const VkImportMemoryHostPointerInfoEXT import = {VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT, nullptr,
                                                   kType, pointer};
  return allocate(size, std::countr_zero(properties.memoryTypeBits), &import, kType);
}

uint32_t* PlainVulkan::map(const PlainBuffer& buffer) const {
  void* words = nullptr;
  const VkResult result = vkMapMemory(device, buffer.memory, 0, VK_WHOLE_SIZE, 0, &words);
  return result == VK_SUCCESS ? static_cast<uint32_t*>(words) : nullptr;
}

VkSemaphore PlainVulkan::createSyncFDSemaphore() {
  const VkExportSemaphoreCreateInfo exports = {.sType = VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO,
                                               .handleTypes = VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT};
  const VkSemaphoreCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &exports};
  VkSemaphore semaphore = VK_NULL_HANDLE;
  check(vkCreateSemaphore(device, &info, nullptr, &semaphore), "vkCreateSemaphore");
  cleanUps_.emplace_back([this, semaphore] { vkDestroySemaphore(device, semaphore, nullptr); });
  return semaphore;
}

VkResult PlainVulkan::copyWord(const PlainBuffer& from, const PlainBuffer& to, VkSemaphore wait, VkSemaphore signal) {
  const VkCommandBufferAllocateInfo allocation = {
      .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool_, .commandBufferCount = 1};
  VkCommandBuffer commands = VK_NULL_HANDLE;
  check(vkAllocateCommandBuffers(device, &allocation, &commands), "vkAllocateCommandBuffers");
  const VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
  check(vkBeginCommandBuffer(commands, &begin), "vkBeginCommandBuffer");
  const VkBufferCopy region = {.size = 4};
  vkCmdCopyBuffer(commands, from.buffer, to.buffer, 1, &region);
  check(vkEndCommandBuffer(commands), "vkEndCommandBuffer");

  const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_TRANSFER_BIT;
  const VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                               .waitSemaphoreCount = wait != VK_NULL_HANDLE,
                               .pWaitSemaphores = &wait,
                               .pWaitDstStageMask = &stage,
                               .commandBufferCount = 1,
                               .pCommandBuffers = &commands,
                               .signalSemaphoreCount = signal != VK_NULL_HANDLE,
                               .pSignalSemaphores = &signal};
  return vkQueueSubmit(queue_, 1, &submit, VK_NULL_HANDLE);
}

VkResult PlainVulkan::compileEmptyKernel(VkPipelineCache cache) const {
  const VkShaderModuleCreateInfo moduleInfo = {
      .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = sizeof kEmptyKernel, .pCode = kEmptyKernel};
  const VkPipelineLayoutCreateInfo layoutInfo = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO};
  VkComputePipelineCreateInfo info = {.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                      .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                                .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                                                .pName = "main"}};
  check(vkCreateShaderModule(device, &moduleInfo, nullptr, &info.stage.module), "vkCreateShaderModule");
  check(vkCreatePipelineLayout(device, &layoutInfo, nullptr, &info.layout), "vkCreatePipelineLayout");
  VkPipeline pipeline = VK_NULL_HANDLE;
  const VkResult result = vkCreateComputePipelines(device, cache, 1, &info, nullptr, &pipeline);
  vkDestroyPipeline(device, pipeline, nullptr);
  vkDestroyPipelineLayout(device, info.layout, nullptr);
  vkDestroyShaderModule(device, info.stage.module, nullptr);
  return result;
}

}  // namespace situ::test
