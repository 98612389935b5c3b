// The errors that a const or override operand causes even when the others are only known at run time.
#include "wgsl/evaluator.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {
namespace {

void checkBounds(const Expr& call, Value low, Value high) {
  if (!low.type || !high.type) return;
  for (uint32_t i = 0; i < widthOf(low.type); ++i) {
    const Value a = laneOf(low, i);
    const Value b = laneOf(high, i);
    if (call.builtin == Builtin::Smoothstep) {
      REJECT_IF(a.real == b.real, call.span, "smoothstep needs two different edges, and both are {}", a);
    } else {
      REJECT_IF(a.type->isFloat() ? a.real > b.real : a.integer > b.integer, call.span,
                "clamp's low bound, {}, is above its high bound, {}", a, b);
    }
  }
}

void checkBitRange(const Expr& call, Value offset, Value count) {
  REJECT_IF(offset.type && count.type && offset.integer + count.integer > 32, call.span,
            "{}'s offset and count, {} and {}, reach past bit 32", nameOf(call.builtin), offset, count);
}

void checkExponent(const Expr& call, Value exponent) {
  if (!exponent.type) return;
  const Type* scalar = call.type->scalar();
  const int largest = scalar->kind == TypeKind::F16 ? 16 : scalar->kind == TypeKind::F32 ? 128 : 1024;
  for (uint32_t i = 0; i < widthOf(exponent.type); ++i) {
    REJECT_IF(laneOf(exponent, i).integer > largest, call.operand(1).span,
              "ldexp's exponent for {} can be at most {}, not {}", scalar, largest, laneOf(exponent, i));
  }
}

void checkInvocation(const Expr& call, Value id, int count) {
  REJECT_IF(id.type && (id.integer < 0 || id.integer >= count), call.operand(1).span,
            "the second argument of {} must be from 0 to {}, not {}", nameOf(call.builtin), count - 1, id);
}

}  // namespace

void checkIndex(Value index, const Type* indexed, uint32_t count, Span span) {
  REJECT_IF(index.integer < 0, span, "index {} is negative", index);
  REJECT_IF(count && index.integer >= count, span, "index {} is out of bounds for {}, whose last index is {}", index,
            indexed, count - 1);
}

void checkKnownRightSide(BinaryOp op, const Type* left, Value right, Span span) {
  const bool divides = op == BinaryOp::Divide || op == BinaryOp::Remainder;
  const bool shifts = op == BinaryOp::ShiftLeft || op == BinaryOp::ShiftRight;
  if (!(divides || shifts) || !right.type || !left->scalar()->isInteger()) return;
  for (uint32_t i = 0; i < widthOf(right.type); ++i) {
    const Value lane = laneOf(right, i);
    REJECT_IF(divides && lane.integer == 0, span, "integer division by zero");
    REJECT_IF(shifts && lane.integer >= 32 && !left->has(kAbstract), span,
              "a shift of {} must be by less than 32 bits, not {}", left->scalar(), lane);
  }
}

void checkKnownOperands(const Expr& expr, std::span<const Value> operands) {
  if (expr.kind == ExprKind::Binary) {
    checkKnownRightSide(expr.binary, expr.operand(0).type, operands[1], expr.operand(1).span);
  } else if (expr.kind == ExprKind::Index && operands[1].type) {
    checkIndex(operands[1], expr.operand(0).type, expr.operand(0).type->count, expr.operand(1).span);
  }
  if (expr.kind != ExprKind::Builtin) return;
  switch (expr.builtin) {
    case Builtin::Clamp: return checkBounds(expr, operands[1], operands[2]);
    case Builtin::Smoothstep: return checkBounds(expr, operands[0], operands[1]);
    case Builtin::ExtractBits: return checkBitRange(expr, operands[1], operands[2]);
    case Builtin::InsertBits: return checkBitRange(expr, operands[2], operands[3]);
    case Builtin::Ldexp: return checkExponent(expr, operands[1]);
    case Builtin::QuadBroadcast: return checkInvocation(expr, operands[1], 4);
    case Builtin::SubgroupBroadcast:
    case Builtin::SubgroupShuffle:
    case Builtin::SubgroupShuffleDown:
    case Builtin::SubgroupShuffleUp:
    case Builtin::SubgroupShuffleXor: return checkInvocation(expr, operands[1], 128);
    default: return;
  }
}

}  // namespace situ::wgsl
