#include "npy/match.h"

#include <algorithm>

#include "failure.h"
#include "npy/literal.h"

namespace situ::cli::npy {
namespace {

using wgsl::TypeLayout;

Dtype dtypeOfScalar(wgsl::HostScalar scalar) {
  switch (scalar) {
    case wgsl::HostScalar::I32: return {'i', 4};
    case wgsl::HostScalar::F32: return {'f', 4};
    case wgsl::HostScalar::F16: return {'f', 2};
    default: return {'u', 4};
  }
}

// `room` is the bytes up to the next value of this type: in an array or a matrix, a vec3 takes four components.
Array layOut(const TypeLayout& type, uint64_t room, uint64_t runtimeCount) {
  if (type.kind == TypeLayout::Kind::Scalar) return {dtypeOfScalar(type.scalar)};
  if (type.kind == TypeLayout::Kind::Struct) {
    Dtype structure{.size = room};
    for (const TypeLayout::Member& member : type.members) {
      Array part = layOut(*member.type, member.type->size, runtimeCount);
      structure.fields.push_back({member.name, member.offset, std::move(part.type), std::move(part.shape)});
    }
    return {structure};
  }
  Array array = layOut(*type.element, type.stride, 0);
  array.shape.insert(array.shape.begin(), type.count == 0 ? runtimeCount : room / type.stride);
  return array;
}

// The bytes of a type that hold values.
uint64_t bytesWithoutPadding(const TypeLayout& type) {
  if (type.kind == TypeLayout::Kind::Scalar) return type.size;
  if (type.kind != TypeLayout::Kind::Struct) return type.count * bytesWithoutPadding(*type.element);
  uint64_t bytes = 0;
  for (const TypeLayout::Member& member : type.members) bytes += bytesWithoutPadding(*member.type);
  return bytes;
}

bool isMadeOf(const Dtype& type, const Dtype& scalar) {
  if (!type.isStructured()) return type == scalar;
  return std::all_of(type.fields.begin(), type.fields.end(),
                     [&](const Field& field) { return isMadeOf(field.type, scalar); });
}

bool hasBigEndian(const Dtype& type) {
  return (type.bigEndian && type.size > 1) ||
         std::any_of(type.fields.begin(), type.fields.end(), [](const Field& f) { return hasBigEndian(f.type); });
}

// Fields pair up by position and may have other names, but not each other's.
bool sameRecords(const Dtype& given, const Dtype& wanted) {
  if (given.kind != wanted.kind || given.size != wanted.size || given.fields.size() != wanted.fields.size()) {
    return false;
  }
  for (size_t i = 0; i < wanted.fields.size(); ++i) {
    const Field& field = given.fields[i];
    const Field& member = wanted.fields[i];
    if (field.offset != member.offset || field.shape != member.shape || !sameRecords(field.type, member.type)) {
      return false;
    }
    const auto isNamesake = [&](const Field& other) { return other.name == field.name; };
    if (field.name != member.name && std::any_of(wanted.fields.begin(), wanted.fields.end(), isNamesake)) return false;
  }
  return true;
}

[[noreturn]] void refuseDtype(const Dtype& given, const Dtype& wanted, const Elements& elements) {
  std::string advice = fmt::format("Convert it with a.astype(np.{}).", dtypeName(wanted));
  if (wanted.isStructured()) {
    advice = "Save it with that dtype, in which fields without a name are padding.";
  } else if (given.isStructured()) {
    advice = "Save one field, or declare a struct with these members.";
  } else if (given.size < wanted.size && wanted.kind == 'u') {
    advice += " To keep the values packed, save a.view(np.uint32).";
  }
  throw Failure("holds {}, but {} needs {}. {}", dtypeName(given), elements.whole->name, dtypeName(wanted), advice);
}

// Takes the axes of one element off the end of `shape`.
std::optional<Shape> outerAxes(Shape shape, const Shape& element, bool isPadded) {
  if (element.size() <= shape.size() && std::equal(element.rbegin(), element.rend(), shape.rbegin())) {
    shape.resize(shape.size() - element.size());
    return shape;
  }
  const uint64_t values = product(element);
  if (shape.empty()) return values == 1 ? std::optional(shape) : std::nullopt;
  if (shape.back() == values) {
    shape.pop_back();
    return shape;
  }
  if (shape == Shape{0}) return shape;
  // Packed values may well lie in rows of any length, so they would be taken for padded ones.
  if (isPadded) return std::nullopt;
  if (shape.back() % values == 0) {
    shape.back() /= values;
    return shape;
  }
  // A flat element may be spread over several axes.
  for (uint64_t taken = 1; element.size() == 1 && !shape.empty();) {
    taken *= shape.back();
    shape.pop_back();
    if (taken == values) return shape;
  }
  return std::nullopt;
}

// A structure that ends in a runtime-sized array is one record.
Shape axesOfRecordTail(const Array& array, const Elements& elements) {
  const uint64_t count = (std::max(array.type.size, elements.prefix) - elements.prefix) / elements.stride;
  const Dtype wanted = arrayFor(elements, {count}).type;
  if (!sameRecords(array.type, wanted)) refuseDtype(array.type, wanted, elements);
  if (product(array.shape) != 1) {
    throw Failure("has the shape {}, but {} is one record.", shapeText(array.shape), elements.whole->name);
  }
  return {count};
}

}  // namespace

Array arrayFor(const Elements& elements, const Shape& axes) {
  if (!elements.isArray()) return layOut(*elements.whole, elements.bytes(product(axes)), product(axes));
  Array array = layOut(*elements.element, elements.stride, 0);
  array.shape.insert(array.shape.begin(), axes.begin(), axes.end());
  return array;
}

Shape elementAxes(const Array& array, const Elements& elements) {
  if (hasBigEndian(array.type)) {
    throw Failure("is big-endian. Save it as little-endian: np.save(path, a.astype(a.dtype.newbyteorder('<'))).");
  }
  if (elements.prefix != 0) return axesOfRecordTail(array, elements);

  Array element = layOut(*elements.element, elements.stride, 0);
  if (!array.type.isStructured() && element.type.isStructured() && isMadeOf(element.type, array.type)) {
    // A structure of one kind of scalar may be a row of them.
    element.shape.push_back(element.type.size / array.type.size);
    element.type = array.type;
  }
  if (!sameRecords(array.type, element.type)) refuseDtype(array.type, element.type, elements);

  const bool isPadded = !element.type.isStructured() && bytesWithoutPadding(*elements.element) != elements.stride;
  const std::optional<Shape> axes = outerAxes(array.shape, element.shape, isPadded);
  if (!axes) {
    throw Failure("has the shape {}, but {} needs one that ends in {}.{}", shapeText(array.shape), elements.whole->name,
                  shapeText(element.shape),
                  isPadded ? " WGSL pads this type, as it does every vec3 to four components: see np.pad." : "");
  }
  if (elements.fixedCount && product(*axes) != *elements.fixedCount) {
    throw Failure("has the shape {}, but {} needs {}.", shapeText(array.shape), elements.whole->name,
                  shapeText(arrayFor(elements, {*elements.fixedCount}).shape));
  }
  return *axes;
}

}  // namespace situ::cli::npy
