#include "spirv/builder.h"

#include <algorithm>

namespace situ::spirv {
namespace {

constexpr uint32_t kVersion13 = 0x00010300;
constexpr size_t kMaxInstructionWords = 0xffff;
constexpr size_t kMaxDebugNameBytes = 1024;

Words literalString(std::string_view text) {
  Words words(text.size() / 4 + 1);
  for (size_t i = 0; i < text.size(); ++i) words[i / 4] |= uint32_t{static_cast<uint8_t>(text[i])} << (i % 4 * 8);
  return words;
}

void extend(Words& words, Operands more) { words.insert(words.end(), more.begin(), more.end()); }

}  // namespace

void Builder::append(Words& section, spv::Op op, Operands head, Operands tail) {
  size_t count = 1 + head.size() + tail.size();
  overlong_ |= count > kMaxInstructionWords;
  wordCount_ += count;
  section.push_back(static_cast<uint32_t>(count << spv::WordCountShift) | op);
  extend(section, head);
  extend(section, tail);
}

void Builder::require(spv::Capability capability) {
  if (std::find(capabilities_.begin(), capabilities_.end(), capability) == capabilities_.end()) {
    capabilities_.push_back(capability);
  }
}

void Builder::decorate(Id target, spv::Decoration decoration, Operands operands) {
  append(decorations_, spv::OpDecorate, {target, decoration}, operands);
}

void Builder::decorateMember(Id structure, uint32_t member, spv::Decoration decoration, Operands operands) {
  append(decorations_, spv::OpMemberDecorate, {structure, member, decoration}, operands);
}

void Builder::name(Id target, std::string_view text) {
  if (text.size() <= kMaxDebugNameBytes) append(names_, spv::OpName, {target}, literalString(text));
}

Id& Builder::interned(spv::Op op, Id type, Operands operands) {
  key_.assign({static_cast<char32_t>(op), static_cast<char32_t>(type)});
  for (uint32_t word : operands) key_.push_back(word);
  return interned_[key_];
}

Id Builder::type(spv::Op op, Operands operands) {
  Id& id = interned(op, 0, operands);
  if (!id) id = distinctType(op, operands);
  return id;
}

Id Builder::distinctType(spv::Op op, Operands operands) {
  Id id = newId();
  append(globals_, op, {id}, operands);
  return id;
}

Id Builder::constant(spv::Op op, Id type, Operands operands) {
  Id& id = interned(op, type, operands);
  if (!id) {
    id = newId();
    append(globals_, op, {type, id}, operands);
  }
  return id;
}

Id Builder::globalVariable(spv::StorageClass storage, Id pointee, Id initializer) {
  Id pointer = pointerType(storage, pointee);
  Id id = newId();
  append(globals_, spv::OpVariable, {pointer, id, storage}, std::span<const Id>(&initializer, initializer ? 1 : 0));
  return id;
}

void Builder::beginFunction(Id function, Id returnType, Operands parameterTypes) {
  Words signature{returnType};
  extend(signature, parameterTypes);
  Id functionType = type(spv::OpTypeFunction, signature);
  append(functions_, spv::OpFunction, {returnType, function, spv::FunctionControlMaskNone, functionType});
  block_ = firstBlock_ = newId();
}

Id Builder::parameter(Id type) {
  Id id = newId();
  append(functions_, spv::OpFunctionParameter, {type, id});
  return id;
}

Id Builder::localVariable(Id pointee) {
  Id pointer = pointerType(spv::StorageClassFunction, pointee);
  Id id = newId();
  append(locals_, spv::OpVariable, {pointer, id, spv::StorageClassFunction});
  return id;
}

void Builder::endFunction() {
  append(functions_, spv::OpLabel, {firstBlock_});
  extend(functions_, locals_);
  std::stable_sort(insertions_.begin(), insertions_.end(), [](auto& a, auto& b) { return a.at < b.at; });
  std::span<const uint32_t> body = body_;
  Mark copied = 0;
  for (const Insertion& insertion : insertions_) {
    extend(functions_, body.subspan(copied, insertion.at - copied));
    extend(functions_, insertion.words);
    copied = insertion.at;
  }
  extend(functions_, body.subspan(copied));
  append(functions_, spv::OpFunctionEnd, {});
  locals_.clear();
  body_.clear();
  insertions_.clear();
}

void Builder::moveTail(size_t start, Mark at) {
  insertions_.push_back({at, Words(body_.begin() + static_cast<ptrdiff_t>(start), body_.end())});
  body_.resize(start);
}

Id Builder::value(spv::Op op, Id type, Operands operands) {
  Id id = newId();
  append(body_, op, {type, id}, operands);
  return id;
}

Id Builder::extended(GLSLstd450 op, Id type, Operands operands) {
  Id id = newId();
  append(body_, spv::OpExtInst, {type, id, kGlslInstructions, op}, operands);
  return id;
}

void Builder::effect(spv::Op op, Operands operands) { append(body_, op, operands); }

void Builder::beginBlock(Id label) {
  effect(spv::OpLabel, {label});
  block_ = label;
}

void Builder::endBlock(spv::Op terminator, Operands operands) {
  effect(terminator, operands);
  block_ = 0;
}

void Builder::continueAt(Id label) {
  endBlock(spv::OpBranch, {label});
  beginBlock(label);
}

void Builder::branchIf(Id condition, Id ifTrue, Id ifFalse, Id merge) {
  effect(spv::OpSelectionMerge, {merge, spv::SelectionControlMaskNone});
  endBlock(spv::OpBranchConditional, {condition, ifTrue, ifFalse});
}

Words Builder::finish(Id entryPoint, std::string_view entryName, Operands inputs,
                      std::array<uint32_t, 3> workgroupSize) {
  Words words{spv::MagicNumber, kVersion13, 0, nextId_, 0};
  words.reserve(wordCount_ + 64);
  for (spv::Capability capability : capabilities_) append(words, spv::OpCapability, {capability});
  append(words, spv::OpExtInstImport, {kGlslInstructions}, literalString("GLSL.std.450"));
  append(words, spv::OpMemoryModel, {spv::AddressingModelLogical, spv::MemoryModelGLSL450});
  Words interface = literalString(entryName);
  extend(interface, inputs);
  append(words, spv::OpEntryPoint, {spv::ExecutionModelGLCompute, entryPoint}, interface);
  append(words, spv::OpExecutionMode, {entryPoint, spv::ExecutionModeLocalSize}, std::span<const Id>(workgroupSize));
  for (const Words* section : {&names_, &decorations_, &globals_, &functions_}) extend(words, *section);
  return words;
}

}  // namespace situ::spirv
