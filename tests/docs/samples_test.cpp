// Runs the C++ samples of the README and the manual, as they stand there.
#include <situ/file.h>
#include <situ/socket.h>

#include <filesystem>

#include "support/device.h"

namespace situ::test {
namespace {

class Samples : public DeviceTest {
 protected:
  Samples() { std::filesystem::current_path(folder_.path()); }
  ~Samples() override { std::filesystem::current_path(before_); }

  static void fail(const std::string& message) { throw std::runtime_error(message); }

  // Gives the other end of the socket that the sample sends through.
  UniqueFD runSender() const {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) fail("There is no socket.");
    const UniqueFD own(ends[0]);
    const int socket = own.Get();
#include "sharing_1.inc"
    return UniqueFD(ends[1]);
  }

 private:
  const std::filesystem::path before_ = std::filesystem::current_path();
  const TempFolder folder_;
};

TEST_F(Samples, BufferOverAFile) {
  writeFile("weights.bin", std::string("\1\0\0\0\2\0\0\0", 8));
#include "README_1.inc"
  const wgpu::Buffer result = createBuffer(8);
  run(kCopyKernel, {weights, result}, 2);
  EXPECT_WORDS(read(result), {1, 2});
}

TEST_F(Samples, WritingToAFile) {
  writeFile("data.bin", "old.kept");
#include "memory_1.inc"
  EXPECT_EQ(readFile("data.bin"), std::string("\52\0\0\0kept", 8));
}

TEST_F(Samples, HostPointer) {
#include "memory_2.inc"
  run(kIncrementKernel, {buffer});
  finish();
  EXPECT_EQ(*static_cast<uint32_t*>(pages), 1u);
}

TEST_F(Samples, ReceivingOnADevice) {
  const UniqueFD end = runSender();
  const int socket = end.Get();
  const TestDevice receiver = create();
  const wgpu::Device& device = receiver.device;
#include "sharing_2.inc"
  EXPECT_WORDS(receiver.read(buffer, 0, 8), {42, 0});
}

TEST_F(Samples, ReceivingWithNoDevice) {
  const UniqueFD end = runSender();
  const int socket = end.Get();
#include "sharing_3.inc"
  ASSERT_NE(bytes, MAP_FAILED);
  EXPECT_EQ(*static_cast<uint32_t*>(bytes), 42u);
}

}  // namespace
}  // namespace situ::test
