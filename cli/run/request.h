// What the flags of `situ run` ask for, checked against the kernel. No file is opened here.
#pragma once

#include <array>

#include "commands.h"
#include "elements.h"

namespace situ::cli {

enum class Format { Raw, Npy };

struct VariableRequest {
  VariableRequest(std::string name, const wgsl::Resource* resource, const wgsl::TypeLayout& type)
      : name(std::move(name)), resource(resource), elements(type) {}

  bool isWritable() const { return resource && resource->kind == wgsl::ResourceKind::Storage; }

  std::string name;
  const wgsl::Resource* resource;  // Null for the var<immediate>.
  Elements elements;

  std::string inputPath;
  std::string outputPath;
  std::optional<uint64_t> count;
  std::optional<Format> format;
  bool inPlace = false;
  bool isPrinted = false;
  bool isPadded = false;
  bool isWindowed = false;
  bool isWindowStart = false;
};

struct Request {
  // One for each variable that the entry point uses.
  std::vector<VariableRequest> variables;
  // Indices into `variables`.
  std::vector<size_t> printOrder;
  // Empty with --each.
  std::optional<std::array<uint32_t, 3>> workgroups;
  std::optional<uint64_t> windowSize;
};

// The rules that hold whatever the kernel is.
void checkRunFlags(const RunOptions& options);

Request parseRequest(const RunOptions& options, const wgsl::EntryPoint& entry, std::array<uint32_t, 3> workgroupSize);

}  // namespace situ::cli
