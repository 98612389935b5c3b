// Each imitation catches the mistake that it exists for, and lets the right way through.
#include <fcntl.h>
#include <gtest/gtest.h>

#include <stdexcept>

#include "imitate/control.h"
#include "imitate/handles.h"
#include "imitate/selftest/plain_vulkan.h"
#include "support/host.h"

namespace situ::test {
namespace {

constexpr VkMemoryPropertyFlags kLocal = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags kVisible = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
constexpr VkMemoryPropertyFlags kMappable = kVisible | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
constexpr VkMemoryPropertyFlags kCached = VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
constexpr int kReadWrite = PROT_READ | PROT_WRITE;
constexpr int kPatienceMS = 60'000;
const size_t kPage = pageSize();

class Imitation : public testing::Test {
 protected:
  Imitation() { imitate::resetHistory(); }
  void TearDown() override { EXPECT_TRUE(imitate::holdings().objects.empty()); }

  static size_t mistakes() { return imitate::history().mistakes.size(); }
};

// The first word of the pages, as the device reads it, or no value if the submit fails.
std::optional<uint32_t> readOnDevice(PlainVulkan& vulkan, const PlainBuffer& source) {
  static const Pages result(kPage);
  if (vulkan.copyWord(source, vulkan.importPointer(result.data(), kPage)) != VK_SUCCESS) return std::nullopt;
  EXPECT_EQ(vkDeviceWaitIdle(vulkan.device), VK_SUCCESS);
  return result.data()[0];
}

TEST_F(Imitation, NoneLooksLikeASoftwareDriver) {
  const std::tuple<const char*, VkDriverId, VkPhysicalDeviceType> cases[] = {
      {"discrete", VK_DRIVER_ID_NVIDIA_PROPRIETARY, VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU},
      {"noncoherent", VK_DRIVER_ID_ARM_PROPRIETARY, VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU},
      {"integrated", VK_DRIVER_ID_ARM_PROPRIETARY, VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU},
      {"amd", VK_DRIVER_ID_MESA_RADV, VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU},
      {"amd,discrete", VK_DRIVER_ID_MESA_RADV, VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU},
      {"pin-for-write", VK_DRIVER_ID_INTEL_OPEN_SOURCE_MESA, VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU},
      {"", VK_DRIVER_ID_MESA_LLVMPIPE, VK_PHYSICAL_DEVICE_TYPE_CPU}};
  for (const auto& [words, driver, type] : cases) {
    const PlainVulkan vulkan(words);
    VkPhysicalDeviceDriverProperties alone = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES};
    VkPhysicalDeviceVulkan12Properties core = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES, &alone};
    VkPhysicalDeviceProperties2 properties = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, &core};
    vkGetPhysicalDeviceProperties2(vulkan.physical, &properties);
    EXPECT_EQ(std::tuple(alone.driverID, core.driverID, properties.properties.deviceType),
              std::tuple(driver, driver, type))
        << words;
  }
}

TEST_F(Imitation, AnUnknownWordFailsTheInstance) {
  EXPECT_THROW(PlainVulkan("discreet"), std::runtime_error);
  EXPECT_THROW(PlainVulkan("out-of-memory=soon"), std::runtime_error);
}

TEST_F(Imitation, DiscreteCatchesMappingDeviceMemory) {
  PlainVulkan vulkan("discrete");
  const uint32_t* cached = vulkan.map(vulkan.allocate(kPage, vulkan.typeWith(kMappable | kCached)));
  ASSERT_NE(cached, nullptr);
  EXPECT_NE(*cached, 0u) << "New memory must not be taken for zero.";
  EXPECT_EQ(imitate::memoryPropertiesAt(cached + 1), kMappable | kCached);
  EXPECT_EQ(mistakes(), 0u);
  EXPECT_EQ(vulkan.map(vulkan.allocate(kPage, vulkan.typeWith(kLocal))), nullptr);
  EXPECT_EQ(mistakes(), 1u);
}

