#include "corpus.h"

#include <fstream>
#include <stdexcept>

namespace situ::test {

std::vector<CorpusCase> readCorpus() {
  std::ifstream file(SITU_CORPUS_FILE, std::ios::binary);
  std::vector<CorpusCase> cases;
  CorpusCase next;
  std::streamsize nameSize = 0;
  std::streamsize codeSize = 0;
  while (file >> next.valid >> next.textures >> nameSize >> codeSize) {
    next.name.resize(nameSize);
    next.code.resize(codeSize);
    if (!file.ignore().read(next.name.data(), nameSize).read(next.code.data(), codeSize)) {
      throw std::runtime_error(SITU_CORPUS_FILE " is cut off");
    }
    cases.push_back(next);
  }
  if (cases.empty() || !file.eof()) throw std::runtime_error("cannot read " SITU_CORPUS_FILE);
  return cases;
}

}  // namespace situ::test
