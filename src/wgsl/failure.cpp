#include "wgsl/failure.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "wgsl/limits.h"

namespace situ::wgsl {
namespace {

constexpr size_t kLongestSuggested = 48;

// Counts insertions, deletions, changes and swaps of neighbours as 2, and a change of case as 1.
size_t editDistance(std::string_view a, std::string_view b) {
  std::array<std::array<size_t, kLongestSuggested + 1>, 3> rows{};
  for (size_t j = 0; j <= b.size(); ++j) rows[0][j] = 2 * j;
  for (size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i - 1) % 3];
    row[0] = 2 * i;
    for (size_t j = 1; j <= b.size(); ++j) {
      const size_t change = a[i - 1] == b[j - 1] ? 0 : (a[i - 1] ^ b[j - 1]) == ('a' ^ 'A') ? 1 : 2;
      row[j] = std::min({above[j] + 2, row[j - 1] + 2, above[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], rows[(i - 2) % 3][j - 2] + 2);
      }
    }
  }
  return rows[a.size() % 3][b.size()];
}

std::string shorten(std::string_view text) {
  size_t length = 200;
  if (text.size() <= length) return std::string(text);
  while (length > 0 && (text[length] & 0xC0) == 0x80) --length;
  return std::string(text.substr(0, length)) + "...";
}

std::string spellScalar(Value value) {
  if (value.type->kind == TypeKind::Bool) return value.integer ? "true" : "false";
  if (value.type->isInteger()) return std::to_string(value.integer);
  if (value.type->kind == TypeKind::AbstractFloat) return fmt::format("{}", value.real);
  return fmt::format("{}", static_cast<float>(value.real));
}

}  // namespace

Shown::Shown(std::string_view name) : text_(shorten(name)) {}
Shown::Shown(const char* text) : text_(text) {}
Shown::Shown(const std::string& text) : text_(text) {}  // NOLINT(modernize-pass-by-value)
Shown::Shown(const Type* type) : text_(shorten(nameOf(*type))) {}
Shown::Shown(double number) : text_(fmt::format("{}", number)) {}
Shown::Shown(int number) : Shown(int64_t{number}) {}
Shown::Shown(uint32_t number) : Shown(uint64_t{number}) {}
Shown::Shown(int64_t number) : text_(std::to_string(number)) {}
Shown::Shown(uint64_t number) : text_(std::to_string(number)) {}
Shown::~Shown() = default;

Shown::Shown(Value value) {
  if (value.type->isScalar()) {
    text_ = spellScalar(value);
    return;
  }
  for (uint32_t i = 0; i < value.type->count; ++i) text_.append(i ? ", " : "(").append(Shown(value[i]).text());
  text_ += ')';
}

std::string formatShown(const char* format, std::initializer_list<Shown> arguments) {
  std::array<std::string_view, 6> texts;
  std::transform(arguments.begin(), arguments.end(), texts.begin(),
                 [](const Shown& shown) { return std::string_view(shown.text()); });
  return fmt::vformat(format, fmt::make_format_args(texts[0], texts[1], texts[2], texts[3], texts[4], texts[5]));
}

void failWith(Span span, const std::string& message) { throw Failure{{{Severity::Error, span, message}}}; }

void failWithNote(Span span, const std::string& message, Span noteSpan, const std::string& note) {
  throw Failure{{{Severity::Error, span, message}, {Severity::Note, noteSpan, note}}};
}

std::string suggestion(std::string_view name, std::span<const std::string_view> candidates) {
  if (name.size() > kLongestSuggested) return {};
  std::string_view best;
  size_t least = std::max<size_t>(name.size() / 3 * 2, 1) + 1;
  for (const std::string_view candidate : candidates) {
    const size_t gap = std::max(candidate.size(), name.size()) - std::min(candidate.size(), name.size());
    if (candidate.size() > kLongestSuggested || 2 * gap >= least || candidate == name) continue;
    if (const size_t distance = editDistance(name, candidate); distance < least) {
      least = distance;
      best = candidate;
    }
  }
  return best.empty() ? "" : describe("; did you mean '{}'?", best);
}

size_t choose(std::string_view name, Span span, std::span<const std::string_view> choices, const char* what) {
  const auto found = std::find(choices.begin(), choices.end(), name);
  if (found != choices.end()) return found - choices.begin();
  std::string advice = suggestion(name, choices);
  if (advice.empty()) {
    for (const std::string_view choice : choices) (advice += advice.empty() ? "; the choices are " : ", ") += choice;
  }
  fail(span, "unknown {} '{}'{}", what, name, advice);
}

Budget::Budget(size_t sourceBytes) : limit_(kBaseWork + kWorkPerSourceByte * sourceBytes) {}

void Budget::exhausted(Span span) const {
  throw Failure{{{Severity::Error, span,
                  describe("constant evaluation and analysis pass the work limit of {} steps for a module of this size",
                           limit_)}},
                true};
}

}  // namespace situ::wgsl
