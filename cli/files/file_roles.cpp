#include "files/file_roles.h"

#include <unistd.h>

#include <filesystem>

#include "failure.h"
#include "files/output_file.h"

namespace situ::cli {
namespace {

// Equal for two names of one file, even one that is yet to be made. Empty if any number of roles can share it.
std::string identityOf(const std::string& path, bool writes) {
  struct stat status {};
  const bool isStandard = path == kStandardStream;
  if (isStandard ? fstat(writes ? STDOUT_FILENO : STDIN_FILENO, &status) == 0 : stat(path.c_str(), &status) == 0) {
    if (S_ISREG(status.st_mode)) return fmt::format("file {} {}", status.st_dev, status.st_ino);
    if (S_ISCHR(status.st_mode) && !isStandard) return {};
    // A terminal or a socket can be both standard input and standard output.
    return fmt::format("stream {} {} {}", status.st_dev, status.st_ino, writes);
  }
  if (!writes) return {};
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(followLinks(path), ignored), ignored);
}

}  // namespace

void FileRoles::add(const std::string& path, std::string role, bool writes) {
  Use use{identityOf(path, writes), std::move(role), writes};
  if (use.identity.empty()) return;
  for (const Use& other : uses_) {
    if (other.identity != use.identity) continue;
    if (use.identity.starts_with("stream")) {
      throw UsageError("{} and {} use the same stream, which can serve only one. Give the other a file.", other.role,
                       use.role);
    }
    if (use.writes || other.writes) {
      throw UsageError("{} and {} are the same file, {}. Write to another file{}.", other.role, use.role, path,
                       other.role.starts_with("--in ") ? ", or change this one in place with --inout alone" : "");
    }
  }
  uses_.push_back(std::move(use));
}

}  // namespace situ::cli
