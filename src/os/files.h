// Small whole files, and the one library that Situ loads.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "base/result.h"

namespace situ::os {

Result<std::vector<std::byte>> readFile(const std::string& path);

// Makes the folders it needs. Readers see the old file or the new one, never a part.
Result<> replaceFile(const std::string& path, std::span<const std::byte> bytes);

// The library stays loaded for the life of the process.
Result<void*> loadSymbol(const char* library, const char* symbol);

}  // namespace situ::os
