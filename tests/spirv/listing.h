// The SPIR-V of a WGSL source, validated for Vulkan and in a form that tests can ask about.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "spirv/emit.h"

namespace situ::test {

// For the first entry point. Throws if the source is not valid WGSL.
Result<spirv::Shader> emitSource(const std::string& source, const spirv::Options& options = {});

// What the validator holds against a module, or nothing. That includes a layout on a type outside buffers, which
// Vulkan forbids and older validators let pass.
std::string faultsIn(const std::vector<uint32_t>& words);

class Listing {
 public:
  // Throws unless the source gives valid SPIR-V.
  explicit Listing(const std::string& source, const spirv::Options& options = {});

  // Instructions by name, without "Op". Those of GLSL.std.450 go by their own names.
  size_t count(const std::string& name) const;
  // Each such instruction as a formula over variables and constants, such as "Store(r, UDiv(a, UMax(b, 1)))".
  // A load is written as its pointer, and an access chain as "v[0][i]".
  std::vector<std::string> all(const std::string& name) const;

  std::vector<spirv::Descriptor> descriptors;

 private:
  struct Instruction {
    std::string name;
    std::vector<std::string> operands;  // Without the result and its type.
  };

  std::string formula(const Instruction& instruction) const;
  std::string formula(const std::string& operand) const;

  std::vector<Instruction> instructions_;
  std::map<std::string, Instruction> definitions_;
};

}  // namespace situ::test
