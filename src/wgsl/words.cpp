#include "wgsl/words.h"

#include <array>
#include <deque>
#include <string>

#include "wgsl/builtin.h"
#include "wgsl/token.h"
#include "wgsl/type_table.h"

namespace situ::wgsl {
namespace {

// clang-format off
// In the order of TokenKind.
constexpr std::string_view kKeywords[] = {
  "alias", "break", "case", "const", "const_assert", "continue", "continuing", "default", "diagnostic", "discard",
  "else", "enable", "false", "fn", "for", "if", "let", "loop", "override", "requires", "return", "struct", "switch",
  "true", "var", "while",
};

constexpr std::string_view kReservedWords[] = {
  "NULL", "Self", "abstract", "active", "alignas", "alignof", "as", "asm", "asm_fragment", "async", "attribute", "auto",
  "await", "become", "cast", "catch", "class", "co_await", "co_return", "co_yield", "coherent", "column_major",
  "common", "compile", "compile_fragment", "concept", "const_cast", "consteval", "constexpr", "constinit", "crate",
  "debugger", "decltype", "delete", "demote", "demote_to_helper", "do", "dynamic_cast", "enum", "explicit", "export",
  "extends", "extern", "external", "fallthrough", "filter", "final", "finally", "friend", "from", "fxgroup", "get",
  "goto", "groupshared", "highp", "impl", "implements", "import", "inline", "instanceof", "interface", "layout", "lowp",
  "macro", "macro_rules", "match", "mediump", "meta", "mod", "module", "move", "mut", "mutable", "namespace", "new",
  "nil", "noexcept", "noinline", "nointerpolation", "non_coherent", "noncoherent", "noperspective", "null", "nullptr",
  "of", "operator", "package", "packoffset", "partition", "pass", "patch", "pixelfragment", "precise", "precision",
  "premerge", "priv", "protected", "pub", "public", "readonly", "ref", "regardless", "register", "reinterpret_cast",
  "require", "resource", "restrict", "self", "set", "shared", "sizeof", "smooth", "snorm", "static", "static_assert",
  "static_cast", "std", "subroutine", "super", "target", "template", "this", "thread_local", "throw", "trait", "try",
  "type", "typedef", "typeid", "typename", "typeof", "union", "unless", "unorm", "unsafe", "unsized", "use", "using",
  "varying", "virtual", "volatile", "wgsl", "where", "with", "writeonly", "yield",
};

constexpr std::string_view kTexelFormats[] = {
  "rgba8unorm", "rgba8snorm", "rgba8uint", "rgba8sint", "rgba16unorm", "rgba16snorm", "rgba16uint", "rgba16sint",
  "rgba16float", "rg8unorm", "rg8snorm", "rg8uint", "rg8sint", "rg16unorm", "rg16snorm", "rg16uint", "rg16sint",
  "rg16float", "r32uint", "r32sint", "r32float", "rg32uint", "rg32sint", "rg32float", "rgba32uint", "rgba32sint",
  "rgba32float", "bgra8unorm", "r8unorm", "r8snorm", "r8uint", "r8sint", "r16unorm", "r16snorm", "r16uint", "r16sint",
  "r16float", "rgb10a2unorm", "rgb10a2uint", "rg11b10ufloat",
};
// clang-format on

constexpr Type kSamplerType{.kind = TypeKind::Sampler};
constexpr Type kComparisonSamplerType{.kind = TypeKind::ComparisonSampler};

}  // namespace

// The words that WGSL gives a meaning, shared by all modules. A word's symbol is its place here.
class Vocabulary {
 public:
  Vocabulary() {
    add({});  // No name has the symbol 0.
    for (size_t i = 0; i < std::size(kKeywords); ++i) {
      add({kKeywords[i], WordKind::Keyword, static_cast<uint8_t>(static_cast<size_t>(TokenKind::Alias) + i)});
    }
    for (const auto word : kReservedWords) add({word, WordKind::Keyword, static_cast<uint8_t>(TokenKind::Reserved)});
    for (uint8_t i = 0; i <= static_cast<uint8_t>(Builtin::TextureStore); ++i) {
      add({nameOf(Builtin{i}), WordKind::Function, i});
    }
    for (uint8_t i = 0; AddressSpace{i} != AddressSpace::Handle; ++i) {
      add({nameOf(AddressSpace{i}), WordKind::AddressSpace, i});
    }
    for (uint8_t i = 0; Access{i} <= Access::ReadWrite; ++i) add({nameOf(Access{i}), WordKind::Access, i});
    for (size_t i = 0; i < std::size(kTexelFormats); ++i) {
      add({kTexelFormats[i], WordKind::TexelFormat, static_cast<uint8_t>(i)});
    }
    for (size_t i = 0; i < std::size(kTextureShapes); ++i) {
      add({kTextureShapes[i].name, WordKind::Texture, static_cast<uint8_t>(i)});
    }
    add({"array", WordKind::Array});
    add({"atomic", WordKind::Atomic});
    add({"ptr", WordKind::Pointer});
    for (const Type* type : {&kSamplerType, &kComparisonSamplerType, scalarType(TypeKind::Bool)}) {
      addType(nameOf(*type), WordKind::Type, type);
    }
    addNumericTypes("", TypeKind::AbstractFloat);
    addNumericTypes("i", TypeKind::I32);
    addNumericTypes("u", TypeKind::U32);
    addNumericTypes("f", TypeKind::F32);
    addNumericTypes("h", TypeKind::F16);
  }

