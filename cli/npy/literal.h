// The Python literals that a .npy header is made of.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace situ::cli::npy {

struct Literal {
  enum class Kind { None, Bool, Integer, String, Tuple, List, Dict };

  Kind kind = Kind::None;
  uint64_t number = 0;         // Bool and Integer.
  std::string text;            // String, in UTF-8.
  std::vector<Literal> items;  // A Dict's keys and values alternate.
};

enum class Encoding { Latin1, Utf8 };

// Throws a Failure whose message continues a sentence that begins with the file's name.
Literal parseLiteral(std::string_view text, Encoding encoding);

// As a Python string, which also makes a name from a file safe to show.
std::string quote(std::string_view text);

}  // namespace situ::cli::npy
