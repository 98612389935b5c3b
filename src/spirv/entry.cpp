#include "spirv/entry.h"

#include "spirv/builtins.h"
#include "spirv/operators.h"

namespace situ::spirv {
namespace {

using wgsl::BuiltinValue;

constexpr uint32_t kMaxSubgroupSize = 128;
constexpr uint32_t kWordBytes = 4;
// No device comes near these. They bound the work for a module that is compiled with no device at hand.
constexpr uint32_t kMaxImmediateBytes = 1 << 16;
constexpr size_t kMaxFieldSteps = 1 << 20;
// A larger structure has its members zeroed one by one, so that the arrays in it are shared out.
constexpr uint32_t kMaxScalarsZeroedAtOnce = 16;

}  // namespace

Entry::Entry(Code& code, Memory& memory, std::array<uint32_t, 3> workgroupSize)
    : code_(code), memory_(memory), workgroupSize_(workgroupSize) {
  for (uint64_t size : workgroupSize) invocations_ = std::min<uint64_t>(invocations_ * size, kMaxI32);
}

Term Entry::argument(const wgsl::Variable& parameter) {
  if (parameter.type->kind != TypeKind::Struct) return input(parameter.io.builtin);
  std::vector<Term> members;
  for (const wgsl::Member& member : parameter.type->members) members.push_back(input(member.io.builtin));
  return code_.composeAndRemember(parameter.type, std::move(members));
}

Term Entry::input(BuiltinValue builtin) {
  Term& term = inputs_[builtin];
  if (!term.id) term = computeInput(builtin);
  return term;
}

Term Entry::read(spv::BuiltIn builtin, uint32_t width) {
  const Type* type = wgsl::vectorType(TypeKind::U32, width);
  Id variable = code_.builder.globalVariable(spv::StorageClassInput, code_.types.plain(type));
  code_.builder.decorate(variable, spv::DecorationBuiltIn, {builtin});
  inputVariables_.push_back(variable);
  return code_.op(spv::OpLoad, type, {variable});
}

Term Entry::linearIndex(Term position, Term extent) {
  Term index = code_.extract(position, 2);
  for (uint32_t axis : {1, 0}) {
    index = code_.op(spv::OpIMul, u32Type(), {index, code_.extract(extent, axis)});
    index = code_.op(spv::OpIAdd, u32Type(), {index, code_.extract(position, axis)});
  }
  return index;
}

Term Entry::computeInput(BuiltinValue builtin) {
  if (builtin >= BuiltinValue::SubgroupInvocationId) code_.builder.require(spv::CapabilityGroupNonUniform);
  switch (builtin) {
    case BuiltinValue::LocalInvocationId: {
      Term id = read(spv::BuiltInLocalInvocationId, 3);
      std::vector<Term> axes;
      for (uint32_t i = 0; i < 3; ++i) axes.push_back(code_.extract(id, i).within({0, workgroupSize_[i] - 1}));
      return code_.composeAndRemember(id.type, std::move(axes));
    }
    case BuiltinValue::LocalInvocationIndex:
      return read(spv::BuiltInLocalInvocationIndex, 1).within({0, invocations_ - 1});
    case BuiltinValue::GlobalInvocationId: return read(spv::BuiltInGlobalInvocationId, 3);
    case BuiltinValue::WorkgroupId: return read(spv::BuiltInWorkgroupId, 3);
    case BuiltinValue::NumWorkgroups: return read(spv::BuiltInNumWorkgroups, 3);
    case BuiltinValue::WorkgroupIndex: {
      Term position = input(BuiltinValue::WorkgroupId);
      return linearIndex(position, input(BuiltinValue::NumWorkgroups));
    }
    case BuiltinValue::GlobalInvocationIndex: {
      Term position = input(BuiltinValue::GlobalInvocationId);
      Id size = code_.builder.constant(
          spv::OpConstantComposite, code_.types.plain(position.type),
          {code_.word(workgroupSize_[0]), code_.word(workgroupSize_[1]), code_.word(workgroupSize_[2])});
      return linearIndex(position, code_.op(spv::OpIMul, position.type, {input(BuiltinValue::NumWorkgroups), size}));
    }
    case BuiltinValue::SubgroupInvocationId:
      return read(spv::BuiltInSubgroupLocalInvocationId, 1).within({0, kMaxSubgroupSize - 1});
    case BuiltinValue::SubgroupSize: return read(spv::BuiltInSubgroupSize, 1).within({1, kMaxSubgroupSize});
    case BuiltinValue::SubgroupId: return read(spv::BuiltInSubgroupId, 1);
    default: return read(spv::BuiltInNumSubgroups, 1);
  }
}

// Push constants are read as plain words: Vulkan allows neither f16 in them without a feature, nor an index that
// differs between invocations.
void Entry::unpackImmediates(const wgsl::Variable& variable) {
  if (variable.type->size > kMaxImmediateBytes) {
    return code_.refuse(fmt::format("'{}' takes {} bytes of immediate data, more than any device has. Use a buffer",
                                    variable.name, variable.type->size));
  }
  uint32_t count = (variable.type->size + kWordBytes - 1) / kWordBytes;
  Id block = code_.types.wrapInBlock(code_.types.stridedArray(code_.types.plain(u32Type()), count, kWordBytes));
  Id words = code_.builder.globalVariable(spv::StorageClassPushConstant, block);
  memory_.store(memory_.global(variable), unpack(words, variable.type, 0));
}

Term Entry::unpack(Id words, const Type* type, uint32_t offset) {
  if (!type->isScalar()) {
    Words parts;
    for (uint32_t i = 0; i < type->count && !code_.hasFailed(); ++i) {
      uint32_t within = type->kind == TypeKind::Struct ? type->members[i].offset : i * type->stride;
      parts.push_back(unpack(words, type->part(i), offset + within));
    }
    return code_.op(spv::OpCompositeConstruct, type, parts);
  }
  Id pointerType = code_.builder.pointerType(spv::StorageClassPushConstant, code_.types.plain(u32Type()));
  Id pointer =
      code_.builder.value(spv::OpAccessChain, pointerType, {words, code_.word(0), code_.word(offset / kWordBytes)});
  Term word = code_.op(spv::OpLoad, u32Type(), {pointer});
  if (type->kind != TypeKind::F16) return code_.reinterpret(word, type);
  return code_.extract(code_.reinterpret(word, wgsl::vectorType(TypeKind::F16, 2)), offset % kWordBytes / type->size);
}

void Entry::findFields(Field& field, const Type* type, uint64_t count, FieldsByCount& fields) {
  fieldSteps_ += 1 + field.members.size();
  if (count > kMaxI32 || fieldSteps_ > kMaxFieldSteps) {
    return code_.refuse(fmt::format("'{}' takes more workgroup memory than any device has", field.variable->name));
  }
  bool isArray = type->kind == TypeKind::Array;
  if (!isArray && type->scalars <= kMaxScalarsZeroedAtOnce) return fields[count].push_back(field);
  for (uint32_t i = 0; i < (isArray ? 1 : type->count) && !code_.hasFailed(); ++i) {
    field.members.push_back(isArray ? Place::Step::kElement : i);
    findFields(field, type->part(i), isArray ? count * code_.types.countOf(type) : count, fields);
    field.members.pop_back();
  }
}

// `index` counts through the elements of all the arrays around the field, the innermost fastest.
void Entry::zeroField(const Field& field, Term index, uint32_t count) {
  Place place = memory_.global(*field.variable);
  for (uint32_t member : field.members) {
    if (member != Place::Step::kElement) {
      memory_.narrowToPart(place, member);
      continue;
    }
    count /= code_.types.countOf(place.type);
    Term element = index;
    if (count == 1) {
      index = code_.word(0);
    } else {
      element = binary(code_, wgsl::BinaryOp::Divide, u32Type(), index, code_.word(count));
      index = binary(code_, wgsl::BinaryOp::Remainder, u32Type(), index, code_.word(count));
    }
    memory_.narrowToElement(place, element);
  }
  Id zero = code_.builder.constant(spv::OpConstantNull, code_.types.plain(place.type));
  memory_.store(place, {zero, place.type});
}

void Entry::zeroTogether(const std::vector<Field>& fields, uint32_t count) {
  Term invocation = input(BuiltinValue::LocalInvocationIndex);
  auto zeroAt = [&](Term index) {
    for (const Field& field : fields) zeroField(field, index.within({0, count - 1}), count);
  };
  if (count > invocations_) return code_.repeat(invocation, count, invocations_, zeroAt);
  if (count == invocations_) return zeroAt(invocation);
  code_.when(code_.op(spv::OpULessThan, boolType(), {invocation, code_.word(count)}), [&] { zeroAt(invocation); });
}

void Entry::initialize(std::span<const wgsl::Variable* const> globals) {
  FieldsByCount fields;
  for (const wgsl::Variable* variable : globals) {
    if (variable->space == wgsl::AddressSpace::Immediate) unpackImmediates(*variable);
    if (Memory::needsClearing(*variable)) memory_.clear(memory_.global(*variable));
    if (variable->space == wgsl::AddressSpace::Workgroup && code_.options.zeroWorkgroupMemory) {
      Field whole{variable};
      findFields(whole, variable->type, 1, fields);
    }
  }
  if (fields.empty()) return;
  for (const auto& [count, together] : fields) zeroTogether(together, count);
  zeroedAt_ = code_.builder.mark();
  watchEarlyAccess();
}

void Entry::watchEarlyAccess() {
  EarlyAccess& early = memory_.early;
  early.isWatching = true;
  early.addOwnElement({input(BuiltinValue::LocalInvocationIndex)});
  auto id = inputs_.find(BuiltinValue::LocalInvocationId);
  if (id == inputs_.end() || workgroupSize_[2] > 1) return;
  Id x = code_.extract(id->second, 0), y = code_.extract(id->second, 1);
  early.addOwnElement({y, x}, workgroupSize_[0]);
  if (workgroupSize_[1] == 1) early.addOwnElement({x});
}

void Entry::finish() {
  memory_.early.isWatching = false;
  if (!memory_.early.reachesOtherInvocations()) return;
  code_.builder.insertAt(zeroedAt_, [&] { barrier(code_, spv::MemorySemanticsWorkgroupMemoryMask); });
}

}  // namespace situ::spirv
