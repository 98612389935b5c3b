// The cases in rules/*.txt.
//
//   == A section's title
//   > Lines of a shader, in which $ stands for each case's text.
//   ok :: text                       It compiles, with no message.
//   some words :: text               It fails, and the first error or one of its notes holds these words.
//   warning: some words :: text      It compiles, with a message that holds these words.
//   with a=1 b=2: ok :: text         It compiles, and a pipeline with these constants is made, or fails with the words.
//
// In a case's text, \uXXXX is a code point and \xXX a byte.
#pragma once

#include <string>
#include <vector>

namespace situ::test {

struct RuleCase {
  std::string place;  // The file and line.
  std::string expectation;
  std::string source;
};

std::vector<RuleCase> readRuleCases(const std::string& fileName);

// Of a file in this folder. Throws when it cannot be read.
std::string readWgslTestFile(const std::string& name);

}  // namespace situ::test
