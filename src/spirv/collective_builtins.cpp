#include "spirv/builtins.h"
#include "spirv/operators.h"

namespace situ::spirv {
namespace {

using wgsl::Builtin;

spv::Op atomicInstruction(Builtin builtin, const Type* type) {
  switch (builtin) {
    case Builtin::AtomicAdd: return spv::OpAtomicIAdd;
    case Builtin::AtomicSub: return spv::OpAtomicISub;
    case Builtin::AtomicMax: return isSigned(type) ? spv::OpAtomicSMax : spv::OpAtomicUMax;
    case Builtin::AtomicMin: return isSigned(type) ? spv::OpAtomicSMin : spv::OpAtomicUMin;
    case Builtin::AtomicAnd: return spv::OpAtomicAnd;
    case Builtin::AtomicOr: return spv::OpAtomicOr;
    case Builtin::AtomicXor: return spv::OpAtomicXor;
    default: return spv::OpAtomicExchange;
  }
}

spv::Op reductionInstruction(Builtin builtin, const Type* type) {
  using namespace spv;
  switch (builtin) {
    case Builtin::SubgroupAdd:
    case Builtin::SubgroupExclusiveAdd:
    case Builtin::SubgroupInclusiveAdd: return isFloat(type) ? OpGroupNonUniformFAdd : OpGroupNonUniformIAdd;
    case Builtin::SubgroupMax:
      return byScalar(type, OpGroupNonUniformFMax, OpGroupNonUniformSMax, OpGroupNonUniformUMax);
    case Builtin::SubgroupMin:
      return byScalar(type, OpGroupNonUniformFMin, OpGroupNonUniformSMin, OpGroupNonUniformUMin);
    case Builtin::SubgroupAnd: return OpGroupNonUniformBitwiseAnd;
    case Builtin::SubgroupOr: return OpGroupNonUniformBitwiseOr;
    case Builtin::SubgroupXor: return OpGroupNonUniformBitwiseXor;
    default: return isFloat(type) ? OpGroupNonUniformFMul : OpGroupNonUniformIMul;
  }
}

spv::GroupOperation reductionExtent(Builtin builtin) {
  switch (builtin) {
    case Builtin::SubgroupExclusiveAdd:
    case Builtin::SubgroupExclusiveMul: return spv::GroupOperationExclusiveScan;
    case Builtin::SubgroupInclusiveAdd:
    case Builtin::SubgroupInclusiveMul: return spv::GroupOperationInclusiveScan;
    default: return spv::GroupOperationReduce;
  }
}

}  // namespace

Term subgroupBuiltin(Code& code, Builtin builtin, const Type* result, std::span<const Term> arguments) {
  using namespace spv;
  Words operands{code.word(ScopeSubgroup)};
  if (!arguments.empty()) operands.push_back(arguments[0]);
  if (arguments.size() > 1) operands.push_back(code.reinterpret(arguments[1], u32Type()));
  auto emit = [&](Capability capability, Op op) {
    code.builder.require(capability);
    return code.op(op, result, operands);
  };
  auto swapInQuad = [&](uint32_t direction) {
    operands.push_back(code.word(direction));
    return emit(CapabilityGroupNonUniformQuad, OpGroupNonUniformQuadSwap);
  };
  switch (builtin) {
    case Builtin::SubgroupElect: return emit(CapabilityGroupNonUniform, OpGroupNonUniformElect);
    case Builtin::SubgroupAll: return emit(CapabilityGroupNonUniformVote, OpGroupNonUniformAll);
    case Builtin::SubgroupAny: return emit(CapabilityGroupNonUniformVote, OpGroupNonUniformAny);
    case Builtin::SubgroupBallot: return emit(CapabilityGroupNonUniformBallot, OpGroupNonUniformBallot);
    case Builtin::SubgroupBroadcast: return emit(CapabilityGroupNonUniformBallot, OpGroupNonUniformBroadcast);
    case Builtin::SubgroupBroadcastFirst: return emit(CapabilityGroupNonUniformBallot, OpGroupNonUniformBroadcastFirst);
    case Builtin::SubgroupShuffle: return emit(CapabilityGroupNonUniformShuffle, OpGroupNonUniformShuffle);
    case Builtin::SubgroupShuffleXor: return emit(CapabilityGroupNonUniformShuffle, OpGroupNonUniformShuffleXor);
    case Builtin::SubgroupShuffleUp: return emit(CapabilityGroupNonUniformShuffleRelative, OpGroupNonUniformShuffleUp);
    case Builtin::SubgroupShuffleDown:
      return emit(CapabilityGroupNonUniformShuffleRelative, OpGroupNonUniformShuffleDown);
    case Builtin::QuadBroadcast: return emit(CapabilityGroupNonUniformQuad, OpGroupNonUniformQuadBroadcast);
    case Builtin::QuadSwapX: return swapInQuad(0);
    case Builtin::QuadSwapY: return swapInQuad(1);
    case Builtin::QuadSwapDiagonal: return swapInQuad(2);
    default:
      operands.insert(operands.begin() + 1, reductionExtent(builtin));
      return emit(CapabilityGroupNonUniformArithmetic, reductionInstruction(builtin, result));
  }
}

Term atomicBuiltin(Code& code, Memory& memory, Builtin builtin, const Type* result, const Place& target,
                   std::span<const Term> arguments) {
  Id pointer = memory.pointer(target);
  Id scope = code.word(target.storage == spv::StorageClassWorkgroup ? spv::ScopeWorkgroup : spv::ScopeDevice);
  Id relaxed = code.word(spv::MemorySemanticsMaskNone);
  switch (builtin) {
    case Builtin::AtomicLoad: return code.op(spv::OpAtomicLoad, result, {pointer, scope, relaxed});
    case Builtin::AtomicStore:
      code.builder.effect(spv::OpAtomicStore, {pointer, scope, relaxed, arguments[0]});
      return {};
    case Builtin::AtomicCompareExchangeWeak: {
      Term expected = arguments[0];
      Term old = code.op(spv::OpAtomicCompareExchange, expected.type,
                         {pointer, scope, relaxed, relaxed, arguments[1], expected});
      return code.op(spv::OpCompositeConstruct, result, {old, code.op(spv::OpIEqual, boolType(), {old, expected})});
    }
    default: return code.op(atomicInstruction(builtin, result), result, {pointer, scope, relaxed, arguments[0]});
  }
}

Term workgroupUniformLoad(Code& code, Memory& memory, const Place& source) {
  Term value;
  betweenWorkgroupBarriers(code, [&] {
    value = source.type->kind == TypeKind::Atomic
                ? atomicBuiltin(code, memory, Builtin::AtomicLoad, source.type->element, source, {})
                : memory.load(source);
  });
  return value;
}

void betweenWorkgroupBarriers(Code& code, const std::function<void()>& read) {
  barrier(code, spv::MemorySemanticsWorkgroupMemoryMask);
  read();
  barrier(code, spv::MemorySemanticsWorkgroupMemoryMask);
}

void barrier(Code& code, spv::MemorySemanticsMask memory) {
  Id workgroup = code.word(spv::ScopeWorkgroup);
  code.builder.effect(spv::OpControlBarrier,
                      {workgroup, workgroup, code.word(spv::MemorySemanticsAcquireReleaseMask | memory)});
}

}  // namespace situ::spirv
