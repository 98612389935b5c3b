// <situ/socket.h> with no device. The tests of fences and of processes send it a device's objects.
#include <gmock/gmock.h>

#include <thread>

#include "sharing/process.h"

namespace situ::test {
namespace {

using testing::HasSubstr;

constexpr size_t kPacketWords = 154;

// Wire format version 1 as little-endian words: a tag, initialised contents, no memory and no fence.
Words barePacket() {
  Words packet = {0x55544953, 0x4B434F53, 1, 1, 0x55667788, 0x11223344};
  packet.resize(kPacketWords);
  return packet;
}

Words packetWith(std::initializer_list<std::pair<size_t, uint32_t>> wordsByOffset) {
  Words packet = barePacket();
  for (const auto& [offset, word] : wordsByOffset) packet[offset / 4] = word;
  return packet;
}

class Socket : public testing::TestWithParam<int> {
 protected:
  SocketStatus send(const Message& message) const { return Send(sockets.far.Get(), message); }
  SocketStatus receive() { return Receive(sockets.near.Get(), &received); }

  // Sends any bytes, with `fdCount` copies of one descriptor.
  void sendRaw(const void* bytes, size_t size, size_t fdCount) const {
    const std::vector<int> fds(fdCount, memfd.Get());
    std::vector<char> control(CMSG_SPACE(sizeof(int) * fdCount));
    iovec data = {const_cast<void*>(bytes), size};
    msghdr header = {.msg_iov = &data, .msg_iovlen = 1};
    if (fdCount > 0) {
      header.msg_control = control.data();
      header.msg_controllen = control.size();
      *CMSG_FIRSTHDR(&header) = {CMSG_LEN(sizeof(int) * fdCount), SOL_SOCKET, SCM_RIGHTS};
      std::memcpy(CMSG_DATA(CMSG_FIRSTHDR(&header)), fds.data(), sizeof(int) * fdCount);
    }
    ASSERT_EQ(sendmsg(sockets.far.Get(), &header, 0), ssize_t(size));
  }

  // Also checks that the refusal changed nothing and kept no descriptor.
  std::string whyRefused(const Words& packet, size_t fdCount, int error = EPROTO) {
    const size_t descriptors = openDescriptorCount();
    received.tag = 99;
    sendRaw(packet.data(), packet.size() * 4, fdCount);
    const SocketStatus status = receive();
    EXPECT_EQ(status.error, error) << status.message;
    EXPECT_EQ(received.tag, 99);
    EXPECT_EQ(openDescriptorCount(), descriptors);
    return status.message;
  }

  Message everyField() const {
    Message message;
    message.tag = 0x1122334455667788;
    message.initialized = false;
    message.memory = {wgpu::SituSharedBufferMemoryType::OpaqueFD, UniqueFD(dup(memfd.Get())), 10, 11, 12, 13, true, 14};
    message.memory->deviceUUID.bytes[0] = 15;
    message.memory->driverUUID.bytes[12] = 16;
    message.fences.push_back({wgpu::SharedFenceType::SyncFD, {}, 1});
    message.AddFence(timeline.get(), (uint64_t{18} << 32) + 17);
    return message;
  }

