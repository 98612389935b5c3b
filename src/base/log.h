// Lines on standard error, for failures that webgpu.h gives no other way to report and for SITU_LOG.
#pragma once

#include <string_view>

namespace situ {

void log(std::string_view message) noexcept;

// The variable's value, or an empty view when it is not set.
std::string_view environmentVariable(const char* name);

// Whether SITU_LOG asks for the adapter chosen and each buffer's backing.
bool verboseLogging();

}  // namespace situ
