#include "vulkan/semaphore.h"

#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

VkExternalSemaphoreHandleTypeFlagBits handleTypeOf(SemaphoreKind kind) {
  return kind == SemaphoreKind::Opaque ? VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT
                                       : VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT;
}

}  // namespace

Result<std::shared_ptr<Semaphore>> Semaphore::createExportable(const ContextPtr& context, SemaphoreKind kind) {
  auto semaphore = std::make_shared<Semaphore>(context, kind);
  const VkExportSemaphoreCreateInfo exportable{.sType = VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO,
                                               .handleTypes = handleTypeOf(kind)};
  const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &exportable};
  VK_CREATE(*context, CreateSemaphore, info, semaphore->handle_);
  return semaphore;
}

Result<std::shared_ptr<Semaphore>> Semaphore::import(const ContextPtr& context, SemaphoreKind kind, int fd) {
  // SwiftShader would take any shared memory for a semaphore, write to it, and hang on what it finds there.
  INVALID_IF(kind == SemaphoreKind::Opaque && context->physical->driverId == VK_DRIVER_ID_GOOGLE_SWIFTSHADER &&
                 os::isKnownNotToBeMemfd(fd, "SwiftShader.Semaphore"),
             "Descriptor {} is not a semaphore that this driver exported.", fd);
  auto semaphore = std::make_shared<Semaphore>(context, kind);
  const VkSemaphoreCreateInfo plain{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
  VK_CREATE(*context, CreateSemaphore, plain, semaphore->handle_);
  TRY_ASSIGN(os::Fd copy, os::duplicate(fd));
  const VkImportSemaphoreFdInfoKHR info{
      .sType = VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR,
      .semaphore = semaphore->handle_,
      .flags = kind == SemaphoreKind::SyncFd ? VkSemaphoreImportFlags{VK_SEMAPHORE_IMPORT_TEMPORARY_BIT} : 0,
      .handleType = handleTypeOf(kind),
      .fd = copy.get()};
  VK_TRY(context->vk, ImportSemaphoreFdKHR, context->device, &info);
  copy.release();
  return semaphore;
}

Semaphore::~Semaphore() { context_->destroy(context_->vk.DestroySemaphore, handle_); }

Result<os::Fd> Semaphore::exportFd() const {
  const VkSemaphoreGetFdInfoKHR info{
      .sType = VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR, .semaphore = handle_, .handleType = handleTypeOf(kind_)};
  int fd = -1;
  VK_TRY(context_->vk, GetSemaphoreFdKHR, context_->device, &info, &fd);
  return os::adoptClosingOnExec(fd);
}

}  // namespace situ::vulkan
