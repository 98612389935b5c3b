#include "operation.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <random>

#include "pattern.h"

namespace situ::test {
namespace {

constexpr uint32_t kCasesForVectors = 40;
constexpr uint32_t kCasesForScalars = 400;
constexpr uint32_t kCasesPerWorkgroup = 16;

Numbers floatEdges(const FloatFormat& format) {
  double largest = format.largest(), normal = format.smallestNormal();
  Numbers edges{0};
  for (double magnitude : {format.spacing(0), normal, 0.01, 0.5, 1 - format.spacing(0.5), 1.0, 1.5, 2.5, 3.14159, 10.0,
                           87.0, 1000.5, format.isHalf() ? 0.3 : 0x1p31, format.isHalf() ? 2048 : 0x1p32, largest}) {
    edges.insert(edges.end(), {format.roundDown(magnitude), -format.roundDown(magnitude)});
  }
  return edges;
}

const Numbers& edgesOf(Scalar scalar) {
  static const Numbers edges[] = {
      {0, 1},
      {0,   1,    -1,   2,   -2,    7,          -7,          15,        -14,        31,         32,          127,
       128, -128, -129, 256, 65504, 0x12345678, -0x12345678, 0x1000001, 0x7ffffffe, 0x7fffffff, -0x7fffffff, -0x1p31},
      {0,          1,          2,          7,          16,         31,        32,         33,
       64,         255,        256,        0x3c00c100, 0x12345678, 0x1000001, 0x7bff0400, 0x7f80ff01,
       0x7fffffff, 0x80000000, 0x80000001, 0x80808080, 0xfffffffe, 0xffffffff},
      floatEdges(kBinary32),
      floatEdges(kBinary16)};
  return edges[static_cast<int>(scalar)];
}

// Values of everyday size, at which no term of a formula swamps the others.
double ordinary(Shape shape, uint32_t bits) {
  if (shape.isFloat()) return shape.format().roundDown((bits % 8001 - 4000.0) / (bits & 0x10000 ? 1000 : 4000));
  if (shape.scalar == Scalar::Bool) return bits % 2;
  return fromBits(shape.scalar, bits & 0x10000 ? bits : bits % 24);
}

// Every combination of edges for up to two scalars, and then random ones.
std::vector<Arguments> casesFor(const Overload& overload) {
  uint32_t scalars = 0, combinations = 1;
  for (Shape shape : overload.operands) {
    scalars += shape.count();
    combinations *= edgesOf(shape.scalar).size();
  }
  bool allScalar = scalars == overload.operands.size();
  if (!allScalar || scalars > 2) combinations = 0;
  std::vector<Arguments> cases(combinations + (allScalar && scalars > 2 ? kCasesForScalars : kCasesForVectors));
  std::mt19937 engine(scalars);
  for (uint32_t i = 0; i < cases.size(); ++i) {
    uint32_t digits = i;
    for (Shape shape : overload.operands) {
      const Numbers& edges = edgesOf(shape.scalar);
      for (double& number : cases[i].emplace_back(shape.count())) {
        uint32_t choice = i < combinations ? digits : engine();
        number = i < combinations || i % 2 ? edges[choice % edges.size()] : ordinary(shape, choice);
      }
      digits /= edges.size();
    }
  }
  return cases;
}

std::string literalOf(Scalar scalar, double value) {
  switch (scalar) {
    case Scalar::Bool: return value ? "true" : "false";
    case Scalar::I32: return fmt::format("i32({})", static_cast<int64_t>(value));
    case Scalar::U32: return fmt::format("{}u", static_cast<int64_t>(value));
    default: return fmt::format("{:a}{}", value, scalar == Scalar::F16 ? 'h' : 'f');
  }
}

std::string applied(const Overload& overload, const std::function<std::string(size_t, size_t)>& scalarAt) {
  std::vector<std::string> operands;
  for (size_t i = 0; i < overload.operands.size(); ++i) {
    std::string text = overload.operands[i].name() + "(";
    for (size_t k = 0; k < overload.operands[i].count(); ++k) text += (k ? ", " : "") + scalarAt(i, k);
    operands.push_back(text + ")");
  }
  return fill(overload.pattern, operands);
}

std::string constantText(const Overload& overload, const Arguments& arguments) {
  return applied(overload, [&](size_t i, size_t k) { return literalOf(overload.operands[i].scalar, arguments[i][k]); });
}

std::string componentOf(const std::string& value, Shape shape, uint32_t k) {
  if (shape.columns > 1) return fmt::format("{}[{}][{}]", value, k / shape.rows, k % shape.rows);
  return shape.rows > 1 ? fmt::format("{}[{}]", value, k) : value;
}

// One invocation for each case. Its arguments are read from `input`, which this extends.
std::string deviceCode(const Overload& overload, const std::vector<Arguments>& cases, Words& input, size_t outputAt) {
  const char* fromWord[] = {"($0 != 0)", "bitcast<i32>($0)", "$0", "bitcast<f32>($0)", "bitcast<vec2h>($0).x"};
  const char* toWord[] = {"select(0u, 1u, $0)", "bitcast<u32>($0)", "$0", "bitcast<u32>($0)",
                          "bitcast<u32>(vec2h($0, 0))"};
  std::string expression = applied(overload, [&](size_t i, size_t k) {
    Scalar scalar = overload.operands[i].scalar;
    std::string word = fmt::format("input[{} + id.x]", input.size());
    for (const Arguments& arguments : cases) input.push_back(toBits(scalar, arguments[i][k]));
    return fill(fromWord[static_cast<int>(scalar)], {word});
  });
  Shape shape = overload.result;
  std::string code = fmt::format("if id.x < {} {{\nlet result: {} = {};\n", cases.size(), shape.name(), expression);
  for (uint32_t k = 0; k < shape.count(); ++k) {
    code += fmt::format("output[{} + id.x * {}] = {};\n", outputAt + k, shape.count(),
                        fill(toWord[static_cast<int>(shape.scalar)], {componentOf("result", shape, k)}));
  }
  return code + "}\n";
}

std::string assertionsFor(const Overload& overload, const Arguments& arguments, const Intervals& expected) {
  if (!std::all_of(expected.begin(), expected.end(), [](Interval x) { return x.isBounded(); })) return "";
  if (overload.failsWhenConstant && overload.failsWhenConstant(arguments)) return "";
  std::string text = "{ const c = " + constantText(overload, arguments) + ";";
  for (uint32_t k = 0; k < expected.size(); ++k) {
    Scalar scalar = overload.result.scalar;
    text +=
        fill(expected[k].low == expected[k].high ? " const_assert $0 == $1;" : " const_assert $0 >= $1 && $0 <= $2;",
             {componentOf("c", overload.result, k), literalOf(scalar, expected[k].low),
              literalOf(scalar, expected[k].high)});
  }
  return text + " }\n";
}

bool usesHalf(const Overload& overload) {
  auto isHalf = [](Shape shape) { return shape.scalar == Scalar::F16; };
  return isHalf(overload.result) || std::any_of(overload.operands.begin(), overload.operands.end(), isHalf);
}

}  // namespace

std::string Shape::name() const {
  const char* names[] = {"bool", "i32", "u32", "f32", "f16"};
  const char* element = names[static_cast<int>(scalar)];
  if (columns > 1) return fmt::format("mat{}x{}<{}>", columns, rows, element);
  return rows > 1 ? fmt::format("vec{}<{}>", rows, element) : element;
}

double fromBits(Scalar scalar, uint32_t bits) {
  if (scalar == Scalar::I32) return static_cast<int32_t>(bits);
  if (scalar == Scalar::F32) return std::bit_cast<float>(bits);
  if (scalar != Scalar::F16) return bits;
  int exponent = bits >> 10 & 31, fraction = bits & 1023;
  double magnitude = exponent == 31 ? (fraction ? NAN : INFINITY)
                     : exponent     ? std::ldexp(1024 + fraction, exponent - 25)
                                    : std::ldexp(fraction, -24);
  return bits & 0x8000 ? -magnitude : magnitude;
}

uint32_t toBits(Scalar scalar, double value) {
  if (scalar == Scalar::F32) return std::bit_cast<uint32_t>(static_cast<float>(value));
  if (scalar != Scalar::F16) return static_cast<uint32_t>(static_cast<int64_t>(value));
  double spacing = kBinary16.spacing(value);
  return (value < 0 ? 0x8000 : 0) + (std::ilogb(spacing) + 24) * 1024 + static_cast<int>(std::fabs(value) / spacing);
}

std::vector<Overload> componentWise(const std::string& pattern, const std::vector<Scalar>& operands, Scalar result,
                                    const std::function<Interval(const Numbers&)>& reference,
                                    const std::function<bool(const Numbers&)>& failsWhenConstant,
                                    uint32_t staysScalar) {
  auto lane = [](const Arguments& arguments, size_t k) {
    Numbers numbers;
    for (const Numbers& argument : arguments) numbers.push_back(argument[k % argument.size()]);
    return numbers;
  };
  std::vector<Overload> overloads;
  for (uint32_t width : {1u, 2 + static_cast<uint32_t>(pattern.size() + static_cast<int>(result)) % 3}) {
    Overload& overload = overloads.emplace_back();
    overload.result = {result, width};
    overload.pattern = pattern;
    if (size_t at = pattern.find('@'); at != std::string::npos) overload.pattern.replace(at, 1, overload.result.name());
    for (size_t i = 0; i < operands.size(); ++i)
      overload.operands.push_back({operands[i], staysScalar >> i & 1 ? 1 : width});
    overload.reference = [=](const Arguments& arguments) {
      Intervals intervals;
      for (size_t k = 0; k < width; ++k) intervals.push_back(reference(lane(arguments, k)));
      return intervals;
    };
    overload.failsWhenConstant = [=](const Arguments& arguments) {
      bool fails = false;
      for (size_t k = 0; failsWhenConstant && k < width; ++k) fails |= failsWhenConstant(lane(arguments, k));
      return fails;
    };
  }
  return overloads;
}

void OperationTest::check(std::vector<Overload> overloads) {
  bool hasHalf = device.HasFeature(wgpu::FeatureName::ShaderF16);
  if (!hasHalf) std::erase_if(overloads, usesHalf);
  if (overloads.empty()) return;
  std::string header = hasHalf ? "enable f16;\n" : "", body;
  std::vector<std::vector<Arguments>> cases;
  Words input;
  size_t outputs = 0, longest = 0;
  for (const Overload& overload : overloads) {
    cases.push_back(casesFor(overload));
    body += deviceCode(overload, cases.back(), input, outputs);
    outputs += cases.back().size() * overload.result.count();
    longest = std::max(longest, cases.back().size());
  }
  wgpu::Buffer output = createBuffer(outputs * sizeof(uint32_t));
  run(header + fill(R"(@group(0) @binding(0) var<storage> input: array<u32, $2>;
                       @group(0) @binding(1) var<storage, read_write> output: array<u32, $3>;
                       @compute @workgroup_size($0) fn main(@builtin(global_invocation_id) id: vec3u) { $1 })",
                    {std::to_string(kCasesPerWorkgroup), body, std::to_string(input.size()), std::to_string(outputs)}),
      {createBuffer(input), output}, longest / kCasesPerWorkgroup + 1);

