// The words of a SPIR-V module. It knows the binary format and nothing of WGSL.
// Each section grows on its own, so a type or a variable can be declared at the moment code first needs it.
#pragma once

#include <spirv/unified1/GLSL.std.450.h>

#include <array>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <spirv/unified1/spirv.hpp>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace situ::spirv {

using Id = uint32_t;
using Words = std::vector<uint32_t>;

// A view of an instruction's operands, which may be written in braces. It lasts only for the call it is passed to.
struct Operands : std::span<const uint32_t> {
  Operands() = default;
  Operands(std::initializer_list<uint32_t> words) : span(words.begin(), words.size()) {}
  Operands(const Words& words) : span(words) {}
  Operands(std::span<const uint32_t> words) : span(words) {}
};

class Builder {
 public:
  Id newId() { return nextId_++; }
  void require(spv::Capability capability);
  void decorate(Id target, spv::Decoration decoration, Operands operands = {});
  void decorateMember(Id structure, uint32_t member, spv::Decoration decoration, Operands operands = {});
  void name(Id target, std::string_view text);

  // Equal types and equal constants share an id. A type that will be decorated must be distinct.
  Id type(spv::Op op, Operands operands = {});
  Id distinctType(spv::Op op, Operands operands);
  Id pointerType(spv::StorageClass storage, Id pointee) { return type(spv::OpTypePointer, {storage, pointee}); }
  Id constant(spv::Op op, Id type, Operands operands = {});
  Id globalVariable(spv::StorageClass storage, Id pointee, Id initializer = 0);

  // One function is open at a time. Its parameters come before any of its code.
  void beginFunction(Id function, Id returnType, Operands parameterTypes);
  Id parameter(Id type);
  Id localVariable(Id pointee);
  void endFunction();

  Id value(spv::Op op, Id type, Operands operands);
  Id extended(GLSLstd450 op, Id type, Operands operands);
  void effect(spv::Op op, Operands operands = {});

  void beginBlock(Id label);
  void endBlock(spv::Op terminator, Operands operands = {});
  // Ends the open block with a branch to a new one.
  void continueAt(Id label);
  // Ends the open block with a selection whose paths join at `merge`.
  void branchIf(Id condition, Id ifTrue, Id ifFalse, Id merge);
  // The open block, or 0 after a terminator.
  Id block() const { return block_; }

  // Lets code be added at a point already passed, so that work is done once and before the loops that need it.
  using Mark = uint32_t;
  static constexpr Mark kFunctionStart = 0;
  Mark mark() const { return static_cast<Mark>(body_.size()); }
  template <typename Emit>
  void insertAt(Mark at, Emit emit) {
    size_t start = body_.size();
    emit();
    moveTail(start, at);
  }

  Id idBound() const { return nextId_; }
  size_t wordCount() const { return wordCount_; }
  bool hasOverlongInstruction() const { return overlong_; }

  Words finish(Id entryPoint, std::string_view entryName, Operands inputs, std::array<uint32_t, 3> workgroupSize);

 private:
  struct Insertion {
    Mark at;
    Words words;
  };

  void append(Words& section, spv::Op op, Operands head, Operands tail = {});
  Id& interned(spv::Op op, Id type, Operands operands);
  void moveTail(size_t start, Mark at);

  static constexpr Id kGlslInstructions = 1;
  Id nextId_ = kGlslInstructions + 1;
  size_t wordCount_ = 0;
  bool overlong_ = false;
  std::vector<spv::Capability> capabilities_{spv::CapabilityShader};
  Words names_, decorations_, globals_, functions_;
  std::unordered_map<std::u32string, Id> interned_;
  std::u32string key_;

  Words locals_, body_;
  std::vector<Insertion> insertions_;
  Id firstBlock_ = 0;
  Id block_ = 0;
};

}  // namespace situ::spirv
