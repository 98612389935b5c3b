// Sends shared memory and fences over a connected Unix socket (SOCK_STREAM or SOCK_SEQPACKET). Header only, C++17.
//
//   situ::Message out;                              situ::Message in;
//   out.SetMemory(memory);                          situ::Receive(socket, &in);
//   out.SetAccess(endAccessState);                  auto memory = situ::ImportMemory(device, *in.memory);
//   situ::Send(socket, out);                        situ::BeginAccess(device, memory, memory.CreateBuffer(), in);
//
// A Message is plain data that owns its descriptors, so a process with no device can use it too. docs/sharing.md
// gives the wire format.
#ifndef SITU_SOCKET_H_
#define SITU_SOCKET_H_

#include <fcntl.h>
#include <situ/timeline.h>
#include <sys/socket.h>
#include <unistd.h>
#include <webgpu/webgpu_cpp.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace situ {

// Closes a descriptor when it goes out of scope.
class UniqueFD {
 public:
  UniqueFD() = default;
  explicit UniqueFD(int fd) : fd_(fd) {}
  UniqueFD(UniqueFD&& other) noexcept : fd_(other.Release()) {}
  UniqueFD& operator=(UniqueFD other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~UniqueFD() {
    if (fd_ >= 0) close(fd_);
  }

  int Get() const { return fd_; }
  int Release() { return std::exchange(fd_, -1); }

 private:
  int fd_ = -1;
};

// True on success. `error` is an errno value: EPIPE when the peer is gone, EPROTO when what came is no message, EAGAIN
// when the socket does not block or has timed out.
struct [[nodiscard]] SocketStatus {
  int error = 0;
  std::string message;

  explicit operator bool() const { return error == 0; }
};

// The fields are those of wgpu::SituSharedBufferMemoryExportInfo.
struct MemoryHandle {
  wgpu::SituSharedBufferMemoryType type = wgpu::SituSharedBufferMemoryType::HostFD;
  UniqueFD fd;
  uint64_t offset = 0;
  uint64_t size = 0;
  uint64_t allocationSize = 0;
  uint32_t memoryTypeIndex = 0;
  bool dedicated = false;
  uint32_t vkBufferUsage = 0;
  wgpu::SituUUID deviceUUID = {};
  wgpu::SituUUID driverUUID = {};
};

struct FenceHandle {
  wgpu::SharedFenceType type = wgpu::SharedFenceType::SituHostTimeline;
  UniqueFD fd;  // -1 only for a sync fd that is already signalled
  uint64_t value = 0;
};

// The setters duplicate descriptors. If one cannot, Send reports it and sends nothing.
class Message {
 public:
  static constexpr size_t kMaxFences = 32;

  uint64_t tag = 0;  // the application's own: a slot of a ring, a length, a frame number
  bool initialized = true;
  std::optional<MemoryHandle> memory;
  std::vector<FenceHandle> fences;

  void SetMemory(const wgpu::SharedBufferMemory& source) {
    memoryStatus_ = {};
    wgpu::SituSharedBufferMemoryExportInfo info;
    if (!source || source.SituExportInfo(&info) != wgpu::Status::Success) {
      memoryStatus_ = {EINVAL, "The memory cannot be sent: it is invalid, or has no descriptor."};
      return;
    }
    memory = MemoryHandle{info.type,
                          Duplicate(info.fd, &memoryStatus_),
                          info.offset,
                          info.size,
                          info.allocationSize,
                          info.memoryTypeIndex,
                          bool(info.dedicated),
                          info.vkBufferUsage,
                          info.deviceUUID,
                          info.driverUUID};
  }

  // A range of a memfd, of POSIX shared memory or of a file.
  void SetMemory(int fd, uint64_t offset, uint64_t size) {
    memoryStatus_ = {};
    memory.emplace();
    memory->fd = Duplicate(fd, &memoryStatus_);
    memory->offset = offset;
    memory->size = size;
  }

