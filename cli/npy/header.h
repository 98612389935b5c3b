// The header of a NumPy .npy file, versions 1 to 3. The array's bytes follow it.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace situ::cli::npy {

constexpr std::string_view kMagic = "\x93NUMPY";
constexpr size_t kMaxHeaderBytes = 1 << 20;

using Shape = std::vector<uint64_t>;

struct Field;

struct Dtype {
  bool operator==(const Dtype& other) const;
  bool isStructured() const { return !fields.empty(); }

  char kind = 'V';  // NumPy's letter: 'f', 'i', 'u' and so on. A structure's is 'V'.
  uint64_t size = 0;
  bool bigEndian = false;
  std::vector<Field> fields;  // Padding is left out.
};

// An array of `type` inside a structure, or one value if the shape is empty.
struct Field {
  bool operator==(const Field& other) const;

  std::string name;
  uint64_t offset = 0;
  Dtype type;
  Shape shape;
};

// An array in C order.
struct Array {
  bool operator==(const Array& other) const = default;
  uint64_t bytes() const;

  Dtype type;
  Shape shape;
};

struct Header {
  Array array;
  uint64_t dataOffset = 0;
};

// `start` is the first kMaxHeaderBytes of a file, or all of a shorter one. Success means that the rest of the file is
// exactly the array. A Failure's message continues a sentence that begins with the file's name.
Header parseHeader(std::string_view start, uint64_t fileSize);

// In the lowest version that can hold it, and a multiple of 64 bytes long.
std::string writeHeader(const Array& array);

// Throws if it does not fit a file.
uint64_t product(std::span<const uint64_t> factors);

// As Python writes them, such as (3, 4) and [('x', '<f4')].
std::string shapeText(const Shape& shape);
std::string descrText(const Dtype& type);
// As people say it, such as float32.
std::string dtypeName(const Dtype& type);

}  // namespace situ::cli::npy
