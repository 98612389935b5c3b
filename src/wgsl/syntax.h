// The syntax tree. It lives in an arena that ends with compile(), and its lists are linked through `next`.
// Local names are resolved as they are parsed. Every other name is a Mention of the declaration that holds it, which
// is all that ordering the declarations needs.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "wgsl/arena.h"
#include "wgsl/builtin.h"
#include "wgsl/diagnostic.h"
#include "wgsl/value.h"
#include "wgsl/words.h"

namespace situ::wgsl {

struct Entity;

namespace syntax {

struct Declaration;

enum class NodeKind : uint8_t {
  Literal,    // `value`.
  Name,       // `symbol`, `local`, and its template arguments as children.
  Call,       // (name, arguments...).
  Unary,      // (operand), `op`.
  Binary,     // (left, right), `op`.
  AddressOf,  // (operand).
  Deref,      // (operand).
  Member,     // (base), `symbol`. The member's name ends the span.
  Index,      // (base, index).
};

struct Node {
  NodeKind kind = NodeKind::Literal;
  uint8_t op = 0;
  uint16_t height = 1;
  Symbol symbol = 0;
  Span span;
  Node* first = nullptr;
  Node* next = nullptr;
  union {
    Value value{};
    Declaration* local;
  };
};

// clang-format off
enum class AttributeKind : uint8_t {
  Align, Binding, BlendSource, Builtin, Compute, Diagnostic, Fragment, Group, Id, Interpolate, Invariant, Location,
  MustUse, Size, Vertex, WorkgroupSize,
};
inline constexpr std::string_view kAttributeNames[] = {
  "align", "binding", "blend_src", "builtin", "compute", "diagnostic", "fragment", "group", "id", "interpolate",
  "invariant", "location", "must_use", "size", "vertex", "workgroup_size",
};
// clang-format on

struct Attribute {
  AttributeKind kind = AttributeKind::Align;
  Span span;
  // Those of @builtin, @interpolate and @diagnostic are Names that resolve to nothing. The second part of a rule's
  // name is the child of its first.
  Node* arguments = nullptr;
  Attribute* next = nullptr;
};

enum class StatementKind : uint8_t {
  Block,    // `body` is the first statement.
  Declare,  // `declaration`.
  Assign,   // `target`, which is null for '_', and `value`.
  Update,   // `target`, `op` and `value`, which is null for '++' and '--'.
  Call,     // `value`.
  If,       // `value`, `body`, and `other`: an If, a Block or null.
  Switch,   // `value`, and `body`: a Block of Cases.
  Case,     // `value` is the first selector; `body`; `isDefault`.
  Loop,     // `body`, and `other`: the continuing Block, whose `value` is its 'break if' condition.
  For,      // `initializer`, `value`, `other` (the update) and `body`. A while loop is one too.
  Break,
  Continue,
  Return,  // `value`.
  Discard,
  Assert,  // `value`.
};

struct Statement {
  StatementKind kind = StatementKind::Block;
  BinaryOp op = BinaryOp::Add;
  bool isDefault = false;
  Span span;
  Attribute* attributes = nullptr;
  Node* value = nullptr;
  union {
    Node* target = nullptr;
    Declaration* declaration;
    Statement* initializer;
  };
  Statement* body = nullptr;
  Statement* other = nullptr;
  Statement* next = nullptr;
};

struct Mention {
  Symbol symbol = 0;
  Span span;
};

enum class DeclarationKind : uint8_t { Var, Let, Const, Override, Parameter, Alias, Struct, Member, Function, Assert };

struct Declaration {
  DeclarationKind kind = DeclarationKind::Var;
  Symbol symbol = 0;
  Span span;  // Of the name.
  Attribute* attributes = nullptr;
  Node* type = nullptr;            // A function's result.
  Node* value = nullptr;           // The initializer, or what is asserted.
  Node* space = nullptr;           // A var's template arguments.
  Declaration* members = nullptr;  // Or parameters.
  Attribute* resultAttributes = nullptr;
  Statement* body = nullptr;
  Declaration* next = nullptr;
  Entity* entity = nullptr;  // What the checker made of it.
  // At module scope: a range of Tree::mentions.
  uint32_t firstMention = 0;
  uint32_t endMention = 0;
};

struct Tree {
  Node* enables = nullptr;  // Names.
  Node* requirements = nullptr;
  Attribute* filters = nullptr;
  Declaration* declarations = nullptr;
  std::vector<Mention> mentions;
};

template <typename T>
uint32_t lengthOf(const T* list) {
  uint32_t length = 0;
  for (; list; list = list->next) ++length;
  return length;
}

}  // namespace syntax

// The byte after `source` must be a readable 0. Throws a Failure at the first error.
syntax::Tree parse(std::string_view source, Names& names, Arena& arena);

}  // namespace situ::wgsl
