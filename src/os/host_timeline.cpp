#include "os/host_timeline.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstddef>
#include <cstring>
#include <map>
#include <mutex>

#include "os/descriptor.h"

namespace situ::os {
namespace {

constexpr char kTimelineMagic[8] = {'S', 'I', 'T', 'U', 'T', 'I', 'M', 'E'};
constexpr uint32_t kTimelineVersion = 1;
constexpr off_t kTimelineBytes = 4096;
constexpr uint32_t kAbandonedTicket = 0;
constexpr uint32_t kUnclaimedTicket = UINT32_MAX;  // only until create() has taken ticket 1
constexpr int kTicketAttempts = 1024;
constexpr std::chrono::nanoseconds kLivenessInterval = std::chrono::milliseconds(250);

// Layout version 1, which never changes. A peer can write anything here, so no field is an address or a size.
struct TimelinePage {
  char magic[8];
  uint32_t version;
  std::atomic<uint32_t> wakeCount;  // the futex
  std::atomic<uint64_t> value;
  std::atomic<uint32_t> ticket;  // the offset of the byte that the signaller keeps locked
};
static_assert(offsetof(TimelinePage, version) == 8 && offsetof(TimelinePage, wakeCount) == 12 &&
              offsetof(TimelinePage, value) == 16 && offsetof(TimelinePage, ticket) == 24);
static_assert(std::atomic<uint64_t>::is_always_lock_free);

struct flock ticketLock(uint32_t ticket) {
  struct flock lock = {};
  lock.l_type = F_WRLCK;
  lock.l_whence = SEEK_SET;
  lock.l_start = ticket;
  lock.l_len = 1;
  return lock;
}

// Locks the first free byte after `previous`. Live processes that once had the role still hold theirs.
Result<uint32_t> lockNextTicket(int fd, uint32_t previous) {
  uint32_t ticket = previous;
  for (int attempt = 0; attempt < kTicketAttempts; ++attempt) {
    if (++ticket == kAbandonedTicket) continue;
    struct flock lock = ticketLock(ticket);
    if (fcntl(fd, F_OFD_SETLK, &lock) == 0) return ticket;
    if (errno != EAGAIN && errno != EACCES) break;
  }
  return makeError(ErrorKind::Internal, "Cannot take the host timeline's signaller lock: {}.", errorText(errno));
}

Result<> checkTimelineFile(int fd, const struct stat& status) {
  const int seals = fcntl(fd, F_GET_SEALS);
  INVALID_IF(seals < 0 || !S_ISREG(status.st_mode), "Descriptor {} is not a host timeline: it is not a memfd.", fd);
  // Touching a page that a peer has cut off would raise SIGBUS.
  INVALID_IF(!(seals & F_SEAL_SHRINK), "Descriptor {} is not a host timeline: it is not sealed against shrinking.", fd);
  INVALID_IF(status.st_size != kTimelineBytes, "Descriptor {} is not a host timeline: it holds {} bytes, not {}.", fd,
             status.st_size, kTimelineBytes);
  INVALID_IF((fcntl(fd, F_GETFL) & O_ACCMODE) != O_RDWR || (seals & (F_SEAL_WRITE | F_SEAL_FUTURE_WRITE)),
             "Descriptor {} cannot serve as a host timeline: it must be both readable and writable.", fd);
  return {};
}

Result<> checkTimelineHeader(int fd, const TimelinePage& page) {
  INVALID_IF(std::memcmp(page.magic, kTimelineMagic, sizeof kTimelineMagic) != 0,
             "Descriptor {} is not a host timeline: it does not start with \"SITUTIME\".", fd);
  INVALID_IF(page.version != kTimelineVersion,
             "Descriptor {} is a host timeline of layout version {}, and this release of Situ knows only version {}.",
             fd, page.version, kTimelineVersion);
  return {};
}

ErrorPtr abandonedTimelineError() {
  return makeError(ErrorKind::Validation,
                   "The host timeline is abandoned: it was marked failed, or a waiter found its signaller gone.");
}

}  // namespace

// All that this process holds of one timeline.
class HostTimeline::Attachment {
 public:
  using FileId = std::pair<dev_t, ino_t>;

  Attachment(FileId id, Fd fd, TimelinePage* page) : id_(std::move(id)), fd_(std::move(fd)), page_(page) {}
  Attachment(const Attachment&) = delete;
  Attachment& operator=(const Attachment&) = delete;

