// The experiments of `situ doctor`. Each makes its own devices, so that it can run alone in a process.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace situ::cli {

// What a probe saw when nothing was wrong. Otherwise it throws a Failure.
struct Finding {
  enum class Result { Works, Refused, Absent };
  // Measured, not taken from Situ's word: whether a kernel saw a change to the memory that Situ was not told of.
  enum class Copy { NotMeasured, No, Yes };

  Result result = Result::Works;
  Copy copy = Copy::NotMeasured;
  std::string note;
};

struct Probe {
  std::string name;
  std::function<Finding()> run;
};

std::vector<Probe> importProbes();
std::vector<Probe> sharingProbes();

}  // namespace situ::cli
