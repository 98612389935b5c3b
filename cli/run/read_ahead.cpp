#include "run/read_ahead.h"

#include <fcntl.h>
#include <sys/sendfile.h>

#include <algorithm>

namespace situ::cli {
namespace {

constexpr uint64_t kReadStepBytes = 8 << 20;
constexpr uint64_t kReadLeadBytes = 128 << 20;
// The disk does not rest while the driver loads, and keeps the lead that it gains. Only a fast one comes this far.
constexpr uint64_t kMaxReadLeadBytes = 1 << 30;

// Sending to /dev/null is a read that copies nothing. Unlike POSIX_FADV_WILLNEED it is not cut short at the disk's
// read-ahead size, fills the cache with large pages, and returns when the data is there.
void cacheRange(const File& file, const File& null, uint64_t offset, uint64_t size) {
  auto position = static_cast<off_t>(offset);
  while (size > 0) {
    const ssize_t count = sendfile(null.fd(), file.fd(), &position, size);
    if (count <= 0) return;
    size -= count;
  }
}

}  // namespace

ReadAhead::ReadAhead(const Job& job) {
  uint64_t elementBytes = 0;
  for (const Variable& variable : job.variables) {
    if (!variable.request.isWindowed || !variable.input) continue;
    inputs_.push_back(&variable);
    elementBytes += variable.request.elements.stride;
    posix_fadvise(variable.file()->fd(), 0, 0, POSIX_FADV_SEQUENTIAL);
  }
  if (elementBytes == 0) {
    done_ = job.eachCount;
    return;
  }
  lead_ = kReadLeadBytes / elementBytes;
  maxLead_ = kMaxReadLeadBytes / elementBytes;
  thread_ = std::thread(&ReadAhead::readAll, this, job.eachCount, std::max<uint64_t>(kReadStepBytes / elementBytes, 1));
}

ReadAhead::~ReadAhead() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_all();
  if (thread_.joinable()) thread_.join();
}

void ReadAhead::waitFor(uint64_t end) {
  std::unique_lock lock(mutex_);
  needed_ = end;
  changed_.notify_all();
  changed_.wait(lock, [&] { return done_ >= end; });
}

void ReadAhead::readAll(uint64_t total, uint64_t step) {
  const File null(open("/dev/null", O_WRONLY), "/dev/null");
  for (uint64_t start = 0; start < total; start += step) {
    const uint64_t count = std::min(step, total - start);
    for (const Variable* input : inputs_) {
      const uint64_t stride = input->request.elements.stride;
      cacheRange(*input->file(), null, input->offset + start * stride, count * stride);
    }
    std::unique_lock lock(mutex_);
    done_ = start + count;
    if (needed_ == 0) lead_ = std::clamp(done_ + 1, lead_, maxLead_);
    changed_.notify_all();
    changed_.wait(lock, [&] { return stopping_ || done_ < needed_ + lead_; });
    if (stopping_) return;
  }
}

}  // namespace situ::cli
