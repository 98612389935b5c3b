#include "integer_reference.h"

namespace situ::test {
namespace {

using In = IntegerOperands;

int64_t bitAt(int64_t value, int64_t position) { return (value >> position) & 1; }

int64_t highestBitOtherThan(int64_t value, int64_t bit) {
  int64_t position = 31;
  while (position >= 0 && bitAt(value, position) == bit) --position;
  return position;
}

int64_t trailingZeros(In x) {
  int64_t count = 0;
  while (count < 32 && !bitAt(x.a, count)) ++count;
  return count;
}

template <typename Bit>
int64_t wordOfBits(Bit bit) {
  int64_t result = 0;
  for (int64_t i = 0; i < 32; ++i) result |= bit(i) << i;
  return result;
}

int64_t countOnes(In x) {
  int64_t count = 0;
  for (int i = 0; i < 32; ++i) count += bitAt(x.a, i);
  return count;
}

int64_t extractBits(In x) {
  int64_t offset = std::min<int64_t>(x.b, 32), count = std::min(x.c, 32 - offset);
  if (count == 0) return 0;
  int64_t fill = x.isSigned ? bitAt(x.a, offset + count - 1) : 0;
  return wordOfBits([&](int64_t i) { return i < count ? bitAt(x.a, offset + i) : fill; });
}

int64_t insertBits(In x) {
  return wordOfBits([&](int64_t i) { return i >= x.c && i < x.c + x.d ? bitAt(x.b, i - x.c) : bitAt(x.a, i); });
}

}  // namespace

const std::vector<IntegerOperation>& integerOperations() {
  static const std::vector<IntegerOperation> operations = {
      {"($0 + $1)", "TT", [](In x) { return x.a + x.b; }},
      {"($0 - $1)", "TT", [](In x) { return x.a - x.b; }},
      {"($0 * $1)", "TT", [](In x) { return static_cast<int64_t>(static_cast<uint64_t>(x.a) * x.b); }},
      {"($0 / $1)", "TT", [](In x) { return x.b ? x.a / x.b : x.a; }},
      {"($0 % $1)", "TT", [](In x) { return x.b ? x.a % x.b : 0; }},
      {"($0 & $1)", "TT", [](In x) { return x.a & x.b; }},
      {"($0 | $1)", "TT", [](In x) { return x.a | x.b; }},
      {"($0 ^ $1)", "TT", [](In x) { return x.a ^ x.b; }},
      {"($0 << $1)", "TU", [](In x) { return x.a << (x.b % 32); }},
      {"($0 >> $1)", "TU", [](In x) { return x.a >> (x.b % 32); }},
      {"(~ $0)", "T", [](In x) { return ~x.a; }},
      {"(- $0)", "T", [](In x) { return -x.a; }, true},
      {"abs($0)", "T", [](In x) { return x.a < 0 ? -x.a : x.a; }},
      {"sign($0)", "T", [](In x) { return std::clamp<int64_t>(x.a, -1, 1); }, true},
      {"min($0, $1)", "TT", [](In x) { return std::min(x.a, x.b); }},
      {"max($0, $1)", "TT", [](In x) { return std::max(x.a, x.b); }},
      {"clamp($0, $1, $2)", "TTT", [](In x) { return std::min(std::max(x.a, x.b), x.c); }},
      {"countOneBits($0)", "T", countOnes},
      {"countLeadingZeros($0)", "T", [](In x) { return 31 - highestBitOtherThan(x.a, 0); }},
      {"countTrailingZeros($0)", "T", trailingZeros},
      {"firstLeadingBit($0)", "T", [](In x) { return highestBitOtherThan(x.a, x.a < 0); }},
      {"firstTrailingBit($0)", "T", [](In x) { return x.a ? trailingZeros(x) : -1; }},
      {"reverseBits($0)", "T", [](In x) { return wordOfBits([&](int64_t i) { return bitAt(x.a, 31 - i); }); }},
      {"extractBits($0, $1, $2)", "Tuu", extractBits},
      {"insertBits($0, $1, $2, $3)", "TTuu", insertBits},
  };
  return operations;
}

uint32_t evaluate(const IntegerOperation& operation, bool isSigned, const std::vector<uint32_t>& operands) {
  int64_t wide[4] = {};
  for (size_t i = 0; i < operands.size(); ++i) wide[i] = widen(operands[i], isSigned && operation.operands[i] == 'T');
  return static_cast<uint32_t>(operation.evaluate({wide[0], wide[1], wide[2], wide[3], isSigned}));
}

}  // namespace situ::test
