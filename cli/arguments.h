// The small forms that flags take. Each throws a UsageError that names the flag.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace situ::cli {

struct Assignment {
  std::string name;
  std::string value;
};

// Splits at the first `=`, which no WGSL name has. `form` is such as "VAR=FILE".
Assignment parseAssignment(std::string_view flag, std::string_view form, const std::string& text);

std::vector<std::string> splitAtCommas(const std::vector<std::string>& texts);

uint64_t parseCount(std::string_view flag, const std::string& text);

}  // namespace situ::cli