  ~Attachment() {
    std::lock_guard lock(registry().mutex);
    // Another thread may have attached to the same file since this one's last handle went.
    auto& entries = registry().entries;
    if (auto entry = entries.find(id_); entry != entries.end() && entry->second.address == this) entries.erase(entry);
    if (lockHolder_ && lockHolderForks_ == registry().forks) munmap(lockHolder_, kTimelineBytes);
    munmap(page_, kTimelineBytes);
  }

  static Result<std::shared_ptr<Attachment>> of(int fd) {
    struct stat status = {};
    INVALID_IF(fstat(fd, &status) != 0, "Descriptor {} is not a host timeline: it is not open ({}).", fd,
               errorText(errno));
    TRY(checkTimelineFile(fd, status));

    const FileId id{status.st_dev, status.st_ino};
    std::shared_ptr<Attachment> attachment;  // outlives the lock, which its destructor takes
    std::lock_guard lock(registry().mutex);
    if (auto entry = registry().entries.find(id); entry != registry().entries.end()) {
      attachment = entry->second.reference.lock();
      if (attachment) return attachment;
    }
    TRY_ASSIGN(Fd own, duplicate(fd));
    void* page = mmap(nullptr, kTimelineBytes, PROT_READ | PROT_WRITE, MAP_SHARED, own.get(), 0);
    FAIL_IF(page == MAP_FAILED, OutOfMemory, "Cannot map the host timeline: {}.", errorText(errno));
    attachment = std::make_shared<Attachment>(id, std::move(own), static_cast<TimelinePage*>(page));
    registry().entries[id] = {attachment.get(), attachment};
    return attachment;
  }

  int fd() const { return fd_.get(); }
  TimelinePage& page() const { return *page_; }

  // Makes this process the signaller, unless it has lost the role before and `mayRetake` is false.
  Result<> claim(bool mayRetake) {
    if (isOwnTicket(page_->ticket)) return {};
    std::lock_guard lock(registry().mutex);
    uint32_t current = page_->ticket;
    if (current == kAbandonedTicket) return abandonedTimelineError();
    if (isOwnTicket(current)) return {};
    // If two processes took turns, the one that signalled last would be watching itself while the other died.
    INVALID_IF(ownTicket_ != kAbandonedTicket && !mayRetake,
               "Another process has become the signaller of this host timeline. Use one timeline for each direction, "
               "or take the role back with situTimelineBecomeSignaller.");
    if (ownTicket_ == kAbandonedTicket) TRY(takeLock(current));
    while (!page_->ticket.compare_exchange_weak(current, ownTicket_)) {
      if (current == kAbandonedTicket) return abandonedTimelineError();
    }
    return {};
  }

  // Abandons the timeline if nobody holds the signaller's lock, so that all waiters come to the same verdict.
  void checkSignaller() const {
    uint32_t ticket = page_->ticket;
    if (ticket == kAbandonedTicket || isOwnTicket(ticket)) return;
    struct flock lock = ticketLock(ticket);
    if (fcntl(fd(), F_OFD_GETLK, &lock) != 0 || lock.l_type != F_UNLCK) return;
    if (page_->ticket.compare_exchange_strong(ticket, kAbandonedTicket)) wakeAll();
  }

  void wakeAll() const {
    ++page_->wakeCount;
    syscall(SYS_futex, &page_->wakeCount, FUTEX_WAKE, INT_MAX, nullptr, nullptr, 0);
  }

  void sleep(uint32_t seenWakeCount, std::chrono::nanoseconds duration) const {
    const timespec timeout = {duration.count() / std::nano::den, duration.count() % std::nano::den};
    syscall(SYS_futex, &page_->wakeCount, FUTEX_WAIT, seenWakeCount, &timeout, nullptr, 0);
  }

 private:
  struct Registry {
    struct Entry {
      Attachment* address;
      std::weak_ptr<Attachment> reference;
    };
    std::mutex mutex;
    std::map<FileId, Entry> entries;
    uint64_t forks = 0;  // how many lie between the first user of the registry and this process
  };

  // Never destroyed, as handles may be released during exit.
  static Registry& registry() {
    static Registry* const instance = [] {
      auto* made = new Registry;
      pthread_atfork([] { registry().mutex.lock(); }, [] { registry().mutex.unlock(); }, &resetInForkedChild);
      return made;
    }();
    return *instance;
  }

  // A child inherits its parent's handles and none of its locks.
  static void resetInForkedChild() {
    ++registry().forks;
    for (auto& [id, entry] : registry().entries) entry.address->ownTicket_ = kAbandonedTicket;
    registry().mutex.unlock();
  }

  bool isOwnTicket(uint32_t ticket) const { return ticket != kAbandonedTicket && ticket == ownTicket_; }

