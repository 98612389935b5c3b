// Names as numbers, and the meanings that WGSL gives to some of them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "wgsl/arena.h"
#include "wgsl/type.h"

namespace situ::wgsl {

using Symbol = uint32_t;

enum class WordKind : uint8_t {
  None,
  Keyword,       // `code` is its TokenKind.
  Function,      // `code` is a Builtin.
  AddressSpace,  // `code`, for these three.
  Access,
  TexelFormat,
  Type,   // `type`.
  Shape,  // vecN or matCxR, which `type` is an instance of.
  Array,
  Atomic,
  Pointer,
  Texture,  // `code` is an index into kTextureShapes.
};

struct Word {
  std::string_view text;
  WordKind kind = WordKind::None;
  uint8_t code = 0;
  const Type* type = nullptr;
};

struct TextureShape {
  std::string_view name;
  TextureClass textureClass;
  TextureDimension dimension;
};

inline constexpr TextureShape kTextureShapes[] = {
    {"texture_1d", TextureClass::Sampled, TextureDimension::D1},
    {"texture_2d", TextureClass::Sampled, TextureDimension::D2},
    {"texture_2d_array", TextureClass::Sampled, TextureDimension::D2Array},
    {"texture_3d", TextureClass::Sampled, TextureDimension::D3},
    {"texture_cube", TextureClass::Sampled, TextureDimension::Cube},
    {"texture_cube_array", TextureClass::Sampled, TextureDimension::CubeArray},
    {"texture_multisampled_2d", TextureClass::Multisampled, TextureDimension::D2},
    {"texture_depth_2d", TextureClass::Depth, TextureDimension::D2},
    {"texture_depth_2d_array", TextureClass::Depth, TextureDimension::D2Array},
    {"texture_depth_cube", TextureClass::Depth, TextureDimension::Cube},
    {"texture_depth_cube_array", TextureClass::Depth, TextureDimension::CubeArray},
    {"texture_depth_multisampled_2d", TextureClass::DepthMultisampled, TextureDimension::D2},
    {"texture_storage_1d", TextureClass::Storage, TextureDimension::D1},
    {"texture_storage_2d", TextureClass::Storage, TextureDimension::D2},
    {"texture_storage_2d_array", TextureClass::Storage, TextureDimension::D2Array},
    {"texture_storage_3d", TextureClass::Storage, TextureDimension::D3},
    {"texture_external", TextureClass::External, TextureDimension::D2},
};

size_t shapeOf(const Type& texture);
std::string_view texelFormatName(uint8_t format);
TypeKind texelChannel(uint8_t format);

constexpr uint64_t extendHash(uint64_t hash, char c) { return (hash ^ static_cast<uint8_t>(c)) * 0x9E3779B97F4A7C15; }

class Vocabulary;

// One module's names. Symbols are dense, and those of WGSL's own words come first.
class Names {
 public:
  explicit Names(Arena& arena);

  // `hash` is extendHash over the text, from 0.
  Symbol intern(std::string_view text, uint64_t hash);

  Symbol count() const { return words_.size() + texts_.size(); }
  std::span<const Word> words() const { return words_; }
  const Word& word(Symbol symbol) const { return words_[symbol < words_.size() ? symbol : 0]; }
  std::string_view text(Symbol symbol) const {
    return symbol < words_.size() ? words_[symbol].text : texts_[symbol - words_.size()];
  }

 private:
  struct Slot {
    uint64_t hash = 0;
    Symbol symbol = 0;
  };

  Slot& slotOf(std::string_view text, uint64_t hash);

  Arena& arena_;
  const Vocabulary& vocabulary_;
  std::span<const Word> words_;
  std::vector<std::string_view> texts_;
  std::span<Slot> slots_;
  size_t usedSlots_ = 0;
};

}  // namespace situ::wgsl
