// What the lexer and the messages need of Unicode.
#pragma once

#include <cstdint>
#include <string_view>

namespace situ::wgsl {

struct CodePoint {
  char32_t value = 0;
  uint32_t bytes = 0;  // 0 when the text does not begin with well-formed UTF-8.
};

CodePoint decodeUtf8(std::string_view text);

// For code points past ASCII.
bool isXidStart(char32_t point);
bool isXidContinue(char32_t point);

constexpr bool isLineBreak(char32_t point) {
  return (point >= '\n' && point <= '\r') || point == 0x85 || point == 0x2028 || point == 0x2029;
}

constexpr bool isBlank(char32_t point) {
  return point == ' ' || point == '\t' || isLineBreak(point) || point == 0x200E || point == 0x200F;
}

}  // namespace situ::wgsl
