// Counts the bytes of a file on the device, in place and then by upload, and compares the two.
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include "device_histogram.h"

namespace {

// A short file is counted several times, and each way's best time is shown.
constexpr int kMostRounds = 5;
constexpr double kEnoughSeconds = 4;

std::string sizeText(double bytes) {
  const char* units[] = {"bytes", "KiB", "MiB", "GiB", "TiB"};
  size_t unit = 0;
  for (; bytes >= 1024 && unit + 1 < std::size(units); bytes /= 1024) ++unit;
  char text[32];
  std::snprintf(text, sizeof text, "%.*f %s", unit == 0 || bytes >= 100 ? 0 : 1, bytes, units[unit]);
  return text;
}

// This also brings the file into the page cache, so that neither way pays for the disk on behalf of the other.
Histogram countOnCpu(int fd) {
  Histogram counts{};
  std::vector<uint8_t> block(1 << 20);
  while (const ssize_t size = read(fd, block.data(), block.size())) {
    if (size < 0) throw std::runtime_error(std::strerror(errno));
    for (ssize_t i = 0; i < size; ++i) ++counts[block[i]];
  }
  return counts;
}

// Each run has a process of its own, so that it inherits no memory from the last.
Measurement measure(int fd, uint64_t size, Way way) {
  void* shared = mmap(nullptr, sizeof(Measurement), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  std::fflush(stdout);
  const pid_t child = shared == MAP_FAILED ? -1 : fork();
  if (child < 0) throw std::runtime_error(std::string("Cannot start a process: ") + std::strerror(errno));
  if (child == 0) {
    *static_cast<Measurement*>(shared) = countOnDevice(fd, size, way);
    std::exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  if (WIFSIGNALED(status)) {
    throw std::runtime_error(WTERMSIG(status) == SIGBUS ? "It shrank while it was read." : strsignal(WTERMSIG(status)));
  }
  if (status != 0) std::exit(1);
  const Measurement measurement = *static_cast<Measurement*>(shared);
  munmap(shared, sizeof(Measurement));
  return measurement;
}

void printRow(const char* name, const Measurement& run, uint64_t size) {
  std::printf("  %-9s %8.3f s %12s/s %8.3f s %12s %14s\n", name, run.seconds, sizeText(size / run.seconds).c_str(),
              run.loadingSeconds, sizeText(run.copiedBytes).c_str(), sizeText(run.extraMemory).c_str());
}

void printCommonest(const Histogram& counts, uint64_t size) {
  std::array<int, 256> values;
  std::iota(values.begin(), values.end(), 0);
  std::stable_sort(values.begin(), values.end(), [&](int a, int b) { return counts[a] > counts[b]; });
  double entropy = 0;
  for (const uint64_t count : counts) {
    if (count > 0) entropy += count * std::log2(static_cast<double>(size) / count) / size;
  }
  std::printf("Entropy is %.2f bits a byte. The commonest bytes:\n\n", entropy);
  for (int rank = 0; rank < 5 && counts[values[rank]] > 0; ++rank) {
    const uint64_t count = counts[values[rank]];
    const std::string bar(40 * count / counts[values[0]], '#');
    std::printf("  0x%02x %14s %5.1f%%  %s\n", values[rank], std::to_string(count).c_str(), 100.0 * count / size,
                bar.c_str());
  }
}

void compareWays(const char* path) {
  // Without O_NONBLOCK, a named pipe would keep us waiting.
  const int fd = open(path, O_RDONLY | O_NONBLOCK);
  struct stat status {};
  if (fd < 0 || fstat(fd, &status) != 0) throw std::runtime_error(std::strerror(errno));
  if (!S_ISREG(status.st_mode)) throw std::runtime_error("Only a regular file can be used in place.");
  const uint64_t size = status.st_size;
  std::printf("Counting the bytes of %s (%s)\n", path, sizeText(size).c_str());
  std::fflush(stdout);
  const Histogram expected = countOnCpu(fd);

  Measurement inPlace{}, upload{};
  int rounds = 0;
  for (double spent = 0; rounds < kMostRounds && spent < kEnoughSeconds; ++rounds) {
    for (const Way way : {Way::InPlace, Way::Upload}) {
      const Measurement run = measure(fd, size, way);
      if (run.counts != expected) throw std::runtime_error("The device's counts differ from the CPU's. Did it change?");
      Measurement& best = way == Way::InPlace ? inPlace : upload;
      if (rounds == 0 || run.seconds < best.seconds) best = run;
      spent += run.seconds;
    }
    // Starting a device again is not worth it for so little.
    if (size < (1 << 20)) spent = kEnoughSeconds;
  }

  std::printf("on %s\n\n  %-9s %10s %14s %10s %12s %14s\n", inPlace.device, "", "time", "speed", "loading", "copied",
              "extra memory");
  printRow("in place", inPlace, size);
  printRow("upload", upload, size);
  std::printf(
      "\nBest of %d. Both run one kernel on windows of %s; the upload copies each once and reuses two buffers.\n",
      rounds, sizeText(kWindowBytes).c_str());
  std::printf("Loading is the time spent on getting the windows to the device.%s\n",
              inPlace.deviceIsCpu ? " The rest is the kernel, here on the CPU." : "");
  if (inPlace.copiedBytes > 0) std::printf("This driver cannot use the file in place; `situ info` says why.\n");
  std::printf("Both results match a plain CPU loop. ");
  printCommonest(expected, size);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2 || argv[1][0] == '-') {
    std::fprintf(stderr, "usage: situ_histogram FILE\n");
    return 2;
  }
  try {
    compareWays(argv[1]);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "situ_histogram: %s: %s\n", argv[1], error.what());
    return 1;
  }
}
