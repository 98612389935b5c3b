#include "wgsl/parser.h"

namespace situ::wgsl::syntax {

size_t Parser::openScope() {
  ++scope_;
  return shadowed_.size();
}

void Parser::closeScope(size_t mark) {
  --scope_;
  for (; shadowed_.size() > mark; shadowed_.pop_back()) locals_[shadowed_.back().symbol] = shadowed_.back().binding;
}

void Parser::bind(Declaration* declaration) {
  Binding& binding = locals_[declaration->symbol];
  if (binding.scope == scope_) {
    failWithNote(declaration->span, describe("'{}' is declared twice in one scope", textOf(declaration->span)),
                 binding.declaration->span, "it is first declared here");
  }
  shadowed_.push_back({declaration->symbol, binding});
  binding = {declaration, scope_};
}

Statement* Parser::makeStatement(StatementKind kind, Attribute* attributes) {
  return new (arena_.allocate(sizeof(Statement)))
      Statement{.kind = kind, .span = token_->span, .attributes = attributes};
}

void Parser::enterBranch() {
  REJECT_IF(++branchDepth_ > kMaxBranchDepth, token_->span,
            "this passes the limit of {} levels of branch depth, where each 'else if' counts; use a switch",
            kMaxBranchDepth);
}

Statement* Parser::openBlock(Attribute* attributes) {
  Statement* block = makeStatement(StatementKind::Block, attributes);
  REJECT_IF(++blockNesting_ > kMaxBlockNesting, token_->span, "this passes the limit of {} levels of block nesting",
            kMaxBlockNesting);
  enterBranch();
  expect(Kind::OpenBrace, "'{'");
  return block;
}

Statement* Parser::closeBlock(Statement* block) {
  REJECT_IF(at(Kind::End), block->span, "this '{{' has no closing '}}'");
  REJECT_IF(at(Kind::Continuing), token_->span, "'continuing' can only be the last statement in the body of a 'loop'");
  REJECT_IF(at(Kind::Break), token_->span, "'break if' can only be the last statement in a 'continuing' block");
  expect(Kind::CloseBrace, "'}'");
  --blockNesting_;
  --branchDepth_;
  block->span = since(block->span);
  return block;
}

void Parser::statementsOf(Statement* block) {
  Appender list(block->body);
  while (!at(Kind::CloseBrace) && !at(Kind::Continuing) && !at(Kind::End) &&
         !(at(Kind::Break) && token_[1].kind == Kind::If)) {
    if (!accept(Kind::Semicolon)) list.add(statement());
  }
}

Statement* Parser::block(Attribute* attributes, Declaration* parameters) {
  const size_t mark = openScope();
  for (; parameters; parameters = parameters->next) bind(parameters);
  Statement* block = openBlock(attributes);
  statementsOf(block);
  closeScope(mark);
  return closeBlock(block);
}

Statement* Parser::statement() {
  Attribute* attributes = attributeList();
  Statement* result = nullptr;
  switch (token_->kind) {
    case Kind::OpenBrace: return block(attributes);
    case Kind::If: result = ifStatement(attributes); break;
    case Kind::Switch: result = switchStatement(attributes); break;
    case Kind::Loop: result = loopStatement(attributes); break;
    case Kind::For:
    case Kind::While: result = forStatement(attributes); break;
    default:
      REJECT_IF(attributes, attributes->span, "only a block, 'if', 'switch' or loop can have attributes in a function");
      return terminatedStatement();
  }
  result->span = since(result->span);
  return result;
}

Statement* Parser::terminatedStatement() {
  Statement* result = nullptr;
  const auto keyword = [&](StatementKind kind) {
    result = makeStatement(kind);
    ++token_;
  };
  switch (token_->kind) {
    case Kind::Break: keyword(StatementKind::Break); break;
    case Kind::Continue: keyword(StatementKind::Continue); break;
    case Kind::Discard: keyword(StatementKind::Discard); break;
    case Kind::Return:
      keyword(StatementKind::Return);
      if (!at(Kind::Semicolon) && !at(Kind::CloseBrace)) result->value = expression();
      break;
    case Kind::ConstAssert:
      keyword(StatementKind::Assert);
      result->value = expression();
      break;
    case Kind::Override:
    case Kind::Struct:
    case Kind::Alias:
    case Kind::Fn: fail(token_->span, "'{}' declarations belong at module scope", textOf(token_->span));
    default: result = simpleStatement();
  }
  result->span = since(result->span);
  expect(Kind::Semicolon, "';'");
  return result;
}

// What the header of a for loop may hold.
Statement* Parser::simpleStatement() {
  Statement* result = makeStatement(StatementKind::Assign);
  if (at(Kind::Var) || at(Kind::Let) || at(Kind::Const)) {
    result->kind = StatementKind::Declare;
    result->declaration = valueDeclaration(nullptr);
    bind(result->declaration);
  } else if (accept(Kind::Underscore)) {
    expect(Kind::Equal, "'='");
    result->value = expression();
  } else {
    const bool startsWithName = at(Kind::Identifier);
    REJECT_IF(at(Kind::PlusPlus) || at(Kind::MinusMinus), token_->span, "'{}' goes after its variable in WGSL",
              textOf(token_->span));
    if (!startsWithName && !at(Kind::OpenParen) && !at(Kind::Star) && !at(Kind::Ampersand)) unexpected("a statement");
    result->target = unary();
    const Token& op = *token_;
    if (accept(Kind::Equal)) {
      result->value = expression();
    } else if (accept(Kind::CompoundAssign)) {
      result->kind = StatementKind::Update;
      result->op = static_cast<BinaryOp>(op.code);
      result->value = expression();
    } else if (accept(Kind::PlusPlus) || accept(Kind::MinusMinus)) {
      result->kind = StatementKind::Update;
      result->op = op.kind == Kind::PlusPlus ? BinaryOp::Add : BinaryOp::Subtract;
    } else if (startsWithName && result->target->kind == NodeKind::Call) {
      result->kind = StatementKind::Call;
      result->value = std::exchange(result->target, nullptr);
    } else {
      REJECT_IF(at(Kind::Identifier) && result->target->kind == NodeKind::Name, result->span,
                "a declaration begins with 'var', 'let' or 'const', as in 'var {}: {}'", textOf(op.span),
                textOf(result->target->span));
      unexpected("an assignment or a call");
    }
  }
  result->span = since(result->span);
  return result;
}

Statement* Parser::ifStatement(Attribute* attributes) {
  const uint32_t outerDepth = branchDepth_;
  Statement* first = makeStatement(StatementKind::If, attributes);
  for (Statement* clause = first;; clause = clause->other = makeStatement(StatementKind::If)) {
    ++token_;
    clause->value = expression();
    clause->body = block(attributeList());
    if (!accept(Kind::Else)) break;
    if (!at(Kind::If)) {
      clause->other = block(attributeList());
      break;
    }
    enterBranch();
  }
  branchDepth_ = outerDepth;
  return first;
}

Statement* Parser::switchStatement(Attribute* attributes) {
  Statement* result = makeStatement(StatementKind::Switch, attributes);
  ++token_;
  result->value = expression();
  result->body = openBlock(attributeList());
  Appender cases(result->body->body);
  while (!at(Kind::CloseBrace) && !at(Kind::End)) {
    Statement* clause = caseClause();
    clause->body = block(attributeList());
    cases.add(clause);
  }
  closeBlock(result->body);
  return result;
}

Statement* Parser::caseClause() {
  Statement* clause = makeStatement(StatementKind::Case);
  clause->isDefault = accept(Kind::Default);
  if (!clause->isDefault) {
    expect(Kind::Case, "'case' or 'default'");
    Appender selectors(clause->value);
    do {
      REJECT_IF(at(Kind::Default) && clause->isDefault, token_->span, "this case says 'default' twice");
      if (accept(Kind::Default)) {
        clause->isDefault = true;
      } else {
        selectors.add(expression());
      }
    } while (accept(Kind::Comma) && !at(Kind::Colon) && !at(Kind::OpenBrace) && !at(Kind::At));
  }
  clause->span = since(clause->span);
  accept(Kind::Colon);
  return clause;
}

Statement* Parser::loopStatement(Attribute* attributes) {
  Statement* result = makeStatement(StatementKind::Loop, attributes);
  ++token_;
  result->body = openBlock(attributeList());
  const size_t bodyMark = openScope();
  statementsOf(result->body);
  if (accept(Kind::Continuing)) {
    result->other = openBlock(attributeList());
    const size_t continuingMark = openScope();
    statementsOf(result->other);
    if (accept(Kind::Break)) {
      ++token_;
      result->other->value = expression();
      expect(Kind::Semicolon, "';'");
      if (!at(Kind::CloseBrace)) unexpected("'}' after 'break if'");
    }
    closeScope(continuingMark);
    closeBlock(result->other);
    if (!at(Kind::CloseBrace)) unexpected("'}' after the 'continuing' block");
  }
  closeScope(bodyMark);
  closeBlock(result->body);
  return result;
}

Statement* Parser::forStatement(Attribute* attributes) {
  Statement* result = makeStatement(StatementKind::For, attributes);
  result->initializer = nullptr;
  const size_t mark = openScope();
  if (token_++->kind == Kind::While) {
    result->value = expression();
  } else {
    expect(Kind::OpenParen, "'('");
    if (!at(Kind::Semicolon)) result->initializer = simpleStatement();
    expect(Kind::Semicolon, "';'");
    if (!at(Kind::Semicolon)) result->value = expression();
    expect(Kind::Semicolon, "';'");
    if (!at(Kind::CloseParen)) {
      result->other = simpleStatement();
      REJECT_IF(result->other->kind == StatementKind::Declare, result->other->span,
                "the last part of a for loop's header cannot be a declaration");
    }
    expect(Kind::CloseParen, "')'");
  }
  result->body = block(attributeList());
  closeScope(mark);
  return result;
}

}  // namespace situ::wgsl::syntax
