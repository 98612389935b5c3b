// Runs an operator or a built-in function over edge values, on the device and in the constant evaluator, and holds
// both to a reference.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "interval.h"
#include "support/device.h"

namespace situ::test {

enum class Scalar { Bool, I32, U32, F32, F16 };

// A scalar, a vector, or a matrix if it has more than one column.
struct Shape {
  Scalar scalar;
  uint32_t rows = 1;
  uint32_t columns = 1;

  uint32_t count() const { return rows * columns; }
  bool isFloat() const { return scalar >= Scalar::F32; }
  const FloatFormat& format() const { return scalar == Scalar::F16 ? kBinary16 : kBinary32; }
  std::string name() const;
};

// A double holds any WGSL scalar exactly. A matrix is listed column by column.
using Numbers = std::vector<double>;
using Arguments = std::vector<Numbers>;
using Intervals = std::vector<Interval>;

struct Overload {
  std::string pattern;  // WGSL, with the operands written $0 to $3.
  std::vector<Shape> operands;
  Shape result;
  std::function<Intervals(const Arguments&)> reference;
  // Whether these arguments, which have a bounded result at run time, are an error in a const expression.
  std::function<bool(const Arguments&)> failsWhenConstant;
};

// An operation on scalars, and on vectors of a width that differs from one operation to the next. Operands whose bit
// is set in `staysScalar` are not widened. An @ in the pattern stands for the type of the result.
std::vector<Overload> componentWise(const std::string& pattern, const std::vector<Scalar>& operands, Scalar result,
                                    const std::function<Interval(const Numbers&)>& reference,
                                    const std::function<bool(const Numbers&)>& failsWhenConstant = {},
                                    uint32_t staysScalar = 0);

// Infinities and NaNs stay what they are.
double fromBits(Scalar scalar, uint32_t bits);
uint32_t toBits(Scalar scalar, double value);

class OperationTest : public DeviceTest {
 protected:
  // The overloads share one pipeline. Those with f16 are left out on a device that lacks it.
  void check(std::vector<Overload> overloads);

 private:
  void checkConstantEvaluator(const std::string& assertions);
};

}  // namespace situ::test
