// What specialize() worked out for one entry point.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "wgsl/arena.h"
#include "wgsl/module.h"

namespace situ::wgsl {

struct OverrideValues {
  // For a Constant, and for any override expression that is the operand of a run-time expression or of a statement in
  // a function that the entry point reaches, or is the initializer of a variable that it uses.
  Value valueOf(const Expr& expr) const { return expr.kind == ExprKind::Constant ? expr.value : values.at(&expr); }

  // The element count of a fixed-size array, or of an override-sized one that the entry point uses: at least 1.
  uint32_t countOf(const Type& array) const {
    return array.overrideCount ? static_cast<uint32_t>(valueOf(*array.overrideCount).integer) : array.count;
  }

  Arena arena;
  std::unordered_map<const Expr*, Value> values;
};

}  // namespace situ::wgsl
