// Floating-point operations, each held to the accuracy that the specification gives it.
#include <algorithm>
#include <numbers>
#include <numeric>

#include "operation.h"

namespace situ::test {
namespace accuracy {

using X = Interval;
using Xs = const Intervals&;

double byFormat(X x, double single, double half) { return x.format->isHalf() ? half : single; }

X inverseSqrt(X x) {
  return x.low > 0 ? x.map([](double v) { return 1 / std::sqrt(v); }).withinUlps(2) : x.unbounded();
}
X sqrt(X x) { return x.constant(1) / inverseSqrt(x); }
X exponential(X x, double (*f)(double)) { return x.map(f).withinUlps(byFormat(x, 3, 1) + 2 * x.magnitude()); }
X exp(X x) { return exponential(x, std::exp); }
X logarithm(X x, double (*f)(double)) {
  X exact = x.map(f), near = exact.plusOrMinus(byFormat(x, 0x1p-21, 0x1p-7));
  if (x.low >= 0.5 && x.high <= 2) return near;
  return x.high < 0.5 || x.low > 2 ? exact.withinUlps(3) : near.join(exact.withinUlps(3));
}
X log(X x) { return logarithm(x, std::log); }
X periodic(X x, double (*f)(double)) {
  return x.magnitude() <= std::numbers::pi ? x.map(f).plusOrMinus(byFormat(x, 0x1p-11, 0x1p-7)) : x.unbounded();
}
X atan2(X y, X x) {
  auto isNormal = [](X v) { return (v.low > 0 || v.high < 0) && v.magnitude() <= 1 / v.format->smallestNormal(); };
  if (!isNormal(x) || !isNormal(y)) return x.unbounded();
  return x.between(std::atan2(y.low, x.low), std::atan2(y.low, x.high))
      .join(x.between(std::atan2(y.high, x.low), std::atan2(y.high, x.high)))
      .withinUlps(byFormat(x, 4096, 5));
}
X complement(X x) { return sqrt(x.constant(1) - x * x); }
X sinh(X x) { return (exp(x) - exp(-x)) * x.constant(0.5); }
X cosh(X x) { return (exp(x) + exp(-x)) * x.constant(0.5); }
X min(X x, X y) { return x.between(std::min(x.low, y.low), std::min(x.high, y.high)); }
X max(X x, X y) { return -min(-x, -y); }
X saturate(X x) {
  return x.map([](double v) { return std::clamp(v, 0.0, 1.0); });
}
X orEitherSubnormal(X result, X x, X y) {
  return std::max(x.magnitude(), y.magnitude()) < x.format->smallestNormal() ? x.join(y) : result;
}
X clamp(X x, X low, X high) {
  X median = max(min(x, low), min(max(x, low), high)), result = min(max(x, low), high).join(median);
  double normal = x.format->smallestNormal();
  return result.magnitude() < normal ? x.between(-normal, normal) : result;
}
X smoothstep(Xs x) {
  X t = saturate((x[2] - x[0]) / (x[1] - x[0]));
  return t * t * (t.constant(3) - t.constant(2) * t);
}
X mix(Xs x) { return (x[0] * (x[2].constant(1) - x[2]) + x[1] * x[2]).join(x[0] + x[2] * (x[1] - x[0])); }
X unlessSubnormal(X x, double (*f)(double)) { return x.low == x.high ? x.map(f) : x.unbounded(); }

struct Rule {
  const char* pattern;
  size_t operands;
  X (*allowed)(Xs);
  bool (*failsWhenConstant)(const Numbers&) = nullptr;
};

const Rule kArithmetic[] = {
    {"($0 + $1)", 2, [](Xs x) { return x[0] + x[1]; }},
    {"($0 - $1)", 2, [](Xs x) { return x[0] - x[1]; }},
    {"($0 * $1)", 2, [](Xs x) { return x[0] * x[1]; }},
    {"($0 / $1)", 2, [](Xs x) { return x[0] / x[1]; }},
    {"($0 % $1)", 2, [](Xs x) { return x[0] - x[1] * (x[0] / x[1]).map(std::trunc); }},
};

const Rule kFunctions[] = {
    {"(- $0)", 1, [](Xs x) { return -x[0]; }},
    {"abs($0)", 1, [](Xs x) { return x[0].map(std::fabs); }},
    {"acos($0)", 1,
     [](Xs x) {
       return atan2(complement(x[0]), x[0]).join(x[0].map(std::acos).plusOrMinus(byFormat(x[0], 6.77e-5, 3.91e-3)));
     }},
    {"acosh($0)", 1, [](Xs x) { return log(x[0] + sqrt(x[0] * x[0] - x[0].constant(1))); }},
    {"asin($0)", 1,
     [](Xs x) {
       return atan2(x[0], complement(x[0])).join(x[0].map(std::asin).plusOrMinus(byFormat(x[0], 6.81e-5, 3.91e-3)));
     }},
    {"asinh($0)", 1, [](Xs x) { return log(x[0] + sqrt(x[0] * x[0] + x[0].constant(1))); }},
    {"atan($0)", 1, [](Xs x) { return x[0].map(std::atan).withinUlps(byFormat(x[0], 4096, 5)); }},
    {"atan2($0, $1)", 2, [](Xs x) { return atan2(x[0], x[1]); }},
    {"atanh($0)", 1,
     [](Xs x) { return log((x[0].constant(1) + x[0]) / (x[0].constant(1) - x[0])) * x[0].constant(0.5); }},
    {"ceil($0)", 1, [](Xs x) { return x[0].map(std::ceil); }},
    {"clamp($0, $1, $2)", 3, [](Xs x) { return clamp(x[0], x[1], x[2]); },
     [](const Numbers& x) { return x[1] > x[2]; }},
    {"cos($0)", 1, [](Xs x) { return periodic(x[0], std::cos); }},
    {"cosh($0)", 1, [](Xs x) { return cosh(x[0]); }},
    {"degrees($0)", 1, [](Xs x) { return x[0] * x[0].constant(180 / std::numbers::pi); }},
    {"exp($0)", 1, [](Xs x) { return exp(x[0]); }},
    {"exp2($0)", 1, [](Xs x) { return exponential(x[0], std::exp2); }},
    {"floor($0)", 1, [](Xs x) { return x[0].map(std::floor); }},
    {"fma($0, $1, $2)", 3, [](Xs x) { return x[0] * x[1] + x[2]; }},
    {"fract($0)", 1, [](Xs x) { return x[0] - x[0].map(std::floor); }},
    {"frexp($0).fract", 1,
     [](Xs x) { return unlessSubnormal(x[0], [](double v) { return v ? std::ldexp(v, -std::ilogb(v) - 1) : 0; }); }},
    {"@(frexp($0).exp)", 1,
     [](Xs x) { return unlessSubnormal(x[0], [](double v) { return v ? std::logb(v) + 1 : 0; }); }},
    {"inverseSqrt($0)", 1, [](Xs x) { return inverseSqrt(x[0]); }},
    {"log($0)", 1, [](Xs x) { return log(x[0]); }},
    {"log2($0)", 1, [](Xs x) { return logarithm(x[0], std::log2); }},
    {"max($0, $1)", 2, [](Xs x) { return orEitherSubnormal(max(x[0], x[1]), x[0], x[1]); }},
    {"min($0, $1)", 2, [](Xs x) { return orEitherSubnormal(min(x[0], x[1]), x[0], x[1]); }},
    {"mix($0, $1, $2)", 3, mix},
    {"modf($0).fract", 1, [](Xs x) { return x[0] - x[0].map(std::trunc); }},
    {"modf($0).whole", 1, [](Xs x) { return x[0].map(std::trunc); }},
    {"pow($0, $1)", 2, [](Xs x) { return exponential(x[1] * logarithm(x[0], std::log2), std::exp2); }},
    {"radians($0)", 1, [](Xs x) { return x[0] * x[0].constant(std::numbers::pi / 180); }},
    {"round($0)", 1, [](Xs x) { return x[0].map(std::nearbyint); }},
    {"saturate($0)", 1,
     [](Xs x) { return saturate(x[0]).join(x[0].high < 0 || x[0].low > 0 ? saturate(x[0]) : x[0]); }},
    {"sign($0)", 1, [](Xs x) { return x[0].map([](double v) { return v ? std::copysign(1, v) : 0; }); }},
    {"sin($0)", 1, [](Xs x) { return periodic(x[0], std::sin); }},
    {"sinh($0)", 1, [](Xs x) { return sinh(x[0]); }},
    {"smoothstep($0, $1, $2)", 3, smoothstep},
    {"sqrt($0)", 1, [](Xs x) { return sqrt(x[0]); }},
    {"step($0, $1)", 2, [](Xs x) { return x[0].between(x[0].high <= x[1].low, x[0].low <= x[1].high); }},
    {"tan($0)", 1, [](Xs x) { return periodic(x[0], std::sin) / periodic(x[0], std::cos); }},
    {"tanh($0)", 1, [](Xs x) { return (sinh(x[0]) / cosh(x[0])).join(x[0].map(std::tanh).plusOrMinus(1e-5)); }},
    {"trunc($0)", 1, [](Xs x) { return x[0].map(std::trunc); }},
};

Intervals operands(Scalar scalar, const Numbers& numbers) {
  Intervals intervals;
  for (double number : numbers) intervals.push_back(X{0, 0, &Shape{scalar}.format()}.constant(number));
  return intervals;
}

std::vector<Overload> overloadsOf(const Rule& rule, uint32_t staysScalar = 0) {
  std::vector<Overload> all;
  for (Scalar scalar : {Scalar::F32, Scalar::F16}) {
    auto allowed = [=](const Numbers& x) { return rule.allowed(operands(scalar, x)); };
    std::vector<Overload> widths = componentWise(rule.pattern, std::vector(rule.operands, scalar), scalar, allowed,
                                                 rule.failsWhenConstant, staysScalar);
    all.insert(all.end(), widths.begin() + (staysScalar ? 1 : 0), widths.end());
  }
  return all;
}

// Vectors and matrices, whose components mix.
using Parts = const std::vector<Intervals>&;

Overload whole(const std::string& pattern, const std::vector<Shape>& shapes, Shape result,
               const std::function<Intervals(Parts)>& allowed) {
  return {pattern, shapes, result, [=](const Arguments& arguments) {
            std::vector<Intervals> parts;
            for (const Numbers& argument : arguments) parts.push_back(operands(shapes[0].scalar, argument));
            return allowed(parts);
          }};
}

Intervals each(size_t count, const std::function<X(size_t)>& component) {
  Intervals all;
  for (size_t k = 0; k < count; ++k) all.push_back(component(k));
  return all;
}

X dot(Xs a, Xs b) {
  return sumOf(each(a.size(), [&](size_t k) { return a[k] * b[k]; }));
}
X length(Xs a) { return sqrt(dot(a, a)); }

Intervals refract(Parts x) {
  X eta = x[2][0], one = eta.constant(1), d = dot(x[1], x[0]), k = one - eta * eta * (one - d * d);
  return each(x[0].size(),
              [&](size_t i) { return k.high < 0 ? one.constant(0) : eta * x[0][i] - (eta * d + sqrt(k)) * x[1][i]; });
}

Intervals faceForward(Parts x) {
  X d = dot(x[1], x[2]);
  return each(x[0].size(), [&](size_t k) { return d.high < 0 ? x[0][k] : d.low >= 0 ? -x[0][k] : d.unbounded(); });
}

// The specification sets no bound. This one is what any expansion in sums of products meets.
Intervals determinant(Xs m, size_t size) {
  if (std::any_of(m.begin(), m.end(), [](X x) { return x.magnitude() > 4; })) return Intervals(1);
  std::vector<size_t> rows(size);
  std::iota(rows.begin(), rows.end(), 0);
  Intervals terms;
  do {
    X term = m[0].constant(1);
    for (size_t column = 0; column < size; ++column) {
      term = term * m[column * size + rows[column]];
      for (size_t earlier = 0; earlier < column; ++earlier) term = rows[earlier] > rows[column] ? -term : term;
    }
    terms.push_back(term);
  } while (std::next_permutation(rows.begin(), rows.end()));
  return {sumOf(terms)};
}

Overload product(Shape left, Shape right, Shape result, size_t inner) {
  size_t rows = left.count() / inner;
  return whole("($0 * $1)", {left, right}, result, [=](Parts x) {
    return each(result.count(), [&](size_t k) {
      return sumOf(each(inner, [&](size_t i) { return x[0][i * rows + k % rows] * x[1][k / rows * inner + i]; }));
    });
  });
}

std::vector<Overload> geometry(Scalar scalar, uint32_t n) {
  Shape s{scalar}, v{scalar, n};
  std::vector<Overload> all{whole("length($0)", {v}, s, [](Parts x) { return Intervals{length(x[0])}; }),
                            whole("distance($0, $1)", {v, v}, s, [=](Parts x) {
                              return Intervals{length(each(n, [&](size_t k) { return x[0][k] - x[1][k]; }))};
                            })};
  if (n == 1) return all;
  all.insert(
      all.end(),
      {whole("dot($0, $1)", {v, v}, s, [](Parts x) { return Intervals{dot(x[0], x[1])}; }),
       whole("normalize($0)", {v}, v,
             [=](Parts x) { return each(n, [&](size_t k) { return x[0][k] / length(x[0]); }); }),
       whole("reflect($0, $1)", {v, v}, v,
             [=](Parts x) {
               return each(n, [&](size_t k) { return x[0][k] - x[0][k].constant(2) * dot(x[0], x[1]) * x[1][k]; });
             }),
       whole("refract($0, $1, $2)", {v, v, s}, v, refract), whole("faceForward($0, $1, $2)", {v, v, v}, v, faceForward),
       whole("determinant($0)", {{scalar, n, n}}, s, [=](Parts x) { return determinant(x[0], n); })});
  if (n != 3) return all;
  all.push_back(whole("cross($0, $1)", {v, v}, v, [](Parts x) {
    return each(
        3, [&](size_t k) { return x[0][(k + 1) % 3] * x[1][(k + 2) % 3] - x[0][(k + 2) % 3] * x[1][(k + 1) % 3]; });
  }));
  return all;
}

std::vector<Overload> matrices(Scalar scalar, uint32_t columns, uint32_t rows) {
  Shape s{scalar}, m{scalar, rows, columns}, column{scalar, rows}, row{scalar, columns};
  Shape other{scalar == Scalar::F32 ? Scalar::F16 : Scalar::F32, rows, columns};
  uint32_t n = m.count(), outer = 2 + (columns + rows) % 3;
  return {whole("($0 + $1)", {m, m}, m, [=](Parts x) { return each(n, [&](size_t k) { return x[0][k] + x[1][k]; }); }),
          whole("($0 - $1)", {m, m}, m, [=](Parts x) { return each(n, [&](size_t k) { return x[0][k] - x[1][k]; }); }),
          whole("($0 * $1)", {m, s}, m, [=](Parts x) { return each(n, [&](size_t k) { return x[0][k] * x[1][0]; }); }),
          whole("($0 * $1)", {s, m}, m, [=](Parts x) { return each(n, [&](size_t k) { return x[0][0] * x[1][k]; }); }),
          whole("transpose($0)", {m}, {scalar, columns, rows},
                [=](Parts x) { return each(n, [&](size_t k) { return x[0][k % columns * rows + k / columns]; }); }),
          whole(other.name() + "($0)", {m}, other,
                [=](Parts x) {
                  return each(n, [&](size_t k) { return X{0, 0, &other.format()}.between(x[0][k].low, x[0][k].high); });
                }),
          product(m, row, column, columns),
          product(column, m, row, rows),
          product(m, {scalar, columns, outer}, {scalar, rows, outer}, columns)};
}

}  // namespace accuracy

namespace {

using Floats = OperationTest;

TEST_F(Floats, Arithmetic) {
  for (const accuracy::Rule& rule : accuracy::kArithmetic) {
    std::vector<Overload> overloads = accuracy::overloadsOf(rule);
    for (uint32_t scalarSide : {1, 2}) {
      for (const Overload& mixed : accuracy::overloadsOf(rule, scalarSide)) overloads.push_back(mixed);
    }
    check(overloads);
  }
}

TEST_F(Floats, ComponentWiseFunctions) {
  for (const accuracy::Rule& rule : accuracy::kFunctions) check(accuracy::overloadsOf(rule));
  check(accuracy::overloadsOf({"mix($0, $1, $2)", 3, accuracy::mix}, 4));
}

TEST_F(Floats, ExponentsAndQuantizing) {
  for (Scalar scalar : {Scalar::F32, Scalar::F16}) {
    check(componentWise("ldexp($0, $1)", {scalar, Scalar::I32}, scalar, [=](const Numbers& x) {
      Interval value = accuracy::operands(scalar, x)[0];
      int bias = value.format->maxExponent;
      if (x[1] > bias + 1) return value.unbounded();
      Interval scaled = value.between(std::ldexp(value.low, x[1]), std::ldexp(value.high, x[1]));
      return x[1] + bias <= 0 ? scaled.join(value.constant(0)) : scaled;
    }));
  }
  check(componentWise("quantizeToF16($0)", {Scalar::F32}, Scalar::F32,
                      [](const Numbers& x) { return accuracy::operands(Scalar::F16, x)[0]; }));
}

TEST_F(Floats, Geometry) {
  for (Scalar scalar : {Scalar::F32, Scalar::F16}) {
    for (uint32_t width = 1; width <= 4; ++width) check(accuracy::geometry(scalar, width));
  }
}

// Half of the shapes for each scalar type, so that every shape is met once.
TEST_F(Floats, Matrices) {
  for (uint32_t columns = 2; columns <= 4; ++columns) {
    for (uint32_t rows = 2; rows <= 4; ++rows) {
      check(accuracy::matrices((columns + rows) % 2 ? Scalar::F16 : Scalar::F32, columns, rows));
    }
  }
}

}  // namespace
}  // namespace situ::test