  SocketPair sockets{GetParam()};
  const UniqueFD memfd = makeMemfd(4096);
  const Timeline timeline;
  Message received;
};

INSTANTIATE_TEST_SUITE_P(, Socket, testing::Values(SOCK_STREAM, SOCK_SEQPACKET),
                         [](const auto& type) { return type.param == SOCK_STREAM ? "Stream" : "Packets"; });

TEST_P(Socket, WritesWireFormatVersion1AndReadsItBack) {
  const Words expected = packetWith({{12, 0},
                                     {24, 2},
                                     {28, 3},
                                     {32, 10},
                                     {40, 11},
                                     {48, 12},
                                     {56, 13},
                                     {60, 1},
                                     {64, 14},
                                     {72, 15},
                                     {100, 16},
                                     {104, 2},
                                     {112, 1},
                                     {120, 0x530001},
                                     {124, 1},
                                     {128, 17},
                                     {132, 18}});
  const auto nextPacket = [&] {
    Words packet(kPacketWords + 1);
    packet.resize(recv(sockets.near.Get(), packet.data(), packet.size() * 4, 0) / 4);
    return packet;
  };
  ASSERT_TRUE(send(everyField()));
  EXPECT_EQ(nextPacket(), expected);

  ASSERT_TRUE(send(everyField()));
  ASSERT_TRUE(receive());
  EXPECT_TRUE(isSameFile(received.memory->fd.Get(), memfd.Get()));
  EXPECT_EQ(fcntl(received.memory->fd.Get(), F_GETFD), FD_CLOEXEC);
  EXPECT_EQ(received.fences.at(0).fd.Get(), -1);
  EXPECT_TRUE(isSameFile(received.fences.at(1).fd.Get(), timeline.fd()));
  ASSERT_TRUE(send(received));
  EXPECT_EQ(nextPacket(), expected);
}

TEST_P(Socket, KeepsQueuedMessagesApartAndLeaksNothing) {
  const size_t descriptors = openDescriptorCount();
  const uint64_t fenceCounts[] = {0, 1, 0, 0, Message::kMaxFences, 2};
  for (const uint64_t count : fenceCounts) {
    Message message;
    for (uint64_t value = 0; value < count; ++value) message.AddFence(timeline.get(), value);
    if (count > 0) message.SetMemory(memfd.Get(), 0, count);
    ASSERT_TRUE(send(message));
  }
  for (const uint64_t count : fenceCounts) {
    ASSERT_TRUE(receive());
    EXPECT_EQ(received.fences.size(), count);
    EXPECT_EQ(received.memory ? received.memory->size : 0, count);
  }
  received = {};
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

TEST_P(Socket, TakesDescriptorsFromBesideCredentials) {
  const int on = 1;
  ASSERT_EQ(setsockopt(sockets.near.Get(), SOL_SOCKET, SO_PASSCRED, &on, sizeof on), 0);
  ASSERT_TRUE(send(everyField()));
  ASSERT_TRUE(receive());
  EXPECT_TRUE(isSameFile(received.memory->fd.Get(), memfd.Get()));
}

TEST_P(Socket, AMessageInPiecesIsWholeOnlyOnAStream) {
  const Words packet = packetWith({{28, 1}, {40, 4096}});
  sendRaw(packet.data(), 4, 1);
  std::thread rest([&] { sendRaw(packet.data() + 1, packet.size() * 4 - 4, 0); });
  const SocketStatus status = receive();
  rest.join();
  EXPECT_EQ(status.error, GetParam() == SOCK_STREAM ? 0 : EPROTO) << status.message;
  EXPECT_EQ(received.memory.has_value(), GetParam() == SOCK_STREAM);
}

TEST_P(Socket, APeerThatIsGoneIsAnErrorAndNoSignal) {
  const Words packet = barePacket();
  if (GetParam() == SOCK_STREAM) sendRaw(packet.data(), 100, 1);
  sockets.far = {};
  const size_t descriptors = openDescriptorCount();
  EXPECT_EQ(receive().error, EPIPE);
  const SocketStatus status = Send(sockets.near.Get(), everyField());
  EXPECT_EQ(status.error, EPIPE);
  EXPECT_THAT(status.message, HasSubstr("peer has closed"));
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

TEST_P(Socket, OneThatDoesNotBlockSaysSoAndLosesNothing) {
  for (const UniqueFD* end : {&sockets.near, &sockets.far}) ASSERT_EQ(fcntl(end->Get(), F_SETFL, O_NONBLOCK), 0);
  Message message;
  SocketStatus status;
  while ((status = send(message))) ++message.tag;
  EXPECT_EQ(status.error, EAGAIN);
  for (uint64_t tag = 0; tag < message.tag; ++tag) {
    ASSERT_TRUE(receive());
    ASSERT_EQ(received.tag, tag);
  }
  EXPECT_EQ(receive().error, EAGAIN);
}

TEST_P(Socket, NamesADescriptorThatIsNoSocket) {
  EXPECT_EQ(Send(closedDescriptor(), {}).error, EBADF);
  EXPECT_EQ(Receive(closedDescriptor(), &received).error, EBADF);
  EXPECT_EQ(Send(memfd.Get(), {}).error, ENOTSOCK);
  EXPECT_EQ(Receive(memfd.Get(), &received).error, ENOTSOCK);
}

TEST_P(Socket, SendsNothingOfABadMessage) {
  const auto whyUnsent = [&](const std::function<void(Message&)>& spoil) {
    Message message;
    spoil(message);
    return send(message).message;
  };
  EXPECT_THAT(whyUnsent([](Message& m) { m.SetMemory(closedDescriptor(), 0, 4); }), HasSubstr("Bad file descriptor"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.SetMemory(wgpu::SharedBufferMemory()); }), HasSubstr("invalid"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.memory.emplace(); }), HasSubstr("no descriptor"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.AddFence(wgpu::SharedFence(), 1); }), HasSubstr("invalid"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.AddFence(SituTimeline{}, 1); }), HasSubstr("Descriptor -1"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.fences.emplace_back(); }), HasSubstr("no descriptor"));
  EXPECT_THAT(whyUnsent([](Message& m) { m.fences.resize(33); }), HasSubstr("at most 32"));
  char byte = 0;
  EXPECT_EQ(recv(sockets.near.Get(), &byte, 1, MSG_DONTWAIT), -1);
}

TEST_P(Socket, RefusesWhatIsNoMessageAndClosesItsDescriptors) {
  EXPECT_THAT(whyRefused(pattern(kPacketWords), 2), HasSubstr("not sent by situ::Send"));
  EXPECT_THAT(whyRefused({0x55544953, 0x4B434F53, 2}, 1), HasSubstr("version 2"));
  EXPECT_THAT(whyRefused(packetWith({{24, 33}}), 1), HasSubstr("more than 32 fences"));
  EXPECT_THAT(whyRefused(barePacket(), 3), HasSubstr("names 0 descriptors and brought 3"));
  EXPECT_THAT(whyRefused(packetWith({{28, 1}}), 0), HasSubstr("names 1 descriptors and brought 0"));
  EXPECT_THAT(whyRefused(packetWith({{28, 2}}), 1), HasSubstr("unknown kind"));
  EXPECT_THAT(whyRefused(packetWith({{24, 1}, {104, 4}, {108, 1}}), 1), HasSubstr("known kind"));
  EXPECT_THAT(whyRefused(packetWith({{24, 1}, {104, 0x530001}}), 0), HasSubstr("known kind"));
  EXPECT_THAT(whyRefused(barePacket(), 250, EMFILE), HasSubstr("no room"));
  if (GetParam() == SOCK_SEQPACKET) {
    Words tooLong = barePacket();
    tooLong.push_back(0);
    EXPECT_THAT(whyRefused(tooLong, 1), HasSubstr("wrong length"));
  }
  ASSERT_TRUE(send(everyField()));
  EXPECT_TRUE(receive());
}

TEST_P(Socket, SaysWhenThereIsNoRoomForTheDescriptors) {
  ASSERT_TRUE(send(everyField()));
  const size_t descriptors = openDescriptorCount();
  {
    const DescriptorShortage shortage(1);
    EXPECT_EQ(receive().error, EMFILE);
  }
  EXPECT_EQ(openDescriptorCount(), descriptors);
}

}  // namespace
}  // namespace situ::test
