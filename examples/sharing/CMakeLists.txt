cmake_minimum_required(VERSION 3.22)
project(SituSharingExamples LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
if(NOT TARGET situ::situ)
  find_package(Situ REQUIRED)
endif()
find_package(Vulkan REQUIRED)

add_executable(situ_pipeline_example pipeline.cpp)
target_link_libraries(situ_pipeline_example PRIVATE situ::situ)

add_executable(situ_vulkan_example plain_vulkan.cpp vulkan_interop.cpp)
target_link_libraries(situ_vulkan_example PRIVATE situ::situ Vulkan::Vulkan)
