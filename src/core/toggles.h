// Dawn's toggles. An adapter inherits its instance's, and a device its adapter's.
#pragma once

#include <webgpu/webgpu.h>

#include "vulkan/pipeline.h"

namespace situ::core {

// `checks` as changed by the DawnTogglesDescriptor in a checked chain, if it has one.
Result<vulkan::ShaderChecks> applyToggles(vulkan::ShaderChecks checks, WGPUChainedStruct* chain);

}  // namespace situ::core
