# "support/host.h", for tests that need no device.
add_library(situ_test_host STATIC host.cpp)
situ_configure(situ_test_host)
target_compile_options(situ_test_host PRIVATE -O0)
target_include_directories(situ_test_host PUBLIC ..)

# "support/device.h"
add_library(situ_test_support STATIC device.cpp)
situ_configure(situ_test_support)
target_compile_options(situ_test_support PRIVATE -O0)
target_link_libraries(situ_test_support PUBLIC situ_test_host situ_headers $<TARGET_NAME_IF_EXISTS:situ> GTest::gtest)
