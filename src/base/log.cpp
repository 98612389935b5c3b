#include "base/log.h"

#include <cstdio>
#include <cstdlib>

namespace situ {

void log(std::string_view message) noexcept {
  std::fprintf(stderr, "situ: %.*s\n", static_cast<int>(message.size()), message.data());
}

std::string_view environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

bool verboseLogging() {
  const std::string_view value = environmentVariable("SITU_LOG");
  return !value.empty() && value != "0";
}

}  // namespace situ
