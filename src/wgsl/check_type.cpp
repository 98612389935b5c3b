// Types as the source writes them, and where each may be stored.
#include <algorithm>
#include <bit>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

bool isPlain(const Type* type) { return type->kind <= TypeKind::Atomic; }

// Finds the part of `type` that is to blame, and names the member that holds it.
std::string culprit(const Type* type, bool (*isGuilty)(const Type*)) {
  const Type* holder = nullptr;
  std::string_view name;
  for (bool descends = true; descends;) {
    descends = type->kind == TypeKind::Array && isGuilty(type->element);
    if (descends) type = type->element;
    for (size_t i = 0; !descends && i < type->members.size(); ++i) {
      descends = isGuilty(type->members[i].type);
      if (!descends) continue;
      holder = type;
      name = type->members[i].name;
      type = type->members[i].type;
    }
  }
  return holder ? describe(" (see the member '{}' of {})", name, holder) : "";
}

}  // namespace

const Type* Checker::type(const Node& node) {
  REJECT_IF(node.kind != NodeKind::Name, node.span, "expected a type, found an expression");
  if (const Entity* entity = resolve(node)) {
    if (!entity->type) failName(node, "a type");
    expectTemplateArguments(node, 0, 0);
    return entity->type;
  }
  const Word& word = names_.word(node.symbol);
  if (word.kind < WordKind::Type) failName(node, "a type");
  // What a type is made of is evaluated wherever the type stands.
  const bool wasUnevaluated = std::exchange(isUnevaluated_, false);
  const Type* result = predeclaredType(node, word);
  isUnevaluated_ = wasUnevaluated;
  return result;
}

const Type* Checker::predeclaredType(const Node& node, const Word& word) {
  switch (word.kind) {
    case WordKind::Array: return arrayType(node);
    case WordKind::Pointer: return pointerType(node);
    case WordKind::Texture: return textureType(node, kTextureShapes[word.code]);
    case WordKind::Type:
      expectTemplateArguments(node, 0, 0);
      if (word.type->has(kHasF16)) requireExtension(enabled_.f16, "f16", word.text, node.span);
      return word.type;
    default: break;
  }
  expectTemplateArguments(node, 1, 1);
  const Type* element = type(*node.first);
  const Span span = node.first->span;
  if (word.kind == WordKind::Atomic) {
    REJECT_IF(!element->isInteger(), span, "an atomic holds i32 or u32, not {}", element);
    return types_.atomic(element);
  }
  REJECT_IF(word.type->isMatrix() && !element->isFloat(), span, "a matrix holds f32 or f16, not {}", element);
  REJECT_IF(!element->isScalar(), span, "a vector holds scalars, not {}", element);
  return withScalar(word.type, element->kind);
}

void Checker::expectTemplateArguments(const Node& node, uint32_t least, uint32_t most) const {
  const uint32_t count = lengthOf(node.first);
  if (count >= least && count <= most) return;
  const std::string_view name = textOf(node.symbol);
  REJECT_IF(most == 0, node.span, "'{}' takes no template arguments", name);
  REJECT_IF(most == 1, node.span, "'{}' takes one type between '<' and '>', as in {}<{}>", name, name,
            name == "atomic" ? "u32" : "f32");
  REJECT_IF(least == most, node.span, "'{}' takes {} template arguments, not {}", name, most, count);
  fail(node.span, "'{}' takes {} or {} template arguments, not {}", name, least, most, count);
}

const Type* Checker::arrayType(const Node& node) {
  expectTemplateArguments(node, 1, 2);
  const Type* element = type(*node.first);
  REJECT_IF(!isPlain(element), node.first->span, "an array cannot hold {}", element);
  REJECT_IF(element->flags & (kRuntimeSized | kOverrideSized), node.first->span,
            "an array cannot hold {}, whose size is not a constant", element);
  if (!node.first->next) return types_.array(element, 0, nullptr, node.span);

  Expr* count = value(*node.first->next);
  REJECT_IF(!count->type->isInteger(), count->span, "an array's count must be an integer, not {}", count->type);
  requirePhase(count, Phase::Override, "an array's count");
  if (count->phase == Phase::Override) return types_.array(element, 0, count, node.span);
  REJECT_IF(count->value.integer < 1, count->span, "an array's count must be at least 1, not {}", count->value);
  return types_.array(element, concretize(count)->value.integer, nullptr, node.span);
}

const Type* Checker::pointerType(const Node& node) {
  expectTemplateArguments(node, 2, 3);
  const AddressSpace space{enumerant(*node.first, WordKind::AddressSpace, "an address space")};
  const Node& store = *node.first->next;
  const Type* storeType = type(store);
  const Access access = accessMode(space, store.next);
  checkStoreType(storeType, space, access, store.span);
  return types_.pointer(space, storeType, access);
}

const Type* Checker::textureType(const Node& node, const TextureShape& shape) {
  Type texture{.kind = TypeKind::Texture, .textureClass = shape.textureClass, .dimension = shape.dimension};
  if (shape.textureClass == TextureClass::Storage) {
    expectTemplateArguments(node, 2, 2);
    texture.texelFormat = enumerant(*node.first, WordKind::TexelFormat, "a texel format");
    texture.access = Access{enumerant(*node.first->next, WordKind::Access, "an access mode")};
    texture.element = scalarType(texelChannel(texture.texelFormat));
  } else if (shape.textureClass == TextureClass::Sampled || shape.textureClass == TextureClass::Multisampled) {
    expectTemplateArguments(node, 1, 1);
    texture.element = type(*node.first);
    REJECT_IF(!texture.element->isInteger() && texture.element->kind != TypeKind::F32, node.first->span,
              "a texture's sampled type must be f32, i32 or u32, not {}", texture.element);
  } else {
    expectTemplateArguments(node, 0, 0);
  }
  return types_.intern(texture);
}

