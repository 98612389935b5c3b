// Changes to bytes seldom leave a shader valid, so most mutations here swap like for like: a type for a type, a name
// for a name, a bracketed group for another.
#include <algorithm>
#include <cctype>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t maxSize);

namespace {

using Words = std::vector<std::string_view>;

// The first is for any number.
const Words kFamilies[] = {
    {"0", "1", "2", "3", "1u", "31u", "-1", "0.5", "1f", "1h", "65536", "2147483647", "4294967295u", "1e38", "true"},
    {"i32", "u32", "f32", "f16", "bool", "vec2f", "vec3u", "vec4i", "vec3h", "mat2x2f", "mat3x3h", "array<f32,3>"},
    {"vec2", "vec3", "vec4", "array", "mat2x2", "mat3x2"},
    {"+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "&&", "||", "==", "!="},
    {"var", "let", "const", "override"},
    {"function", "private", "workgroup", "uniform", "storage", "immediate"},
    {"break", "continue", "return"},
    {"abs", "sign", "all", "floor", "length", "normalize", "frexp", "modf", "firstLeadingBit", "transpose",
     "subgroupAdd"},
    {"min", "max", "dot", "pow", "ldexp", "cross", "step", "subgroupShuffle", "atomicAdd", "atomicMax"},
    {"clamp", "select", "mix", "fma", "smoothstep", "extractBits"},
};

// What may go around a statement.
constexpr std::pair<std::string_view, std::string_view> kWrappers[] = {
    {"if true {", "}"},
    {"if false {return;} else if true {", "}"},
    {"loop {", "break;}"},
    {"loop {continuing {", "break if true;}}"},
    {"loop {if true {continue;}", "continuing {break if false;}}"},
    {"for (var k = 0; k < 2; k++) {", "}"},
    {"switch 1 {case 0 {break;} default {", "}}"},
};

bool isWordCharacter(char c) { return std::isalnum(static_cast<unsigned char>(c)) || c == '_'; }

class ShaderMutator {
 public:
  ShaderMutator(std::string text, unsigned seed) : text_(std::move(text)), random_(seed) {}

  bool tryOnce() {
    switch (below(5)) {
      case 0: return swapInFamily();
      case 1: return replace(wordAt(below(text_.size())), textOf(wordAt(below(text_.size()))));
      case 2: return replace(groupFrom(below(text_.size())), textOf(groupFrom(below(text_.size()))));
      case 3: {
        const Range place = statementAt(below(text_.size()));
        return replace(place, textOf(place) + textOf(statementAt(below(text_.size()))));
      }
      default: {
        const Range place = statementAt(below(text_.size()));
        const auto& wrapper = kWrappers[below(std::size(kWrappers))];
        return replace(place, std::string(wrapper.first).append(textOf(place)).append(wrapper.second));
      }
    }
  }

  const std::string& text() const { return text_; }

 private:
  struct Range {
    size_t begin = 0;
    size_t end = 0;
  };

  size_t below(size_t count) { return random_() % count; }
  std::string textOf(Range range) const { return text_.substr(range.begin, range.end - range.begin); }

  bool replace(Range range, const std::string& with) {
    if (range.begin == range.end || with.empty() || with == textOf(range)) return false;
    text_.replace(range.begin, range.end - range.begin, with);
    return true;
  }

  Range wordAt(size_t at) const {
    Range range{at, at};
    while (range.begin > 0 && isWordCharacter(text_[range.begin - 1])) --range.begin;
    while (isWordCharacter(text_[range.end])) ++range.end;
    return range;
  }

  // The next parenthesised group.
  Range groupFrom(size_t at) const {
    const size_t begin = text_.find('(', at);
    int depth = 0;
    for (size_t i = begin; i < text_.size(); ++i) {
      depth += (text_[i] == '(') - (text_[i] == ')');
      if (depth == 0) return {begin, i + 1};
    }
    return {};
  }

  Range statementAt(size_t at) const {
    const size_t end = text_.find(';', at);
    if (end == std::string::npos || end == 0) return {};
    return {text_.find_last_of(";{}", end - 1) + 1, end + 1};
  }

  bool swapInFamily() {
    const size_t at = below(text_.size());
    const Range range = isWordCharacter(text_[at]) ? wordAt(at) : Range{at, at + 1};
    const std::string word = textOf(range);
    for (const Words& family : kFamilies) {
      if ((word[0] >= '0' && word[0] <= '9') || std::count(family.begin(), family.end(), word)) {
        return replace(range, std::string(family[below(family.size())]));
      }
    }
    return false;
  }

  std::string text_;
  std::minstd_rand random_;
};

}  // namespace

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  if (size > 0 && seed % 4 != 0) {
    ShaderMutator mutator({data, data + size}, seed);
    for (int tries = 0; tries < 16; ++tries) {
      if (!mutator.tryOnce()) continue;
      if (mutator.text().size() > maxSize) break;
      return std::copy(mutator.text().begin(), mutator.text().end(), data) - data;
    }
  }
  return LLVMFuzzerMutate(data, size, maxSize);
}
