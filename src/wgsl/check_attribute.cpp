// Attributes in general, diagnostic filters, and the attributes that make a function an entry point.
#include <algorithm>
#include <map>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

std::string_view nameOf(const syntax::Attribute& attribute) {
  return syntax::kAttributeNames[static_cast<int>(attribute.kind)];
}

}  // namespace

Checker::Attributes Checker::attributes(const Attribute* list, std::initializer_list<AttributeKind> allowed,
                                        const char* what) const {
  Attributes found;
  for (; list; list = list->next) {
    REJECT_IF(std::find(allowed.begin(), allowed.end(), list->kind) == allowed.end(), list->span,
              "@{} does not apply to {}", nameOf(*list), what);
    const Attribute* earlier = std::exchange(found.byKind[static_cast<int>(list->kind)], list);
    REJECT_IF(earlier && list->kind != AttributeKind::Diagnostic, list->span, "@{} is given twice", nameOf(*list));
  }
  return found;
}

uint32_t Checker::attributeNumber(const Attribute& attribute, int64_t least, int64_t most) {
  Expr* number = value(*attribute.arguments);
  REJECT_IF(!number->type->isInteger(), number->span, "@{} takes an integer, not {}", nameOf(attribute), number->type);
  requirePhase(number, Phase::Const, "this attribute's argument");
  const int64_t result = concretize(number)->value.integer;
  REJECT_IF(result < least, number->span, "@{} must be at least {}, not {}", nameOf(attribute), least, result);
  REJECT_IF(result > most, number->span, "@{} can be at most {}, not {}", nameOf(attribute), most, result);
  return result;
}

void Checker::applyFilters(const Attribute* list, bool allowsRepeats) {
  static constexpr std::string_view kSeverities[] = {"error", "warning", "info", "off"};
  static constexpr std::string_view kRules[] = {"derivative_uniformity", "subgroup_uniformity"};
  std::map<std::pair<Symbol, Symbol>, const Attribute*> seen;
  for (; list; list = list->next) {
    if (list->kind != AttributeKind::Diagnostic) continue;
    const Node& control = *list->arguments;
    const auto severity = static_cast<Severity>(choose(textOf(control.symbol), control.span, kSeverities, "severity"));
    const Node& rule = *control.next;
    const Attribute* other = std::exchange(seen[{rule.symbol, rule.first ? rule.first->symbol : 0}], list);
    if (other && (!allowsRepeats || other->arguments->symbol != control.symbol)) {
      failWithNote(list->span, "two filters over the same range name this rule", other->span, "this is the other");
    }
    // A name in two parts is some other implementation's rule.
    if (rule.first) continue;
    const std::string_view name = textOf(rule.symbol);
    if (name == kRules[0]) {
      filters_.derivative = severity;
    } else if (name == kRules[1]) {
      filters_.subgroup = severity;
    } else if (warningCount_ < kMaxWarnings) {
      warn(rule.span, describe("unknown diagnostic rule '{}'{}", name, suggestion(name, kRules)));
    }
  }
}

void Checker::statementAttributes(const Attribute* list) {
  if (!list) return;
  attributes(list, {AttributeKind::Diagnostic}, "a statement");
  applyFilters(list);
}

void Checker::stageAttributes(FunctionFacts& function, const Attributes& found) {
  constexpr AttributeKind kByStage[] = {AttributeKind::Compute, AttributeKind::Vertex, AttributeKind::Fragment};
  for (const Stage stage : {Stage::Compute, Stage::Vertex, Stage::Fragment}) {
    const Attribute* attribute = found[kByStage[static_cast<int>(stage)]];
    if (!attribute) continue;
    REJECT_IF(function.isEntryPoint, attribute->span, "a function can be the entry point of only one stage");
    function.isEntryPoint = true;
    function.stage = stage;
  }
  const Attribute* size = found[AttributeKind::WorkgroupSize];
  const Attribute* compute = found[AttributeKind::Compute];
  REJECT_IF(compute && !size, compute->span, "a compute entry point needs a @workgroup_size");
  REJECT_IF(size && !compute, size->span, "@workgroup_size applies only to a @compute function");
  if (size) workgroupSize(function, *size);
}

void Checker::workgroupSize(FunctionFacts& function, const Attribute& attribute) {
  std::array<Expr*, 3> sizes{};
  const Type* common = scalarType(TypeKind::AbstractInt);
  const Node* argument = attribute.arguments;
  for (Expr*& size : sizes) {
    size =
        argument ? value(*argument) : makeConstant(integerValue(scalarType(TypeKind::AbstractInt), 1), attribute.span);
    if (argument) argument = argument->next;
    REJECT_IF(!size->type->isInteger(), size->span, "@workgroup_size takes integers, not {}", size->type);
    requirePhase(size, Phase::Override, "a workgroup's size");
    REJECT_IF(size->phase == Phase::Const && size->value.integer < 1, size->span,
              "a workgroup's size must be at least 1, not {}", size->value);
    common = commonType(common, size->type);
    REJECT_IF(!common, size->span, "@workgroup_size cannot mix i32 and u32");
  }
  for (size_t i = 0; i < sizes.size(); ++i) function.workgroupSize[i] = convert(sizes[i], types_.concrete(common));
}

}  // namespace situ::wgsl
