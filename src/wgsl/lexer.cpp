#include <fmt/core.h>

#include <array>

#include "wgsl/failure.h"
#include "wgsl/token.h"
#include "wgsl/unicode.h"

namespace situ::wgsl {
namespace {

enum CharacterClass : uint8_t { kLetter = 1, kDigit = 2, kHexDigit = 4, kSpace = 8 };

constexpr auto kCharacterClasses = [] {
  std::array<uint8_t, 256> classes{};
  for (int c = 0; c < 128; ++c) {
    const int lower = c | 0x20;
    if ((lower >= 'a' && lower <= 'z') || c == '_') classes[c] |= kLetter;
    if (lower >= 'a' && lower <= 'f') classes[c] |= kHexDigit;
    if (c >= '0' && c <= '9') classes[c] |= kDigit | kHexDigit;
    if (isBlank(c)) classes[c] |= kSpace;
  }
  return classes;
}();

bool isOfClass(char c, int classes) { return kCharacterClasses[static_cast<uint8_t>(c)] & classes; }

class Lexer {
  using enum TokenKind;

 public:
  Lexer(std::string_view source, Names& names) : source_(source), names_(names) {}

  std::vector<Token> run() {
    tokens_.reserve(source_.size() / 3 + 8);
    const char* at = source_.data();
    while (true) {
      while (isOfClass(*at, kSpace)) ++at;
      if (isOfClass(*at, kLetter)) {
        at = word(at);
      } else if (isOfClass(*at, kDigit) || (*at == '.' && isOfClass(at[1], kDigit))) {
        at = number(at);
      } else if (at != end()) {
        at = punctuation(at);
      } else {
        add(End, at, 0);
        return std::move(tokens_);
      }
    }
  }

 private:
  // A '<' that opens a template list if a '>' comes at the same depth of brackets.
  struct Candidate {
    uint32_t token;
    uint32_t depth;
  };

  const char* end() const { return source_.data() + source_.size(); }

  Span spanOf(const char* at, size_t length) const {
    return {static_cast<uint32_t>(at - source_.data()), static_cast<uint32_t>(length)};
  }

  const char* add(TokenKind kind, const char* at, size_t length, uint32_t code = 0) {
    tokens_.push_back({kind, code, spanOf(at, length)});
    return at + length;
  }

  CodePoint decode(const char* at) const {
    const CodePoint point = decodeUtf8({at, static_cast<size_t>(end() - at)});
    REJECT_IF(!point.bytes, spanOf(at, 1), "the source is not valid UTF-8");
    REJECT_IF(!point.value, spanOf(at, 1), "the source holds a null character");
    return point;
  }

  const char* word(const char* start) {
    const char* at = start;
    uint64_t hash = 0;
    while (true) {
      while (isOfClass(*at, kLetter | kDigit)) hash = extendHash(hash, *at++);
      if (!(*at & 0x80)) break;
      const CodePoint point = decode(at);
      if (!isXidContinue(point.value)) break;
      for (uint32_t i = 0; i < point.bytes; ++i) hash = extendHash(hash, *at++);
    }
    const std::string_view text(start, at - start);
    if (*start == '_') {
      if (text.size() == 1) return add(Underscore, start, 1);
      REJECT_IF(start[1] == '_', spanOf(start, text.size()), "a name cannot begin with two underscores");
    }
    const Symbol symbol = names_.intern(text, hash);
    const Word& known = names_.word(symbol);
    return add(known.kind == WordKind::Keyword ? TokenKind{known.code} : Identifier, start, text.size(), symbol);
  }

  const char* number(const char* start) {
    const bool isHex = start[0] == '0' && (start[1] | 0x20) == 'x' &&
                       (isOfClass(start[2], kHexDigit) || (start[2] == '.' && isOfClass(start[3], kHexDigit)));
    const int digits = isHex ? kHexDigit : kDigit;
    const char* at = isHex ? start + 2 : start;
    while (isOfClass(*at, digits)) ++at;
    const bool hasLeadingZero = !isHex && *start == '0' && at - start > 1;
    const bool hasPoint = *at == '.';
    if (hasPoint) ++at;
    while (isOfClass(*at, digits)) ++at;

    bool hasExponent = false;
    if ((*at | 0x20) == (isHex ? 'p' : 'e')) {
      const char* exponent = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
      hasExponent = isOfClass(*exponent, kDigit);
      if (hasExponent) at = exponent;
      while (isOfClass(*at, kDigit)) ++at;
    }
    bool isFloat = hasPoint || hasExponent;
    REJECT_IF(hasLeadingZero && !isFloat, spanOf(start, at - start), "a whole number cannot begin with a zero");
    if ((*at == 'f' || *at == 'h') && (hasExponent || !isHex)) {
      isFloat = true;
      ++at;
    } else if (!isFloat && (*at == 'i' || *at == 'u')) {
      ++at;
    }
    return add(isFloat ? Float : Integer, start, at - start);
  }

  const char* lineComment(const char* at) const {
    while (true) {
      while (static_cast<signed char>(*at) >= ' ') ++at;
      if (at == end()) return at;
      const CodePoint point = decode(at);
      if (isLineBreak(point.value)) return at;
      at += point.bytes;
    }
  }

