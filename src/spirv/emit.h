// Writes one compute entry point as SPIR-V 1.3 for Vulkan.
#pragma once

#include <cstdint>
#include <vector>

#include "base/result.h"
#include "wgsl/compile.h"

namespace situ::spirv {

struct Options {
  bool boundsChecks = true;
  bool zeroWorkgroupMemory = true;
  bool guardIntegerDivision = true;
  // Puts EntryPoint::resources[i] at set 0, binding i, in place of its @group and @binding.
  bool flattenBindings = false;
  bool limitUnrolling = false;  // For lavapipe: see unrolling.h.
};

enum class Descriptor : uint8_t { UniformBuffer, StorageBuffer };

struct Shader {
  std::vector<uint32_t> words;  // The entry point keeps its WGSL name. Immediates are push constants at offset 0.
  // One for each of EntryPoint::resources. A uniform whose layout breaks Vulkan's extended alignment rules is read as
  // a storage buffer, which needs neither an optional feature nor a rewritten type.
  std::vector<Descriptor> descriptors;
};

Result<Shader> emit(const wgsl::Specialization& specialization, const Options& options = {});

}  // namespace situ::spirv
