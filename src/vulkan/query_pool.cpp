#include "vulkan/query_pool.h"

#include "vulkan/context.h"

namespace situ::vulkan {

Result<std::shared_ptr<QueryPool>> QueryPool::create(const ContextPtr& context, uint32_t count,
                                                     std::string_view label) {
  auto pool = std::make_shared<QueryPool>(context);
  const VkQueryPoolCreateInfo info{
      .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, .queryType = VK_QUERY_TYPE_TIMESTAMP, .queryCount = count};
  VK_CREATE(*context, CreateQueryPool, info, pool->handle_);
  context->setName(VK_OBJECT_TYPE_QUERY_POOL, pool->handle_, label);
  return pool;
}

QueryPool::~QueryPool() { context_->destroy(context_->vk.DestroyQueryPool, handle_); }

}  // namespace situ::vulkan
