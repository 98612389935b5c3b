#include "run/print.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace situ::cli {
namespace {

constexpr size_t kPrintBlock = 256 << 10;

double magnitudeOfHalf(uint16_t bits) {
  const int exponent = bits >> 10;
  const int fraction = bits & 0x3ff;
  return exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(fraction + 0x400, exponent - 25);
}

// The number with the fewest digits that rounds to this f16.
double shortestHalf(uint16_t bits) {
  const double sign = bits & 0x8000 ? -1 : 1;
  bits &= 0x7fff;
  if (bits >= 0x7c00) return bits == 0x7c00 ? sign * INFINITY : NAN;
  const double exact = magnitudeOfHalf(bits);
  // A whole number such as 65504 reads better than 65500.
  if (exact == std::trunc(exact)) return sign * exact;
  const double low = (magnitudeOfHalf(bits - 1) + exact) / 2;
  const double high = (magnitudeOfHalf(bits + 1) + exact) / 2;
  for (int digits = 1;; ++digits) {
    const double rounded = std::strtod(fmt::format("{:.{}g}", exact, digits).c_str(), nullptr);
    if (rounded > low && rounded < high) return sign * rounded;
  }
}

class ValuePrinter {
 public:
  explicit ValuePrinter(const Variable& variable) : variable_(variable) {}

  void print() {
    const Elements& elements = variable_.request.elements;
    const uint64_t lines = elements.isArray() ? variable_.count : 1;
    for (uint64_t i = 0; i < lines; ++i) {
      value(elements.isArray() ? *elements.element : *elements.whole, i * elements.stride);
      text_ += '\n';
    }
    printOut(text_);
  }

 private:
  // Values are visited in the order in which they lie. Bytes past the file's are the zeros of --pad.
  template <typename T>
  T load(uint64_t offset) {
    if (offset + sizeof(T) > blockOffset_ + block_.size()) {
      const uint64_t left = variable_.storedBytes - std::min(offset, variable_.storedBytes);
      blockOffset_ = offset;
      block_ = variable_.file()->readAt(variable_.offset + offset, std::min<uint64_t>(kPrintBlock, left));
      block_.resize(kPrintBlock);
    }
    T loaded;
    std::memcpy(&loaded, block_.data() + (offset - blockOffset_), sizeof(T));
    return loaded;
  }

  template <typename T>
  void number(T value) {
    const size_t start = text_.size();
    text_ += fmt::format("{}", value);
    if (std::is_floating_point_v<T> && text_.find_first_of(".en", start) == std::string::npos) text_ += ".0";
  }

  void scalar(wgsl::HostScalar type, uint64_t offset) {
    switch (type) {
      case wgsl::HostScalar::I32: return number(load<int32_t>(offset));
      case wgsl::HostScalar::F16: return number(shortestHalf(load<uint16_t>(offset)));
      case wgsl::HostScalar::F32: {
        const auto real = load<float>(offset);
        return number(std::isnan(real) ? NAN : real);
      }
      default: return number(load<uint32_t>(offset));
    }
  }

  void value(const wgsl::TypeLayout& type, uint64_t offset) {
    if (text_.size() >= kPrintBlock) printOut(std::exchange(text_, {}));
    if (type.kind == wgsl::TypeLayout::Kind::Scalar) return scalar(type.scalar, offset);
    if (type.kind == wgsl::TypeLayout::Kind::Struct) {
      for (const wgsl::TypeLayout::Member& member : type.members) {
        text_ += (&member == type.members.data() ? "{" : ", ") + member.name + ": ";
        value(*member.type, offset + member.offset);
      }
      text_ += '}';
      return;
    }
    text_ += '[';
    for (uint64_t i = 0; i < (type.count == 0 ? variable_.count : type.count); ++i) {
      if (i > 0) text_ += ", ";
      value(*type.element, offset + i * type.stride);
    }
    text_ += ']';
  }

  const Variable& variable_;
  uint64_t blockOffset_ = 0;
  std::string block_;
  std::string text_;
};

}  // namespace

void printValues(const Variable& variable) { ValuePrinter(variable).print(); }

}  // namespace situ::cli
