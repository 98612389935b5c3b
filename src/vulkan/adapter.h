// The Vulkan devices of this machine, as the facts that WebGPU needs of them.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.h"
#include "os/address_space.h"
#include "vulkan/handles.h"

namespace situ::vulkan {

using Uuid = std::array<uint8_t, 16>;

// Best first.
enum class AdapterKind { Discrete, Integrated, Other, Cpu };

struct AdapterLimits {
  uint64_t bufferSize = 0;
  uint32_t storageBindingSize = 0;
  uint32_t uniformBindingSize = 0;
  uint32_t storageAlignment = 0;
  uint32_t uniformAlignment = 0;
  uint32_t storageBuffers = 0;
  uint32_t uniformBuffers = 0;
  uint32_t workgroupStorageSize = 0;
  uint32_t workgroupInvocations = 0;
  std::array<uint32_t, 3> workgroupSize{};
};

struct Adapter {
  std::string name;
  std::string driver;
  uint32_t vendorId = 0;
  uint32_t deviceId = 0;
  Uuid deviceUuid{};
  Uuid driverUuid{};
  AdapterKind kind = AdapterKind::Other;
  AdapterLimits limits;

  bool software = false;  // Kernels run on the CPU, in this process.
  bool unifiedMemory = false;
  bool f16 = false;
  bool subgroups = false;
  uint32_t subgroupSize = 0;
  float timestampPeriod = 0;  // Nanoseconds for each tick, or 0 when there are no timestamps.

  bool hostImport = false;
  uint64_t hostImportAlignment = 0;  // At least a page.
  bool opaqueMemory = false;
  bool dmaBuf = false;
  bool opaqueSemaphores = false;
  bool syncFds = false;
};

using AdapterPtr = std::shared_ptr<const Adapter>;

// Best first. Fails, with the reason, when there is none.
Result<std::vector<AdapterPtr>> findAdapters();

// Why the adapter must not be given such pages, or nothing if it can take them. The text is static.
std::string_view importRefusal(const Adapter& adapter, os::PageKind kind);

Result<ContextPtr> openDevice(const AdapterPtr& adapter);

}  // namespace situ::vulkan
