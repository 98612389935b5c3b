// Turns the syntax tree into the typed form, checking each rule on the way. Its parts are in check_*.cpp.
// An error ends the statement or the declaration that holds it, and silently ends whatever depends on that.
#pragma once

#include <array>
#include <initializer_list>
#include <unordered_map>
#include <vector>

#include "wgsl/compile.h"
#include "wgsl/evaluator.h"
#include "wgsl/facts.h"
#include "wgsl/failure.h"
#include "wgsl/limits.h"
#include "wgsl/overloads.h"
#include "wgsl/syntax.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {

// A loop or switch that is being checked.
struct Enclosure {
  Enclosure* outer = nullptr;
  bool isLoop = false;
  bool isInContinuing = false;
  Span firstContinue;
};

// What a declaration stands for: one of `type`, `value`, `variable` and `function`.
struct Entity {
  enum class State : uint8_t { Waiting, Started, Checked, Failed };

  const syntax::Declaration* declaration = nullptr;
  State state = State::Waiting;
  uint32_t visit = 0;  // The last walk that came by.
  const Type* type = nullptr;
  Value value;
  VariableFacts* variable = nullptr;
  FunctionFacts* function = nullptr;
  std::span<Entity* const> uses;         // The globals that it names and that lead to a variable, override or function.
  const Enclosure* skippedIn = nullptr;  // The loop whose body has a `continue` before this declaration.
};

struct StructType : Type {
  std::span<const uint64_t> membersByName;  // A symbol above a member's index, sorted.
};

class Checker {
 public:
  Checker(Module& module, const syntax::Tree& tree, const Names& names, Arena& scratch,
          std::vector<Diagnostic>& diagnostics);

  // Whether the module is valid.
  bool run(Extensions allowed);

 private:
  using Node = syntax::Node;
  using NodeKind = syntax::NodeKind;
  using Declaration = syntax::Declaration;
  using DeclarationKind = syntax::DeclarationKind;
  using Statement = syntax::Statement;
  using Attribute = syntax::Attribute;
  using AttributeKind = syntax::AttributeKind;
  using Arguments = std::span<Expr*>;

  // A declaration's attributes, by kind.
  struct Attributes {
    const Attribute* operator[](AttributeKind kind) const { return byKind[static_cast<int>(kind)]; }
    std::array<const Attribute*, std::size(syntax::kAttributeNames)> byKind{};
  };

  // How a lack of uniformity is reported here. Note stands for "off".
  struct Filters {
    Severity derivative = Severity::Error;
    Severity subgroup = Severity::Error;
  };

  std::string_view textOf(Symbol symbol) const { return names_.text(symbol); }

  template <typename T>
  std::span<const T> keep(const std::vector<T>& items) {
    return arena_.copy(std::span(items));
  }

  // check_module.cpp
  void directives(Extensions allowed);
  void declareGlobals();
  void checkInOrder(Entity* root);
  [[noreturn]] void failCycle(Entity* start) const;
  void checkGlobal(Entity& entity);
  void collectUses(Entity& entity);
  void report(Failure& failure);
  void warn(Span span, const std::string& message);
  void requireExtension(bool isEnabled, const char* extension, std::string_view what, Span span) const;
  Entity* resolve(const Node& name) const;
  [[noreturn]] void failName(const Node& name, const char* expected) const;

  // check_declaration.cpp
  Expr* initializer(const Declaration& declaration, const Type*& type, Phase latest, const char* what);
  VariableFacts* makeVariable(Entity& entity, VariableKind kind, const Type* type);
  void constant(Entity& entity);
  void overrideDeclaration(Entity& entity);
  void globalVariable(Entity& entity);
  void bindResource(VariableFacts& variable, const Declaration& declaration);
  void localVariable(Entity& entity);
  void assertion(const Node& condition);
  void function(Entity& entity);
  void parameters(FunctionFacts& function, const Declaration& declaration);

  // check_type.cpp
  const Type* type(const Node& node);
  const Type* predeclaredType(const Node& node, const Word& word);
  const Type* arrayType(const Node& node);
  const Type* pointerType(const Node& node);
  const Type* textureType(const Node& node, const TextureShape& shape);
  void expectTemplateArguments(const Node& node, uint32_t least, uint32_t most) const;
  uint8_t enumerant(const Node& node, WordKind kind, const char* what) const;
  Access accessMode(AddressSpace space, const Node* written) const;
  void checkStoreType(const Type* type, AddressSpace space, Access access, Span span) const;
  const Type* structure(const Declaration& declaration);

  // check_attribute.cpp
  Attributes attributes(const Attribute* list, std::initializer_list<AttributeKind> allowed, const char* what) const;
  uint32_t attributeNumber(const Attribute& attribute, int64_t least, int64_t most = UINT32_MAX);
  void applyFilters(const Attribute* list, bool allowsRepeats = false);
  void statementAttributes(const Attribute* list);
  void stageAttributes(FunctionFacts& function, const Attributes& found);
  void workgroupSize(FunctionFacts& function, const Attribute& attribute);

