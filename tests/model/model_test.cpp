// Random calls, valid and not, against a model. RC_PARAMS gives the seed and the number of cases.
#include <rapidcheck.h>

#include "model/world.h"

namespace situ::test {

// RapidCheck finds this by the type of its argument.
void showValue(const Step& step, std::ostream& out) {
  out << "\n  " << World::nameOf(step);
  for (const uint16_t choice : step.choices) out << ' ' << choice;
}

namespace {

rc::Gen<std::vector<Step>> anySteps() {
  // At full size, so that even short lists make every choice.
  const auto number = rc::gen::resize(rc::kNominalSize, rc::gen::inRange<uint16_t>(0, UINT16_MAX));
  const auto step =
      rc::gen::build<Step>(rc::gen::set(&Step::action, number),
                           rc::gen::set(&Step::choices, rc::gen::container<decltype(Step::choices)>(number)));
  return rc::gen::scale(2, rc::gen::container<std::vector<Step>>(rc::gen::noShrink(step)));
}

TEST(Model, AgreesWithTheDeviceOnAnyCalls) {
  TestDevice gpu;
  wgpu::ComputePipeline increment;
  ASSERT_TRUE(rc::check([&] {
    const std::vector<Step> steps = *anySteps();
    World world(gpu, increment);
    for (const Step& step : steps) world.take(step);
    world.end();
  }));

  for (const auto& [outcome, count] : World::outcomes) std::printf("%8d %s\n", count, outcome.c_str());
  // A run that only ever made invalid calls would agree too.
  for (const std::string action : {"write", "encodeAndSubmit", "submitRecorded", "requestMap", "useMapping"}) {
    EXPECT_GT(World::outcomes[action + ": accepted"], 0) << action;
    EXPECT_GT(World::outcomes[action + ": refused"], 0) << action;
  }
  EXPECT_GT(World::outcomes["beginAccess: accepted"], 0);
}

}  // namespace
}  // namespace situ::test
