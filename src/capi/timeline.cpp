// The situTimeline* entry points. They reach the os layer alone, so a process with no device never loads Vulkan.
#include "situ/timeline.h"

#include <algorithm>
#include <cstdio>
#include <new>

#include "os/host_timeline.h"

struct SituTimelineImpl {
  situ::os::HostTimeline timeline;
};

namespace {

// A plain array, so that reporting a failure cannot itself fail.
thread_local char lastTimelineError[320];

void setTimelineError(const char* message) {
  std::snprintf(lastTimelineError, sizeof lastTimelineError, "%s", message);
}

// Runs `call`, which gives a Result, and keeps the message of its failure.
template <typename Call>
bool timelineCallSucceeds(Call call) {
  try {
    const situ::Result<> result = call();
    if (result) return true;
    setTimelineError(result.error().message.c_str());
  } catch (const std::bad_alloc&) {
    setTimelineError("Out of memory.");
  }
  return false;
}

template <typename Make>
SituTimeline makeTimelineHandle(Make make) {
  SituTimeline handle = nullptr;
  timelineCallSucceeds([&]() -> situ::Result<> {
    TRY_ASSIGN(situ::os::HostTimeline timeline, make());
    handle = new SituTimelineImpl{std::move(timeline)};
    return {};
  });
  return handle;
}

bool isTimelineHandle(SituTimeline handle) {
  if (!handle) setTimelineError("The timeline is null.");
  return handle != nullptr;
}

template <typename Call>
SituTimelineStatus timelineStatusOf(SituTimeline handle, Call call) {
  return isTimelineHandle(handle) && timelineCallSucceeds(call) ? SituTimelineStatus_Success : SituTimelineStatus_Error;
}

}  // namespace

SituTimeline situTimelineCreate() { return makeTimelineHandle(situ::os::HostTimeline::create); }

SituTimeline situTimelineOpen(int fd) {
  return makeTimelineHandle([fd] { return situ::os::HostTimeline::open(fd); });
}

void situTimelineRelease(SituTimeline timeline) { delete timeline; }

int situTimelineGetFD(SituTimeline timeline) { return timeline ? timeline->timeline.fd() : -1; }

uint64_t situTimelineGetValue(SituTimeline timeline) { return timeline ? timeline->timeline.value() : 0; }

SituTimelineStatus situTimelineBecomeSignaller(SituTimeline timeline) {
  return timelineStatusOf(timeline, [=] { return timeline->timeline.becomeSignaller(); });
}

SituTimelineStatus situTimelineSignal(SituTimeline timeline, uint64_t value) {
  return timelineStatusOf(timeline, [=] { return timeline->timeline.signal(value); });
}

void situTimelineFail(SituTimeline timeline) {
  if (timeline) timeline->timeline.fail();
}

SituTimelineStatus situTimelineWait(SituTimeline timeline, uint64_t value, uint64_t timeoutNS) {
  using Wait = situ::os::HostTimeline::Wait;
  if (!isTimelineHandle(timeline)) return SituTimelineStatus_Error;
  const std::chrono::nanoseconds timeout(std::min<uint64_t>(timeoutNS, std::chrono::nanoseconds::max().count()));
  switch (timeline->timeline.wait(value, timeout)) {
    case Wait::Reached: return SituTimelineStatus_Success;
    case Wait::TimedOut: return SituTimelineStatus_TimedOut;
    case Wait::Abandoned: break;
  }
  setTimelineError("The signaller of the host timeline died, released it or marked it failed before the value came.");
  return SituTimelineStatus_Abandoned;
}

const char* situTimelineGetLastError() { return lastTimelineError; }
