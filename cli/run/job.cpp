#include "run/job.h"

#include <strings.h>

#include <algorithm>

#include "failure.h"
#include "npy/match.h"

namespace situ::cli {
namespace {

constexpr uint64_t kMaxVariableBytes = uint64_t{1} << 60;
constexpr uint64_t kMaxScratchInMemory = 32 << 20;

bool hasExtension(const std::string& path, const char* extension) {
  const size_t dot = path.rfind('.');
  return dot != std::string::npos && strcasecmp(path.c_str() + dot, extension) == 0;
}

void measureNpy(Variable& variable, const std::string& start) {
  const InputFile& input = *variable.input;
  try {
    const npy::Header header = npy::parseHeader(start, input.size());
    variable.axes = npy::elementAxes(header.array, variable.request.elements);
    variable.array = header.array;
    variable.offset += header.dataOffset;
    variable.storedBytes -= header.dataOffset;
    variable.count = npy::product(*variable.axes);
  } catch (const Failure& failure) {
    throw Failure("{} {}", input.name(), failure.what());
  }
}

void measureRaw(Variable& variable) {
  const VariableRequest& request = variable.request;
  const Elements& elements = request.elements;
  const std::string& file = variable.input->name();
  const uint64_t size = variable.storedBytes;
  if (elements.fixedCount) {
    variable.count = *elements.fixedCount;
    if (size == variable.bytes() || (size < variable.bytes() && request.isPadded)) return;
    throw Failure("{} has {} bytes, but '{}' is {}, which takes {}. {}", file, size, request.name, elements.whole->name,
                  variable.bytes(),
                  size < variable.bytes() ? fmt::format("Add --pad {} to fill the rest with zeros.", request.name)
                                          : "Check the file and the type.");
  }
  if (size < elements.prefix) {
    throw Failure("{} has {} bytes, but the members of {} before its array take {}. Check the file and the type.", file,
                  size, elements.whole->name, elements.prefix);
  }
  variable.count = (size - elements.prefix) / elements.stride;
  if (size == variable.bytes()) return;
  if (request.isPadded) {
    ++variable.count;
  } else if (!request.count) {
    throw Failure(
        "{0} has {1} bytes, which is not a whole number of elements: each {2} of '{3}' takes {4}. Add --pad {3} to "
        "fill the last one with zeros, or --count {3}={5} to leave it out.",
        file, size, elements.element->name, request.name, elements.stride, variable.count);
  }
}

void openInput(Variable& variable) {
  const VariableRequest& request = variable.request;
  const InputFile& input = variable.input.emplace(
      request.inputPath, request.inPlace ? InputFile::Access::ReadWrite : InputFile::Access::Read);
  variable.offset = input.offset();
  variable.storedBytes = input.size();

  const auto start = [&](uint64_t most) { return input.file().readAt(input.offset(), std::min(input.size(), most)); };
  if (!request.format && hasExtension(request.inputPath, ".npz")) {
    throw Failure("{} is a .npz archive. Unzip it, and name one of its .npy files.", input.name());
  }
  const bool isNpy = request.format
                         ? request.format == Format::Npy
                         : hasExtension(request.inputPath, ".npy") || start(npy::kMagic.size()) == npy::kMagic;
  if (isNpy) {
    measureNpy(variable, start(npy::kMaxHeaderBytes));
  } else {
    measureRaw(variable);
  }

  if (!request.count || request.count == variable.count) return;
  if (*request.count > variable.count) {
    throw Failure("--count {}={} is more than the {} elements in {}.", request.name, *request.count, variable.count,
                  input.name());
  }
  variable.count = *request.count;
  variable.storedBytes = variable.bytes();
  variable.array.reset();
  variable.axes.reset();
}

bool hasOwnLength(const Variable& variable) {
  return variable.input || variable.request.count || variable.request.elements.fixedCount;
}

// Gives all the arrays in --each one length, and outputs the shape of an input.
uint64_t matchWindowedLengths(std::vector<Variable>& variables) {
  const Variable* first = nullptr;
  std::optional<npy::Shape> axes;
  for (const Variable& variable : variables) {
    if (!variable.request.isWindowed || !hasOwnLength(variable)) continue;
    if (!first) first = &variable;
    if (!axes) axes = variable.axes;
    if (variable.count != first->count) {
      throw Failure("The arrays in --each must be of one length, but '{}' has {} elements and '{}' has {}.",
                    first->request.name, first->count, variable.request.name, variable.count);
    }
  }
  if (!first) throw UsageError("No array in --each has a length. Give one of them --in VAR=FILE or --count VAR=N.");
  for (Variable& variable : variables) {
    if (!variable.request.isWindowed) continue;
    variable.count = first->count;
    if (!variable.axes) variable.axes = axes;
  }
  return first->count;
}

void checkLength(const Variable& variable, const Job& job) {
  const VariableRequest& request = variable.request;
  if (variable.count > kMaxVariableBytes / request.elements.stride) {
    throw UsageError("{} elements of '{}' are more than any file holds.", variable.count, request.name);
  }
  if (request.isWindowStart && request.elements.stride == 4 && job.eachCount > uint64_t{UINT32_MAX} + 1) {
    throw UsageError("The arrays have {} elements, more than a u32 can count. Declare '{}' as a vec2u (low, high).",
                     job.eachCount, request.name);
  }
  const bool kernelRuns = job.request.workgroups || job.eachCount > 0;
  if (!kernelRuns || !request.resource || variable.bytes() >= request.resource->type->size) return;
  if (variable.count == 0) {
    throw Failure("The array in '{}' is empty, and WebGPU cannot bind an empty array. Only --each takes one.",
                  request.name);
  }
  throw Failure("'{}' has {} bytes, and WebGPU binds no fewer than {} for {}.", request.name, variable.bytes(),
                request.resource->type->size, request.resource->type->name);
}

std::string outputHeader(const Variable& variable) {
  const VariableRequest& request = variable.request;
  if (request.format ? request.format == Format::Raw : !hasExtension(request.outputPath, ".npy")) return {};
  if (variable.array) return npy::writeHeader(*variable.array);
  return npy::writeHeader(npy::arrayFor(request.elements, variable.axes.value_or(npy::Shape{variable.count})));
}

// Makes the file that the kernel writes to, which starts as a copy of the input if there is one.
void createResultFile(Variable& variable, Job& job) {
  const VariableRequest& request = variable.request;
  std::string header;
  if (!request.outputPath.empty()) {
    if (!request.format && hasExtension(request.outputPath, ".npz")) {
      throw UsageError("{} would be a .npz archive, which situ does not write. Name a .npy file.", request.outputPath);
    }
    variable.output = std::make_unique<OutputFile>(request.outputPath);
    header = outputHeader(variable);
    if (variable.output->isStream()) job.copiedBytes += variable.bytes();
  } else {
    const std::string purpose = fmt::format("the values of '{}'", request.name);
    variable.scratch = variable.bytes() <= kMaxScratchInMemory ? File::inMemory(purpose) : File::scratch(purpose);
  }
  const File& file = *variable.file();
  file.reserve(header.size() + variable.bytes());
  file.writeAt(0, header);
  if (variable.input) {
    variable.input->file().copyTo(file, variable.offset, header.size(), variable.storedBytes);
    job.copiedBytes += variable.storedBytes;
  }
  variable.offset = header.size();
  variable.storedBytes = variable.bytes();
}

}  // namespace

Job::Job(const Request& request) : request(request) {
  variables.reserve(request.variables.size());
  for (const VariableRequest& wanted : request.variables) {
    Variable& variable = variables.emplace_back(wanted);
    if (wanted.inputPath.empty()) {
      variable.count = wanted.count.value_or(wanted.elements.fixedCount.value_or(0));
      continue;
    }
    openInput(variable);
    readBytes += variable.storedBytes;
    copiedBytes += variable.input->copiedBytes();
  }
  if (!request.workgroups) eachCount = matchWindowedLengths(variables);
  for (const Variable& variable : variables) checkLength(variable, *this);

  for (Variable& variable : variables) {
    const VariableRequest& wanted = variable.request;
    const bool resultIsWanted = !wanted.outputPath.empty() || (wanted.isPrinted && wanted.isWritable());
    if (resultIsWanted && !wanted.inPlace) createResultFile(variable, *this);
    if (variable.keepsWrites()) writtenBytes += variable.storedBytes;
  }
}

}  // namespace situ::cli
