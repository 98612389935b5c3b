// What sharing needs from the system and no device: timelines, memfds, sockets and child processes.
#pragma once

#include <situ/socket.h>
#include <situ/timeline.h>
#include <sys/types.h>

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "support/host.h"

namespace situ::test {

// A wait between processes that lasts this long is taken for a hang.
constexpr std::chrono::seconds kHangTime{60};
constexpr uint64_t kHangNS = std::chrono::nanoseconds(kHangTime).count();

class Timeline {
 public:
  // Both throw on failure.
  Timeline() : Timeline(situTimelineCreate()) {}
  explicit Timeline(int fd) : Timeline(situTimelineOpen(fd)) {}

  SituTimeline get() const { return handle_.get(); }
  int fd() const { return situTimelineGetFD(get()); }
  uint64_t value() const { return situTimelineGetValue(get()); }
  bool signal(uint64_t value) const { return situTimelineSignal(get(), value) == SituTimelineStatus_Success; }
  bool becomeSignaller() const { return situTimelineBecomeSignaller(get()) == SituTimelineStatus_Success; }
  SituTimelineStatus wait(uint64_t value) const { return situTimelineWait(get(), value, kHangNS); }
  SituTimelineStatus poll(uint64_t value) const { return situTimelineWait(get(), value, 0); }
  void release() { handle_.reset(); }

 private:
  explicit Timeline(SituTimeline handle);

  std::unique_ptr<SituTimelineImpl, void (*)(SituTimeline)> handle_;
};

UniqueFD makeMemfd(uint64_t size, int seals = F_SEAL_SHRINK);
// Another open file description of the same file.
UniqueFD reopen(int fd, int flags);
// A number that no descriptor has, and none will get during a test.
int closedDescriptor();
Words readWords(int fd, uint64_t offset, size_t count);
void writeWords(int fd, uint64_t offset, const Words& words);
bool isSameFile(int a, int b);

struct SocketPair {
  explicit SocketPair(int type = SOCK_SEQPACKET);

  UniqueFD near, far;
};

// Lets this process open only `spare` more descriptors, for as long as the object lives.
class DescriptorShortage {
 public:
  explicit DescriptorShortage(int spare);
  DescriptorShortage(const DescriptorShortage&) = delete;
  DescriptorShortage& operator=(const DescriptorShortage&) = delete;
  ~DescriptorShortage();

 private:
  uint64_t limitBefore_;
  std::vector<UniqueFD> fillers_;
};

// Asks again and again, until it has slept for `patience`.
bool eventually(const std::function<bool()>& holds, std::chrono::seconds patience = kHangTime);

// A forked process, which never outlives this object. It must not use a device of its parent.
class Child {
 public:
  static constexpr int kHung = -1;

  // The body gives the exit code.
  explicit Child(const std::function<int()>& body);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() { kill(); }

  // The exit code, 128 plus the signal, or kHung.
  int join(std::chrono::seconds patience = kHangTime);
  // As join, after SIGKILL.
  int kill();
  pid_t pid() const { return pid_; }

 private:
  bool reap(int options);

  pid_t pid_;
  int status_ = kHung;
};

// Takes the signaller's role in a child, which does `work` and then lives until it is killed. Returns after `work`.
std::unique_ptr<Child> startSignaller(const Timeline& timeline, const std::function<void()>& work = {});

}  // namespace situ::test
