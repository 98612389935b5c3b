#include "sharing/process.h"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <csignal>
#include <stdexcept>
#include <system_error>
#include <thread>

namespace situ::test {
namespace {

constexpr int kUnusedDescriptor = 900;

void mustSucceed(bool succeeded, const char* call) {
  if (!succeeded) throw std::system_error(errno, std::generic_category(), call);
}

uint64_t exchangeDescriptorLimit(uint64_t wanted) {
  rlimit limit = {};
  getrlimit(RLIMIT_NOFILE, &limit);
  const uint64_t before = std::exchange(limit.rlim_cur, wanted);
  setrlimit(RLIMIT_NOFILE, &limit);
  return before;
}

}  // namespace

Timeline::Timeline(SituTimeline handle) : handle_(handle, situTimelineRelease) {
  if (!handle) throw std::runtime_error(situTimelineGetLastError());
}

UniqueFD makeMemfd(uint64_t size, int seals) {
  UniqueFD fd(memfd_create("sharing-test", MFD_CLOEXEC | MFD_ALLOW_SEALING));
  mustSucceed(ftruncate(fd.Get(), static_cast<off_t>(size)) == 0 && fcntl(fd.Get(), F_ADD_SEALS, seals) == 0, "memfd");
  return fd;
}

UniqueFD reopen(int fd, int flags) {
  UniqueFD again(open(("/proc/self/fd/" + std::to_string(fd)).c_str(), flags | O_CLOEXEC));
  mustSucceed(again.Get() >= 0, "open");
  return again;
}

int closedDescriptor() {
  mustSucceed(fcntl(kUnusedDescriptor, F_GETFD) < 0, "finding a closed descriptor");
  return kUnusedDescriptor;
}

Words readWords(int fd, uint64_t offset, size_t count) {
  Words words(count);
  mustSucceed(pread(fd, words.data(), count * 4, static_cast<off_t>(offset)) == ssize_t(count * 4), "pread");
  return words;
}

void writeWords(int fd, uint64_t offset, const Words& words) {
  const size_t size = words.size() * 4;
  mustSucceed(pwrite(fd, words.data(), size, static_cast<off_t>(offset)) == ssize_t(size), "pwrite");
}

bool isSameFile(int a, int b) {
  struct stat first = {}, second = {};
  return fstat(a, &first) == 0 && fstat(b, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

SocketPair::SocketPair(int type) {
  int ends[2];
  mustSucceed(socketpair(AF_UNIX, type | SOCK_CLOEXEC, 0, ends) == 0, "socketpair");
  near = UniqueFD(ends[0]);
  far = UniqueFD(ends[1]);
}

DescriptorShortage::DescriptorShortage(int spare) : limitBefore_(exchangeDescriptorLimit(256)) {
  for (int fd = 0; (fd = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) >= 0;) fillers_.emplace_back(fd);
  fillers_.resize(fillers_.size() - spare);
}

DescriptorShortage::~DescriptorShortage() { exchangeDescriptorLimit(limitBefore_); }

bool eventually(const std::function<bool()>& holds, std::chrono::seconds patience) {
  // Counts its sleeps and ignores the clock, so that time for which the machine was suspended is not a hang.
  constexpr std::chrono::milliseconds kSleep{2};
  for (std::chrono::milliseconds slept{}; !holds(); slept += kSleep) {
    if (slept > patience) return false;
    std::this_thread::sleep_for(kSleep);
  }
  return true;
}

Child::Child(const std::function<int()>& body) : pid_(fork()) {
  mustSucceed(pid_ >= 0, "fork");
  if (pid_ > 0) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  // An exception that got out would have the child run the rest of the tests.
  try {
    _exit(body());
  } catch (...) {
    std::abort();
  }
}

int Child::join(std::chrono::seconds patience) {
  eventually([this] { return reap(WNOHANG); }, patience);
  return status_;
}

int Child::kill() {
  if (status_ == kHung) ::kill(pid_, SIGKILL);
  reap(0);
  return status_;
}

bool Child::reap(int options) {
  if (int status = 0; status_ == kHung && waitpid(pid_, &status, options) == pid_) {
    status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return status_ != kHung;
}

std::unique_ptr<Child> startSignaller(const Timeline& timeline, const std::function<void()>& work) {
  SocketPair ready;
  auto child = std::make_unique<Child>([&] {
    if (!timeline.becomeSignaller()) return 1;
    if (work) work();
    if (!Send(ready.far.Get(), {})) return 1;
    for (;;) pause();
  });
  ready.far = {};
  Message message;
  if (!Receive(ready.near.Get(), &message)) throw std::runtime_error("The signaller did not start.");
  return child;
}

}  // namespace situ::test
