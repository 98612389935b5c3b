#include "vulkan/batch.h"

#include "vulkan/context.h"

namespace situ::vulkan {
namespace {

constexpr VkPipelineStageFlags kStages =
    VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_TRANSFER_BIT;
constexpr VkAccessFlags kWrites = VK_ACCESS_SHADER_WRITE_BIT | VK_ACCESS_TRANSFER_WRITE_BIT;
constexpr VkAccessFlags kAccesses = kWrites | VK_ACCESS_INDIRECT_COMMAND_READ_BIT | VK_ACCESS_UNIFORM_READ_BIT |
                                    VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_TRANSFER_READ_BIT;

bool continues(const Slice& first, const Slice& second) {
  return first.block == second.block && first.offset + first.size == second.offset;
}

VkDebugUtilsLabelEXT labelOf(const std::string& text) {
  return {.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, .pLabelName = text.c_str()};
}

}  // namespace

Batch::~Batch() { context_->destroy(context_->vk.DestroyCommandPool, pool_); }

Result<> Batch::begin() {
  if (!pool_) {
    const VkCommandPoolCreateInfo poolInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                           .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT,
                                           .queueFamilyIndex = context_->physical->queueFamily};
    VK_CREATE(*context_, CreateCommandPool, poolInfo, pool_);
    const VkCommandBufferAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool_, .commandBufferCount = 1};
    VK_TRY(context_->vk, AllocateCommandBuffers, context_->device, &info, &commands_);
  }
  const VkCommandBufferBeginInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                      .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
  VK_TRY(context_->vk, BeginCommandBuffer, commands_, &info);
  return {};
}

Result<> Batch::end() {
  recordUpload();
  barrier(true);
  TRY(std::move(outcome_));
  VK_TRY(context_->vk, EndCommandBuffer, commands_);
  for (const Access& access : incoherentImports_) TRY(access.slice.flush());
  return {};
}

Result<> Batch::retire() {
  for (const Access& access : incoherentImports_) {
    if (access.writes) TRY(access.slice.invalidate());
  }
  VK_TRY(context_->vk, ResetCommandPool, context_->device, pool_, 0);
  for (const auto& [owner, set] : borrowedSets_) owner->giveBack(set);
  borrowedSets_.clear();
  incoherentImports_.clear();
  keptAlive_.clear();
  hazards_.clear();
  boundPipeline_ = nullptr;
  return {};
}

void Batch::keepFirstError(Result<> result) {
  if (outcome_) outcome_ = std::move(result);
}

void Batch::barrier(bool toHost) {
  const VkMemoryBarrier memory{
      .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
      .srcAccessMask = kWrites,
      .dstAccessMask = toHost ? kAccesses | VK_ACCESS_HOST_READ_BIT | VK_ACCESS_HOST_WRITE_BIT : kAccesses};
  context_->vk.CmdPipelineBarrier(commands_, kStages, toHost ? kStages | VK_PIPELINE_STAGE_HOST_BIT : kStages, 0, 1,
                                  &memory, 0, nullptr, 0, nullptr);
}

void Batch::prepare(std::span<const Access> accesses) {
  recordUpload();
  if (hazards_.add(accesses)) barrier(false);
  // The owner of imported pages reads and writes them with no call in which to flush, so each batch does it.
  for (const Access& access : accesses) {
    const Block& block = *access.slice.block;
    if (block.foreign && !block.coherent && block.otherQueueFamily == 0) incoherentImports_.push_back(access);
  }
}

void Batch::recordCopy(const Slice& from, const Slice& to) {
  const VkBufferCopy region{from.offset, to.offset, to.size};
  context_->vk.CmdCopyBuffer(commands_, from.block->buffer, to.block->buffer, 1, &region);
}

void Batch::copy(const Slice& from, const Slice& to) {
  prepare(std::array{Access{from, false}, Access{to, true}});
  recordCopy(from, to);
}

void Batch::fillWithZeros(const Slice& slice) {
  prepare(std::array{Access{slice, true}});
  context_->vk.CmdFillBuffer(commands_, slice.block->buffer, slice.offset, slice.size, 0);
}

void Batch::upload(const Slice& from, const Slice& to) {
  if (continues(uploadFrom_, from) && continues(uploadTo_, to)) {
    uploadFrom_.size += from.size;
    uploadTo_.size += to.size;
    return;
  }
  recordUpload();
  uploadFrom_ = from;
  uploadTo_ = to;
}

std::byte* Batch::stagedBytesFor(const Slice& to) const {
  if (to.block != uploadTo_.block || !uploadTo_.range().contains(to.range())) return nullptr;
  return uploadFrom_.host() + (to.offset - uploadTo_.offset);
}

void Batch::recordUpload() {
  if (!uploadTo_.block) return;
  const Slice from = std::exchange(uploadFrom_, {});
  const Slice to = std::exchange(uploadTo_, {});
  keepFirstError(from.flush());
  // The device never writes staging, so only the destination can conflict.
  prepare(std::array{Access{to, true}});
  recordCopy(from, to);
}

