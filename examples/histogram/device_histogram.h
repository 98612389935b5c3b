// Counts the bytes of a file on the device, a window at a time.
#pragma once

#include <array>
#include <cstdint>

// The two ways differ only in how a window reaches the kernel.
enum class Way { InPlace, Upload };

using Histogram = std::array<uint64_t, 256>;

constexpr uint64_t kWindowBytes = 32 << 20;

struct Measurement {
  Histogram counts;
  // From the first window to the last count. Starting the device and compiling the kernel come before.
  double seconds;
  // The part of that which this thread spent on giving windows to the device.
  double loadingSeconds;
  uint64_t copiedBytes;
  // The most that the process's anonymous and shared memory grew. The page cache is not part of it.
  uint64_t extraMemory;
  char device[256];
  bool deviceIsCpu;
};

// Prints the reason and ends the process if it fails.
Measurement countOnDevice(int fd, uint64_t size, Way way);
