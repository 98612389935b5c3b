#include "os/files.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "os/descriptor.h"

namespace situ::os {

Result<std::vector<std::byte>> readFile(const std::string& path) {
  const Fd fd(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  if (!fd) return systemError("Cannot open the file");
  TRY_ASSIGN(const FileInfo info, inspect(fd.get()));
  INVALID_IF(!info.holdsBytes(), "{} is {}.", path, describe(info.kind));
  std::vector<std::byte> bytes(info.size);
  TRY(readAt(fd.get(), 0, bytes));
  return bytes;
}

Result<> replaceFile(const std::string& path, std::span<const std::byte> bytes) {
  for (size_t slash = path.find('/', 1); slash != std::string::npos; slash = path.find('/', slash + 1)) {
    mkdir(path.substr(0, slash).c_str(), 0700);
  }
  std::string temporary = path + ".XXXXXX";
  const Fd fd(mkostemp(temporary.data(), O_CLOEXEC));
  if (!fd) return systemError("Cannot create the file");
  Result<> result = writeAt(fd.get(), 0, bytes);
  if (result && std::rename(temporary.c_str(), path.c_str()) != 0) result = systemError("Cannot rename the file");
  if (!result) unlink(temporary.c_str());
  return result;
}

Result<void*> loadSymbol(const char* library, const char* symbol) {
  void* handle = dlopen(library, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
  FAIL_IF(!handle, Internal, "{}", dlerror());
  void* address = dlsym(handle, symbol);
  FAIL_IF(!address, Internal, "{} has no {}", library, symbol);
  return address;
}

}  // namespace situ::os
