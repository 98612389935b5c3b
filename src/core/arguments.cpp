#include "core/arguments.h"

#include "base/log.h"

namespace situ::core {

WGPUStringView giveString(std::string_view text) {
  char* copy = new char[text.size() + 1]();
  std::ranges::copy(text, copy);
  return {copy, text.size()};
}

Result<> checkLinks(const WGPUChainedStruct* chain, const char* owner, std::initializer_list<WGPUSType> allowed) {
  uint64_t seen = 0;
  for (; chain; chain = chain->next) {
    const auto* known = std::ranges::find(allowed, chain->sType);
    INVALID_IF(known == allowed.end(), "The chain of the {} has a struct of sType {}, which is not supported there.",
               owner, nameOf(chain->sType));
    const uint64_t bit = uint64_t{1} << (known - allowed.begin());
    INVALID_IF(seen & bit, "The chain of the {} has {} twice.", owner, nameOf(chain->sType));
    seen |= bit;
  }
  return {};
}

WGPUStatus statusOf(const Result<>& result, const char* call) {
  if (result) return WGPUStatus_Success;
  log(fmt::format("{}: {}", call, result.error().message));
  return WGPUStatus_Error;
}

std::string usageNames(WGPUBufferUsage usage) {
  std::string names;
  WGPUBufferUsage bit = 1;
  for (const char* name : {"MapRead", "MapWrite", "CopySrc", "CopyDst", "Index", "Vertex", "Uniform", "Storage",
                           "Indirect", "QueryResolve"}) {
    if (usage & bit) names += fmt::format("|{}", name);
    usage &= ~bit;
    bit <<= 1;
  }
  if (usage != 0) names += fmt::format("|{:#x}", usage);
  return names.empty() ? "None" : names.substr(1);
}

}  // namespace situ::core