uint8_t Checker::enumerant(const Node& node, WordKind kind, const char* what) const {
  REJECT_IF(node.kind != NodeKind::Name, node.span, "expected {}, found an expression", what);
  const Word& word = names_.word(node.symbol);
  if (resolve(node) || word.kind != kind) failName(node, what);
  expectTemplateArguments(node, 0, 0);
  return word.code;
}

Access Checker::accessMode(AddressSpace space, const Node* written) const {
  if (!written) return space <= AddressSpace::Workgroup ? Access::ReadWrite : Access::Read;
  const Access access{enumerant(*written, WordKind::Access, "an access mode")};
  REJECT_IF(space != AddressSpace::Storage, written->span, "only the storage address space takes an access mode");
  REJECT_IF(access == Access::Write, written->span, "storage is either 'read' or 'read_write'");
  REJECT_IF(written->next, written->next->span, "nothing can follow the access mode");
  return access;
}

void Checker::checkStoreType(const Type* type, AddressSpace space, Access access, Span span) const {
  const auto refuse = [&](const char* reason, bool (*isGuilty)(const Type*)) {
    fail(span, "the {} address space cannot hold {}: {}{}", nameOf(space), type, reason, culprit(type, isGuilty));
  };
  if (!isPlain(type)) refuse("it holds only plain data", [](const Type*) { return false; });
  if (type->has(kOverrideSized) && space != AddressSpace::Workgroup) {
    refuse("only a workgroup variable can be sized by an override", [](const Type*) { return false; });
  }
  if (type->has(kRuntimeSized) && space != AddressSpace::Storage) {
    refuse("only storage can hold a runtime-sized array", [](const Type* part) { return part->has(kRuntimeSized); });
  }
  const bool allowsAtomics =
      space == AddressSpace::Workgroup || (space == AddressSpace::Storage && access == Access::ReadWrite);
  if (type->has(kHasAtomic) && !allowsAtomics) {
    refuse("atomics need var<workgroup> or var<storage, read_write>",
           [](const Type* part) { return part->has(kHasAtomic); });
  }
  if (space >= AddressSpace::Uniform && !type->has(kHostShareable)) {
    refuse("bool has no layout that the host can share; use u32",
           [](const Type* part) { return !part->has(kHostShareable); });
  }
  if (space == AddressSpace::Immediate && type->has(kHasArray)) {
    refuse("it holds no arrays", [](const Type* part) { return part->has(kHasArray); });
  }
}

const Type* Checker::structure(const Declaration& declaration) {
  using enum syntax::AttributeKind;
  StructType& result = *arena_.make<StructType>();
  const std::span<Member> members = arena_.array<Member>(lengthOf(declaration.members));
  const std::span<uint64_t> byName = arena_.array<uint64_t>(members.size());
  uint64_t end = 0;
  for (const Declaration* source = declaration.members; source; source = source->next) {
    const Type* type = this->type(*source->type);
    const Span span = source->type->span;
    REJECT_IF(!isPlain(type) || type->has(kOverrideSized), span, "a structure cannot hold {}", type);
    REJECT_IF(type->has(kRuntimeSized) && type->kind == TypeKind::Struct, span,
              "a structure cannot hold {}, which ends in a runtime-sized array", type);
    REJECT_IF(type->has(kRuntimeSized) && source->next, span, "only the last member can be a runtime-sized array");
    REJECT_IF(type->depth >= kMaxTypeNesting, span, "this type passes the limit of {} levels of type nesting",
              kMaxTypeNesting);

    const Attributes found = attributes(
        source->attributes, {Align, Size, Builtin, Location, BlendSource, Interpolate, Invariant}, "a member");
    uint32_t align = type->align;
    if (found[Align]) {
      align = attributeNumber(*found[Align], 1);
      REJECT_IF(!std::has_single_bit(align), found[Align]->span, "@align must be a power of two, not {}", align);
      REJECT_IF(align < type->align, found[Align]->span, "@align({}) is less than the alignment of {}, which is {}",
                align, type, type->align);
    }
    uint32_t size = type->size;
    if (found[Size]) {
      REJECT_IF(type->has(kRuntimeSized), found[Size]->span, "a runtime-sized array cannot have a @size");
      size = attributeNumber(*found[Size], 1);
      REJECT_IF(size < type->size, found[Size]->span, "@size({}) is less than the {} bytes of {}", size, type->size,
                type);
    }
    const uint64_t offset = roundUp(end, align);
    end = offset + size;
    result.align = std::max(result.align, align);
    REJECT_IF(roundUp(end, result.align) > kMaxTypeBytes, source->span,
              "this structure passes the limit of {} bytes for a type", kMaxTypeBytes);
    members[result.count] = {textOf(source->symbol), source->span, type, static_cast<uint32_t>(offset),
                             io(found, type)};
    byName[result.count] = uint64_t{source->symbol} << 32 | result.count;
    ++result.count;
  }

  std::sort(byName.begin(), byName.end());
  for (size_t i = 1; i < byName.size(); ++i) {
    if (byName[i] >> 32 != byName[i - 1] >> 32) continue;
    const Member& second = members[static_cast<uint32_t>(byName[i])];
    failWithNote(second.span, describe("two members are named '{}'", second.name),
                 members[static_cast<uint32_t>(byName[i - 1])].span, "this is the first");
  }
  result.kind = TypeKind::Struct;
  result.name = textOf(declaration.symbol);
  result.size = roundUp(end, result.align);
  result.members = members;
  result.membersByName = byName;
  summarizeMembers(result);
  checkLocations(result);
  return &result;
}

}  // namespace situ::wgsl
