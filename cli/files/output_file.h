// A file that appears only once it is complete. Until then it has no name, so nothing is left if the process dies.
#pragma once

#include <span>

#include "files/file.h"

namespace situ::cli {

class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  // A regular file, at first empty.
  const File& file() const { return file_; }
  // A pipe or a device, which gets a copy of file().
  bool isStream() const { return target_.empty(); }

  // Does all that is likely to fail for every file, before it replaces the first.
  static void commit(std::span<OutputFile* const> outputs);

 private:
  void createBesideTarget();
  void prepare();
  void replaceTarget();

  std::string path_;
  std::string target_;      // path_, after any symbolic links.
  std::string hiddenPath_;  // The name that file_ has for now, if any.
  File file_;
};

// The path that writing to `path` reaches, whether or not it exists. Empty for a descriptor's name, such as /dev/fd/3.
std::string followLinks(const std::string& path);

}  // namespace situ::cli
