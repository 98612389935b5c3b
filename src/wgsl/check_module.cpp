// The module as a whole: directives, the order of declarations, names and errors.
#include <algorithm>

#include "wgsl/checker.h"

namespace situ::wgsl {
namespace {

constexpr std::string_view kExtensionNames[] = {"f16", "subgroups", "clip_distances", "dual_source_blending",
                                                "primitive_index"};
constexpr bool Extensions::*kExtensionFlags[] = {&Extensions::f16, &Extensions::subgroups, &Extensions::clipDistances,
                                                 &Extensions::dualSourceBlending, &Extensions::primitiveIndex};
constexpr const char* kExtensionFeatures[] = {"shader-f16", "subgroups", "clip-distances", "dual-source-blending",
                                              "primitive-index"};

constexpr std::string_view kLanguageFeatures[] = {
    "readonly_and_readwrite_storage_textures",
    "packed_4x8_integer_dot_product",
    "unrestricted_pointer_parameters",
    "pointer_composite_access",
    "uniform_buffer_standard_layout",
    "subgroup_id",
    "texture_and_sampler_let",
    "subgroup_uniformity",
    "texture_formats_tier1",
    "linear_indexing",
    "immediate_address_space",
};

const char* kindOf(syntax::DeclarationKind kind) {
  using enum syntax::DeclarationKind;
  switch (kind) {
    case Var: return "a variable";
    case Parameter: return "a parameter";
    case Alias:
    case Struct: return "a type";
    case Function: return "a function";
    default: return "a value";
  }
}

const char* kindOf(WordKind kind) {
  switch (kind) {
    case WordKind::Function: return "a built-in function";
    case WordKind::AddressSpace: return "an address space";
    case WordKind::Access: return "an access mode";
    case WordKind::TexelFormat: return "a texel format";
    default: return "a type";
  }
}

}  // namespace

Checker::Checker(Module& module, const syntax::Tree& tree, const Names& names, Arena& scratch,
                 std::vector<Diagnostic>& diagnostics)
    : module_(module),
      arena_(module.arena),
      scratch_(scratch),
      tree_(tree),
      names_(names),
      diagnostics_(diagnostics),
      budget_(module.source.size()),
      types_(arena_),
      evaluator_(arena_, budget_),
      globalsByName_(scratch.array<Entity*>(names.count())) {
  constexpr size_t kTypicalCount = 32;
  worklist_.reserve(kTypicalCount);
  globals_.reserve(kTypicalCount);
  locals_.reserve(kTypicalCount);
  localEntities_.reserve(kTypicalCount);
  openStatements_.reserve(kTypicalCount);
  accesses_.reserve(kTypicalCount);
  localWrites_.reserve(kTypicalCount);
}

bool Checker::run(Extensions allowed) {
  directives(allowed);
  declareGlobals();
  for (const Declaration* global = tree_.declarations; global; global = global->next) checkInOrder(global->entity);
  if (errorCount_) return false;

  module_.globals = keep(globals_);
  module_.overrides = keep(overrides_);
  module_.functions = keep(functions_);
  std::vector<EntryFunction> entryPoints;
  for (const Declaration* global = tree_.declarations; global; global = global->next) {
    const FunctionFacts* function = global->entity->function;
    if (function && function->isEntryPoint) entryPoints.push_back(entryPoint(*global->entity));
  }
  module_.entryPoints = keep(entryPoints);

  checkGlobalAliases(module_, std::move(globalArguments_), budget_);
  for (const UniformityScope scope : {UniformityScope::Workgroup, UniformityScope::Subgroup}) {
    if (needsUniformity_[static_cast<int>(scope)]) checkUniformity(module_, scope, budget_, diagnostics_);
  }
  buildReflection(module_, budget_);
  return true;
}

void Checker::directives(Extensions allowed) {
  for (const Node* name = tree_.enables; name; name = name->next) {
    const size_t i = choose(textOf(name->symbol), name->span, kExtensionNames, "extension");
    REJECT_IF(!(allowed.*kExtensionFlags[i]), name->span,
              "the extension '{}' needs a device that was created with the feature '{}'", kExtensionNames[i],
              kExtensionFeatures[i]);
    enabled_.*kExtensionFlags[i] = true;
  }
  for (const Node* name = tree_.requirements; name; name = name->next) {
    choose(textOf(name->symbol), name->span, kLanguageFeatures, "language feature");
  }
  applyFilters(tree_.filters, true);
}

void Checker::declareGlobals() {
  for (Declaration* global = tree_.declarations; global; global = global->next) {
    global->entity = scratch_.make(Entity{global});
    if (global->kind == DeclarationKind::Assert) continue;
    if (const Entity* earlier = std::exchange(globalsByName_[global->symbol], global->entity)) {
      failWithNote(global->span, describe("'{}' is declared twice", textOf(global->symbol)), earlier->declaration->span,
                   "it is first declared here");
    }
  }
}

// Checks what `root` depends on, and then `root`. Chains may be as long as the module, so nothing here recurses.
void Checker::checkInOrder(Entity* root) {
  const auto start = [&](Entity* entity) {
    entity->state = Entity::State::Started;
    path_.push_back({entity, entity->declaration->firstMention});
  };
  if (root->state == Entity::State::Waiting) start(root);
  while (!path_.empty()) {
    Step& step = path_.back();
    if (step.nextMention == step.entity->declaration->endMention) {
      checkGlobal(*step.entity);
      path_.pop_back();
    } else if (Entity* used = globalsByName_[tree_.mentions[step.nextMention++].symbol]) {
      if (used->state == Entity::State::Started) failCycle(used);
      if (used->state == Entity::State::Waiting) start(used);
    }
  }
}

void Checker::failCycle(Entity* start) const {
  constexpr size_t kMostNotes = 8;
  const Declaration& declaration = *start->declaration;
  Failure failure;
  failure.diagnostics.push_back(
      {Severity::Error, declaration.span,
       describe(declaration.kind == DeclarationKind::Function ? "'{}' depends on itself, and WGSL has no recursion"
                                                              : "'{}' depends on itself",
                textOf(declaration.symbol))});
  auto step = std::find_if(path_.begin(), path_.end(), [&](const Step& other) { return other.entity == start; });
  for (; step != path_.end() && failure.diagnostics.size() <= kMostNotes; ++step) {
    const syntax::Mention& mention = tree_.mentions[step->nextMention - 1];
    failure.diagnostics.push_back(
        {Severity::Note, mention.span,
         describe("'{}' uses '{}' here", textOf(step->entity->declaration->symbol), textOf(mention.symbol))});
  }
  throw Failure(std::move(failure));
}

void Checker::checkGlobal(Entity& entity) {
  const Declaration& declaration = *entity.declaration;
  const Filters moduleFilters = filters_;
  collectUses(entity);
  localEntities_.clear();
  try {
    switch (declaration.kind) {
      case DeclarationKind::Var: globalVariable(entity); break;
      case DeclarationKind::Const: constant(entity); break;
      case DeclarationKind::Override: overrideDeclaration(entity); break;
      case DeclarationKind::Alias: entity.type = type(*declaration.type); break;
      case DeclarationKind::Struct: entity.type = structure(declaration); break;
      case DeclarationKind::Function: function(entity); break;
      default: assertion(*declaration.value);
    }
    entity.state = Entity::State::Checked;
  } catch (Failure& failure) {
    entity.state = Entity::State::Failed;
    report(failure);
  }
  filters_ = moduleFilters;
  function_ = nullptr;
}

void Checker::collectUses(Entity& entity) {
  worklist_.clear();
  ++visit_;
  for (uint32_t i = entity.declaration->firstMention; i < entity.declaration->endMention; ++i) {
    Entity* used = globalsByName_[tree_.mentions[i].symbol];
    if (!used || std::exchange(used->visit, visit_) == visit_) continue;
    if (used->variable || used->function || !used->uses.empty()) worklist_.push_back(used);
  }
  entity.uses = scratch_.copy(std::span(worklist_));
}

void Checker::report(Failure& failure) {
  isUnevaluated_ = false;
  errorCount_ += !failure.diagnostics.empty();
  for (Diagnostic& diagnostic : failure.diagnostics) diagnostics_.push_back(std::move(diagnostic));
  // Throwing is slow, so the silent failures that follow from an error are bounded too.
  constexpr uint32_t kMostFailures = 1024;
  if (failure.isFatal || errorCount_ >= kMaxErrors || ++failureCount_ >= kMostFailures) throw Failure{{}, true};
}

void Checker::warn(Span span, const std::string& message) {
  if (warningCount_++ < kMaxWarnings) diagnostics_.push_back({Severity::Warning, span, message});
}

void Checker::requireExtension(bool isEnabled, const char* extension, std::string_view what, Span span) const {
  REJECT_IF(!isEnabled, span, "{} needs 'enable {};' at the top of the module", what, extension);
}

// Null for a name that the module does not declare.
Entity* Checker::resolve(const Node& name) const {
  Entity* entity = name.local ? name.local->entity : globalsByName_[name.symbol];
  if (!entity) return nullptr;
  if (entity->state == Entity::State::Failed) throw Failure{};
  if (entity->skippedIn && entity->skippedIn->isInContinuing) {
    failWithNote(entity->skippedIn->firstContinue,
                 describe("this 'continue' skips the declaration of '{}'", textOf(name.symbol)), name.span,
                 "the 'continuing' block uses it here");
  }
  return entity;
}

void Checker::failName(const Node& name, const char* expected) const {
  const std::string_view text = textOf(name.symbol);
  const Word& word = names_.word(name.symbol);
  if (const Entity* entity = resolve(name)) {
    const Declaration& declaration = *entity->declaration;
    failWithNote(name.span, describe("expected {}, but '{}' is {}", expected, text, kindOf(declaration.kind)),
                 declaration.span,
                 word.kind == WordKind::None ? "it is declared here"
                                             : describe("this declaration hides {} of that name", kindOf(word.kind)));
  }
  REJECT_IF(word.kind != WordKind::None, name.span, "expected {}, but '{}' is {}", expected, text, kindOf(word.kind));

  std::vector<std::string_view> candidates;
  for (const Entity* local : localEntities_) {
    const Declaration& declaration = *local->declaration;
    if (declaration.symbol == name.symbol && declaration.span.offset < name.span.offset && local->variable) {
      failWithNote(name.span, describe("'{}' is not in scope here", text), declaration.span, "it is declared here");
    }
    candidates.push_back(textOf(declaration.symbol));
  }
  for (const Declaration* global = tree_.declarations; global; global = global->next) {
    candidates.push_back(textOf(global->symbol));
  }
  for (const Word& known : names_.words()) {
    if (known.kind > WordKind::Keyword) candidates.push_back(known.text);
  }
  fail(name.span, "'{}' is not declared{}", text, suggestion(text, candidates));
}

}  // namespace situ::wgsl