  void AddFence(const wgpu::SharedFence& fence, uint64_t value) {
    wgpu::SharedFenceExportInfo info;
    info.type = {};
    if (fence) fence.ExportInfo(&info);
    if (info.type == wgpu::SharedFenceType::SituHostTimeline) {
      AddExported<wgpu::SituSharedFenceHostTimelineExportInfo>(fence, value);
    } else if (info.type == wgpu::SharedFenceType::SyncFD) {
      AddExported<wgpu::SharedFenceSyncFDExportInfo>(fence, value);
    } else if (info.type == wgpu::SharedFenceType::VkSemaphoreOpaqueFD) {
      AddExported<wgpu::SharedFenceVkSemaphoreOpaqueFDExportInfo>(fence, value);
    } else {
      fenceStatus_ = {EINVAL, "The fence cannot be sent: it is invalid."};
    }
  }

  void AddFence(SituTimeline timeline, uint64_t value) {
    fences.push_back(
        {wgpu::SharedFenceType::SituHostTimeline, Duplicate(situTimelineGetFD(timeline), &fenceStatus_), value});
  }

  // Replaces `fences` and `initialized` by what EndAccess gave.
  void SetAccess(const wgpu::SharedBufferMemoryEndAccessState& state) {
    initialized = state.initialized;
    fences.clear();
    fenceStatus_ = {};
    for (size_t i = 0; i < state.fenceCount; ++i) AddFence(state.fences[i], state.signaledValues[i]);
  }

 private:
  friend SocketStatus Send(int socket, const Message& message);
  friend wgpu::Status EndAccess(const wgpu::SharedBufferMemory& memory, const wgpu::Buffer& buffer, Message* message);

  static UniqueFD Duplicate(int fd, SocketStatus* status) {
    UniqueFD copy(fcntl(fd, F_DUPFD_CLOEXEC, 0));
    if (const int error = errno; copy.Get() < 0) {
      *status = {error, "Descriptor " + std::to_string(fd) + " cannot be sent: " + std::strerror(error) + "."};
    }
    return copy;
  }

  template <typename ExportInfo>
  void AddExported(const wgpu::SharedFence& fence, uint64_t value) {
    ExportInfo exported;
    exported.handle = -2;  // so that a failed export cannot pass for a signalled sync fd
    wgpu::SharedFenceExportInfo info;
    info.nextInChain = &exported;
    fence.ExportInfo(&info);
    const bool signalled = info.type == wgpu::SharedFenceType::SyncFD && exported.handle == -1;
    fences.push_back({info.type, signalled ? UniqueFD() : Duplicate(exported.handle, &fenceStatus_), value});
  }

