// The results that WGSL allows for a floating-point operation: the rules of its section on accuracy, as arithmetic.
#pragma once

#include <cmath>
#include <vector>

namespace situ::test {

struct FloatFormat {
  int fractionBits;
  int maxExponent;

  bool isHalf() const { return fractionBits == 10; }
  double largest() const { return std::ldexp(2 - std::ldexp(1, -fractionBits), maxExponent); }
  double smallestNormal() const { return std::ldexp(1, 1 - maxExponent); }
  // The gap between the format's values around x.
  double spacing(double x) const;
  double roundDown(double x) const { return std::floor(x / spacing(x)) * spacing(x); }
};

constexpr FloatFormat kBinary32{23, 127};
constexpr FloatFormat kBinary16{10, 15};

struct Interval {
  // By default, any result at all.
  double low = -INFINITY;
  double high = INFINITY;
  const FloatFormat* format = &kBinary32;

  static Interval exactly(double value) { return {value, value}; }

  bool isBounded() const { return std::isfinite(low) && std::isfinite(high); }
  double magnitude() const { return std::fmax(std::fabs(low), std::fabs(high)); }
  Interval unbounded() const { return {-INFINITY, INFINITY, format}; }
  // In the same format: rounded outwards, perhaps flushed to zero, and unbounded if it may overflow.
  Interval between(double a, double b) const;
  Interval constant(double value) const { return between(value, value); }
  Interval join(Interval other) const;
  // Correctly rounded, for a function that only rises or only falls.
  Interval map(double (*function)(double)) const;
  Interval plusOrMinus(double error) const { return between(low - error, high + error); }
  Interval withinUlps(double count) const;
};

Interval operator-(Interval x);
Interval operator+(Interval x, Interval y);
Interval operator-(Interval x, Interval y);
Interval operator*(Interval x, Interval y);
Interval operator/(Interval x, Interval y);
// Added in any order.
Interval sumOf(const std::vector<Interval>& terms);

}  // namespace situ::test
