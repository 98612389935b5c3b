#include "npy/header.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "failure.h"
#include "npy/literal.h"

namespace situ::cli::npy {
namespace {

using LiteralKind = Literal::Kind;

constexpr uint64_t kMaxArrayBytes = uint64_t{1} << 62;
constexpr size_t kHeaderAlignment = 64;

[[noreturn]] void damagedHeader(std::string_view why) { throw Failure("has a damaged .npy header: {}.", why); }

[[noreturn]] void impossibleSize() { damagedHeader("its array is larger than any file"); }

Shape readShape(const Literal& literal) {
  if (literal.kind == LiteralKind::Integer) return {literal.number};
  if (literal.kind != LiteralKind::Tuple) damagedHeader("a shape is not a tuple");
  Shape shape;
  for (const Literal& item : literal.items) {
    if (item.kind != LiteralKind::Integer) damagedHeader("a shape holds something other than numbers");
    shape.push_back(item.number);
  }
  return shape;
}

// Such as <f4, |u1 or <M8[ns].
Dtype readPlainDtype(std::string_view text) {
  std::string_view rest = text;
  const bool bigEndian = rest.starts_with('>');
  if (rest.find_first_of("<>|=") == 0) rest.remove_prefix(1);
  if (rest.starts_with('O')) {
    throw Failure("holds pickled Python objects, not numbers. Save an array of float32, int32, uint32 or float16.");
  }
  if (rest.find_first_of("Mm") == 0) rest = rest.substr(0, rest.find('['));

  uint32_t count = 0;
  const char* end = rest.data() + rest.size();
  if (rest.find_first_of("biufcmMSUV") != 0 ||
      std::from_chars(rest.data() + 1, end, count) != std::from_chars_result{end, std::errc()}) {
    throw Failure("has the unknown dtype {}.", quote(text));
  }
  return {rest[0], count * uint64_t{rest[0] == 'U' ? 4u : 1u}, bigEndian};
}

Dtype readDtype(const Literal& descr) {
  if (descr.kind == LiteralKind::String) return readPlainDtype(descr.text);
  if (descr.kind != LiteralKind::List) damagedHeader("a dtype is neither a string nor a list of fields");
  Dtype structure;
  for (const Literal& entry : descr.items) {
    if (entry.kind != LiteralKind::Tuple || entry.items.size() < 2 || entry.items.size() > 3) {
      damagedHeader("a field is not (name, dtype) or (name, dtype, shape)");
    }
    // A name may come as (title, name).
    const Literal& label = entry.items[0];
    const Literal& name = label.kind == LiteralKind::Tuple && label.items.size() == 2 ? label.items[1] : label;
    if (name.kind != LiteralKind::String) damagedHeader("a field's name is not a string");

    Field field{name.text, structure.size, readDtype(entry.items[1])};
    if (entry.items.size() == 3) field.shape = readShape(entry.items[2]);
    structure.size += product(Shape{field.type.size, product(field.shape)});
    if (structure.size > kMaxArrayBytes) impossibleSize();
    const bool isPadding = field.name.empty() && field.type.kind == 'V' && !field.type.isStructured();
    if (!isPadding) structure.fields.push_back(std::move(field));
  }
  if (!structure.isStructured() && structure.size > UINT32_MAX) impossibleSize();
  return structure;
}

const Literal& entryOf(const Literal& dict, std::string_view key) {
  for (size_t i = 0; i < dict.items.size(); i += 2) {
    if (dict.items[i].text == key) return dict.items[i + 1];
  }
  damagedHeader(fmt::format("it has no '{}'", key));
}

Array readArray(const Literal& dict) {
  if (dict.kind != LiteralKind::Dict || dict.items.size() != 6) damagedHeader("it is not a dictionary of three keys");
  Array array{readDtype(entryOf(dict, "descr")), readShape(entryOf(dict, "shape"))};
  const Literal& fortranOrder = entryOf(dict, "fortran_order");
  if (fortranOrder.kind != LiteralKind::Bool) damagedHeader("'fortran_order' is neither True nor False");

  // With at most one long axis, the two orders are the same.
  const auto longAxes = std::count_if(array.shape.begin(), array.shape.end(), [](uint64_t n) { return n > 1; });
  if (fortranOrder.number && longAxes > 1 && array.bytes() != 0) {
    throw Failure("is in Fortran order. Save it in C order: np.save(path, np.ascontiguousarray(a)).");
  }
  return array;
}

}  // namespace

// Clang 14 crashes on defaulted comparisons that call each other.
bool Dtype::operator==(const Dtype& other) const {
  return kind == other.kind && size == other.size && bigEndian == other.bigEndian && fields == other.fields;
}

bool Field::operator==(const Field& other) const {
  return name == other.name && offset == other.offset && type == other.type && shape == other.shape;
}

uint64_t Array::bytes() const { return product(Shape{type.size, product(shape)}); }

uint64_t product(std::span<const uint64_t> factors) {
  // An empty array stays empty, however long its other axes are and whichever are added.
  if (std::find(factors.begin(), factors.end(), 0) != factors.end()) return 0;
  uint64_t result = 1;
  for (const uint64_t factor : factors) {
    if (factor > kMaxArrayBytes / result) impossibleSize();
    result *= factor;
  }
  return result;
}

Header parseHeader(std::string_view start, uint64_t fileSize) {
  if (start.empty()) throw Failure("is empty, so it is not a .npy file.");
  if (!kMagic.starts_with(start.substr(0, kMagic.size()))) {
    throw Failure("is not a .npy file: it does not begin with \\x93NUMPY.");
  }
  const auto byteAt = [&](size_t index) -> uint64_t {
    if (index >= start.size()) throw Failure("is cut off inside its .npy header, after {} bytes.", fileSize);
    return static_cast<uint8_t>(start[index]);
  };
  const uint64_t major = byteAt(6);
  if (major < 1 || major > 3 || byteAt(7) != 0) {
    throw Failure("is a .npy file of version {}.{}, and only 1.0, 2.0 and 3.0 are known.", major, byteAt(7));
  }
  const size_t textOffset = major == 1 ? 10 : 12;
  uint64_t length = 0;
  for (size_t i = textOffset - 1; i >= 8; --i) length = length << 8 | byteAt(i);

  Header header{.dataOffset = textOffset + length};
  if (header.dataOffset > kMaxHeaderBytes) {
    throw Failure("has a .npy header of {} bytes, and the limit is {}.", header.dataOffset, kMaxHeaderBytes);
  }
  byteAt(header.dataOffset - 1);
  header.array =
      readArray(parseLiteral(start.substr(textOffset, length), major == 3 ? Encoding::Utf8 : Encoding::Latin1));

  const uint64_t needed = header.array.bytes();
  const uint64_t present = fileSize - header.dataOffset;
  if (present < needed) {
    throw Failure("is cut off: its shape {} needs {} bytes of data, and it has {}. Save or copy it again.",
                  shapeText(header.array.shape), needed, present);
  }
  if (present > needed) {
    throw Failure("has {} bytes after the end of its array. Save each array to a file of its own.", present - needed);
  }
  return header;
}

std::string writeHeader(const Array& array) {
  const std::string dict = fmt::format("{{'descr': {}, 'fortran_order': False, 'shape': {}, }}", descrText(array.type),
                                       shapeText(array.shape));
  const bool isAscii = std::all_of(dict.begin(), dict.end(), [](char c) { return static_cast<uint8_t>(c) < 0x80; });
  const int major = !isAscii ? 3 : dict.size() + kHeaderAlignment > UINT16_MAX ? 2 : 1;
  const size_t textOffset = major == 1 ? 10 : 12;
  const size_t total = (textOffset + dict.size()) / kHeaderAlignment * kHeaderAlignment + kHeaderAlignment;

  std::string header(kMagic);
  header += {static_cast<char>(major), '\0'};
  for (size_t length = total - textOffset; header.size() < textOffset; length >>= 8) {
    header += static_cast<char>(length & 0xff);
  }
  header += dict;
  header.resize(total - 1, ' ');
  return header + '\n';
}

std::string shapeText(const Shape& shape) {
  return fmt::format("({}{})", fmt::join(shape, ", "), shape.size() == 1 ? "," : "");
}

std::string descrText(const Dtype& type) {
  if (!type.isStructured()) {
    const char order = type.bigEndian ? '>' : type.kind == 'V' || type.size == 1 ? '|' : '<';
    return fmt::format("'{}{}{}'", order, type.kind, type.kind == 'U' ? type.size / 4 : type.size);
  }
  std::vector<std::string> entries;
  uint64_t end = 0;
  const auto padTo = [&](uint64_t offset) {
    if (offset <= end) return;
    // A dtype's own size has 32 bits, and a shape has more.
    const uint64_t gap = offset - end;
    entries.push_back(gap > UINT32_MAX ? fmt::format("('', '|V1', ({},))", gap) : fmt::format("('', '|V{}')", gap));
  };
  for (const Field& field : type.fields) {
    padTo(field.offset);
    entries.push_back(fmt::format("({}, {}{})", quote(field.name), descrText(field.type),
                                  field.shape.empty() ? "" : ", " + shapeText(field.shape)));
    end = field.offset + field.type.size * product(field.shape);
  }
  padTo(type.size);
  return fmt::format("[{}]", fmt::join(entries, ", "));
}

std::string dtypeName(const Dtype& type) {
  if (type.isStructured()) return "records " + descrText(type);
  switch (type.kind) {
    case 'f': return fmt::format("float{}", type.size * 8);
    case 'i': return fmt::format("int{}", type.size * 8);
    case 'u': return fmt::format("uint{}", type.size * 8);
    case 'c': return fmt::format("complex{}", type.size * 8);
    case 'b': return "bool";
    case 'M': return "datetime64";
    case 'm': return "timedelta64";
    case 'V': return "untyped bytes " + descrText(type);
    default: return "strings " + descrText(type);
  }
}

}  // namespace situ::cli::npy
