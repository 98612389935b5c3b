#include "spirv/memory.h"

#include "spirv/operators.h"

namespace situ::spirv {
namespace {

constexpr size_t kMaxAccessIndices = 255;
// Up to this size an invocation's own array is cleared without a loop, whose index could keep it out of registers.
constexpr uint32_t kMaxScalarsInRegisters = 256;

bool isOwn(const Place& place) {
  return place.storage == spv::StorageClassFunction || place.storage == spv::StorageClassPrivate;
}

}  // namespace

Memory::Memory(Code& code, const wgsl::Module& module, const wgsl::EntryFunction& entry)
    : early(code.types, module, entry), code_(code), globals_(module.globals.size()) {
  for (uint32_t i = 0; i < entry.resources.size(); ++i) declareResource(*entry.resources[i], i);
  for (const wgsl::Variable* variable : entry.globals) {
    if (!globals_[variable->index].variable) declareGlobal(*variable);
    code_.builder.name(globals_[variable->index].variable, variable->name);
  }
}

void Memory::declareResource(const wgsl::Variable& variable, uint32_t position) {
  Builder& builder = code_.builder;
  bool isUniform = variable.space == wgsl::AddressSpace::Uniform && code_.types.suitsUniformBuffer(variable.type);
  descriptors_.push_back(isUniform ? Descriptor::UniformBuffer : Descriptor::StorageBuffer);
  if (variable.type->has(wgsl::kHasF16)) {
    builder.require(isUniform ? spv::CapabilityUniformAndStorageBuffer16BitAccess
                              : spv::CapabilityStorageBuffer16BitAccess);
  }
  spv::StorageClass storage = isUniform ? spv::StorageClassUniform : spv::StorageClassStorageBuffer;
  Id id = builder.globalVariable(storage, code_.types.block(variable.type));
  builder.decorate(id, spv::DecorationDescriptorSet, {code_.options.flattenBindings ? 0 : variable.group});
  builder.decorate(id, spv::DecorationBinding, {code_.options.flattenBindings ? position : variable.binding});
  if (variable.space == wgsl::AddressSpace::Storage && variable.access != wgsl::Access::Read) {
    incoherent_.push_back(id);
  } else if (!isUniform) {
    builder.decorate(id, spv::DecorationNonWritable);
  }
  globals_[variable.index] = {id, storage, variable.type, variable.type};
}

bool Memory::needsClearing(const wgsl::Variable& global) {
  return global.space == wgsl::AddressSpace::Private && !global.initializer &&
         global.type->scalars > kMaxScalarsInRegisters;
}

// Immediates are private variables too, which the entry point fills.
void Memory::declareGlobal(const wgsl::Variable& variable) {
  Id initializer = 0;
  if (variable.space == wgsl::AddressSpace::Private && !needsClearing(variable)) {
    initializer = variable.initializer ? code_.constant(code_.overrides.valueOf(*variable.initializer))
                                       : code_.zero(variable.type);
  }
  auto storage =
      variable.space == wgsl::AddressSpace::Workgroup ? spv::StorageClassWorkgroup : spv::StorageClassPrivate;
  if (storage == spv::StorageClassPrivate) countAsOwn(variable.type);
  Id id = code_.builder.globalVariable(storage, code_.types.plain(variable.type), initializer);
  globals_[variable.index] = {id, storage, variable.type, variable.type};
}

void Memory::makeBuffersCoherent() {
  for (Id buffer : incoherent_) code_.builder.decorate(buffer, spv::DecorationCoherent);
  incoherent_.clear();
}

Place Memory::local(const Type* type) {
  countAsOwn(type);
  return {code_.builder.localVariable(code_.types.plain(type)), spv::StorageClassFunction, type, type};
}

Place Memory::table(Term constant) {
  Id& id = tables_[constant];
  if (!id) {
    countAsOwn(constant.type);
    id = code_.builder.globalVariable(spv::StorageClassPrivate, code_.types.plain(constant.type), constant);
  }
  return {id, spv::StorageClassPrivate, constant.type, constant.type};
}

void Memory::narrowToPart(Place& place, uint32_t part) {
  place.path.push_back({code_.word(part), place.type->kind == TypeKind::Struct ? part : Place::Step::kElement});
  place.type = place.type->part(part);
}

Place Memory::partOf(Place place, uint32_t part) {
  narrowToPart(place, part);
  return place;
}

Term Memory::checkedIndex(Term index, uint32_t count) {
  index = code_.reinterpret(index, u32Type());
  if (!code_.options.boundsChecks || index.range.high < count) return index;
  return index.range.low >= count - 1 ? code_.word(count - 1) : code_.atMost(index, code_.word(count - 1));
}

void Memory::narrowToElement(Place& place, Term index) {
  if (index.range.low != index.range.high) unrolling.noteIndex(isOwn(place));
  if (uint32_t count = code_.types.countOf(place.type)) {
    index = checkedIndex(index, count);
  } else {
    index = code_.reinterpret(index, u32Type());
    // A binding holds at least one element.
    if (code_.options.boundsChecks && index.range.high > 0) index = code_.atMost(index, extentOf(place).last);
  }
  place.path.push_back({index, Place::Step::kElement});
  place.type = place.type->element;
}

// Asked once in each function, and outside its loops.
Memory::Extent Memory::extentOf(const Place& array) {
  Extent& extent = extents_[array.variable];
  if (extent.length.id) return extent;
  code_.builder.insertAt(Builder::kFunctionStart, [&] {
    uint32_t member = array.path.empty() ? 0 : array.path[0].member;
    extent.length = code_.op(spv::OpArrayLength, u32Type(), {array.variable, member}).within({1, kMaxI32});
    extent.last = binary(code_, wgsl::BinaryOp::Subtract, u32Type(), extent.length, code_.word(1));
  });
  return extent;
}

Id Memory::pointer(const Place& place) {
  early.noteAccess(place);
  Words chain{place.variable};
  if (place.isInBuffer() && !Types::isOwnBlock(place.variableType)) chain.push_back(code_.word(0));
  for (const Place::Step& step : place.path) chain.push_back(step.index);
  if (chain.size() == 1) return place.variable;
  if (chain.size() - 1 > kMaxAccessIndices) code_.refuse("one of its types is nested more deeply than SPIR-V allows");
  // In a buffer only leaves are touched, so the plain type always fits.
  Id type = code_.builder.pointerType(place.storage, code_.types.plain(place.type));
  return code_.builder.value(spv::OpAccessChain, type, chain);
}

Term Memory::load(const Place& from) {
  const Type* type = from.type;
  if (!from.isInBuffer() || isLeaf(type)) return code_.op(spv::OpLoad, type, {pointer(from)});
  Words parts;
  for (uint32_t i = 0; i < type->count; ++i) parts.push_back(load(partOf(from, i)));
  return code_.op(spv::OpCompositeConstruct, type, parts);
}

// Leaf by leaf in a buffer, which leaves its padding untouched.
void Memory::store(const Place& to, Term value) {
  if (!to.isInBuffer() || isLeaf(to.type)) return code_.builder.effect(spv::OpStore, {pointer(to), value});
  for (uint32_t i = 0; i < to.type->count; ++i) store(partOf(to, i), code_.extract(value, i));
}

void Memory::forEachPart(const Place& a, const Place& b, const std::function<void(const Place&, const Place&)>& visit) {
  if (a.type->kind != TypeKind::Array || a.type->count == 1) {
    for (uint32_t i = 0; i < a.type->count && !code_.hasFailed(); ++i) visit(partOf(a, i), partOf(b, i));
    return;
  }
  code_.repeat(code_.word(0), a.type->count, 1, [&](Term index) {
    Place first = a, second = b;
    narrowToElement(first, index);
    narrowToElement(second, index);
    visit(first, second);
  });
}

// Two places of one type are the same or apart, so the order of the parts does not matter.
void Memory::copy(const Place& to, const Place& from) {
  if (!isLarge(to.type)) return store(to, load(from));
  forEachPart(to, from, [&](const Place& a, const Place& b) { copy(a, b); });
}

void Memory::clear(const Place& place) {
  bool isSmall = isOwn(place) ? place.type->scalars <= kMaxScalarsInRegisters : !isLarge(place.type);
  if (isSmall) return store(place, code_.zero(place.type));
  forEachPart(place, place, [&](const Place& part, const Place&) { clear(part); });
}

void Memory::fill(const Place& to, wgsl::Value constant) {
  if (!constant.parts) return clear(to);
  if (isOwn(to)) return store(to, code_.constant(constant));
  copy(to, table(code_.constant(constant)));
}

}  // namespace situ::spirv
