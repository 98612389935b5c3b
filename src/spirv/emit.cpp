#include "spirv/emit.h"

#include "spirv/entry.h"
#include "spirv/function_writer.h"

namespace situ::spirv {
namespace {

// Past these a driver does not fail but runs out of memory, or ends the process: SwiftShader does so when its four
// lanes need 1 MiB of stack. WGSL promises 8 KiB for private variables and as much for a function's.
constexpr uint64_t kMaxInvocationBytes = 192 << 10;
constexpr uint64_t kMaxInlinedWords = 1 << 26;

// Drivers replace every call with the function's body. This saturates.
uint64_t inlinedWords(const wgsl::EntryFunction& entry, std::vector<Footprint> footprints) {
  for (const wgsl::Function* function : entry.reached) {
    Footprint& own = footprints[function->index];
    for (uint32_t callee : own.calls) own.words = std::min(own.words + footprints[callee].words, kMaxInlinedWords);
  }
  return footprints[entry.function->index].words;
}

}  // namespace

Result<Shader> emit(const wgsl::Specialization& specialization, const Options& options) {
  const wgsl::Module& module = *specialization.module;
  const wgsl::EntryFunction& entryFunction = module.entryPoints[specialization.entryPoint];
  const wgsl::Function& main = *entryFunction.function;
  INVALID_IF(module.reflection.entryPoints[specialization.entryPoint].stage != wgsl::Stage::Compute,
             "Entry point '{}' is not a compute shader, and Situ runs no other kind.", main.name);
  for (const wgsl::Variable* resource : entryFunction.resources) {
    INVALID_IF(resource->type->isHandle(),
               "Entry point '{}' uses '{}', a {}. Textures and samplers are not supported: keep the data in a buffer.",
               main.name, resource->name, wgsl::nameOf(*resource->type));
  }

  Code code(specialization, options);
  Memory memory(code, module, entryFunction);
  Entry entry(code, memory, specialization.workgroupSize);
  Instances instances;
  std::vector<Footprint> footprints(module.functions.size());

  Id mainId = code.builder.newId();
  code.builder.beginFunction(mainId, code.types.plain(main.result), {});
  FunctionWriter mainWriter(code, memory, instances, main);
  for (const wgsl::Variable* parameter : main.parameters) mainWriter.bind(*parameter, entry.argument(*parameter));
  entry.initialize(entryFunction.globals);
  footprints[main.index] = mainWriter.writeBody();
  entry.finish();
  code.builder.endFunction();

  for (; !code.hasFailed() && !instances.waiting.empty(); instances.waiting.pop_front()) {
    const Instance& instance = instances.waiting.front();
    FunctionWriter writer(code, memory, instances, *instance.function);
    writer.begin(instance);
    footprints[instance.function->index] = writer.writeBody();
    code.builder.endFunction();
  }

  Words words = code.builder.finish(mainId, main.name, entry.inputVariables(), specialization.workgroupSize);
  FAIL_IF(code.hasFailed(), Internal, "Entry point '{}' cannot be compiled: {}.", main.name, code.failure());
  FAIL_IF(memory.ownBytes() > kMaxInvocationBytes, Internal,
          "Entry point '{}' needs {} bytes in each invocation for its private and function variables, constant tables "
          "and copies of large values, and the limit is {}. Keep large data in a buffer.",
          main.name, memory.ownBytes(), kMaxInvocationBytes);
  FAIL_IF(inlinedWords(entryFunction, std::move(footprints)) >= kMaxInlinedWords, Internal,
          "Entry point '{}' is too large for a driver once its calls are inlined. Replace repeated calls with loops.",
          main.name);
  return Shader{std::move(words), memory.descriptors()};
}

}  // namespace situ::spirv
