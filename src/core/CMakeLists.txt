situ_add_layer(core
  SOURCES adapter.cpp arguments.cpp bind_group.cpp buffer.cpp buffer_contents.cpp buffer_file.cpp buffer_mapping.cpp
          capabilities.cpp command_encoder.cpp compute_pass.cpp compute_pipeline.cpp device.cpp device_factory.cpp
          enum_names.cpp error_scopes.cpp events.cpp helper_kernels.cpp host_pages.cpp instance.cpp layouts.cpp
          object.cpp player.cpp query_set.cpp queue.cpp scheduler.cpp scheduler_threads.cpp shader_module.cpp
          shared_access.cpp shared_fence.cpp shared_memory.cpp staging.cpp toggles.cpp workers.cpp
  USES situ_vulkan situ_wgsl situ_os situ_headers)
# The files share their headers, which take longer to read than the files do.
set_target_properties(situ_core PROPERTIES UNITY_BUILD ON)
