// Directives, declarations and attributes.
#include "wgsl/parser.h"

namespace situ::wgsl::syntax {

Parser::Parser(std::string_view source, Names& names, Arena& arena)
    : source_(source),
      arena_(arena),
      tokens_(tokenize(source, names)),
      token_(tokens_.data()),
      locals_(arena.array<Binding>(names.count())) {
  tree_.mentions.reserve(tokens_.size() / 4);
  shadowed_.reserve(32);
}

void Parser::unexpected(const char* what) const {
  const std::string_view text = textOf(token_->span);
  REJECT_IF(at(Kind::Reserved), token_->span, "expected {}, found '{}', which WGSL reserves", what, text);
  // What is missing belongs after the last token, which may be lines above the next one.
  Span span = token_->span;
  if (token_ != tokens_.data()) {
    const uint32_t end = token_[-1].span.offset + token_[-1].span.length;
    const bool isOnLaterLine = textOf({end, span.offset - end}).find_first_of("\r\n") != std::string_view::npos;
    if (at(Kind::End) || (isOnLaterLine && *what == '\'')) span = {end, 0};
  }
  REJECT_IF(at(Kind::End), span, "expected {}, found the end of the source", what);
  REJECT_IF(at(Kind::OpenTemplate) || at(Kind::CloseTemplate), span,
            "expected {}, found a '{}' that is read as part of a template list; put a comparison in parentheses", what,
            text);
  fail(span, "expected {}, found {}'{}'", what, token_->kind > Kind::Reserved ? "the keyword " : "", text);
}

Tree Parser::run() {
  while (directive()) expect(Kind::Semicolon, "';'");
  Appender declarations(tree_.declarations);
  while (!at(Kind::End)) {
    if (accept(Kind::Semicolon)) continue;
    const size_t firstMention = tree_.mentions.size();
    Declaration* declaration = globalDeclaration();
    declaration->firstMention = firstMention;
    declaration->endMention = tree_.mentions.size();
    declarations.add(declaration);
  }
  return std::move(tree_);
}

// Each directive goes to the front of its list, whose order means nothing.
bool Parser::directive() {
  const Span start = token_->span;
  if (accept(Kind::Diagnostic)) {
    Node* control = diagnosticControl();
    tree_.filters = arena_.make(Attribute{AttributeKind::Diagnostic, since(start), control, tree_.filters});
    return true;
  }
  if (!at(Kind::Enable) && !at(Kind::Requires)) return false;
  Node*& list = token_++->kind == Kind::Enable ? tree_.enables : tree_.requirements;
  Node* earlier = std::exchange(list, nullptr);
  Node* last = list = plainWords(Kind::Semicolon, "an extension's name");
  while (last->next) last = last->next;
  last->next = earlier;
  return true;
}

Declaration* Parser::globalDeclaration() {
  Attribute* attributes = attributeList();
  Declaration* result = nullptr;
  const Span keyword = token_->span;
  REJECT_IF(attributes && (at(Kind::Const) || at(Kind::Alias) || at(Kind::Struct) || at(Kind::ConstAssert)),
            attributes->span, "'{}' takes no attributes", textOf(keyword));
  switch (token_->kind) {
    case Kind::Fn: return function(attributes);
    case Kind::Struct:
      ++token_;
      result = named(DeclarationKind::Struct, nullptr);
      expect(Kind::OpenBrace, "'{'");
      result->members = typedList(DeclarationKind::Member, Kind::CloseBrace, kMaxStructMembers, "structure members");
      REJECT_IF(!result->members, result->span, "a structure needs at least one member");
      return result;
    case Kind::Var:
    case Kind::Const:
    case Kind::Override: result = valueDeclaration(attributes); break;
    case Kind::Alias:
      ++token_;
      result = named(DeclarationKind::Alias, nullptr);
      expect(Kind::Equal, "'='");
      result->type = name("a type");
      break;
    case Kind::ConstAssert:
      ++token_;
      result = arena_.make(Declaration{.kind = DeclarationKind::Assert, .span = keyword, .value = expression()});
      break;
    case Kind::Let: fail(keyword, "'let' belongs in a function; use 'const' at module scope");
    case Kind::Enable:
    case Kind::Requires:
    case Kind::Diagnostic: fail(keyword, "'{}' must come before all declarations", textOf(keyword));
    default: unexpected("a declaration");
  }
  expect(Kind::Semicolon, "';'");
  return result;
}

Declaration* Parser::named(DeclarationKind kind, Attribute* attributes) {
  const Token& token = *token_;
  expect(Kind::Identifier, "a name");
  return new (arena_.allocate(sizeof(Declaration))) Declaration{kind, token.code, token.span, attributes};
}

Declaration* Parser::valueDeclaration(Attribute* attributes) {
  const Token& keyword = *token_++;
  const DeclarationKind kind = keyword.kind == Kind::Var     ? DeclarationKind::Var
                               : keyword.kind == Kind::Let   ? DeclarationKind::Let
                               : keyword.kind == Kind::Const ? DeclarationKind::Const
                                                             : DeclarationKind::Override;
  Node* space = nullptr;
  if (kind == DeclarationKind::Var && accept(Kind::OpenTemplate)) {
    if (at(Kind::CloseTemplate)) unexpected("an address space");
    space = expressionList(Kind::CloseTemplate);
  }
  Declaration* result = named(kind, attributes);
  result->space = space;
  if (accept(Kind::Colon)) result->type = name("a type");
  if (accept(Kind::Equal)) {
    result->value = expression();
  } else if (!at(Kind::Semicolon)) {
    REJECT_IF(at(Kind::Less), token_->span, "this '<' has no closing '>'");
    unexpected(result->type ? "'=' or ';'" : "':' or '='");
  }
  REJECT_IF(!result->value && (kind == DeclarationKind::Let || kind == DeclarationKind::Const), result->span,
            "a '{}' needs an initializer", textOf(keyword.span));
  REJECT_IF(!result->value && !result->type, result->span, "'{}' needs a type or an initializer", textOf(result->span));
  return result;
}

// Members or parameters, up to and with the closer.
Declaration* Parser::typedList(DeclarationKind kind, Kind closer, uint32_t limit, const char* what) {
  Declaration* first = nullptr;
  Appender list(first);
  for (uint32_t count = 1; !at(closer); ++count) {
    REJECT_IF(count > limit, token_->span, "this passes the limit of {} {}", limit, what);
    Declaration* item = named(kind, attributeList());
    expect(Kind::Colon, "':'");
    item->type = name("a type");
    list.add(item);
    if (!accept(Kind::Comma)) break;
  }
  expect(closer, closer == Kind::CloseParen ? "',' or ')'" : "',' or '}'");
  return first;
}

Declaration* Parser::function(Attribute* attributes) {
  ++token_;
  Declaration* result = named(DeclarationKind::Function, attributes);
  expect(Kind::OpenParen, "'('");
  result->members = typedList(DeclarationKind::Parameter, Kind::CloseParen, kMaxParameters, "parameters");
  if (accept(Kind::Arrow)) {
    result->resultAttributes = attributeList();
    result->type = name("a type");
  }
  result->body = block(attributeList(), result->members);
  return result;
}

Attribute* Parser::attributeList() {
  Attribute* first = nullptr;
  Appender list(first);
  while (at(Kind::At)) list.add(attribute());
  return first;
}

Attribute* Parser::attribute() {
  using enum AttributeKind;
  const Span start = token_++->span;
  const Span word = plainWord("an attribute's name")->span;
  REJECT_IF(textOf(word) == "const", word, "only built-in functions can be @const");
  const auto kind = static_cast<AttributeKind>(choose(textOf(word), word, kAttributeNames, "attribute"));
  Node* arguments = nullptr;
  if (kind == Diagnostic) {
    arguments = diagnosticControl();
  } else if (kind == Compute || kind == Fragment || kind == Vertex || kind == Invariant || kind == MustUse) {
    REJECT_IF(at(Kind::OpenParen), token_->span, "@{} takes no arguments", textOf(word));
  } else {
    expect(Kind::OpenParen, "'('");
    if (kind == Builtin || kind == Interpolate) {
      arguments = plainWords(Kind::CloseParen, "a name");
      expect(Kind::CloseParen, "')'");
    } else {
      arguments = expressionList(Kind::CloseParen);
    }
    const uint32_t count = lengthOf(arguments);
    const uint32_t most = kind == WorkgroupSize ? 3 : kind == Interpolate ? 2 : 1;
    REJECT_IF(count == 0 || count > most, since(start), "@{} takes {}, not {}", textOf(word),
              most == 1   ? "1 argument"
              : most == 2 ? "1 or 2 arguments"
                          : "1 to 3 arguments",
              count);
  }
  return arena_.make(Attribute{kind, since(start), arguments});
}

Node* Parser::diagnosticControl() {
  expect(Kind::OpenParen, "'('");
  Node* severity = plainWord("a severity");
  expect(Kind::Comma, "','");
  Node* rule = severity->next = plainWord("a rule's name");
  if (accept(Kind::Period)) rule->first = plainWord("a rule's name");
  accept(Kind::Comma);
  expect(Kind::CloseParen, "')'");
  return severity;
}

// A word whose meaning comes from where it stands, and not from a declaration.
Node* Parser::plainWord(const char* what) {
  if (!token_->isWord()) unexpected(what);
  const Token& token = *token_++;
  return arena_.make(Node{.kind = NodeKind::Name, .symbol = token.code, .span = token.span});
}

Node* Parser::plainWords(Kind closer, const char* what) {
  Node* first = nullptr;
  Appender list(first);
  do {
    list.add(plainWord(what));
  } while (accept(Kind::Comma) && !at(closer));
  return first;
}

}  // namespace situ::wgsl::syntax

namespace situ::wgsl {

syntax::Tree parse(std::string_view source, Names& names, Arena& arena) {
  return syntax::Parser(source, names, arena).run();
}

}  // namespace situ::wgsl
