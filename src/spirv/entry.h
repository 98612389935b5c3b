// What happens before an entry point's first statement: its inputs, its immediates and the zeroing of workgroup memory.
#pragma once

#include <map>

#include "spirv/memory.h"

namespace situ::spirv {

class Entry {
 public:
  Entry(Code& code, Memory& memory, std::array<uint32_t, 3> workgroupSize);

  // These write into the open function.
  Term argument(const wgsl::Variable& parameter);
  void initialize(std::span<const wgsl::Variable* const> globals);
  // After the last statement, when it is known whether the zeroing needs a barrier.
  void finish();

  const Words& inputVariables() const { return inputVariables_; }

 private:
  // A part of a workgroup variable that lies once in each element of the arrays around it.
  struct Field {
    const wgsl::Variable* variable;
    std::vector<uint32_t> members;  // Place::Step::kElement at each array.
  };
  using FieldsByCount = std::map<uint32_t, std::vector<Field>>;

  Term input(wgsl::BuiltinValue builtin);
  Term computeInput(wgsl::BuiltinValue builtin);
  Term read(spv::BuiltIn builtin, uint32_t width);
  Term linearIndex(Term position, Term extent);

  void unpackImmediates(const wgsl::Variable& variable);
  Term unpack(Id words, const Type* type, uint32_t offset);

  void findFields(Field& field, const Type* type, uint64_t count, FieldsByCount& fields);
  void zeroField(const Field& field, Term index, uint32_t count);
  void zeroTogether(const std::vector<Field>& fields, uint32_t count);
  void watchEarlyAccess();

  Code& code_;
  Memory& memory_;
  std::array<uint32_t, 3> workgroupSize_;
  uint32_t invocations_ = 1;
  Words inputVariables_;
  std::map<wgsl::BuiltinValue, Term> inputs_;
  size_t fieldSteps_ = 0;
  Builder::Mark zeroedAt_ = 0;
};

}  // namespace situ::spirv
