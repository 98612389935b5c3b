target_sources(device_tests PRIVATE soak_test.cpp)

# The validation layer keeps records of its own, which grow.
situ_add_driver_test(soak COMMAND device_tests --gtest_filter=Soak.* ON lavapipe swiftshader amd NO_VALIDATION)

add_custom_target(soak USES_TERMINAL COMMENT "Soaking for a million submits"
                  COMMAND ${CMAKE_COMMAND} -E env SITU_SOAK_SUBMITS=1000000 SITU_TEST_VALIDATION=0
                          ${SITU_DRIVERS_DIR}/lavapipe $<TARGET_FILE:device_tests> --gtest_filter=Soak.*)
