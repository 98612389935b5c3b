#include "core/shader_module.h"

#include "core/device.h"

namespace situ::core {
namespace {

WGPUCompilationMessageType messageTypeOf(wgsl::Severity severity) {
  if (severity == wgsl::Severity::Error) return WGPUCompilationMessageType_Error;
  return severity == wgsl::Severity::Warning ? WGPUCompilationMessageType_Warning : WGPUCompilationMessageType_Info;
}

}  // namespace

Result<> ShaderModule::initialize(const WGPUShaderModuleDescriptor& descriptor) {
  WGPUChainedStruct* chain = descriptor.nextInChain;
  TRY(checkChain(chain, "ShaderModuleDescriptor", {WGPUSType_ShaderSourceWGSL, WGPUSType_ShaderSourceSPIRV}));
  INVALID_IF(findLink<WGPUShaderSourceSPIRV>(chain, WGPUSType_ShaderSourceSPIRV),
             "SPIR-V source is not supported. Give the shader as WGSL.");
  const auto* wgsl = findLink<WGPUShaderSourceWGSL>(chain, WGPUSType_ShaderSourceWGSL);
  INVALID_IF(!wgsl, "It has no source. Chain a ShaderSourceWGSL on the descriptor.");

  const Capabilities& enabled = device().capabilities;
  const std::string_view source = viewOf(wgsl->code);
  compilation_ = wgsl::compile(source, {.f16 = enabled.has(WGPUFeatureName_ShaderF16),
                                        .subgroups = enabled.has(WGPUFeatureName_Subgroups),
                                        .clipDistances = enabled.has(WGPUFeatureName_ClipDistances),
                                        .dualSourceBlending = enabled.has(WGPUFeatureName_DualSourceBlending),
                                        .primitiveIndex = enabled.has(WGPUFeatureName_PrimitiveIndex)});
  for (const wgsl::Diagnostic& diagnostic : compilation_.diagnostics) {
    positions_.push_back(wgsl::locate(source, diagnostic.span.offset));
  }
  INVALID_IF(!compilation_.module, "The WGSL has errors.\n{}",
             wgsl::render(compilation_.diagnostics, source, label().empty() ? "wgsl" : label()));
  return {};
}

WGPUFuture ShaderModule::getCompilationInfo(WGPUCompilationInfoCallbackInfo info) {
  const Ref<ShaderModule> self(this);
  return device().events().complete(Events::modeOf(info), [=](bool cancelled) {
    std::vector<WGPUCompilationMessage> messages;
    for (size_t i = 0; !cancelled && i < self->positions_.size(); ++i) {
      const wgsl::Diagnostic& diagnostic = self->compilation_.diagnostics[i];
      messages.push_back({.message = lend(diagnostic.message),
                          .type = messageTypeOf(diagnostic.severity),
                          .lineNum = self->positions_[i].line,
                          .linePos = self->positions_[i].column,
                          .offset = diagnostic.span.offset,
                          .length = diagnostic.span.length});
    }
    const WGPUCompilationInfo all{.messageCount = messages.size(), .messages = messages.data()};
    notify(info,
           cancelled ? WGPUCompilationInfoRequestStatus_CallbackCancelled : WGPUCompilationInfoRequestStatus_Success,
           &all);
  });
}

}  // namespace situ::core
