// WGSL text with holes. Braces are too common in it for fmt.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace situ::test {

// Replaces $0 to $9 with the parts.
inline std::string fill(std::string_view pattern, const std::vector<std::string>& parts) {
  std::string text;
  for (size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '$') {
      text += parts.at(pattern[++i] - '0');
    } else {
      text += pattern[i];
    }
  }
  return text;
}

}  // namespace situ::test
