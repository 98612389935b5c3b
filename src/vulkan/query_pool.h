// A pool of timestamp queries.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

#include "base/result.h"
#include "vulkan/handles.h"

namespace situ::vulkan {

class QueryPool {
 public:
  static Result<std::shared_ptr<QueryPool>> create(const ContextPtr& context, uint32_t count, std::string_view label);

  explicit QueryPool(ContextPtr context) : context_(std::move(context)) {}
  QueryPool(const QueryPool&) = delete;
  ~QueryPool();

  VkQueryPool handle() const { return handle_; }

 private:
  const ContextPtr context_;
  VkQueryPool handle_ = nullptr;
};

}  // namespace situ::vulkan
