// Data to read, as a range of a regular file. What arrives through a pipe is first saved in a temporary file.
#pragma once

#include "files/file.h"

namespace situ::cli {

class InputFile {
 public:
  enum class Access { Read, ReadWrite };

  InputFile(const std::string& path, Access access);

  const File& file() const { return file_; }
  const std::string& name() const { return name_; }
  // Standard input need not be at the start of its file.
  uint64_t offset() const { return offset_; }
  uint64_t size() const { return opened_.st_size - offset_; }
  uint64_t copiedBytes() const { return isCopy_ ? size() : 0; }

  // Both compare with the file as it was when it was opened.
  void requireNotShrunk() const;
  bool wasModified() const;

 private:
  File file_;
  std::string name_;
  struct stat opened_ {};
  uint64_t offset_ = 0;
  bool isCopy_ = false;
};

}  // namespace situ::cli
