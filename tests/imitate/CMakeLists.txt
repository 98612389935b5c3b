find_package(Vulkan REQUIRED)

# The layer. A test links it to reach "imitate/control.h".
add_library(situ_imitate SHARED commands.cpp imitation.cpp layer.cpp memory.cpp physical_device.cpp pinning.cpp
                                pipelines.cpp queue.cpp state.cpp)
situ_configure(situ_imitate)
set_target_properties(situ_imitate PROPERTIES OUTPUT_NAME VkLayer_situ_imitate UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                                              LIBRARY_OUTPUT_DIRECTORY ${SITU_IMITATE_DIR})
target_compile_options(situ_imitate PRIVATE -Og)
target_include_directories(situ_imitate PUBLIC ..)
target_link_libraries(situ_imitate PRIVATE Vulkan::Headers Threads::Threads)
# The count of calls outlives each instance.
target_link_options(situ_imitate PRIVATE LINKER:-z,nodelete)
configure_file(VkLayer_situ_imitate.json ${SITU_IMITATE_DIR} COPYONLY)

# These make mistakes on purpose, and each chooses its own imitation.
situ_add_test_program(imitate_tests SOURCES selftest/mistakes.cpp selftest/plain_vulkan.cpp
                                    USES situ_imitate situ_test_host Vulkan::Vulkan)
situ_add_driver_test(imitate COMMAND imitate_tests ON doubles NO_VALIDATION)
