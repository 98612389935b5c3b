// For tests that run one small kernel and compare the words it leaves.
#pragma once

#include <bit>

#include "pattern.h"
#include "support/device.h"

namespace situ::test {

// What a buffer holds where nothing has written.
constexpr uint32_t kUntouched = 0xabababab;

inline uint32_t floatBits(float value) { return std::bit_cast<uint32_t>(value); }

class KernelTest : public DeviceTest {
 protected:
  bool hasF16() const { return device.HasFeature(wgpu::FeatureName::ShaderF16); }

  // Runs `body` in one invocation and gives the values it passed to `put(value: u32)`. There, `one` is 1 and known
  // only at run time. The buffers are bound from binding 1.
  Words valuesPut(const std::string& declarations, const std::string& body, std::vector<Binding> buffers = {}) const {
    constexpr size_t kCapacity = 256;
    wgpu::Buffer log = createBuffer(Words(kCapacity + 1));
    buffers.insert(buffers.begin(), log);
    run(fill(R"($0
      struct Log { count: u32, values: array<u32> }
      @group(0) @binding(0) var<storage, read_write> journal: Log;
      var<private> one: u32;
      fn put(value: u32) -> u32 { journal.values[journal.count] = value; journal.count++; return value; }
      @compute @workgroup_size(1) fn main() { one = journal.count + 1; $1 })",
             {declarations, body}),
        buffers);
    Words words = read(log);
    return {words.begin() + 1, words.begin() + 1 + std::min<size_t>(words[0], kCapacity)};
  }
};

}  // namespace situ::test
