// A recursive-descent parser. Its parts are in parse_*.cpp.
#pragma once

#include <vector>

#include "wgsl/failure.h"
#include "wgsl/limits.h"
#include "wgsl/syntax.h"
#include "wgsl/token.h"

namespace situ::wgsl::syntax {

// Appends to a linked list.
template <typename T>
class Appender {
 public:
  explicit Appender(T*& head) : tail_(&head) {}

  void add(T* item) {
    *tail_ = item;
    while (*tail_) tail_ = &(*tail_)->next;
  }

 private:
  T** tail_;
};

class Parser {
 public:
  Parser(std::string_view source, Names& names, Arena& arena);

  Tree run();

 private:
  using Kind = TokenKind;

  struct Binding {
    Declaration* declaration = nullptr;
    uint32_t scope = 0;
  };
  struct Shadowed {
    Symbol symbol;
    Binding binding;
  };

  bool at(Kind kind) const { return token_->kind == kind; }
  bool accept(Kind kind) { return at(kind) && (++token_, true); }
  void expect(Kind kind, const char* what) {
    if (!accept(kind)) unexpected(what);
  }
  [[noreturn, gnu::cold]] void unexpected(const char* what) const;
  std::string_view textOf(Span span) const { return source_.substr(span.offset, span.length); }
  // From `start` to the end of the last token taken.
  Span since(Span start) const {
    return {start.offset, token_[-1].span.offset + token_[-1].span.length - start.offset};
  }

  // parse_declaration.cpp
  bool directive();
  Declaration* globalDeclaration();
  Declaration* named(DeclarationKind kind, Attribute* attributes);
  Declaration* valueDeclaration(Attribute* attributes);
  Declaration* typedList(DeclarationKind kind, Kind closer, uint32_t limit, const char* what);
  Declaration* function(Attribute* attributes);
  Attribute* attributeList();
  Attribute* attribute();
  Node* diagnosticControl();
  Node* plainWord(const char* what);
  Node* plainWords(Kind closer, const char* what);

  // parse_statement.cpp
  size_t openScope();
  void closeScope(size_t mark);
  void bind(Declaration* declaration);
  Statement* makeStatement(StatementKind kind, Attribute* attributes = nullptr);
  Statement* openBlock(Attribute* attributes);
  Statement* closeBlock(Statement* block);
  void statementsOf(Statement* block);
  Statement* block(Attribute* attributes, Declaration* parameters = nullptr);
  Statement* statement();
  Statement* terminatedStatement();
  Statement* simpleStatement();
  Statement* ifStatement(Attribute* attributes);
  Statement* switchStatement(Attribute* attributes);
  Statement* caseClause();
  Statement* loopStatement(Attribute* attributes);
  Statement* forStatement(Attribute* attributes);
  void enterBranch();

  // parse_expression.cpp
  Node* makeNode(NodeKind kind, Span start, Node* children);
  Node* makeBinary(Kind op, Span start, Node* left, Node* right);
  Node* expression();
  Node* relational(Span start, Node* left);
  Node* shift(Span start, Node* left);
  Node* product(Span start, Node* left);
  Node* unary();
  Node* postfix();
  Node* primary();
  Node* literal();
  Node* name(const char* what);
  Node* expressionList(Kind closer);

  std::string_view source_;
  Arena& arena_;
  std::vector<Token> tokens_;
  Token* token_;
  Tree tree_;

  std::span<Binding> locals_;  // By symbol.
  std::vector<Shadowed> shadowed_;
  uint32_t scope_ = 0;
  uint32_t blockNesting_ = 0;
  uint32_t branchDepth_ = 0;
  uint32_t expressionNesting_ = 0;
};

}  // namespace situ::wgsl::syntax
