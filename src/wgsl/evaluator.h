// Works out const expressions while a module is checked, and override expressions when a pipeline is made.
// It sees one node at a time, with its operands' values, and throws a Failure where WGSL demands an error.
#pragma once

#include <map>
#include <span>

#include "wgsl/failure.h"
#include "wgsl/module.h"
#include "wgsl/number.h"

namespace situ::wgsl {

// Whether the value of a logical operator's left side is already its result.
inline bool shortCircuits(BinaryOp op, Value left) { return (op == BinaryOp::LogicalOr) == (left.integer != 0); }

inline bool isLogical(const Expr& expr) { return expr.kind == ExprKind::Binary && expr.binary >= BinaryOp::LogicalAnd; }

// The rules that hold as soon as some operands are known, such as a divisor of zero. An unknown one has no type.
void checkKnownOperands(const Expr& expr, std::span<const Value> operands);
void checkKnownRightSide(BinaryOp op, const Type* left, Value right, Span span);
void checkIndex(Value index, const Type* indexed, uint32_t count, Span span);

class Evaluator {
 public:
  Evaluator(Arena& arena, Budget& budget) : arena_(arena), budget_(budget) {}

  Value evaluate(const Expr& expr, std::span<const Value> operands);
  // Automatic conversions, and those of value constructors.
  Value convert(Value value, const Type* type, Span span);

 private:
  // Builds a composite from its parts, or a scalar from part 0.
  template <typename MakePart>
  Value build(const Type* type, MakePart makePart) {
    if (type->isScalar()) return makePart(0);
    budget_.spend(type->count, span_);
    const std::span<Value> parts = arena_.array<Value>(type->count);
    for (uint32_t i = 0; i < type->count; ++i) parts[i] = makePart(i);
    return compositeValue(type, parts.data());
  }

  // evaluate.cpp
  Value converted(Value value, const Type* type);
  Value convertedScalar(Value value, const Type* type) const;
  Value construct(const Type* type, std::span<const Value> operands);
  Value unary(UnaryOp op, Value operand);
  Value binary(BinaryOp op, Value left, Value right, const Type* result);
  Value matrixProduct(Value left, Value right, const Type* result);
  Value scalarBinary(BinaryOp op, Value left, Value right) const;
  Value integerBinary(BinaryOp op, Value left, Value right) const;
  Value shift(BinaryOp op, Value left, Value right) const;
  Value add(Value a, Value b) { return arithmetic(BinaryOp::Add, a, b); }
  Value subtract(Value a, Value b) { return arithmetic(BinaryOp::Subtract, a, b); }
  Value multiply(Value a, Value b) { return arithmetic(BinaryOp::Multiply, a, b); }
  Value divide(Value a, Value b) { return arithmetic(BinaryOp::Divide, a, b); }
  Value arithmetic(BinaryOp op, Value a, Value b) { return binary(op, a, b, a.type->isScalar() ? b.type : a.type); }
  Value dot(Value a, Value b);

  // evaluate_builtin.cpp
  Value call(Builtin builtin, std::span<const Value> arguments, const Type* result);
  Value geometric(Builtin builtin, std::span<const Value> arguments, const Type* result);
  Value floatLane(Builtin builtin, Value a, Value b, Value c);
  Value length(Value vector);
  Value determinant(Value matrix, uint32_t column, uint32_t usedRows);
  Value split(Builtin builtin, Value value, const Type* result);
  Value bitcast(Value value, const Type* result);
  Value pack(Builtin builtin, Value vector) const;
  Value unpack(Builtin builtin, uint32_t bits, const Type* result);

  Arena& arena_;
  Budget& budget_;
  Span span_;
  // A table of abstract numbers is converted once, however often it is used.
  std::map<std::pair<const Value*, const Type*>, Value> convertedArrays_;
};

}  // namespace situ::wgsl