TEST_F(Imitation, DiscreteCatchesOverfillingTheMappableHeap) {
  PlainVulkan vulkan("discrete");
  const uint32_t window = vulkan.typeWith(kLocal | kMappable);
  EXPECT_EQ(vulkan.allocate(200 * kMiB, window).result, VK_SUCCESS);
  EXPECT_EQ(vulkan.allocate(57 * kMiB, window).result, VK_ERROR_OUT_OF_DEVICE_MEMORY);
  EXPECT_EQ(imitate::history().peakHostVisibleBytes, 200 * kMiB);

  imitate::leaveRoom(imitate::kDeviceHeap, kMiB);
  VkPhysicalDeviceMemoryBudgetPropertiesEXT budget = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT};
  VkPhysicalDeviceMemoryProperties2 properties = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PROPERTIES_2, &budget};
  vkGetPhysicalDeviceMemoryProperties2(vulkan.physical, &properties);
  EXPECT_EQ(budget.heapUsage[imitate::kMappableDeviceHeap], 200 * kMiB);
  EXPECT_EQ(budget.heapBudget[imitate::kDeviceHeap], kMiB);
  EXPECT_EQ(vulkan.allocate(2 * kMiB, vulkan.typeWith(kLocal)).result, VK_ERROR_OUT_OF_DEVICE_MEMORY);
  imitate::liftHeapLimits();
  EXPECT_EQ(vulkan.allocate(2 * kMiB, vulkan.typeWith(kLocal)).result, VK_SUCCESS);
}

TEST_F(Imitation, DiscreteCatchesAnAllocationForEachBuffer) {
  PlainVulkan vulkan("discrete");
  for (int i = 0; i < 4096; ++i) ASSERT_EQ(vulkan.allocate(64, 0).result, VK_SUCCESS);
  EXPECT_EQ(vulkan.allocate(64, 0).result, VK_ERROR_TOO_MANY_OBJECTS);
  EXPECT_EQ(imitate::holdings().objects.at("Memory"), 4096);
}

TEST_F(Imitation, DiscreteCatchesRelyingOnPushDescriptors) {
  EXPECT_TRUE(PlainVulkan("integrated").hasExtension(VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME));
  EXPECT_FALSE(PlainVulkan("discrete").hasExtension(VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME));
  EXPECT_THROW(PlainVulkan("discrete", {VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME}), std::runtime_error);
}

TEST_F(Imitation, NoncoherentCatchesAMissingFlush) {
  PlainVulkan vulkan("noncoherent");
  const PlainBuffer source = vulkan.allocate(kPage, vulkan.typeWith(kLocal | kVisible | kCached));
  *vulkan.map(source) = 7;
  EXPECT_NE(readOnDevice(vulkan, source), 7u);
  VkMappedMemoryRange range = {.sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE, .memory = source.memory, .size = 4};
  vkFlushMappedMemoryRanges(vulkan.device, 1, &range);
  EXPECT_EQ(mistakes(), 1u) << "Four bytes are not a whole atom.";
  range.size = 128;
  vkFlushMappedMemoryRanges(vulkan.device, 1, &range);
  EXPECT_EQ(readOnDevice(vulkan, source), 7u);
}

TEST_F(Imitation, NoncoherentCatchesAMissingInvalidate) {
  const Pages pages(kPage);
  pages.write({7});
  PlainVulkan vulkan("noncoherent");
  const PlainBuffer result = vulkan.allocate(kPage, vulkan.typeWith(kLocal | kVisible | kCached));
  const uint32_t* word = vulkan.map(result);
  vulkan.copyWord(vulkan.importPointer(pages.data(), kPage), result);
  vkDeviceWaitIdle(vulkan.device);
  EXPECT_NE(*word, 7u);
  const VkMappedMemoryRange range = {VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE, nullptr, result.memory, 0, VK_WHOLE_SIZE};
  vkInvalidateMappedMemoryRanges(vulkan.device, 1, &range);
  EXPECT_EQ(*word, 7u);
}

TEST_F(Imitation, AmdLosesTheDeviceForAnyImportButPrivateAnonymousMemory) {
  const TempFile file(kPage);
  const Pages anonymous(kPage), shared(kPage, kReadWrite, MAP_SHARED | MAP_ANONYMOUS),
      privateFile(kPage, kReadWrite, MAP_PRIVATE, file.fd()), readOnlyFile(kPage, PROT_READ, MAP_SHARED, file.fd());
  anonymous.write({7});
  for (const Pages* forbidden : {&shared, &privateFile, &readOnlyFile}) {
    PlainVulkan vulkan("amd");
    const PlainBuffer allowed = vulkan.importPointer(anonymous.data(), kPage);
    EXPECT_EQ(readOnDevice(vulkan, allowed), 7u);
    EXPECT_EQ(vulkan.importPointer(forbidden->data(), kPage).result, VK_ERROR_INVALID_EXTERNAL_HANDLE);
    EXPECT_EQ(readOnDevice(vulkan, allowed), std::nullopt);
    EXPECT_EQ(vkDeviceWaitIdle(vulkan.device), VK_ERROR_DEVICE_LOST);
  }
}

