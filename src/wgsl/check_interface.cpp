// An entry point's inputs and outputs, and the rules on everything that it reaches.
#include <algorithm>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

constexpr std::string_view kStageNames[] = {"compute", "vertex", "fragment"};

// Where a built-in value may stand: two bits for each Stage.
enum IoPlace : uint8_t { kComputeIn = 1, kVertexIn = 4, kVertexOut = 8, kFragmentIn = 16, kFragmentOut = 32 };

struct BuiltinValueRule {
  std::string_view name;
  int places;
  TypeKind scalar = TypeKind::U32;
  uint32_t width = 1;
};

// In the order of BuiltinValue, after None.
constexpr BuiltinValueRule kBuiltinValueRules[] = {
    {"local_invocation_id", kComputeIn, TypeKind::U32, 3},
    {"local_invocation_index", kComputeIn},
    {"global_invocation_id", kComputeIn, TypeKind::U32, 3},
    {"global_invocation_index", kComputeIn},
    {"workgroup_id", kComputeIn, TypeKind::U32, 3},
    {"workgroup_index", kComputeIn},
    {"num_workgroups", kComputeIn, TypeKind::U32, 3},
    {"subgroup_invocation_id", kComputeIn | kFragmentIn},
    {"subgroup_size", kComputeIn | kFragmentIn},
    {"subgroup_id", kComputeIn},
    {"num_subgroups", kComputeIn},
    {"vertex_index", kVertexIn},
    {"instance_index", kVertexIn},
    {"clip_distances", kVertexOut, TypeKind::F32},
    {"position", kVertexOut | kFragmentIn, TypeKind::F32, 4},
    {"front_facing", kFragmentIn, TypeKind::Bool},
    {"frag_depth", kFragmentOut, TypeKind::F32},
    {"primitive_index", kFragmentIn},
    {"sample_index", kFragmentIn},
    {"sample_mask", kFragmentIn | kFragmentOut},
};

constexpr auto kBuiltinValueNames = [] {
  std::array<std::string_view, std::size(kBuiltinValueRules)> names;
  for (size_t i = 0; i < names.size(); ++i) names[i] = kBuiltinValueRules[i].name;
  return names;
}();

const BuiltinValueRule& ruleOf(BuiltinValue value) { return kBuiltinValueRules[static_cast<int>(value) - 1]; }

// Sorts things by a key, keeping their order among equals, and finds two that share one.
template <typename T>
class Keyed {
 public:
  void add(uint64_t key, const T* item) {
    keys_.emplace_back(key, items_.size());
    items_.push_back(item);
  }

  std::pair<const T*, const T*> sortAndFindClash() {
    std::sort(keys_.begin(), keys_.end());
    for (size_t i = 1; i < keys_.size(); ++i) {
      if (keys_[i].first == keys_[i - 1].first) return {(*this)[i - 1], (*this)[i]};
    }
    return {};
  }

  const T* operator[](size_t i) const { return items_[keys_[i].second]; }
  size_t size() const { return items_.size(); }

 private:
  std::vector<std::pair<uint64_t, size_t>> keys_;
  std::vector<const T*> items_;
};

void rejectSharedLocation(Keyed<Member>& located) {
  if (const auto [first, second] = located.sortAndFindClash(); first) {
    failWithNote(second->span, describe("@location({}) is used twice", second->io.location), first->span,
                 "this is its first use");
  }
}

void checkUseInStage(const Variable& global, const FunctionFacts& entry) {
  const bool isWritable = (global.space == AddressSpace::Storage && global.access != Access::Read) ||
                          (global.type->textureClass == TextureClass::Storage && global.type->access != Access::Read);
  const bool isWorkgroup = global.space == AddressSpace::Workgroup;
  if ((isWorkgroup && entry.stage != Stage::Compute) || (isWritable && entry.stage == Stage::Vertex)) {
    failWithNote(entry.span,
                 describe("the {} entry point '{}' uses '{}', and that stage has no {}",
                          kStageNames[static_cast<int>(entry.stage)], entry.name, global.name,
                          isWorkgroup ? "workgroup memory" : "writable storage"),
                 global.span, "it is declared here");
  }
}

template <typename T>
std::span<const T* const> sortedByIndex(std::span<const T*> items) {
  std::sort(items.begin(), items.end(), [](const T* a, const T* b) { return a->index < b->index; });
  return items;
}

}  // namespace

