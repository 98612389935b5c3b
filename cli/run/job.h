// A run's variables with their files open and their sizes known. Making one needs no device.
#pragma once

#include <memory>

#include "files/input_file.h"
#include "files/output_file.h"
#include "npy/header.h"
#include "run/request.h"

namespace situ::cli {

struct Variable {
  explicit Variable(const VariableRequest& request) : request(request) {}

  uint64_t bytes() const { return request.elements.bytes(count); }
  // Where the values lie during and after the run. Null for zeros that nobody will look at.
  const File* file() const { return output ? &output->file() : scratch ? &scratch : input ? &input->file() : nullptr; }
  // Otherwise the kernel's writes must not reach file().
  bool keepsWrites() const { return output || scratch || request.inPlace; }

  const VariableRequest& request;
  uint64_t count = 0;
  // The values' range in file(). With --pad it may be shorter than bytes().
  uint64_t offset = 0;
  uint64_t storedBytes = 0;

  std::optional<InputFile> input;
  std::unique_ptr<OutputFile> output;
  File scratch;  // For writes that are only printed.

  // An input's .npy array, and the axes of its elements. They carry over to outputs.
  std::optional<npy::Array> array;
  std::optional<npy::Shape> axes;
};

struct Job {
  explicit Job(const Request& request);

  const Request& request;
  std::vector<Variable> variables;
  // The length of the arrays in --each.
  uint64_t eachCount = 0;
  uint64_t readBytes = 0;
  uint64_t writtenBytes = 0;
  // Between files and streams. The device's copies are not counted here.
  uint64_t copiedBytes = 0;
};

}  // namespace situ::cli
