// Source text as tokens.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "wgsl/diagnostic.h"
#include "wgsl/value.h"
#include "wgsl/words.h"

namespace situ::wgsl {

// clang-format off
enum class TokenKind : uint8_t {
  // In the order of BinaryOp.
  Plus, Minus, Star, Slash, Percent, Ampersand, Bar, Caret, ShiftLeft, ShiftRight,
  EqualEqual, NotEqual, Less, LessEqual, Greater, GreaterEqual, AndAnd, OrOr,
  CompoundAssign,  // Token::code is its BinaryOp.
  Equal, PlusPlus, MinusMinus, Bang, Tilde, Arrow, At, Colon, Semicolon, Comma, Period, Underscore,
  OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace, OpenTemplate, CloseTemplate,
  Integer, Float, End,
  // From here on, words.
  Identifier, Reserved,
  Alias, Break, Case, Const, ConstAssert, Continue, Continuing, Default, Diagnostic, Discard, Else, Enable, False, Fn,
  For, If, Let, Loop, Override, Requires, Return, Struct, Switch, True, Var, While,
};
// clang-format on

struct Token {
  TokenKind kind = TokenKind::End;
  uint32_t code = 0;  // A word's Symbol.
  Span span;

  bool isWord() const { return kind >= TokenKind::Identifier; }
};

// The byte after `source` must be a readable 0. Template lists are told from comparisons here. The last token is End.
std::vector<Token> tokenize(std::string_view source, Names& names);

// The value of an Integer or Float token.
Value integerLiteral(std::string_view text, Span span);
Value floatLiteral(std::string_view text, Span span);

}  // namespace situ::wgsl
