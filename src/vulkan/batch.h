// One command buffer, with the barriers that its commands need. A batch ends with a barrier to the host and to all
// later work, so none needs to know of another. Sizes are never zero. The caller locks.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "vulkan/hazards.h"
#include "vulkan/pipeline.h"
#include "vulkan/query_pool.h"

namespace situ::vulkan {

struct Kernel {
  const PipelinePtr& pipeline;
  std::span<const Access> resources;
  const void* immediates;  // As many bytes as the pipeline has.
};

class Batch {
 public:
  explicit Batch(ContextPtr context) : context_(std::move(context)) {}
  Batch(const Batch&) = delete;
  ~Batch();

  void copy(const Slice& from, const Slice& to);
  void fillWithZeros(const Slice& slice);
  void dispatch(const Kernel& kernel, std::array<uint32_t, 3> workgroups);
  void dispatchIndirect(const Kernel& kernel, const Slice& workgroups);

  // A copy from staging that the host has filled. Neighbouring uploads become one.
  void upload(const Slice& from, const Slice& to);
  // Where the latest command is an upload that covers `to`, the staged bytes that will go there. Otherwise null.
  std::byte* stagedBytesFor(const Slice& to) const;

  void writeTimestamp(const std::shared_ptr<QueryPool>& pool, uint32_t index);
  void copyTimestamps(const std::shared_ptr<QueryPool>& pool, uint32_t first, const Slice& to);

  // Takes a block from its other queue family, and gives it back.
  void acquire(const Block& block);
  void release(const Block& block);

  void beginLabel(const std::string& label);
  void endLabel();
  void insertLabel(const std::string& label);

 private:
  friend class Queue;

  // The steps of its life, which the queue takes it through again and again.
  Result<> begin();
  Result<> end();
  Result<> retire();

  void prepare(std::span<const Access> accesses);
  void recordUpload();
  void recordCopy(const Slice& from, const Slice& to);
  void barrier(bool toHost);
  void transferOwnership(const Block& block, uint32_t from, uint32_t to);
  bool bind(const Kernel& kernel);
  Result<> bindResources(const Pipeline& pipeline, std::span<const Access> resources);
  void keepFirstError(Result<> result);

  const ContextPtr context_;
  VkCommandPool pool_ = nullptr;
  VkCommandBuffer commands_ = nullptr;
  std::vector<std::pair<DescriptorSets*, VkDescriptorSet>> borrowedSets_;
  Hazards hazards_;
  Slice uploadFrom_;
  Slice uploadTo_;
  const Pipeline* boundPipeline_ = nullptr;
  std::array<Slice, kMaxResources> boundResources_;
  std::vector<Access> incoherentImports_;
  std::vector<std::shared_ptr<const void>> keptAlive_;
  Result<> outcome_;
};

}  // namespace situ::vulkan
