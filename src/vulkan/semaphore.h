// Binary semaphores that are traded with others as file descriptors.
#pragma once

#include <memory>

#include "base/result.h"
#include "os/descriptor.h"
#include "vulkan/handles.h"

namespace situ::vulkan {

enum class SemaphoreKind { Opaque, SyncFd };

class Semaphore {
 public:
  static Result<std::shared_ptr<Semaphore>> createExportable(const ContextPtr& context, SemaphoreKind kind);
  // The caller keeps `fd`. A sync fd's semaphore serves for one wait.
  static Result<std::shared_ptr<Semaphore>> import(const ContextPtr& context, SemaphoreKind kind, int fd);

  Semaphore(ContextPtr context, SemaphoreKind kind) : context_(std::move(context)), kind_(kind) {}
  Semaphore(const Semaphore&) = delete;
  ~Semaphore();

  // A sync fd can be taken only once the signal has been submitted, and is -1 if it has already happened.
  Result<os::Fd> exportFd() const;

  VkSemaphore handle() const { return handle_; }

 private:
  const ContextPtr context_;
  const SemaphoreKind kind_;
  VkSemaphore handle_ = nullptr;
};

}  // namespace situ::vulkan
