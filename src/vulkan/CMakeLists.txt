find_path(SITU_VULKAN_INCLUDE_DIR vulkan/vulkan_core.h HINTS $ENV{VULKAN_SDK}/include REQUIRED
          DOC "The Vulkan headers, from the package libvulkan-dev")
situ_add_layer(vulkan
  SOURCES adapter.cpp allocator.cpp api.cpp batch.cpp block.cpp context.cpp descriptor_sets.cpp external_memory.cpp
          import_policy.cpp pipeline.cpp pipeline_cache.cpp placement.cpp query_pool.cpp queue.cpp semaphore.cpp
  USES situ_spirv situ_os)
target_include_directories(situ_vulkan SYSTEM PRIVATE ${SITU_VULKAN_INCLUDE_DIR})
set_target_properties(situ_vulkan PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
