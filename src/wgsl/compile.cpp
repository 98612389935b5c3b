#include "wgsl/compile.h"

#include <algorithm>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

// Enough for most modules, and less than the size at which malloc turns to the kernel.
size_t firstChunkFor(size_t sourceBytes) { return std::min<size_t>(2048 + 16 * sourceBytes, 48 << 10); }

struct SizedModule : Module {
  explicit SizedModule(size_t sourceBytes) : Module{Arena(firstChunkFor(sourceBytes))} {}
};

}  // namespace

Compilation compile(std::string_view source, Extensions allowed) {
  Compilation result;
  try {
    REJECT_IF(source.size() > kMaxSourceBytes, Span{}, "the source has {} bytes, which passes the limit of {} bytes",
              source.size(), kMaxSourceBytes);
    auto module = std::make_shared<SizedModule>(source.size());
    char* copy = static_cast<char*>(module->arena.allocate(source.size() + 1));
    *std::copy(source.begin(), source.end(), copy) = 0;
    module->source = {copy, source.size()};

    Arena scratch(firstChunkFor(source.size()) + 8192);
    Names names(scratch);
    const syntax::Tree tree = parse(module->source, names, scratch);
    if (Checker(*module, tree, names, scratch, result.diagnostics).run(allowed)) result.module = std::move(module);
  } catch (Failure& failure) {
    for (Diagnostic& diagnostic : failure.diagnostics) result.diagnostics.push_back(std::move(diagnostic));
  }
  return result;
}

const Reflection& reflect(const Module& module) { return module.reflection; }

}  // namespace situ::wgsl
