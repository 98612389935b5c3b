// Mappings that Situ owns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "base/result.h"

namespace situ::os {

uint64_t pageSize();

class Mapping {
 public:
  // Zeroed private pages: huge ones where the size allows, since page faults are most of a first write's cost.
  static Result<Mapping> anonymous(uint64_t size);
  // A shared mapping. The offset is a multiple of the page size.
  static Result<Mapping> ofFile(int fd, uint64_t offset, uint64_t size, bool writable);

  Mapping() = default;
  Mapping(Mapping&& other) noexcept : data_(std::exchange(other.data_, nullptr)), size_(other.size_) {}
  Mapping& operator=(Mapping other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Mapping();

  std::byte* data() const { return data_; }
  uint64_t size() const { return size_; }  // Whole pages.

  // Keeps the pages mapped for good.
  void leak() { data_ = nullptr; }

 private:
  Mapping(void* data, uint64_t size) : data_(static_cast<std::byte*>(data)), size_(size) {}

  std::byte* data_ = nullptr;
  uint64_t size_ = 0;
};

// Keeps the pages in memory until they are unmapped.
Result<> lockPages(const void* data, uint64_t size);

}  // namespace situ::os
