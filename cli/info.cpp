// `situ info`. Keys in the JSON, once released, stay.
#include <fmt/format.h>
#include <webgpu/webgpu_cpp_print.h>

#include <sstream>

#include "adapters.h"
#include "commands.h"
#include "files/file.h"
#include "gpu.h"
#include "text.h"

namespace situ::cli {
namespace {

struct Limit {
  const char* name;
  uint64_t value;
};

struct AdapterFacts {
  wgpu::AdapterInfo info;
  std::vector<std::string> features;
  std::vector<Limit> limits;
  // One for each of kMemoryKinds.
  std::vector<wgpu::SituImportSupport> imports;
};

// The limits that bear on compute.
std::vector<Limit> limitsOf(const wgpu::Adapter& adapter) {
  wgpu::DawnHostMappedPointerLimits pointers;
  wgpu::Limits limits{.nextInChain = &pointers};
  adapter.GetLimits(&limits);
#define LIMIT(name) {#name, limits.name}
  std::vector<Limit> list = {LIMIT(maxBufferSize),
                             LIMIT(maxStorageBufferBindingSize),
                             LIMIT(maxUniformBufferBindingSize),
                             LIMIT(minStorageBufferOffsetAlignment),
                             LIMIT(minUniformBufferOffsetAlignment),
                             LIMIT(maxBindGroups),
                             LIMIT(maxBindingsPerBindGroup),
                             LIMIT(maxStorageBuffersPerShaderStage),
                             LIMIT(maxUniformBuffersPerShaderStage),
                             LIMIT(maxDynamicStorageBuffersPerPipelineLayout),
                             LIMIT(maxDynamicUniformBuffersPerPipelineLayout),
                             LIMIT(maxImmediateSize),
                             LIMIT(maxComputeWorkgroupStorageSize),
                             LIMIT(maxComputeInvocationsPerWorkgroup),
                             LIMIT(maxComputeWorkgroupSizeX),
                             LIMIT(maxComputeWorkgroupSizeY),
                             LIMIT(maxComputeWorkgroupSizeZ),
                             LIMIT(maxComputeWorkgroupsPerDimension)};
#undef LIMIT
  if (adapter.HasFeature(wgpu::FeatureName::HostMappedPointer)) {
    list.push_back({"hostMappedPointerAlignment", pointers.hostMappedPointerAlignment});
  }
  return list;
}

AdapterFacts factsOf(const wgpu::Adapter& adapter) {
  AdapterFacts facts{.limits = limitsOf(adapter)};
  adapter.GetInfo(&facts.info);
  wgpu::SupportedFeatures supported;
  adapter.GetFeatures(&supported);
  for (const wgpu::FeatureName feature : std::span(supported.features, supported.featureCount)) {
    std::ostringstream qualified;
    qualified << feature;
    facts.features.push_back(qualified.str().substr(qualified.str().rfind(':') + 1));
  }
  for (const MemoryKindName& memory : kMemoryKinds) {
    adapter.SituGetImportSupport(memory.kind, &facts.imports.emplace_back());
  }
  return facts;
}

std::string adapterText(size_t index, const AdapterFacts& facts) {
  using Rows = std::vector<std::vector<std::string>>;
  const wgpu::AdapterInfo& info = facts.info;
  const Rows identity = {
      {"type", adapterTypeName(info.adapterType)},
      {"vendor", fmt::format("{} ({:04x}:{:04x})", std::string_view(info.vendor), info.vendorID, info.deviceID)},
      {"driver", std::string(info.description)},
      {"subgroup size", fmt::format("{} to {}", info.subgroupMinSize, info.subgroupMaxSize)}};
  Rows imports;
  for (size_t i = 0; i < facts.imports.size(); ++i) {
    const wgpu::SituImportSupport& support = facts.imports[i];
    imports.push_back({kMemoryKinds[i].words, support.zeroCopy ? "yes" : "no", std::string(support.reason)});
  }
  Rows limits;
  for (const Limit& limit : facts.limits) limits.push_back({limit.name, std::to_string(limit.value)});
  return fmt::format("Adapter {}: {}\n{}\nUsed without a copy\n{}\nFeatures\n  {}\n\nLimits\n{}", index,
                     std::string_view(info.device), tableText(identity), tableText(imports),
                     fmt::join(facts.features, "\n  "), tableText(limits));
}

std::string jsonString(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool isPlain = static_cast<uint8_t>(c) >= ' ' && c != '"' && c != '\\';
    quoted += isPlain ? std::string(1, c) : fmt::format("\\u{:04x}", static_cast<int>(c));
  }
  return quoted + '"';
}

// `brackets` is "{}" or "[]", and `depth` how far the closing one is indented.
std::string jsonBlock(std::string_view brackets, size_t depth, const std::vector<std::string>& items) {
  const std::string indent(2 * depth, ' ');
  return fmt::format("{}\n{}  {}\n{}{}", brackets[0], indent, fmt::join(items, ",\n  " + indent), indent, brackets[1]);
}

std::string jsonMember(std::string_view key, const auto& value) { return fmt::format("\"{}\": {}", key, value); }

std::string adapterJson(size_t index, const AdapterFacts& facts) {
  std::vector<std::string> imports, features, limits;
  for (size_t i = 0; i < facts.imports.size(); ++i) {
    const wgpu::SituImportSupport& support = facts.imports[i];
    imports.push_back(jsonMember(kMemoryKinds[i].key, fmt::format(R"({{"zeroCopy": {}, "reason": {}}})",
                                                                  bool{support.zeroCopy}, jsonString(support.reason))));
  }
  for (const std::string& feature : facts.features) features.push_back(jsonString(feature));
  for (const Limit& limit : facts.limits) limits.push_back(jsonMember(limit.name, limit.value));
  const wgpu::AdapterInfo& info = facts.info;
  return jsonBlock(
      "{}", 2,
      {jsonMember("index", index), jsonMember("name", jsonString(info.device)),
       jsonMember("type", jsonString(adapterTypeName(info.adapterType))), jsonMember("vendor", jsonString(info.vendor)),
       jsonMember("vendorID", info.vendorID), jsonMember("deviceID", info.deviceID),
       jsonMember("driver", jsonString(info.description)), jsonMember("subgroupMinSize", info.subgroupMinSize),
       jsonMember("subgroupMaxSize", info.subgroupMaxSize), jsonMember("imports", jsonBlock("{}", 3, imports)),
       jsonMember("features", jsonBlock("[]", 3, features)), jsonMember("limits", jsonBlock("{}", 3, limits))});
}

}  // namespace

int infoCommand(bool json) {
  const wgpu::Instance instance = createInstance();
  std::vector<wgpu::Adapter> adapters(instance.SituEnumerateAdapters(0, nullptr));
  instance.SituEnumerateAdapters(adapters.size(), adapters.data());
  // A request that fails says why there is none.
  if (adapters.empty()) adapters.push_back(requestAdapter(instance));

  std::vector<std::string> parts;
  parts.reserve(adapters.size());
  for (size_t i = 0; i < adapters.size(); ++i)
    parts.push_back((json ? adapterJson : adapterText)(i, factsOf(adapters[i])));
  if (json) {
    const std::string list = jsonBlock("[]", 1, parts);
    printOut(jsonBlock("{}", 0, {jsonMember("version", jsonString(SITU_VERSION)), jsonMember("adapters", list)}) +
             '\n');
  } else {
    printOut(fmt::format("{}", fmt::join(parts, "\n")));
  }
  return EXIT_SUCCESS;
}

}  // namespace situ::cli
