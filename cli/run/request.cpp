#include "run/request.h"

#include <algorithm>

#include "arguments.h"
#include "failure.h"
#include "files/file.h"
#include "files/file_roles.h"
#include "text.h"

namespace situ::cli {
namespace {

std::vector<VariableRequest> variablesOf(const wgsl::EntryPoint& entry) {
  std::vector<VariableRequest> variables;
  for (const wgsl::Resource& resource : entry.resources) {
    if (!resource.type) throw Failure("'{}' is a texture or a sampler, and Situ binds only buffers.", resource.name);
    variables.emplace_back(resource.name, &resource, *resource.type);
  }
  if (entry.immediateType) variables.emplace_back(entry.immediateName, nullptr, *entry.immediateType);
  return variables;
}

class RequestParser {
 public:
  explicit RequestParser(const wgsl::EntryPoint& entry) : entry_(entry), request_{variablesOf(entry)} {}

  Request parse(const RunOptions& options) {
    parseFiles(options);
    forAssignments("--count", "VAR=N", options.counts, [](VariableRequest& variable, const std::string& value) {
      if (variable.elements.fixedCount) {
        throw UsageError("'{}' is {}, whose size is fixed. Drop its --count.", variable.name,
                         variable.elements.whole->name);
      }
      variable.count = parseCount("--count", value);
    });
    forAssignments("--format", "VAR=raw|npy", options.formats, [](VariableRequest& variable, const std::string& value) {
      if (value != "raw" && value != "npy") throw UsageError("--format takes raw or npy, not '{}'.", value);
      variable.format = value == "raw" ? Format::Raw : Format::Npy;
    });
    for (const std::string& name : splitAtCommas(options.each)) find("--each", name).isWindowed = true;
    for (const std::string& name : splitAtCommas(options.padded)) find("--pad", name).isPadded = true;
    for (const std::string& name : splitAtCommas(options.printed)) {
      VariableRequest& variable = find("--print", name);
      if (!std::exchange(variable.isPrinted, true)) request_.printOrder.push_back(&variable - &request_.variables[0]);
    }
    if (!options.windowStart.empty()) find("--window-start", options.windowStart).isWindowStart = true;
    return std::move(request_);
  }

 private:
  VariableRequest& find(std::string_view flag, const std::string& name) {
    std::vector<std::string> names;
    for (VariableRequest& variable : request_.variables) {
      if (variable.name == name) return variable;
      names.push_back(variable.name);
    }
    throw UsageError("{} names '{}', but the entry point '{}' uses no such variable. It uses {}.", flag, name,
                     entry_.name, listText(names));
  }

  template <typename Apply>
  void forAssignments(const char* flag, const char* form, const std::vector<std::string>& texts, Apply apply) {
    std::vector<std::string> seen;
    for (const std::string& text : texts) {
      const Assignment assignment = parseAssignment(flag, form, text);
      if (std::find(seen.begin(), seen.end(), assignment.name) != seen.end()) {
        throw UsageError("{} names '{}' twice. Keep one.", flag, assignment.name);
      }
      seen.push_back(assignment.name);
      apply(find(flag, assignment.name), assignment.value);
    }
  }

  void parseFiles(const RunOptions& options) {
    forAssignments("--in", "VAR=FILE", options.inputs,
                   [](VariableRequest& variable, const std::string& path) { variable.inputPath = path; });
    forAssignments("--out", "VAR=FILE", options.outputs,
                   [](VariableRequest& variable, const std::string& path) { variable.outputPath = path; });
    forAssignments("--inout", "VAR=FILE", options.inouts, [](VariableRequest& variable, const std::string& path) {
      if (!variable.inputPath.empty() || !variable.outputPath.empty()) {
        throw UsageError("'{}' has --inout, so it can have neither --in nor --out.", variable.name);
      }
      variable.inputPath = path;
      variable.inPlace = true;
    });
  }

