// Numbers and lists as messages show them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace situ::cli {

// Such as "1 byte", "900 bytes" and "3.00 GiB".
std::string bytesText(uint64_t bytes);

// Such as "a, b and c", or "none".
std::string listText(const std::vector<std::string>& items);

// Lines of cells, in columns. A row's last cell does not widen its column.
std::string tableText(const std::vector<std::vector<std::string>>& rows);

}  // namespace situ::cli
