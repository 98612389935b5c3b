find_package(Vulkan REQUIRED)

# The folders model, threads and soak add their suites to this program, which saves compiling its headers again.
situ_add_test_program(device_tests USES situ_test_support situ_imitate Vulkan::Headers SOURCES
  adapter_test.cpp buffer_test.cpp cache_test.cpp child.cpp debugging_test.cpp dispatch_test.cpp encoder_test.cpp
  error_test.cpp event_test.cpp failure_test.cpp file_test.cpp fixture.cpp graphics_test.cpp host_pointer_test.cpp
  layout_test.cpp ownership_test.cpp pipeline_test.cpp placement_test.cpp range_test.cpp)
set_target_properties(device_tests PROPERTIES UNITY_BUILD ON)

set(elsewhere Failure.*:Discrete.AGiB*:Model.*:Threads.*:Soak.*)
set(stride 1)
if(SITU_SANITIZE)
  # These move much memory or start programs, which is slow there.
  string(APPEND elsewhere :Exit.*:Variables.*:Placement.*:*.CarriesAnySize:*.ANewBuffer*:*.Thousands*:*.SubmitAlone*)
  set(stride 11)
endif()
situ_add_driver_test(device COMMAND device_tests --gtest_brief=1 --gtest_filter=-${elsewhere}
                     ON ${SITU_DRIVERS} ${SITU_IMITATIONS} doubles SANITIZE amd)
situ_add_driver_test(large_file COMMAND device_tests --gtest_filter=Discrete.AGiB* ON discrete)

# Between them these reach every way of placing, importing and sharing. The validation layer doubles the time.
situ_add_driver_test(failure COMMAND device_tests --gtest_filter=Failure.* ON discrete)
situ_add_driver_test(failure COMMAND device_tests --gtest_filter=Failure.* ON swiftshader noncoherent amd doubles
                     SANITIZE doubles NO_VALIDATION ENVIRONMENT SITU_FAILURE_STRIDE=${stride})