TEST_F(Imitation, PinForWritePassesABadImportAndFailsTheSubmit) {
  const TempFile file(kPage);
  const Pages readOnly(kPage, PROT_READ), onDisk(kPage, kReadWrite, MAP_SHARED, file.fd()),
      shared(kPage, kReadWrite, MAP_SHARED | MAP_ANONYMOUS);
  shared.write({7});
  for (const Pages* forbidden : {&readOnly, &onDisk}) {
    if (forbidden == &onDisk && !file.isOnDisk()) continue;
    PlainVulkan vulkan("pin-for-write");
    EXPECT_EQ(readOnDevice(vulkan, vulkan.importPointer(shared.data(), kPage)), 7u);
    const PlainBuffer late = vulkan.importPointer(forbidden->data(), kPage);
    ASSERT_EQ(late.result, VK_SUCCESS);
    EXPECT_EQ(readOnDevice(vulkan, late), std::nullopt);
  }
  EXPECT_EQ(PlainVulkan("discrete").importPointer(readOnly.data(), kPage).result, VK_ERROR_INVALID_EXTERNAL_HANDLE);
}

TEST_F(Imitation, PinForWriteCopiesAPrivateFileMapping) {
  for (const bool pins : {false, true}) {
    const TempFile file(Words(kPage / 4, 7));
    const Pages pages(kPage, kReadWrite, MAP_PRIVATE, file.fd());
    PlainVulkan vulkan(pins ? "pin-for-write" : "");
    const PlainBuffer imported = vulkan.importPointer(pages.data(), kPage);
    file.write(0, {8});
    EXPECT_EQ(readOnDevice(vulkan, imported), pins ? 7u : 8u);
    EXPECT_EQ(imitate::history().bytesCopiedByPinning, pins ? kPage : 0);
  }
}

TEST_F(Imitation, OnlyTheNthCallRunsOutOfMemory) {
  PlainVulkan vulkan("integrated");
  // An allocation, a buffer and a binding come first.
  imitate::failCall(4, imitate::Failure::OutOfMemory);
  EXPECT_EQ(vulkan.allocate(kPage, 0).result, VK_SUCCESS);
  EXPECT_EQ(vulkan.allocate(kPage, 0).result, VK_ERROR_OUT_OF_DEVICE_MEMORY);
  EXPECT_EQ(vulkan.allocate(kPage, 0).result, VK_SUCCESS);
  EXPECT_EQ(imitate::history().failedCall, "vkAllocateMemory");
}

TEST_F(Imitation, TheVariableCanNameTheCallThatLosesTheDevice) {
  // vkCreateDevice is the first that can.
  PlainVulkan vulkan("integrated,device-lost=3");
  const PlainBuffer from = vulkan.allocate(kPage, 0), to = vulkan.allocate(kPage, 0);
  EXPECT_EQ(vulkan.copyWord(from, to), VK_SUCCESS);
  EXPECT_EQ(vulkan.copyWord(from, to), VK_ERROR_DEVICE_LOST);
  EXPECT_EQ(vulkan.copyWord(from, to), VK_ERROR_DEVICE_LOST);
}

int exportSyncFD(const PlainVulkan& vulkan, VkSemaphore semaphore) {
  const VkSemaphoreGetFdInfoKHR info = {VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR, nullptr, semaphore,
                                        VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT};
  int fd = -2;
  vulkan.function<PFN_vkGetSemaphoreFdKHR>("vkGetSemaphoreFdKHR")(vulkan.device, &info, &fd);
  return fd;
}

TEST_F(Imitation, ASyncFDHoldsWorkBackAndAnotherTellsOfItsEnd) {
  const Pages from(kPage), to(kPage);
  PlainVulkan vulkan("integrated,sync-fd", {VK_KHR_EXTERNAL_SEMAPHORE_FD_EXTENSION_NAME});
  VkSemaphore before = vulkan.createSyncFDSemaphore(), after = vulkan.createSyncFDSemaphore();
  EXPECT_EQ(exportSyncFD(vulkan, after), -2) << "No submit signals it yet.";

  const int start = imitate::createSyncFD();
  const TempFile notASyncFD;
  const auto import = [&](int fd, VkSemaphoreImportFlags flags) {
    const VkImportSemaphoreFdInfoKHR info = {VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR, nullptr, before, flags,
                                             VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT,  fd};
    return vulkan.function<PFN_vkImportSemaphoreFdKHR>("vkImportSemaphoreFdKHR")(vulkan.device, &info);
  };
  EXPECT_EQ(import(start, 0), VK_ERROR_INVALID_EXTERNAL_HANDLE);
  EXPECT_EQ(import(notASyncFD.fd(), VK_SEMAPHORE_IMPORT_TEMPORARY_BIT), VK_ERROR_INVALID_EXTERNAL_HANDLE);
  ASSERT_EQ(import(dup(start), VK_SEMAPHORE_IMPORT_TEMPORARY_BIT), VK_SUCCESS);

  const PlainBuffer source = vulkan.importPointer(from.data(), kPage), result = vulkan.importPointer(to.data(), kPage);
  vulkan.copyWord(source, result, before, after);
  const int end = exportSyncFD(vulkan, after);
  EXPECT_FALSE(imitate::waitForSyncFD(end, 30));
  from.write({7});
  imitate::signalSyncFD(start);
  EXPECT_TRUE(imitate::waitForSyncFD(end, kPatienceMS));
  EXPECT_EQ(to.data()[0], 7u);

  vulkan.copyWord(source, result, VK_NULL_HANDLE, after);
  vkDeviceWaitIdle(vulkan.device);
  EXPECT_EQ(exportSyncFD(vulkan, after), -1);
  close(start);
  close(end);
}

