// Every limit of the front end. Each is at least the specification's, and passing one is an error that names it.
// Together they keep time and memory in step with the source, and every recursion within a 512 KiB stack.
#pragma once

#include <cstdint>

namespace situ::wgsl {

constexpr uint32_t kMaxSourceBytes = 16u << 20;

// Parentheses, calls, indices, template lists and unary operators inside one another.
constexpr uint32_t kMaxExpressionNesting = 192;
// The height of an expression's tree, so `a + b + c` is 3 deep.
constexpr uint32_t kMaxExpressionDepth = 512;
// Braces inside one another, the function's own included.
constexpr uint32_t kMaxBlockNesting = 192;
// As above, where each `else if` also counts as one level. SPIR-V allows 1,023.
constexpr uint32_t kMaxBranchDepth = 768;

constexpr uint32_t kMaxTypeNesting = 255;
constexpr uint32_t kMaxTypeBytes = 0xffffffff;
constexpr uint32_t kMaxStructMembers = 16383;
constexpr uint32_t kMaxParameters = 255;
constexpr uint32_t kMaxCaseSelectors = 16383;
constexpr uint32_t kMaxArguments = 32767;

// Scalars in the value of one const or override expression.
constexpr uint32_t kMaxConstantScalars = 1u << 18;
// Steps of constant evaluation, and of the analyses that follow calls and variables: a base and so many a source byte.
constexpr uint64_t kBaseWork = 1u << 23;
constexpr uint64_t kWorkPerSourceByte = 4;

// Checking stops after this many errors, and further warnings are dropped.
constexpr uint32_t kMaxErrors = 16;
constexpr uint32_t kMaxWarnings = 64;

}  // namespace situ::wgsl
