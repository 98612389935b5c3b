// Catches one file in two roles that would harm each other, under whatever names.
#pragma once

#include <string>
#include <vector>

namespace situ::cli {

class FileRoles {
 public:
  // A role is the words of the command line, such as "--in x".
  void addReader(const std::string& path, std::string role) { add(path, std::move(role), false); }
  void addWriter(const std::string& path, std::string role) { add(path, std::move(role), true); }

 private:
  struct Use {
    std::string identity;
    std::string role;
    bool writes;
  };

  void add(const std::string& path, std::string role, bool writes);

  std::vector<Use> uses_;
};

}  // namespace situ::cli
