#pragma once

#include <cstdint>
#include <string>

namespace situ::cli {

constexpr char32_t kLastCodePoint = 0x10ffff;

inline void appendUtf8(std::string& text, char32_t point) {
  const int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  constexpr uint8_t kLeads[] = {0x00, 0xc0, 0xe0, 0xf0};
  text += static_cast<char>(kLeads[following] | point >> (6 * following));
  for (int i = following - 1; i >= 0; --i) text += static_cast<char>(0x80 | (point >> (6 * i) & 0x3f));
}

}  // namespace situ::cli
