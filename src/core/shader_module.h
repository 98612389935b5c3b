// A WGSL module, checked when it is made. Code is generated later, for each pipeline.
#pragma once

#include "core/object.h"
#include "wgsl/compile.h"

namespace situ::core {

class ShaderModule final : public Object, public WGPUShaderModuleImpl {
 public:
  ShaderModule(Device& device, WGPUStringView label) : Object(device, "ShaderModule", label) {}

  Result<> initialize(const WGPUShaderModuleDescriptor& descriptor);
  WGPUFuture getCompilationInfo(WGPUCompilationInfoCallbackInfo info);

  const std::shared_ptr<const wgsl::Module>& module() const { return compilation_.module; }

 private:
  wgsl::Compilation compilation_;
  std::vector<wgsl::Position> positions_;  // One for each diagnostic.
};

}  // namespace situ::core
