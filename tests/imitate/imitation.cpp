#include "imitate/imitation.h"

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <set>
#include <sstream>

#include "imitate/control.h"

namespace situ::imitate {
namespace {

constexpr VkMemoryPropertyFlags kLocal = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags kVisible = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
constexpr VkMemoryPropertyFlags kCoherent = VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
constexpr VkMemoryPropertyFlags kCached = VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
constexpr VkMemoryHeap kLocalHeap = {VkDeviceSize{4} << 30, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT};
constexpr VkMemoryHeap kSystemHeap = {VkDeviceSize{8} << 30, 0};
constexpr VkMemoryHeap kWindowHeap = {VkDeviceSize{256} << 20, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT};

using WordSet = std::set<std::string>;

void chooseIdentity(const WordSet& words, Imitation& imitation) {
  if (words.contains("amd")) {
    imitation.identity = {"Imitated AMD (RADV)", 0x1002, VK_DRIVER_ID_MESA_RADV, 10};
    imitation.importRule = ImportRule::PrivateAnonymous;
  } else if (words.contains("pin-for-write")) {
    imitation.identity = {"Imitated Intel (ANV)", 0x8086, VK_DRIVER_ID_INTEL_OPEN_SOURCE_MESA, 1};
    imitation.importRule = ImportRule::PinAtSubmit;
  } else if (words.contains("discrete")) {
    imitation.identity = {"Imitated discrete GPU", 0x10DE, VK_DRIVER_ID_NVIDIA_PROPRIETARY, 1};
    imitation.importRule = ImportRule::PinAtImport;
  } else if (words.contains("noncoherent") || words.contains("integrated")) {
    imitation.identity = {"Imitated integrated GPU", 0x13B5, VK_DRIVER_ID_ARM_PROPRIETARY, 1};
    imitation.importRule = ImportRule::PinAtImport;
  }
}

void chooseMemory(const WordSet& words, Imitation& imitation) {
  // AMD's integrated GPUs also set memory aside for the device, and list the same types as its cards.
  if (words.contains("discrete") || words.contains("amd")) {
    imitation.heaps = {kLocalHeap, kSystemHeap};
    if (imitation.discrete) imitation.heaps.push_back(kWindowHeap);
    imitation.types = {{kLocal, kDeviceHeap},
                       {kVisible | kCoherent, kHostHeap},
                       {kLocal | kVisible | kCoherent, imitation.discrete ? kMappableDeviceHeap : kDeviceHeap},
                       {kVisible | kCoherent | kCached, kHostHeap}};
  } else {
    imitation.heaps = {kLocalHeap};
    imitation.types = {{kLocal | kVisible | kCoherent | kCached, kDeviceHeap}};
  }
  imitation.ordinaryTypes = (1u << imitation.types.size()) - 1;
  if (words.contains("noncoherent")) {
    // Vulkan promises each buffer a coherent type. This keeps it for imports, so that no flush can be avoided.
    const VkMemoryType forImports = imitation.types.back();
    for (VkMemoryType& type : imitation.types) type.propertyFlags &= ~kCoherent;
    imitation.types.push_back(forImports);
  }
  imitation.importTypes = 1u << (imitation.types.size() - 1);
}

// "out-of-memory=N" or "device-lost=N". The count runs over the whole process, so a second instance leaves it alone.
bool armFailure(std::string_view word) {
  const size_t equals = word.find('=');
  const std::string_view kind = word.substr(0, equals);
  if (equals == std::string_view::npos || (kind != "out-of-memory" && kind != "device-lost")) return false;
  uint64_t nth = 0;
  const auto [end, error] = std::from_chars(word.data() + equals + 1, word.data() + word.size(), nth);
  if (error != std::errc() || end != word.data() + word.size()) return false;
  static std::once_flag armed;
  std::call_once(armed, [&] { failCall(nth, kind == "device-lost" ? Failure::DeviceLost : Failure::OutOfMemory); });
  return true;
}

}  // namespace

bool Imitation::hidesExtension(std::string_view name) const {
  // The layer follows vkQueueSubmit only.
  if (name == VK_KHR_SYNCHRONIZATION_2_EXTENSION_NAME) return true;
  return discrete && name == VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME;
}

std::vector<const char*> Imitation::addedExtensions() const {
  std::vector<const char*> names;
  if (discrete) names.push_back(VK_EXT_MEMORY_BUDGET_EXTENSION_NAME);
  if (syncFD) names.push_back(VK_KHR_EXTERNAL_SEMAPHORE_FD_EXTENSION_NAME);
  if (dmaBuf) names.push_back(VK_EXT_EXTERNAL_MEMORY_DMA_BUF_EXTENSION_NAME);
  return names;
}

std::optional<Imitation> parseImitation(const std::string& list) {
  const WordSet known = {"discrete",   "noncoherent", "amd",     "pin-for-write",
                         "integrated", "sync-fd",     "dma-buf", "pipeline-cache"};
  WordSet words;
  std::istringstream stream(list);
  for (std::string word; std::getline(stream, word, ',');) {
    if (known.contains(word)) {
      words.insert(word);
    } else if (!word.empty() && !armFailure(word)) {
      std::string choices;
      for (const std::string& choice : known) choices += choice + ", ";
      std::fprintf(stderr, "SITU_IMITATE: \"%s\" is none of %sout-of-memory=N, device-lost=N.\n", word.c_str(),
                   choices.c_str());
      return std::nullopt;
    }
  }

  Imitation imitation;
  imitation.discrete = words.contains("discrete");
  imitation.syncFD = words.contains("sync-fd");
  imitation.dmaBuf = words.contains("dma-buf");
  imitation.pipelineCache = words.contains("pipeline-cache");
  const char* layers = std::getenv("VK_INSTANCE_LAYERS");
  imitation.idleWaitsSucceed = layers && std::strstr(layers, "VK_LAYER_KHRONOS_validation");
  chooseIdentity(words, imitation);
  chooseMemory(words, imitation);
  return imitation;
}

}  // namespace situ::imitate
