// Submits with imports and fences, over and over, hold no more memory, descriptors, mappings or threads as they go.
#include <malloc.h>
#include <situ/file.h>

#include "device/sharing.h"

namespace situ::test {
namespace {

struct Footprint {
  static Footprint measure() {
    const struct mallinfo2 heap = mallinfo2();
    return {heap.uordblks + heap.hblkhd, processBytes("RssAnon"), openDescriptorCount(), mappingCount(""),
            threadCount()};
  }

  uint64_t heapBytes;
  uint64_t residentBytes;
  size_t descriptors;
  size_t mappings;
  size_t threads;
};

class Soak : public DeviceTest {
 protected:
  static constexpr uint32_t kSubmitsPerRound = 4;

  Soak() {
    useOwnDevice({.features = {{Feature::HostMappedPointer, Feature::SituSharedBufferMemoryHostFD,
                                Feature::SituSharedFenceHostTimeline}}});
  }

  // Adds one to the host's pages, to the shared pages and to a buffer, and imports everything anew to do so.
  void playRound(const wgpu::ComputePipeline& increment, const wgpu::Buffer& total) {
    submit(encodeDispatch(increment, {wrapPointer(pages.data(), kPage, kDataUsage, &disposals)}));

    const wgpu::SharedBufferMemory memory = importHostFD(device, shared.fd, kPage);
    const wgpu::Buffer buffer = memory.CreateBuffer();
    EXPECT_TRUE(beginAccess(memory, buffer, importTimeline(device, timeline), ++rounds));
    submit(encodeDispatch(increment, {buffer}));
    EXPECT_TRUE(endAccess(memory, buffer));
    situTimelineSignal(timeline.get(), rounds);

    const wgpu::Buffer scratch = createBuffer(8 + rounds % 61 * 256);
    write(scratch, 0, {rounds});
    submit(encodeCopy(CreateBufferFromFile(device, file.path()), 0, scratch, 4, 4));
    submit(encodeDispatch(increment, {total}));
    // The next round's import of the shared pages is another memory object, which only a wait orders after this one.
    finish();
    if (rounds % 64 == 0) {
      EXPECT_WORDS(read(scratch, 0, 8), {rounds, 7});
    }
  }

  const Pages pages{kPage};
  const SharedPages shared{kPage};
  const TempFile file{Words{7}};
  const Timeline timeline = createTimeline();
  uint32_t rounds = 0;
  int disposals = 0;
};

TEST_F(Soak, TheFootprintStaysFlat) {
  const char* given = std::getenv("SITU_SOAK_SUBMITS");
  const uint64_t submits = given ? std::stoull(given) : 12'000;
  const wgpu::ComputePipeline increment = createPipeline(kIncrementKernel);
  const wgpu::Buffer total = createBuffer(4);

  std::vector<Footprint> tenths;
  tenths.reserve(10);
  std::printf("%10s %12s %12s %12s %9s %8s\n", "submits", "heap", "RssAnon", "descriptors", "mappings", "threads");
  for (uint64_t tenth = 1; tenth <= 10 && !HasFailure(); ++tenth) {
    while (rounds * kSubmitsPerRound < submits * tenth / 10) playRound(increment, total);
    finish();
    const Footprint now = tenths.emplace_back(Footprint::measure());
    std::printf("%10u %12lu %12lu %12zu %9zu %8zu\n", rounds * kSubmitsPerRound, now.heapBytes, now.residentBytes,
                now.descriptors, now.mappings, now.threads);
  }
  EXPECT_WORDS(read(total), {rounds});
  EXPECT_WORDS((Words{pages.data()[0], shared.data()[0], static_cast<uint32_t>(disposals)}), Words(3, rounds));

  // Pools have filled by the second tenth. The smallest leak in each round, 32 bytes, would pass this bound.
  const Footprint &early = tenths.at(1), &last = tenths.back();
  EXPECT_LE(last.heapBytes, early.heapBytes + 64 * kKiB);
  EXPECT_LE(last.residentBytes, early.residentBytes + 4 * kMiB);
  EXPECT_EQ(last.descriptors, early.descriptors);
  EXPECT_LE(last.mappings, early.mappings + 8);
  EXPECT_EQ(last.threads, early.threads);
}

}  // namespace
}  // namespace situ::test
