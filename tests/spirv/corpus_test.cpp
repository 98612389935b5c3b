#include <gtest/gtest.h>

#include "corpus.h"
#include "listing.h"

namespace situ::test {
namespace {

Result<wgsl::Specialization> specializeWithOnes(const std::shared_ptr<const wgsl::Module>& module, size_t entryPoint) {
  std::vector<std::string> keys;
  for (const wgsl::Override& entry : wgsl::reflect(*module).overrides) {
    if (!entry.hasDefault) keys.push_back(entry.id ? std::to_string(*entry.id) : entry.name);
  }
  std::vector<wgsl::PipelineConstant> constants;
  constants.reserve(keys.size());
  for (const std::string& key : keys) constants.push_back({key, 1});
  return wgsl::specialize(module, entryPoint, constants);
}

TEST(SpirvCorpus, EveryComputeEntryPointWithoutTexturesIsValidForVulkan) {
  size_t modules = 0, entryPoints = 0;
  for (const CorpusCase& item : readCorpus()) {
    if (!item.valid || item.textures) continue;
    std::shared_ptr<const wgsl::Module> module = wgsl::compile(item.code).module;
    EXPECT_TRUE(module) << item.name;
    if (!module) continue;
    size_t before = entryPoints;
    for (size_t i = 0; i < wgsl::reflect(*module).entryPoints.size(); ++i) {
      if (wgsl::reflect(*module).entryPoints[i].stage != wgsl::Stage::Compute) continue;
      ++entryPoints;
      Result<wgsl::Specialization> specialization = specializeWithOnes(module, i);
      ASSERT_TRUE(specialization) << item.name << ": " << specialization.error().message;
      for (spirv::Options options : {spirv::Options{}, spirv::Options{false, false, false, true}}) {
        Result<spirv::Shader> shader = spirv::emit(*specialization, options);
        EXPECT_EQ(shader ? faultsIn(shader->words) : shader.error().message, "") << item.name;
      }
    }
    modules += entryPoints > before;
  }
  std::cout << modules << " modules, " << entryPoints << " entry points\n";
  EXPECT_GT(modules, 0u);
}

}  // namespace
}  // namespace situ::test
