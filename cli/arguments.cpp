#include "arguments.h"

#include <algorithm>
#include <charconv>

#include "failure.h"

namespace situ::cli {

Assignment parseAssignment(std::string_view flag, std::string_view form, const std::string& text) {
  const size_t equals = text.find('=');
  if (equals == std::string::npos || equals == 0 || equals + 1 == text.size()) {
    throw UsageError("{} takes {}, not '{}'.", flag, form, text);
  }
  return {text.substr(0, equals), text.substr(equals + 1)};
}

std::vector<std::string> splitAtCommas(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  for (const std::string& text : texts) {
    for (size_t start = 0; start <= text.size();) {
      const size_t end = std::min(text.find(',', start), text.size());
      const size_t first = std::min(text.find_first_not_of(' ', start), end);
      items.push_back(text.substr(first, end - first));
      start = end + 1;
    }
  }
  return items;
}

uint64_t parseCount(std::string_view flag, const std::string& text) {
  uint64_t count = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count) != std::from_chars_result{end, std::errc()}) {
    throw UsageError("{} takes a whole number in plain digits, below 2^64, not '{}'.", flag, text);
  }
  return count;
}

}  // namespace situ::cli
