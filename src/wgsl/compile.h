// The front end's two steps: check a module, then fix the overrides of one entry point.
// A Module never changes once it is made, so any number of threads may specialise it at once.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.h"
#include "wgsl/diagnostic.h"
#include "wgsl/reflection.h"

namespace situ::wgsl {

struct Module;
struct OverrideValues;

// Which `enable` directives are allowed.
struct Extensions {
  bool f16 = true;
  bool subgroups = true;
  bool clipDistances = true;
  bool dualSourceBlending = true;
  bool primitiveIndex = true;
};

struct Compilation {
  std::shared_ptr<const Module> module;  // Null when there is an error. It keeps its own copy of the source.
  std::vector<Diagnostic> diagnostics;
};

Compilation compile(std::string_view source, Extensions allowed = {});

const Reflection& reflect(const Module& module);

// A pipeline constant. The key is the override's @id in decimal if it has one, and its name otherwise.
struct PipelineConstant {
  std::string_view key;
  double value = 0;
};

struct Specialization {
  std::shared_ptr<const Module> module;
  size_t entryPoint = 0;  // An index into Reflection::entryPoints.
  std::shared_ptr<const OverrideValues> overrides;
  std::array<uint32_t, 3> workgroupSize{};
  uint64_t workgroupStorageSize = 0;  // As WebGPU counts it against its limit.
};

// Applies every pipeline-creation rule that needs no device limit: unknown, repeated, missing and unrepresentable
// constants, and errors in override expressions. Messages name the source position where there is one.
Result<Specialization> specialize(std::shared_ptr<const Module> module, size_t entryPoint,
                                  std::span<const PipelineConstant> constants);

}  // namespace situ::wgsl
