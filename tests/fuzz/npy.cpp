// Any bytes as a .npy file: they are refused with a Failure, or they are an array that fills the file, that can be
// written again, and that matches a WGSL type only if the sizes agree.
#include <cstdlib>

#include "failure.h"
#include "npy/match.h"

namespace {

namespace npy = situ::cli::npy;
using situ::cli::Elements;
using situ::cli::Failure;
using situ::wgsl::HostScalar;
using situ::wgsl::TypeLayout;
using Kind = TypeLayout::Kind;

TypeLayout repeated(Kind kind, const TypeLayout& element, uint32_t count, uint32_t stride) {
  return {kind, "T", std::max(count, 1u) * uint64_t{stride}, element.scalar, &element, count, stride};
}

const TypeLayout kF16{Kind::Scalar, "f16", 2, HostScalar::F16};
const TypeLayout kF32{Kind::Scalar, "f32", 4, HostScalar::F32};
const TypeLayout kU32{Kind::Scalar, "u32", 4, HostScalar::U32};
const TypeLayout kVec3 = repeated(Kind::Vector, kF32, 3, 4);
const TypeLayout kVec4 = repeated(Kind::Vector, kF32, 4, 4);
const TypeLayout kMat3 = repeated(Kind::Matrix, kVec3, 3, 16);
const TypeLayout kFloats = repeated(Kind::Array, kF32, 0, 4);
const TypeLayout kPair{.kind = Kind::Struct, .size = 8, .members = {{"x", 0, &kF32}, {"y", 4, &kF32}}};
const TypeLayout kParticle{.kind = Kind::Struct, .size = 32, .members = {{"id", 0, &kU32}, {"at", 16, &kVec3}}};
const TypeLayout kVariables[] = {
    kF32,
    kVec3,
    kMat3,
    kFloats,
    kParticle,
    repeated(Kind::Array, kF16, 0, 2),
    repeated(Kind::Array, kU32, 6, 4),
    repeated(Kind::Array, kVec3, 0, 16),
    repeated(Kind::Array, kVec4, 0, 16),
    repeated(Kind::Array, kMat3, 0, 48),
    repeated(Kind::Array, kPair, 0, 8),
    repeated(Kind::Array, kParticle, 0, 32),
    {.kind = Kind::Struct, .size = 8, .members = {{"count", 0, &kU32}, {"values", 4, &kFloats}}},
};

void require(bool condition) {
  if (!condition) std::abort();
}

void checkRewriting(const npy::Array& array) {
  const std::string header = npy::writeHeader(array);
  const npy::Header again = npy::parseHeader(header, header.size() + array.bytes());
  require(again.array == array && again.dataOffset == header.size() && header.size() % 64 == 0);
}

void checkMatch(const npy::Array& array, const Elements& elements) {
  npy::Shape axes;
  try {
    axes = npy::elementAxes(array, elements);
  } catch (const Failure&) {
    return;
  }
  require(elements.bytes(npy::product(axes)) == array.bytes());
  require(npy::arrayFor(elements, axes).bytes() == array.bytes());
}

void checkFile(std::string_view start, uint64_t fileSize) {
  npy::Header header;
  try {
    header = npy::parseHeader(start, fileSize);
  } catch (const Failure&) {
    return;
  }
  require(header.dataOffset + header.array.bytes() == fileSize);
  checkRewriting(header.array);
  for (const TypeLayout& type : kVariables) checkMatch(header.array, Elements(type));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view file(reinterpret_cast<const char*>(data), size);
  checkFile(file, size);

  // Few mutations keep both lengths right, so the first line is also tried as the header of an array with no data.
  const std::string_view text = file.substr(std::min<size_t>(size, 10), 0xffff);
  const std::string_view line = text.substr(0, text.find('\n'));
  std::string repaired(npy::kMagic);
  repaired += {1, 0, static_cast<char>(line.size() & 0xff), static_cast<char>(line.size() >> 8)};
  repaired += line;
  checkFile(repaired, repaired.size());
  checkFile(repaired, repaired.size() + text.size() - std::min(text.size(), line.size() + 1));
  return 0;
}