bool Batch::bind(const Kernel& kernel) {
  const Pipeline& pipeline = *kernel.pipeline;
  bool changed = boundPipeline_ != &pipeline;
  if (changed) {
    context_->vk.CmdBindPipeline(commands_, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.handle);
    boundPipeline_ = &pipeline;
    keptAlive_.push_back(kernel.pipeline);
  }
  for (size_t i = 0; i < kernel.resources.size(); ++i) {
    changed |= boundResources_[i] != kernel.resources[i].slice;
    boundResources_[i] = kernel.resources[i].slice;
  }
  if (changed && !kernel.resources.empty()) keepFirstError(bindResources(pipeline, kernel.resources));
  if (pipeline.immediateSize != 0) {
    context_->vk.CmdPushConstants(commands_, pipeline.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, pipeline.immediateSize,
                                  kernel.immediates);
  }
  return static_cast<bool>(outcome_);
}

Result<> Batch::bindResources(const Pipeline& pipeline, std::span<const Access> resources) {
  std::array<VkDescriptorBufferInfo, kMaxResources> descriptors;
  for (size_t i = 0; i < resources.size(); ++i) {
    descriptors[i] = {resources[i].slice.block->buffer, resources[i].slice.offset, resources[i].slice.size};
  }
  const DeviceCalls& vk = context_->vk;
  if (pipeline.pushesDescriptors) {
    vk.CmdPushDescriptorSetWithTemplateKHR(commands_, pipeline.updateTemplate, pipeline.layout, 0, descriptors.data());
    return {};
  }
  TRY_ASSIGN(VkDescriptorSet set, pipeline.sets.take());
  borrowedSets_.emplace_back(&pipeline.sets, set);
  vk.UpdateDescriptorSetWithTemplate(context_->device, set, pipeline.updateTemplate, descriptors.data());
  vk.CmdBindDescriptorSets(commands_, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.layout, 0, 1, &set, 0, nullptr);
  return {};
}

void Batch::dispatch(const Kernel& kernel, std::array<uint32_t, 3> workgroups) {
  prepare(kernel.resources);
  if (bind(kernel)) context_->vk.CmdDispatch(commands_, workgroups[0], workgroups[1], workgroups[2]);
}

void Batch::dispatchIndirect(const Kernel& kernel, const Slice& workgroups) {
  std::array<Access, kMaxResources + 1> accesses{Access{workgroups, false}};
  std::ranges::copy(kernel.resources, accesses.begin() + 1);
  prepare(std::span(accesses).first(kernel.resources.size() + 1));
  if (bind(kernel)) context_->vk.CmdDispatchIndirect(commands_, workgroups.block->buffer, workgroups.offset);
}

void Batch::writeTimestamp(const std::shared_ptr<QueryPool>& pool, uint32_t index) {
  recordUpload();
  keptAlive_.push_back(pool);
  context_->vk.CmdResetQueryPool(commands_, pool->handle(), index, 1);
  context_->vk.CmdWriteTimestamp(commands_, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, pool->handle(), index);
}

void Batch::copyTimestamps(const std::shared_ptr<QueryPool>& pool, uint32_t first, const Slice& to) {
  prepare(std::array{Access{to, true}});
  keptAlive_.push_back(pool);
  context_->vk.CmdCopyQueryPoolResults(commands_, pool->handle(), first, to.size / sizeof(uint64_t), to.block->buffer,
                                       to.offset, sizeof(uint64_t), VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT);
}

void Batch::transferOwnership(const Block& block, uint32_t from, uint32_t to) {
  recordUpload();
  const VkBufferMemoryBarrier transfer{.sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER,
                                       .srcAccessMask = kWrites,
                                       .dstAccessMask = kAccesses,
                                       .srcQueueFamilyIndex = from,
                                       .dstQueueFamilyIndex = to,
                                       .buffer = block.buffer,
                                       .size = VK_WHOLE_SIZE};
  context_->vk.CmdPipelineBarrier(commands_, kStages, kStages, 0, 0, nullptr, 1, &transfer, 0, nullptr);
}

void Batch::acquire(const Block& block) {
  transferOwnership(block, block.otherQueueFamily, context_->physical->queueFamily);
}

void Batch::release(const Block& block) {
  transferOwnership(block, context_->physical->queueFamily, block.otherQueueFamily);
}

void Batch::beginLabel(const std::string& label) {
  const Instance& instance = *context_->physical->instance;
  const VkDebugUtilsLabelEXT info = labelOf(label);
  if (instance.debugUtils) instance.vk.CmdBeginDebugUtilsLabelEXT(commands_, &info);
}

void Batch::endLabel() {
  const Instance& instance = *context_->physical->instance;
  if (instance.debugUtils) instance.vk.CmdEndDebugUtilsLabelEXT(commands_);
}

void Batch::insertLabel(const std::string& label) {
  const Instance& instance = *context_->physical->instance;
  const VkDebugUtilsLabelEXT info = labelOf(label);
  if (instance.debugUtils) instance.vk.CmdInsertDebugUtilsLabelEXT(commands_, &info);
}

}  // namespace situ::vulkan
