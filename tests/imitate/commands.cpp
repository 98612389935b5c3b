// Notes the bytes that commands move, and the labels that a debugger would show.
#include "imitate/hooks.h"

namespace situ::imitate {
namespace {

void noteLabel(const char* label) {
  if (label) Locked()->history.labels.insert(label);
}

}  // namespace

void CmdCopyBuffer(VkCommandBuffer commands, VkBuffer from, VkBuffer to, uint32_t count, const VkBufferCopy* regions) {
  for (uint32_t i = 0; i < count; ++i) Locked()->history.bytesCopiedByCommands += regions[i].size;
  deviceOf(commands).next.CmdCopyBuffer(commands, from, to, count, regions);
}

void CmdUpdateBuffer(VkCommandBuffer commands, VkBuffer to, VkDeviceSize offset, VkDeviceSize size, const void* data) {
  Locked()->history.bytesCopiedByCommands += size;
  deviceOf(commands).next.CmdUpdateBuffer(commands, to, offset, size, data);
}

void CmdFillBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, uint32_t word) {
  const Device& device = deviceOf(commands);
  VkMemoryRequirements whole = {};
  if (size == VK_WHOLE_SIZE) device.next.GetBufferMemoryRequirements(device.handle, buffer, &whole);
  Locked()->history.bytesFilledByCommands += size == VK_WHOLE_SIZE ? whole.size - offset : size;
  device.next.CmdFillBuffer(commands, buffer, offset, size, word);
}

VkResult SetDebugUtilsObjectNameEXT(VkDevice device, const VkDebugUtilsObjectNameInfoEXT* info) {
  noteLabel(info->pObjectName);
  return deviceOf(device).next.SetDebugUtilsObjectNameEXT(device, info);
}

void CmdBeginDebugUtilsLabelEXT(VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label) {
  noteLabel(label->pLabelName);
  deviceOf(commands).next.CmdBeginDebugUtilsLabelEXT(commands, label);
}

void CmdInsertDebugUtilsLabelEXT(VkCommandBuffer commands, const VkDebugUtilsLabelEXT* label) {
  noteLabel(label->pLabelName);
  deviceOf(commands).next.CmdInsertDebugUtilsLabelEXT(commands, label);
}

}  // namespace situ::imitate
