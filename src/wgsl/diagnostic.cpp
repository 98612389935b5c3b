#include "wgsl/diagnostic.h"

#include <fmt/core.h>

#include <algorithm>

#include "wgsl/unicode.h"

namespace situ::wgsl {
namespace {

// The length of the line break at `at`, or 0.
size_t lineBreakAt(std::string_view source, size_t at) {
  const auto lead = static_cast<uint8_t>(source[at]);
  if (lead > '\r' && lead < 0x80) return 0;
  if (source.substr(at, 2) == "\r\n") return 2;
  const CodePoint point = decodeUtf8(source.substr(at));
  return isLineBreak(point.value) ? point.bytes : 0;
}

// Appends the line that holds `span`, and carets under it. A long line is cut down to the part around the span.
void appendExcerpt(std::string& out, std::string_view source, Span span, Position position) {
  constexpr size_t kContext = 100;
  const size_t offset = std::min<size_t>(span.offset, source.size());
  const size_t lineStart = offset - (position.column - 1);
  size_t at = offset - std::min(offset - lineStart, kContext);
  while (at < offset && (source[at] & 0xC0) == 0x80) ++at;

  std::string text = at > lineStart ? "..." : "";
  std::string marks(text.size(), ' ');
  while (at < source.size() && !lineBreakAt(source, at)) {
    if (at >= offset + kContext) {
      text += "...";
      break;
    }
    const CodePoint point = decodeUtf8(source.substr(at));
    // Control characters would act on the reader's terminal.
    const bool isPrintable = point.value == '\t' || (point.value >= ' ' && point.value < 0x7F) || point.value >= 0xA0;
    text += isPrintable ? source.substr(at, point.bytes) : "\uFFFD";
    if (at < offset) {
      marks += point.value == '\t' ? '\t' : ' ';
    } else if (at < offset + span.length) {
      marks += '^';
    }
    at += std::max(point.bytes, 1u);
  }
  if (!marks.ends_with('^')) marks += '^';
  out += text + '\n' + marks + '\n';
}

}  // namespace

Position locate(std::string_view source, uint32_t offset) {
  const size_t end = std::min<size_t>(offset, source.size());
  uint32_t line = 1;
  size_t lineStart = 0;
  for (size_t at = 0; at < end;) {
    const size_t length = lineBreakAt(source, at);
    at += std::max<size_t>(length, 1);
    if (length && at <= end) {
      ++line;
      lineStart = at;
    }
  }
  return {line, static_cast<uint32_t>(end - lineStart + 1)};
}

std::string render(std::span<const Diagnostic> diagnostics, std::string_view source, std::string_view fileName) {
  constexpr std::string_view kSeverities[] = {"error", "warning", "info", "note"};
  std::string out;
  for (const Diagnostic& diagnostic : diagnostics) {
    const Position position = locate(source, diagnostic.span.offset);
    out += fmt::format("{}{}{}:{}: {}: {}\n", fileName, fileName.empty() ? "" : ":", position.line, position.column,
                       kSeverities[static_cast<int>(diagnostic.severity)], diagnostic.message);
    appendExcerpt(out, source, diagnostic.span, position);
  }
  return out;
}

}  // namespace situ::wgsl
