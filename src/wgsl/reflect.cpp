// Describes a checked module in the terms of reflection.h.
#include <unordered_map>

#include "wgsl/facts.h"

namespace situ::wgsl {
namespace {

HostScalar hostScalarOf(const Type& type) {
  switch (type.scalar()->kind) {
    case TypeKind::Bool: return HostScalar::Bool;
    case TypeKind::I32: return HostScalar::I32;
    case TypeKind::F32: return HostScalar::F32;
    case TypeKind::F16: return HostScalar::F16;
    default: return HostScalar::U32;
  }
}

ResourceKind resourceKindOf(const Variable& variable) {
  if (variable.space == AddressSpace::Uniform) return ResourceKind::Uniform;
  if (variable.space == AddressSpace::Storage) {
    return variable.access == Access::Read ? ResourceKind::ReadOnlyStorage : ResourceKind::Storage;
  }
  return variable.type->kind == TypeKind::Texture ? ResourceKind::Texture : ResourceKind::Sampler;
}

class Reflector {
 public:
  Reflector(Module& module, Budget& budget) : module_(module), budget_(budget) {}

  EntryPoint describeEntryPoint(const EntryFunction& entry) {
    span_ = entry.function->span;
    EntryPoint result{.name = std::string(entry.function->name), .stage = factsOf(entry.function).stage};
    result.resources.reserve(entry.resources.size());
    for (const Variable* variable : entry.resources) {
      result.resources.push_back({copyOf(variable->name), variable->span, variable->group, variable->binding,
                                  resourceKindOf(*variable),
                                  variable->type->isHandle() ? nullptr : layoutOf(*variable->type)});
    }
    for (const Variable* variable : entry.globals) {
      if (variable->space != AddressSpace::Immediate) continue;
      result.immediateName = copyOf(variable->name);
      result.immediateSize = variable->type->size;
      result.immediateType = layoutOf(*variable->type);
    }
    for (const Variable* parameter : entry.function->parameters) {
      forEachIo(asMember(*parameter), [&](const Member& input) {
        result.usesWorkgroupIndex |= input.io.builtin == BuiltinValue::WorkgroupIndex;
        result.usesGlobalInvocationIndex |= input.io.builtin == BuiltinValue::GlobalInvocationIndex;
      });
    }
    return result;
  }

 private:
  // A name may be copied for many entry points or types.
  std::string copyOf(std::string_view name) {
    budget_.spend(4 + name.size() / 16, span_);
    return std::string(name);
  }

  const TypeLayout* layoutOf(const Type& type) {
    using Kind = TypeLayout::Kind;
    const TypeLayout*& known = layouts_[&type];
    if (known) return known;
    TypeLayout& layout = module_.layouts.emplace_front();
    known = &layout;
    layout.name = copyOf(nameOf(type));
    layout.size = type.size;
    layout.scalar = hostScalarOf(type);
    if (type.kind == TypeKind::Struct) {
      layout.kind = Kind::Struct;
      layout.members.reserve(type.count);
      for (const Member& member : type.members) {
        layout.members.push_back({std::string(member.name), member.offset, layoutOf(*member.type)});
      }
    } else if (!type.isScalar() && type.kind != TypeKind::Atomic) {
      layout.kind = type.isVector() ? Kind::Vector : type.isMatrix() ? Kind::Matrix : Kind::Array;
      layout.element = layoutOf(*type.element);
      layout.count = type.count;
      layout.stride = type.stride;
    }
    return &layout;
  }

  Module& module_;
  Budget& budget_;
  Span span_;
  std::unordered_map<const Type*, const TypeLayout*> layouts_;
};

}  // namespace

void buildReflection(Module& module, Budget& budget) {
  // The checker has made one Override for each, with its id.
  for (const Variable* variable : module.overrides) {
    Override& reflected = module.reflection.overrides[variable->index];
    reflected.name = variable->name;
    reflected.type = hostScalarOf(*variable->type);
    reflected.hasDefault = variable->initializer;
  }
  Reflector reflector(module, budget);
  for (const EntryFunction& entry : module.entryPoints) {
    module.reflection.entryPoints.push_back(reflector.describeEntryPoint(entry));
  }
}

}  // namespace situ::wgsl
