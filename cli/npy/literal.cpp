#include "npy/literal.h"

#include <charconv>

#include "failure.h"
#include "utf8.h"

namespace situ::cli::npy {
namespace {

// Each nested structure takes two levels.
constexpr int kMaxLiteralNesting = 128;

class LiteralParser {
 public:
  LiteralParser(std::string_view text, Encoding encoding) : size_(text.size()), rest_(text), encoding_(encoding) {}

  Literal whole() {
    Literal literal = value(0);
    skipBlanks();
    if (!rest_.empty()) expected("the end");
    return literal;
  }

 private:
  [[noreturn]] void expected(std::string_view what) const {
    throw Failure("has a damaged .npy header: expected {} at character {}.", what, size_ - rest_.size() + 1);
  }

  void skipBlanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size())); }

  bool take(std::string_view token) {
    skipBlanks();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  Literal value(int depth) {
    if (depth > kMaxLiteralNesting) {
      throw Failure("has a .npy header that nests more than {} brackets.", kMaxLiteralNesting);
    }
    if (take("{")) return sequence(Literal::Kind::Dict, "}", depth);
    if (take("[")) return sequence(Literal::Kind::List, "]", depth);
    if (take("(")) return sequence(Literal::Kind::Tuple, ")", depth);
    if (take("True")) return {Literal::Kind::Bool, 1};
    if (take("False")) return {Literal::Kind::Bool, 0};
    if (take("None")) return {};
    // Python 2 wrote u'name' and 12L.
    if (take("'") || take("u'")) return string('\'');
    if (take("\"") || take("u\"")) return string('"');
    Literal integer{Literal::Kind::Integer};
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), integer.number);
    if (error != std::errc()) expected(error == std::errc::result_out_of_range ? "a smaller number" : "a value");
    rest_.remove_prefix(end - rest_.data());
    take("L");
    return integer;
  }

  Literal sequence(Literal::Kind kind, std::string_view closer, int depth) {
    Literal literal{kind};
    while (!take(closer)) {
      literal.items.push_back(value(depth + 1));
      if (kind == Literal::Kind::Dict) {
        if (!take(":")) expected("a colon");
        literal.items.push_back(value(depth + 1));
      }
      if (take(closer)) break;
      if (!take(",")) expected("a comma or a closing bracket");
    }
    return literal;
  }

  Literal string(char closer) {
    Literal literal{Literal::Kind::String};
    for (char c = next(); c != closer; c = next()) {
      if (c == '\\') {
        escape(literal.text);
      } else if (encoding_ == Encoding::Latin1) {
        appendUtf8(literal.text, static_cast<uint8_t>(c));
      } else {
        literal.text += c;
      }
    }
    return literal;
  }

  char next() {
    if (rest_.empty()) expected("a closing quote");
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
  }

  void escape(std::string& text) {
    const char c = next();
    const size_t digits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
    if (digits == 0) {
      text += c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      return;
    }
    uint32_t point = 0;
    const std::string_view hex = rest_.substr(0, digits);
    const char* end = std::from_chars(hex.data(), hex.data() + hex.size(), point, 16).ptr;
    if (static_cast<size_t>(end - hex.data()) != digits || point > kLastCodePoint) expected("a character's number");
    rest_.remove_prefix(digits);
    appendUtf8(text, point);
  }

  size_t size_;
  std::string_view rest_;
  Encoding encoding_;
};

}  // namespace

Literal parseLiteral(std::string_view text, Encoding encoding) { return LiteralParser(text, encoding).whole(); }

std::string quote(std::string_view text) {
  std::string quoted = "'";
  for (const char c : text) {
    if (static_cast<uint8_t>(c) < ' ' || c == 0x7f) {
      quoted += fmt::format("\\x{:02x}", static_cast<int>(c));
      continue;
    }
    if (c == '\'' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + "'";
}

}  // namespace situ::cli::npy
