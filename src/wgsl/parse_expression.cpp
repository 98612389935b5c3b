#include <algorithm>

#include "wgsl/number.h"
#include "wgsl/parser.h"

namespace situ::wgsl::syntax {

Node* Parser::makeNode(NodeKind kind, Span start, Node* children) {
  uint16_t height = 0;
  for (const Node* child = children; child; child = child->next) height = std::max(height, child->height);
  REJECT_IF(height >= kMaxExpressionDepth, since(start),
            "this expression passes the limit of {} levels of expression depth; move part of it into a 'let'",
            kMaxExpressionDepth);
  return new (arena_.allocate(sizeof(Node)))
      Node{.kind = kind, .height = static_cast<uint16_t>(height + 1), .span = since(start), .first = children};
}

Node* Parser::makeBinary(Kind op, Span start, Node* left, Node* right) {
  left->next = right;
  Node* node = makeNode(NodeKind::Binary, start, left);
  node->op = static_cast<uint8_t>(op);
  return node;
}

// WGSL leaves some pairs of operators without an order, so what follows the first operand decides the whole form.
Node* Parser::expression() {
  const Span start = token_->span;
  Node* left = unary();
  if (token_->kind > Kind::OrOr && !at(Kind::MinusMinus)) return left;

  if (const Kind op = token_->kind; op >= Kind::Ampersand && op <= Kind::Caret) {
    while (accept(op)) left = makeBinary(op, start, left, unary());
  } else {
    left = relational(start, left);
    if (const Kind logical = token_->kind; logical == Kind::AndAnd || logical == Kind::OrOr) {
      while (accept(logical)) {
        const Span rightStart = token_->span;
        left = makeBinary(logical, start, left, relational(rightStart, unary()));
      }
    }
  }
  if (token_->kind <= Kind::OrOr) {
    const Node* last = left;
    while (last->op >= static_cast<uint8_t>(Kind::AndAnd) && token_->kind < Kind::AndAnd &&
           last->first->next->kind == NodeKind::Binary) {
      last = last->first->next;
    }
    fail(token_->span, "'{}' after '{}' needs parentheses to say which comes first", textOf(token_->span),
         nameOf(BinaryOp{last->op}));
  }
  return left;
}

Node* Parser::relational(Span start, Node* left) {
  left = shift(start, left);
  const Kind op = token_->kind;
  if (op < Kind::EqualEqual || op > Kind::GreaterEqual) return left;
  const Span rightStart = (++token_)->span;
  return makeBinary(op, start, left, shift(rightStart, unary()));
}

Node* Parser::shift(Span start, Node* left) {
  if (const Kind op = token_->kind; accept(Kind::ShiftLeft) || accept(Kind::ShiftRight)) {
    return makeBinary(op, start, left, unary());
  }
  left = product(start, left);
  while (true) {
    const Kind op = at(Kind::Plus) ? Kind::Plus : Kind::Minus;
    if (at(Kind::MinusMinus)) {
      *token_ = {Kind::Minus, 0, {token_->span.offset + 1, 1}};  // `a--b` is `a - -b`.
    } else if (!accept(op)) {
      return left;
    }
    const Span rightStart = token_->span;
    left = makeBinary(op, start, left, product(rightStart, unary()));
  }
}

Node* Parser::product(Span start, Node* left) {
  while (token_->kind >= Kind::Star && token_->kind <= Kind::Percent) {
    const Kind op = token_++->kind;
    left = makeBinary(op, start, left, unary());
  }
  return left;
}

Node* Parser::unary() {
  const Span start = token_->span;
  REJECT_IF(++expressionNesting_ > kMaxExpressionNesting, start,
            "this passes the limit of {} levels of expression nesting", kMaxExpressionNesting);
  Node* node = nullptr;
  switch (const Kind kind = token_->kind) {
    case Kind::MinusMinus:
      *token_ = {Kind::Minus, 0, {start.offset + 1, 1}};
      node = makeNode(NodeKind::Unary, start, unary());
      break;
    case Kind::Minus:
    case Kind::Bang:
    case Kind::Tilde:
      ++token_;
      node = makeNode(NodeKind::Unary, start, unary());
      node->op = static_cast<uint8_t>(kind == Kind::Minus  ? UnaryOp::Negate
                                      : kind == Kind::Bang ? UnaryOp::Not
                                                           : UnaryOp::Complement);
      break;
    case Kind::Star:
    case Kind::Ampersand:
      ++token_;
      node = makeNode(kind == Kind::Star ? NodeKind::Deref : NodeKind::AddressOf, start, unary());
      break;
    default: node = postfix();
  }
  --expressionNesting_;
  return node;
}

Node* Parser::postfix() {
  const Span start = token_->span;
  Node* node = primary();
  while (true) {
    if (accept(Kind::OpenBracket)) {
      node->next = expression();
      expect(Kind::CloseBracket, "']'");
      node = makeNode(NodeKind::Index, start, node);
    } else if (accept(Kind::Period)) {
      expect(Kind::Identifier, "a member's name");
      node = makeNode(NodeKind::Member, start, node);
      node->symbol = token_[-1].code;
    } else {
      return node;
    }
  }
}

Node* Parser::primary() {
  const Span start = token_->span;
  if (accept(Kind::OpenParen)) {
    Node* inner = expression();
    expect(Kind::CloseParen, "')'");
    return inner;
  }
  if (at(Kind::Integer) || at(Kind::Float) || at(Kind::True) || at(Kind::False)) return literal();
  Node* callee = name("an expression");
  if (!accept(Kind::OpenParen)) return callee;
  callee->next = expressionList(Kind::CloseParen);
  return makeNode(NodeKind::Call, start, callee);
}

Node* Parser::literal() {
  const Token& token = *token_++;
  Node* node = makeNode(NodeKind::Literal, token.span, nullptr);
  node->value = token.kind == Kind::Integer ? integerLiteral(textOf(token.span), token.span)
                : token.kind == Kind::Float ? floatLiteral(textOf(token.span), token.span)
                                            : integerValue(scalarType(TypeKind::Bool), token.kind == Kind::True);
  return node;
}

Node* Parser::name(const char* what) {
  const Token& token = *token_;
  expect(Kind::Identifier, what);
  Declaration* local = locals_[token.code].declaration;
  if (!local) tree_.mentions.push_back({token.code, token.span});
  Node* arguments = nullptr;
  if (accept(Kind::OpenTemplate)) {
    if (at(Kind::CloseTemplate)) unexpected("a template argument");
    arguments = expressionList(Kind::CloseTemplate);
  }
  Node* node = makeNode(NodeKind::Name, token.span, arguments);
  node->symbol = token.code;
  node->local = local;
  return node;
}

// What follows an opening bracket, up to and with its closer.
Node* Parser::expressionList(Kind closer) {
  Node* first = nullptr;
  Appender list(first);
  for (uint32_t count = 1; !at(closer); ++count) {
    REJECT_IF(count > kMaxArguments, token_->span, "this list passes the limit of {} arguments", kMaxArguments);
    list.add(expression());
    if (!accept(Kind::Comma)) break;
  }
  expect(closer, closer == Kind::CloseParen ? "',' or ')'" : "',' or '>'");
  return first;
}

}  // namespace situ::wgsl::syntax
