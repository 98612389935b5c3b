find_package(rapidcheck REQUIRED)
target_sources(device_tests PRIVATE buffer_steps.cpp model_test.cpp queue_steps.cpp world.cpp)
target_link_libraries(device_tests PRIVATE rapidcheck)

# A seed for each driver, so that together they try more. For a long run:
#   RC_PARAMS="max_success=5000" build/drivers/discrete build/tests/device/device_tests --gtest_filter='Model.*'
set(seed 0)
foreach(driver ${SITU_DRIVERS} ${SITU_IMITATIONS} doubles)
  math(EXPR seed "${seed} + 1")
  situ_add_driver_test(model COMMAND device_tests --gtest_filter=Model.* ON ${driver} SANITIZE lavapipe amd
                       ENVIRONMENT "RC_PARAMS=seed=${seed} max_success=60")
endforeach()
