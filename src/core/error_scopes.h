// A device's stacks of error scopes, one for each thread.
#pragma once

#include <webgpu/webgpu.h>

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace situ::core {

class ErrorScopes {
 public:
  struct Scope {
    WGPUErrorType catches;
    WGPUErrorType caught = WGPUErrorType_NoError;
    std::string message;
  };

  void push(WGPUErrorType catches);
  std::optional<Scope> pop();

  // False if no scope of this thread takes such errors.
  bool capture(WGPUErrorType type, const std::string& message);

 private:
  std::mutex mutex_;
  std::map<uint64_t, std::vector<Scope>> stacks_;
};

}  // namespace situ::core
