situ_add_test_program(situ_sharing_test
  SOURCES access_test.cpp fence_test.cpp fixture.cpp loss_test.cpp memory_test.cpp peer.cpp process.cpp
          processes_test.cpp socket_test.cpp timeline_test.cpp
  USES situ_test_support)
set_target_properties(situ_sharing_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_test(NAME sharing.host COMMAND situ_sharing_test --gtest_filter=HostTimeline.*:Socket.*)
set_tests_properties(sharing.host PROPERTIES LABELS sanitize TIMEOUT 600)

situ_add_driver_test(sharing.rules COMMAND situ_sharing_test --gtest_filter=Shared*
                     ON ${SITU_DRIVERS} ${SITU_IMITATIONS} doubles SANITIZE doubles)

# A few turns under the validation layer, and all 10,000 round trips without it.
situ_add_driver_test(sharing.turns COMMAND situ_sharing_test --gtest_filter=TwoProcesses.TakeTurns*
                     ON amd ENVIRONMENT SITU_TEST_ROUND_TRIPS=50)
situ_add_driver_test(sharing.turns COMMAND situ_sharing_test --gtest_filter=TwoProcesses.TakeTurnsByHost*
                     ON lavapipe NO_VALIDATION)
situ_add_driver_test(sharing.turns COMMAND situ_sharing_test --gtest_filter=TwoProcesses.TakeTurnsByTheDriver*
                     ON swiftshader doubles ENVIRONMENT SITU_TEST_ROUND_TRIPS=500 NO_VALIDATION)

# docs/sharing.md has the command for all 100.
situ_add_driver_test(sharing.kills COMMAND situ_sharing_test --gtest_filter=TwoProcesses.Killing*
                     ON lavapipe amd ENVIRONMENT SITU_TEST_KILLS=8 NO_VALIDATION)

if(NOT SITU_SANITIZE)
  add_subdirectory(${PROJECT_SOURCE_DIR}/examples/sharing ${PROJECT_BINARY_DIR}/examples/sharing)
  foreach(example situ_pipeline_example situ_vulkan_example)
    situ_configure(${example})
    target_compile_options(${example} PRIVATE -O0)
  endforeach()
  situ_add_driver_test(sharing.pipeline_example COMMAND situ_pipeline_example ON lavapipe swiftshader amd discrete)
  situ_add_driver_test(sharing.vulkan_example COMMAND situ_vulkan_example ON lavapipe swiftshader)
endif()
