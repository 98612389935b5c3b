# The benchmarks are built on request: `cmake --build build --target benchmarks`. docs/performance.md has the method.
find_package(benchmark QUIET)
find_package(Vulkan QUIET)
if(NOT benchmark_FOUND OR NOT Vulkan_FOUND)
  return()
endif()
set(SITU_DAWN_LIBRARY "" CACHE FILEPATH "Dawn's libwebgpu_dawn.so, to build the benchmarks against Dawn as well")
add_custom_target(benchmarks)

function(situ_add_benchmark name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name} EXCLUDE_FROM_ALL ${ARG_SOURCES})
  situ_configure(${name})
  target_link_libraries(${name} PRIVATE ${ARG_USES} benchmark::benchmark)
  add_dependencies(benchmarks ${name})
endfunction()

# One set of objects, linked with either library.
add_library(situ_bench_objects OBJECT EXCLUDE_FROM_ALL buffers.cpp dispatches.cpp files.cpp gpu.cpp kernels.cpp startup.cpp)
situ_configure(situ_bench_objects)
set_target_properties(situ_bench_objects PROPERTIES UNITY_BUILD ON)
target_link_libraries(situ_bench_objects PUBLIC situ_headers benchmark::benchmark)
situ_add_benchmark(bench_situ USES situ_bench_objects situ::situ benchmark::benchmark_main)
if(SITU_DAWN_LIBRARY)
  situ_add_benchmark(bench_dawn USES situ_bench_objects ${SITU_DAWN_LIBRARY} benchmark::benchmark_main)
endif()

situ_add_benchmark(bench_vulkan SOURCES bare_vulkan.cpp floor.cpp USES situ_spirv Vulkan::Vulkan benchmark::benchmark_main)
situ_add_benchmark(bench_handover SOURCES handover.cpp USES situ::situ)
