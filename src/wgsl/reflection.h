// What a checked module tells its users: entry points, the resources they use, and overrides.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wgsl/diagnostic.h"

namespace situ::wgsl {

enum class Stage : uint8_t { Compute, Vertex, Fragment };

enum class HostScalar : uint8_t { Bool, I32, U32, F32, F16 };

// A type as it lies in a buffer.
struct TypeLayout {
  enum class Kind : uint8_t { Scalar, Vector, Matrix, Array, Struct };
  struct Member {
    std::string name;
    uint32_t offset = 0;
    const TypeLayout* type = nullptr;
  };

  Kind kind = Kind::Scalar;  // An atomic is a Scalar.
  std::string name;          // As WGSL writes it.
  uint64_t size = 0;         // A runtime-sized array counts as one element.
  HostScalar scalar = HostScalar::U32;
  // Components of a vector, columns of a matrix or elements of an array. A runtime-sized array has a count of 0.
  const TypeLayout* element = nullptr;
  uint32_t count = 0;
  uint32_t stride = 0;
  std::vector<Member> members;
};

enum class ResourceKind : uint8_t { Uniform, Storage, ReadOnlyStorage, Texture, Sampler };

struct Resource {
  std::string name;
  Span span;
  uint32_t group = 0;
  uint32_t binding = 0;
  ResourceKind kind = ResourceKind::Storage;
  const TypeLayout* type = nullptr;  // Null for textures and samplers. Its size is the least binding size.
};

struct Override {
  std::string name;
  std::optional<uint16_t> id;
  HostScalar type = HostScalar::U32;
  bool hasDefault = false;
};

struct EntryPoint {
  std::string name;
  Stage stage = Stage::Compute;
  std::vector<Resource> resources;  // Those it uses, ordered by group and then binding.
  uint32_t immediateSize = 0;       // Bytes of the var<immediate> it uses.
  const TypeLayout* immediateType = nullptr;
  std::string immediateName;
  // With these built-in values, a dispatch's count of workgroups or of invocations must fit a u32.
  bool usesWorkgroupIndex = false;
  bool usesGlobalInvocationIndex = false;
};

struct Reflection {
  std::vector<EntryPoint> entryPoints;
  std::vector<Override> overrides;
};

}  // namespace situ::wgsl