BuiltinValue Checker::builtinValue(const Node& name, const Type* type) const {
  using enum BuiltinValue;
  const std::string_view text = textOf(name.symbol);
  const auto value = static_cast<BuiltinValue>(choose(text, name.span, kBuiltinValueNames, "built-in value") + 1);
  if (value >= SubgroupInvocationId && value <= NumSubgroups) {
    requireExtension(enabled_.subgroups, "subgroups", text, name.span);
  }
  if (value == PrimitiveIndex) requireExtension(enabled_.primitiveIndex, "primitive_index", text, name.span);
  const Type* expected = vectorType(ruleOf(value).scalar, ruleOf(value).width);
  if (value == ClipDistances) {
    requireExtension(enabled_.clipDistances, "clip_distances", text, name.span);
    REJECT_IF(type->kind != TypeKind::Array || type->element != expected || type->count < 1 || type->count > 8,
              name.span, "clip_distances is an array of 1 to 8 f32, not {}", type);
  } else {
    REJECT_IF(type != expected, name.span, "{} has the type {}, not {}", text, expected, type);
  }
  return value;
}

bool Checker::isFlat(const Attribute& interpolate) const {
  static constexpr std::string_view kTypes[] = {"flat", "perspective", "linear"};
  static constexpr std::string_view kSamplings[] = {"first", "either", "center", "centroid", "sample"};
  const Node& type = *interpolate.arguments;
  const bool flat = choose(textOf(type.symbol), type.span, kTypes, "interpolation type") == 0;
  if (const Node* sampling = type.next) {
    const bool isForFlat = choose(textOf(sampling->symbol), sampling->span, kSamplings, "interpolation sampling") < 2;
    REJECT_IF(flat != isForFlat, sampling->span, "{} interpolation samples at {}", textOf(type.symbol),
              flat ? "'first' or 'either'" : "'center', 'centroid' or 'sample'");
  }
  return flat;
}

Io Checker::io(const Attributes& found, const Type* type) {
  using enum syntax::AttributeKind;
  Io result;
  if (found[Builtin]) result.builtin = builtinValue(*found[Builtin]->arguments, type);
  if (const Attribute* location = found[Location]) {
    REJECT_IF(found[Builtin], location->span, "a built-in value has no @location");
    REJECT_IF(type->kind > TypeKind::Vector || !type->has(kHostShareable), location->span,
              "@location applies to a number or a vector of numbers, not {}", type);
    result.hasLocation = true;
    result.location = attributeNumber(*location, 0);
  }
  if (const Attribute* blendSource = found[BlendSource]) {
    requireExtension(enabled_.dualSourceBlending, "dual_source_blending", "@blend_src", blendSource->span);
    REJECT_IF(!result.hasLocation || result.location != 0, blendSource->span, "@blend_src needs @location(0)");
    result.hasBlendSource = true;
    result.blendSource = attributeNumber(*blendSource, 0, 1);
  }
  if (const Attribute* interpolate = found[Interpolate]) {
    REJECT_IF(!result.hasLocation, interpolate->span, "@interpolate needs a @location");
    result.isFlat = isFlat(*interpolate);
  }
  REJECT_IF(found[Invariant] && result.builtin != BuiltinValue::Position, found[Invariant]->span,
            "@invariant applies only to @builtin(position)");
  return result;
}

void Checker::checkLocations(const Type& structure) const {
  Keyed<Member> located;
  const Member* blended = nullptr;
  for (const Member& member : structure.members) {
    if (member.io.hasLocation) located.add(uint64_t{member.io.location} << 1 | member.io.blendSource, &member);
    if (member.io.hasBlendSource) blended = &member;
  }
  if (!blended) return rejectSharedLocation(located);
  REJECT_IF(located.size() != 2 || !located[0]->io.hasBlendSource || !located[1]->io.hasBlendSource ||
                located[0]->io.blendSource == located[1]->io.blendSource,
            blended->span, "dual-source blending takes exactly two locations: one @blend_src(0) and one @blend_src(1)");
  REJECT_IF(located[0]->type != located[1]->type, blended->span, "both blend sources need one type, not {} and {}",
            located[0]->type, located[1]->type);
}

void Checker::checkSignature(const FunctionFacts& function, const Member& result) {
  const std::span<Member> inputs = scratch_.array<Member>(function.parameters.size());
  for (size_t i = 0; i < inputs.size(); ++i) inputs[i] = asMember(*function.parameters[i]);
  checkStageIo(inputs, function.stage, true);

  bool hasPosition = false;
  if (result.type != voidType()) {
    REJECT_IF(function.stage == Stage::Compute, result.span, "a compute entry point has no result");
    checkStageIo({&result, 1}, function.stage, false);
    forEachIo(result, [&](const Member& output) { hasPosition |= output.io.builtin == BuiltinValue::Position; });
  }
  REJECT_IF(function.stage == Stage::Vertex && !hasPosition, result.span,
            "a vertex entry point must return @builtin(position)");
}

