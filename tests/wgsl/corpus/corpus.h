// The WGSL cases of the shared folder, each with its right verdict. The target situ_wgsl_corpus exists only when that
// folder does.
#pragma once

#include <string>
#include <vector>

namespace situ::test {

struct CorpusCase {
  std::string name;
  bool valid = false;
  bool textures = false;  // It mentions a texture or a sampler.
  std::string code;
};

// Throws when the cases cannot be read, or there are none.
std::vector<CorpusCase> readCorpus();

}  // namespace situ::test
