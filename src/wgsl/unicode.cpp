#include "wgsl/unicode.h"

#include <algorithm>
#include <span>

namespace situ::wgsl {
namespace {

#include "wgsl/unicode_ranges.inc"

bool isBetweenEdges(std::span<const char32_t> edges, char32_t point) {
  return (std::upper_bound(edges.begin(), edges.end(), point) - edges.begin()) % 2 == 1;
}

}  // namespace

CodePoint decodeUtf8(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const uint32_t bytes = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < bytes) return {};
  char32_t value = lead & (0x7F >> bytes);
  for (uint32_t i = 1; i < bytes; ++i) {
    if ((text[i] & 0xC0) != 0x80) return {};
    value = value << 6 | (text[i] & 0x3F);
  }
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  if (value < kLeast[bytes] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) return {};
  return {value, bytes};
}

bool isXidStart(char32_t point) { return isBetweenEdges(kXidStartEdges, point); }

bool isXidContinue(char32_t point) { return isXidStart(point) || isBetweenEdges(kXidContinueOnlyEdges, point); }

}  // namespace situ::wgsl
