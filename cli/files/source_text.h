// Reads WGSL as editors save it.
#pragma once

#include <string>

namespace situ::cli {

struct SourceText {
  std::string name;
  // In UTF-8, with no byte-order mark and with LF line ends.
  std::string text;
};

// Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. It does not guess a legacy code page.
SourceText readSourceText(const std::string& path);

}  // namespace situ::cli
