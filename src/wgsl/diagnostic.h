// What the compiler says about a source text, and where.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace situ::wgsl {

// A range of the source, in UTF-8 bytes.
struct Span {
  uint32_t offset = 0;
  uint32_t length = 0;
};

// A Note belongs to the diagnostic before it.
enum class Severity : uint8_t { Error, Warning, Info, Note };

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
};

// Both count from 1. The column is in UTF-8 bytes, as webgpu.h reports it.
struct Position {
  uint32_t line = 1;
  uint32_t column = 1;
};

Position locate(std::string_view source, uint32_t offset);

// Each diagnostic as "file:line:column: error: message", its source line and a caret.
std::string render(std::span<const Diagnostic> diagnostics, std::string_view source, std::string_view fileName);

}  // namespace situ::wgsl
