#include "kernel.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "arguments.h"
#include "failure.h"
#include "text.h"

namespace situ::cli {
namespace {

size_t chooseEntryPoint(const wgsl::Reflection& reflection, const std::string& wanted, const std::string& file) {
  std::vector<std::string> names;
  std::optional<size_t> chosen;
  for (size_t i = 0; i < reflection.entryPoints.size(); ++i) {
    const wgsl::EntryPoint& entry = reflection.entryPoints[i];
    if (entry.stage != wgsl::Stage::Compute) continue;
    names.push_back(entry.name);
    if (wanted.empty() || wanted == entry.name) chosen = i;
  }
  if (names.empty()) throw Failure("{} has no compute entry point. Mark a function with @compute.", file);
  if (!chosen) throw UsageError("{} has no compute entry point '{}'. It has {}.", file, wanted, listText(names));
  if (wanted.empty() && names.size() > 1) {
    throw UsageError("{} has the entry points {}. Choose one with --entry.", file, listText(names));
  }
  return *chosen;
}

// As in WGSL, with or without the type's suffix.
std::optional<double> parseNumber(const std::string& text, std::string_view suffix) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (end == text.c_str() || (*end != '\0' && end != suffix) || !std::isfinite(value)) return std::nullopt;
  return value;
}

double parseOverrideValue(const wgsl::Override& target, const std::string& text) {
  const auto number = [&](const char* suffix, double least, double most, bool isWhole, const char* expected) {
    const std::optional<double> value = parseNumber(text, suffix);
    if (!value || *value < least || *value > most || (isWhole && *value != std::trunc(*value))) {
      throw UsageError("The override '{}' takes {}, not '{}'.", target.name, expected, text);
    }
    return *value;
  };
  switch (target.type) {
    case wgsl::HostScalar::I32: return number("i", INT32_MIN, INT32_MAX, true, "a whole number that fits an i32");
    case wgsl::HostScalar::U32: return number("u", 0, UINT32_MAX, true, "a whole number that fits a u32");
    case wgsl::HostScalar::F32: return number("f", -0x1p128, 0x1p128, false, "a number that fits an f32, such as 1.5");
    case wgsl::HostScalar::F16: return number("h", -65504, 65504, false, "a number that fits an f16, such as 1.5");
    default: return text == "true" ? 1 : text == "false" ? 0 : number("", 0, 1, true, "true or false");
  }
}

std::vector<Kernel::Constant> parseOverrides(const wgsl::Reflection& reflection, const KernelOptions& options) {
  const auto keyOf = [](const wgsl::Override& target) { return target.id ? std::to_string(*target.id) : target.name; };
  std::vector<Kernel::Constant> constants;
  for (const std::string& text : options.overrides) {
    const Assignment set = parseAssignment("--set", "OVERRIDE=VALUE", text);
    std::vector<std::string> names;
    const wgsl::Override* target = nullptr;
    for (const wgsl::Override& candidate : reflection.overrides) {
      names.push_back(candidate.name);
      if (candidate.name == set.name || keyOf(candidate) == set.name) target = &candidate;
    }
    if (!target) throw UsageError("The kernel has no override '{}'. It has {}.", set.name, listText(names));
    const std::string key = keyOf(*target);
    if (std::any_of(constants.begin(), constants.end(), [&](const auto& other) { return other.key == key; })) {
      throw UsageError("--set gives '{}' two values. Keep one.", target->name);
    }
    constants.push_back({key, parseOverrideValue(*target, set.value)});
  }
  return constants;
}

}  // namespace

std::shared_ptr<const wgsl::Module> checkSource(const SourceText& source) {
  const wgsl::Compilation compilation = wgsl::compile(source.text);
  fmt::print(stderr, "{}", wgsl::render(compilation.diagnostics, source.text, source.name));
  return compilation.module;
}

std::optional<Kernel> Kernel::load(const KernelOptions& options) {
  Kernel kernel{readSourceText(options.path)};
  const std::shared_ptr<const wgsl::Module> module = checkSource(kernel.source);
  if (!module) return std::nullopt;

  const wgsl::Reflection& reflection = wgsl::reflect(*module);
  const size_t entryPoint = chooseEntryPoint(reflection, options.entry, kernel.source.name);
  kernel.constants = parseOverrides(reflection, options);
  std::vector<wgsl::PipelineConstant> constants;
  constants.reserve(kernel.constants.size());
  for (const Constant& constant : kernel.constants) constants.push_back({constant.key, constant.value});

  Result<wgsl::Specialization> specialization = wgsl::specialize(module, entryPoint, constants);
  if (!specialization) {
    const std::string& message = specialization.error().message;
    const bool hasPosition = message.find_first_of("123456789") == 0;
    fmt::print(stderr, "{}:{}{}\n", kernel.source.name, hasPosition ? "" : " error: ", message);
    if (!reflection.overrides.empty()) fmt::print(stderr, "Overrides are set with --set OVERRIDE=VALUE.\n");
    return std::nullopt;
  }
  kernel.specialization = std::move(*specialization);
  return kernel;
}

}  // namespace situ::cli
