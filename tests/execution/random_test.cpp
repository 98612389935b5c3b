// SITU_RANDOM_PROGRAMS sets how many programs run, and SITU_RANDOM_SEED the seed of the first.
#include <random>

#include "pattern.h"
#include "random_program.h"
#include "support/device.h"

namespace situ::test {
namespace {

// A driver's time to compile grows faster than the code, so only a few programs share a pipeline.
constexpr uint32_t kProgramsPerPipeline = 5;

uint32_t settingOr(const char* name, uint32_t fallback) {
  const char* text = std::getenv(name);
  return text ? std::stoul(text) : fallback;
}

Words inputFor(uint32_t seed, uint32_t lane) {
  std::mt19937 engine(seed * kRandomLanes + lane);
  Words words(kStateWords);
  for (uint32_t& word : words) {
    uint32_t choice = engine();
    word = interestingWord(choice, engine());
  }
  return words;
}

class RandomPrograms : public DeviceTest {
 protected:
  void checkBatch(uint32_t first, uint32_t count) {
    std::vector<RandomProgram> programs;
    std::string source(kRandomPrelude), calls;
    Words input;
    for (uint32_t i = 0; i < count; ++i) {
      source += programs.emplace_back(randomProgram(first + i)).source;
      calls += fill("case $0: { p$1(slot, lane); }\n", {std::to_string(i), std::to_string(first + i)});
      for (uint32_t lane = 0; lane < kRandomLanes; ++lane) {
        for (uint32_t word : inputFor(first + i, lane)) input.push_back(word);
      }
    }
    source += fill(R"(@compute @workgroup_size($0)
      fn main(@builtin(global_invocation_id) id: vec3u, @builtin(workgroup_id) group: vec3u,
              @builtin(local_invocation_index) lane: u32) {
        let slot = id.x;
        $2 switch group.x { $1 default: {} } $3
      })",
                   {std::to_string(kRandomLanes), calls, programs[0].before, programs[0].after});
    wgpu::Buffer states = createBuffer(input);
    run(source, {states}, count);

    Words output = read(states);
    auto state = output.begin();
    for (uint32_t i = 0; i < count; ++i) {
      for (uint32_t lane = 0; lane < kRandomLanes; ++lane, state += kStateWords) {
        ASSERT_EQ(Words(state, state + kStateWords), programs[i].evaluate(inputFor(first + i, lane)))
            << "seed " << first + i << ", lane " << lane << ", in\n"
            << source;
      }
    }
  }
};

TEST_F(RandomPrograms, GiveOnTheDeviceWhatTheirOwnEvaluationGives) {
  uint32_t first = settingOr("SITU_RANDOM_SEED", 0), count = settingOr("SITU_RANDOM_PROGRAMS", 200);
  for (uint32_t done = 0; done < count; done += kProgramsPerPipeline) {
    checkBatch(first + done, std::min(kProgramsPerPipeline, count - done));
  }
}

}  // namespace
}  // namespace situ::test
