// Picks the loops that lavapipe must not unroll.
// It writes each indexed access to a buffer or to workgroup memory as a loop over the lanes, and its time to compile
// grows with the square of their number. Nested loops that unroll to a thousand accesses take it over half a minute.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

namespace situ::spirv {

class Unrolling {
 public:
  struct Tally {
    uint64_t accesses = 0;  // As many as there are once the loops inside are unrolled.
    bool indexesOwnVariable = false;
  };

  // For an index that is known only at run time.
  void noteIndex(bool isIntoOwnVariable) {
    open_.accesses += isIntoOwnVariable ? 0 : 1;
    open_.indexesOwnVariable |= isIntoOwnVariable;
  }

  Tally beginLoop() { return std::exchange(open_, {}); }

  // Takes what beginLoop gave, and says whether the loop is to stay rolled.
  bool endLoop(Tally outside, uint32_t maxTurns) {
    uint64_t unrolled = open_.accesses * std::min(maxTurns, kMostTurnsUnrolled);
    bool staysRolled = unrolled > (open_.indexesOwnVariable ? kMaxAccessesForRegisters : kMaxAccesses);
    open_.accesses = outside.accesses + (staysRolled ? open_.accesses : unrolled);
    open_.indexesOwnVariable |= outside.indexesOwnVariable;
    return staysRolled;
  }

 private:
  static constexpr uint32_t kMostTurnsUnrolled = 32;  // The driver's own limit.
  static constexpr uint64_t kMaxAccesses = 64;
  // Unrolling gains more when it makes the indices of an invocation's own array constant, which keeps that in
  // registers.
  static constexpr uint64_t kMaxAccessesForRegisters = 128;

  Tally open_;
};

}  // namespace situ::spirv
