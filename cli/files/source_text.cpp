#include "files/source_text.h"

#include <fcntl.h>

#include <algorithm>
#include <optional>

#include "failure.h"
#include "files/file.h"
#include "text.h"
#include "utf8.h"
#include "wgsl/limits.h"

namespace situ::cli {
namespace {

constexpr char32_t kByteOrderMark = 0xfeff;

struct TextEncoding {
  size_t unitBytes;
  bool bigEndian;
};

char32_t unitAt(std::string_view bytes, size_t offset, TextEncoding encoding) {
  char32_t unit = 0;
  for (size_t i = 0; i < encoding.unitBytes; ++i) {
    unit = unit << 8 | static_cast<uint8_t>(bytes[offset + (encoding.bigEndian ? i : encoding.unitBytes - 1 - i)]);
  }
  return unit;
}

// WGSL begins with an ASCII character and has no zero, so the first unit tells the encoding even without a mark.
TextEncoding detectEncoding(std::string_view bytes) {
  for (const TextEncoding wide : {TextEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
    if (bytes.size() < wide.unitBytes) continue;
    const char32_t first = unitAt(bytes, 0, wide);
    if (first == kByteOrderMark || (first > 0 && first < 0x80)) return wide;
  }
  return {1, false};
}

// These two take one character off `bytes`.
std::optional<char32_t> takeUtf8(std::string_view& bytes) {
  const auto lead = static_cast<uint8_t>(bytes[0]);
  const size_t length = lead < 0x80 ? 1 : lead < 0xc0 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf8 ? 4 : 0;
  if (length == 0 || length > bytes.size()) return std::nullopt;
  char32_t point = length == 1 ? lead : lead & (0x7f >> length);
  for (size_t i = 1; i < length; ++i) {
    if ((bytes[i] & 0xc0) != 0x80) return std::nullopt;
    point = point << 6 | (bytes[i] & 0x3f);
  }
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  if (point < kLeast[length]) return std::nullopt;
  bytes.remove_prefix(length);
  return point;
}

std::optional<char32_t> takeWide(std::string_view& bytes, TextEncoding encoding) {
  if (bytes.size() < encoding.unitBytes) return std::nullopt;
  const char32_t unit = unitAt(bytes, 0, encoding);
  bytes.remove_prefix(encoding.unitBytes);
  if (encoding.unitBytes == 4 || (unit & 0xfc00) != 0xd800 || bytes.size() < 2) return unit;
  const char32_t low = unitAt(bytes, 0, encoding);
  if ((low & 0xfc00) != 0xdc00) return std::nullopt;
  bytes.remove_prefix(2);
  return 0x10000 + ((unit & 0x3ff) << 10 | (low & 0x3ff));
}

std::string decodeText(std::string_view bytes, const std::string& name) {
  const TextEncoding encoding = detectEncoding(bytes);
  std::string text;
  const auto line = [&] { return std::count(text.begin(), text.end(), '\n') + 1; };
  for (char32_t previous = 0; !bytes.empty();) {
    const auto firstByte = static_cast<uint8_t>(bytes[0]);
    const std::optional<char32_t> point = encoding.unitBytes == 1 ? takeUtf8(bytes) : takeWide(bytes, encoding);
    if (!point || *point > kLastCodePoint || (*point >= 0xd800 && *point < 0xe000)) {
      if (encoding.unitBytes > 1) {
        throw Failure("{}:{}: The file begins as UTF-{}, but is damaged or cut off here. Save it as UTF-8.", name,
                      line(), encoding.unitBytes * 8);
      }
      throw Failure(
          "{}:{}: Cannot tell the file's encoding: the byte 0x{:02X} is not UTF-8, and may be from a code page such as "
          "Windows-1252. Save it as UTF-8.",
          name, line(), firstByte);
    }
    if (*point == 0) {
      throw Failure("{}:{}: The file has a zero byte, so it is not WGSL text in any encoding. Check the path.", name,
                    line());
    }
    const bool isSkipped = (*point == kByteOrderMark && text.empty()) || (*point == '\n' && previous == '\r');
    if (!isSkipped) appendUtf8(text, *point == '\r' ? '\n' : *point);
    previous = *point;
  }
  return text;
}

}  // namespace

SourceText readSourceText(const std::string& path) {
  const File file = File::open(path, O_RDONLY);
  const std::string bytes = file.read(size_t{wgsl::kMaxSourceBytes} + 1);
  if (bytes.size() > wgsl::kMaxSourceBytes) {
    throw Failure("{} is larger than {}, the limit for WGSL. Check the path.", file.name(),
                  bytesText(wgsl::kMaxSourceBytes));
  }
  return {path == kStandardStream ? "<stdin>" : path, decodeText(bytes, file.name())};
}

}  // namespace situ::cli
