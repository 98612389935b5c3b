#include "core/toggles.h"

#include "core/arguments.h"

namespace situ::core {
namespace {

void setToggles(vulkan::ShaderChecks& checks, std::span<const char* const> names, bool enabled) {
  for (const char* text : names) {
    const std::string_view name = text ? text : "";
    if (name == "disable_robustness") checks.bounds = !enabled;
    if (name == "disable_workgroup_init") checks.zeroWorkgroupMemory = !enabled;
    if (name == "disable_polyfills_on_integer_div_and_mod") checks.integerDivision = !enabled;
  }
}

}  // namespace

Result<vulkan::ShaderChecks> applyToggles(vulkan::ShaderChecks checks, WGPUChainedStruct* chain) {
  const auto* toggles = findLink<WGPUDawnTogglesDescriptor>(chain, WGPUSType_DawnTogglesDescriptor);
  if (!toggles) return checks;
  TRY(checkArray(toggles->enabledToggles, toggles->enabledToggleCount, "enabledToggles"));
  TRY(checkArray(toggles->disabledToggles, toggles->disabledToggleCount, "disabledToggles"));
  setToggles(checks, {toggles->enabledToggles, toggles->enabledToggleCount}, true);
  setToggles(checks, {toggles->disabledToggles, toggles->disabledToggleCount}, false);
  return checks;
}

}  // namespace situ::core