  Symbol find(std::string_view text, uint64_t hash) const { return slots_[slotOf(text, hash)]; }

  std::vector<Word> words;

 private:
  static constexpr int kSlotBits = 11;

  size_t slotOf(std::string_view text, uint64_t hash) const {
    size_t slot = hash >> (64 - kSlotBits);
    while (slots_[slot] && words[slots_[slot]].text != text) slot = (slot + 1) % slots_.size();
    return slot;
  }

  void add(const Word& word) {
    uint64_t hash = 0;
    for (const char c : word.text) hash = extendHash(hash, c);
    slots_[slotOf(word.text, hash)] = words.size();
    words.push_back(word);
  }

  void addType(std::string text, WordKind kind, const Type* type) {
    add({texts_.emplace_back(std::move(text)), kind, 0, type});
  }

  void addNumericTypes(const char* suffix, TypeKind scalar) {
    const WordKind kind = isAbstract(scalar) ? WordKind::Shape : WordKind::Type;
    if (kind == WordKind::Type) addType(nameOf(*scalarType(scalar)), kind, scalarType(scalar));
    for (uint32_t count = 2; count <= 4; ++count) {
      addType("vec" + std::to_string(count) + suffix, kind, vectorType(scalar, count));
      for (uint32_t rows = 2; rows <= 4 && scalarType(scalar)->isFloat(); ++rows) {
        addType("mat" + std::to_string(count) + 'x' + std::to_string(rows) + suffix, kind,
                matrixType(scalar, count, rows));
      }
    }
  }

  std::array<uint16_t, 1 << kSlotBits> slots_{};
  std::deque<std::string> texts_;
};

namespace {

// Never destroyed, because other threads may still be compiling while the process exits.
const Vocabulary& sharedVocabulary() {
  static const auto* vocabulary = new Vocabulary;
  return *vocabulary;
}

}  // namespace

size_t shapeOf(const Type& texture) {
  size_t shape = 0;
  while (kTextureShapes[shape].textureClass != texture.textureClass ||
         kTextureShapes[shape].dimension != texture.dimension) {
    ++shape;
  }
  return shape;
}

std::string_view texelFormatName(uint8_t format) { return kTexelFormats[format]; }

TypeKind texelChannel(uint8_t format) {
  const std::string_view name = kTexelFormats[format];
  return name.ends_with("uint") ? TypeKind::U32 : name.ends_with("sint") ? TypeKind::I32 : TypeKind::F32;
}

Names::Names(Arena& arena)
    : arena_(arena), vocabulary_(sharedVocabulary()), words_(vocabulary_.words), slots_(arena.array<Slot>(128)) {
  texts_.reserve(slots_.size() / 2);
}

Names::Slot& Names::slotOf(std::string_view text, uint64_t hash) {
  // The table's address salts the choice, so that a source cannot aim all its names at one slot.
  const uint64_t salt = reinterpret_cast<uintptr_t>(slots_.data());
  for (size_t slot = extendHash(hash ^ salt, 0) >> 32;; ++slot) {
    Slot& candidate = slots_[slot & (slots_.size() - 1)];
    if (!candidate.symbol || (candidate.hash == hash && this->text(candidate.symbol) == text)) return candidate;
  }
}

Symbol Names::intern(std::string_view text, uint64_t hash) {
  Slot& slot = slotOf(text, hash);
  if (slot.symbol) return slot.symbol;
  Symbol symbol = vocabulary_.find(text, hash);
  if (!symbol) {
    symbol = count();
    texts_.push_back(text);
  }
  slot = {hash, symbol};
  if (++usedSlots_ * 2 > slots_.size()) {
    for (const Slot& old : std::exchange(slots_, arena_.array<Slot>(slots_.size() * 4))) {
      if (old.symbol) slotOf(this->text(old.symbol), old.hash) = old;
    }
  }
  return symbol;
}

}  // namespace situ::wgsl