  Words words = read(output);
  auto word = words.begin();
  std::string assertions;
  for (size_t i = 0; i < overloads.size(); ++i) {
    const Overload& overload = overloads[i];
    size_t bounded = 0, wrong = 0;
    for (const Arguments& arguments : cases[i]) {
      Intervals expected = overload.reference(arguments);
      ASSERT_EQ(expected.size(), overload.result.count());
      for (const Interval& allowed : expected) {
        double actual = fromBits(overload.result.scalar, *word++);
        bounded += allowed.isBounded();
        if (!allowed.isBounded() || (actual >= allowed.low && actual <= allowed.high) || ++wrong > 2) continue;
        ADD_FAILURE() << fmt::format("{} gives {}, outside [{}, {}]", constantText(overload, arguments), actual,
                                     allowed.low, allowed.high);
      }
      assertions += assertionsFor(overload, arguments, expected);
    }
    EXPECT_GT(bounded, 0u) << "nothing is checked for " << overload.pattern;
  }
  checkConstantEvaluator(header + "fn assertions() {\n" + assertions + "}");
}

void OperationTest::checkConstantEvaluator(const std::string& assertions) {
  EXPECT_NE(assertions.find("const_assert"), std::string::npos);
  EXPECT_VALID(createModule(assertions));
}

}  // namespace situ::test
