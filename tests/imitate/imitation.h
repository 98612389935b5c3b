// What each word of SITU_IMITATE makes a driver claim and do.
#pragma once

#include <vulkan/vulkan_core.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace situ::imitate {

struct Identity {
  const char* name;
  uint32_t vendor;
  VkDriverId driver;
  float timestampPeriod;
};

enum class ImportRule {
  Anything,
  // Pins for write at the import, and refuses what it cannot pin.
  PinAtImport,
  // Pins for write at the next submit, which fails if it cannot.
  PinAtSubmit,
  // Loses the device for any other mapping.
  PrivateAnonymous,
};

struct Imitation {
  bool hidesExtension(std::string_view name) const;
  std::vector<const char*> addedExtensions() const;
  VkMemoryPropertyFlags propertiesOf(uint32_t type) const { return types[type].propertyFlags; }

  // Without one, the layer leaves the driver's memory and limits as they are, and only watches.
  std::optional<Identity> identity;
  std::vector<VkMemoryHeap> heaps;
  std::vector<VkMemoryType> types;
  // Masks of types.
  uint32_t ordinaryTypes = 1;
  uint32_t importTypes = 1;
  ImportRule importRule = ImportRule::Anything;
  bool discrete = false;
  bool syncFD = false;
  bool dmaBuf = false;
  bool pipelineCache = false;
  // Vulkan lets a wait for a lost device to be idle succeed, and the validation layer needs it to: it would otherwise
  // take the lost work to be running still.
  bool idleWaitsSucceed = false;
};

constexpr uint32_t kDiscreteAllocationCap = 4096;
constexpr VkDeviceSize kAtomSize = 128;
constexpr uint32_t kImitatedDeviceID = 0x5170;

// Takes a list with commas, and arms the failure that it names. Prints the cause if a word is unknown.
std::optional<Imitation> parseImitation(const std::string& words);

}  // namespace situ::imitate
