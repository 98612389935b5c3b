#include "capi/guard.h"

// With core.h alone, Clang looks for format_to_n in libfmt under a name that GCC does not give it.
#include <fmt/format.h>

#include "base/log.h"

namespace situ::capi {
namespace {

// Allocates nothing, since the cause may be that there is no memory.
void logFailure(const char* call, const char* cause) noexcept {
  char line[256];
  log({line, fmt::format_to_n(line, sizeof line, "{} failed: {}.", call, cause).out});
}

}  // namespace

void logNullHandle(const char* call) noexcept { logFailure(call, "the object is null"); }

void logException(const char* call, const std::exception& error) noexcept {
  logFailure(call, dynamic_cast<const std::bad_alloc*>(&error) ? "the host is out of memory" : error.what());
}

}  // namespace situ::capi
