// Buffers over files.
#include <fcntl.h>
#include <situ/file.h>
#include <sys/stat.h>

#include "device/fixture.h"

namespace situ::test {
namespace {

constexpr wgpu::SituFileAccess kWritable = wgpu::SituFileAccess::ReadWrite;

class File : public WatchedTest {
 protected:
  // A discrete GPU then has to stream even a small file.
  File() { imitate::leaveRoom(imitate::kMappableDeviceHeap, 0); }

  wgpu::Buffer open(const FileOptions& options = {}) const {
    return CreateBufferFromFile(device, file.path(), options);
  }

  wgpu::Buffer import(int fd, uint64_t size = wgpu::kWholeSize, wgpu::SituFileAccess access = {}) const {
    wgpu::SituBufferFileDescriptor source;
    source.fd = fd;
    source.access = access;
    const wgpu::BufferDescriptor descriptor{.nextInChain = &source, .usage = Usage::CopySrc, .size = size};
    return device.CreateBuffer(&descriptor);
  }

  // Three pages and a part.
  const Words words = pattern(kPage * 3 / 4 + 25);
  const TempFile file{words};
};

TEST_F(File, IsMappedWhereTheDriverAllowsAndCopiedElsewhere) {
  const wgpu::Buffer buffer = open(), result = createBuffer(words.size() * 4);
  EXPECT_EQ(buffer.GetSize(), words.size() * 4);
  run(kCopyKernel, {buffer, result}, words.size());
  finish();
  const Backing backing = buffer.SituGetBacking();
  EXPECT_EQ(backing, onSoftwareDriver()  ? Backing::MappedFile
                     : onUnifiedMemory() ? Backing::CopiedFile
                                         : Backing::StreamedFile);
  EXPECT_EQ(imitate::history().bytesCopiedByCommands != 0, backing == Backing::StreamedFile);
  EXPECT_WORDS(read(result), words);

  file.write(0, {7});
  EXPECT_WORDS(read(buffer, 0, 4), {backing == Backing::MappedFile ? 7 : words[0]});
}

TEST_F(File, AnyOffsetAndSizeGiveThoseBytes) {
  const std::string bytes = readFile(file.path());
  const wgpu::ComputePipeline copy = createPipeline(kCopyKernel);
  const size_t offsets[] = {0, 1, 4, 6, 256, kPage - 4, kPage, kPage + 512, 3 * kPage + 3};
  for (const size_t offset : offsets) {
    for (const uint64_t size : {uint64_t{8}, (bytes.size() - offset) / 4 * 4}) {
      SCOPED_TRACE(testing::Message() << size << " bytes at " << offset);
      Words expected(size / 4);
      bytes.copy(reinterpret_cast<char*>(expected.data()), size, offset);
      const wgpu::Buffer buffer = open({.offset = offset, .size = size}), result = createBuffer(size);
      submit(encodeDispatch(copy, {buffer, result}, expected.size()));
      EXPECT_WORDS(read(result), expected);
      EXPECT_WORDS(read(buffer), expected);
      if (onSoftwareDriver() && offset % 256 == 0) {
        EXPECT_EQ(buffer.SituGetBacking(), Backing::MappedFile);
      }
    }
  }
}

TEST_F(File, TheSizeMayPassTheEndOnlyToRoundUpToAWord) {
  writeFile(file.path(), "\x01\x02\x03\x04\x05");
  EXPECT_EQ(open().GetSize(), 5u);
  EXPECT_WORDS(read(open({.size = 8})), {0x04030201, 5});
  EXPECT_INVALID_SAYING("end of the file.* 5", open({.size = 12}));
  EXPECT_INVALID_SAYING("end of the file.* 5", open({.offset = 8}));
  EXPECT_INVALID(open({.offset = UINT64_MAX - 3, .size = 8}));

  const wgpu::Buffer padded = open({.usage = kDataUsage, .size = 8, .access = kWritable});
  write(padded, 4, {0x09090909});
  EXPECT_TRUE(padded.SituFlush());
  EXPECT_EQ(readFile(file.path()), "\x01\x02\x03\x04\x09");
}

TEST_F(File, AnEmptyFileGivesAnEmptyBuffer) {
  writeFile(file.path(), "");
  EXPECT_VALID(EXPECT_EQ(open().GetSize(), 0u));
}

TEST_F(File, NeedsNoFeatureAndOwnsItsDescriptorAndMapping) {
  useOwnDevice({.features = std::vector<Feature>()});
  const size_t descriptors = openDescriptorCount();
  const int fd = ::open(file.path().c_str(), O_RDONLY);
  ASSERT_EQ(lseek(fd, 12, SEEK_SET), 12);
  wgpu::Buffer buffer = import(fd);
  EXPECT_EQ(lseek(fd, 0, SEEK_CUR), 12) << "The caller's position must stay.";
  close(fd);
  EXPECT_WORDS(read(buffer), words);
  EXPECT_EQ(buffer.SituGetBacking() == Backing::MappedFile, onSoftwareDriver());
  buffer = nullptr;
  finish();
  EXPECT_EQ(mappingCount(file.path()), 0u);
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

TEST_F(File, ABadDescriptorOrPathGivesAnErrorThatNamesTheCause) {
  const TempFolder folder;
  const std::string pipe = folder.path() + "/pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const size_t descriptors = openDescriptorCount();
  EXPECT_INVALID_SAYING("absent.bin.*No such file", CreateBufferFromFile(device, folder.path() + "/absent.bin"));
  EXPECT_INVALID_SAYING("directory|folder", CreateBufferFromFile(device, folder.path()));
  EXPECT_INVALID_SAYING("pipe.*pipe", CreateBufferFromFile(device, pipe));

  const int readOnly = ::open(file.path().c_str(), O_RDONLY), writeOnly = ::open(file.path().c_str(), O_WRONLY);
  EXPECT_INVALID_SAYING("writ", import(readOnly, 16, kWritable));
  EXPECT_INVALID_SAYING("read", import(writeOnly));
  EXPECT_INVALID_SAYING("access", import(readOnly, 16, static_cast<wgpu::SituFileAccess>(9)));
  close(readOnly);
  close(writeOnly);
  EXPECT_INVALID_SAYING("descriptor", EXPECT_EQ(import(readOnly).SituGetBacking(), Backing::Invalid));
  EXPECT_INVALID_SAYING("descriptor|fd", import(-1));
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

TEST_F(File, TheDevicesLargestBufferSizeApplies) {
  const TempFile sparse(limits().maxBufferSize + kPage);
  EXPECT_INVALID_SAYING("maxBufferSize", import(sparse.fd()));
  EXPECT_WORDS(read(CreateBufferFromFile(device, sparse.path(), {.offset = limits().maxBufferSize})), Words(kPage / 4));
}

TEST_F(File, AnOffsetPastFourGiBIsNotCutShort) {
  file.write(5 * kGiB, {1, 2});
  const wgpu::Buffer buffer = open({.usage = kDataUsage, .offset = 5 * kGiB, .access = kWritable});
  run(kIncrementKernel, {buffer}, 2);
  EXPECT_TRUE(buffer.SituFlush());
  EXPECT_WORDS(read(open({.offset = 5 * kGiB})), {2, 3});
}

TEST_F(File, ReadAccessRefusesEveryWriteWhateverTheBacking) {
  EXPECT_INVALID_SAYING("read-only|ReadWrite", run(kIncrementKernel, {open()}));
  EXPECT_INVALID_SAYING("read-only|ReadWrite", write(open({.usage = kDataUsage}), 0, {1}));
  EXPECT_INVALID_SAYING("read-only|ReadWrite", submit(encodeClear(open({.usage = kDataUsage}))));
  finish();
  EXPECT_WORDS(file.words(), words);
}

TEST_F(File, CannotBeMapped) {
  EXPECT_INVALID_SAYING("map", map(open({.usage = Usage::MapRead}), MapMode::Read));
  wgpu::SituBufferFileDescriptor source;
  source.fd = file.fd();
  const wgpu::BufferDescriptor descriptor{
      .nextInChain = &source, .usage = Usage::CopySrc, .size = 16, .mappedAtCreation = true};
  EXPECT_INVALID_SAYING("mappedAtCreation", device.CreateBuffer(&descriptor));
}

TEST_F(File, FlushWaitsForTheWorkAndPutsItsWritesInTheFile) {
  const wgpu::Buffer buffer = open({.usage = kDataUsage, .offset = 256, .size = 2 * kPage, .access = kWritable});
  Words expected = words;
  run(kIncrementKernel, {{buffer, 256, 8}}, 2);
  ++expected[128], ++expected[129];
  write(buffer, kPage, {7});
  expected[64 + kPage / 4] = 7;
  finish();
  EXPECT_WORDS(file.words(), buffer.SituGetBacking() == Backing::MappedFile ? expected : words);

  submit(encodeClear(buffer, 4, 4));
  expected[65] = 0;
  EXPECT_TRUE(buffer.SituFlush());
  EXPECT_WORDS(file.words(), expected);

  // Bytes that the device has not written since are not written again.
  file.write(256 + kPage, {8});
  EXPECT_TRUE(buffer.SituFlush());
  EXPECT_EQ(file.words()[64 + kPage / 4], 8u);
}

TEST_F(File, FlushKeepsWhatOthersWroteBetweenTheDevicesWrites) {
  const wgpu::Buffer buffer = open({.usage = kDataUsage, .access = kWritable});
  Words expected = words;
  // Out of order, with ranges that touch, overlap and swallow others.
  for (const auto& [first, count] : {std::pair{900, 2}, {10, 1}, {12, 1}, {11, 1}, {500, 1}, {499, 4}, {901, 3}}) {
    write(buffer, uint64_t{4} * first, Words(count, first));
    std::fill_n(expected.begin() + first, count, first);
  }
  finish();
  for (const uint64_t index : {9, 13, 498, 503, 899, 904}) {
    file.write(4 * index, {1});
    expected[index] = 1;
  }
  EXPECT_TRUE(buffer.SituFlush());
  EXPECT_WORDS(file.words(), expected);
}

TEST_F(File, FlushFailsForABufferThatCannotBeWrittenBack) {
  const wgpu::Buffer buffer = open({.usage = kDataUsage, .access = kWritable});
  buffer.Destroy();
  EXPECT_INVALID_SAYING("destroyed", EXPECT_FALSE(buffer.SituFlush()));
  EXPECT_INVALID_SAYING("file", EXPECT_FALSE(createBuffer(16).SituFlush()));
}

TEST_F(File, DemandingNoCopyGivesAMappingOrTheReason) {
  if (onSoftwareDriver()) {
    EXPECT_EQ(open({.requireZeroCopy = true}).SituGetBacking(), Backing::MappedFile);
    EXPECT_EQ(open({.usage = Usage::CopySrc, .offset = 4, .requireZeroCopy = true}).SituGetBacking(),
              Backing::MappedFile);
    EXPECT_INVALID_SAYING("offset", open({.offset = 4, .requireZeroCopy = true}));
  } else {
    EXPECT_INVALID_SAYING("without a copy.*(pin|anonymous)", open({.requireZeroCopy = true}));
  }
  EXPECT_WORDS(read(open()), words);
}

TEST_F(File, SharedMemoryIsUsedInPlaceUnlessADiscreteGPUWouldReadItAgainAndAgain) {
  const int memory = memfd_create("file", MFD_CLOEXEC);
  ASSERT_EQ(::write(memory, words.data(), words.size() * 4), static_cast<ssize_t>(words.size() * 4));
  const auto isMapped = [&](FileOptions options) {
    options.access = kWritable;
    const wgpu::Buffer buffer = CreateBufferFromFile(device, "/proc/self/fd/" + std::to_string(memory), options);
    EXPECT_WORDS(read(buffer), words);
    return buffer.SituGetBacking() == Backing::MappedFile;
  };
  const bool importable = driverImports(wgpu::SituMemoryKind::SharedMemory);
  EXPECT_EQ(isMapped({}), importable && onUnifiedMemory());
  EXPECT_EQ(isMapped({.singlePass = true}), importable);
  EXPECT_TRUE(!importable || isMapped({.requireZeroCopy = true}));
  close(memory);
}

TEST_F(File, PagesStayLockedForAsLongAsTheBufferLives) {
  if (kSanitized) GTEST_SKIP() << "The sanitizer makes mlock do nothing.";
  const uint64_t before = processBytes("VmLck");
  const wgpu::Buffer buffer = open({.lockPages = true});
  EXPECT_EQ(processBytes("VmLck") - before, onSoftwareDriver() ? 4 * kPage : 0);
  EXPECT_WORDS(read(buffer), words);
  buffer.Destroy();
  finish();
  EXPECT_EQ(processBytes("VmLck"), before);
}

TEST_F(File, AMappingReadsNothingBeforeItIsUsed) {
  if (!onSoftwareDriver()) GTEST_SKIP() << "A GPU needs the bytes at once.";
  const TempFile large(512 * kMiB);
  large.write(512 * kMiB - 4, {7});
  const uint64_t before = processBytes("VmRSS");
  const wgpu::Buffer buffer = import(large.fd());
  EXPECT_LT(processBytes("VmRSS"), before + 16 * kMiB);
  EXPECT_WORDS(read(buffer, 512 * kMiB - 8), {0, 7});
}

}  // namespace
}  // namespace situ::test
