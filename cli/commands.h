// The subcommands. Each throws a Failure or a UsageError, or gives the exit code.
#pragma once

#include <string>
#include <vector>

namespace situ::cli {

struct KernelOptions {
  std::string path;
  std::string entry;
  std::vector<std::string> overrides;  // NAME=VALUE
};

// Values are as they were typed.
struct RunOptions {
  KernelOptions kernel;
  std::vector<std::string> inputs;
  std::vector<std::string> inouts;
  std::vector<std::string> outputs;
  std::vector<std::string> printed;
  std::vector<std::string> counts;
  std::vector<std::string> formats;
  std::vector<std::string> padded;
  std::vector<std::string> each;
  std::string dispatch;
  std::string windowStart;
  std::string windowSize;
  bool quiet = false;
};

int infoCommand(bool json);
int checkCommand(const std::vector<std::string>& paths);
int compileCommand(const KernelOptions& options, const std::string& outputPath);
int runCommand(const RunOptions& options);
int doctorCommand();

}  // namespace situ::cli