  // The lock lasts as long as the open file description it was taken on, so that description must be this process's
  // alone. Opening the file anew keeps it from peers. Holding it by a mapping that forks leave out, and by no
  // descriptor, keeps it from children. The registry's mutex holds forks off in between.
  Result<> takeLock(uint32_t previous) {
    const std::string path = fmt::format("/proc/thread-self/fd/{}", fd());
    const Fd own(::open(path.c_str(), O_RDWR | O_CLOEXEC));
    FAIL_IF(!own, Internal, "The signaller of a host timeline must open it through /proc, and {} gave: {}.", path,
            errorText(errno));
    TRY_ASSIGN(const uint32_t ticket, lockNextTicket(own.get(), previous));
    void* holder = mmap(nullptr, kTimelineBytes, PROT_NONE, MAP_SHARED, own.get(), 0);
    FAIL_IF(holder == MAP_FAILED, OutOfMemory, "Cannot map the host timeline: {}.", errorText(errno));
    if (madvise(holder, kTimelineBytes, MADV_DONTFORK) != 0) {
      const int cause = errno;
      munmap(holder, kTimelineBytes);
      return makeError(ErrorKind::Internal, "Cannot keep the host timeline's lock from child processes: {}.",
                       errorText(cause));
    }
    lockHolder_ = holder;
    lockHolderForks_ = registry().forks;
    ownTicket_ = ticket;
    return {};
  }

  const FileId id_;
  const Fd fd_;
  TimelinePage* const page_;
  std::atomic<uint32_t> ownTicket_ = kAbandonedTicket;  // the byte that this process has locked, if any
  void* lockHolder_ = nullptr;
  uint64_t lockHolderForks_ = 0;
};

Result<HostTimeline> HostTimeline::create() {
  TRY_ASSIGN(const Fd fd, createSealedMemory("situ-timeline", kTimelineBytes));
  TRY_ASSIGN(auto attachment, Attachment::of(fd.get()));
  TimelinePage& page = attachment->page();
  std::memcpy(page.magic, kTimelineMagic, sizeof kTimelineMagic);
  page.version = kTimelineVersion;
  page.ticket = kUnclaimedTicket;
  TRY(attachment->claim(true));
  return HostTimeline(std::move(attachment));
}

Result<HostTimeline> HostTimeline::open(int fd) {
  TRY_ASSIGN(auto attachment, Attachment::of(fd));
  TRY(checkTimelineHeader(fd, attachment->page()));
  return HostTimeline(std::move(attachment));
}

int HostTimeline::fd() const { return attachment_->fd(); }

uint64_t HostTimeline::value() const { return attachment_->page().value; }

Result<> HostTimeline::becomeSignaller() { return attachment_->claim(true); }

Result<> HostTimeline::signal(uint64_t value) {
  std::atomic<uint64_t>& counter = attachment_->page().value;
  uint64_t current = counter;
  do {
    INVALID_IF(value < current, "The host timeline is at {} and cannot go back to {}.", current, value);
    TRY(attachment_->claim(false));
  } while (!counter.compare_exchange_weak(current, value));
  attachment_->wakeAll();
  return {};
}

void HostTimeline::fail() {
  attachment_->page().ticket = kAbandonedTicket;
  attachment_->wakeAll();
}

HostTimeline::Wait HostTimeline::wait(uint64_t value, std::chrono::nanoseconds timeout,
                                      const std::atomic<bool>* cancel) const {
  const TimelinePage& page = attachment_->page();
  if (page.value >= value) return Wait::Reached;

  const auto start = std::chrono::steady_clock::now();
  std::chrono::nanoseconds nextCheck = kLivenessInterval;
  for (;;) {
    const uint32_t wakeCount = page.wakeCount;
    const std::chrono::nanoseconds waited = std::chrono::steady_clock::now() - start;
    if (waited >= std::min(timeout, nextCheck)) {
      attachment_->checkSignaller();
      nextCheck = waited + kLivenessInterval;
    }
    // Read in this order, so that a signaller that signals and then leaves is not taken for one that never did.
    const bool abandoned = page.ticket == kAbandonedTicket;
    if (page.value >= value) return Wait::Reached;
    if (abandoned) return Wait::Abandoned;
    if (waited >= timeout || (cancel && *cancel)) return Wait::TimedOut;
    attachment_->sleep(wakeCount, std::min(timeout, nextCheck) - waited);
  }
}

void HostTimeline::wake() const { attachment_->wakeAll(); }

}  // namespace situ::os
