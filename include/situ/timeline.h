/* Host timelines: the fence of Situ that needs no device. These calls never load Vulkan.
 *
 * A timeline is a 64-bit counter behind one file descriptor. One process, the signaller, raises it, and any number of
 * processes wait for values. A device imports the descriptor with WGPUSituSharedFenceHostTimelineDescriptor.
 *
 * If the signaller ends or releases its last handle, waits for values that it has not reached give Abandoned within a
 * second. Every call is thread-safe, and a handle stays usable on both sides of a fork. */
#ifndef SITU_TIMELINE_H_
#define SITU_TIMELINE_H_

#include <stdint.h>

#define SITU_TIMELINE_EXPORT __attribute__((visibility("default")))

/* A timeout that never ends. */
#define SITU_TIMELINE_FOREVER UINT64_MAX

#ifdef __cplusplus
extern "C" {
#endif

typedef struct SituTimelineImpl* SituTimeline;

typedef enum SituTimelineStatus {
  SituTimelineStatus_Success = 1,
  SituTimelineStatus_TimedOut = 2,
  /* The value will never come: the signaller is gone, or the timeline was marked failed. This is final. */
  SituTimelineStatus_Abandoned = 3,
  SituTimelineStatus_Error = 4,
  SituTimelineStatus_Force32 = 0x7FFFFFFF
} SituTimelineStatus;

/* Makes a timeline at 0, with this process as its signaller. Gives NULL on failure. */
SITU_TIMELINE_EXPORT SituTimeline situTimelineCreate(void);

/* Opens the timeline behind `fd`, which stays the caller's and may be closed at once. Gives NULL on failure. */
SITU_TIMELINE_EXPORT SituTimeline situTimelineOpen(int fd);

/* Ends a handle, on which no other call may be running. NULL is allowed. */
SITU_TIMELINE_EXPORT void situTimelineRelease(SituTimeline timeline);

/* Lends the descriptor until the handle is released: send it or import it, and do not close it. -1 for NULL. */
SITU_TIMELINE_EXPORT int situTimelineGetFD(SituTimeline timeline);

/* The highest value signalled so far. 0 for NULL. */
SITU_TIMELINE_EXPORT uint64_t situTimelineGetValue(SituTimeline timeline);

/* Makes this process the one whose death waiters watch for, in place of the last. Call it first thing in a process
 * that is to signal a timeline made elsewhere. Gives Success or Error. */
SITU_TIMELINE_EXPORT SituTimelineStatus situTimelineBecomeSignaller(SituTimeline timeline);

/* Raises the counter to `value`. Whoever sees that value also sees what this thread wrote to shared memory before.
 * A process that has never been the signaller becomes it. Gives Error if the value is lower than the counter, if the
 * timeline is abandoned, or if another process has taken the role from this one. */
SITU_TIMELINE_EXPORT SituTimelineStatus situTimelineSignal(SituTimeline timeline, uint64_t value);

/* Abandons the timeline at once. Any process may call it. Values already reached stay reached. */
SITU_TIMELINE_EXPORT void situTimelineFail(SituTimeline timeline);

/* Sleeps until the counter is at least `value`. A timeout of 0 polls. */
SITU_TIMELINE_EXPORT SituTimelineStatus situTimelineWait(SituTimeline timeline, uint64_t value, uint64_t timeoutNS);

/* Why the last of this thread's calls to give NULL, Error or Abandoned did so. The text lasts until the next such. */
SITU_TIMELINE_EXPORT const char* situTimelineGetLastError(void);

#ifdef __cplusplus
}
#endif

#endif /* SITU_TIMELINE_H_ */
