#include "device/fixture.h"

#include <chrono>
#include <thread>

namespace situ::test {
namespace {

std::pair<wgpu::Instance, wgpu::Adapter> watched;

}  // namespace

bool onSoftwareDriver() { return !imitating(); }

bool onUnifiedMemory() { return !imitating("discrete"); }

bool driverImports(wgpu::SituMemoryKind kind) {
  return onSoftwareDriver() || kind == wgpu::SituMemoryKind::PrivateAnonymous ||
         (kind == wgpu::SituMemoryKind::SharedMemory && !imitating("amd"));
}

std::pair<wgpu::Instance, wgpu::Adapter> adapterImitating(const std::string& words) {
  const char* given = std::getenv("VK_INSTANCE_LAYERS");
  std::string layers = given ? given : "";
  if (!imitating()) layers += layers.empty() ? "VK_LAYER_SITU_imitate" : ":VK_LAYER_SITU_imitate";
  const ScopedVariable withLayer("VK_INSTANCE_LAYERS", layers), withWords("SITU_IMITATE", words);
  const wgpu::Instance instance = createInstance();
  return {instance, requestAdapter(instance)};
}

wgpu::Adapter watchedAdapter() {
  if (imitating()) return sharedAdapter();
  if (!watched.second) watched = adapterImitating("");
  return watched.second;
}

void WatchedTest::TearDown() {
  imitate::failCall(0, imitate::Failure::OutOfMemory);
  imitate::liftHeapLimits();
}

void WatchedTest::useOwnDevice(DeviceOptions options) {
  if (!options.adapter) options.adapter = watchedAdapter();
  TestDevice::operator=(create(options));
}

bool eventually(const std::function<bool()>& condition) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::nanoseconds(kPatienceNS / 4);
  while (!condition()) {
    if (std::chrono::steady_clock::now() > end) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return true;
}

wgpu::BindGroupLayoutEntry bufferEntry(uint32_t binding, BindingType type, bool dynamic, uint64_t minSize) {
  return {.binding = binding,
          .visibility = wgpu::ShaderStage::Compute,
          .buffer = {.type = type, .hasDynamicOffset = dynamic, .minBindingSize = minSize}};
}

wgpu::BindGroupLayout createGroupLayout(const wgpu::Device& device,
                                        const std::vector<wgpu::BindGroupLayoutEntry>& entries) {
  const wgpu::BindGroupLayoutDescriptor descriptor{.entryCount = entries.size(), .entries = entries.data()};
  return device.CreateBindGroupLayout(&descriptor);
}

wgpu::PipelineLayout createPipelineLayout(const wgpu::Device& device, const std::vector<wgpu::BindGroupLayout>& groups,
                                          uint32_t immediateSize) {
  const wgpu::PipelineLayoutDescriptor descriptor{
      .bindGroupLayoutCount = groups.size(), .bindGroupLayouts = groups.data(), .immediateSize = immediateSize};
  return device.CreatePipelineLayout(&descriptor);
}

wgpu::QuerySet createTimestamps(const wgpu::Device& device, uint32_t count) {
  const wgpu::QuerySetDescriptor descriptor{.type = wgpu::QueryType::Timestamp, .count = count};
  return device.CreateQuerySet(&descriptor);
}

wgpu::Future createPipelineAsync(const TestDevice& device, std::string_view wgsl, PipelineOutcome& outcome) {
  const wgpu::ComputePipelineDescriptor descriptor{.compute = {.module = device.createModule(wgsl)}};
  return device.device.CreateComputePipelineAsync(
      &descriptor, Mode::WaitAnyOnly,
      [&outcome](wgpu::CreatePipelineAsyncStatus status, wgpu::ComputePipeline pipeline, wgpu::StringView message) {
        outcome = {{status, std::string(message)}, std::move(pipeline)};
      });
}

Words incremented(Words words, uint32_t by) {
  for (uint32_t& word : words) word += by;
  return words;
}

Words slice(const Words& words, size_t first, size_t count) {
  return {words.data() + first, words.data() + first + count};
}

Finished startChild(const std::string& name) {
  // Some leave their device alive on purpose.
  const ScopedVariable leaks("LSAN_OPTIONS", "detect_leaks=0");
  return runProgram({"/proc/self/exe", "--child", name});
}

}  // namespace situ::test

int main(int argc, char** argv) {
  using namespace situ;
  if (argc == 3 && argv[1] == std::string_view("--child")) return test::runChild(argv[2]);
  testing::InitGoogleTest(&argc, argv);
  int status = RUN_ALL_TESTS();

  test::watched = {};
  for (const auto& [kind, count] : imitate::holdings().objects) {
    std::fprintf(stderr, "%lld of Vk%s outlived the last instance.\n", static_cast<long long>(count), kind.c_str());
    status = 1;
  }
  if (imitate::mistakeCount() != 0) {
    std::fprintf(stderr, "The imitated driver saw mistakes, which it printed above.\n");
    status = 1;
  }
  return status;
}