TEST_F(Imitation, HeldWorkStartsOnReleaseAndALossEndsIt) {
  const Pages from(kPage), to(kPage);
  PlainVulkan vulkan("");
  const PlainBuffer source = vulkan.importPointer(from.data(), kPage), result = vulkan.importPointer(to.data(), kPage);
  imitate::holdQueues();
  vulkan.copyWord(source, result);
  usleep(30'000);
  from.write({7});
  imitate::releaseQueues();
  EXPECT_EQ(vkDeviceWaitIdle(vulkan.device), VK_SUCCESS);
  EXPECT_EQ(to.data()[0], 7u);

  imitate::holdQueues();
  vulkan.copyWord(source, result);
  imitate::failCall(1, imitate::Failure::DeviceLost);
  EXPECT_EQ(vkDeviceWaitIdle(vulkan.device), VK_ERROR_DEVICE_LOST);
  imitate::releaseQueues();
}

TEST_F(Imitation, ADmaBufIsSharedAndOtherDescriptorsAreRefused) {
  PlainVulkan vulkan("integrated,dma-buf",
                     {VK_KHR_EXTERNAL_MEMORY_FD_EXTENSION_NAME, VK_EXT_EXTERNAL_MEMORY_DMA_BUF_EXTENSION_NAME});
  const auto import = [&](int fd, VkDeviceSize size) {
    const VkImportMemoryFdInfoKHR info = {VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR, nullptr,
                                          VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT, fd};
    return vulkan.allocate(size, 0, &info, info.handleType);
  };
  const int fd = imitate::createDmaBuf(kPage);
  const Pages pages(kPage, kReadWrite, MAP_SHARED, fd);
  EXPECT_EQ(import(TempFile(kPage).fd(), kPage).result, VK_ERROR_INVALID_EXTERNAL_HANDLE);
  EXPECT_EQ(import(fd, 2 * kPage).result, VK_ERROR_INVALID_EXTERNAL_HANDLE);
  const PlainBuffer imported = import(fd, kPage);
  EXPECT_EQ(fcntl(fd, F_GETFD), -1) << "A successful import takes the descriptor.";
  pages.write({7});
  EXPECT_EQ(readOnDevice(vulkan, imported), 7u);
}

TEST_F(Imitation, ThePipelineCacheHitsAndCatchesCorruptData) {
  const PlainVulkan vulkan("pipeline-cache");
  const auto compileWith = [&](const std::string& data) {
    const VkPipelineCacheCreateInfo info = {VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO, nullptr, 0, data.size(),
                                            data.data()};
    VkPipelineCache cache = VK_NULL_HANDLE;
    EXPECT_EQ(vkCreatePipelineCache(vulkan.device, &info, nullptr, &cache), VK_SUCCESS);
    EXPECT_EQ(vulkan.compileEmptyKernel(cache), VK_SUCCESS);
    std::string saved(256, 0);
    size_t size = saved.size();
    EXPECT_EQ(vkGetPipelineCacheData(vulkan.device, cache, &size, saved.data()), VK_SUCCESS);
    vkDestroyPipelineCache(vulkan.device, cache, nullptr);
    return saved.substr(0, size);
  };
  std::string data = compileWith("");
  EXPECT_EQ(imitate::history().pipelineCacheHits, 0u);
  compileWith(data);
  EXPECT_EQ(imitate::history().pipelineCacheHits, 1u);
  EXPECT_EQ(mistakes(), 0u);
  data[33] ^= 1;
  compileWith(data);
  EXPECT_EQ(imitate::history().pipelineCacheHits, 1u);
  EXPECT_EQ(mistakes(), 1u);
}

}  // namespace
}  // namespace situ::test
