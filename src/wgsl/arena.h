// Memory that is handed out by moving a pointer and freed all at once.
#pragma once

#include <cstddef>
#include <cstring>
#include <memory>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

namespace situ::wgsl {

class Arena {
 public:
  explicit Arena(size_t firstChunk = 4096) : chunkSize_(firstChunk) {}
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  void* allocate(size_t size) {
    size = (size + kAlign - 1) & ~(kAlign - 1);
    if (size > static_cast<size_t>(end_ - next_)) grow(size);
    return std::exchange(next_, next_ + size);
  }

  template <typename T>
  T* make(const T& value = T{}) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= kAlign);
    return new (allocate(sizeof(T))) T(value);
  }

  template <typename T>
  std::span<T> array(size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= kAlign);
    T* items = static_cast<T*>(allocate(count * sizeof(T)));  // NOLINT(bugprone-sizeof-expression)
    std::uninitialized_value_construct_n(items, count);
    return {items, count};
  }

  template <typename T>
  std::span<std::remove_const_t<T>> copy(std::span<T> items) {
    auto* copies = static_cast<std::remove_const_t<T>*>(allocate(items.size_bytes()));
    std::uninitialized_copy(items.begin(), items.end(), copies);
    return {copies, items.size()};
  }

 private:
  static constexpr size_t kAlign = 8;
  struct Chunk {
    Chunk* previous;
  };

  void grow(size_t size);

  Chunk* last_ = nullptr;
  char* next_ = nullptr;
  char* end_ = nullptr;
  size_t chunkSize_;
};

}  // namespace situ::wgsl
