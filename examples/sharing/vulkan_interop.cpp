// Trades buffers with plain Vulkan on a VkDevice of its own, by opaque fd and semaphore: first memory that Situ
// allocated, then memory that Vulkan did. Each time Vulkan writes, Situ squares and Vulkan reads.
//
// On a driver that has no semaphore descriptors, each side waits on the host before it hands the buffer over.
#include <situ/socket.h>

#include <algorithm>
#include <numeric>

#include "compute.h"
#include "plain_vulkan.h"

namespace {

constexpr uint32_t kWords = 1 << 18;
constexpr uint64_t kBytes = kWords * sizeof(uint32_t);

void roundTrip(const Compute& compute, const wgpu::SharedBufferMemory& memory, PlainVulkan& vulkan,
               const PlainVulkan::Buffer& vulkanBuffer, uint32_t firstWord) {
  std::vector<uint32_t> words(kWords);
  std::iota(words.begin(), words.end(), firstWord);
  const situ::UniqueFD written(vulkan.write(vulkanBuffer, words));

  wgpu::SharedBufferMemoryBeginAccessDescriptor begin{.initialized = true};
  wgpu::SharedFence fence;
  const uint64_t signalled = 1;  // the only value of a binary semaphore
  if (written.Get() >= 0) {
    wgpu::SharedFenceVkSemaphoreOpaqueFDDescriptor semaphore;
    semaphore.handle = written.Get();
    const wgpu::SharedFenceDescriptor descriptor{.nextInChain = &semaphore};
    fence = compute.device().ImportSharedFence(&descriptor);
    begin.fenceCount = begin.signaledValueCount = 1;
    begin.fences = &fence;
    begin.signaledValues = &signalled;
  }

  const wgpu::Buffer buffer = memory.CreateBuffer();
  memory.BeginAccess(buffer, &begin);
  compute.square(buffer);
  wgpu::SharedBufferMemoryEndAccessState end;
  memory.EndAccess(buffer, &end);
  if (end.fenceCount == 0) compute.finish();

  std::vector<int> squared;
  for (const wgpu::SharedFence& endFence : std::span(end.fences, end.fenceCount)) {
    wgpu::SharedFenceVkSemaphoreOpaqueFDExportInfo semaphore;
    wgpu::SharedFenceExportInfo info{.nextInChain = &semaphore};
    endFence.ExportInfo(&info);
    squared.push_back(semaphore.handle);
  }
  for (uint32_t& word : words) word *= word;
  if (!std::ranges::equal(vulkan.read(vulkanBuffer, squared), words)) fail("Vulkan read the wrong words.");
}

wgpu::SharedBufferMemory allocateInSitu(const wgpu::Device& device) {
  wgpu::SituSharedBufferMemoryAllocationDescriptor allocation;
  allocation.type = wgpu::SituSharedBufferMemoryType::OpaqueFD;
  allocation.size = kBytes;
  const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &allocation};
  return device.CreateSharedBufferMemory(&descriptor);
}

wgpu::SharedBufferMemory importIntoSitu(const wgpu::Device& device, int fd, const PlainVulkan::Allocation& allocation,
                                        const wgpu::SituUUID& deviceUUID, const wgpu::SituUUID& driverUUID) {
  wgpu::SituSharedBufferMemoryOpaqueFDDescriptor opaque;
  opaque.fd = fd;
  opaque.size = allocation.size;
  opaque.allocationSize = allocation.allocationSize;
  opaque.memoryTypeIndex = allocation.memoryTypeIndex;
  opaque.dedicated = allocation.dedicated;
  opaque.deviceUUID = deviceUUID;
  opaque.driverUUID = driverUUID;
  const wgpu::SharedBufferMemoryDescriptor descriptor{.nextInChain = &opaque};
  return device.ImportSharedBufferMemory(&descriptor);
}

}  // namespace

int main() {
  const Compute compute(
      {wgpu::FeatureName::SituSharedBufferMemoryOpaqueFD, wgpu::FeatureName::SharedFenceVkSemaphoreOpaqueFD});
  const wgpu::Device& device = compute.device();
  if (!device.HasFeature(wgpu::FeatureName::SituSharedBufferMemoryOpaqueFD)) {
    fail("This driver cannot export memory.");
  }
  const bool withSemaphores = device.HasFeature(wgpu::FeatureName::SharedFenceVkSemaphoreOpaqueFD);
  const char* order = withSemaphores ? "semaphores" : "waits on the host";

  const wgpu::SharedBufferMemory fromSitu = allocateInSitu(device);
  wgpu::SituSharedBufferMemoryExportInfo info;
  fromSitu.SituExportInfo(&info);
  PlainVulkan vulkan(info.deviceUUID.bytes, info.driverUUID.bytes, withSemaphores, kBytes);
  const PlainVulkan::Buffer imported = vulkan.importMemory(
      info.fd, {info.size, info.allocationSize, info.memoryTypeIndex, info.dedicated, info.vkBufferUsage});
  roundTrip(compute, fromSitu, vulkan, imported, 1);
  std::printf("Situ's memory went to Vulkan and back, ordered by %s.\n", order);

  const PlainVulkan::Buffer exported = vulkan.createExportable(kBytes);
  const situ::UniqueFD fd(vulkan.exportMemory(exported));
  const wgpu::SharedBufferMemory fromVulkan =
      importIntoSitu(device, fd.Get(), exported.allocation, info.deviceUUID, info.driverUUID);
  roundTrip(compute, fromVulkan, vulkan, exported, 1000);
  std::printf("Vulkan's memory went to Situ and back, ordered by %s.\n", order);
}
