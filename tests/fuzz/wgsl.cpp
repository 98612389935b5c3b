// Any text either gets a message that points into it, or compiles. Each compute entry point of one that compiles either
// gets a pipeline error, or SPIR-V that is valid for Vulkan.
#include <spirv-tools/libspirv.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "spirv/emit.h"
#include "wgsl/compile.h"

namespace {

using namespace situ;

void demand(bool holds, const std::string& complaint) {
  if (holds) return;
  std::fprintf(stderr, "%s\n", complaint.c_str());
  std::abort();
}

void validate(const std::vector<uint32_t>& words) {
  std::string complaint;
  spvtools::SpirvTools tools(SPV_ENV_VULKAN_1_1);
  tools.SetMessageConsumer([&](auto, auto, auto, const char* message) { complaint += message; });
  const bool isValid = tools.Validate(words);
  demand(isValid, complaint);
}

// `choices` picks the constants and the options, so that they change along with the source.
void makePipeline(const std::shared_ptr<const wgsl::Module>& module, size_t entryPoint, size_t choices) {
  const auto& overrides = wgsl::reflect(*module).overrides;
  std::vector<std::string> keys(overrides.size());
  std::vector<wgsl::PipelineConstant> constants;
  for (size_t i = 0; i < overrides.size(); ++i) {
    constexpr double kValues[] = {1, 2, 7, 0, -1, 64, 2147483647};
    keys[i] = overrides[i].id ? std::to_string(*overrides[i].id) : overrides[i].name;
    if (!overrides[i].hasDefault || (choices + i) % 5 == 0) {
      constants.push_back({keys[i], kValues[(choices + i) % std::size(kValues)]});
    }
  }
  const auto specialization = wgsl::specialize(module, entryPoint, constants);
  if (!specialization) return;

  const bool isChecked = choices % 4 != 0;
  const auto shader = spirv::emit(*specialization, {.boundsChecks = isChecked,
                                                    .zeroWorkgroupMemory = isChecked,
                                                    .guardIntegerDivision = isChecked,
                                                    .flattenBindings = choices % 3 == 0,
                                                    .limitUnrolling = choices % 7 < 4});
  // The validator takes minutes over the largest shaders that a short text can expand to.
  constexpr size_t kMostValidatedWords = 100'000;
  if (shader && shader->words.size() <= kMostValidatedWords) validate(shader->words);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view source(reinterpret_cast<const char*>(data), size);
  const wgsl::Compilation compilation = wgsl::compile(source);
  bool hasError = false;
  for (const wgsl::Diagnostic& diagnostic : compilation.diagnostics) {
    hasError |= diagnostic.severity == wgsl::Severity::Error;
    demand(size_t{diagnostic.span.offset} + diagnostic.span.length <= size,
           "outside the source: " + diagnostic.message);
  }
  const std::string messages = wgsl::render(compilation.diagnostics, source, "input");
  demand(hasError == !compilation.module, "the verdict and the messages disagree: " + messages);
  if (!compilation.module) return 0;

  const auto& entryPoints = wgsl::reflect(*compilation.module).entryPoints;
  for (size_t i = 0; i < entryPoints.size(); ++i) {
    const auto& resources = entryPoints[i].resources;
    const bool hasOnlyBuffers =
        std::all_of(resources.begin(), resources.end(), [](const auto& one) { return one.type; });
    if (entryPoints[i].stage == wgsl::Stage::Compute && hasOnlyBuffers) makePipeline(compilation.module, i, size);
  }
  return 0;
}
