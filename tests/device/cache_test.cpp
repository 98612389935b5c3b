// The pipeline cache on disk, against the double of a driver that has one.
#include <filesystem>

#include "device/fixture.h"

namespace situ::test {
namespace {

class PipelineCache : public testing::Test {
 protected:
  void SetUp() override {
    if (!imitating("pipeline-cache")) GTEST_SKIP() << "This driver keeps no pipelines.";
  }

  // Runs a kernel on a new device, as a new program would, and says whether the driver already had it.
  static bool runHits(const wgpu::Adapter& adapter = nullptr) {
    imitate::resetHistory();
    const TestDevice gpu = TestDevice::create({.adapter = adapter});
    const wgpu::Buffer buffer = gpu.createBuffer(Words{1});
    gpu.run(kIncrementKernel, {buffer});
    EXPECT_WORDS(gpu.read(buffer), {2});
    return imitate::history().pipelineCacheHits != 0;
  }

  const TempFolder folder;
  const ScopedVariable location{"SITU_PIPELINE_CACHE", folder.path() + "/not/yet/there"};
};

TEST_F(PipelineCache, ServesTheNextDevice) {
  EXPECT_FALSE(runHits());
  EXPECT_EQ(folder.files().size(), 1u);
  EXPECT_TRUE(runHits());
}

TEST_F(PipelineCache, IsSavedByAProgramThatExitsWithItsDeviceAlive) {
  const ScopedVariable layers("VK_INSTANCE_LAYERS", "VK_LAYER_SITU_imitate");
  EXPECT_EQ(startChild("leak").status, 0);
  EXPECT_EQ(folder.files().size(), 1u);
}

TEST_F(PipelineCache, NoDamagedFileReachesTheDriverAndEachIsReplaced) {
  runHits();
  const std::string path = folder.files().at(0), good = readFile(path);
  std::vector<std::string> damaged = {"", good.substr(0, 5), good.substr(0, good.size() - 8), good + "more"};
  for (size_t at = 0; at < good.size(); at += 7) damaged.emplace_back(good)[at] ^= 0x10;
  for (const std::string& bytes : damaged) {
    writeFile(path, bytes);
    EXPECT_FALSE(runHits());
    EXPECT_TRUE(imitate::history().mistakes.empty());
    EXPECT_EQ(readFile(path), good);
  }
}

TEST_F(PipelineCache, TwoGPUsDoNotEvictEachOther) {
  const auto [instance, other] = adapterImitating("amd,pipeline-cache");
  runHits();
  EXPECT_FALSE(runHits(other));
  EXPECT_TRUE(runHits());
  EXPECT_TRUE(runHits(other));
}

TEST_F(PipelineCache, LivesInTheUsersCacheFolderUnlessItIsOff) {
  const ScopedVariable home("XDG_CACHE_HOME", folder.path());
  {
    const ScopedVariable off("SITU_PIPELINE_CACHE", "off");
    runHits();
    EXPECT_FALSE(runHits());
    EXPECT_TRUE(folder.files().empty());
    EXPECT_FALSE(std::filesystem::exists("off"));
  }
  const ScopedVariable unset("SITU_PIPELINE_CACHE", std::nullopt);
  runHits();
  EXPECT_TRUE(folder.files().at(0).starts_with(folder.path() + "/situ/"));
}

TEST_F(PipelineCache, AFolderThatCannotBeMadeCostsOnlyTheCache) {
  writeFile(folder.path() + "/not", "a file is in the way");
  EXPECT_FALSE(runHits());
  EXPECT_FALSE(runHits());
}

TEST_F(PipelineCache, ADriverThatGivesNoDataLeavesNoFile) {
  const auto [instance, plain] = adapterImitating("integrated");
  runHits(plain);
  EXPECT_TRUE(folder.files().empty());
}

}  // namespace
}  // namespace situ::test
