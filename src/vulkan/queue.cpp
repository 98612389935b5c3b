#include "vulkan/queue.h"

#include <cstdlib>
#include <mutex>
#include <thread>

#include "os/process.h"
#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

constexpr size_t kSpareBatches = 16;
constexpr std::chrono::nanoseconds kShortWait = std::chrono::microseconds(200);

struct LiveQueues {
  std::mutex mutex;
  std::vector<Queue*> all;
};

// Never destroyed, since queues may outlive static objects.
LiveQueues& liveQueues() {
  static auto* const queues = new LiveQueues;
  return *queues;
}

}  // namespace

Result<std::unique_ptr<Queue>> Queue::create(const ContextPtr& context) {
  auto queue = std::make_unique<Queue>(context);
  context->vk.GetDeviceQueue(context->device, context->physical->queueFamily, 0, &queue->queue_);
  const VkSemaphoreTypeCreateInfo type{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
                                       .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
  const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &type};
  VK_CREATE(*context, CreateSemaphore, info, queue->timeline_);
  return queue;
}

Queue::Queue(ContextPtr context) : context_(std::move(context)), process_(os::processId()) {
  // Registered after the driver's own handlers, so it runs before them.
  [[maybe_unused]] static const int registered = std::atexit([] {
    finishAllAtExit();
    markProcessExiting();
  });
  // The driver's compiler registers more as it runs. The main thread's thread-locals are destroyed before any of them.
  struct FinishAtExit {
    ~FinishAtExit() { finishAllAtExit(); }
  };
  if (os::isMainThread()) {
    thread_local const FinishAtExit finishAtExit;
  }
  const std::lock_guard lock(liveQueues().mutex);
  liveQueues().all.push_back(this);
}

Queue::~Queue() {
  {
    const std::lock_guard lock(liveQueues().mutex);
    std::erase(liveQueues().all, this);
  }
  running_.clear();
  context_->destroy(context_->vk.DestroySemaphore, timeline_);
}

// A software driver crashes if it is taken apart while it runs a kernel.
void Queue::finishAllAtExit() {
  const std::lock_guard lock(liveQueues().mutex);
  for (Queue* queue : liveQueues().all) {
    if (queue->process_ != os::processId() || queue->context_->abandoned) continue;
    const Serial last = queue->submitted_;
    const Result<bool> done = queue->wait(last, std::chrono::seconds(5));
    if (done && *done) queue->finished_ = last;
  }
}

Result<std::unique_ptr<Batch>> Queue::beginBatch() {
  std::unique_ptr<Batch> batch;
  if (spareBatches_.empty()) {
    batch = std::make_unique<Batch>(context_);
  } else {
    batch = std::move(spareBatches_.back());
    spareBatches_.pop_back();
  }
  TRY(batch->begin());
  return batch;
}

Result<> Queue::submit(Submission submission) {
  if (submission.batch) TRY(submission.batch->end());
  std::vector<VkSemaphore> waits;
  waits.reserve(submission.waits.size());
  for (const auto& semaphore : submission.waits) waits.push_back(semaphore->handle());
  const std::vector<VkPipelineStageFlags> stages(waits.size(), VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);

  // Drivers signal in this order, so whoever sees the serial finds the binary semaphore signalled too.
  const VkSemaphore signals[] = {submission.signal ? submission.signal->handle() : nullptr, timeline_};
  const uint64_t values[] = {0, submission.serial};
  const uint32_t skipped = submission.signal ? 0 : 1;
  const VkTimelineSemaphoreSubmitInfo timeline{.sType = VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO,
                                               .signalSemaphoreValueCount = 2 - skipped,
                                               .pSignalSemaphoreValues = values + skipped};
  const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                          .pNext = &timeline,
                          .waitSemaphoreCount = static_cast<uint32_t>(waits.size()),
                          .pWaitSemaphores = waits.data(),
                          .pWaitDstStageMask = stages.data(),
                          .commandBufferCount = submission.batch ? 1U : 0U,
                          .pCommandBuffers = submission.batch ? &submission.batch->commands_ : nullptr,
                          .signalSemaphoreCount = 2 - skipped,
                          .pSignalSemaphores = signals + skipped};
  // Kept even on failure, since a submit that loses the device may have started.
  const Serial serial = running_.emplace_back(std::move(submission)).serial;
  VK_TRY(context_->vk, QueueSubmit, queue_, 1, &info, nullptr);
  submitted_ = serial;
  return {};
}

Result<Serial> Queue::poll() {
  Serial finished = finished_;
  if (finished < submitted_) {
    VK_TRY(context_->vk, GetSemaphoreCounterValue, context_->device, timeline_, &finished);
    // Some drivers raise the counter to its maximum when they lose the device.
    FAIL_IF(finished > submitted_, DeviceLost, "The driver reset the device.");
    finished_ = finished;
  }
  while (!running_.empty() && running_.front().serial <= finished) {
    std::unique_ptr<Batch> batch = std::move(running_.front().batch);
    running_.pop_front();
    if (!batch || context_->mustLeak()) continue;
    TRY(batch->retire());
    if (spareBatches_.size() < kSpareBatches) spareBatches_.push_back(std::move(batch));
  }
  return finished;
}

Result<bool> Queue::wait(Serial serial, std::chrono::nanoseconds timeout) const {
  if (serial <= finished_) return true;
  const auto start = std::chrono::steady_clock::now();
  const auto waited = [&] { return std::chrono::steady_clock::now() - start; };
  // Sleeping and waking is a large part of a short wait, so after one that was short the next is polled.
  while (pollsNextWait_.load(std::memory_order_relaxed) && waited() < std::min(timeout, kShortWait)) {
    Serial finished = 0;
    VK_TRY(context_->vk, GetSemaphoreCounterValue, context_->device, timeline_, &finished);
    if (finished >= serial) return true;
    std::this_thread::yield();
  }
  const VkSemaphoreWaitInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO,
                                 .semaphoreCount = 1,
                                 .pSemaphores = &timeline_,
                                 .pValues = &serial};
  const VkResult result = context_->vk.WaitSemaphores(context_->device, &info, timeout.count());
  TRY(check(result, "vkWaitSemaphores"));
  pollsNextWait_.store(context_->physical->pollingPays && waited() < kShortWait, std::memory_order_relaxed);
  return result == VK_SUCCESS;
}

void Queue::settle() {
  // Waiting can itself run out of memory. A lost device has stopped by the time it says so.
  VkResult result = VK_ERROR_UNKNOWN;
  for (int attempt = 0; attempt < 3 && result != VK_SUCCESS && result != VK_ERROR_DEVICE_LOST; ++attempt) {
    result = context_->vk.QueueWaitIdle(queue_);
  }
  if (result != VK_SUCCESS && result != VK_ERROR_DEVICE_LOST) context_->abandoned = true;
  finished_ = submitted_.load();
  running_.clear();
}

bool Queue::abandoned() const { return context_->abandoned; }

void Queue::abandon() {
  context_->abandoned = true;
  finished_ = submitted_.load();
  running_.clear();
}

}  // namespace situ::vulkan
