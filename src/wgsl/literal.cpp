// The values of numeric literals, whose form the lexer has checked.
#include <algorithm>
#include <charconv>
#include <cmath>

#include "wgsl/failure.h"
#include "wgsl/number.h"
#include "wgsl/token.h"

namespace situ::wgsl {
namespace {

bool hasHexPrefix(std::string_view text) { return text.size() > 2 && (text[1] | 0x20) == 'x'; }

struct FloatText {
  std::string_view significand;
  int64_t exponent = 0;
};

FloatText splitFloat(std::string_view digits, bool isHex) {
  const size_t mark = digits.find_first_of(isHex ? "pP" : "eE");
  FloatText parts{digits.substr(0, mark)};
  if (mark == std::string_view::npos) return parts;
  for (const char c : digits.substr(mark + 1)) {
    if (c >= '0') parts.exponent = std::min<int64_t>(parts.exponent * 10 + (c - '0'), INT32_MAX);
  }
  if (digits[mark + 1] == '-') parts.exponent = -parts.exponent;
  return parts;
}

// A hexadecimal float, with whether no digit was lost.
double readHexFloat(FloatText text, bool& isExact) {
  uint64_t significand = 0;
  bool isFraction = false;
  for (const char c : text.significand) {
    if (c == '.') {
      isFraction = true;
      continue;
    }
    const int digit = c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
    if (significand >> 60) {
      isExact &= digit == 0;
      text.exponent += 4;
    } else {
      significand = significand << 4 | digit;
    }
    if (isFraction) text.exponent -= 4;
  }
  const int exponent = std::clamp<int64_t>(text.exponent, -5000, 5000);
  const double number = std::ldexp(static_cast<double>(significand), exponent);
  const double back = std::ldexp(number, -exponent);
  isExact &= back < 0x1p64 && static_cast<uint64_t>(back) == significand;
  return number;
}

double readDecimalFloat(std::string_view digits) {
  double number = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec == std::errc()) return number;
  // It is out of range, at one end or the other.
  const FloatText text = splitFloat(digits, false);
  const auto point = static_cast<int64_t>(std::min(text.significand.find('.'), text.significand.size()));
  const auto leading = static_cast<int64_t>(text.significand.find_first_not_of("0."));
  return point - leading + text.exponent > 0 ? INFINITY : 0;
}

}  // namespace

Value integerLiteral(std::string_view text, Span span) {
  const TypeKind kind = text.back() == 'u' ? TypeKind::U32 : text.back() == 'i' ? TypeKind::I32 : TypeKind::AbstractInt;
  const int64_t largest = kind == TypeKind::U32 ? UINT32_MAX : kind == TypeKind::I32 ? INT32_MAX : INT64_MAX;
  const bool isHex = hasHexPrefix(text);
  int64_t number = 0;
  const auto result =
      std::from_chars(text.data() + (isHex ? 2 : 0), text.data() + text.size(), number, isHex ? 16 : 10);
  REJECT_IF(result.ec != std::errc() || number > largest, span, "{} does not fit in {}, whose largest value is {}",
            text, scalarType(kind), largest);
  return integerValue(scalarType(kind), number);
}

Value floatLiteral(std::string_view text, Span span) {
  const bool isHex = hasHexPrefix(text);
  std::string_view digits = text.substr(isHex ? 2 : 0);
  TypeKind kind = TypeKind::AbstractFloat;
  if ((text.back() == 'f' || text.back() == 'h') && (!isHex || text.find_first_of("pP") != std::string_view::npos)) {
    kind = text.back() == 'f' ? TypeKind::F32 : TypeKind::F16;
    digits.remove_suffix(1);
  }
  bool isExact = true;
  const double number = isHex ? readHexFloat(splitFloat(digits, true), isExact) : readDecimalFloat(digits);
  REJECT_IF(number > largestFinite(kind), span, "{} does not fit in {}, whose largest value is {}", text,
            scalarType(kind), largestFinite(kind));
  const double rounded = roundTo(kind, number);
  REJECT_IF(isHex && kind != TypeKind::AbstractFloat && (!isExact || rounded != number), span,
            "{} cannot hold {} exactly, as a hexadecimal literal with a suffix demands", scalarType(kind), text);
  return realValue(scalarType(kind), rounded);
}

}  // namespace situ::wgsl
