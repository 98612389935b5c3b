// What the device tests share, beyond support/device.h.
#pragma once

#include <atomic>

#include "imitate/control.h"
#include "support/device.h"

namespace situ::test {

using BindingType = wgpu::BufferBindingType;
using Backing = wgpu::SituBufferBacking;
using Feature = wgpu::FeatureName;
using MapMode = wgpu::MapMode;
using MapState = wgpu::BufferMapState;
using MapStatus = wgpu::MapAsyncStatus;
using Mode = wgpu::CallbackMode;
using Encoder = const wgpu::CommandEncoder&;
using Pass = const wgpu::ComputePassEncoder&;

constexpr Usage kUploadUsage = Usage::MapWrite | Usage::CopySrc;
constexpr int kReadWrite = PROT_READ | PROT_WRITE;
inline const size_t kPage = pageSize();

// Whether the driver or imitation is a CPU, which takes any pages.
bool onSoftwareDriver();
// Whether all of its memory is equally near to the host and to the device.
bool onUnifiedMemory();
// Whether it can use such pages in place, going by what the driver does and not by what Situ says.
bool driverImports(wgpu::SituMemoryKind kind);

// A new adapter beneath VK_LAYER_SITU_imitate. The instance must be kept.
std::pair<wgpu::Instance, wgpu::Adapter> adapterImitating(const std::string& words);
// The same for the current driver or imitation, made once.
wgpu::Adapter watchedAdapter();

// Starts on a device of its own whose Vulkan calls the layer counts, on a plain driver too.
class WatchedTest : public testing::Test, public TestDevice {
 protected:
  WatchedTest() : TestDevice(create({.adapter = watchedAdapter()})) { imitate::resetHistory(); }
  void TearDown() override;

  void useOwnDevice(DeviceOptions options);
};

// Work that is submitted while this lives stays pending. For a WatchedTest.
class HeldQueue {
 public:
  HeldQueue() { imitate::holdQueues(); }
  HeldQueue(const HeldQueue&) = delete;
  HeldQueue& operator=(const HeldQueue&) = delete;
  ~HeldQueue() { imitate::releaseQueues(); }
};

// Receives a callback that takes a status and ends with a message.
template <typename Status>
struct Receiver {
  auto callback() {
    return [this](Status given, wgpu::StringView text) {
      status = given;
      message = std::string_view(text);
      ++calls;
    };
  }

  Status status = {};
  std::string message;
  std::atomic<int> calls = 0;
};
using MapReceiver = Receiver<MapStatus>;
using WorkReceiver = Receiver<wgpu::QueueWorkDoneStatus>;

// Polls until the condition holds, and gives false if that takes as long as a hang.
bool eventually(const std::function<bool()>& condition);

wgpu::BindGroupLayoutEntry bufferEntry(uint32_t binding, BindingType type, bool dynamic = false, uint64_t minSize = 0);
wgpu::BindGroupLayout createGroupLayout(const wgpu::Device& device,
                                        const std::vector<wgpu::BindGroupLayoutEntry>& entries);
wgpu::PipelineLayout createPipelineLayout(const wgpu::Device& device, const std::vector<wgpu::BindGroupLayout>& groups,
                                          uint32_t immediateSize = 0);
wgpu::QuerySet createTimestamps(const wgpu::Device& device, uint32_t count);

struct PipelineOutcome : Outcome<wgpu::CreatePipelineAsyncStatus> {
  wgpu::ComputePipeline pipeline;
};
// `outcome` is filled when the future completes.
wgpu::Future createPipelineAsync(const TestDevice& device, std::string_view wgsl, PipelineOutcome& outcome);

// Reads a word that the device may be writing.
__attribute__((no_sanitize("thread"))) inline uint32_t loadWord(const volatile uint32_t* word) { return *word; }
Words incremented(Words words, uint32_t by = 1);
Words slice(const Words& words, size_t first, size_t count);

// What this program does when it is started with `--child NAME`.
int runChild(std::string_view name);
Finished startChild(const std::string& name);

}  // namespace situ::test
