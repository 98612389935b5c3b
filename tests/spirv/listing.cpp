#include "listing.h"

#include <iterator>
#include <set>
#include <span>
#include <spirv-tools/libspirv.hpp>
#include <spirv/unified1/spirv.hpp>
#include <sstream>
#include <stdexcept>

namespace situ::test {
namespace {

bool hasLayoutOutsideBuffers(std::span<const uint32_t> words) {
  std::set<uint32_t> laidOut;
  for (size_t at = 5; at < words.size(); at += words[at] >> spv::WordCountShift) {
    auto operands = words.subspan(at + 1, (words[at] >> spv::WordCountShift) - 1);
    switch (words[at] & spv::OpCodeMask) {
      case spv::OpDecorate:
        if (operands[1] == spv::DecorationArrayStride) laidOut.insert(operands[0]);
        break;
      case spv::OpMemberDecorate: laidOut.insert(operands[0]); break;
      case spv::OpTypeArray:
      case spv::OpTypeStruct:
        for (uint32_t part : operands.subspan(1)) {
          if (laidOut.count(part)) laidOut.insert(operands[0]);
        }
        break;
      case spv::OpTypePointer:
        if (operands[1] != spv::StorageClassStorageBuffer && operands[1] != spv::StorageClassUniform &&
            operands[1] != spv::StorageClassPushConstant && laidOut.count(operands[2])) {
          return true;
        }
        break;
      default: break;
    }
  }
  return false;
}

}  // namespace

Result<spirv::Shader> emitSource(const std::string& source, const spirv::Options& options) {
  wgsl::Compilation compilation = wgsl::compile(source);
  if (!compilation.module)
    throw std::runtime_error(wgsl::render(compilation.diagnostics, source, "test").substr(0, 2000));
  TRY_ASSIGN(wgsl::Specialization specialization, wgsl::specialize(compilation.module, 0, {}));
  return spirv::emit(specialization, options);
}

std::string faultsIn(const std::vector<uint32_t>& words) {
  static spvtools::SpirvTools tools(SPV_ENV_VULKAN_1_1);
  std::string faults;
  tools.SetMessageConsumer(
      [&](spv_message_level_t, const char*, const spv_position_t&, const char* message) { faults += message; });
  spvtools::ValidatorOptions options;
  options.SetFriendlyNames(false);
  if (!tools.Validate(words.data(), words.size(), options)) return "invalid: " + faults;
  return hasLayoutOutsideBuffers(words) ? "a type outside buffers has a layout" : "";
}

Listing::Listing(const std::string& source, const spirv::Options& options) {
  Result<spirv::Shader> shader = emitSource(source, options);
  if (!shader) throw std::runtime_error(shader.error().message);
  descriptors = shader->descriptors;
  std::string text;
  spvtools::SpirvTools(SPV_ENV_VULKAN_1_1).Disassemble(shader->words, &text);
  if (std::string faults = faultsIn(shader->words); !faults.empty()) throw std::runtime_error(faults + "\n" + text);

  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream stream(line);
    std::vector<std::string> tokens(std::istream_iterator<std::string>(stream), {});
    bool hasResult = tokens.size() > 2 && tokens[1] == "=";
    size_t name = hasResult ? 2 : 0, first = name + 1;
    if (tokens[name] == "OpExtInst") {
      name += 3;
      first += 3;
    } else {
      if (hasResult && first < tokens.size() && !tokens[name].starts_with("OpType")) ++first;
      tokens[name].erase(0, 2);
    }
    instructions_.push_back({tokens[name], {tokens.begin() + first, tokens.end()}});
    if (hasResult) definitions_[tokens[0]] = instructions_.back();
  }
}

size_t Listing::count(const std::string& name) const { return all(name).size(); }

std::vector<std::string> Listing::all(const std::string& name) const {
  std::vector<std::string> formulas;
  for (const Instruction& instruction : instructions_) {
    if (instruction.name == name) formulas.push_back(formula(instruction));
  }
  return formulas;
}

std::string Listing::formula(const std::string& operand) const {
  auto found = definitions_.find(operand);
  if (found == definitions_.end()) return operand;
  const Instruction& instruction = found->second;
  if (instruction.name == "Variable") return std::isdigit(operand[1]) ? "local" : operand.substr(1);
  if (instruction.name == "Function") return operand.substr(1);
  if (instruction.name == "Phi") return "Phi";
  if (instruction.name == "Constant" || instruction.name == "Load") return formula(instruction.operands[0]);
  if (instruction.name != "AccessChain") return formula(instruction);
  std::string text = formula(instruction.operands[0]);
  for (size_t i = 1; i < instruction.operands.size(); ++i) text += "[" + formula(instruction.operands[i]) + "]";
  return text;
}

std::string Listing::formula(const Instruction& instruction) const {
  std::string text;
  for (const std::string& operand : instruction.operands) text += (text.empty() ? "" : ", ") + formula(operand);
  return instruction.name + (text.empty() ? "" : "(" + text + ")");
}

}  // namespace situ::test