void Checker::checkStageIo(std::span<const Member> wholes, Stage stage, bool isInput) {
  const int place = (isInput ? 1 : 2) << (2 * static_cast<int>(stage));
  const std::string_view stageName = kStageNames[static_cast<int>(stage)];
  uint32_t builtins = 0;
  Keyed<Member> located;
  const auto check = [&](const Member& item) {
    budget_.spend(1, item.span);
    if (item.io.builtin != BuiltinValue::None) {
      const BuiltinValueRule& rule = ruleOf(item.io.builtin);
      const uint32_t bit = 1u << static_cast<int>(item.io.builtin);
      REJECT_IF(!(rule.places & place), item.span, "{} is not an {} of the {} stage", rule.name,
                isInput ? "input" : "output", stageName);
      REJECT_IF(builtins & bit, item.span, "@builtin({}) is used twice", rule.name);
      builtins |= bit;
      return;
    }
    REJECT_IF(stage == Stage::Compute, item.span, "each input of a compute entry point must be a @builtin");
    REJECT_IF(!item.io.hasLocation, item.span, "each {} of an entry point needs a @builtin or a @location",
              isInput ? "input" : "output");
    REJECT_IF(item.io.hasBlendSource && place != kFragmentOut, item.span, "only a fragment output can have @blend_src");
    REJECT_IF((place == kVertexOut || place == kFragmentIn) && item.type->scalar()->isInteger() && !item.io.isFlat,
              item.span, "an integer that passes between stages needs @interpolate(flat)");
    located.add(uint64_t{item.io.location} << 1 | item.io.blendSource, &item);
  };
  for (const Member& whole : wholes) forEachIo(whole, check);
  rejectSharedLocation(located);
}

EntryFunction Checker::entryPoint(Entity& entity) {
  const FunctionFacts& entry = *entity.function;
  worklist_.assign(1, &entity);
  ++visit_;
  for (size_t i = 0; i < worklist_.size(); ++i) {
    budget_.spend(2 + worklist_[i]->uses.size(), entry.span);
    for (Entity* used : worklist_[i]->uses) {
      if (std::exchange(used->visit, visit_) != visit_) worklist_.push_back(used);
    }
  }

  const auto collect = [&](DeclarationKind kind, auto Entity::*field, auto* type) {
    const auto isOfKind = [&](const Entity* used) { return used->declaration->kind == kind; };
    const auto items = arena_.array<decltype(type)>(std::count_if(worklist_.begin(), worklist_.end(), isOfKind));
    size_t count = 0;
    for (const Entity* used : worklist_) {
      if (isOfKind(used)) items[count++] = used->*field;
    }
    return sortedByIndex(items);
  };
  EntryFunction result{.function = &entry, .workgroupSize = entry.workgroupSize};
  result.reached = collect(DeclarationKind::Function, &Entity::function, static_cast<const Function*>(nullptr));
  result.globals = collect(DeclarationKind::Var, &Entity::variable, static_cast<const Variable*>(nullptr));
  result.overrides = collect(DeclarationKind::Override, &Entity::variable, static_cast<const Variable*>(nullptr));

  for (const Function* function : result.reached) {
    const StageUse& use = factsOf(function).forbiddenIn[static_cast<int>(entry.stage)];
    if (use.what.empty()) continue;
    failWithNote(use.span,
                 describe("the {} stage cannot use '{}'", kStageNames[static_cast<int>(entry.stage)], use.what),
                 entry.span, describe("the entry point '{}' reaches it", entry.name));
  }

  Keyed<Variable> resources;
  const Variable* immediate = nullptr;
  for (const Variable* global : result.globals) {
    checkUseInStage(*global, entry);
    if (global->space == AddressSpace::Immediate) {
      REJECT_IF(immediate, entry.span, "'{}' uses two immediate variables, '{}' and '{}', and can use only one",
                entry.name, immediate->name, global->name);
      immediate = global;
    } else if (global->space >= AddressSpace::Uniform) {
      resources.add(uint64_t{global->group} << 32 | global->binding, global);
    }
  }
  if (const auto [first, second] = resources.sortAndFindClash(); first) {
    failWithNote(second->span,
                 describe("the entry point '{}' uses two resources at @group({}) @binding({})", entry.name,
                          first->group, first->binding),
                 first->span, "this is the other");
  }
  const auto ordered = arena_.array<const Variable*>(resources.size());
  for (size_t i = 0; i < ordered.size(); ++i) ordered[i] = resources[i];
  result.resources = ordered;
  return result;
}

}  // namespace situ::wgsl
