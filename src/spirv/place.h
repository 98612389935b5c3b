// A variable or a part of one.
// A WGSL pointer is never a SPIR-V value. It is a Place, which becomes an access chain only where memory is touched.
#pragma once

#include "spirv/code.h"

namespace situ::spirv {

struct Place {
  struct Step {
    static constexpr uint32_t kElement = kMaxU32;
    Id index;         // A u32 that has had its bounds check.
    uint32_t member;  // Which member of a structure, or kElement.
  };

  Id variable = 0;
  spv::StorageClass storage = spv::StorageClassFunction;
  const Type* variableType = nullptr;
  const Type* type = nullptr;
  std::vector<Step> path;

  bool isInBuffer() const { return storage == spv::StorageClassStorageBuffer || storage == spv::StorageClassUniform; }
};

}  // namespace situ::spirv
