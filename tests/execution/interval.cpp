#include "interval.h"

#include <algorithm>

namespace situ::test {

namespace {

// A double can lose the smaller of two f32 terms altogether.
double sumRoundedUp(double a, double b) {
  double sum = a + b, lost = std::fabs(a) > std::fabs(b) ? b - (sum - a) : a - (sum - b);
  return lost > 0 ? std::nextafter(sum, INFINITY) : sum;
}

}  // namespace

double FloatFormat::spacing(double x) const {
  return std::ldexp(1, std::ilogb(std::fmax(std::fabs(x), smallestNormal())) - fractionBits);
}

Interval Interval::between(double a, double b) const {
  if (!(std::fabs(a) <= format->largest() && std::fabs(b) <= format->largest())) return unbounded();
  Interval result{format->roundDown(std::min(a, b)), -format->roundDown(-std::max(a, b)), format};
  if (result.low > 0 && result.low < format->smallestNormal()) result.low = 0;
  if (result.high < 0 && result.high > -format->smallestNormal()) result.high = 0;
  return result;
}

Interval Interval::join(Interval other) const { return between(std::min(low, other.low), std::max(high, other.high)); }

Interval Interval::map(double (*function)(double)) const {
  return isBounded() ? between(function(low), function(high)) : unbounded();
}

// Where subnormals may be flushed, the value next to zero is the smallest normal one.
Interval Interval::withinUlps(double count) const {
  if (!isBounded()) return unbounded();
  auto ulp = [&](double x) {
    return std::fabs(x) <= format->smallestNormal() ? format->smallestNormal() : format->spacing(x);
  };
  return between(low - count * ulp(low), high + count * ulp(high));
}

Interval operator-(Interval x) { return {-x.high, -x.low, x.format}; }

Interval operator+(Interval x, Interval y) {
  return x.between(-sumRoundedUp(-x.low, -y.low), sumRoundedUp(x.high, y.high));
}

Interval operator-(Interval x, Interval y) { return x + -y; }

Interval operator*(Interval x, Interval y) {
  return x.between(x.low * y.low, x.low * y.high).join(x.between(x.high * y.low, x.high * y.high));
}

Interval operator/(Interval x, Interval y) {
  double least = y.low > 0 ? y.low : -y.high, normal = y.format->smallestNormal();
  if (least < normal || y.magnitude() > 1 / normal) return x.unbounded();
  return x.between(x.low / y.low, x.low / y.high).join(x.between(x.high / y.low, x.high / y.high)).withinUlps(2.5);
}

Interval sumOf(const std::vector<Interval>& terms) {
  double low = 0, high = 0, magnitude = 0;
  for (const Interval& term : terms) {
    low += term.low;
    high += term.high;
    magnitude += term.magnitude();
  }
  // Each addition may be off by one step at the size of the largest partial sum.
  Interval rounding = terms[0].constant(magnitude).withinUlps(terms.size() - 1.0);
  return terms[0].between(low, high).plusOrMinus(rounding.high - magnitude);
}

}  // namespace situ::test
