// The identity of this process, by which state inherited through a fork is told from its own.
#pragma once

#include <unistd.h>

namespace situ::os {

inline int processId() { return getpid(); }
inline bool isMainThread() { return gettid() == getpid(); }

}  // namespace situ::os
