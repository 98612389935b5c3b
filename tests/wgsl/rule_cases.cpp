#include "rule_cases.h"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace situ::test {
namespace {

std::string encodeUtf8(unsigned point) {
  const auto tail = [&](int shift) { return static_cast<char>(0x80 | (point >> shift & 0x3F)); };
  if (point < 0x80) return {static_cast<char>(point)};
  if (point < 0x800) return {static_cast<char>(0xC0 | point >> 6), tail(0)};
  return {static_cast<char>(0xE0 | point >> 12), tail(6), tail(0)};
}

std::string unescape(const std::string& text) {
  std::string result;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\\') {
      result += text[i];
      continue;
    }
    const size_t digits = text[i + 1] == 'u' ? 4 : 2;
    const unsigned number = std::stoul(text.substr(i + 2, digits), nullptr, 16);
    result += digits == 4 ? encodeUtf8(number) : std::string(1, static_cast<char>(number));
    i += 1 + digits;
  }
  return result;
}

}  // namespace

std::string readWgslTestFile(const std::string& name) {
  std::ifstream file(SITU_WGSL_TEST_DIR "/" + name, std::ios::binary);
  std::stringstream text;
  if (!(text << file.rdbuf())) throw std::runtime_error("cannot read " + name);
  return text.str();
}

std::vector<RuleCase> readRuleCases(const std::string& fileName) {
  std::vector<RuleCase> cases;
  std::istringstream lines(readWgslTestFile("rules/" + fileName));
  std::string frame;
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    const std::string place = fileName + ':' + std::to_string(++number);
    if (line.starts_with("== ")) {
      frame.clear();
    } else if (line.starts_with("> ")) {
      frame.append(frame.empty() ? "" : "\n").append(line, 2);
    } else if (!line.empty()) {
      const size_t split = line.find(" ::");
      const size_t hole = frame.find('$');
      if (split == std::string::npos || hole == std::string::npos) throw std::runtime_error(place + " is not a case");
      const std::string text = unescape(line.substr(std::min(split + 4, line.size())));
      cases.push_back({place, line.substr(0, split), frame.substr(0, hole) + text + frame.substr(hole + 1)});
    }
  }
  return cases;
}

}  // namespace situ::test
