find_package(GTest REQUIRED)
include(support/Drivers.cmake)

# A GoogleTest program. Tests are built without optimisation, which halves the time they take to compile.
function(situ_add_test_program name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  situ_configure(${name})
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE ${ARG_USES} GTest::gmock GTest::gtest_main)
endfunction()

add_subdirectory(support)
add_subdirectory(imitate)
add_subdirectory(wgsl)
add_subdirectory(spirv)
add_subdirectory(execution)
add_subdirectory(fuzz)
add_subdirectory(headers)
