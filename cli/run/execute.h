// The part of `situ run` that uses the device.
#pragma once

#include "kernel.h"
#include "run/job.h"

namespace situ::cli {

struct Execution {
  std::string deviceName;
  uint64_t copiedBytes = 0;
};

// On return, the kernel's writes are in the variables' files.
Execution execute(const Kernel& kernel, const Job& job, bool showProgress);

}  // namespace situ::cli