  SocketStatus memoryStatus_;
  SocketStatus fenceStatus_;
};

namespace socket_detail {

constexpr char kMagic[8] = {'S', 'I', 'T', 'U', 'S', 'O', 'C', 'K'};
constexpr uint32_t kVersion = 1;

// Wire format version 1. Its size is fixed, so it needs no framing on a stream. The descriptors come with its first
// byte: the memory's, then those of the fences that have one.
struct Packet {
  char magic[8];
  uint32_t version;
  uint32_t initialized;
  uint64_t tag;
  uint32_t fenceCount;
  uint32_t memoryType;  // 0 for no memory
  uint64_t offset;
  uint64_t size;
  uint64_t allocationSize;
  uint32_t memoryTypeIndex;
  uint32_t dedicated;
  uint32_t vkBufferUsage;
  uint32_t reserved;
  wgpu::SituUUID deviceUUID;
  wgpu::SituUUID driverUUID;
  struct Fence {
    uint32_t type;
    uint32_t hasFD;
    uint64_t value;
  } fences[Message::kMaxFences];
};
static_assert(sizeof(Packet) == 616);

// Leaves room for the credentials that a socket may have been told to pass.
struct alignas(cmsghdr) Control {
  char bytes[CMSG_SPACE(sizeof(int) * (Message::kMaxFences + 1)) + 512];
};

inline SocketStatus SystemFailure(const char* action, int error) {
  if (error == EPIPE || error == ECONNRESET) return {EPIPE, std::string(action) + ": the peer has closed the socket."};
  return {error, std::string(action) + ": " + std::strerror(error) + "."};
}

inline SocketStatus Malformed(const std::string& why) { return {EPROTO, "Cannot receive a message: " + why + "."}; }

inline bool IsMemoryType(wgpu::SituSharedBufferMemoryType type) {
  using Type = wgpu::SituSharedBufferMemoryType;
  return type == Type::HostFD || type == Type::OpaqueFD || type == Type::DmaBuf;
}

inline bool IsFence(wgpu::SharedFenceType type, bool hasFD) {
  using Type = wgpu::SharedFenceType;
  return type == Type::SyncFD || (hasFD && (type == Type::SituHostTimeline || type == Type::VkSemaphoreOpaqueFD));
}

inline SocketStatus Encode(const Message& message, Packet* packet, std::vector<int>* fds) {
  if (message.fences.size() > Message::kMaxFences) return {EMSGSIZE, "A message holds at most 32 fences."};
  std::memcpy(packet->magic, kMagic, sizeof kMagic);
  packet->version = kVersion;
  packet->initialized = message.initialized;
  packet->tag = message.tag;
  if (const auto& memory = message.memory) {
    if (!IsMemoryType(memory->type) || memory->fd.Get() < 0) {
      return {EINVAL, "The memory cannot be sent: it has no descriptor of a known kind."};
    }
    fds->push_back(memory->fd.Get());
    packet->memoryType = static_cast<uint32_t>(memory->type);
    packet->offset = memory->offset;
    packet->size = memory->size;
    packet->allocationSize = memory->allocationSize;
    packet->memoryTypeIndex = memory->memoryTypeIndex;
    packet->dedicated = memory->dedicated;
    packet->vkBufferUsage = memory->vkBufferUsage;
    packet->deviceUUID = memory->deviceUUID;
    packet->driverUUID = memory->driverUUID;
  }
  for (const FenceHandle& fence : message.fences) {
    const bool hasFD = fence.fd.Get() >= 0;
    if (!IsFence(fence.type, hasFD)) return {EINVAL, "A fence cannot be sent: it has no descriptor of a known kind."};
    if (hasFD) fds->push_back(fence.fd.Get());
    packet->fences[packet->fenceCount++] = {static_cast<uint32_t>(fence.type), hasFD, fence.value};
  }
  return {};
}

inline SocketStatus Decode(const Packet& packet, std::vector<UniqueFD> fds, Message* message) {
  if (packet.fenceCount > Message::kMaxFences) return Malformed("it claims more than 32 fences");
  size_t expected = packet.memoryType != 0;
  for (uint32_t i = 0; i < packet.fenceCount; ++i) expected += packet.fences[i].hasFD != 0;
  if (fds.size() != expected) {
    return Malformed("it names " + std::to_string(expected) + " descriptors and brought " + std::to_string(fds.size()));
  }

  auto nextFD = fds.begin();
  Message decoded;
  decoded.tag = packet.tag;
  decoded.initialized = packet.initialized != 0;
  if (packet.memoryType != 0) {
    const auto type = static_cast<wgpu::SituSharedBufferMemoryType>(packet.memoryType);
    if (!IsMemoryType(type)) return Malformed("its memory is of an unknown kind");
    decoded.memory = MemoryHandle{type,
                                  std::move(*nextFD++),
                                  packet.offset,
                                  packet.size,
                                  packet.allocationSize,
                                  packet.memoryTypeIndex,
                                  packet.dedicated != 0,
                                  packet.vkBufferUsage,
                                  packet.deviceUUID,
                                  packet.driverUUID};
  }
  for (uint32_t i = 0; i < packet.fenceCount; ++i) {
    const Packet::Fence& fence = packet.fences[i];
    const auto type = static_cast<wgpu::SharedFenceType>(fence.type);
    if (!IsFence(type, fence.hasFD != 0)) return Malformed("a fence has no descriptor of a known kind");
    decoded.fences.push_back({type, fence.hasFD ? std::move(*nextFD++) : UniqueFD(), fence.value});
  }
  *message = std::move(decoded);
  return {};
}

inline void TakeDescriptors(msghdr* header, std::vector<UniqueFD>* fds) {
  for (cmsghdr* part = CMSG_FIRSTHDR(header); part; part = CMSG_NXTHDR(header, part)) {
    if (part->cmsg_level != SOL_SOCKET || part->cmsg_type != SCM_RIGHTS) continue;
    for (size_t at = 0; CMSG_LEN(at + sizeof(int)) <= part->cmsg_len; at += sizeof(int)) {
      int fd = -1;
      std::memcpy(&fd, CMSG_DATA(part) + at, sizeof fd);
      fds->push_back(UniqueFD(fd));
    }
  }
}

inline bool IsStream(int socket) {
  int type = 0;
  socklen_t size = sizeof type;
  return getsockopt(socket, SOL_SOCKET, SO_TYPE, &type, &size) == 0 && type == SOCK_STREAM;
}

template <typename Descriptor>
wgpu::SharedFence ImportFenceAs(const wgpu::Device& device, int fd) {
  Descriptor kind;
  kind.handle = fd;
  wgpu::SharedFenceDescriptor descriptor;
  descriptor.nextInChain = &kind;
  return device.ImportSharedFence(&descriptor);
}

}  // namespace socket_detail

// Blocks as the socket does, and never raises SIGPIPE. The message keeps its descriptors.
inline SocketStatus Send(int socket, const Message& message) {
  using namespace socket_detail;
  if (!message.memoryStatus_) return message.memoryStatus_;
  if (!message.fenceStatus_) return message.fenceStatus_;
  Packet packet = {};
  std::vector<int> fds;
  if (SocketStatus status = Encode(message, &packet, &fds); !status) return status;

  for (size_t sent = 0; sent < sizeof packet;) {
    iovec rest = {reinterpret_cast<char*>(&packet) + sent, sizeof packet - sent};
    Control control = {};
    msghdr header = {};
    header.msg_iov = &rest;
    header.msg_iovlen = 1;
    if (sent == 0 && !fds.empty()) {
      header.msg_control = control.bytes;
      header.msg_controllen = CMSG_SPACE(sizeof(int) * fds.size());
      cmsghdr* rights = CMSG_FIRSTHDR(&header);
      rights->cmsg_level = SOL_SOCKET;
      rights->cmsg_type = SCM_RIGHTS;
      rights->cmsg_len = CMSG_LEN(sizeof(int) * fds.size());
      std::memcpy(CMSG_DATA(rights), fds.data(), sizeof(int) * fds.size());
    }
    const ssize_t count = sendmsg(socket, &header, MSG_NOSIGNAL);
    if (count >= 0) {
      sent += static_cast<size_t>(count);
    } else if (errno == EAGAIN && sent > 0) {
      return {EPROTO, "Cannot send a message: the socket took only part of it."};
    } else if (errno != EINTR) {
      return SystemFailure("Cannot send a message", errno);
    }
  }
  return {};
}

// Blocks as the socket does. On failure `message` is unchanged, and any descriptors that came are closed.
inline SocketStatus Receive(int socket, Message* message) {
  using namespace socket_detail;
  Packet packet = {};
  std::vector<UniqueFD> fds;
  bool descriptorsDropped = false;

  for (size_t received = 0; received < sizeof packet;) {
    iovec rest = {reinterpret_cast<char*>(&packet) + received, sizeof packet - received};
    Control control = {};
    msghdr header = {};
    header.msg_iov = &rest;
    header.msg_iovlen = 1;
    header.msg_control = control.bytes;
    header.msg_controllen = sizeof control.bytes;
    const ssize_t count = recvmsg(socket, &header, MSG_CMSG_CLOEXEC);
    if (count < 0) {
      if (errno == EINTR) continue;
      if (errno == EAGAIN && received > 0) return Malformed("the peer stopped in the middle of it");
      return SystemFailure("Cannot receive a message", errno);
    }
    TakeDescriptors(&header, &fds);
    if (count == 0) return SystemFailure("Cannot receive a message", EPIPE);
    descriptorsDropped |= (header.msg_flags & MSG_CTRUNC) != 0;
    received += static_cast<size_t>(count);

    // Checked before the rest is awaited, as another version may have another size.
    if (received >= sizeof packet.magic + sizeof packet.version) {
      if (std::memcmp(packet.magic, kMagic, sizeof kMagic) != 0) return Malformed("it was not sent by situ::Send");
      if (packet.version != kVersion)
        return Malformed("it is of version " + std::to_string(packet.version) + ", not 1");
    }
    if ((header.msg_flags & MSG_TRUNC) || (received < sizeof packet && !IsStream(socket))) {
      return Malformed("it has the wrong length");
    }
  }
  if (descriptorsDropped) return {EMFILE, "Cannot receive a message: there is no room for its descriptors."};
  return Decode(packet, std::move(fds), message);
}

// As with any import, a failure is a validation error on the device and gives an invalid object.
inline wgpu::SharedBufferMemory ImportMemory(const wgpu::Device& device, const MemoryHandle& handle) {
  wgpu::SituSharedBufferMemoryHostFDDescriptor host;
  host.fd = handle.fd.Get();
  host.offset = handle.offset;
  host.size = handle.size;

  wgpu::SituSharedBufferMemoryOpaqueFDDescriptor opaque;
  opaque.fd = handle.fd.Get();
  opaque.size = handle.size;
  opaque.allocationSize = handle.allocationSize;
  opaque.memoryTypeIndex = handle.memoryTypeIndex;
  opaque.dedicated = handle.dedicated;
  opaque.deviceUUID = handle.deviceUUID;
  opaque.driverUUID = handle.driverUUID;

  wgpu::SituSharedBufferMemoryDmaBufDescriptor dmaBuf;
  dmaBuf.fd = handle.fd.Get();
  dmaBuf.size = handle.size;

  wgpu::SharedBufferMemoryDescriptor descriptor;
  if (handle.type == wgpu::SituSharedBufferMemoryType::HostFD) descriptor.nextInChain = &host;
  if (handle.type == wgpu::SituSharedBufferMemoryType::OpaqueFD) descriptor.nextInChain = &opaque;
  if (handle.type == wgpu::SituSharedBufferMemoryType::DmaBuf) descriptor.nextInChain = &dmaBuf;
  return device.ImportSharedBufferMemory(&descriptor);
}

inline wgpu::SharedFence ImportFence(const wgpu::Device& device, const FenceHandle& handle) {
  using socket_detail::ImportFenceAs;
  if (handle.type == wgpu::SharedFenceType::SyncFD) {
    return ImportFenceAs<wgpu::SharedFenceSyncFDDescriptor>(device, handle.fd.Get());
  }
  if (handle.type == wgpu::SharedFenceType::VkSemaphoreOpaqueFD) {
    return ImportFenceAs<wgpu::SharedFenceVkSemaphoreOpaqueFDDescriptor>(device, handle.fd.Get());
  }
  return ImportFenceAs<wgpu::SituSharedFenceHostTimelineDescriptor>(device, handle.fd.Get());
}

// Begins access behind the message's fences, with its `initialized`.
inline wgpu::Status BeginAccess(const wgpu::Device& device, const wgpu::SharedBufferMemory& memory,
                                const wgpu::Buffer& buffer, const Message& message) {
  std::vector<wgpu::SharedFence> fences;
  std::vector<uint64_t> values;
  for (const FenceHandle& handle : message.fences) {
    fences.push_back(ImportFence(device, handle));
    values.push_back(handle.value);
  }
  wgpu::SharedBufferMemoryBeginAccessDescriptor descriptor;
  descriptor.initialized = message.initialized;
  descriptor.fenceCount = fences.size();
  descriptor.fences = fences.data();
  descriptor.signaledValueCount = values.size();
  descriptor.signaledValues = values.data();
  return memory.BeginAccess(buffer, &descriptor);
}

// Ends access, and puts the fences that the next user must wait for in `message`. If that fails, Send refuses the
// message, whose old fences would pass untouched memory off as a result.
inline wgpu::Status EndAccess(const wgpu::SharedBufferMemory& memory, const wgpu::Buffer& buffer, Message* message) {
  wgpu::SharedBufferMemoryEndAccessState state;
  const wgpu::Status status = memory.EndAccess(buffer, &state);
  if (status == wgpu::Status::Success) {
    message->SetAccess(state);
  } else {
    message->fenceStatus_ = {EINVAL, "The message cannot be sent: EndAccess failed, so it has no fence for the work."};
  }
  return status;
}

}  // namespace situ

#endif  // SITU_SOCKET_H_
