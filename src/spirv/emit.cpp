#include "spirv/emit.h"

#include "spirv/entry.h"
#include "spirv/function_writer.h"

namespace situ::spirv {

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

  Id mainId = code.builder.newId();
  code.builder.beginFunction(mainId, code.types.plain(main.result), {});
  FunctionWriter mainWriter(code, memory, instances, main);
  for (const wgsl::Variable* parameter : main.parameters) mainWriter.bind(*parameter, entry.argument(*parameter));
  entry.initialize(entryFunction.globals);
  mainWriter.writeBody();
  entry.finish();
  code.builder.endFunction();

  for (; !code.hasFailed() && !instances.waiting.empty(); instances.waiting.pop_front()) {
    const Instance& instance = instances.waiting.front();
    FunctionWriter writer(code, memory, instances, *instance.function);
    writer.begin(instance);
    writer.writeBody();
    code.builder.endFunction();
  }

  Words words = code.builder.finish(mainId, main.name, entry.inputVariables(), specialization.workgroupSize);
  FAIL_IF(code.hasFailed(), Internal, "Entry point '{}' cannot be compiled: {}.", main.name, code.failure());
  return Shader{std::move(words), memory.descriptors()};
}

}  // namespace situ::spirv
