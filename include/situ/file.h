// Makes a buffer over a file from its path. Header-only, for C++17 and later.
//
//   wgpu::Buffer input = situ::CreateBufferFromFile(device, "weights.bin");
#ifndef SITU_FILE_H_
#define SITU_FILE_H_

#include <webgpu/webgpu_cpp.h>

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <string>

namespace situ {

struct FileOptions {
  // The path, unless given.
  wgpu::StringView label;
  wgpu::BufferUsage usage = wgpu::BufferUsage::Storage | wgpu::BufferUsage::CopySrc;
  uint64_t offset = 0;
  // Up to the end of the file, unless given.
  uint64_t size = wgpu::kWholeSize;
  // These four are as in wgpu::SituBufferFileDescriptor.
  wgpu::SituFileAccess access = wgpu::SituFileAccess::Read;
  bool requireZeroCopy = false;
  bool lockPages = false;
  bool singlePass = false;
};

// Fails as CreateBuffer does, with a device error and an invalid buffer, also when the file cannot be opened.
inline wgpu::Buffer CreateBufferFromFile(const wgpu::Device& device, const std::string& path,
                                         const FileOptions& options = {}) {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer instead of ending in an error.
  const int flags = (options.access == wgpu::SituFileAccess::ReadWrite ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NONBLOCK;
  const int fd = ::open(path.c_str(), flags);

  wgpu::SituBufferFileDescriptor file;
  // Situ reports a negated errno with the system's text for it.
  file.fd = fd >= 0 ? fd : -errno;
  file.offset = options.offset;
  file.access = options.access;
  file.requireZeroCopy = options.requireZeroCopy;
  file.lockPages = options.lockPages;
  file.singlePass = options.singlePass;

  wgpu::BufferDescriptor descriptor;
  descriptor.nextInChain = &file;
  descriptor.label = options.label.IsUndefined() ? wgpu::StringView(path.data(), path.size()) : options.label;
  descriptor.usage = options.usage;
  descriptor.size = options.size;

  wgpu::Buffer buffer = device.CreateBuffer(&descriptor);
  if (fd >= 0) ::close(fd);
  return buffer;
}

}  // namespace situ

#endif  // SITU_FILE_H_
