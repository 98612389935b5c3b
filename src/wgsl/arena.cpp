#include "wgsl/arena.h"

#include <algorithm>

namespace situ::wgsl {

Arena::~Arena() {
  while (last_) operator delete(std::exchange(last_, last_->previous));
}

void Arena::grow(size_t size) {
  constexpr size_t kLargestChunk = size_t{1} << 20;
  const size_t capacity = std::max(size, chunkSize_);
  last_ = new (operator new(sizeof(Chunk) + capacity)) Chunk{last_};
  next_ = reinterpret_cast<char*>(last_ + 1);
  end_ = next_ + capacity;
  chunkSize_ = std::min(chunkSize_ * 2, kLargestChunk);
}

}  // namespace situ::wgsl
