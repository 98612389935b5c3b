cmake_minimum_required(VERSION 3.22)
project(Situ VERSION 0.1.0 DESCRIPTION "A native WebGPU for compute that runs kernels on data where it lies" LANGUAGES C CXX)

option(SITU_WERROR "Treat warnings as errors" OFF)
if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests" ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
endif()

include(GNUInstallDirs)
include(cmake/Sanitizers.cmake)
include(cmake/Targets.cmake)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(include)
add_subdirectory(src)

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
