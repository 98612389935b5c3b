// Operations on integers and bools, and those that convert or pack. Nearly all have one right answer.
#include "integer_reference.h"
#include "operation.h"

namespace situ::test {
namespace {

using enum Scalar;
using Integers = OperationTest;
using Conversions = OperationTest;

void append(std::vector<Overload>& all, const std::vector<Overload>& more) {
  all.insert(all.end(), more.begin(), more.end());
}

bool isConstantError(std::string_view pattern, bool isSigned, const Numbers& x) {
  auto has = [&](const char* text) { return pattern.find(text) != std::string_view::npos; };
  if (has("/") || has("%")) return x[1] == 0 || (x[0] == -0x1p31 && x[1] == -1);
  if (has(">>")) return x[1] >= 32;
  if (has("<<")) {
    double shifted = std::ldexp(x[0], std::fmin(x[1], 32));
    return x[1] >= 32 || shifted < -0x1p31 || shifted >= (isSigned ? 0x1p31 : 0x1p32);
  }
  if (has("clamp")) return x[1] > x[2];
  return (has("extractBits") || has("insertBits")) && x[x.size() - 2] + x.back() > 32;
}

std::vector<Overload> overloadsOf(const IntegerOperation& operation, Scalar scalar, uint32_t staysScalar = 0) {
  std::vector<Scalar> operands;
  for (char letter : operation.operands) {
    if (letter == 'u') staysScalar |= 1 << operands.size();
    operands.push_back(letter == 'T' ? scalar : U32);
  }
  auto reference = [=](const Numbers& x) {
    Words words;
    for (double number : x) words.push_back(toBits(U32, number));
    return Interval::exactly(fromBits(scalar, evaluate(operation, scalar == I32, words)));
  };
  return componentWise(
      std::string(operation.pattern), operands, scalar, reference,
      [=](const Numbers& x) { return isConstantError(operation.pattern, scalar == I32, x); }, staysScalar);
}

TEST_F(Integers, OperatorsAndFunctionsMatchTheReference) {
  for (const IntegerOperation& operation : integerOperations()) {
    std::vector<Overload> overloads = overloadsOf(operation, I32);
    if (!operation.signedOnly) append(overloads, overloadsOf(operation, U32));
    check(overloads);
  }
}

TEST_F(Integers, ArithmeticMixesVectorsAndScalars) {
  constexpr size_t kArithmeticOperators = 5;
  std::vector<Overload> overloads;
  for (size_t i = 0; i < kArithmeticOperators; ++i) {
    for (Scalar scalar : {I32, U32}) {
      for (uint32_t side : {1, 2}) overloads.push_back(overloadsOf(integerOperations()[i], scalar, side).back());
    }
  }
  check(overloads);
}

TEST_F(Integers, ComparisonsHoldForEveryScalarType) {
  struct Comparison {
    const char* pattern;
    bool less, equal, greater;
  };
  for (Comparison c : {Comparison{"($0 == $1)", false, true, false},
                       {"($0 != $1)", true, false, true},
                       {"($0 < $1)", true, false, false},
                       {"($0 <= $1)", true, true, false},
                       {"($0 > $1)", false, false, true},
                       {"($0 >= $1)", false, true, true}}) {
    std::vector<Overload> overloads;
    for (Scalar scalar : {Bool, I32, U32, F32, F16}) {
      if (scalar == Bool && c.less != c.greater) continue;
      double normal = Shape{scalar}.format().smallestNormal();
      append(overloads, componentWise(c.pattern, {scalar, scalar}, Bool, [=](const Numbers& x) {
               if (x[0] != x[1] && std::fmax(std::fabs(x[0]), std::fabs(x[1])) < normal) return Interval{};
               return Interval::exactly(x[0] < x[1] ? c.less : x[0] == x[1] ? c.equal : c.greater);
             }));
    }
    check(overloads);
  }
}

TEST_F(Integers, LogicAndSelection) {
  auto both = [](const Numbers& x) { return Interval::exactly(x[0] * x[1]); };
  auto either = [](const Numbers& x) { return Interval::exactly(std::fmax(x[0], x[1])); };
  std::vector<Overload> overloads{componentWise("($0 && $1)", {Bool, Bool}, Bool, both)[0],
                                  componentWise("($0 || $1)", {Bool, Bool}, Bool, either)[0]};
  append(overloads, componentWise("($0 & $1)", {Bool, Bool}, Bool, both));
  append(overloads, componentWise("($0 | $1)", {Bool, Bool}, Bool, either));
  append(overloads, componentWise("!$0", {Bool}, Bool, [](const Numbers& x) { return Interval::exactly(1 - x[0]); }));
  for (uint32_t width = 1; width <= 4; ++width) {
    overloads.push_back({"all($0)", {{Bool, width}}, {Bool}, [](const Arguments& x) {
                           return Intervals{Interval::exactly(*std::min_element(x[0].begin(), x[0].end()))};
                         }});
    overloads.push_back({"any($0)", {{Bool, width}}, {Bool}, [](const Arguments& x) {
                           return Intervals{Interval::exactly(*std::max_element(x[0].begin(), x[0].end()))};
                         }});
  }
  check(overloads);
  for (Scalar scalar : {Bool, I32, U32, F32, F16}) {
    auto chosen = [](const Numbers& x) { return Interval::exactly(x[x[2] != 0]); };
    overloads = componentWise("select($0, $1, $2)", {scalar, scalar, Bool}, scalar, chosen);
    overloads.push_back(componentWise("select($0, $1, $2)", {scalar, scalar, Bool}, scalar, chosen, {}, 4).back());
    check(overloads);
  }
}

double fieldOf(double word, uint32_t index, uint32_t bits, bool isSigned) {
  double size = std::ldexp(1, bits), field = std::fmod(std::floor(std::ldexp(word, -int(index * bits))), size);
  return isSigned && field >= size / 2 ? field - size : field;
}

TEST_F(Integers, DotProductsWrap) {
  std::vector<Overload> overloads;
  for (Scalar scalar : {I32, U32}) {
    for (uint32_t width = 2; width <= 4; ++width) {
      overloads.push_back({"dot($0, $1)", {{scalar, width}, {scalar, width}}, {scalar}, [=](const Arguments& x) {
                             uint32_t sum = 0;
                             for (uint32_t k = 0; k < width; ++k) sum += toBits(U32, x[0][k]) * toBits(U32, x[1][k]);
                             return Intervals{Interval::exactly(fromBits(scalar, sum))};
                           }});
    }
    bool isSigned = scalar == I32;
    overloads.push_back(
        {isSigned ? "dot4I8Packed($0, $1)" : "dot4U8Packed($0, $1)", {{U32}, {U32}}, {scalar}, [=](const Arguments& x) {
           double sum = 0;
           for (int k = 0; k < 4; ++k) sum += fieldOf(x[0][0], k, 8, isSigned) * fieldOf(x[1][0], k, 8, isSigned);
           return Intervals{Interval::exactly(sum)};
         }});
  }
  check(overloads);
}

Interval inFormatOf(Scalar scalar, double value) { return Interval{0, 0, &Shape{scalar}.format()}.constant(value); }

Interval converted(Scalar from, Scalar to, double value) {
  if (to == Bool)
    return Shape{from}.isFloat() && value != 0 && std::fabs(value) < Shape{from}.format().smallestNormal()
               ? Interval{}
               : Interval::exactly(value != 0);
  if (Shape{to}.isFloat()) {
    Interval source = Shape{from}.isFloat() ? inFormatOf(from, value) : Interval::exactly(value);
    return inFormatOf(to, 0).between(source.low, source.high);
  }
  if (!Shape{from}.isFloat()) return Interval::exactly(fromBits(to, toBits(from, value)));
  double most = kBinary32.roundDown(to == I32 ? 0x7fffffff : 0xffffffff);
  return Interval::exactly(std::clamp(std::trunc(value), to == I32 ? -0x1p31 : 0, most));
}

TEST_F(Conversions, BetweenEveryPairOfScalarTypes) {
  for (Scalar from : {Bool, I32, U32, F32, F16}) {
    std::vector<Overload> overloads;
    for (Scalar to : {Bool, I32, U32, F32, F16}) {
      append(overloads,
             componentWise("@($0)", {from}, to, [=](const Numbers& x) { return converted(from, to, x[0]); }));
    }
    check(overloads);
  }
}

// Subnormals may be flushed on the way, and infinities and NaNs give any result.
Intervals sameBits(Shape from, Shape to, const Numbers& values) {
  std::vector<uint32_t> halves;
  for (double value : values) {
    if (from.isFloat() && std::fabs(value) < from.format().smallestNormal()) return Intervals(to.count());
    halves.push_back(toBits(from.scalar, value) & 0xffff);
    if (from.scalar != F16) halves.push_back(toBits(from.scalar, value) >> 16);
  }
  Intervals result;
  for (size_t k = 0; k < to.count(); ++k) {
    double value = fromBits(to.scalar, to.scalar == F16 ? halves[k] : halves[2 * k] | halves[2 * k + 1] << 16);
    result.push_back(to.isFloat() ? inFormatOf(to.scalar, value) : Interval::exactly(value));
  }
  return result;
}

TEST_F(Conversions, BitcastKeepsTheBits) {
  for (uint32_t words = 1; words <= 4; ++words) {
    std::vector<Shape> shapes{{I32, words}, {U32, words}, {F32, words}};
    if (words <= 2) shapes.push_back({F16, 2 * words});
    std::vector<Overload> overloads;
    for (Shape from : shapes) {
      for (Shape to : shapes) {
        overloads.push_back({"bitcast<" + to.name() + " >($0)", {from}, to, [=](const Arguments& x) {
                               return sameBits(from, to, x[0]);
                             }});
      }
    }
    check(overloads);
  }
}

// `field` gives the integers that a component may become. The word is checked only where there is one.
Overload packing(const std::string& name, Shape from, const std::function<Interval(double)>& field) {
  return {name + "($0)", {from}, {U32}, [=](const Arguments& x) {
            uint32_t bits = 32 / from.rows, word = 0;
            for (uint32_t k = 0; k < from.rows; ++k) {
              Interval allowed = field(x[0][k]);
              if (allowed.low != allowed.high) return Intervals(1);
              word |= (toBits(U32, allowed.low) & ((1u << bits) - 1)) << (k * bits);
            }
            return Intervals{Interval::exactly(word)};
          }};
}

TEST_F(Conversions, PackingRoundsAndClamps) {
  auto normalized = [](double least, double scale) {
    return [=](double x) {
      Interval value = inFormatOf(F32, std::clamp(x, least, 1.0));
      return (value * value.constant(scale) + value.constant(0.5)).map(std::floor);
    };
  };
  auto half = [](double x) {
    Interval value = inFormatOf(F16, x);
    return value.low == value.high && x != 0 ? Interval::exactly(toBits(F16, x)) : Interval{};
  };
  check({packing("pack4x8snorm", {F32, 4}, normalized(-1, 127)), packing("pack4x8unorm", {F32, 4}, normalized(0, 255)),
         packing("pack2x16snorm", {F32, 2}, normalized(-1, 32767)),
         packing("pack2x16unorm", {F32, 2}, normalized(0, 65535)), packing("pack2x16float", {F32, 2}, half),
         packing("pack4xI8", {I32, 4}, Interval::exactly), packing("pack4xU8", {U32, 4}, Interval::exactly),
         packing("pack4xI8Clamp", {I32, 4}, [](double x) { return Interval::exactly(std::clamp(x, -128.0, 127.0)); }),
         packing("pack4xU8Clamp", {U32, 4}, [](double x) { return Interval::exactly(std::fmin(x, 255)); })});
}

TEST_F(Conversions, UnpackingSplitsAndScales) {
  auto unpacking = [](const std::string& name, Shape to, bool isSigned, const std::function<Interval(double)>& part) {
    return Overload{name + "($0)", {{U32}}, to, [=](const Arguments& x) {
                      Intervals parts;
                      for (uint32_t k = 0; k < to.rows; ++k)
                        parts.push_back(part(fieldOf(x[0][0], k, 32 / to.rows, isSigned)));
                      return parts;
                    }};
  };
  auto scaled = [](double scale) {
    return [=](double field) { return inFormatOf(F32, std::fmax(field / scale, -1)).withinUlps(3); };
  };
  check({unpacking("unpack4x8snorm", {F32, 4}, true, scaled(127)),
         unpacking("unpack4x8unorm", {F32, 4}, false, scaled(255)),
         unpacking("unpack2x16snorm", {F32, 2}, true, scaled(32767)),
         unpacking("unpack2x16unorm", {F32, 2}, false, scaled(65535)),
         unpacking("unpack2x16float", {F32, 2}, false,
                   [](double field) { return inFormatOf(F16, fromBits(F16, field)); }),
         unpacking("unpack4xI8", {I32, 4}, true, Interval::exactly),
         unpacking("unpack4xU8", {U32, 4}, false, Interval::exactly)});
}

}  // namespace
}  // namespace situ::test
