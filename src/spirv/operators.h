// WGSL's operators, conversions and constructors on values, with every edge that SPIR-V leaves undefined closed.
#pragma once

#include "spirv/code.h"

namespace situ::spirv {

Term unary(Code& code, wgsl::UnaryOp op, Term operand);
// Both sides of && and || have been evaluated.
Term binary(Code& code, wgsl::BinaryOp op, const Type* result, Term left, Term right);
Term convert(Code& code, Term value, const Type* result);
Term construct(Code& code, const Type* result, std::span<const Term> parts);

// The member of a family of instructions that suits a type.
template <typename Op>
Op byScalar(const Type* type, Op forFloat, Op forSigned, Op forUnsigned) {
  return isFloat(type) ? forFloat : isSigned(type) ? forSigned : forUnsigned;
}

}  // namespace situ::spirv