  const char* blockComment(const char* start) const {
    const char* at = start + 2;
    for (size_t depth = 1; depth > 0;) {
      REJECT_IF(at == end(), spanOf(start, 2), "this comment has no closing '*/'");
      if (at[0] == '/' && at[1] == '*') {
        ++depth;
        at += 2;
      } else if (at[0] == '*' && at[1] == '/') {
        --depth;
        at += 2;
      } else {
        at += static_cast<signed char>(*at) > 0 ? 1 : decode(at).bytes;
      }
    }
    return at;
  }

  void dropCandidatesAtThisDepth() {
    while (!candidates_.empty() && candidates_.back().depth >= depth_) candidates_.pop_back();
  }

  // Adds a token that no expression holds.
  const char* addBoundary(TokenKind kind, const char* at, size_t length, uint32_t code = 0) {
    candidates_.clear();
    depth_ = 0;
    return add(kind, at, length, code);
  }

  const char* operatorOrAssignment(TokenKind kind, const char* at, size_t length = 1) {
    if (at[length] != '=') return add(kind, at, length);
    return addBoundary(CompoundAssign, at, length + 1, static_cast<uint32_t>(kind));
  }

  const char* less(const char* at) {
    if (at[1] == '<') return operatorOrAssignment(ShiftLeft, at, 2);
    if (at[1] == '=') return add(LessEqual, at, 2);
    if (!tokens_.empty() && (tokens_.back().kind == Identifier || tokens_.back().kind == Var)) {
      candidates_.push_back({static_cast<uint32_t>(tokens_.size()), depth_});
    }
    return add(Less, at, 1);
  }

  const char* greater(const char* at) {
    if (!candidates_.empty() && candidates_.back().depth == depth_) {
      tokens_[candidates_.back().token].kind = OpenTemplate;
      candidates_.pop_back();
      return add(CloseTemplate, at, 1);
    }
    if (at[1] == '>') return operatorOrAssignment(ShiftRight, at, 2);
    return at[1] == '=' ? add(GreaterEqual, at, 2) : add(Greater, at, 1);
  }

  const char* punctuation(const char* at) {
    switch (*at) {
      case '(':
      case '[': ++depth_; return add(*at == '(' ? OpenParen : OpenBracket, at, 1);
      case ')':
      case ']':
        dropCandidatesAtThisDepth();
        depth_ -= depth_ > 0;
        return add(*at == ')' ? CloseParen : CloseBracket, at, 1);
      case '{': return addBoundary(OpenBrace, at, 1);
      case '}': return add(CloseBrace, at, 1);
      case ';': return addBoundary(Semicolon, at, 1);
      case ':': return addBoundary(Colon, at, 1);
      case ',': return add(Comma, at, 1);
      case '.': return add(Period, at, 1);
      case '@': return add(At, at, 1);
      case '~': return add(Tilde, at, 1);
      case '<': return less(at);
      case '>': return greater(at);
      case '=': return at[1] == '=' ? add(EqualEqual, at, 2) : addBoundary(Equal, at, 1);
      case '!': return at[1] == '=' ? add(NotEqual, at, 2) : add(Bang, at, 1);
      case '+': return at[1] == '+' ? add(PlusPlus, at, 2) : operatorOrAssignment(Plus, at);
      case '-':
        if (at[1] == '>') return add(Arrow, at, 2);
        return at[1] == '-' ? add(MinusMinus, at, 2) : operatorOrAssignment(Minus, at);
      case '*': return operatorOrAssignment(Star, at);
      case '%': return operatorOrAssignment(Percent, at);
      case '^': return operatorOrAssignment(Caret, at);
      case '/':
        if (at[1] == '/') return lineComment(at);
        return at[1] == '*' ? blockComment(at) : operatorOrAssignment(Slash, at);
      case '&':
      case '|':
        if (at[1] != *at) return operatorOrAssignment(*at == '&' ? Ampersand : Bar, at);
        dropCandidatesAtThisDepth();
        return add(*at == '&' ? AndAnd : OrOr, at, 2);
      default: return unusualCharacter(at);
    }
  }

  [[gnu::noinline]] const char* unusualCharacter(const char* at) {
    const CodePoint point = decode(at);
    if (isBlank(point.value)) return at + point.bytes;
    if (isXidStart(point.value)) return word(at);
    const Span span = spanOf(at, point.bytes);
    REJECT_IF(point.value == 0xFEFF, span, "WGSL does not allow a byte-order mark (U+FEFF)");
    REJECT_IF(*at == '#', span, "unexpected character '#'; WGSL has no preprocessor");
    REJECT_IF(*at == '?', span, "unexpected character '?'; choose between values with select(if_false, if_true, test)");
    REJECT_IF(point.value > ' ' && point.value < 0x7F, span, "unexpected character '{}'", std::string_view(at, 1));
    fail(span, "unexpected character {}", fmt::format("U+{:04X}", static_cast<uint32_t>(point.value)));
  }

  std::string_view source_;
  Names& names_;
  std::vector<Token> tokens_;
  std::vector<Candidate> candidates_;
  uint32_t depth_ = 0;
};

}  // namespace

std::vector<Token> tokenize(std::string_view source, Names& names) { return Lexer(source, names).run(); }

}  // namespace situ::wgsl
