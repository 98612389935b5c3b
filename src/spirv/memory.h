// Variables, and the reading and writing of their parts.
#pragma once

#include "spirv/early_access.h"
#include "spirv/unrolling.h"

namespace situ::spirv {

// Drivers split a whole value into its scalars, and their time to compile grows faster than the count. So a large
// value is never a Term: it stays in memory, and loops move it.
inline bool isLarge(const Type* type) { return type->scalars > 64; }

class Memory {
 public:
  Memory(Code& code, const wgsl::Module& module, const wgsl::EntryFunction& entry);

  const std::vector<Descriptor>& descriptors() const { return descriptors_; }

  Place global(const wgsl::Variable& variable) const { return globals_[variable.index]; }
  // A new variable of the open function, with nothing in it yet.
  Place local(const Type* type);
  // Where a constant lies for the sake of an index known only at run time.
  Place table(Term constant);

  void narrowToPart(Place& place, uint32_t part);
  Place partOf(Place place, uint32_t part);
  void narrowToElement(Place& place, Term index);
  // The index as a u32 that is below `count`, if bounds are checked.
  Term checkedIndex(Term index, uint32_t count);
  Term arrayLength(const Place& array) { return extentOf(array).length; }

  Id pointer(const Place& place);
  // For values that are not large.
  Term load(const Place& from);
  void store(const Place& to, Term value);
  // For any value.
  void copy(const Place& to, const Place& from);
  void clear(const Place& place);
  // For a large constant.
  void fill(const Place& to, wgsl::Value constant);
  // Whether a variable is left for the entry point to clear.
  static bool needsClearing(const wgsl::Variable& global);

  // Of the large variables that each invocation has to itself, at 4 bytes a scalar.
  uint64_t ownBytes() const { return ownBytes_; }

  void beginFunction() { extents_.clear(); }
  // A storage barrier orders only the writes to coherent buffers.
  void makeBuffersCoherent();

  EarlyAccess early;
  Unrolling unrolling;

 private:
  struct Extent {
    Term length, last;
  };

  void declareResource(const wgsl::Variable& variable, uint32_t position);
  void declareGlobal(const wgsl::Variable& variable);
  void countAsOwn(const Type* type) { ownBytes_ += isLarge(type) ? uint64_t{type->scalars} * 4 : 0; }
  Extent extentOf(const Place& array);
  // Visits each part of two places of one type, with a loop in the shader if they are long arrays.
  void forEachPart(const Place& a, const Place& b, const std::function<void(const Place&, const Place&)>& visit);

  Code& code_;
  std::vector<Place> globals_;
  std::vector<Descriptor> descriptors_;
  uint64_t ownBytes_ = 0;
  Words incoherent_;
  std::unordered_map<Id, Id> tables_;
  std::unordered_map<Id, Extent> extents_;
};

}  // namespace situ::spirv