  const wgsl::EntryPoint& entry_;
  Request request_;
};

void checkWindowStart(const VariableRequest& variable) {
  const wgsl::TypeLayout& type = *variable.elements.whole;
  const wgsl::TypeLayout& scalar = type.kind == wgsl::TypeLayout::Kind::Vector ? *type.element : type;
  const bool isU32 = scalar.kind == wgsl::TypeLayout::Kind::Scalar && scalar.scalar == wgsl::HostScalar::U32;
  if (!isU32 || type.size > 8 || variable.isWritable()) {
    throw UsageError("--window-start needs a u32 or a vec2u that the kernel only reads, as in `var<uniform> {}: u32`.",
                     variable.name);
  }
  if (!variable.inputPath.empty() || variable.isPrinted) {
    throw UsageError("'{}' is set by --window-start, so it can have neither --in nor --print.", variable.name);
  }
}

void checkVariable(const VariableRequest& variable) {
  const std::string& name = variable.name;
  if (!variable.isWritable() && (variable.inPlace || !variable.outputPath.empty())) {
    throw UsageError("The kernel cannot write to '{}'. Use --in, or declare it as var<storage, read_write>.", name);
  }
  if (variable.isWindowed && !variable.elements.isArray()) {
    throw UsageError("--each cuts arrays into windows, and '{}' is {}.", name, variable.elements.whole->name);
  }
  if (variable.isPadded && variable.inputPath.empty())
    throw UsageError("--pad needs an input, and '{}' has none.", name);
  if (variable.isWindowStart) return checkWindowStart(variable);
  if (!variable.inputPath.empty()) return;

  if (!variable.isWritable()) throw UsageError("The variable '{0}' is not bound. Add --in {0}=FILE.", name);
  if (variable.outputPath.empty() && !variable.isPrinted && !variable.count) {
    throw UsageError(
        "The variable '{0}' is not bound. Add --in {0}=FILE, --inout {0}=FILE, --out {0}=FILE or --print {0}.", name);
  }
  if (!variable.elements.fixedCount && !variable.count && !variable.isWindowed) {
    throw UsageError("The length of '{0}' is not known. Add --count {0}=N, or name it in --each.", name);
  }
}

void checkFileRoles(const RunOptions& options, const Request& request) {
  FileRoles roles;
  roles.addReader(options.kernel.path, "The kernel");
  for (const VariableRequest& variable : request.variables) {
    if (!variable.inputPath.empty() && !variable.inPlace) roles.addReader(variable.inputPath, "--in " + variable.name);
  }
  for (const VariableRequest& variable : request.variables) {
    if (variable.inPlace) roles.addWriter(variable.inputPath, "--inout " + variable.name);
    if (!variable.outputPath.empty()) roles.addWriter(variable.outputPath, "--out " + variable.name);
  }
  if (!request.printOrder.empty()) roles.addWriter(std::string(kStandardStream), "--print");
}

std::array<uint32_t, 3> parseWorkgroups(const std::string& text) {
  const std::vector<std::string> parts = splitAtCommas({text});
  if (parts.size() > 3) throw UsageError("--dispatch takes X[,Y[,Z]], not '{}'.", text);
  std::array<uint32_t, 3> workgroups = {1, 1, 1};
  for (size_t i = 0; i < parts.size(); ++i) {
    const uint64_t count = parseCount("--dispatch", parts[i]);
    if (count > UINT32_MAX) throw UsageError("--dispatch {} is more than any device allows. Use --each.", text);
    workgroups[i] = count;
  }
  return workgroups;
}

}  // namespace

void checkRunFlags(const RunOptions& options) {
  if (options.each.empty() == options.dispatch.empty()) {
    throw UsageError("Give either --dispatch X[,Y[,Z]] to run once, or --each VAR[,VAR...] to run for each element.");
  }
  if (options.each.empty() && (!options.windowStart.empty() || !options.windowSize.empty())) {
    throw UsageError("--window-start and --window-size need --each.");
  }
}

Request parseRequest(const RunOptions& options, const wgsl::EntryPoint& entry, std::array<uint32_t, 3> workgroupSize) {
  Request request = RequestParser(entry).parse(options);
  for (const VariableRequest& variable : request.variables) checkVariable(variable);
  checkFileRoles(options, request);

  if (!options.dispatch.empty()) {
    request.workgroups = parseWorkgroups(options.dispatch);
  } else if (workgroupSize[1] != 1 || workgroupSize[2] != 1) {
    throw UsageError("--each needs a workgroup of one dimension, and that of '{}' is {} by {} by {}. Use --dispatch.",
                     entry.name, workgroupSize[0], workgroupSize[1], workgroupSize[2]);
  }
  if (!options.windowSize.empty()) request.windowSize = parseCount("--window-size", options.windowSize);
  if (request.windowSize == 0u) throw UsageError("--window-size must be at least 1.");
  return request;
}

}  // namespace situ::cli
