target_sources(device_tests PRIVATE threads_test.cpp)
situ_add_driver_test(threads COMMAND device_tests --gtest_filter=Threads.* SANITIZE lavapipe discrete)
