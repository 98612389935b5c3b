// One compute entry point of a WGSL file, with its overrides set.
#pragma once

#include "commands.h"
#include "files/source_text.h"
#include "wgsl/compile.h"

namespace situ::cli {

// Prints the diagnostics. Gives null if there is an error among them.
std::shared_ptr<const wgsl::Module> checkSource(const SourceText& source);

struct Kernel {
  struct Constant {
    std::string key;
    double value;
  };

  // Empty if the source has errors, which have then been printed.
  static std::optional<Kernel> load(const KernelOptions& options);

  const wgsl::EntryPoint& entryPoint() const {
    return wgsl::reflect(*specialization.module).entryPoints[specialization.entryPoint];
  }

  SourceText source;
  std::vector<Constant> constants;
  wgsl::Specialization specialization;
};

}  // namespace situ::cli