  // check_interface.cpp
  Io io(const Attributes& found, const Type* type);
  BuiltinValue builtinValue(const Node& name, const Type* type) const;
  bool isFlat(const Attribute& interpolate) const;
  void checkLocations(const Type& structure) const;
  void checkSignature(const FunctionFacts& function, const Member& result);
  void checkStageIo(std::span<const Member> wholes, Stage stage, bool isInput);
  EntryFunction entryPoint(Entity& entity);

  // check_statement.cpp
  Block block(const Statement& source, Enclosure* loop = nullptr);
  Block statements(const Statement* first, Enclosure* loop);
  Block finishBlock(size_t first);
  void addStatement(const Statement& source);
  void recover(const Statement& source, Failure& failure);
  template <typename T>
  T* makeStatement(StmtKind kind, const Statement& source, Behaviors behaviors = kNext);
  const Stmt* simpleStatement(const Statement& source);
  const Stmt* jump(const Statement& source);
  const Stmt* assignment(const Statement& source);
  const Stmt* ifStatement(const Statement& source);
  const Stmt* switchStatement(const Statement& source);
  std::span<SwitchStmt::Case> switchCases(const Statement& source, SwitchStmt& result);
  const Stmt* loopStatement(const Statement& source);
  const Stmt* forStatement(const Statement& source);
  Expr* condition(const Node& node);

  // check_expression.cpp
  Expr* expression(const Node& node);
  Expr* value(const Node& node) { return load(expression(node)); }
  Expr* load(Expr* expr);
  Expr* coerce(Expr* expr, const Type* type, const char* what);
  Expr* convert(Expr* expr, const Type* type) { return expr->type == type ? expr : convertConstant(expr, type); }
  Expr* convertConstant(Expr* expr, const Type* type);
  Expr* concretize(Expr* expr) { return convert(expr, types_.concrete(expr->type)); }
  void requirePhase(const Expr* expr, Phase latest, const char* what) const;
  Expr* makeConstant(Value value, Span span);
  Expr* makeExpr(ExprKind kind, const Type* type, Span span, Arguments operands);
  Expr* makeExpr(ExprKind kind, const Type* type, Span span, Expr* first, Expr* second = nullptr);
  Expr* fold(Expr* expr);
  void foldOrCheck(Expr* expr);
  void noteAccess(const Expr& view, bool isWrite);
  Expr* named(const Node& node);
  Expr* unary(const Node& node, Expr* operand);
  Expr* binary(const Node& node, Expr* left);
  Expr* addressOf(Span span, Expr* reference);
  Expr* dereference(Span span, Expr* pointer);
  Expr* index(const Node& node, Expr* base);
  Expr* member(const Node& node, Expr* base);
  Expr* swizzle(const Node& node, Expr* base, Span nameSpan);

  // check_call.cpp
  Expr* call(const Node& node, bool isStatement);
  Expr* dispatchCall(const Node& node, Arguments arguments, bool isStatement);
  Expr* userCall(const FunctionFacts& callee, Arguments arguments, Span span);
  Expr* builtinCall(Builtin builtin, Arguments arguments, Span span);
  void noteBuiltin(Expr& call);
  void forbidIn(std::initializer_list<Stage> stages, std::string_view what, Span span);
  Expr* bitcast(const Node& node, Arguments arguments);
  const Type* inferredType(const Word& word, Arguments arguments, Span span);
  Expr* construct(const Type* type, Arguments arguments, Span span);

  Module& module_;
  Arena& arena_;
  Arena& scratch_;
  const syntax::Tree& tree_;
  const Names& names_;
  std::vector<Diagnostic>& diagnostics_;
  Budget budget_;
  TypeTable types_;
  Evaluator evaluator_;
  Extensions enabled_{false, false, false, false, false};
  uint32_t errorCount_ = 0;
  uint32_t failureCount_ = 0;
  uint32_t warningCount_ = 0;

  struct Step {
    Entity* entity;
    uint32_t nextMention;
  };
  std::span<Entity*> globalsByName_;
  std::vector<Step> path_;
  std::vector<Entity*> worklist_;
  uint32_t visit_ = 0;
  std::vector<const Variable*> globals_;
  std::vector<const Variable*> overrides_;
  std::vector<const Function*> functions_;
  std::unordered_map<uint32_t, const Variable*> overrideIds_;
  std::vector<GlobalArgument> globalArguments_;
  std::array<bool, 2> needsUniformity_{};  // By UniformityScope.

  Filters filters_;
  // Inside the right side of `&&` or `||` when the left is a constant that decides the result.
  bool isUnevaluated_ = false;

  // The function being checked.
  FunctionFacts* function_ = nullptr;
  Enclosure* enclosure_ = nullptr;
  bool hasFailedStatement_ = false;
  std::vector<const Variable*> locals_;
  std::vector<const Entity*> localEntities_;
  std::vector<const Stmt*> openStatements_;
  std::vector<GlobalAccess> accesses_;
  std::vector<LocalWrite> localWrites_;
};

}  // namespace situ::wgsl
