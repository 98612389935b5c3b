// Words for adapters and for kinds of memory, shared by `situ info` and `situ doctor`.
#pragma once

#include <webgpu/webgpu_cpp.h>

#include <string>

namespace situ::cli {

struct MemoryKindName {
  wgpu::SituMemoryKind kind;
  const char* key;  // In JSON.
  const char* words;
};

constexpr MemoryKindName kMemoryKinds[] = {
    {wgpu::SituMemoryKind::PrivateAnonymous, "privateAnonymous", "heap memory"},
    {wgpu::SituMemoryKind::ReadOnlyAnonymous, "readOnlyAnonymous", "read-only heap memory"},
    {wgpu::SituMemoryKind::SharedMemory, "sharedMemory", "shared memory"},
    {wgpu::SituMemoryKind::ReadOnlyFile, "readOnlyFile", "read-only file"},
    {wgpu::SituMemoryKind::WritableFile, "writableFile", "writable file"},
    {wgpu::SituMemoryKind::PrivateFile, "privateFile", "copy-on-write file"},
};

inline const char* adapterTypeName(wgpu::AdapterType type) {
  switch (type) {
    case wgpu::AdapterType::DiscreteGPU: return "discrete-gpu";
    case wgpu::AdapterType::IntegratedGPU: return "integrated-gpu";
    case wgpu::AdapterType::CPU: return "cpu";
    default: return "unknown";
  }
}

}  // namespace situ::cli
