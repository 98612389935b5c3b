// WGSL's integer operations on 32-bit patterns, written from the specification and sharing nothing with the compiler.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

namespace situ::test {

// Operands are widened to 64 bits by their type's sign, so no step overflows. The result is cut to 32 bits.
struct IntegerOperands {
  int64_t a = 0, b = 0, c = 0, d = 0;
  bool isSigned = false;
};

struct IntegerOperation {
  // WGSL, with the operands written $0 to $3.
  std::string_view pattern;
  // A letter for each operand: T has the result's type, U is u32 in the result's shape, and u is one u32.
  std::string_view operands;
  int64_t (*evaluate)(IntegerOperands);
  bool signedOnly = false;
};

const std::vector<IntegerOperation>& integerOperations();

inline int64_t widen(uint32_t bits, bool isSigned) { return isSigned ? int64_t{static_cast<int32_t>(bits)} : bits; }

uint32_t evaluate(const IntegerOperation& operation, bool isSigned, const std::vector<uint32_t>& operands);

}  // namespace situ::test
